import type { Level, ScanResult } from '../../engine/match/finding.ts';
import { type Profile, PROFILES, type Rule } from '../../engine/match/rule.ts';
import { scan } from '../../engine/match/scan.ts';
import { languageOfPath, parseStandard, STANDARD_NAMES } from '../../engine/preprocess/language.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import type { Target } from '../../engine/targets/target.ts';
import { FORMAT_NAMES, type Invocation, THRESHOLDS } from '../arguments/commands.ts';
import { loadCatalogue, selectRules } from '../catalogue.ts';
import { discover, type Discovery } from '../discovery/discover.ts';
import { repositoryRoot } from '../discovery/project.ts';
import { DISK } from '../disk.ts';
import { EXIT, type ExitStatus, UsageError } from '../errors.ts';
import { FORMATS } from '../formats/index.ts';
import { leavesScanUnfinished, type Report } from '../formats/report.ts';
import { formatSummary } from '../formats/summary.ts';
import { version } from '../installation.ts';
import { writeAtomically, writeStream } from '../output.ts';
import { absolutePath, displayPath, statOf } from '../paths.ts';
import { oneOf, unknownWord } from '../spelling.ts';
import { chooseTargets, targetsNamed } from '../targets/choose.ts';
import { coloursFor, harmless } from '../terminal.ts';

/** What to scan and how, with every name checked. */
interface Settings {
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly excludes: readonly string[];
  /** Empty if they are to be inferred. */
  readonly targets: readonly Target[];
  readonly flags: CompileFlags;
  readonly rules: readonly Rule[];
  readonly profile: Profile;
}

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const { cwd } = invocation;
  const destination = outputFile(invocation);
  const settings = await readSettings(invocation);
  const discovery = discover(settings.paths, settings.excludes, cwd);
  refuseEmptyScan(discovery, settings.paths);
  const report = await scanProject(settings, discovery);

  const formatName = oneOf('format', invocation.value('format'), FORMAT_NAMES);
  const colours = coloursFor(destination === undefined ? process.stdout : undefined);
  const context = { cwd, root: repositoryRoot(cwd) ?? cwd, version: version(), fileSystem: DISK.fileSystem, colours };
  // The text format is slow to load for the common run that has nothing to show.
  const isBlank = formatName === 'text' && report.findings.length === 0;
  const text = isBlank ? '' : (await FORMATS[formatName]())(report, context);
  if (destination === undefined) await writeStream(process.stdout, text);
  else writeAtomically(destination, text);

  const summary = formatSummary(report, {
    cwd,
    colours: coloursFor(process.stderr),
    verbose: invocation.has('verbose'),
  });
  await writeStream(process.stderr, omissions(discovery, cwd) + summary);
  return exitStatus(report, oneOf('level', invocation.value('fail-on'), THRESHOLDS));
}

async function readSettings(invocation: Invocation): Promise<Settings> {
  const { cwd, operands } = invocation;
  const targets = targetsNamed(invocation.values('target'));
  const standards = invocation.values('std');
  const unknown = standards.find((name) => !parseStandard(name));
  if (unknown !== undefined) throw unknownWord('standard', unknown, STANDARD_NAMES);
  const catalogue = await loadCatalogue(invocation.values('rules'), cwd);
  const rules = selectRules(catalogue, invocation.values('rule'), invocation.values('disable'));
  const profile = oneOf('profile', invocation.value('profile'), PROFILES);
  if (profile !== 'strict' && rules.every((rule) => rule.profile === 'strict')) {
    throw new UsageError('the selected rules report only with --profile strict');
  }
  return {
    cwd,
    paths: operands.length > 0 ? operands : ['.'],
    excludes: invocation.values('exclude'),
    targets,
    flags: { ...invocation.compileFlags, standards },
    rules,
    profile,
  };
}

/** Checked before the scan, so that a slip costs neither the wait nor a source file. */
function outputFile(invocation: Invocation): string | undefined {
  const given = invocation.value('output');
  if (given === undefined) return undefined;
  const location = absolutePath(invocation.cwd, given);
  const existing = statOf(location);
  if (existing?.isDirectory()) throw new UsageError(`--output '${given}' is a folder; name a file`);
  if (existing && languageOfPath(location)) throw new UsageError(`--output '${given}' would overwrite a source file`);
  return location;
}

/** Finding nothing to scan is a mistake, unless the user's own `--exclude` is why, as under a commit hook. */
function refuseEmptyScan({ files, skipped, problems }: Discovery, paths: readonly string[]): void {
  if (files.length > 0 || skipped.excluded > 0 || problems.length > 0) return;
  const where = paths.length > 3 ? `the ${paths.length} paths given` : paths.map((path) => `'${path}'`).join(', ');
  const hint = skipped.ignored > 0 ? '; .gitignore hides some paths, which are scanned only when named' : '';
  throw new UsageError(`no C, C++, OpenCL or CUDA source files found in ${where}${hint}`);
}

async function scanProject(settings: Settings, discovery: Discovery): Promise<Report> {
  const { rules, profile, flags } = settings;
  const { targets, reason } = chooseTargets(settings.targets, discovery, settings.cwd);
  const result = await scan({
    ...DISK,
    rules,
    profile,
    targets,
    flagsFor: () => flags,
    files: discovery.files,
    projectFiles: discovery.projectFiles,
  });
  return { ...result, problems: [...discovery.problems, ...result.problems], rules, targetReason: reason };
}

function omissions({ files, foreignFiles, skipped }: Discovery, cwd: string): string {
  const lines = foreignFiles.map((file) => `${displayPath(cwd, file)}: skipped, not a C, C++, OpenCL or CUDA file`);
  if (files.length === 0 && skipped.excluded > 0) lines.push('No source files are left after --exclude');
  return lines.map((line) => `${harmless(line)}\n`).join('');
}

function exitStatus({ findings, problems }: ScanResult, threshold: Level | 'never'): ExitStatus {
  if (problems.some(leavesScanUnfinished)) return EXIT.trouble;
  const failing: readonly string[] =
    threshold === 'never' ? [] : THRESHOLDS.slice(0, THRESHOLDS.indexOf(threshold) + 1);
  return findings.some(({ level }) => failing.includes(level)) ? EXIT.findings : EXIT.clean;
}
