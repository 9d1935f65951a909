/** A whole run of `check`: scan, fix, and set aside what is suppressed, in the baseline or older than a commit. */
import type { Level } from '../engine/match/finding.ts';
import { type Invocation, THRESHOLDS } from './arguments/commands.ts';
import { discover, type Discovery } from './discovery/discover.ts';
import { DISK } from './disk.ts';
import { EXIT, type ExitStatus, UsageError } from './errors.ts';
import { withFixOffer } from './fix/offer.ts';
import { type FormatContext, leavesScanUnfinished, type Report } from './formats/report.ts';
import { version } from './installation.ts';
import { wasCutShort } from './output.ts';
import { absolutePath, childOf, displayPath, statOf } from './paths.ts';
import { scanProject } from './scan-project.ts';
import { readSettings, type Settings } from './settings.ts';
import { applySuppressions } from './suppressions/index.ts';
import type { Colours } from './terminal.ts';

export const DEFAULT_BASELINE = 'castlint-baseline.json';

export interface Examination {
  readonly settings: Settings;
  readonly discovery: Discovery;
  readonly report: Report;
}

/** Gives the findings before any is set aside: those of the whole project, of one shard, or of merged shards. */
export type Scan = (settings: Settings, discovery: Discovery) => Promise<Report>;

/** Reads the settings and finds the files. */
export async function prepare(invocation: Invocation): Promise<Omit<Examination, 'report'>> {
  const settings = await readSettings(invocation);
  const discovery = discover(settings.paths, settings.isExcluded, settings.cwd);
  if (!invocation.has('hook')) refuseEmptyScan(discovery, settings.paths);
  return { settings, discovery };
}

/** The findings that no `castlint-ignore` comment suppresses. */
export async function scanAndSuppress(
  settings: Settings,
  discovery: Discovery,
  reportsUnused = false,
  scan: Scan = scanProject,
): Promise<Report> {
  const scanned = await scan(settings, discovery);
  const notices = [...scanned.notices, ...omissions(discovery, settings.cwd)];
  const isStrict = (path: string): boolean => settings.forFile(path).profile === 'strict';
  return applySuppressions(
    { ...scanned, notices, skipped: discovery.skipped, isStrict },
    { settings, files: discovery.files, fileSystem: DISK.fileSystem, reportsUnused },
  );
}

export async function examine(invocation: Invocation, scan?: Scan): Promise<Examination> {
  const { settings, discovery } = await prepare(invocation);
  const reportsUnused =
    invocation.has('report-unused-suppressions') || settings.config?.data.reportUnusedSuppressions === true;
  // Both are opened before the scan, so that a slip does not cost the wait.
  const location = baselineFile(invocation, settings);
  const baseline =
    location === undefined ? undefined : (await import('./baseline/index.ts')).openBaseline(location, settings);
  const reference = invocation.value('diff');
  const comparison =
    reference === undefined ? undefined : await (await import('./diff/index.ts')).openComparison(reference, settings);

  const scanOnce = async (): Promise<Report> => {
    const report = await scanAndSuppress(settings, discovery, reportsUnused, scan);
    const unknown = baseline?.hideKnown(report, discovery) ?? report;
    return (await comparison?.hideOlder(unknown, discovery)) ?? unknown;
  };
  const isUnsafe = invocation.has('unsafe-fixes');
  const fixes = isUnsafe || invocation.has('fix') ? await import('./fix/index.ts') : undefined;
  const report = fixes
    ? await fixes.fixAndRescan(scanOnce, { settings, discovery, isUnsafe })
    : withFixOffer(await scanOnce(), discovery.files);
  return { settings, discovery, report };
}

/** Where a project's baseline is, or would be. */
export function usualBaselineFile({ config, root }: Pick<Settings, 'config' | 'root'>): string {
  const configured = config?.data.baseline;
  return config && configured !== undefined
    ? absolutePath(config.folder, configured)
    : childOf(config?.folder ?? root, DEFAULT_BASELINE);
}

export function baselineFile(invocation: Invocation, settings: Settings): string | undefined {
  if (invocation.has('no-baseline')) return undefined;
  const given = invocation.value('baseline');
  if (given !== undefined) return absolutePath(settings.cwd, given);
  const usual = usualBaselineFile(settings);
  return settings.config?.data.baseline !== undefined || (invocation.has('hook') && statOf(usual)) ? usual : undefined;
}

/** Finding nothing to scan is a mistake, unless the user's own excludes are why. */
function refuseEmptyScan({ files, skipped, problems }: Discovery, paths: readonly string[]): void {
  if (files.length > 0 || skipped.excluded > 0 || problems.length > 0) return;
  const where = paths.length > 3 ? `the ${paths.length} paths given` : paths.map((path) => `'${path}'`).join(', ');
  const hint = skipped.ignored > 0 ? '; .gitignore hides some paths, which are scanned only when named' : '';
  throw new UsageError(`no C, C++, OpenCL or CUDA source files found in ${where}${hint}`);
}

function omissions({ files, foreignFiles, danglingLinks, skipped }: Discovery, cwd: string): string[] {
  const lines = [
    ...foreignFiles.map((file) => `${displayPath(cwd, file)}: skipped, not a C, C++, OpenCL or CUDA file`),
    ...danglingLinks.map((link) => `${displayPath(cwd, link)}: skipped, a link to a file that does not exist`),
  ];
  return files.length === 0 && skipped.excluded > 0 ? [...lines, 'No source files are left after --exclude'] : lines;
}

export function formatContext({ cwd, root }: Settings, colours: Colours): FormatContext {
  return { cwd, root, version: version(), fileSystem: DISK.fileSystem, colours };
}

export function exitStatus({ findings, problems }: Report, threshold: Level | 'never'): ExitStatus {
  if (problems.some(leavesScanUnfinished)) return EXIT.trouble;
  const failing: readonly string[] =
    threshold === 'never' ? [] : THRESHOLDS.slice(0, THRESHOLDS.indexOf(threshold) + 1);
  if (findings.some(({ level }) => failing.includes(level))) return EXIT.findings;
  return wasCutShort(process.stdout) ? EXIT.trouble : EXIT.clean;
}
