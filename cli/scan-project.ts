/** From settings to a report of every finding, before suppressions and baselines have had their say. */
import { setImmediate } from 'node:timers/promises';
import type { FileResult } from '../engine/match/file-result.ts';
import { rankOf } from '../engine/match/file-targets.ts';
import type { Finding, ScanResult } from '../engine/match/finding.ts';
import { ResultMerger } from '../engine/match/merge.ts';
import { isHeaderPath } from '../engine/preprocess/language.ts';
import type { FileSystem } from '../engine/source/file-system.ts';
import { openCache } from './cache/index.ts';
import { discover, type Discovery } from './discovery/discover.ts';
import { DISK } from './disk.ts';
import type { Report } from './formats/report.ts';
import { hostsToAdd, kernelScopeOf, TIES_HOST_TO_KERNEL } from './kernel-scope.ts';
import type { Settings } from './settings.ts';
import { inferTargets, type TargetChoice } from './targets/choose.ts';
import type { ScanScope, UnitJob } from './workers/job.ts';
import { Progress } from './workers/progress.ts';
import { Runner } from './workers/runner.ts';

export interface Sources {
  readonly files: readonly string[];
  readonly projectFiles: Iterable<string>;
  readonly fileSystem: FileSystem;
  /** The files to start from, if not all. */
  readonly units?: readonly string[] | undefined;
}

export interface UnitScan {
  /** The checked files to start from. A header among them is left out if a source among them includes it. */
  readonly units: readonly string[];
  /** Gets each unit's result as it comes, in no fixed order. */
  take(result: FileResult): void;
  readonly sources?: Sources | undefined;
}

/** `sources` stands in for the files on disk, as for an earlier commit. Targets are still inferred from `discovery`. */
export async function scanProject(settings: Settings, discovery: Discovery, sources?: Sources): Promise<Report> {
  const merger = new ResultMerger();
  const units = sources?.units ?? (sources ?? discovery).files;
  const { targetReason } = await scanUnits(settings, discovery, { units, sources, take: (each) => merger.add(each) });
  return toReport(settings, discovery, merger.finish(), targetReason);
}

export function toReport(settings: Settings, discovery: Discovery, result: ScanResult, targetReason: string): Report {
  return {
    ...result,
    findings: result.findings.flatMap((finding) => atConfiguredLevel(finding, settings)),
    problems: [...discovery.problems, ...result.problems],
    rules: settings.rules,
    targetReason,
    notices: settings.notices,
    hidden: [],
  };
}

/** The targets, their order and their reason come from all the checked files, whichever of them are `units`. */
export async function scanUnits(
  settings: Settings,
  discovery: Discovery,
  scan: UnitScan,
): Promise<Pick<Report, 'targetReason'>> {
  const { files: given, projectFiles } = scan.sources ?? discovery;
  const fileSystem = scan.sources?.fileSystem ?? DISK.fileSystem;
  const kernelScope = kernelScopeOf(settings, given, projectFiles);
  const hosts = hostsToAdd(kernelScope, scan.units, fileSystem);
  const files = [...given, ...hosts];
  const units = [...scan.units, ...hosts];
  const { jobs, targetReason } = planJobs(settings, discovery, files, new Set(hosts));
  const all = [...jobs.values()];
  const targets = [...new Set(all.flatMap((job) => job.targets))];
  const jobFor = (path: string): UnitJob => jobs.get(path) as UnitJob;
  const cache = openCache({ settings, files, projectFiles, fileSystem, kernelScope });
  const profile = all.some((job) => job.profile === 'strict') ? 'strict' : 'recommended';
  const scope: ScanScope = { files, projectFiles, kernelScope, targets, profile, ruleOptions: settings.ruleOptions };
  const runner = new Runner(settings, scope, fileSystem);
  // An earlier commit's troubles are not this one's.
  const progress = scan.sources ? undefined : new Progress(units.length, settings.cwd);
  const covered = new Set<string>();
  const take = (result: FileResult): void => {
    for (const file of result.files) covered.add(file.path);
    progress?.announce(result.problems);
    progress?.advance(1);
    // A cached result has the ranks of the scan that made it.
    scan.take({ ...result, targets: result.targets.map(({ name }) => ({ name, rank: rankOf({ name }, targets) })) });
  };
  const run = async (paths: readonly string[]): Promise<void> => {
    const missed: UnitJob[] = [];
    for (const job of paths.map(jobFor)) {
      const result = cache?.lookUp(job);
      if (result) take(result);
      else missed.push(job);
      // The bar is drawn between turns of the event loop.
      await setImmediate();
    }
    await runner.run(missed, (job, result) => {
      cache?.store(job, result);
      take(result);
    });
  };
  try {
    await run(units.filter((path) => !isHeaderPath(path)));
    const headers = units.filter(isHeaderPath);
    const alone = headers.filter((path) => !covered.has(path));
    progress?.advance(headers.length - alone.length);
    await run(alone);
  } finally {
    progress?.close();
    cache?.close();
    runner.close();
  }
  return { targetReason };
}

/** `addedHosts` are there only for the sake of their kernels. */
function planJobs(
  settings: Settings,
  discovery: Discovery,
  files: readonly string[],
  addedHosts: ReadonlySet<string>,
): { jobs: Map<string, UnitJob>; targetReason: string } {
  let inferred: TargetChoice | undefined;
  const reasons = new Set<string>();
  const jobs = new Map<string, UnitJob>();
  for (const path of files) {
    const { choice, flags, profile, levels } = settings.forFile(path);
    const { targets, reason } = choice ?? (inferred ??= infer(settings, discovery));
    const disabled = [...levels].filter(([, level]) => level === 'off').map(([id]) => id);
    if (addedHosts.has(path))
      disabled.push(...settings.rules.filter(({ tags }) => !tags.includes(TIES_HOST_TO_KERNEL)).map(({ id }) => id));
    reasons.add(reason);
    jobs.set(path, { path, flags, targets, profile, disabled });
  }
  return { jobs, targetReason: [...reasons].join('; ') || 'no files' };
}

/** The few files of a commit may say nothing of the project's targets, or speak for one port alone. */
function infer({ isHook, isExcluded, cwd }: Settings, discovery: Discovery): TargetChoice {
  return inferTargets(isHook ? discover(['.'], isExcluded, cwd) : discovery, cwd);
}

/** A finding in a header or a macro goes by the settings of the file that it is in. */
function atConfiguredLevel(finding: Finding, settings: Settings): Finding[] {
  const level = settings.config && settings.forFile(finding.span.path).levels.get(finding.ruleId);
  return level === 'off' ? [] : [level ? { ...finding, level } : finding];
}
