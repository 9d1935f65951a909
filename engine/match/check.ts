import type { Grammar } from '../syntax/parser.ts';
import type { Language } from '../targets/dialect.ts';
import type { Evaluate, Frame } from './conditions/expression.ts';
import type { Level } from './finding.ts';
import type { Origin, Profile } from './rule.ts';

export type GrammarName = Grammar;

export interface Query extends Origin {
  /** With shared patterns filled in. A grammar is missing where a pattern has no spelling for it. */
  readonly texts: Readonly<Partial<Record<GrammarName, string>>>;
  /** As written, to find the line of a faulty name. */
  readonly source: string;
  readonly captures: readonly string[];
}

export type Template = (frame: Frame) => string;

export interface Loop {
  readonly list: Evaluate;
  readonly slot: number;
  /** The slots of the `let` values that depend on this loop's variable. */
  readonly dependents: readonly number[];
}

export interface FixRecipe {
  readonly when: Evaluate;
  readonly replace: Evaluate;
  /** Text, and the nodes whose source text goes in between. A part is undefined where it is unknown or absent. */
  readonly parts: readonly Evaluate[];
  readonly safe: Evaluate;
  readonly description: Template | undefined;
  /** As it follows `#include`: `<stdint.h>`. */
  readonly include: string | undefined;
}

export interface Replacement extends Origin {
  /** Ids and `family/*`. */
  readonly rules: readonly string[];
  /** Each gives a node or a list of nodes. */
  readonly at: Evaluate;
  readonly inside: Evaluate | undefined;
}

/** One query with its conditions and its report, compiled. */
export interface Check {
  readonly query: Query;
  /** Undefined for every language in whose grammar the query is valid. */
  readonly languages: readonly Language[] | undefined;
  readonly profile: Profile;
  /** Undefined for the rule's level. */
  readonly level: Level | undefined;
  readonly unevaluated: boolean;
  readonly loops: readonly Loop[];
  /** All of `where` and `unless`. */
  readonly holds: Evaluate;
  /** Text. Where it is given, a finding stands only if it is not the same on all targets. */
  readonly differs: Evaluate | undefined;
  readonly at: Evaluate;
  readonly atUse: boolean;
  /** Undefined for a check that only replaces. */
  readonly message: Template | undefined;
  readonly advice: Template | undefined;
  readonly related: readonly { readonly at: Evaluate; readonly message: Template }[];
  readonly flow: Evaluate | undefined;
  readonly layouts: Evaluate | undefined;
  readonly fixes: readonly FixRecipe[];
  readonly replaces: readonly Replacement[];
}
