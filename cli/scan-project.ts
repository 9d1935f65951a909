/** From settings to a report of every finding, before suppressions and baselines have had their say. */
import type { Finding } from '../engine/match/finding.ts';
import { scan } from '../engine/match/scan.ts';
import type { FileChoice } from '../engine/match/scanner.ts';
import type { FileSystem } from '../engine/source/file-system.ts';
import { discover, type Discovery } from './discovery/discover.ts';
import { DISK } from './disk.ts';
import type { Report } from './formats/report.ts';
import type { FileSettings, Settings } from './settings.ts';
import { inferTargets, type TargetChoice } from './targets/choose.ts';

export interface Sources {
  readonly files: readonly string[];
  readonly projectFiles: readonly string[];
  readonly fileSystem: FileSystem;
  /** The files to start from, if not all. */
  readonly units?: readonly string[] | undefined;
}

/** `sources` stands in for the files on disk, as for an earlier commit. Targets are still inferred from `discovery`. */
export async function scanProject(settings: Settings, discovery: Discovery, sources?: Sources): Promise<Report> {
  const { rules, ruleOptions } = settings;
  const { files, projectFiles } = sources ?? discovery;
  let inferred: TargetChoice | undefined;
  type Choice = FileChoice & TargetChoice & Pick<FileSettings, 'flags'>;
  const choices = new Map(
    files.map((path): [string, Choice] => {
      const { choice, flags, profile, levels } = settings.forFile(path);
      const disabled = [...levels].filter(([, level]) => level === 'off').map(([id]) => id);
      return [path, { ...(choice ?? (inferred ??= infer(settings, discovery))), flags, profile, disabled }];
    }),
  );
  const all = [...choices.values()];
  const result = await scan({
    ...DISK,
    fileSystem: sources?.fileSystem ?? DISK.fileSystem,
    rules,
    ruleOptions,
    profile: all.some(({ profile }) => profile === 'strict') ? 'strict' : 'recommended',
    targets: [...new Set(all.flatMap(({ targets }) => targets))],
    flagsFor: (path) => (choices.get(path) as Choice).flags,
    choiceFor: (path) => choices.get(path) as Choice,
    files,
    projectFiles,
    units: sources?.units,
  });
  return {
    ...result,
    findings: result.findings.flatMap((finding) => atConfiguredLevel(finding, settings)),
    problems: [...discovery.problems, ...result.problems],
    rules,
    targetReason: [...new Set(all.map(({ reason }) => reason))].join('; ') || 'no files',
    notices: settings.notices,
    hidden: [],
  };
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
