/** Reads one file on each of its targets, and checks the declarations that lie in checked files. */
import { dialectFor } from '../preprocess/language.ts';
import { Preprocessor, type PreprocessSetting } from '../preprocess/preprocessor.ts';
import type { CompileFlags, PreprocessedUnit } from '../preprocess/unit.ts';
import { Analysis } from '../semantics/analysis.ts';
import { UnreadableSource } from '../source/decode.ts';
import type { FileSystem } from '../source/file-system.ts';
import type { SourceFile } from '../source/source-file.ts';
import { SourceStore } from '../source/source-store.ts';
import { grammarOf, SyntaxParser, type Grammar } from '../syntax/parser.ts';
import { openUnit } from '../syntax/translation-unit.ts';
import type { TranslationUnit } from '../syntax/tree.ts';
import type { Dialect } from '../targets/dialect.ts';
import type { Target } from '../targets/target.ts';
import { describeError } from './outcome.ts';
import { breaksParser, DeclarationChecker, type CheckerFor } from './declaration-checker.ts';
import { FileLanguages } from './file-language.ts';
import { inputsOf, type FileResult } from './file-result.ts';
import { rankOf, targetsFor } from './file-targets.ts';
import type { Problem } from './finding.ts';
import { Questions } from './headers/questions.ts';
import { recordMissing, type Recordings } from './headers/record.ts';
import { completed, HeaderReplay, leftOf, type Lookup } from './headers/replay.ts';
import { hasRoomBeside, tokensIn } from './joint/group-size.ts';
import { checkShares, type Outcomes } from './joint/joint-check.ts';
import { jointTarget } from './joint/joint-target.ts';
import type { Share } from './joint/sharing.ts';
import { withKernels } from './kernels/programs.ts';
import { KernelProject, withBuildOptions, type KernelScope } from './kernels/project.ts';
import { KernelReader } from './kernels/reader.ts';
import { QueryPlan, type ChecksByQuery, type RuleOptions } from './query-plan.ts';
import type { Profile, Rule } from './rule.ts';
import { joinReadings, Reading } from './unit-result.ts';

export type { FileResult };
export { mergeResults, ResultMerger } from './merge.ts';

export interface Environment {
  readonly fileSystem: FileSystem;
  /** The folder of the built-in headers. */
  readonly builtinHeaders: string;
  readonly loadGrammar: (grammar: Grammar) => Promise<Uint8Array>;
}

/** What one file is judged with, where that is less than the scan as a whole selects. */
export interface FileChoice {
  readonly targets: readonly Target[];
  readonly profile: Profile;
  /** Rule ids. */
  readonly disabled: readonly string[];
}

export interface ScannerOptions extends Environment {
  readonly rules: readonly Rule[];
  readonly ruleOptions?: RuleOptions;
  readonly profile: Profile;
  /** As selected. */
  readonly targets: readonly Target[];
  flagsFor(path: string): CompileFlags;
  choiceFor?(path: string): FileChoice;
  /** The checked files, by their real paths. */
  readonly files: readonly string[];
  readonly projectFiles: Iterable<string>;
  /** Where OpenCL hosts and kernels are sought, if not among all of `projectFiles`. */
  readonly kernelScope?: KernelScope;
  /** Whether to count sites for each rule too. */
  readonly measureRules?: boolean;
  /** A file whose tokens times its targets are more is refused, for a caller that has a safer place for it. */
  readonly mostTokens?: number | undefined;
}

/** One file, and all that is the same on its targets. */
interface Task {
  readonly file: SourceFile;
  readonly dialect: Dialect;
  readonly flags: CompileFlags;
  readonly checks: ChecksByQuery;
  readonly choice: FileChoice;
  readonly kernels: KernelReader;
}

interface Opened extends Share {
  readonly preprocessed: PreprocessedUnit;
  readonly replay: HeaderReplay;
  readonly lookup: Lookup;
}

/** Past this many names, what is known of headers starts again from nothing, so that memory stays flat. */
const MAX_QUESTIONS = 400_000;

export class Scanner {
  private readonly checked: ReadonlySet<string>;
  private readonly sources: SourceStore;
  private readonly preprocessor: Preprocessor;
  private readonly languages: FileLanguages;
  private readonly kernelProject: KernelProject;
  /** What the declarations of checked headers gave, by target and then by the settings that bear on it. */
  private readonly replays = new Map<Target, Map<string, HeaderReplay>>();
  private questions = new Questions();

  /** Scanners with the same rules can share a `plan`, and with it the compiled queries. */
  constructor(
    private readonly options: ScannerOptions,
    private readonly plan = new QueryPlan(
      new SyntaxParser(options.loadGrammar),
      options.rules,
      options.profile,
      options.ruleOptions,
    ),
  ) {
    const { fileSystem, builtinHeaders, projectFiles } = options;
    this.checked = new Set(options.files);
    this.sources = new SourceStore(fileSystem);
    this.preprocessor = new Preprocessor({ fileSystem, sources: this.sources, builtinHeaders, projectFiles });
    this.languages = new FileLanguages(this.sources, projectFiles);
    const scope = options.kernelScope ?? { files: options.files, searched: projectFiles, isSample: false };
    this.kernelProject = new KernelProject(fileSystem, scope);
  }

