/** The things that the list can show: findings, and the baseline's entries for which the report holds none. */
import { type BaselineFile, type Entry, keyOf, traitsOf } from '../../cli/baseline/format.ts';
import { matchIdentities } from '../../cli/baseline/match.ts';
import type { Level, PageData, PageFinding } from '../../cli/formats/html/page-data.ts';

export const LEVELS = ['error', 'warning', 'note'] as const;
export const STATUSES = ['new', 'known', 'fixed', 'older', 'suppressed'] as const;
export type Status = (typeof STATUSES)[number];

export interface Row {
  readonly key: string;
  readonly status: Status;
  readonly level: Level;
  readonly rule: string;
  readonly path: string;
  readonly message: string;
  readonly targets: readonly string[];
  readonly finding: PageFinding | undefined;
  /** The baseline's entry that lists it. */
  readonly listed: { readonly index: number; readonly entry: Entry } | undefined;
  /** All that a search looks at, in lower case. */
  readonly words: string;
}

const STATUS_OF_HIDDEN = { comment: 'suppressed', diff: 'older' } as const;

/** `file` is the page's baseline, with whatever was loaded since at its end. */
export function buildRows(data: PageData, file: BaselineFile): Row[] {
  const paired = pairFindings(data, file);
  const listing = (index: number | undefined): Row['listed'] => {
    const entry = file.entries[index ?? -1];
    return entry && { index: index as number, entry };
  };
  const rows = data.findings.map((finding): Row => {
    const { key, level, rule, message, place, container, hiddenBy, breaksOn: targets } = finding;
    const listed = listing(finding.listedAs ?? paired.get(finding));
    const status = listed ? 'known' : hiddenBy ? STATUS_OF_HIDDEN[hiddenBy] : 'new';
    const code = place.snippet?.text.split('\n')[place.line - place.snippet.line];
    const words = [message, rule, `${place.path}:${place.line}`, container, code].join('\n').toLowerCase();
    return { key, status, level, rule, path: place.path, message, targets, finding, listed, words };
  });
  const levels = new Map(data.rules.map(({ id, level }) => [id, level]));
  const entryRows = (indices: readonly number[], status: Status): Row[] =>
    indices.flatMap((index) => {
      const listed = listing(index);
      if (!listed) return [];
      const { rule, path, code, targets = [], in: container } = listed.entry;
      const message = code ? `\`${code}\`` : rule;
      const words = [message, rule, path, container].join('\n').toLowerCase();
      const level = levels.get(rule) ?? 'warning';
      return { key: `entry-${index}`, status, level, rule, path, message, targets, finding: undefined, listed, words };
    });
  return [...rows, ...entryRows(data.baseline.known, 'known'), ...entryRows(data.baseline.fixed, 'fixed')];
}

/** Pairs what the scan did not. A page cannot tell that a file or function was renamed, so it supposes none was. */
function pairFindings({ findings, baseline }: PageData, { entries }: BaselineFile): Map<PageFinding, number> {
  const taken = new Set([...baseline.fixed, ...baseline.known, ...findings.map(({ listedAs }) => listedAs)]);
  const free = [...entries.entries()].filter(([index]) => !taken.has(index));
  const faultOf = (entry: Entry): string => keyOf({ ...entry, id: traitsOf(entry).code });
  const faults = new Set(free.map(([, entry]) => faultOf(entry)));
  const open = (faults.size === 0 ? [] : findings).flatMap((finding) => {
    const { entry, listedAs, hiddenBy } = finding;
    const isOpen = entry && listedAs === undefined && hiddenBy !== 'comment' && faults.has(faultOf(entry));
    return isOpen ? { finding, traits: traitsOf(entry) } : [];
  });
  const pairs = matchIdentities(
    free.map(([, entry]) => traitsOf(entry)),
    open.map(({ traits }) => traits),
    { isGone: () => false, hasLeft: () => false },
  );
  return new Map(
    open.flatMap(({ finding }, at) => {
      const [index] = free[pairs.get(at) ?? -1] ?? [];
      return index === undefined ? [] : [[finding, index] as const];
    }),
  );
}

/**
 * The other unlisted findings that would get the same entry as one of `chosen`. An entry hides whichever copy comes
 * first, so only a decision on them all is sure to reach the one that was meant.
 */
export function copiesOf(chosen: readonly Row[], rows: readonly Row[]): Row[] {
  const entryKey = (row: Row): string | undefined =>
    !row.listed && row.finding?.entry && triageBar(row) === undefined ? keyOf(row.finding.entry) : undefined;
  const keys = new Set(chosen.flatMap((row) => entryKey(row) ?? []));
  const own = new Set(chosen);
  return rows.filter((row) => !own.has(row) && keys.has(entryKey(row) ?? ''));
}

/** Why a baseline cannot hold a decision on the row, if it cannot. */
export function triageBar({ status, listed, finding }: Row): string | undefined {
  if (status === 'fixed') return 'It is fixed, so there is nothing to decide.';
  if (status === 'suppressed') return 'A comment in the code already settles it.';
  if (listed || finding?.entry) return undefined;
  return finding?.tool === undefined
    ? 'Its SARIF lacks the entry that a baseline needs.'
    : "A castlint baseline cannot list another tool's finding.";
}
