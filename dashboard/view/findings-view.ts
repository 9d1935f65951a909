/** The filters, the list and the current finding. A narrow window shows the list or the finding, as the address says. */
import { isGroup } from '../model/group.ts';
import type { Session } from '../model/session.ts';
import type { Actions } from './actions.ts';
import { button, type Child, fill, h, refill, watcher } from './dom.ts';
import { Filters } from './filters.ts';
import { groupDetail, rowDetail } from './finding.ts';
import { icon } from './icons.ts';
import { List } from './list.ts';
import { triageBarContent, triageButtons } from './triage-bar.ts';
import { counted, number } from './words.ts';

/** As in styles/narrow.css. */
const NARROW = matchMedia('(max-width: 56rem)');

export class FindingsView {
  readonly element: HTMLElement;
  readonly #list: List;
  readonly #filters: Filters;
  readonly #all = h('input', { type: 'checkbox', 'aria-label': 'Select all that match' });
  readonly #count = h('span', { role: 'status' });
  readonly #bulk = h('div.bulk.narrow-only');
  readonly #empty = h('div.empty');
  readonly #position = h('span.quiet');
  readonly #article = h('article.detail', { tabindex: 0, 'aria-label': 'Current finding' });
  readonly #triage = h('div.triage', { tabindex: -1 });
  readonly #hasNewItem = watcher();
  readonly #hasNewCount = watcher();

  constructor(
    private readonly session: Session,
    private readonly actions: Actions,
  ) {
    this.#list = new List(session, (index) => this.open(index, !this.isWide));
    this.#filters = new Filters(session, () => this.focusList());
    this.#all.addEventListener('change', () => session.tick(session.shown));
    const step = (by: number, label: string): HTMLElement =>
      button({ 'aria-label': label }, () => session.moveTo(session.cursor + by), icon(by < 0 ? 'up' : 'down'));
    const back = button({ class: 'plain' }, () => this.backToList(), icon('left'), 'List');
    this.element = h(
      'div.findings',
      this.#filters.element,
      h(
        'div.list-pane',
        h('div.list-head', h('label.tick', this.#all), this.#count),
        this.#list.element,
        this.#empty,
        this.#bulk,
      ),
      h(
        'div.detail-pane',
        h('div.detail-head.narrow-only', back, this.#position, step(-1, 'Previous finding'), step(1, 'Next finding')),
        this.#article,
        this.#triage,
      ),
    );
  }

  get isWide(): boolean {
    return !NARROW.matches;
  }

  focusList(): void {
    this.#list.element.focus();
  }

  focusSearch(): void {
    if (!this.isWide) this.session.close();
    this.#filters.search.focus();
  }

  open(index: number, takesFocus: boolean): void {
    // On a phone the finding covers the list, and the browser's own way back should lead to that.
    if (!this.isWide) history.pushState(null, '');
    this.session.moveTo(index, true);
    if (takesFocus) this.#article.focus();
  }

  backToList(): void {
    if (!this.isWide) this.session.close();
    this.focusList();
  }

  draw(): void {
    const { session, actions } = this;
    const { shown, selection, current, address, data } = session;
    this.element.classList.toggle('opened', address.finding !== '');
    this.element.classList.toggle('bare', !current);
    this.#filters.draw();
    this.#empty.hidden = shown.length > 0;
    fill(this.#empty, shown.length === 0 && this.#emptiness());
    this.#all.checked = selection.size > 0 && selection.size === shown.length;
    this.#all.indeterminate = selection.size > 0 && selection.size < shown.length;
    this.#all.disabled = shown.length === 0;
    const count = `${selection.size > 0 ? `${number(selection.size)} selected of ` : ''}${counted(shown.length, 'finding')}`;
    if (this.#hasNewCount(count)) fill(this.#count, count);
    refill(this.#bulk, selection.size > 0 && triageButtons(session, actions));
    this.#list.draw();

    fill(this.#position, `${number(session.cursor + 1)} of ${number(session.items.length)}`);
    if (this.#hasNewItem(current)) {
      fill(
        this.#article,
        current && h('div.detail-body', isGroup(current) ? groupDetail(current, data) : rowDetail(current, data)),
      );
      this.#article.scrollTop = 0;
    }
    refill(this.#triage, triageBarContent(session, actions));
  }

  #emptiness(): Child {
    const { rows, data } = this.session;
    if (this.#filters.count > 0) {
      return [
        icon('search'),
        h('h2', 'No finding matches'),
        button({}, () => this.#filters.clear(), 'Clear the filters'),
      ];
    }
    const isWhole = data.coverage.unfinished.total === 0;
    return [
      icon(isWhole ? 'check' : 'warning'),
      h('h2', rows.length > 0 ? 'No new findings' : 'No findings'),
      h('p.quiet', isWhole ? 'The overview says how much of the code was understood.' : 'The scan is incomplete.'),
      rows.length > 0 &&
        h('a', { href: this.session.linkTo({ status: [] }) }, `Show the ${counted(rows.length, 'other')}`),
    ];
  }
}
