/** A checked `castlint.yaml`. Its paths are relative to its own folder, and each fault is told with its line. */
import path from 'node:path';
import type { Path } from '../../engine/match/loading/data-file.ts';
import type { RuleOptions } from '../../engine/match/query-plan.ts';
import type { Profile, Rule } from '../../engine/match/rule.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import { TARGETS } from '../../engine/targets/index.ts';
import type { Target } from '../../engine/targets/target.ts';
import { checkedStandards, toCompileFlags, type CompilerFlag } from '../arguments/compiler-flags.ts';
import { readText, rulesNamed } from '../catalogue.ts';
import { patternSet } from '../discovery/gitignore.ts';
import { UsageError } from '../errors.ts';
import { displayPath, existingFolder, pathWithin } from '../paths.ts';
import { PREPARED } from '../prepared.ts';
import { unknownWord } from '../spelling.ts';
import { targetsNamed } from '../targets/choose.ts';
import { extendTarget } from './custom-targets.ts';
import { type ConfigFile, readConfigFile } from './read.ts';
import type { ConfigData, Layer, RuleLevel } from './schema.ts';

/** What the top level or one override says. */
export interface Section {
  appliesTo(file: string): boolean;
  readonly targets: readonly Target[] | undefined;
  readonly flags: CompileFlags;
  readonly strictAliasing: boolean | undefined;
  readonly profile: Profile | undefined;
  readonly levels: ReadonlyMap<string, RuleLevel>;
}

export async function openConfig(location: string, cwd: string): Promise<Config> {
  const name = displayPath(cwd, location);
  const file = await readConfigFile(name, readText(location, cwd), PREPARED?.quickConfigSchema);
  return new Config(path.dirname(location), name, file);
}

export class Config {
  readonly data: ConfigData;
  readonly customTargets: readonly Target[];

  constructor(
    readonly folder: string,
    /** As the user would type it. */
    readonly name: string,
    private readonly file: ConfigFile,
  ) {
    this.data = file.data;
    this.customTargets = Object.entries(this.data.customTargets ?? {}).map(([name, changes]) =>
      this.at(['customTargets', name], () => extendTarget(name, changes)),
    );
  }

  /** Gives a usage error the line of a path in the file. */
  at<Result>(place: Path, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (error instanceof UsageError) this.file.fail(place, error.message);
      throw error;
    }
  }

  get ruleFolders(): string[] {
    return (this.data.ruleFolders ?? []).map((given, index) =>
      this.at(['ruleFolders', index], () => existingFolder(this.folder, given, 'rule folder')),
    );
  }

  /** The top level first. */
  sections(catalogue: readonly Rule[]): Section[] {
    const overrides = (this.data.overrides ?? []).map((override, index) => {
      const patterns = patternSet(override.paths.map((entry) => entry.replace(/^\.\//, '/')));
      const appliesTo = (file: string): boolean => {
        const relative = pathWithin(this.folder, file);
        return relative !== undefined && relative !== '' && patterns.ignores(relative);
      };
      return this.section(override, ['overrides', index], appliesTo, catalogue);
    });
    return [this.section(this.data, [], () => true, catalogue), ...overrides];
  }

  ruleOptions(catalogue: readonly Rule[]): RuleOptions {
    const entries = Object.entries(this.data.rules ?? {}).flatMap(([id, setting]) => {
      const options = typeof setting === 'string' ? undefined : setting.options;
      for (const [name, value] of Object.entries(options ?? {})) {
        this.at(['rules', id, 'options', name], () =>
          checkOption(
            catalogue.find((rule) => rule.id === id),
            name,
            value,
          ),
        );
      }
      return options ? [[id, options] as const] : [];
    });
    return Object.fromEntries(entries);
  }

  private section(
    layer: Layer & Pick<ConfigData, 'rules'>,
    place: Path,
    appliesTo: (file: string) => boolean,
    catalogue: readonly Rule[],
  ): Section {
    const known = [...TARGETS, ...this.customTargets];
    const targets = layer.targets?.flatMap((name, index) =>
      this.at([...place, 'targets', index], () => targetsNamed([name], known)),
    );
    const levels = new Map<string, RuleLevel>();
    // A rule's own entry wins over its family's, in whatever order they stand.
    const settings = Object.entries(layer.rules ?? {}).sort(([a], [b]) => Number(isRuleId(a)) - Number(isRuleId(b)));
    for (const [name, setting] of settings) {
      const level = typeof setting === 'string' ? setting : setting.level;
      for (const { id } of this.at([...place, 'rules', name], () => rulesNamed(name, catalogue))) {
        if (level !== undefined) levels.set(id, level);
      }
    }
    const { strictAliasing, profile } = layer;
    const flags = this.flagsOf(layer, place);
    return {
      appliesTo,
      targets: targets?.length ? [...new Set(targets)] : undefined,
      flags,
      strictAliasing,
      profile,
      levels,
    };
  }

  private flagsOf(layer: Layer, place: Path): CompileFlags {
    const flags: CompilerFlag[] = [];
    for (const [field, name] of FLAG_FIELDS) {
      for (const [index, value] of (layer[field] ?? []).entries()) {
        flags.push({ name, value });
        const needed = name === '-include' ? flags : [{ name, value }];
        this.at([...place, field, index], () => toCompileFlags(needed, this.folder));
      }
    }
    const standards = this.at([...place, 'std'], () => checkedStandards(layer.std ?? []));
    return { ...toCompileFlags(flags, this.folder), standards };
  }
}

const FLAG_FIELDS = [
  ['includePaths', '-I'],
  ['systemIncludePaths', '-isystem'],
  ['defines', '-D'],
  ['undefines', '-U'],
  ['forcedIncludes', '-include'],
] as const;

function isRuleId(name: string): boolean {
  return /\/[^*]/.test(name);
}

function checkOption(rule: Rule | undefined, name: string, value: unknown): void {
  if (!rule) throw new UsageError('options need the id of one rule');
  const names = Object.keys(rule.options);
  if (names.length === 0) throw new UsageError(`${rule.id} has no options`);
  if (!names.includes(name)) throw unknownWord('option', name, names);
  const kindOf = (each: unknown): string =>
    ({ boolean: 'true or false', string: 'text' })[typeof each as string] ?? 'a whole number';
  if (kindOf(value) !== kindOf(rule.options[name]))
    throw new UsageError(`option '${name}' must be ${kindOf(rule.options[name])}`);
}
