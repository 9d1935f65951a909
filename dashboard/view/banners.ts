/** What the user must not miss: an incomplete scan, decisions that will not be kept, and decisions to take over. */
import type { Session } from '../model/session.ts';
import type { Actions } from './actions.ts';
import { openDialog } from './dialog.ts';
import { button, type Child, h, refill, watcher } from './dom.ts';
import { openExport } from './export-dialog.ts';
import { icon } from './icons.ts';
import { counted } from './words.ts';

const TROUBLES = {
  unavailable:
    'This browser gives the page no storage, so decisions will not survive a reload. Export before you leave.',
  full: "The browser's storage is full, so your latest changes will not survive a reload. Export before you leave.",
} as const;

export class Banners {
  readonly element = h('div.banners', { 'aria-live': 'polite' });
  readonly #hasChanged = watcher();
  readonly #mayOfferOthers = watcher();
  #offers = 0;
  #isDismissed = false;

  constructor(
    private readonly session: Session,
    private readonly actions: Actions,
  ) {}

  draw(): void {
    const { session, actions } = this;
    const { data, shelf, lacksBaseline, rows, decisions } = session;
    if (this.#mayOfferOthers(rows, decisions.size, shelf.trouble)) this.#offers = session.offers().size;
    const offers = this.#isDismissed ? 0 : this.#offers;
    if (!this.#hasChanged(shelf.trouble, lacksBaseline, offers)) return;
    const banner = (level: 'error' | 'warning' | 'note', text: string, ...buttons: readonly Child[]): HTMLElement =>
      h(`div.banner.${level}`, icon(level), h('p', text), buttons);
    const dismiss = (): void => {
      this.#isDismissed = true;
      this.draw();
    };
    const { total } = data.coverage.unfinished;
    refill(
      this.element,
      total > 0 &&
        banner(
          'error',
          `The scan is incomplete, so findings may be missing. The overview lists the ${counted(total, 'place')}.`,
        ),
      lacksBaseline &&
        banner(
          'warning',
          data.baseline.trouble ?? '',
          button({}, () => openExport(session, actions), 'Load the baseline…'),
        ),
      shelf.trouble &&
        banner(
          'warning',
          TROUBLES[shelf.trouble],
          shelf.trouble === 'full' && shelf.holdsOthers && button({}, () => this.#askForRoom(), 'Make room…'),
        ),
      offers > 0 &&
        banner(
          'note',
          `This browser holds decisions from another report on ${counted(offers, 'finding')} of this one.`,
          button({}, () => actions.takeOffers(), 'Copy them here'),
          button({ class: 'plain', 'aria-label': 'Dismiss' }, dismiss, icon('cross')),
        ),
    );
  }

  #askForRoom(): void {
    openDialog('Make room', (close) => [
      h(
        'p',
        'This deletes what other castlint reports have stored in this browser, with any decisions not yet exported.',
      ),
      h(
        'div.dialog-actions',
        button({}, close, 'Cancel'),
        button({ class: 'primary' }, () => (close(), this.session.makeRoom()), 'Delete'),
      ),
    ]);
  }
}
