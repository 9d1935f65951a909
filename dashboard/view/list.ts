/**
 * The list. Items have one of two fixed heights, so their places are running sums, and only those near the window have
 * elements. The current one always has, since the list names it to screen readers.
 */
import { isGroup, type Item, rowsOf } from '../model/group.ts';
import type { Session } from '../model/session.ts';
import { h, setAttributes, styled, watcher } from './dom.ts';
import { itemContent } from './list-item.ts';

/** In rem. */
const ROW_HEIGHT = 4.75;
const GROUP_HEIGHT = 2.375;
const BEYOND_WINDOW = 20;

export class List {
  readonly element = h('div.list', {
    role: 'listbox',
    tabindex: 0,
    'aria-label': 'Findings',
    'aria-multiselectable': 'true',
  });
  readonly #canvas = h('div.canvas', { role: 'presentation' });
  readonly #drawn = new Map<number, HTMLElement>();
  readonly #hasNewItems = watcher();
  readonly #hasMoved = watcher();
  /** One more than there are items. */
  #tops: number[] = [0];

  constructor(
    private readonly session: Session,
    open: (index: number) => void,
  ) {
    this.element.append(this.#canvas);
    this.element.addEventListener('scroll', () => this.#drawWindow(), { passive: true });
    new ResizeObserver(() => this.#drawWindow()).observe(this.element);
    this.element.addEventListener('click', ({ target, shiftKey, ctrlKey, metaKey }) => {
      const index = Number((target as Element).closest<HTMLElement>('[data-index]')?.dataset.index);
      const item = session.items[index];
      if (!item) return;
      if (shiftKey) session.tickTo(index);
      else if (ctrlKey || metaKey || (target as Element).closest('.tick')) {
        session.moveTo(index);
        session.tick(rowsOf(item));
      } else if (isGroup(item)) session.fold(item.key);
      else open(index);
    });
  }

  draw(): void {
    const { items, cursor, shown, address } = this.session;
    if (this.#hasNewItems(items)) {
      let top = 0;
      this.#tops = [0, ...items.map((item) => (top += isGroup(item) ? GROUP_HEIGHT : ROW_HEIGHT))];
      styled(this.#canvas, { height: `${top}rem` });
    }
    this.element.hidden = items.length === 0;
    this.#drawn.clear();
    this.#canvas.replaceChildren();
    if (this.#hasMoved(cursor, shown, address.finding)) this.#reveal(cursor);
    this.#drawWindow();
    setAttributes(this.element, { 'aria-activedescendant': items.length > 0 && `item-${cursor}` });
  }

  #reveal(index: number): void {
    // Part of the next row stays in sight, so that it is plain that there is more.
    const top = (this.#tops[index] ?? 0) * rem();
    const bottom = ((this.#tops[index + 1] ?? 0) + ROW_HEIGHT / 2) * rem();
    const { scrollTop, clientHeight } = this.element;
    this.element.scrollTop = Math.min(top, Math.max(scrollTop, bottom - clientHeight));
  }

  #indexAt(offset: number): number {
    let [low, high] = [0, this.#tops.length - 2];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#tops[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #drawWindow(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = this.#indexAt(scrollTop / rem() - BEYOND_WINDOW);
    const last = this.#indexAt((scrollTop + clientHeight) / rem() + BEYOND_WINDOW);
    const wanted = new Set([this.session.cursor, ...Array.from({ length: last - first + 1 }, (_, at) => first + at)]);
    for (const [index, element] of this.#drawn) {
      if (wanted.has(index)) continue;
      element.remove();
      this.#drawn.delete(index);
    }
    // From the end, so that each goes in before its successor and the order of reading is the order on screen.
    let next: HTMLElement | null = null;
    for (const index of [...wanted].sort((a, b) => b - a)) {
      const item = this.session.items[index];
      if (!item) continue;
      const element: HTMLElement = this.#drawn.get(index) ?? this.#canvas.insertBefore(this.#option(item, index), next);
      this.#drawn.set(index, element);
      next = element;
    }
  }

  #option(item: Item, index: number): HTMLElement {
    const { session } = this;
    const ticked = session.isTicked(rowsOf(item));
    const option = h(
      `div.item.${isGroup(item) ? 'group' : 'row'}${index === session.cursor ? '.current' : ''}`,
      {
        role: 'option',
        id: `item-${index}`,
        'data-index': index,
        'aria-selected': String(ticked === true),
        'aria-posinset': index + 1,
        'aria-setsize': session.items.length,
      },
      itemContent(item, ticked, session),
    );
    return styled(option, {
      top: `${this.#tops[index]}rem`,
      height: `${isGroup(item) ? GROUP_HEIGHT : ROW_HEIGHT}rem`,
    });
  }
}

function rem(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}
