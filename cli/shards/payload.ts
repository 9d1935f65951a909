/** What a shard's SARIF carries for the merge, in `run.properties.shard`: portable JSON, gzipped, in base 64. */
import { gunzipSync, gzipSync } from 'node:zlib';
import type { FileCoverage } from '../../engine/match/file-result.ts';
import type { Finding, Level, Problem } from '../../engine/match/finding.ts';
import type { PartialResult } from '../../engine/match/merge.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import type { Span } from '../../engine/source/source-file.ts';
import type { Marks } from '../formats/read-sarif.ts';
import { fromPortable, toPortable } from './portable.ts';
import type { Signature } from './signature.ts';
import type { Shard } from './split.ts';

export const SHARD_FORMAT = 1;

export interface Envelope extends Shard {
  readonly format: number;
  readonly signature: Signature;
  readonly data: string;
}

export interface CommandLine {
  readonly cwd: string;
  readonly operands: readonly string[];
  readonly compileFlags: CompileFlags;
  readonly flags: Readonly<Record<string, readonly string[]>>;
}

/** What the source text says of one of a shard's findings, for a merge that has no source text. */
export interface Sighting extends Pick<Finding, 'ruleId' | 'span' | 'container' | 'related'> {
  readonly marks: Marks;
  /** The part of `span` that SARIF shows. */
  readonly firstLine: Span;
  readonly isSuppressed: boolean;
  /** Whether a comment hides it with no help from its related places. */
  readonly isSuppressedInPlace: boolean;
}

export interface Payload {
  readonly commandLine: CommandLine;
  /** The shard's sources, condensed. */
  readonly sources: readonly PartialResult[];
  /** The headers that none of them includes. Each counts only if no other shard's source does either. */
  readonly headers: readonly PartialResult[];
  /** The flag that leaves the last word to a merge in a checkout, if there is one. */
  readonly needsCheckoutFor: string | undefined;
  readonly sightings: readonly Sighting[];
  /** The files of findings and related places that hold a suppression comment. */
  readonly commented: readonly string[];
  readonly levels: readonly (readonly [path: string, ruleId: string, level: Level | 'off'])[];
  readonly discoveryProblems: readonly Problem[];
  readonly notices: readonly string[];
  readonly targetReason: string;
  /** As the configuration has it. */
  readonly failOn: Level | 'never' | undefined;
}

type PackedResult = Omit<PartialResult, 'files'> & { readonly files: readonly number[] };

interface Packed extends Omit<Payload, 'sources' | 'headers'> {
  readonly sources: readonly PackedResult[];
  readonly headers: readonly PackedResult[];
  /** Headers scanned alone repeat the coverage of what they all include, so results hold indices into this. */
  readonly coverage: readonly Omit<FileCoverage, 'talliesByRule'>[];
}

/** Gives equal coverage records one object, so that a shard's many lone headers take little memory. */
export function coverageSharer(): (result: PartialResult) => PartialResult {
  const known = new Map<string, FileCoverage>();
  const shared = (file: FileCoverage): FileCoverage => {
    const key = JSON.stringify(file);
    if (!known.has(key)) known.set(key, file);
    return known.get(key) as FileCoverage;
  };
  return ({ path, targets, reports, files, problems }) => ({
    path,
    targets,
    reports,
    files: files.map(shared),
    problems,
  });
}

export function packPayload(payload: Payload, root: string): string {
  const indices = new Map<FileCoverage, number>();
  const indexOf = (file: FileCoverage): number => indices.get(file) ?? indices.set(file, indices.size).size - 1;
  const pack = (result: PartialResult): PackedResult => ({ ...result, files: result.files.map(indexOf) });
  const [sources, headers] = [payload.sources.map(pack), payload.headers.map(pack)];
  const coverage = [...indices.keys()].map(({ path, language, inactive, tallies }) => ({
    path,
    language,
    inactive,
    tallies,
  }));
  const packed: Packed = { ...payload, sources, headers, coverage };
  return gzipSync(toPortable(packed, root)).toString('base64');
}

/** Throws if the data was damaged: gzip has a checksum. */
export function unpackPayload(data: string, root: string): Payload {
  const { coverage, ...packed } = fromPortable(gunzipSync(Buffer.from(data, 'base64')).toString(), root) as Packed;
  const files = coverage.map((file): FileCoverage => ({ ...file, talliesByRule: new Map() }));
  const unpack = (result: PackedResult): PartialResult => ({
    ...result,
    files: result.files.map((index) => files[index] as FileCoverage),
  });
  return { ...packed, sources: packed.sources.map(unpack), headers: packed.headers.map(unpack) };
}
