/**
 * Gives the parser one combined query for each grammar that is needed, with each distinct text once, and tells which
 * checks wait for each. Compiling is slow, so a built-in query is only checked for names that the grammar lacks.
 */
import { QueryError, type Grammar, type SyntaxParser } from '../syntax/parser.ts';
import type { Language } from '../targets/dialect.ts';
import type { Check } from './check.ts';
import { checksOf } from './checks-of.ts';
import { grammarOfLanguage, Lexicon, validatedGrammars, validateQueries, wantedGrammars } from './query-validation.ts';
import type { OptionValue, Profile, Rule } from './rule.ts';

export interface ActiveCheck {
  readonly rule: Rule;
  readonly check: Check;
  /** The position among the rule's checks. */
  readonly order: number;
  readonly options: Readonly<Record<string, OptionValue>>;
}

/** By the position of their query. */
export type ChecksByQuery = readonly (readonly ActiveCheck[])[];

/** By rule id, the options that differ from the rule's defaults. */
export type RuleOptions = Readonly<Record<string, Readonly<Record<string, OptionValue>>>>;

function isInProfile(check: Check, profile: Profile): boolean {
  return profile === 'strict' || check.profile === 'recommended';
}

export class QueryPlan {
  private readonly checks: readonly ActiveCheck[];
  private readonly prepared = new Map<Grammar, Promise<ChecksByQuery>>();
  private validation: Promise<void> | undefined;

  /** `widest` is the widest profile that will be asked for. */
  constructor(
    readonly parser: SyntaxParser,
    private readonly rules: readonly Rule[],
    widest: Profile,
    ruleOptions: RuleOptions = {},
  ) {
    this.checks = rules
      .flatMap((rule) =>
        checksOf(rule).map((check, order) => ({
          rule,
          check,
          order,
          options: { ...rule.options, ...ruleOptions[rule.id] },
        })),
      )
      .filter(({ check }) => isInProfile(check, widest));
  }

  /** Throws a `RuleError` if a query of the user's rules is not valid. */
  validate(): Promise<void> {
    return (this.validation ??= validateQueries(
      this.rules.filter(({ builtIn }) => !builtIn),
      this.parser,
    ));
  }

  /** Makes the parser ready for the language. */
  async checksFor(language: Language, profile: Profile, disabled: readonly string[]): Promise<ChecksByQuery> {
    await this.validate();
    const grammar = grammarOfLanguage(language);
    const preparing = this.prepared.get(grammar) ?? this.prepare(grammar);
    this.prepared.set(grammar, preparing);
    const applies = ({ rule, check }: ActiveCheck): boolean =>
      !disabled.includes(rule.id) && isInProfile(check, profile) && (check.languages?.includes(language) ?? true);
    return (await preparing).map((checks) => checks.filter(applies));
  }

  private async prepare(grammar: Grammar): Promise<ChecksByQuery> {
    const lexicon = await Lexicon.of(this.parser, grammar);
    const byText = new Map<string, ActiveCheck[]>();
    for (const active of this.checks) {
      const { check } = active;
      const text = check.query.texts[grammar];
      if (text === undefined || !(validatedGrammars(check) ?? wantedGrammars(check)).includes(grammar)) continue;
      if (check.languages || !lexicon.firstUnknown(text)) byText.set(text, [...(byText.get(text) ?? []), active]);
    }
    try {
      await this.parser.prepare(grammar, [...byText.keys()]);
      return [...byText.values()];
    } catch (error) {
      const suspects = error instanceof QueryError ? ([...byText.values()][error.query] ?? []) : [];
      if (suspects.every(({ check }) => validatedGrammars(check))) throw error;
      // This names the rule's fault, or else finds that the query is meant for the other grammar.
      await validateQueries(
        suspects.map(({ rule }) => rule),
        this.parser,
      );
      return this.prepare(grammar);
    }
  }
}
