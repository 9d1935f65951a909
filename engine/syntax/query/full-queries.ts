/**
 * Compiles a list of queries into one of tree-sitter's own. That takes hundreds of milliseconds, so it serves only to
 * validate queries and to run those beyond the plain subset. Predicates are renamed to keep tree-sitter from applying them.
 */
import { Query, type Language, type QueryMatch } from 'web-tree-sitter';
import type { Place } from '../flat-tree.ts';
import type { FlatMatch } from './matcher.ts';
import { textTest, type Pattern } from './predicates.ts';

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

interface FullPattern extends Pattern {
  /** The captures on a wildcard or supertype. Only these may take the content of a dissolved node in its place. */
  readonly openCaptures: ReadonlySet<string>;
}

export interface CompiledQueries {
  readonly query: Query;
  readonly patterns: readonly FullPattern[];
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
  const patterns = query.predicates.map((predicates, pattern): FullPattern => {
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

/** Leaves out the matches that capture a guide, and those that a dissolved node repeats. */
export function placeMatches(
  found: readonly QueryMatch[],
  patterns: readonly FullPattern[],
  places: ReadonlyMap<number, Place | undefined>,
): FlatMatch[] {
  const matches = new Map<string, FlatMatch>();
  for (const { patternIndex, captures } of found) {
    const pattern = patterns[patternIndex];
    const names = captures.map(({ name }) => name);
    const nodes = captures.map(({ name, node }) => {
      const place = places.get(node.id);
      return place && (!place.isHeir || pattern?.openCaptures.has(name)) ? place.node : -1;
    });
    if (!pattern || nodes.includes(-1)) continue;
    const reach = nodes.reduce((a, b) => Math.max(a, b), 0);
    matches.set(`${patternIndex} ${names.join()} ${nodes.join()}`, { pattern, names, nodes, reach });
  }
  return [...matches.values()];
}
