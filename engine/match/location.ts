/**
 * From tokens back to the user's text. Each token descends from a chain of macro uses that ends in running text. A
 * node is shown at the innermost project macro that all its tokens descend from, or else in running text; that is its
 * level. At a level, a token from a deeper macro stands for the whole use of that macro.
 */
import type { Expansion, Token } from '../preprocess/token.ts';
import type { SourceFile, Span } from '../source/source-file.ts';
import type { Note } from './finding.ts';

/** The expansion in whose macro body the text is read; undefined for running text. */
export type MacroLevel = Expansion | undefined;

export interface TokenRange {
  readonly first: number;
  readonly last: number;
}

export interface Extent {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export interface Location {
  readonly span: Span;
  readonly level: MacroLevel;
  /** Where it is in running text, which is `span` unless that lies in a macro. */
  readonly use: Span;
  /** The use of the macro that holds the span, or else the definitions of the macros inside the span. */
  readonly macroNotes: readonly Note[];
}

export function spanOf({ file, start, end }: Extent): Span {
  return file.span(start, end);
}

function descendsFrom(token: Token, level: Expansion): boolean {
  let expansion = token.expansion;
  while (expansion && expansion !== level) expansion = expansion.name.expansion;
  return expansion === level;
}

/** The text that a token stands for at a level; undefined if it does not descend from that level. */
export function lift(token: Token, level: MacroLevel): Extent | undefined {
  const closes: Token[] = [];
  let name = token;
  while (name.expansion !== level) {
    if (!name.expansion) return undefined;
    // A use's parentheses can lie further out than its name, or in another macro.
    if (name.expansion.close !== name.expansion.name) closes.push(name.expansion.close);
    name = name.expansion.name;
  }
  let { start, end } = name;
  for (const close of closes) {
    if (close.expansion !== level && close.expansion && descendsFrom(token, close.expansion)) continue;
    const extent = lift(close, level);
    if (extent?.file !== name.file) continue;
    start = Math.min(start, extent.start);
    end = Math.max(end, extent.end);
  }
  return { file: name.file, start, end };
}

/** Tokens that an `#include` brought in from another file are left out. */
function extentAt(tokens: readonly Token[], level: MacroLevel): Extent {
  const extents = tokens.flatMap((token) => lift(token, level) ?? []);
  return extents.reduce((whole, { file, start, end }) =>
    file === whole.file ? { file, start: Math.min(whole.start, start), end: Math.max(whole.end, end) } : whole,
  );
}

function commonLevel(tokens: readonly Token[]): MacroLevel {
  for (let level = tokens[0]?.expansion; level; level = level.name.expansion) {
    const candidate = level;
    if (level.macro.inProject && tokens.every((token) => descendsFrom(token, candidate))) return level;
  }
  return undefined;
}

function definitionNotes(tokens: readonly Token[]): Note[] {
  const seen = new Set<Expansion>();
  const names = new Set<Token>();
  for (const token of tokens) {
    for (let use = token.expansion; use && !seen.has(use); use = use.name.expansion) {
      seen.add(use);
      if (use.macro.inProject) names.add(use.macro.name);
    }
  }
  return [...names].map((name) => ({ span: spanOf(name), message: `\`${name.text}\` is defined here` }));
}

/** With `atUse` the span is always in running text. It is undefined for a range without tokens. */
export function locate(all: readonly Token[], { first, last }: TokenRange, atUse: boolean): Location | undefined {
  const tokens = all.slice(first, last + 1);
  if (!tokens[0]) return undefined;
  const use = spanOf(extentAt(tokens, undefined));
  const level = atUse ? undefined : commonLevel(tokens);
  if (!level) return { span: use, level, use, macroNotes: definitionNotes(tokens) };
  const macroNotes = [{ span: use, message: `\`${level.macro.name.text}\` is expanded here` }];
  return { span: spanOf(extentAt(tokens, level)), level, use, macroNotes };
}

/** The stretch of text that spells exactly these tokens at a level, if there is one. */
export function plainExtent(all: readonly Token[], { first, last }: TokenRange, level: MacroLevel): Extent | undefined {
  const tokens = all.slice(first, last + 1);
  const extents: Extent[] = [];
  for (const token of tokens) {
    const extent = lift(token, level);
    if (!extent || (extents[0] && extent.file !== extents[0].file)) return undefined;
    extents.push(extent);
  }
  const [head] = extents.sort((a, b) => a.start - b.start || b.end - a.end);
  if (!head) return undefined;
  const { file, start } = head;
  let { end } = head;
  for (const extent of extents) {
    if (extent.start > end && !isBlank(file.text.slice(end, extent.start))) return undefined;
    end = Math.max(end, extent.end);
  }
  const whole = { file, start, end };
  const isPasted = tokens.some(
    (token) => token.expansion === level && file.text.slice(token.start, token.end) !== token.text,
  );
  const isShared = [all[first - 1], all[last + 1]].some(
    (neighbour) => neighbour && intrudes(lift(neighbour, level), whole),
  );
  return isPasted || isShared ? undefined : whole;
}

function isBlank(text: string): boolean {
  return text.replace(/\/\*[^]*?\*\/|\/\/[^\r\n]*|\\(?=[\r\n])/g, '').trim() === '';
}

/** A macro use that reaches past the stretch on both sides merely has it as an argument. */
function intrudes(other: Extent | undefined, { file, start, end }: Extent): boolean {
  if (other?.file !== file || other.end <= start || other.start >= end) return false;
  return other.start >= start || other.end <= end;
}
