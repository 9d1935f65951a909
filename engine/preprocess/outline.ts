/**
 * One quick pass splits a file into directives and the text between them, minding only comments and literals. The
 * branches of each conditional are linked, so skipping one is a jump, and a position in the list is all the state
 * that reading a file needs. An item is tokenised when it is first reached, so skipped text never is.
 */
import type { SourceFile, Span } from '../source/source-file.ts';
import type { Lexer } from './lexer.ts';
import { LogicalText } from './logical-text.ts';
import { parseDefine, type Macro } from './macro.ts';
import type { Name, PpToken } from './pp-token.ts';
import * as scan from './scan.ts';
import type { LineRange } from './unit.ts';

/** The keyword of an item that is no directive. */
export const TEXT = '<text>';
/** The keyword of an empty item where a declaration seems to end, and so a segment may. */
export const BREAK = '<break>';

export interface Item {
  /** A directive's name; empty for a lone `#` or a line marker. */
  readonly keyword: string;
  readonly start: number;
  /** Just past the keyword. */
  readonly operands: number;
  readonly end: number;
  /** For a conditional, the index of its next branch or `#endif`; -1 where it has no `#if`. */
  next: number;
  tokens: readonly PpToken[] | undefined;
  macro: Macro | undefined;
}

const OPENS_CONDITIONAL = new Set(['if', 'ifdef', 'ifndef']);
const CONTINUES_CONDITIONAL = new Set(['elif', 'elifdef', 'elifndef', 'else', 'endif']);
const PRAGMA_ASM = /[ \t]+asm[ \t]*(?:$|\/)/imy;
const END_ASM = /#[ \t]*(?:pragma[ \t]+)?endasm\b/gi;
/** `}`, `};` or `);` alone on a line, and then an empty line. */
const DECLARATION_END = /(?:\};?|\);)\r?\n\r?\n/y;
/** Shorter segments are shared more often, but each costs every unit that replays it a little. */
const CHARACTERS_BETWEEN_BREAKS = 2000;
const GUARD_CONDITION = /^!defined(?: (\w+)|\((\w+)\))$/;

export class Outline {
  readonly source: LogicalText;
  readonly lexer: Lexer;
  readonly inProject: boolean;
  readonly items: readonly Item[];
  /** Conditionals that lack their `#if` or `#endif`. */
  readonly unbalanced: readonly Item[];
  /** The macro whose being defined leaves the whole file out. */
  readonly guard: Name | undefined;
  /** An estimate of the memory held, in tokens. */
  weight: number;

  constructor(file: SourceFile, lexer: Lexer, inProject: boolean) {
    this.source = new LogicalText(file);
    this.lexer = lexer;
    this.inProject = inProject;
    this.items = splitIntoItems(this.source.text);
    this.unbalanced = linkConditionals(this.items);
    this.weight = 3 * this.items.length + Math.ceil(file.text.length / 40);
    this.guard = this.#findGuard();
  }

  /** A directive's operands, or all of a stretch of text. */
  tokensOf(item: Item): readonly PpToken[] {
    if (item.tokens === undefined) {
      item.tokens = this.lexer.tokenize(this.source, item.operands, item.end, item.keyword === TEXT);
      this.weight += item.tokens.length;
    }
    return item.tokens;
  }

  /** The macro that a `#define` makes, unless it lacks a name. */
  macroOf(item: Item): Macro | undefined {
    return (item.macro ??= parseDefine(this.source, item.operands, item.end, this.lexer, this.inProject));
  }

  /** The operands as they are written. */
  textOf(item: Item): string {
    return this.source.text.slice(scan.blankEnd(this.source.text, item.operands), item.end).trimEnd();
  }

  spanOf(item: Item): Span {
    return this.source.file.span(this.source.physical(item.start), this.source.physical(item.end - 1) + 1);
  }

  /** The lines strictly between two directives; with no second one, to the end of the file. */
  linesBetween(above: Item, below: Item | undefined): LineRange {
    const last = below ? this.spanOf(below).startLine - 1 : this.source.file.lineCount;
    return { first: this.spanOf(above).endLine + 1, last };
  }

  #findGuard(): Name | undefined {
    const first = this.items[0];
    if (first?.next !== this.items.length - 1 || this.items.at(-1)?.keyword !== 'endif') return undefined;
    if (first.keyword === 'ifndef') return this.tokensOf(first)[0]?.name;
    const match = first.keyword === 'if' ? GUARD_CONDITION.exec(this.textOf(first)) : null;
    const guard = match?.[1] ?? match?.[2];
    return guard === undefined ? undefined : this.lexer.names.get(guard);
  }
}

