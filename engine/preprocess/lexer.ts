/** Cuts a stretch of text into preprocessing tokens, longest match first. Digraphs get their usual spelling. */
import { sourceFromText } from '../source/decode.ts';
import { LogicalText } from './logical-text.ts';
import { makeToken, type Name, type NameTable, type PpToken } from './pp-token.ts';
import * as scan from './scan.ts';
import type { TokenKind } from './token.ts';

export const DIGRAPHS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '<:': '[', ':>': ']', '<%': '{', '%>': '}', '%:': '#', '%:%:': '##' }),
);

const C_PUNCTUATORS = [
  ...'[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : :: ; ... = , # ## @'.split(' '),
  ...'*= /= %= += -= <<= >>= &= ^= |='.split(' '),
  ...DIGRAPHS.keys(),
];

/** For each ASCII character, the punctuators that start with it, longest first. */
function byFirstCharacter(punctuators: readonly string[]): string[][] {
  const table = Array.from({ length: 128 }, (): string[] => []);
  for (const text of punctuators.toSorted((a, b) => b.length - a.length)) table[text.charCodeAt(0)]?.push(text);
  return table;
}

const C_TABLE = byFirstCharacter(C_PUNCTUATORS);
const CXX_TABLE = byFirstCharacter([...C_PUNCTUATORS, '.*', '->*', '<=>']);
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
/** Other words after a literal are macros in older code, as in `"%"PRIu64` and `"at "__FILE__`. */
const LITERAL_SUFFIX = /_(?![_A-Z])[\w$]*|sv?(?![\w$])/y;
const UNIVERSAL_CHARACTER = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;

export class Lexer {
  readonly names: NameTable;
  readonly isCxx: boolean;
  readonly #punctuators: readonly (readonly string[])[];

  constructor(names: NameTable, isCxx: boolean) {
    this.names = names;
    this.isCxx = isCxx;
    this.#punctuators = isCxx ? CXX_TABLE : C_TABLE;
  }

  /** For text that the preprocessor made itself. */
  tokenizeText(text: string): PpToken[] {
    const source = new LogicalText(sourceFromText('<scratch>', text));
    return this.tokenize(source, 0, source.text.length, false);
  }

  tokenize(source: LogicalText, from: number, to: number, startsLine: boolean): PpToken[] {
    const { text, file } = source;
    const tokens: PpToken[] = [];
    let spaceBefore = startsLine;
    let shift = source.physical(from) - from;
    let nextSplice = source.nextSplice(from);
    let at = from;
    while (at < to) {
      const start = at;
      const code = text.charCodeAt(at);
      if (scan.isSpace(code)) at++;
      else if (code === scan.SLASH) at = scan.commentEnd(text, at);
      if (at > start) {
        spaceBefore = true;
        continue;
      }

      let kind: TokenKind;
      let spelling: string;
      let name: Name | undefined;
      let isRaw = false;
      if (scan.isDigit(code) || (code === scan.DOT && scan.isDigit(text.charCodeAt(at + 1)))) {
        kind = 'number';
        at = scan.numberEnd(text, at);
        spelling = text.slice(start, at);
      } else {
        at = identifierEnd(text, at);
        const next = at < text.length ? text.charCodeAt(at) : 0;
        if ((next === scan.DOUBLE_QUOTE || next === scan.APOSTROPHE) && opensLiteral(text, start, at)) {
          const rawEnd = scan.rawStringEnd(text, at);
          isRaw = rawEnd >= 0;
          const end = isRaw ? rawEnd : scan.quotedEnd(text, at);
          kind = end < 0 ? 'other' : next === scan.DOUBLE_QUOTE ? 'string' : 'character';
          at = end < 0 ? scan.lineEnd(text, at) : this.#suffixEnd(text, end);
          spelling = text.slice(start, at);
        } else if (at > start) {
          kind = 'identifier';
          name = this.names.get(text.slice(start, at));
          spelling = name.text;
        } else {
          const punctuator = this.#punctuatorAt(text, at, code);
          kind = punctuator === undefined ? 'other' : 'punctuator';
          spelling = punctuator ?? text.charAt(at);
          at += spelling.length;
          if (spelling.length > 1) spelling = DIGRAPHS.get(spelling) ?? spelling;
        }
      }

      let physicalStart = start + shift;
      let physicalEnd = at + shift;
      if (at > nextSplice) {
        physicalStart = source.physical(start);
        physicalEnd = source.physical(at - 1) + 1;
        shift = physicalEnd - at;
        nextSplice = source.nextSplice(at - 1);
        if (isRaw) spelling = file.text.slice(physicalStart, physicalEnd);
      }
      tokens.push(makeToken(kind, spelling, file, physicalStart, physicalEnd, spaceBefore, undefined, name));
      spaceBefore = false;
    }
    return tokens;
  }

  #suffixEnd(text: string, at: number): number {
    LITERAL_SUFFIX.lastIndex = at;
    return this.isCxx && LITERAL_SUFFIX.test(text) ? LITERAL_SUFFIX.lastIndex : at;
  }

  #punctuatorAt(text: string, at: number, code: number): string | undefined {
    for (const candidate of this.#punctuators[code] ?? []) {
      if (candidate.length === 1) return candidate;
      if (candidate.charCodeAt(1) !== text.charCodeAt(at + 1) || !text.startsWith(candidate, at)) continue;
      const opensTemplate = candidate === '<:' && this.isCxx && /^:[^:>]/.test(text.slice(at + 2, at + 4));
      if (!opensTemplate) return candidate;
    }
    return undefined;
  }
}

export function identifierEnd(text: string, start: number): number {
  let at = scan.wordEnd(text, start);
  while (at < text.length && text.charCodeAt(at) === scan.BACKSLASH) {
    UNIVERSAL_CHARACTER.lastIndex = at;
    if (!UNIVERSAL_CHARACTER.test(text)) break;
    at = scan.wordEnd(text, UNIVERSAL_CHARACTER.lastIndex);
  }
  return at;
}

/** Whether the word before a quote, if there is one, belongs to the literal. */
function opensLiteral(text: string, start: number, quote: number): boolean {
  if (start === quote) return true;
  if (!LITERAL_PREFIX.test(text.slice(start, quote))) return false;
  return text[quote - 1] !== 'R' || scan.rawStringEnd(text, quote) >= 0;
}
