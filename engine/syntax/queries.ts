/**
 * Compiles a list of queries into one. The parser sees no real names or literals, so the text predicates (`#eq?` and
 * its kin) are renamed to keep tree-sitter from applying them, and are applied to the user's text here.
 */
import { Query, type Language, type QueryPredicate } from 'web-tree-sitter';

export class QueryError extends Error {
  /** The position of the query in its list. */
  readonly query: number;
  /** Where in that query the fault lies. */
  readonly offset: number;
  readonly reason: string;

  constructor(query: number, offset: number, reason: string) {
    super(`bad query: ${reason}`);
    this.name = 'QueryError';
    this.query = query;
    this.offset = offset;
    this.reason = reason;
  }
}

/** Takes the texts of the nodes that a capture holds. */
export type TextTest = (textsOf: (capture: string) => readonly string[]) => boolean;

export interface Pattern {
  readonly query: number;
  readonly tests: readonly TextTest[];
  /** The captures on a wildcard or supertype. Only these may take the content of a dissolved node in its place. */
  readonly openCaptures: ReadonlySet<string>;
}

export interface CompiledQueries {
  readonly query: Query;
  readonly patterns: readonly Pattern[];
}

const STRING_COMMENT_OR_PREDICATE = /"(?:[^"\\]|\\.)*"|;.*|\(\s*#[a-z]/g;

function hidePredicates(source: string): string {
  return source.replace(STRING_COMMENT_OR_PREDICATE, (text) => (text.startsWith('(') ? text.toUpperCase() : text));
}

function openCapturesIn(pattern: string): Set<string> {
  const captures = new Set<string>();
  const heads: string[] = [];
  let isOpen = false;
  for (const [part] of pattern.matchAll(/"(?:[^"\\]|\\.)*"|;.*|\(\s*[\w#]*|[)[\]]|@[\w.-]+|\w+/g)) {
    if (part.startsWith('(') || part === '[') heads.push(part.slice(1).trim());
    if (part.startsWith('@')) {
      if (isOpen) captures.add(part.slice(1));
    } else
      isOpen = /^(?:_|_?declarator|expression|statement)$/.test(
        part === ')' || part === ']' ? (heads.pop() ?? '') : part,
      );
  }
  return captures;
}

function textTest({ operator, operands }: QueryPredicate): TextTest {
  const name = operator.toLowerCase();
  const [, any, not, test] = /^(any-(?!of))?(not-)?(eq|match|any-of)\?$/.exec(name) ?? [];
  const [subject, ...rest] = operands;
  const [other] = rest;
  if (!test) throw new Error(`unknown predicate \`#${name}\``);
  if (subject?.type !== 'capture' || !other || (test !== 'any-of' && rest.length > 1)) {
    throw new Error(`\`#${name}\` takes a capture and what to compare it with`);
  }
  if (test !== 'eq' && rest.some((step) => step.type === 'capture')) throw new Error(`\`#${name}\` takes strings`);
  const strings = rest.flatMap((step) => (step.type === 'string' ? [step.value] : []));
  const pattern = test === 'match' ? new RegExp(strings.join('')) : undefined;
  return (textsOf) => {
    const accepted = other.type === 'capture' ? textsOf(other.name) : strings;
    const holds = (text: string): boolean => (pattern ? pattern.test(text) : accepted.includes(text)) === !not;
    return any ? textsOf(subject.name).some(holds) : textsOf(subject.name).every(holds);
  };
}

/** Indexed by web-tree-sitter's `QueryErrorKind`. */
const FAULTS = ['', 'syntax error', 'unknown node name', 'unknown field', 'unknown capture', 'impossible pattern'];

function describe(error: unknown, query: number, source: string): QueryError {
  const { kind = 0, index = 0, message } = error as { kind?: number; index?: number; message: string };
  const offset = Math.min(index, source.length);
  const near = (kind === 1 || kind === 5 ? /^.{1,30}/ : /^[^\s()":[\]]+/).exec(source.slice(offset))?.[0];
  const place = near === undefined ? 'at the end' : `${kind === 1 || kind === 5 ? 'at ' : ''}\`${near}\``;
  return new QueryError(query, offset, FAULTS[kind] ? `${FAULTS[kind]} ${place}` : message);
}

/** Throws a `QueryError`. */
export function compileQueries(language: Language, sources: readonly string[]): CompiledQueries {
  const hidden = sources.map(hidePredicates);
  const combined = hidden.join('\n');
  let query: Query;
  try {
    query = new Query(language, combined);
  } catch (combinedError) {
    // An unclosed bracket shows up in a later query, so each is tried alone.
    for (const [index, source] of hidden.entries()) {
      try {
        new Query(language, source).delete();
      } catch (error) {
        throw describe(error, index, sources[index] ?? '');
      }
    }
    throw combinedError;
  }
  let total = 0;
  const ends = hidden.map((source) => (total += source.length + 1));
  const patterns = query.predicates.map((predicates, pattern): Pattern => {
    const start = query.startIndexForPattern(pattern);
    const index = ends.findIndex((end) => start < end);
    try {
      const openCaptures = openCapturesIn(combined.slice(start, query.endIndexForPattern(pattern)));
      return { query: index, tests: predicates.map(textTest), openCaptures };
    } catch (error) {
      query.delete();
      throw new QueryError(index, start - (ends[index - 1] ?? 0), (error as Error).message);
    }
  });
  return { query, patterns };
}
