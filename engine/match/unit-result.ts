/** Joins the readings of one translation unit on its targets. */
import type { LineRange, PreprocessedUnit } from '../preprocess/unit.ts';
import { append } from '../source/tables.ts';
import type { Span } from '../source/source-file.ts';
import type { Language } from '../targets/dialect.ts';
import type { Hit, Outcome } from './outcome.ts';
import { addCoverage, toTallies, type Tally } from './coverage.ts';
import type { FileCoverage, FileResult, ReadingInputs, Report, Tallies } from './file-result.ts';
import type { Problem } from './finding.ts';
import { addProblem, addReport } from './merge.ts';
import { Claims } from './replacements.ts';

function endKey({ end }: Outcome): string {
  return `${end.start}:${end.file.path}`;
}

interface Digest {
  /** Those with a hit, a claim or a problem. */
  readonly notable: readonly Outcome[];
  /** Those with something to count, by the file in which they end. */
  readonly counted: readonly {
    readonly path: string;
    readonly outcomes: readonly Outcome[];
    readonly rows: readonly Tally[];
    readonly isByRule: boolean;
  }[];
}

/** Headers give the same lists of outcomes in unit after unit, and are most of each. */
const digests = new WeakMap<readonly Outcome[], Digest>();

function digestOf(batch: readonly Outcome[]): Digest {
  const known = digests.get(batch);
  if (known) return known;
  const byPath = new Map<string, Outcome[]>();
  for (const outcome of batch) {
    if (outcome.functions > 0 || outcome.sites > 0) append(byPath, outcome.end.file.path, outcome);
  }
  const digest = {
    notable: batch.filter(({ hits, claims, problems }) => hits.length + claims.length + problems.length > 0),
    counted: [...byPath].map(([path, outcomes]) => ({
      path,
      outcomes,
      rows: outcomes.map(tallyOf),
      isByRule: outcomes.some((each) => each.countsByRule),
    })),
  };
  digests.set(batch, digest);
  return digest;
}

function tallyOf({ end, functions, functionsUnparsed, sites, undecided }: Outcome): Tally {
  return [end.start, functions, functionsUnparsed, sites, undecided];
}

function talliesByRuleOf(outcomes: readonly Outcome[]): Map<string, Tallies> {
  const rowsByRule = new Map<string, Tally[]>();
  for (const { end, countsByRule } of outcomes) {
    countsByRule?.forEach(({ sites, undecided }, id) => append(rowsByRule, id, [end.start, 0, 0, sites, undecided]));
  }
  return new Map([...rowsByRule].map(([id, rows]) => [id, toTallies(rows)]));
}

const NO_TALLIES: ReadonlyMap<string, Tallies> = new Map();

/** What kept rules from answering. */
type Gaps = Pick<Outcome, 'problems' | 'unanswered'>;

function joinGaps(all: readonly Gaps[]): Gaps {
  return {
    problems: all.flatMap(({ problems }) => problems),
    unanswered: new Set(all.flatMap(({ unanswered = [] }) => [...unanswered])),
  };
}

/** One translation unit on one target. */
export class Reading {
  /** The hits that no other rule replaces. */
  readonly hits: { readonly hit: Hit; readonly outcome: Outcome }[] = [];
  readonly problems: readonly Problem[];
  readonly inputs: ReadingInputs;
  private readonly inactive: ReadonlyMap<string, readonly LineRange[]>;
  private readonly digests: readonly Digest[];
  private readonly replaced = new Set<string>();
  private byEnd: Map<string, Gaps[]> | undefined;

  constructor(
    readonly target: string,
    preprocessed: PreprocessedUnit,
    private readonly batches: readonly (readonly Outcome[])[],
  ) {
    this.digests = batches.map(digestOf);
    const outcomes = this.digests.flatMap(({ notable }) => notable);
    this.inactive = new Map([...preprocessed.files].map(([{ path }, ranges]) => [path, ranges]));
    this.inputs = { read: [...this.inactive.keys()], probes: preprocessed.probes };
    this.problems = [...preprocessed.problems, ...outcomes.flatMap(({ problems }) => problems)];
    const claims = new Claims();
    for (const outcome of outcomes) for (const claim of outcome.claims) claims.add(claim);
    for (const outcome of outcomes) {
      for (const hit of outcome.hits) {
        const { ruleId } = hit.report;
        if (hit.places.some((place) => claims.replaces(ruleId, place)))
          this.replaced.add(`${ruleId} ${hit.site} ${endKey(outcome)}`);
        else this.hits.push({ hit, outcome });
      }
    }
  }

