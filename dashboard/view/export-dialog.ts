/** Says what an export will hold and where its earlier entries come from, takes a baseline file, and saves the result. */
import { decodeText } from '../../cli/baseline/decode.ts';
import { BaselineError, parseBaseline } from '../../cli/baseline/format.ts';
import { exportBaseline } from '../model/export.ts';
import type { Session } from '../model/session.ts';
import type { Actions } from './actions.ts';
import { openDialog } from './dialog.ts';
import { button, type Child, fill, h, refill } from './dom.ts';
import { icon } from './icons.ts';
import { counted, number, prose } from './words.ts';

const FILE_NAME = 'castlint-baseline.json';
const DOWNLOAD_MILLISECONDS = 60_000;

function save(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  h('a', { href, download: FILE_NAME }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

function origin({ data: { baseline }, loaded }: Session): Child {
  const warn = (text: string): Child => h('p.callout.warning', icon('warning'), h('span', prose(text)));
  const own = `${counted(baseline.file.entries.length, 'entry', 'entries')} of \`${baseline.name}\``;
  const hasOwn = baseline.state === 'applied' || baseline.state === 'found';
  if (loaded) {
    const given = `${counted(loaded.entries.length, 'entry', 'entries')} that you loaded`;
    return h('p', prose(`It starts from the ${given}${hasOwn ? `, joined with the report's ${own}` : ''}.`));
  }
  if (baseline.state === 'lost')
    return warn(`${baseline.trouble} Load it first, or the export would drop its entries.`);
  if (!hasOwn)
    return warn('This report knows of no baseline. If your project has one, load it first to keep its entries.');
  return h('p', prose(`It starts from the ${own}, as of this report. If that file has changed since, load it first.`));
}

export function openExport(session: Session, actions: Actions): void {
  const body = h('div.stack');
  const fault = h('p.fault', { role: 'alert' });
  const picker = h('input', { type: 'file', accept: '.json,application/json', hidden: true });
  const load = async (file: File): Promise<void> => {
    try {
      session.load(parseBaseline(decodeText(new Uint8Array(await file.arrayBuffer()))));
      fill(fault);
    } catch (error) {
      fill(fault, `${file.name} ${error instanceof BaselineError ? error.message : 'cannot be read'}.`);
    }
    picker.value = '';
    draw();
  };
  picker.addEventListener('change', () => picker.files?.[0] && void load(picker.files[0]));
  const forget = (): void => {
    session.load(undefined);
    draw();
  };
  const download = (): void => {
    save(exportBaseline(session.baseline, session.rows, session.decisions).text);
    dialog.close();
    actions.say(`Exported ${FILE_NAME}.`);
  };
  const draw = (): void => {
    const { kept, added, amended } = exportBaseline(session.baseline, session.rows, session.decisions);
    const { name } = session.data.baseline;
    const figure = (count: number, label: string): Child => h('div', h('dt', label), h('dd', number(count)));
    const where = name.includes('/') || name !== FILE_NAME ? `as \`${name}\`` : "in your project's root";
    refill(
      body,
      h('dl.figures', figure(kept, 'earlier entries kept'), figure(amended, 'of them amended'), figure(added, 'added')),
      origin(session),
      h('p', prose(`Save it ${where} and commit it. \`castlint check --baseline ${name}\` then honours it.`)),
      h(
        'div.dialog-actions',
        session.loaded && button({}, forget, 'Forget the loaded file'),
        button({ 'data-focus': 'load' }, () => picker.click(), 'Load a baseline…'),
        button(
          { class: 'primary', 'data-focus': 'save', disabled: session.lacksBaseline, autofocus: true },
          download,
          icon('download'),
          'Download',
        ),
      ),
    );
  };
  draw();
  const dialog = openDialog(`Export ${FILE_NAME}`, () => [fault, body, picker]);
}
