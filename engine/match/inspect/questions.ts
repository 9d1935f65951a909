/** A query and expressions that a rule's author tries out, compiled as those of a rule file are. */
import type { Analysis } from '../../semantics/analysis.ts';
import { type Grammar, QueryError, type SyntaxParser } from '../../syntax/parser.ts';
import type { Captures } from '../../syntax/tree.ts';
import { compileExpression } from '../conditions/compile.ts';
import { ConditionError, type Expression } from '../conditions/expression.ts';
import type { Value } from '../facts/fact.ts';
import { GLOBALS, KINDS } from '../facts/index.ts';
import { readLibrary } from '../loading/compile-rules.ts';
import type { Library } from '../loading/library.ts';
import { capturesOf } from '../loading/query-text.ts';
import { describeQueryError, GRAMMAR_TITLES } from '../query-validation.ts';
import type { RuleFolder } from '../rule.ts';
import { type Answer, describeValue, factsOf } from './values.ts';

export interface Questions {
  /** Without one, the expressions are asked of each chosen node, as `finding`. */
  readonly query: string | undefined;
  readonly expressions: readonly string[];
  /** Whether to list every fact of each expression's value, or with no expressions, of each node. */
  readonly listsFacts: boolean;
  /** The files of shared patterns and definitions. */
  readonly shared: RuleFolder['files'];
}

/** A fault in the query or, with `expression`, in that. */
export class QuestionError extends Error {
  constructor(
    cause: string,
    readonly expression?: string,
  ) {
    super(cause);
  }
}

export type Ask = (captures: Captures, analysis: Analysis) => Answer[];

export function libraryOf({ shared }: Questions): Library {
  return readLibrary(shared, { kinds: KINDS, globals: GLOBALS });
}

function compiling<Result>(compile: () => Result, expression?: string): Result {
  try {
    return compile();
  } catch (error) {
    throw error instanceof ConditionError ? new QuestionError(error.message, expression) : error;
  }
}

/** The query with its patterns filled in, once tree-sitter has accepted it. */
export async function queryFor(
  query: string,
  grammar: Grammar,
  library: Library,
  parser: SyntaxParser,
): Promise<string> {
  const text = compiling(() => library.expand(query, grammar));
  if (text === undefined) throw new QuestionError(`a pattern has no spelling for ${GRAMMAR_TITLES[grammar]}`);
  const verdict = await parser.checkQuery(grammar, text);
  if (verdict instanceof QueryError)
    throw new QuestionError((await describeQueryError(text, grammar, verdict, parser)).cause);
  if (capturesOf(text).length === 0) throw new QuestionError('it captures nothing; add `@finding` after a node');
  return text;
}

export function compileQuestions(
  { expressions, listsFacts }: Pick<Questions, 'expressions' | 'listsFacts'>,
  captureNames: readonly string[],
  { vocabulary, definitions }: Library,
): Ask {
  const variables = new Map<string, Expression>(
    captureNames.map((name) => [name, { type: 'node', evaluate: (frame): Value => frame.captures.get(name) ?? null }]),
  );
  let slots = 0;
  const scope = { vocabulary, definitions, variables, options: {}, newSlot: (): number => slots++ };
  const compiled = expressions.map((source) => ({
    source: source.trim(),
    ...compiling(() => compileExpression(source, scope), source),
  }));
  return (captures, analysis) =>
    compiled.flatMap(({ source, type, evaluate }): Answer[] => {
      const value = evaluate({ analysis, captures, options: {}, slots: [] });
      const facts = listsFacts ? factsOf(value, type, analysis, `${source}.`) : [];
      return [{ question: source, value: describeValue(value, type, analysis) }, ...facts];
    });
}
