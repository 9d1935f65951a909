/** Reads rule folders from the disk, and picks from them the rules that a run asks for. */
import { globSync } from 'tinyglobby';
import { loadRules, validateQueries } from '../engine/match/load-rules.ts';
import { type Rule, type RuleFolder, selectsRule } from '../engine/match/rule.ts';
import { decodeSource, UnreadableSource } from '../engine/source/decode.ts';
import { SyntaxParser } from '../engine/syntax/parser.ts';
import { DISK } from './disk.ts';
import { causeOf, UsageError } from './errors.ts';
import { BUILTIN_RULES } from './installation.ts';
import { childOf, displayPath, existingFolder } from './paths.ts';
import { unknownWord } from './spelling.ts';

/** The built-in rules and those in the user's folders, sorted by id. */
export async function loadCatalogue(givenFolders: readonly string[], cwd: string): Promise<Rule[]> {
  const own = givenFolders.map((given) => existingFolder(cwd, given, 'rule folder'));
  const folders = [...new Set([BUILTIN_RULES, ...own])].map((folder) => readRuleFolder(folder, cwd));
  const rules = loadRules(folders);
  // Compiling each query alone is slow, so the built-in ones are left to `castlint test`.
  const ownRules = rules.filter(({ builtIn }) => !builtIn);
  if (ownRules.length > 0) await validateQueries(ownRules, new SyntaxParser(DISK.loadGrammar));
  return rules;
}

function readRuleFolder(folder: string, cwd: string): RuleFolder {
  const names = globSync('**/*.{yaml,yml}', { cwd: folder, caseSensitiveMatch: false }).sort();
  if (names.length === 0) throw new UsageError(`rule folder '${displayPath(cwd, folder)}' holds no .yaml file`);
  const files = names.map((name) => {
    const location = childOf(folder, name);
    return { path: displayPath(cwd, location), text: readText(location, cwd) };
  });
  return { files, builtIn: folder === BUILTIN_RULES };
}

/** A rule, configuration or database file, in whatever encoding it was saved. */
export function readText(location: string, cwd: string): string {
  const path = displayPath(cwd, location);
  try {
    return decodeSource(path, DISK.fileSystem.read(location)).text;
  } catch (error) {
    throw new UsageError(`cannot read '${path}': ${error instanceof UnreadableSource ? error.reason : causeOf(error)}`);
  }
}

function familyOf(rule: Rule): string {
  return rule.id.slice(0, rule.id.indexOf('/'));
}

/** The rules that an id names, or a family as `cast`, `cast/` or `cast/*`. */
export function rulesNamed(word: string, rules: readonly Rule[]): Rule[] {
  const selector = word.includes('/') ? word.replace(/\/$/, '/*') : `${word}/*`;
  const named = rules.filter(({ id }) => selectsRule(selector, id));
  if (named.length > 0) return named;
  throw unknownWord('rule', word, [...rules.map(({ id }) => id), ...new Set(rules.map(familyOf))], 'castlint rules');
}

export function selectRules(rules: readonly Rule[], only: readonly string[], disabled: readonly string[]): Rule[] {
  const named = (words: readonly string[]): Set<Rule> => new Set(words.flatMap((word) => rulesNamed(word, rules)));
  const [wanted, unwanted] = [named(only), named(disabled)];
  const selected = rules.filter((rule) => (only.length === 0 || wanted.has(rule)) && !unwanted.has(rule));
  if (selected.length === 0) throw new UsageError('--disable leaves no rule to run');
  return selected;
}
