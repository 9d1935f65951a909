import { parseStandard, STANDARD_NAMES } from '../../preprocess/language.ts';
import type { Language } from '../../targets/dialect.ts';
import type { Check } from '../check.ts';
import type { Vocabulary } from '../conditions/expression.ts';
import { byId, isPatternsFile, LANGUAGES, RuleError, selectsRule } from '../rule.ts';
import type { CompiledRule, Example, Rule, RuleFolder } from '../rule.ts';
import { suggest } from '../spelling.ts';
import type { StoredRules } from '../stored-rules.ts';
import { compileChecks } from './compile-checks.ts';
import type { Path } from './data-file.ts';
import { Library } from './library.ts';
import { PATTERNS_SCHEMA, RULE_SCHEMA, type ExampleData, type PatternsData, type RuleData } from './schema.ts';
import { YamlFile } from './yaml-file.ts';

interface ReadRules {
  readonly patterns: readonly PatternsData[];
  /** Sorted by id. */
  readonly rules: readonly { readonly rule: CompiledRule; readonly data: RuleData }[];
}

/** The rules of all folders, sorted by id. They may replace the findings of `others`, and may not take their ids. */
export function compileRules(
  folders: readonly RuleFolder[],
  vocabulary: Vocabulary,
  others: readonly Rule[] = [],
): CompiledRule[] {
  return readRules(folders, vocabulary, others).rules.map(({ rule }) => rule);
}

/** Validates the built-in rules as `compileRules` does, and keeps what is needed to compile them again. */
export function compileForStorage(files: RuleFolder['files'], vocabulary: Vocabulary): StoredRules {
  const { patterns, rules } = readRules([{ files, builtIn: true }], vocabulary, []);
  return {
    definitions: Object.fromEntries(patterns.flatMap(({ definitions = {} }) => Object.entries(definitions))),
    rules: rules.map(({ rule: { checks, ...description }, data: { id, summary, tags, help, examples, ...data } }) => ({
      ...description,
      data,
      queries: checks.map(({ query: { file, ...query } }) => query),
    })),
  };
}

/** The patterns and definitions of some `patterns.yaml` files, with no rules. */
export function readLibrary(files: RuleFolder['files'], vocabulary: Vocabulary): Library {
  const opened = files.map(({ path, text }) => new YamlFile(path, text));
  return new Library(
    opened.map((file) => ({ file, data: file.read(PATTERNS_SCHEMA) })),
    vocabulary,
  );
}

function readRules(folders: readonly RuleFolder[], vocabulary: Vocabulary, others: readonly Rule[]): ReadRules {
  const files = folders
    .toSorted((a, b) => Number(b.builtIn) - Number(a.builtIn))
    .flatMap(({ files, builtIn }) => files.map(({ path, text }) => ({ file: new YamlFile(path, text), builtIn })));
  const shared = files
    .filter(({ file }) => isPatternsFile(file.path))
    .map(({ file }) => ({ file, data: file.read(PATTERNS_SCHEMA) }));
  const library = new Library(shared, vocabulary);
  library.validate();
  const homes = new Map(others.map(({ id, file }) => [id, file]));
  const rules = files
    .filter(({ file }) => !isPatternsFile(file.path))
    .map(({ file, builtIn }) => {
      const data = file.read(RULE_SCHEMA);
      const rule = compileRule(file, data, builtIn, library);
      const earlier = homes.get(rule.id);
      if (earlier !== undefined) file.fail(['id'], `the rule \`${rule.id}\` is already defined in ${earlier}`);
      homes.set(rule.id, rule.file);
      return { rule, data };
    });
  checkReplacedIds(
    rules.flatMap(({ rule }) => rule.checks),
    [...homes.keys()],
  );
  return { patterns: shared.map(({ data }) => data), rules: rules.sort((a, b) => byId(a.rule, b.rule)) };
}

function compileRule(file: YamlFile, data: RuleData, builtIn: boolean, library: Library): CompiledRule {
  const checks = compileChecks(file, data, library);
  const languages = [...new Set(checks.flatMap((check) => check.languages ?? LANGUAGES))];
  const language = languages.includes('c') ? 'c' : (languages[0] as Language);
  const reporting = checks.filter(({ message }) => message !== undefined);
  const profile =
    reporting.some((check) => check.profile === 'recommended') || reporting.length === 0 ? 'recommended' : 'strict';
  const examples = (kind: 'bad' | 'good'): Example[] =>
    (data.examples?.[kind] ?? []).map((example, index) =>
      readExample(file, ['examples', kind, index], example, { language, profile }),
    );
  return {
    id: data.id,
    level: data.level,
    summary: data.summary.trim(),
    tags: data.tags ?? [],
    help: data.help ?? '',
    examples: { bad: examples('bad'), good: examples('good') },
    file: file.path,
    builtIn,
    languages,
    profile,
    hasStrictChecks: checks.some((check) => check.profile === 'strict'),
    hasFix: checks.some(({ fixes }) => fixes.length > 0),
    options: data.options ?? {},
    checks,
  };
}

function readExample(
  file: YamlFile,
  path: Path,
  data: ExampleData,
  defaults: Pick<Example, 'language' | 'profile'>,
): Example {
  const example = typeof data === 'string' ? { code: data } : data;
  const { code, language = defaults.language, targets = [], std, profile = defaults.profile } = example;
  if (std !== undefined && !parseStandard(std)) {
    file.fail([...path, 'std'], `unknown standard \`${std}\`${suggest(std, STANDARD_NAMES)}`);
  }
  return { ...file.origin(path), code, language, targets, std, profile };
}

function checkReplacedIds(checks: readonly Check[], ids: readonly string[]): void {
  for (const replacement of checks.flatMap(({ replaces }) => replaces)) {
    const unknown = replacement.rules.find((selector) => !ids.some((id) => selectsRule(selector, id)));
    if (unknown === undefined) continue;
    const choices = [...ids, ...ids.map((id) => id.replace(/\/.*/, '/*'))];
    throw new RuleError(replacement, `unknown rule \`${unknown}\`${suggest(unknown, choices)}`);
  }
}
