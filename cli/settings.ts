/**
 * What to scan and how, with every name checked. For each file the compile database comes first, then
 * `castlint.yaml`, then its overrides, then the command line; a later one adds to lists and replaces single values.
 */
import type { Level } from '../engine/match/finding.ts';
import type { RuleOptions } from '../engine/match/query-plan.ts';
import { type Profile, PROFILES, type Rule } from '../engine/match/rule.ts';
import { type CompileFlags, NO_FLAGS } from '../engine/preprocess/unit.ts';
import { TARGETS } from '../engine/targets/index.ts';
import type { Target } from '../engine/targets/target.ts';
import { type Invocation, THRESHOLDS } from './arguments/commands.ts';
import { checkedStandards } from './arguments/compiler-flags.ts';
import { type CachePlace, cachePlace } from './cache/place.ts';
import { loadCatalogue, rulesNamed, selectRules } from './catalogue.ts';
import { type CompileDatabase, loadCompileDatabase } from './compile-database/index.ts';
import type { Config, Section } from './config/config.ts';
import { loadConfig } from './config/find.ts';
import { compileExcludes, type Excludes } from './discovery/excludes.ts';
import { repositoryRoot } from './discovery/project.ts';
import { UsageError } from './errors.ts';
import { absolutePath } from './paths.ts';
import { oneOf } from './spelling.ts';
import { type TargetChoice, targetsNamed } from './targets/choose.ts';
import { jobCount } from './workers/limits.ts';

export interface FileSettings {
  /** Undefined where they are to be inferred from the project. */
  readonly choice: TargetChoice | undefined;
  readonly flags: CompileFlags;
  readonly profile: Profile;
  /** The levels that differ from the rules' own, by rule id. */
  readonly levels: ReadonlyMap<string, Level | 'off'>;
}

export interface Settings {
  readonly cwd: string;
  /** The repository's root, else the working directory. Paths in reports are relative to it. */
  readonly root: string;
  readonly paths: readonly string[];
  /** Whether `paths` are just the files of a commit, to be judged as a scan of the working directory would. */
  readonly isHook: boolean;
  readonly config: Config | undefined;
  readonly isExcluded: Excludes;
  /** Every rule that is known, whether it runs or not. */
  readonly catalogue: readonly Rule[];
  /** Those that run on some file. */
  readonly rules: readonly Rule[];
  readonly ruleOptions: RuleOptions;
  /** The folders of the user's own rules. */
  readonly ruleFolders: readonly string[];
  readonly failOn: Level | 'never';
  /** The most files to check at once. */
  readonly jobs: number;
  readonly cache: CachePlace | undefined;
  /** Things that the user should hear of, such as an unusable compile database. */
  readonly notices: readonly string[];
  forFile(path: string): FileSettings;
}

/** The rules of the installation, the configuration and `--rules`. */
export function catalogueFor(invocation: Invocation, config: Config | undefined): Promise<Rule[]> {
  return loadCatalogue([...(config?.ruleFolders ?? []), ...invocation.values('rules')], invocation.cwd);
}

export async function readSettings(invocation: Invocation): Promise<Settings> {
  const { cwd, operands } = invocation;
  const paths = operands.length > 0 ? operands : ['.'];
  const root = repositoryRoot(cwd) ?? cwd;
  const isHook = invocation.has('hook');
  const config = await loadConfig(invocation, isHook ? [] : paths);
  const targets = targetsNamed(invocation.values('target'), [...TARGETS, ...(config?.customTargets ?? [])]);
  const flags = { ...invocation.compileFlags, standards: checkedStandards(invocation.values('std')) };
  const catalogue = await catalogueFor(invocation, config);
  const sections = config?.sections(catalogue) ?? [];
  const named = new Set(invocation.values('rule').flatMap((word) => rulesNamed(word, catalogue).map(({ id }) => id)));
  const rules = selectRules(catalogue, invocation.values('rule'), invocation.values('disable')).filter(
    ({ id }) => named.has(id) || !isOffEverywhere(id, sections),
  );
  if (rules.length === 0) throw new UsageError(`${config?.name ?? 'the configuration'} turns every rule off`);
  const profile = invocation.has('profile') ? oneOf('profile', invocation.value('profile'), PROFILES) : undefined;
  const isStrictSomewhere = profile ? profile === 'strict' : sections.some((section) => section.profile === 'strict');
  if (!isStrictSomewhere && rules.every((rule) => rule.profile === 'strict')) {
    throw new UsageError('the selected rules report only with --profile strict');
  }
  const database = await compileDatabaseFor(invocation, config, root);
  const given = { targets, flags, profile, named };
  const excluders = [compileExcludes(invocation.values('exclude'), cwd), ...configExcludes(config)];
  const failOn = invocation.has('fail-on')
    ? invocation.value('fail-on')
    : (config?.data.failOn ?? invocation.value('fail-on'));
  return {
    cwd,
    root,
    paths,
    isHook,
    config,
    isExcluded: (location, base) => excluders.some((isExcluded) => isExcluded(location, base)),
    catalogue,
    rules,
    ruleOptions: config?.ruleOptions(catalogue) ?? {},
    ruleFolders: [...(config?.ruleFolders ?? []), ...invocation.values('rules')].map((each) => absolutePath(cwd, each)),
    failOn: oneOf('level', failOn ?? 'warning', THRESHOLDS),
    cache: cachePlace(invocation),
    jobs: jobCount(invocation.value('jobs')),
    notices: database?.notices ?? [],
    forFile: (path) =>
      settingsOfFile(
        path,
        sections.filter((each) => each.appliesTo(path)),
        given,
        database,
        config,
      ),
  };
}

