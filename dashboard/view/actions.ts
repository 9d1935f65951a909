/** What buttons and keys both do. Each says what came of it, for the eye and for screen readers. */
import { isGroup } from '../model/group.ts';
import { triageBar } from '../model/rows.ts';
import type { Session } from '../model/session.ts';
import type { Decision } from '../model/triage.ts';
import { askReason } from './decide-dialog.ts';
import { button, fill, h } from './dom.ts';
import { counted, DECISION_NAMES } from './words.ts';

const TOAST_MILLISECONDS = 6000;

export class Actions {
  readonly toast = h('div.toast', { role: 'status' });
  #timer: number | undefined;

  constructor(private readonly session: Session) {}

  decide(decision: Decision['decision']): void {
    const { session } = this;
    const { current, subjects, selection } = session;
    if (subjects.length === 0) {
      const bar = selection.size === 0 && current && !isGroup(current) ? triageBar(current) : undefined;
      return this.say(bar ?? 'There is no finding here that a baseline could list.');
    }
    askReason(session, decision, (reason) => {
      const count = session.decide({ decision, reason });
      this.#tell(count, `${counted(count, 'finding')} marked as ${DECISION_NAMES[decision].toLowerCase()}.`);
    });
  }

  reopen(): void {
    const count = this.session.decide(undefined);
    this.#tell(count, `Took back the decision on ${counted(count, 'finding')}.`);
  }

  takeOffers(): void {
    const count = this.session.takeOffers();
    this.#tell(count, `Copied ${counted(count, 'decision')}.`);
  }

  undo(): void {
    const count = this.session.undo();
    this.say(count === 0 ? 'Nothing to undo.' : `Undone for ${counted(count, 'finding')}.`);
  }

  redo(): void {
    const count = this.session.redo();
    this.say(count === 0 ? 'Nothing to redo.' : `Done again for ${counted(count, 'finding')}.`);
  }

  say(text: string, action?: HTMLElement): void {
    clearTimeout(this.#timer);
    fill(this.toast, h('p', text, action));
    this.#timer = setTimeout(() => fill(this.toast), TOAST_MILLISECONDS);
  }

  #tell(count: number, text: string): void {
    if (count === 0) this.say('Nothing changed.');
    else
      this.say(
        text,
        button({}, () => this.undo(), 'Undo'),
      );
  }
}
