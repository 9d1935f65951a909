import { GLOBALS, KINDS } from './facts/index.ts';
import { compileForStorage, compileRules } from './loading/compile-rules.ts';
import type { CompiledRule, Rule, RuleFolder } from './rule.ts';
import type { StoredRules } from './stored-rules.ts';

export { validateQueries } from './query-validation.ts';
export { RuleError } from './rule.ts';

const VOCABULARY = { kinds: KINDS, globals: GLOBALS };

/**
 * The rules of all folders, sorted by id, to go with `others` that are loaded already. Throws `RuleError`. Queries are
 * checked apart, by `validateQueries`.
 */
export function loadRules(folders: readonly RuleFolder[], others: readonly Rule[] = []): CompiledRule[] {
  return compileRules(folders, VOCABULARY, others);
}

/** The built-in rules, for `restoreRules`. Throws `RuleError`. */
export function storeRules(files: RuleFolder['files']): StoredRules {
  return compileForStorage(files, VOCABULARY);
}
