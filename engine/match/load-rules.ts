import { GLOBALS, KINDS } from './facts/index.ts';
import { compileRules } from './loading/compile-rules.ts';
import type { Rule, RuleFolder } from './rule.ts';

export { validateQueries } from './query-validation.ts';
export { RuleError } from './rule.ts';

/** The rules of all folders, sorted by id. Throws `RuleError`. Queries are checked apart, by `validateQueries`. */
export function loadRules(folders: readonly RuleFolder[]): Rule[] {
  return compileRules(folders, { kinds: KINDS, globals: GLOBALS });
}
