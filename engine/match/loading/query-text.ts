/** What can be told from the text of a tree-sitter query without compiling it. */

const WORD = /"(?:[^"\\]|\\.)*"|;[^\n]*|%[A-Za-z_][\w-]*|[@#]?[\w][\w.!?-]*|\S/gs;

/** The strings, names and signs of a query, without its comments. */
function wordsOf(query: string): string[] {
  return (query.match(WORD) ?? []).filter((word) => !word.startsWith(';'));
}

/** The words of each top-level pattern. */
export function patternsOf(query: string): string[][] {
  const patterns: string[][] = [];
  let depth = 0;
  for (const word of wordsOf(query)) {
    if (depth === 0 && /^[(["_]/.test(word)) patterns.push([]);
    patterns.at(-1)?.push(word);
    if (word === '(' || word === '[') depth++;
    else if (word === ')' || word === ']') depth--;
  }
  return patterns;
}

export function capturesOf(query: string): string[] {
  return wordsOf(query).flatMap((word) => (word.startsWith('@') ? [word.slice(1)] : []));
}

/**
 * Fills in each `%name` and evens out comments and spaces, so that like queries have one text. It is undefined if a
 * pattern is.
 */
export function fillPatterns(query: string, textOf: (name: string) => string | undefined): string | undefined {
  const pieces = query.match(new RegExp(`\\s+|${WORD.source}`, 'gs')) ?? [];
  let text = '';
  let isComplete = true;
  for (const piece of pieces) {
    if (/^[\s;]/.test(piece)) {
      if (!text.endsWith(' ')) text += ' ';
    } else if (piece.startsWith('%') && piece.length > 1) {
      const pattern = textOf(piece.slice(1));
      isComplete &&= pattern !== undefined;
      text += pattern ?? '';
    } else {
      text += piece;
    }
  }
  return isComplete ? text.trim() : undefined;
}

export interface GrammarWord {
  readonly kind: 'node' | 'field' | 'token';
  readonly name: string;
}

/** The names that a grammar must have for the query to be valid. */
export function grammarWordsOf(query: string): GrammarWord[] {
  const words = wordsOf(query);
  const found: GrammarWord[] = [];
  let inPredicate = false;
  words.forEach((word, index) => {
    if (word.startsWith('#')) inPredicate = true;
    else if (word === ')') inPredicate = false;
    else if (inPredicate || ['_', 'ERROR', 'MISSING'].includes(word)) return;
    else if (word.startsWith('"')) found.push({ kind: 'token', name: word.slice(1, -1).replace(/\\(.)/g, '$1') });
    else if (/^\w/.test(word)) {
      found.push({ kind: words[index + 1] === ':' || words[index - 1] === '!' ? 'field' : 'node', name: word });
    }
  });
  return found;
}
