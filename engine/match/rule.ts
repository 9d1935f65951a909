import type { Language } from '../targets/dialect.ts';
import type { Check, Query } from './check.ts';
import type { OptionValue } from './conditions/expression.ts';
import type { Level } from './finding.ts';
import type { ChecksData, ExpressionData } from './loading/schema.ts';

export type { OptionValue };

export const PROFILES = ['recommended', 'strict'] as const;
export type Profile = (typeof PROFILES)[number];

export const LANGUAGES: readonly Language[] = ['c', 'c++', 'opencl', 'cuda'];

/** A place in a rule file. */
export interface Origin {
  readonly file: string;
  readonly line: number;
}

export interface Example extends Origin {
  readonly code: string;
  readonly language: Language;
  /** Empty for the default targets. */
  readonly targets: readonly string[];
  readonly std: string | undefined;
  readonly profile: Profile;
}

/** Checks that have been validated, as plain data. */
export interface StoredChecks {
  readonly data: ChecksData;
  /** One for each check. */
  readonly queries: readonly Omit<Query, 'file'>[];
  /** The shared definitions, by signature. */
  readonly definitions: Readonly<Record<string, ExpressionData>>;
}

/** A loaded rule. It may hold closures, so each thread loads its own. */
export interface Rule {
  /** `family/name`. */
  readonly id: string;
  readonly level: Level;
  readonly summary: string;
  readonly tags: readonly string[];
  /** Markdown. */
  readonly help: string;
  readonly examples: { readonly bad: readonly Example[]; readonly good: readonly Example[] };
  readonly file: string;
  readonly builtIn: boolean;
  /** The languages that some check may run on. */
  readonly languages: readonly Language[];
  /** The first profile in which it reports anything. */
  readonly profile: Profile;
  readonly hasStrictChecks: boolean;
  readonly hasFix: boolean;
  /** The defaults. */
  readonly options: Readonly<Record<string, OptionValue>>;
  /** `checksOf` gives them compiled. */
  readonly checks: readonly Check[] | StoredChecks;
}

export interface CompiledRule extends Rule {
  readonly checks: readonly Check[];
}

/** A folder's rule files and its `patterns.yaml`. */
export interface RuleFolder {
  readonly files: readonly { readonly path: string; readonly text: string }[];
  readonly builtIn: boolean;
}

/** A fault in a rule file. The message is one line that starts with `file:line: `. */
export class RuleError extends Error {
  constructor(origin: Origin, cause: string) {
    super(`${origin.file}:${origin.line}: ${cause}`.replace(/\s*[\r\n]\s*/g, ' '));
    this.name = 'RuleError';
  }
}

/** Whether an id, or a `family/*`, names a rule. */
export function selectsRule(selector: string, ruleId: string): boolean {
  return selector.endsWith('/*') ? ruleId.startsWith(selector.slice(0, -1)) : selector === ruleId;
}

export function byId(a: Rule, b: Rule): number {
  return a.id < b.id ? -1 : 1;
}

export function isPatternsFile(path: string): boolean {
  return /(?:^|[\\/])patterns\.ya?ml$/.test(path);
}
