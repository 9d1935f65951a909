import { grammarOf, QueryError, type Grammar, type SyntaxParser } from '../syntax/parser.ts';
import type { Language } from '../targets/dialect.ts';
import type { Check, Query } from './check.ts';
import { checksOf } from './checks-of.ts';
import { grammarWordsOf, type GrammarWord } from './loading/query-text.ts';
import { LANGUAGES, RuleError, type Rule } from './rule.ts';
import { suggest } from './spelling.ts';

export const GRAMMAR_TITLES: Readonly<Record<Grammar, string>> = { c: 'C', cpp: 'C++' };
const WORD_TITLES: Readonly<Record<GrammarWord['kind'], string>> = {
  node: 'node name',
  field: 'field',
  token: 'token',
};

const validGrammars = new WeakMap<Check, readonly Grammar[]>();

export function grammarOfLanguage(language: Language): Grammar {
  return grammarOf({ language, version: 0 });
}

/** The grammars that a check asks to run on. */
export function wantedGrammars({ languages = LANGUAGES }: Check): Grammar[] {
  return [...new Set(languages.map(grammarOfLanguage))];
}

/** The grammars that a check runs on; undefined until `validateQueries` has seen it. */
export function validatedGrammars(check: Check): readonly Grammar[] | undefined {
  return validGrammars.get(check);
}

/** The names that a grammar knows. */
export class Lexicon {
  private constructor(private readonly names: Readonly<Record<GrammarWord['kind'], ReadonlySet<string>>>) {}

  /** Leaves the grammar prepared with no queries. */
  static async of(parser: SyntaxParser, grammar: Grammar): Promise<Lexicon> {
    await parser.prepare(grammar, []);
    const { types = [], isNamed = [], fields = [] } = parser.parse(grammar, '', false)?.symbols ?? {};
    return new Lexicon({
      // Supertypes such as `expression` are not marked as named.
      node: new Set(types),
      token: new Set(types.filter((_, id) => !isNamed[id])),
      field: new Set(fields.filter((field) => field !== undefined)),
    });
  }

  firstUnknown(query: string): GrammarWord | undefined {
    return grammarWordsOf(query).find(({ kind, name }) => !this.names[kind].has(name));
  }

  suggest({ kind, name }: GrammarWord): string {
    return suggest(name, this.names[kind]);
  }
}

/**
 * Compiles each query alone, which is slow, and throws a `RuleError` for the first that is not valid in all the
 * languages that it names or, if it names none, in any.
 */
export async function validateQueries(rules: readonly Rule[], parser: SyntaxParser): Promise<void> {
  const verdicts = new Map<string, Awaited<ReturnType<SyntaxParser['checkQuery']>>>();
  for (const check of rules.flatMap(checksOf)) {
    if (validGrammars.has(check)) continue;
    const valid: Grammar[] = [];
    const faults: { grammar: Grammar; error: QueryError }[] = [];
    for (const grammar of wantedGrammars(check)) {
      const text = check.query.texts[grammar];
      if (text === undefined) {
        if (!check.languages) continue;
        throw new RuleError(check.query, `a pattern in the query has no spelling for ${GRAMMAR_TITLES[grammar]}`);
      }
      const verdict = verdicts.get(grammar + text) ?? (await parser.checkQuery(grammar, text));
      verdicts.set(grammar + text, verdict);
      if (verdict instanceof QueryError) faults.push({ grammar, error: verdict });
      else valid.push(grammar);
    }
    // The grammar that got further is the one that the query was written for.
    const [fault] = faults.sort((a, b) => b.error.offset - a.error.offset);
    if (fault && (check.languages || valid.length === 0))
      throw await explain(check.query, fault.grammar, fault.error, parser);
    validGrammars.set(check, valid);
  }
}

/** `name` is the word of the query that the grammar lacks, if that is the cause. */
export async function describeQueryError(
  text: string,
  grammar: Grammar,
  error: QueryError,
  parser: SyntaxParser,
): Promise<{ cause: string; name?: string }> {
  const lexicon = await Lexicon.of(parser, grammar);
  const word = lexicon.firstUnknown(text);
  const where = `in the query for ${GRAMMAR_TITLES[grammar]}`;
  const advice = error.reason.startsWith('impossible') ? '; the node has no such field or child' : '';
  if (!word) return { cause: `${error.reason} ${where}${advice}` };
  return {
    cause: `unknown ${WORD_TITLES[word.kind]} \`${word.name}\` ${where}${lexicon.suggest(word)}`,
    name: word.name,
  };
}

async function explain(query: Query, grammar: Grammar, error: QueryError, parser: SyntaxParser): Promise<RuleError> {
  const { cause, name } = await describeQueryError(query.texts[grammar] ?? '', grammar, error, parser);
  const holdsName = (line: string): boolean => grammarWordsOf(line).some((word) => word.name === name);
  const line = query.line + Math.max(0, query.source.split('\n').findIndex(holdsName));
  return new RuleError({ file: query.file, line }, cause);
}
