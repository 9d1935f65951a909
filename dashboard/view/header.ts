/** The bar at the top: the two views, undo, theme, keys and export. */
import { formatAddress } from '../model/address.ts';
import type { Session } from '../model/session.ts';
import type { Actions } from './actions.ts';
import { button, type Child, h, spoken } from './dom.ts';
import { openExport } from './export-dialog.ts';
import { icon, type IconName } from './icons.ts';
import { openKeys } from './keys.ts';
import { number } from './words.ts';

function switchTheme({ shelf }: Session): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const theme =
    (dataset.theme === 'dark' || dataset.theme === 'light' ? dataset.theme : system) === 'dark' ? 'light' : 'dark';
  dataset.theme = theme === system ? 'system' : theme;
  shelf.keepPreference('theme', dataset.theme);
}

export function headerContent(session: Session, actions: Actions): Child {
  const { address, home, triage, pendingCount, shown } = session;
  const tab = (view: 'overview' | 'findings', ...label: readonly Child[]): HTMLElement => {
    const href = formatAddress({ ...address, view, finding: '' }, home);
    return h('a', { href, 'data-focus': view, 'aria-current': address.view === view && 'page' }, label);
  };
  const tool = (name: IconName, label: string, run: () => void, isOn: boolean = true): HTMLElement =>
    button(
      {
        class: `plain tool-${name}`,
        'data-focus': name,
        'aria-label': label,
        title: label,
        'aria-disabled': !isOn && 'true',
      },
      run,
      icon(name),
    );
  return [
    h('h1', icon('logo'), h('span', 'castlint')),
    h(
      'nav.tabs',
      { 'aria-label': 'Views' },
      tab('overview', 'Overview'),
      tab('findings', 'Findings', h('span.count', number(shown.length))),
    ),
    h(
      'div.tools',
      tool('undo', 'Undo', () => actions.undo(), triage.canUndo),
      tool('redo', 'Redo', () => actions.redo(), triage.canRedo),
      tool('keys', 'Keyboard shortcuts', () => openKeys(session)),
      tool('theme', 'Switch between light and dark', () => switchTheme(session)),
      button(
        { class: pendingCount > 0 ? 'primary' : undefined, 'data-focus': 'export' },
        () => openExport(session, actions),
        icon('download'),
        h('span.export-label', 'Export baseline'),
        pendingCount > 0 && h('span.count', number(pendingCount), spoken(' decisions')),
      ),
    ),
  ];
}
