/** Validated rules as plain data, which can be used with no YAML reader, no schema and none of the engine. */
import type { Rule, StoredChecks } from './rule.ts';

/** It survives JSON. Paths are as they were given when the rules were stored. */
export interface StoredRules {
  readonly definitions: StoredChecks['definitions'];
  readonly rules: readonly (Omit<Rule, 'checks'> & Omit<StoredChecks, 'definitions'>)[];
}

/** `locate` gives the path to show for each stored one. */
export function restoreRules({ definitions, rules }: StoredRules, locate: (path: string) => string): Rule[] {
  return rules.map(({ data, queries, ...rule }) => {
    const file = locate(rule.file);
    const { bad, good } = rule.examples;
    const examples = { bad: bad.map((each) => ({ ...each, file })), good: good.map((each) => ({ ...each, file })) };
    return { ...rule, file, examples, checks: { data, queries, definitions } };
  });
}
