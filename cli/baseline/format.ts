/**
 * The text of a baseline file. It uses no Node API, so a page in a browser can read and write it too.
 *
 * It is JSON with one entry on each line, sorted, and without line numbers or totals, so that two branches touch the
 * same line only when they change the same finding. The list ends in `null`: every entry is then followed by a comma,
 * and lines can be added, removed or merged in any order without breaking the syntax.
 */
import type { Traits } from './match.ts';

export const BASELINE_VERSION = 1;
export const DECISIONS = ['accepted', 'false-positive'] as const;

export interface Entry {
  readonly path: string;
  /** The function, object, type or macro that holds the finding. */
  readonly in?: string;
  readonly rule: string;
  /** The start of the finding's code. */
  readonly code?: string;
  readonly decision?: (typeof DECISIONS)[number];
  readonly reason?: string;
  readonly targets?: readonly string[];
  /** Present if only scans with this profile have seen the finding. */
  readonly profile?: string;
  /** The hashes of the finding's traits. */
  readonly id: string;
  readonly [usersField: string]: unknown;
}

export interface BaselineFile {
  readonly entries: readonly Entry[];
  /** What the file holds beside `version` and `entries`. */
  readonly otherFields?: Readonly<Record<string, unknown>>;
}

/** Its message is one line, and completes a sentence that starts with the file's name. */
export class BaselineError extends Error {}

const ID = /^[\da-f]+(?:-[\da-f]+){3}$/;

export function entryOf(identity: Traits & { readonly excerpt: string }, targets: readonly string[]): Entry {
  const { path, container, rule, excerpt, code, statement, before, after } = identity;
  const id = [code, statement, before, after].join('-');
  return { path, in: container, rule, code: excerpt, targets: targets.toSorted(), id };
}

export function traitsOf({ rule, path, in: container, id }: Entry): Traits {
  const [code = '', statement = '', before = '', after = ''] = id.split('-');
  return { rule, path, container, code, statement, before, after };
}

/** Entries are sorted by this. Those that share it list copies that nothing tells apart. */
export function keyOf(entry: Entry): string {
  return [entry.path, entry.in, entry.rule, entry.id].join('\0');
}

export function serializeBaseline({ entries, otherFields = {} }: BaselineFile): string {
  const lines = entries
    .map((entry) => ({ key: keyOf(entry), line: `    ${JSON.stringify(inUsualOrder(entry))},\n` }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ line }) => line);
  const fields = Object.entries({ version: BASELINE_VERSION, ...otherFields }).map(
    ([name, value]) => `  ${JSON.stringify(name)}: ${JSON.stringify(value)},\n`,
  );
  return `{\n${fields.join('')}  "entries": [\n${lines.join('')}    null\n  ]\n}\n`;
}

function inUsualOrder(entry: Entry): Entry {
  const { path, in: container, rule, code, decision, reason, targets, profile, id, ...others } = entry;
  return { path, in: container, rule, code, decision, reason, targets, profile, ...others, id };
}

/** Throws a `BaselineError`. */
export function parseBaseline(text: string): BaselineFile {
  return checkedBaseline(parseJson(text));
}

/** Throws a `BaselineError`. */
export function checkedBaseline(data: unknown): BaselineFile {
  const { version, entries, ...otherFields } = isObject(data) ? data : {};
  if (typeof version === 'number' && version > BASELINE_VERSION) {
    throw new BaselineError(`has version ${version}, but this castlint reads ${BASELINE_VERSION}; upgrade castlint`);
  }
  if (version !== BASELINE_VERSION || !Array.isArray(entries)) {
    throw new BaselineError(`is not a castlint baseline: it needs "version": ${BASELINE_VERSION} and a list "entries"`);
  }
  const listed = (entries as unknown[]).filter((entry) => entry !== null);
  for (const [index, entry] of listed.entries()) {
    const fault = faultOf(entry);
    const file = isObject(entry) && isText(entry.path) ? ` (${JSON.stringify(entry.path)})` : '';
    if (fault !== undefined) throw new BaselineError(`is malformed: entry ${index + 1}${file} ${fault}`);
  }
  return { entries: listed as Entry[], otherFields };
}

function parseJson(text: string): unknown {
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const conflict = /^(?:<{7}|={7}|>{7})/m.exec(text);
  if (conflict) {
    throw new BaselineError(
      `has a merge conflict at line ${lineAt(conflict.index)}; keep both sides' entries, then run 'castlint baseline'`,
    );
  }
  if (text.trim() === '') throw new BaselineError('is empty');
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    const cause = (error as Error).message
      .replace(/(?: in JSON)? at position (\d+).*/, (_, offset: string) => ` at line ${lineAt(Number(offset))}`)
      .replace(/[\s\p{Cc}]+/gu, ' ');
    throw new BaselineError(`is not valid JSON: ${cause}`, { cause: error });
  }
}

export function isEntry(value: unknown): value is Entry {
  return faultOf(value) === undefined;
}

function faultOf(entry: unknown): string | undefined {
  if (!isObject(entry)) return 'is not an object';
  const missing = ['path', 'rule', 'id'].find((name) => !isText(entry[name]) || entry[name] === '');
  if (missing !== undefined) return `has no "${missing}"`;
  if (!ID.test(entry.id as string)) return 'has a damaged "id"';
  const odd = ['in', 'code', 'reason', 'profile'].find((name) => name in entry && !isText(entry[name]));
  if (odd !== undefined) return `needs a string for "${odd}"`;
  const { targets = [], decision } = entry;
  if (!Array.isArray(targets) || !targets.every(isText)) return 'needs a list of names for "targets"';
  if (decision === undefined || DECISIONS.some((known) => known === decision)) return undefined;
  return `has the decision ${JSON.stringify(decision)}; use "${DECISIONS.join('" or "')}"`;
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
