/** A `#define`. Most are never used, so the body is read on first use, into parts that are ready to substitute. */
import { identifierEnd, type Lexer } from './lexer.ts';
import type { LogicalText } from './logical-text.ts';
import { makeToken, type Name, type PpToken } from './pp-token.ts';
import { blankEnd, isDigit } from './scan.ts';
import type { MacroDefinition, Token } from './token.ts';

export interface Part {
  /** The token itself, the parameter's name, or `__VA_OPT__`. */
  readonly token: PpToken;
  /** The parameter's position, or -1. */
  readonly parameter: number;
  /** The contents of `__VA_OPT__`. */
  readonly optional: readonly Part[] | undefined;
  readonly stringized: boolean;
  readonly spaceBefore: boolean;
  readonly pasteBefore: boolean;
  pasteAfter: boolean;
}

export interface MacroBody {
  readonly isFunctionLike: boolean;
  /** The variadic parameter counts as one. */
  readonly parameterCount: number;
  readonly isVariadic: boolean;
  readonly parts: readonly Part[];
  readonly isMalformed: boolean;
}

export class Macro implements MacroDefinition {
  readonly key: Name;
  readonly inProject: boolean;
  /** Set on macros that the preprocessor computes, such as `__LINE__`. */
  isComputed = false;
  /** Whether its expansion is being rescanned, during which its name is not expanded. */
  isActive = false;
  /** Given by the macro table when it is first defined. */
  serial = 0;
  readonly #lexer: Lexer;
  readonly #source: LogicalText;
  readonly #start: number;
  readonly #end: number;
  #name: Token | undefined;
  #body: MacroBody | undefined;

  /** `start` and `end` bound the directive from the macro's name on. */
  constructor(key: Name, inProject: boolean, lexer: Lexer, source: LogicalText, start: number, end: number) {
    this.key = key;
    this.inProject = inProject;
    this.#lexer = lexer;
    this.#source = source;
    this.#start = start;
    this.#end = end;
  }

  get name(): Token {
    if (this.#name) return this.#name;
    const start = this.#source.physical(this.#start);
    const end = this.#source.physical(this.#start + this.key.text.length - 1) + 1;
    return (this.#name = makeToken(
      'identifier',
      this.key.text,
      this.#source.file,
      start,
      end,
      true,
      undefined,
      undefined,
    ));
  }

  get body(): MacroBody {
    return (this.#body ??= parseBody(
      this.#lexer.tokenize(this.#source, this.#start + this.key.text.length, this.#end, false),
    ));
  }
}

/** The macro that the operands of a `#define` make, unless they lack a name. */
export function parseDefine(
  source: LogicalText,
  from: number,
  to: number,
  lexer: Lexer,
  inProject: boolean,
): Macro | undefined {
  const { text } = source;
  const start = blankEnd(text, from);
  const end = identifierEnd(text, start);
  if (end === start || isDigit(text.charCodeAt(start))) return undefined;
  return new Macro(lexer.names.get(text.slice(start, end)), inProject, lexer, source, start, to);
}

function parseBody(tokens: readonly PpToken[]): MacroBody {
  const isFunctionLike = tokens[0]?.text === '(' && !tokens[0].spaceBefore;
  if (!isFunctionLike) {
    const parts = parseParts(tokens, undefined, false);
    return { isFunctionLike, parameterCount: 0, isVariadic: false, parts, isMalformed: false };
  }
  const parameters = new Map<string, number>();
  let isVariadic = false;
  let isMalformed = false;
  let at = 1;
  while (tokens[at]?.text !== ')' && !isMalformed) {
    const token = tokens[at];
    const isNamed = token?.kind === 'identifier';
    if (isNamed) at++;
    isVariadic = tokens[at]?.text === '...';
    if (isVariadic) at++;
    const name = isNamed ? token.text : '__VA_ARGS__';
    isMalformed = (!isNamed && !isVariadic) || parameters.has(name);
    parameters.set(name, parameters.size);
    if (tokens[at]?.text === ',' && !isVariadic && tokens[at + 1]?.text !== ')') at++;
    else if (tokens[at]?.text !== ')') isMalformed = true;
  }
  const parts = parseParts(tokens.slice(at + 1), parameters, isVariadic);
  return { isFunctionLike, parameterCount: parameters.size, isVariadic, parts, isMalformed };
}

function parseParts(
  tokens: readonly PpToken[],
  parameters: ReadonlyMap<string, number> | undefined,
  allowsOptional: boolean,
): Part[] {
  const parts: Part[] = [];
  const opensOptional = (at: number): boolean =>
    allowsOptional && tokens[at]?.text === '__VA_OPT__' && tokens[at + 1]?.text === '(';
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at] as PpToken;
    const previous = parts.at(-1);
    if (first.text === '##' && previous && at + 1 < tokens.length) {
      previous.pasteAfter = true;
      continue;
    }
    const stringized =
      first.text === '#' && (parameters?.has(tokens[at + 1]?.text ?? '') === true || opensOptional(at + 1));
    if (stringized) at++;
    const token = tokens[at] as PpToken;
    let optional: Part[] | undefined;
    if (opensOptional(at)) {
      const close = closingParenthesis(tokens, at + 1);
      optional = parseParts(tokens.slice(at + 2, close), parameters, false);
      at = close;
    }
    parts.push({
      token,
      parameter: parameters?.get(token.text) ?? -1,
      optional,
      stringized,
      spaceBefore: first.spaceBefore,
      pasteBefore: previous?.pasteAfter ?? false,
      pasteAfter: false,
    });
  }
  return parts;
}

function closingParenthesis(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    if (tokens[at]?.text === '(') depth++;
    else if (tokens[at]?.text === ')' && --depth === 0) return at;
  }
  return tokens.length;
}
