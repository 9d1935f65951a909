import type { SourceFile } from '../source/source-file.ts';
import type { Expansion, Token, TokenKind } from './token.ts';

/** An identifier, interned so that finding its macro needs no search. */
export class Name {
  readonly text: string;
  /** Its place in the macro table. 0 for a name that is never defined. */
  readonly number: number;
  /** The last recording that read or wrote this name. */
  seenIn = 0;

  constructor(text: string, number = 0) {
    this.text = text;
    this.number = number;
  }
}

export class NameTable {
  readonly #names = new Map<string, Name>();

  get size(): number {
    return this.#names.size;
  }

  get(text: string): Name {
    let name = this.#names.get(text);
    if (name === undefined) this.#names.set(text, (name = new Name(text, this.#names.size + 1)));
    return name;
  }
}

/** A token as the preprocessor holds it. All are made by `makeToken`, so all have one shape. */
export interface PpToken extends Token {
  /** Absent unless the token is an identifier that may still be expanded, or has a label (see counter.ts). */
  readonly name: Name | undefined;
}

export function makeToken(
  kind: TokenKind,
  text: string,
  file: SourceFile,
  start: number,
  end: number,
  spaceBefore: boolean,
  expansion: Expansion | undefined,
  name: Name | undefined,
): PpToken {
  return { kind, text, file, start, end, spaceBefore, expansion, name };
}

/** A token that stands where `place` does. */
export function tokenAt(place: Token, kind: TokenKind, text: string, name?: Name): PpToken {
  return makeToken(kind, text, place.file, place.start, place.end, place.spaceBefore, place.expansion, name);
}

/** A copy of an identifier that is never expanded again. */
export function hidden(token: PpToken): PpToken {
  return tokenAt(token, token.kind, token.text);
}

export function withSpace(token: PpToken, spaceBefore: boolean): PpToken {
  if (token.spaceBefore === spaceBefore) return token;
  return makeToken(
    token.kind,
    token.text,
    token.file,
    token.start,
    token.end,
    spaceBefore,
    token.expansion,
    token.name,
  );
}

/** The tokens' text, with one space wherever they had white space between them. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaceBefore ? ` ${token.text}` : token.text)).join('');
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
