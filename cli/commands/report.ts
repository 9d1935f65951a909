import type { FileSystem } from '../../engine/source/file-system.ts';
import { FORMAT_NAMES, type Invocation, THRESHOLDS } from '../arguments/commands.ts';
import { decodeText } from '../baseline/decode.ts';
import { repositoryRoot } from '../discovery/project.ts';
import { DISK } from '../disk.ts';
import { causeOf, type ExitStatus, UsageError } from '../errors.ts';
import { exitStatus } from '../examine.ts';
import { FORMATS } from '../formats/index.ts';
import { OWN_TOOL, readSarif, SarifError } from '../formats/read-sarif.ts';
import type { FormatContext, Report, ReportedFinding, UsedBaseline } from '../formats/report.ts';
import { joinBaselines } from '../formats/sarif-baseline.ts';
import { formatSummary } from '../formats/summary.ts';
import { version } from '../installation.ts';
import { absolutePath, holds } from '../paths.ts';
import { completeSet, type NamedRun } from '../shards/complete-set.ts';
import { deliver } from '../shards/deliver.ts';
import { mergeShards } from '../shards/merge-shards.ts';
import { type AnyReport, combine, writeGitlab, writeSarif } from '../shards/recorded.ts';
import { oneOf } from '../spelling.ts';
import { type Colours, coloursFor, counted, harmless } from '../terminal.ts';
import { outputFile } from './check.ts';

export interface Outcome {
  readonly text: string;
  readonly summary: string;
  readonly status: ExitStatus;
}

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const destination = outputFile(invocation);
  const outcome = await makeReport(invocation, coloursFor(destination === undefined ? process.stdout : undefined));
  await deliver(invocation, destination, outcome);
  return outcome.status;
}

export async function makeReport(invocation: Invocation, colours: Colours): Promise<Outcome> {
  const { cwd, operands } = invocation;
  if (operands.length === 0) throw new UsageError("no SARIF file given; see 'castlint report --help'");
  const root = repositoryRoot(cwd) ?? cwd;
  const runs = operands.flatMap((name) => readRuns(name, cwd, root));
  const others = runs.filter(({ tool }) => tool !== OWN_TOOL);
  const ours = runs.filter(({ tool }) => tool === OWN_TOOL);
  const parts = ours.filter(({ properties }) => 'shard' in properties);
  const shards = parts.length > 0 ? completeSet(parts, root) : undefined;
  const reports: AnyReport[] = [
    ...(shards ? [await mergeShards(shards)] : []),
    ...ours.filter((each) => !parts.includes(each)).map(({ report }) => report),
  ];
  const carried = {
    quotations: [...(shards ?? []).flatMap(({ payload }) => payload.sightings), ...runs.flatMap(findingsOf)].flatMap(
      ({ marks }) => marks?.quotations ?? [],
    ),
    baseline: commonBaseline(reports),
    skipped: totalSkipped([...parts.slice(0, 1), ...ours.filter((each) => !parts.includes(each))]),
    tools: [...new Set(others.map(({ tool }) => tool))],
  };
  const own = reports.length > 0 ? { ...combine(reports), ...carried } : undefined;
  const all = { ...combine([...(own ? [own] : []), ...others.map(({ report }) => report)]), ...carried };

  const fileSystem = parts.length === runs.length ? DISK.fileSystem : filesWithin(root);
  const context: FormatContext = { cwd, root, version: version(), fileSystem, colours };
  const format = oneOf('format', invocation.value('format'), FORMAT_NAMES);
  const write = async (): Promise<string> => {
    if (format === 'gitlab') return writeGitlab(all, context);
    if (format !== 'sarif') return (await FORMATS[format]())(all, context);
    const versions = new Set(ours.map((each) => each.version));
    const scannedBy = (versions.size === 1 && ours[0]?.version) || context.version;
    return writeSarif(
      own,
      others.map(({ original }) => original),
      { ...context, version: scannedBy },
    );
  };
  const configured = invocation.has('fail-on') ? undefined : shards?.[0].payload.failOn;
  const failOn = oneOf('level', configured ?? invocation.value('fail-on'), THRESHOLDS);
  return { text: await write(), summary: summarize(own, others, invocation), status: exitStatus(all, failOn) };
}

function findingsOf({ report: { findings, baseline } }: NamedRun): ReportedFinding[] {
  return [...findings, ...(baseline?.known ?? []).flatMap(({ finding }) => finding ?? [])];
}

/** Undefined if some scan used one without recording it, since part of a baseline must not pass for the whole. */
function commonBaseline(reports: readonly Report[]): UsedBaseline | undefined {
  if (reports.some(({ baseline, hiddenCounts }) => !baseline && hiddenCounts?.baseline)) return undefined;
  const baselines = reports.flatMap(({ baseline }) => baseline ?? []);
  return baselines.length > 0 ? baselines.reduce((joined, next) => joinBaselines(joined, next)) : undefined;
}

function totalSkipped(runs: readonly NamedRun[]): Report['skipped'] {
  const counts = runs.flatMap(({ report }) => report.skipped ?? []);
  if (counts.length === 0) return undefined;
  return counts.reduce((a, b) => ({ ignored: a.ignored + b.ignored, excluded: a.excluded + b.excluded }));
}

function readRuns(name: string, cwd: string, root: string): NamedRun[] {
  let text: string;
  try {
    text = decodeText(DISK.fileSystem.read(absolutePath(cwd, name)));
  } catch (error) {
    throw new UsageError(`cannot read '${name}': ${causeOf(error)}`);
  }
  try {
    return readSarif(text, root).map((each) => ({ ...each, name }));
  } catch (error) {
    throw error instanceof SarifError ? new UsageError(`'${name}' ${error.message}`) : error;
  }
}

/** A report from elsewhere may name any path, and must not get a file from outside the project printed. */
function filesWithin(root: string): FileSystem {
  const disk = DISK.fileSystem;
  const isFile = (path: string): boolean => disk.isFile(path) && holds(root, disk.realPath(path));
  const read = (path: string): Uint8Array => {
    if (!isFile(path)) throw new Error('not a file of the project');
    return disk.read(path);
  };
  return { ...disk, isFile, read };
}

function summarize(own: AnyReport | undefined, others: readonly NamedRun[], invocation: Invocation): string {
  const lines = others.map(({ name, tool, report: { findings, problems } }) => {
    const caveat = problems.length > 0 ? ', which did not finish' : '';
    return `${harmless(`${name}: ${counted(findings.length, 'finding')} of ${tool}${caveat}`)}\n`;
  });
  if (!own) return lines.join('');
  const hidden = Object.values(own.hiddenCounts ?? {}).reduce((sum, count) => sum + count, 0);
  const notices = [
    ...own.notices,
    ...(own.remarks ?? []),
    ...(hidden > 0 ? [`The scan hid ${counted(hidden, 'finding')}`] : []),
  ];
  const options = { cwd: invocation.cwd, colours: coloursFor(process.stderr), verbose: invocation.has('verbose') };
  return lines.join('') + formatSummary({ ...own, notices }, options);
}
