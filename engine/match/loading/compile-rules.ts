import { parseStandard, STANDARD_NAMES } from '../../preprocess/language.ts';
import type { Language } from '../../targets/dialect.ts';
import type { Vocabulary } from '../conditions/expression.ts';
import { LANGUAGES, RuleError, selectsRule, type Example, type Rule, type RuleFolder } from '../rule.ts';
import { suggest } from '../spelling.ts';
import { compileChecks } from './compile-checks.ts';
import { Library } from './library.ts';
import { RULE_SCHEMA, type ExampleData } from './schema.ts';
import { YamlFile, type Path } from './yaml-file.ts';

const PATTERNS_FILE = /(?:^|[\\/])patterns\.ya?ml$/;

/** The rules of all folders, sorted by id. */
export function compileRules(folders: readonly RuleFolder[], vocabulary: Vocabulary): Rule[] {
  const files = folders
    .toSorted((a, b) => Number(b.builtIn) - Number(a.builtIn))
    .flatMap(({ files, builtIn }) => files.map(({ path, text }) => ({ file: new YamlFile(path, text), builtIn })));
  const library = new Library(
    files.map(({ file }) => file).filter(({ path }) => PATTERNS_FILE.test(path)),
    vocabulary,
  );
  const rules = new Map<string, Rule>();
  for (const { file, builtIn } of files) {
    if (PATTERNS_FILE.test(file.path)) continue;
    const rule = compileRule(file, builtIn, library);
    const earlier = rules.get(rule.id);
    if (earlier) file.fail(['id'], `the rule \`${rule.id}\` is already defined in ${earlier.file}`);
    rules.set(rule.id, rule);
  }
  checkReplacedIds([...rules.values()]);
  return [...rules.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

function compileRule(file: YamlFile, builtIn: boolean, library: Library): Rule {
  const data = file.read(RULE_SCHEMA);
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

function checkReplacedIds(rules: readonly Rule[]): void {
  const ids = rules.map(({ id }) => id);
  for (const replacement of rules.flatMap(({ checks }) => checks).flatMap(({ replaces }) => replaces)) {
    const unknown = replacement.rules.find((selector) => !ids.some((id) => selectsRule(selector, id)));
    if (unknown === undefined) continue;
    const choices = [...ids, ...ids.map((id) => id.replace(/\/.*/, '/*'))];
    throw new RuleError(replacement, `unknown rule \`${unknown}\`${suggest(unknown, choices)}`);
  }
}
