import { joinProbes, type LineRange, type Probes } from '../preprocess/unit.ts';
import type { Span } from '../source/source-file.ts';
import type { Language } from '../targets/dialect.ts';
import type { Fix, LayoutTable, Level, Note, Problem } from './finding.ts';

/** A finding on one target. */
export interface Report {
  readonly ruleId: string;
  readonly level: Level;
  readonly target: string;
  readonly message: string;
  readonly span: Span;
  /** Where it is in running text. Of a macro's many uses, the first gives the finding its words. */
  readonly use: Span;
  readonly container: string | undefined;
  readonly fineOn: readonly string[];
  readonly advice: string | undefined;
  readonly related: readonly Note[];
  readonly macroNotes: readonly Note[];
  readonly flow: readonly Note[];
  readonly fix: Fix | undefined;
  readonly layouts?: readonly LayoutTable[];
}

/**
 * Rows of five numbers, sorted by the first: the offset at which a declaration ends, then its functions, unparsed
 * functions, sites and undecided sites.
 */
export type Tallies = readonly number[];

/** What was understood of one checked file. */
export interface FileCoverage {
  readonly path: string;
  readonly language: Language;
  readonly inactive: readonly LineRange[];
  readonly tallies: Tallies;
  readonly talliesByRule: ReadonlyMap<string, Tallies>;
}

/** What a unit's result depends on, besides its settings and the names of the checked and the project's files. */
export interface Inputs extends Probes {
  /** The unit's own file and every header that it entered, built-in ones included. */
  readonly read: readonly string[];

  /** Whether it also rests on the search for the project's OpenCL hosts and kernels. */
  readonly usesKernelProject?: boolean;
}

/** What one reading took from the disk. */
export interface ReadingInputs {
  readonly read: readonly string[];
  readonly probes: readonly Probes[];
}

/** Of the unit at `path`, whose readings had these inputs. */
export function inputsOf(path: string, readings: readonly ReadingInputs[] = []): Inputs {
  const read = new Set([path]);
  for (const reading of readings) for (const each of reading.read) read.add(each);
  const { absent, present, sought } = joinProbes(([] as Probes[]).concat(...readings.map(({ probes }) => probes)));
  return { read: [...read], absent, present: present.filter((each) => !read.has(each)), sought };
}

/** All that one translation unit gave, its checked headers included. It survives `structuredClone`. */
export interface FileResult {
  readonly path: string;
  /** The targets that it was judged on. `rank` is the place in the order selected. */
  readonly targets: readonly { readonly name: string; readonly rank: number }[];
  readonly reports: readonly Report[];
  /** The checked files that it read. */
  readonly files: readonly FileCoverage[];
  readonly problems: readonly Problem[];
  readonly inputs: Inputs;
}
