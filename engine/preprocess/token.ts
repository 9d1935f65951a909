import type { SourceFile } from '../source/source-file.ts';

/** A `pragma` token stands for a whole `#pragma` line or `_Pragma`; its text is what follows the keyword. */
export type TokenKind = 'identifier' | 'number' | 'character' | 'string' | 'punctuator' | 'pragma' | 'other';

export interface Token {
  readonly kind: TokenKind;
  /** The spelling without line splices. */
  readonly text: string;
  /**
   * Where the token is spelled: in running text or in a macro's body. A pasted or stringized token takes the place
   * and the `expansion` of a part that came from an argument, if any did.
   */
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly spaceBefore: boolean;
  /** The expansion whose macro body spells this token. Passing through a macro's argument does not change it. */
  readonly expansion: Expansion | undefined;
}

export interface MacroDefinition {
  /** The name in the `#define` line. */
  readonly name: Token;
  /** False for macros that are predefined, given as flags, or defined in built-in and system headers. */
  readonly inProject: boolean;
}

/** One use of a macro. Following `name.expansion` leads out to the user's running text. */
export interface Expansion {
  readonly macro: MacroDefinition;
  readonly name: Token;
  /** The closing parenthesis, or the name again for an object-like macro. */
  readonly close: Token;
}

/** The token in running text whose expansion led to this one. */
export function outermost(token: Token): Token {
  let outer = token;
  while (outer.expansion) outer = outer.expansion.name;
  return outer;
}
