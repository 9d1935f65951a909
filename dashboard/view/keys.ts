/** The keyboard: keys that work anywhere in the page, those of the list, and the dialog that names them. */
import { isGroup, rowsOf } from '../model/group.ts';
import type { Session } from '../model/session.ts';
import type { Actions } from './actions.ts';
import { openDialog } from './dialog.ts';
import { h } from './dom.ts';
import { openExport } from './export-dialog.ts';
import type { FindingsView } from './findings-view.ts';

const PAGE_OF_ROWS = 10;
const KEYS = [
  ['j k ↓ ↑', 'Next, previous; with Shift, select on the way'],
  ['Enter', 'Open the finding, or fold the group'],
  ['x Space', 'Select the finding or group'],
  ['* Ctrl+A', 'Select all that match'],
  ['Esc', 'Back to the list, or select none'],
  ['a', 'Accept'],
  ['f', 'Mark as false positive'],
  ['r', 'Take the decision back'],
  ['u Ctrl+Z', 'Undo; with Shift, redo'],
  ['/', 'Search'],
  ['o l', 'Overview, list'],
  ['e', 'Export the baseline'],
  ['?', 'These keys'],
] as const;

type Bindings = Readonly<Record<string, (() => void) | undefined>>;

export function openKeys({ shelf }: Session): void {
  const box = h('input', { type: 'checkbox', checked: document.body.dataset.shortcuts !== 'off' });
  box.addEventListener('change', () => {
    document.body.dataset.shortcuts = box.checked ? 'on' : 'off';
    shelf.keepPreference('shortcuts', document.body.dataset.shortcuts);
  });
  const rows = KEYS.map(([keys, effect]) => [
    h(
      'dt',
      keys.split(' ').map((key) => h('kbd', key)),
    ),
    h('dd', effect),
  ]);
  openDialog('Keyboard', () => [h('dl.keys', rows), h('label.check', box, 'Use the keys of one character')]);
}

function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const isLetter = /^[a-z]$/i.test(key);
  const shift = shiftKey && (isLetter || key.length > 1) ? 'Shift+' : '';
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${shift}${isLetter ? key.toLowerCase() : key}`;
}

export function listenToKeys(session: Session, actions: Actions, view: FindingsView): void {
  document.body.dataset.shortcuts = session.shelf.preference('shortcuts') ?? 'on';
  const move = (by: number) => (): void => session.moveTo(session.cursor + by, view.isWide);
  const extend = (by: number) => (): void => session.tickTo(session.cursor + by);
  const tick = (): void => session.current && session.tick(rowsOf(session.current));
  const tickAll = (): void => session.tick(session.shown);
  const show = (name: 'overview' | 'findings'): void => {
    if (session.address.view === name) return;
    history.pushState(null, '');
    session.refine({ view: name });
  };
  const anywhere: Bindings = {
    '?': () => openKeys(session),
    e: () => openExport(session, actions),
    o: () => show('overview'),
    l: () => (show('findings'), view.focusList()),
    '/': () => (show('findings'), view.focusSearch()),
    u: () => actions.undo(),
    'Ctrl+z': () => actions.undo(),
    'Shift+u': () => actions.redo(),
    'Ctrl+Shift+z': () => actions.redo(),
  };
  const inView: Bindings = {
    j: move(1),
    k: move(-1),
    'Shift+j': extend(1),
    'Shift+k': extend(-1),
    x: tick,
    '*': tickAll,
    a: () => actions.decide('accepted'),
    f: () => actions.decide('false-positive'),
    r: () => actions.reopen(),
    Escape: () => view.backToList(),
  };
  const inList: Bindings = {
    ArrowDown: move(1),
    ArrowUp: move(-1),
    'Shift+ArrowDown': extend(1),
    'Shift+ArrowUp': extend(-1),
    PageDown: move(PAGE_OF_ROWS),
    PageUp: move(-PAGE_OF_ROWS),
    Home: move(-Infinity),
    End: move(Infinity),
    ' ': tick,
    'Ctrl+a': tickAll,
    Escape: () => session.tick(session.shown, false),
    Enter: () =>
      session.current && isGroup(session.current) ? session.fold(session.current.key) : view.open(session.cursor, true),
  };
  document.addEventListener('keydown', (event) => {
    const target = event.target as Element;
    if (event.defaultPrevented || event.altKey || document.querySelector('dialog[open]')) return;
    if (target.matches('select, input:not([type=checkbox])')) return;
    const name = nameOf(event);
    if (/^(?:Shift\+)?\S$/.test(name) && document.body.dataset.shortcuts === 'off') return;
    const own = target.matches('[role=listbox]') ? inList[name] : undefined;
    const run = own ?? (session.address.view === 'findings' ? inView[name] : undefined) ?? anywhere[name];
    if (!run) return;
    event.preventDefault();
    run();
  });
}