  /** Throws only for a faulty rule, an unusable parser or `mostTokens`. Other trouble is among the file's problems. */
  async scanFile(path: string): Promise<FileResult> {
    let file: SourceFile;
    try {
      file = this.sources.get(path);
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      const problems = [fileProblem(path, 'unreadable', error.reason)];
      return { path, targets: [], reports: [], files: [], problems, inputs: inputsOf(path) };
    }
    const given = this.options.flagsFor(path);
    const language = given.language ?? this.languages.of(file);
    const choice = this.options.choiceFor?.(path) ?? { ...this.options, disabled: [] };
    const checks = await this.plan.checksFor(language, choice.profile, choice.disabled);
    const isKernel = language === 'opencl';
    const flags = isKernel ? withBuildOptions(given, this.kernelProject.buildersOf(path)) : given;
    const kernels = new KernelReader({
      ...this.options,
      project: this.kernelProject,
      parser: this.plan.parser,
      host: file,
      flags,
      device: targetsFor('opencl', choice.targets)[0] as Target,
    });
    const dialect = dialectFor(language, flags.standards);
    kernels.canParse = grammarOf(dialect) === 'c';
    const task = { file, dialect, flags, checks, choice, kernels };
    let { readings, failures } = this.read(task, targetsFor(language, choice.targets));
    // Few C++ files need the C grammar, so it is loaded only for one that turns out to ask for a kernel.
    if (kernels.wasAsked && !kernels.canParse) {
      await this.plan.checksFor('opencl', choice.profile, choice.disabled);
      kernels.canParse = true;
      ({ readings, failures } = this.read(task, targetsFor(language, choice.targets)));
    }
    const targets = readings.map(({ target: name }) => ({ name, rank: rankOf({ name }, this.options.targets) }));
    const { reports, files, problems } = joinReadings(readings, language, (other) => this.checked.has(other));
    const all = [...readings, kernels].map((each) => each.inputs);
    const inputs = {
      ...inputsOf(path, all),
      ...((isKernel || kernels.inputs.usesKernelProject) && { usesKernelProject: true }),
    };
    return { path, targets, reports, files, problems: [...problems, ...failures], inputs };
  }

  /** A target on which the file cannot be read gives a failure, and does not stop the others. */
  private read(task: Task, targets: readonly Target[]): { readings: Reading[]; failures: Problem[] } {
    if (this.questions.size > MAX_QUESTIONS) {
      this.questions = new Questions();
      this.replays.clear();
    }
    const failures: Problem[] = [];
    const attempt = <Result>(work: () => Result): Result[] => {
      try {
        return [work()];
      } catch (error) {
        if (breaksParser(error)) throw error;
        failures.push(fileProblem(task.file.path, 'internal', describeError(error)));
        return [];
      }
    };
    const { mostTokens = Infinity } = this.options;
    const readings: Reading[] = [];
    const group: Opened[] = [];
    for (const [at, target] of targets.entries()) {
      group.push(...attempt(() => this.open(task, target)));
      const held = group.map(({ preprocessed }) => preprocessed);
      if (at === 0 && tokensIn(held) * targets.length > mostTokens) throw new Error('the file has too many tokens');
      if (at + 1 < targets.length && hasRoomBeside(held)) continue;
      readings.push(...attempt(() => this.check(task, group.splice(0))).flat());
    }
    return { readings, failures };
  }

  /** Reads the file on one target, and finds the earlier checks of its headers that hold for it. */
  private open(task: Task, target: Target): Opened {
    const { file, dialect, flags, choice } = task;
    const setting = { target, dialect, flags };
    const preprocessed = this.preprocessor.run(file.path, setting);
    const unit = openUnit(preprocessed, { dialect, parser: this.plan.parser, isChecked: this.isChecked });
    const replay = this.replayFor(setting, choice);
    return { target, preprocessed, unit, replay, lookup: replay.lookUp(unit, file, this.isChecked) };
  }

  private check(task: Task, opened: readonly Opened[]): Reading[] {
    const checkerFor: CheckerFor = (unit, targets) => this.checkerFor(task, unit, targets);
    const unrecorded = opened.map((share) => ({ ...share, missing: share.lookup.missing }));
    const fresh = recordMissing(unrecorded, this.questions, checkerFor);
    const shares = opened.map((share, at) => {
      const replayed = share.replay.replay(share.unit, share.lookup, fresh[at] as Recordings);
      return { ...share, replayed, left: leftOf(replayed) };
    });
    const outcomes = checkShares(shares, checkerFor);
    return shares.map(({ target, preprocessed, replayed }, at) => {
      const batches = replayed.map((each) => completed(each, outcomes[at] as Outcomes));
      return new Reading(target.name, preprocessed, batches);
    });
  }

  private checkerFor(
    { flags, checks, kernels }: Task,
    unit: TranslationUnit,
    targets: readonly Target[],
  ): DeclarationChecker {
    const systemFolders = [this.options.builtinHeaders, ...flags.systemIncludePaths].map((folder) =>
      folder.replace(/\/?$/, '/'),
    );
    return new DeclarationChecker(() => ({
      analysis: withKernels(new Analysis(unit, jointTarget(targets), flags), kernels),
      checks,
      targetNames: targets.map(({ name }) => name),
      measureRules: this.options.measureRules ?? false,
      isUsersFile: (path) => this.checked.has(path) || !systemFolders.some((folder) => path.startsWith(folder)),
    }));
  }

  private readonly isChecked = ({ path }: SourceFile): boolean => this.checked.has(path);

  private replayFor({ target, dialect, flags }: PreprocessSetting, { profile, disabled }: FileChoice): HeaderReplay {
    const bySetting = this.replays.get(target) ?? new Map<string, HeaderReplay>();
    const key = JSON.stringify([dialect, flags.strictAliasing, flags.systemIncludePaths, profile, disabled]);
    const replay = bySetting.get(key) ?? new HeaderReplay(this.questions);
    this.replays.set(target, bySetting.set(key, replay));
    return replay;
  }
}

function fileProblem(path: string, kind: Problem['kind'], detail: string): Problem {
  return { kind, detail, span: { path, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 } };
}
