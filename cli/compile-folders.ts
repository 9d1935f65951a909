/** Reads and validates rule files. This loads most of the engine, so it is imported only when there are some to read. */
import { loadRules, validateQueries } from '../engine/match/load-rules.ts';
import type { Rule, RuleFolder } from '../engine/match/rule.ts';
import { SyntaxParser } from '../engine/syntax/parser.ts';
import { DISK } from './disk.ts';

export async function compileFolders(folders: readonly RuleFolder[], others: readonly Rule[]): Promise<Rule[]> {
  const rules = loadRules(folders, others);
  // Compiling each query alone is slow, so the built-in ones are left to `castlint test`.
  const ownRules = rules.filter(({ builtIn }) => !builtIn);
  if (ownRules.length > 0) await validateQueries(ownRules, new SyntaxParser(DISK.loadGrammar));
  return rules;
}
