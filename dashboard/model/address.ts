/** What the page shows, as the fragment of its address. Defaults are left out, and what is not understood is dropped. */
import { DECISIONS } from '../../cli/baseline/format.ts';
import { LEVELS, STATUSES } from './rows.ts';

export const FACETS = ['status', 'level', 'rule', 'target', 'decision'] as const;
export const GROUPINGS = ['none', 'rule', 'file'] as const;
export const DECISION_CHOICES = ['undecided', ...DECISIONS] as const;
export type Facet = (typeof FACETS)[number];

/** An empty list or text lets everything through. */
export type Filter = Readonly<Record<Facet, readonly string[]> & { path: string; text: string }>;

export interface Address extends Filter {
  readonly view: 'overview' | 'findings';
  readonly group: (typeof GROUPINGS)[number];
  /** The key of the open finding, or empty. */
  readonly finding: string;
}

const ANY_STATUS = 'any';

export function homeAddress(status: readonly string[]): Address {
  const facets = { status, level: [], rule: [], target: [], decision: [] };
  return { view: 'overview', ...facets, path: '', text: '', group: 'none', finding: '' };
}

export function areSame(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((each) => b.includes(each));
}

export function formatAddress(address: Address, home: Address): string {
  const query = new URLSearchParams();
  for (const facet of FACETS.filter((each) => !areSame(address[each], home[each]))) {
    for (const value of address[facet].length > 0 ? address[facet] : [ANY_STATUS]) query.append(facet, value);
  }
  for (const name of ['path', 'text', 'group', 'finding'] as const) {
    if (address[name] !== home[name]) query.set(name, address[name]);
  }
  const text = query.toString().replaceAll('%2F', '/');
  return `#${address.view}${text && `?${text}`}`;
}

export function parseAddress(fragment: string, home: Address): Address {
  const [, view, text = ''] = /^#?([^?]*)(?:\?(.*))?$/s.exec(fragment) ?? [];
  const query = new URLSearchParams(text);
  const list = (name: Facet, choices?: readonly string[]): string[] =>
    [...new Set(query.getAll(name))].filter((value) => choices?.includes(value) ?? true);
  const status = list('status', STATUSES);
  return {
    view: view === 'findings' ? view : 'overview',
    status: status.length > 0 || query.get('status') === ANY_STATUS ? status : home.status,
    level: list('level', LEVELS),
    rule: list('rule'),
    target: list('target'),
    decision: list('decision', DECISION_CHOICES),
    path: query.get('path') ?? '',
    text: query.get('text') ?? '',
    group: GROUPINGS.find((each) => each === query.get('group')) ?? home.group,
    finding: query.get('finding') ?? '',
  };
}
