/** The decision on what is current or selected, and the buttons that change it. */
import { isGroup } from '../model/group.ts';
import { type Row, triageBar } from '../model/rows.ts';
import type { Session } from '../model/session.ts';
import { decisionOn, isPending } from '../model/triage.ts';
import type { Actions } from './actions.ts';
import { button, type Child, h } from './dom.ts';
import { icon } from './icons.ts';
import { counted, decisionBadge } from './words.ts';

export function triageButtons({ subjects, decisions }: Session, actions: Actions): Child {
  const each = (key: string, run: () => void, ...label: readonly Child[]): HTMLElement =>
    button(
      { 'data-focus': key, 'aria-keyshortcuts': key, disabled: subjects.length === 0 },
      run,
      label,
      h('kbd', { 'aria-hidden': 'true' }, key),
    );
  return h(
    'div.triage-buttons',
    subjects.some(({ key }) => decisions.has(key)) && each('r', () => actions.reopen(), icon('undo'), 'Take back'),
    each('a', () => actions.decide('accepted'), icon('check'), 'Accept'),
    each('f', () => actions.decide('false-positive'), icon('banned'), 'False positive'),
  );
}

function standing(row: Row, { decisions }: Session): Child {
  const decision = decisionOn(row, decisions);
  const reason = decision?.reason || row.listed?.entry.reason || row.finding?.reason;
  const source = isPending(row, decisions) ? 'Not in the baseline yet' : row.listed ? 'In the baseline' : 'Undecided';
  return [decision && decisionBadge(decision), reason && h('q', reason), h('span.quiet', triageBar(row) ?? source)];
}

export function triageBarContent(session: Session, actions: Actions): Child {
  const { current, selection, subjects } = session;
  if (!current) return undefined;
  const many = selection.size > 0 ? `${counted(selection.size, 'finding')} selected` : 'The whole group';
  return [
    h('p.standing', selection.size > 0 || isGroup(current) ? h('b', many) : standing(current, session)),
    subjects.length > 0 && triageButtons(session, actions),
  ];
}
