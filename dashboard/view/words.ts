/** The wording and the small labels that several views share. */
import type { Place } from '../../cli/formats/html/page-data.ts';
import type { Row, Status } from '../model/rows.ts';
import type { Decision } from '../model/triage.ts';
import { type Child, h } from './dom.ts';
import { icon } from './icons.ts';

export const STATUS_NAMES: Readonly<Record<Status, string>> = {
  new: 'New',
  known: 'Known',
  fixed: 'Fixed',
  older: 'Older than the change',
  suppressed: 'Suppressed',
};
export const LEVEL_NAMES = { error: 'Error', warning: 'Warning', note: 'Note' } as const;
export const DECISION_NAMES = {
  undecided: 'Undecided',
  accepted: 'Accepted',
  'false-positive': 'False positive',
} as const;
export const DECISION_ICONS = { accepted: 'check', 'false-positive': 'banned' } as const;

export function number(value: number): string {
  return value.toLocaleString('en-US');
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

/** A message, with its backquoted parts as code. */
export function prose(text: string): Child {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? h('code', part) : part));
}

/** Where room is short the folder gives way first. */
export function pathLabel(path: string, suffix: string = ''): HTMLElement {
  const cut = path.lastIndexOf('/') + 1;
  return h('span.path', h('span.path-folder', path.slice(0, cut)), h('span.path-name', path.slice(cut) + suffix));
}

export function placeLabel({ path, line, column }: Place): HTMLElement {
  return pathLabel(path, `:${line}:${column}`);
}

export function statusBadge({ status }: Row): HTMLElement {
  return h(`span.badge.${status}`, STATUS_NAMES[status]);
}

export function decisionBadge({ decision }: Decision): HTMLElement {
  return h(`span.badge.${decision}`, icon(DECISION_ICONS[decision]), DECISION_NAMES[decision]);
}
