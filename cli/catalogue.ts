/** Reads rule folders from the disk, and picks from them the rules that a run asks for. */
import { createHash } from 'node:crypto';
import { byId, isPatternsFile, type Rule, type RuleFolder, selectsRule } from '../engine/match/rule.ts';
import { restoreRules } from '../engine/match/stored-rules.ts';
import { decodeSource, UnreadableSource } from '../engine/source/decode.ts';
import { folderReader } from './discovery/folders.ts';
import { DISK } from './disk.ts';
import { causeOf, UsageError } from './errors.ts';
import { BUILTIN_RULES } from './installation.ts';
import { childOf, displayPath, existingFolder, realPath, statOf } from './paths.ts';
import { PREPARED } from './prepared.ts';
import { unknownWord } from './spelling.ts';

interface RuleFile {
  /** Within its rule folder. */
  readonly name: string;
  /** As the user would type it. */
  readonly path: string;
  readonly text: string;
}

/** The built-in rules and those in the user's folders, sorted by id. */
export async function loadCatalogue(
  givenFolders: readonly string[],
  cwd: string,
  prepared = PREPARED,
): Promise<Rule[]> {
  const own = new Set(givenFolders.map((given) => existingFolder(cwd, given, 'rule folder')));
  own.delete(BUILTIN_RULES);
  const builtIn = readRuleFiles(BUILTIN_RULES, cwd);
  const locate = (name: string): string => displayPath(cwd, childOf(BUILTIN_RULES, name));
  const stored = prepared?.rulesDigest === digestOf(builtIn) ? restoreRules(prepared.rules, locate) : undefined;
  if (stored && own.size === 0) return stored;

  const folders: RuleFolder[] = [
    { files: stored ? builtIn.filter(({ name }) => isPatternsFile(name)) : builtIn, builtIn: true },
    ...[...own].map((folder) => ({ files: readRuleFiles(folder, cwd), builtIn: false })),
  ];
  const { compileFolders } = await import('./compile-folders.ts');
  return [...(stored ?? []), ...(await compileFolders(folders, stored ?? []))].sort(byId);
}

export function readRuleFiles(folder: string, cwd: string): RuleFile[] {
  const names = yamlFilesIn(folder, []).sort();
  if (names.length === 0) throw new UsageError(`rule folder '${displayPath(cwd, folder)}' holds no .yaml file`);
  return names.map((name) => {
    const location = childOf(folder, name);
    return { name, path: displayPath(cwd, location), text: readText(location, cwd) };
  });
}

/** At any depth, through links but not round their loops, and leaving out hidden names. */
function yamlFilesIn(folder: string, above: readonly string[]): string[] {
  const real = realPath(folder);
  if (above.includes(real)) return [];
  const { files, folders, links } = folderReader()(folder);
  const isVisible = (name: string): boolean => !name.startsWith('.');
  const linkedFolders = links.filter((name) => statOf(childOf(folder, name))?.isDirectory());
  const linkedFiles = links.filter((name) => statOf(childOf(folder, name))?.isFile());
  return [
    ...[...files, ...linkedFiles].filter((name) => isVisible(name) && /\.ya?ml$/i.test(name)),
    ...[...folders, ...linkedFolders]
      .filter(isVisible)
      .flatMap((name) => yamlFilesIn(childOf(folder, name), [...above, real]).map((inner) => `${name}/${inner}`)),
  ];
}

export function digestOf(files: readonly RuleFile[]): string {
  const hash = createHash('sha256');
  for (const { name, text } of files) hash.update(`${name}\0${text}\0`);
  return hash.digest('hex');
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
  const choices = [...rules.map(({ id }) => id), ...new Set(rules.map(familyOf))];
  const { message } = unknownWord('rule', word, choices, 'castlint rules');
  throw new UsageError(message.endsWith('?') ? message : `${message}, or add a folder of your own with --rules`);
}

export function selectRules(rules: readonly Rule[], only: readonly string[], disabled: readonly string[]): Rule[] {
  const named = (words: readonly string[]): Set<Rule> => new Set(words.flatMap((word) => rulesNamed(word, rules)));
  const [wanted, unwanted] = [named(only), named(disabled)];
  const selected = rules.filter((rule) => (only.length === 0 || wanted.has(rule)) && !unwanted.has(rule));
  if (selected.length === 0) throw new UsageError('--disable leaves no rule to run');
  return selected;
}