function isOffEverywhere(id: string, [top, ...overrides]: readonly Section[]): boolean {
  return top?.levels.get(id) === 'off' && overrides.every(({ levels }) => (levels.get(id) ?? 'off') === 'off');
}

/** The configuration's patterns count from its own folder, wherever the scan starts. */
function configExcludes(config: Config | undefined): Excludes[] {
  if (!config?.data.exclude) return [];
  const isExcluded = compileExcludes(config.data.exclude, config.folder);
  return [(location): boolean => isExcluded(location, config.folder)];
}

async function compileDatabaseFor(
  invocation: Invocation,
  config: Config | undefined,
  root: string,
): Promise<CompileDatabase | undefined> {
  const configured = config?.data.compileCommands;
  const flag = invocation.value('compile-commands');
  if (flag === undefined && configured === false) return undefined;
  const given =
    flag ?? (config && typeof configured === 'string' ? absolutePath(config.folder, configured) : undefined);
  return loadCompileDatabase({
    given,
    cwd: invocation.cwd,
    root,
    paths: invocation.has('hook') ? [] : invocation.operands,
  });
}

interface CommandLine {
  readonly targets: readonly Target[];
  readonly flags: CompileFlags;
  readonly profile: Profile | undefined;
  /** The rules that `--rule` names, which run even where the configuration turns them off. */
  readonly named: ReadonlySet<string>;
}

/** Later macros and standards win, and so do the later one's header folders, by being searched first. */
function joinFlags(earlier: CompileFlags, later: CompileFlags): CompileFlags {
  return {
    language: earlier.language,
    standards: [...earlier.standards, ...later.standards],
    includePaths: [...later.includePaths, ...earlier.includePaths],
    systemIncludePaths: [...later.systemIncludePaths, ...earlier.systemIncludePaths],
    macros: [...earlier.macros, ...later.macros],
    forcedIncludes: [...new Set([...earlier.forcedIncludes, ...later.forcedIncludes])],
    strictAliasing: earlier.strictAliasing,
  };
}

function settingsOfFile(
  path: string,
  sections: readonly Section[],
  given: CommandLine,
  database: CompileDatabase | undefined,
  config: Config | undefined,
): FileSettings {
  const built = database?.entryFor(path);
  const flags = [...sections.map((each) => each.flags), given.flags].reduce(joinFlags, built?.flags ?? NO_FLAGS);
  const strictAliasing =
    sections.findLast((each) => each.strictAliasing !== undefined)?.strictAliasing ?? flags.strictAliasing;
  const levels = new Map(
    sections.flatMap((each) => [...each.levels]).filter(([id, level]) => level !== 'off' || !given.named.has(id)),
  );
  const choices: [readonly Target[] | undefined, string][] = [
    [given.targets, '--target'],
    [sections.findLast((each) => each.targets)?.targets, config?.name ?? ''],
    [built?.targets, database?.name ?? ''],
  ];
  const [targets, source] = choices.find(([some]) => some?.length) ?? [];
  return {
    choice: targets && { targets, reason: `from ${source}` },
    flags: { ...flags, strictAliasing: strictAliasing && given.flags.strictAliasing },
    profile: given.profile ?? sections.findLast((each) => each.profile)?.profile ?? 'recommended',
    levels,
  };
}