  /** Whether this target compiles the code of another target's hit, with nothing that kept the rule from answering. */
  answered({ report, site }: Hit, theirs: Outcome): boolean {
    const ours = this.gapsAt(endKey(theirs));
    if (!ours || !this.compiles(report.span) || !this.compiles(report.use)) return false;
    const key = `${report.ruleId} ${site}`;
    if (this.replaced.has(`${key} ${endKey(theirs)}`)) return false;
    return ours.problems.length === 0 && !ours.unanswered?.has(site) && !ours.unanswered?.has(key);
  }

  coverage(language: Language, isChecked: (path: string) => boolean): FileCoverage[] {
    const byPath = new Map<string, Digest['counted'][number][]>();
    for (const { counted } of this.digests) for (const part of counted) append(byPath, part.path, part);
    return [...this.inactive]
      .filter(([path]) => isChecked(path))
      .map(([path, inactive]) => {
        const parts = byPath.get(path) ?? [];
        const rows: Tally[] = [];
        for (const part of parts) rows.push(...part.rows);
        const isByRule = parts.some((part) => part.isByRule);
        const talliesByRule = isByRule ? talliesByRuleOf(parts.flatMap(({ outcomes }) => outcomes)) : NO_TALLIES;
        return { path, language, inactive, tallies: toTallies(rows), talliesByRule };
      });
  }

  /** Of all the declarations that end at one place. One use of a macro may give thousands, so they are joined once. */
  private gapsAt(end: string): Gaps | undefined {
    if (!this.byEnd) {
      this.byEnd = new Map();
      for (const outcome of this.batches.flat()) append(this.byEnd, endKey(outcome), outcome);
    }
    const all = this.byEnd.get(end) ?? [];
    if (all.length > 1) this.byEnd.set(end, [joinGaps(all)]);
    return this.byEnd.get(end)?.[0];
  }

  private compiles({ path, startLine }: Span): boolean {
    return this.inactive.get(path)?.every(({ first, last }) => startLine < first || startLine > last) ?? false;
  }
}

/**
 * The hits whose check has a `differs` that is the same on all targets where the check holds. One macro use may give
 * several hits at a site; they are paired in order, between targets that have as many.
 */
function uniformHits(readings: readonly Reading[]): Set<Hit> {
  const peers = new Map<string, Hit[]>();
  for (const reading of readings) {
    const bySite = new Map<string, Hit[]>();
    for (const { hit, outcome } of reading.hits) {
      if (hit.variant !== undefined) append(bySite, `${hit.report.ruleId} ${hit.site} ${outcome.end.file.path}`, hit);
    }
    for (const [site, hits] of bySite) hits.forEach((hit, at) => append(peers, `${at}/${hits.length} ${site}`, hit));
  }
  return new Set([...peers.values()].filter((hits) => hits.every((hit) => hit.variant === hits[0]?.variant)).flat());
}

export function joinReadings(
  readings: readonly Reading[],
  language: Language,
  isChecked: (path: string) => boolean,
): Pick<FileResult, 'reports' | 'files' | 'problems'> {
  const reports = new Map<string, Report>();
  const files = new Map<string, FileCoverage>();
  const problems = new Map<string, Problem>();
  const uniform = uniformHits(readings);
  for (const reading of readings) {
    for (const { hit, outcome } of reading.hits) {
      if (uniform.has(hit)) continue;
      // Merging takes out those on which it breaks too.
      const fineOn = readings
        .filter((other) => other !== reading && other.answered(hit, outcome))
        .map(({ target }) => target);
      addReport(reports, { ...hit.report, fineOn });
    }
    for (const file of reading.coverage(language, isChecked)) addCoverage(files, file);
    for (const problem of reading.problems) addProblem(problems, problem);
  }
  return { reports: [...reports.values()], files: [...files.values()], problems: [...problems.values()] };
}
