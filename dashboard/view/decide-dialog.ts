/** Asks for the reason of a decision. */
import { copiesOf } from '../model/rows.ts';
import type { Session } from '../model/session.ts';
import { type Decision, decisionOn } from '../model/triage.ts';
import { openDialog } from './dialog.ts';
import { button, h } from './dom.ts';
import { counted, prose } from './words.ts';

const MOST_SUGGESTIONS = 12;
const LONGEST_REASON = 1000;

export function askReason(session: Session, decision: Decision['decision'], then: (reason: string) => void): void {
  const { subjects, decisions, selection } = session;
  const only = subjects.length === 1 ? subjects[0] : undefined;
  const what = only ? 'this finding' : counted(subjects.length, 'finding');
  const passedOver = Math.max(0, selection.size - subjects.length);
  const decided = only ? 0 : subjects.filter((row) => decisionOn(row, decisions)).length;
  const copies = copiesOf(subjects, session.rows).length;
  const used = new Set([...decisions.values()].map(({ reason }) => reason).filter(Boolean));
  const input = h('input', { type: 'text', list: 'reasons', maxlength: LONGEST_REASON, autocomplete: 'off' });
  input.value = (only && decisionOn(only, decisions)?.reason) ?? '';
  const isAccepted = decision === 'accepted';
  input.placeholder = isAccepted ? 'Why the code may stay as it is' : 'What the rule got wrong';

  openDialog(isAccepted ? `Accept ${what}` : `Mark ${what} as false positive`, (close) => {
    const confirm = (): void => {
      close();
      then(input.value.trim());
    };
    // A sandboxed frame does not submit forms, so there is none.
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      confirm();
    });
    return [
      only && h('p.quiet', prose(only.message)),
      passedOver > 0 && h('p.quiet', `A baseline cannot take a decision on the other ${passedOver} selected.`),
      decided > 0 && h('p.quiet', `This replaces the earlier decision on ${counted(decided, 'finding')}.`),
      copies > 0 &&
        h(
          'p.quiet',
          `It also covers ${counted(copies, 'identical copy', 'identical copies')} of the code, which a baseline cannot tell apart.`,
        ),
      h('label.field', 'Reason', input),
      h(
        'datalist',
        { id: 'reasons' },
        [...used].slice(-MOST_SUGGESTIONS).map((value) => h('option', { value })),
      ),
      h(
        'div.dialog-actions',
        button({}, close, 'Cancel'),
        button({ class: 'primary' }, confirm, isAccepted ? 'Accept' : 'Mark as false positive'),
      ),
    ];
  });
  input.select();
}