function makeItem(keyword: string, start: number, operands: number, end: number): Item {
  return { keyword, start, operands, end, next: -1, tokens: undefined, macro: undefined };
}

export function splitIntoItems(text: string): Item[] {
  const items: Item[] = [];
  let textStart = -1;
  let mayHaveAssembly = true;
  let lastBreak = 0;
  let at = 0;
  while (at < text.length) {
    const start = scan.blankEnd(text, at);
    if (start >= text.length) break;
    let end = logicalLineEnd(text, start);
    const markLength = text[start] === '#' ? 1 : text[start] === '%' && text[start + 1] === ':' ? 2 : 0;
    if (markLength > 0) {
      if (textStart >= 0) items.push(makeItem(TEXT, textStart, textStart, at));
      textStart = -1;
      const wordStart = scan.blankEnd(text, start + markLength);
      const operands = scan.isDigit(text.charCodeAt(wordStart)) ? wordStart : scan.wordEnd(text, wordStart);
      const keyword = text.slice(wordStart, operands);
      if (mayHaveAssembly && opensAssembly(keyword, text, operands)) {
        END_ASM.lastIndex = end;
        mayHaveAssembly = END_ASM.test(text);
        if (mayHaveAssembly) end = scan.lineEnd(text, END_ASM.lastIndex);
      } else {
        items.push(makeItem(keyword, start, operands, end));
      }
    } else if (textStart < 0 && end > start && !text.startsWith('//', start)) {
      textStart = start;
    } else if (
      textStart >= 0 &&
      start === at &&
      start - lastBreak >= CHARACTERS_BETWEEN_BREAKS &&
      endsDeclaration(text, start)
    ) {
      items.push(makeItem(TEXT, textStart, textStart, end), makeItem(BREAK, end, end, end));
      textStart = -1;
      lastBreak = end;
    }
    at = end + 1;
  }
  if (textStart >= 0) items.push(makeItem(TEXT, textStart, textStart, text.length));
  return items;
}

function endsDeclaration(text: string, lineStart: number): boolean {
  DECLARATION_END.lastIndex = lineStart;
  return DECLARATION_END.test(text);
}

function opensAssembly(keyword: string, text: string, operands: number): boolean {
  PRAGMA_ASM.lastIndex = operands;
  return keyword === 'asm' || (keyword === 'pragma' && PRAGMA_ASM.test(text));
}

/** The first line end that is not inside a block comment or raw string. */
export function logicalLineEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code > scan.SLASH) at++;
    else if (code === scan.LINE_FEED || code === scan.CARRIAGE_RETURN) break;
    else if (code === scan.SLASH) at = Math.max(at + 1, scan.commentEnd(text, at));
    else if (code === scan.DOUBLE_QUOTE || code === scan.APOSTROPHE) at = quoteEnd(text, at);
    else at++;
  }
  return at;
}

/** The end of whatever the quote at `at` opens or is part of: a literal, a number, or a line that never closes it. */
function quoteEnd(text: string, at: number): number {
  let end = scan.rawStringEnd(text, at);
  if (end >= 0) return end;
  if (text.charCodeAt(at) === scan.APOSTROPHE) {
    let wordStart = at;
    while (wordStart > 0 && scan.isWordCharacter(text.charCodeAt(wordStart - 1))) wordStart--;
    if (scan.isDigit(text.charCodeAt(wordStart))) end = scan.numberEnd(text, wordStart);
    if (end > at) return end;
  }
  end = scan.quotedEnd(text, at);
  return end < 0 ? scan.lineEnd(text, at) : end;
}

/** Fills in each conditional's `next`, and returns those that could not be paired. */
export function linkConditionals(items: readonly Item[]): Item[] {
  const open: Item[] = [];
  const stray: Item[] = [];
  items.forEach((item, index) => {
    if (OPENS_CONDITIONAL.has(item.keyword)) {
      item.next = items.length;
      open.push(item);
    } else if (CONTINUES_CONDITIONAL.has(item.keyword)) {
      const previous = open.pop();
      if (previous === undefined) {
        stray.push(item);
        return;
      }
      previous.next = index;
      if (item.keyword === 'endif') return;
      item.next = items.length;
      open.push(item);
    }
  });
  return [...stray, ...open];
}
