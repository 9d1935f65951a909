/** The bar above the list: search, path, a menu for each facet, and the grouping. */
import { type Address, areSame, DECISION_CHOICES, type Facet, FACETS, GROUPINGS } from '../model/address.ts';
import { facetCounts } from '../model/filter.ts';
import { LEVELS, STATUSES } from '../model/rows.ts';
import type { Session } from '../model/session.ts';
import { button, fill, h, refill, setAttributes } from './dom.ts';
import { icon } from './icons.ts';
import { DECISION_NAMES, LEVEL_NAMES, number, STATUS_NAMES } from './words.ts';

const TITLES = { status: 'Status', level: 'Level', rule: 'Rule', target: 'Target', decision: 'Decision' } as const;
const NAMES = new Map<string, string>(Object.entries({ ...STATUS_NAMES, ...LEVEL_NAMES, ...DECISION_NAMES }));
const GROUPING_NAMES = { none: 'No grouping', rule: 'Group by rule', file: 'Group by file' } as const;

class FacetMenu {
  readonly #summary = h('summary');
  readonly #menu = h('fieldset.menu');
  readonly element = h('details.facet', this.#summary, this.#menu);

  constructor(
    private readonly session: Session,
    private readonly facet: Facet,
  ) {
    const { element } = this;
    const closeIfOutside = ({ target }: Event): void => {
      if (!element.contains(target as Node)) element.open = false;
    };
    document.addEventListener('pointerdown', closeIfOutside);
    document.addEventListener('keyup', closeIfOutside);
    element.addEventListener('toggle', () => this.draw());
    element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || !element.open) return;
      event.preventDefault();
      element.open = false;
      this.#summary.focus();
    });
  }

  draw(): void {
    const { session, facet } = this;
    const chosen = session.address[facet];
    const names = chosen.length > 2 ? String(chosen.length) : chosen.map((value) => this.#nameOf(value)).join(', ');
    const isIdle = facet === 'status' && chosen.includes('new') && session.rows.every(({ status }) => status === 'new');
    fill(this.#summary, TITLES[facet], names !== '' && !isIdle && h('b', names), icon('down'));
    this.element.classList.toggle('set', !areSame(chosen, session.home[facet]));
    if (!this.element.open) return fill(this.#menu);
    const counts = facetCounts(session.rows, session.address, facet, session.decisions);
    const options = [...new Set([...this.#choices(), ...chosen])].map((value) => {
      const box = h('input', { type: 'checkbox', checked: chosen.includes(value), 'data-focus': value });
      box.addEventListener('change', () =>
        session.refine({ [facet]: box.checked ? [...chosen, value] : chosen.filter((each) => each !== value) }),
      );
      return h('label.check', box, h('span', this.#nameOf(value)), h('span.count', number(counts.get(value) ?? 0)));
    });
    const { scrollTop } = this.#menu;
    refill(this.#menu, h('legend.spoken', TITLES[facet]), options.length > 0 ? options : h('p.quiet', 'None'));
    this.#menu.scrollTop = scrollTop;
    this.#menu.classList.toggle('flipped', this.element.getBoundingClientRect().left > innerWidth / 2);
  }

  #nameOf(value: string): string {
    return this.facet === 'rule' || this.facet === 'target' ? value : (NAMES.get(value) ?? value);
  }

  #choices(): readonly string[] {
    const { rows, data } = this.session;
    if (this.facet === 'rule') return [...new Set(rows.map(({ rule }) => rule))].sort();
    if (this.facet === 'status')
      return STATUSES.filter((each) => each === 'new' || rows.some(({ status }) => status === each));
    return { target: data.targets, level: LEVELS, decision: DECISION_CHOICES }[this.facet];
  }
}

export class Filters {
  readonly search: HTMLInputElement;
  readonly element: HTMLElement;
  readonly #path: HTMLInputElement;
  readonly #menus: FacetMenu[];
  readonly #clear: HTMLElement;
  readonly #toggle: HTMLElement;
  readonly #grouping = h(
    'select',
    { 'aria-label': 'Grouping' },
    GROUPINGS.map((value) => h('option', { value }, GROUPING_NAMES[value])),
  );

  constructor(
    private readonly session: Session,
    toList: () => void,
  ) {
    const field = (name: 'text' | 'path', label: string, placeholder: string): HTMLInputElement => {
      const input = h('input', {
        type: 'search',
        'aria-label': label,
        placeholder,
        spellcheck: 'false',
        autocapitalize: 'off',
      });
      input.addEventListener('input', () => session.refine({ [name]: input.value }));
      input.addEventListener('keydown', (event) => {
        if (!['Enter', 'ArrowDown', 'Escape'].includes(event.key) || event.isComposing) return;
        event.preventDefault();
        toList();
      });
      return input;
    };
    this.search = field('text', 'Search', 'Search text or code');
    this.#path = field('path', 'Path', 'Path or folder/');
    this.#menus = FACETS.map((facet) => new FacetMenu(session, facet));
    this.#clear = button({ class: 'plain' }, () => (this.clear(), this.search.focus()), icon('cross'), 'Clear');
    this.#toggle = button({ class: 'narrow-only', 'aria-expanded': 'false' }, () =>
      setAttributes(this.#toggle, { 'aria-expanded': String(this.element.classList.toggle('open')) }),
    );
    this.#grouping.addEventListener('change', () =>
      session.refine({ group: this.#grouping.value as Address['group'] }),
    );
    this.element = h(
      'div.filters',
      { role: 'search' },
      h('span.input.text', icon('search'), this.search),
      this.#toggle,
      h(
        'div.more-filters',
        h('span.input', icon('folder'), this.#path),
        this.#menus.map(({ element }) => element),
        this.#clear,
        h('span.choice', this.#grouping, icon('down')),
      ),
    );
  }

  /** How many filters differ from those that the page starts with. */
  get count(): number {
    const { address, home } = this.session;
    return (
      FACETS.filter((facet) => !areSame(address[facet], home[facet])).length +
      [address.path, address.text].filter(Boolean).length
    );
  }

  clear(): void {
    const { home, address } = this.session;
    this.session.refine({ ...home, view: 'findings', group: address.group });
  }

  draw(): void {
    const { text, path, group } = this.session.address;
    if (this.search.value !== text) this.search.value = text;
    if (this.#path.value !== path) this.#path.value = path;
    this.#grouping.value = group;
    this.#clear.hidden = this.count === 0;
    fill(this.#toggle, icon('filter'), 'Filters', this.count > 0 && h('span.count', String(this.count)));
    for (const menu of this.#menus) menu.draw();
  }
}
