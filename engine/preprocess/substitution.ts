/**
 * Builds the replacement list for one use of a macro: arguments are put in, `#` and `##` are applied from left to
 * right, and an operand that comes to nothing leaves the other side of its `##` alone.
 */
import { labelOf, type Counter } from './counter.ts';
import { DIGRAPHS, type Lexer } from './lexer.ts';
import type { MacroBody, Part } from './macro.ts';
import { makeToken, quote, tokenAt, withSpace, type PpToken } from './pp-token.ts';
import { wordEnd } from './scan.ts';
import type { Expansion, Token } from './token.ts';

export interface SubstitutionHost {
  readonly lexer: Lexer;
  readonly counter: Counter;
  expandArgument(tokens: readonly PpToken[]): readonly PpToken[];
  /** Counts work against the limits. */
  charge(tokens: number): void;
  malformed(detail: string, at: Token): void;
  /** Whether Microsoft's leniency about absent arguments applies. */
  isMicrosoft(): boolean;
}

const NOTHING: readonly PpToken[] = [];

export class Substitution {
  /** Whether the list ends in white space before something that came to nothing. */
  endsInSpace = false;
  /** Whether the list built last begins, or ends, with an operand that came to nothing and shields it from a `##`. */
  #startsEmpty = false;
  #endsEmpty = false;
  readonly #host: SubstitutionHost;
  readonly #body: MacroBody;
  readonly #expansion: Expansion;
  /** One short of the parameters where the variable arguments are left out. */
  readonly #arguments: readonly (readonly PpToken[])[];
  #expanded: (readonly PpToken[] | undefined)[] | undefined;

  constructor(host: SubstitutionHost, body: MacroBody, expansion: Expansion, args: readonly (readonly PpToken[])[]) {
    this.#host = host;
    this.#body = body;
    this.#expansion = expansion;
    this.#arguments = args;
  }

  /** The first token gets `leadingSpace`. */
  build(parts: readonly Part[], leadingSpace: boolean): PpToken[] {
    const out: PpToken[] = [];
    let pendingSpace = leadingSpace;
    let leftIsEmpty = true;
    let startsEmpty = false;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as Part;
      const space: boolean = pendingSpace || (index > 0 && part.spaceBefore && !part.pasteBefore);
      const pastes = part.pasteBefore && !leftIsEmpty;
      if (index > 0 && out.length === 0 && !part.pasteBefore) startsEmpty = true;
      if (part.parameter < 0 && part.optional === undefined) {
        const { kind, text, file, start, end, name } = part.token;
        const token = makeToken(kind, text, file, start, end, space, this.#expansion, name);
        if (pastes) this.#paste(out, token);
        else out.push(token);
        pendingSpace = leftIsEmpty = false;
        continue;
      }

      const tokens = this.#tokensOf(part);
      const followsComma = this.#isVariadic(part) && !leftIsEmpty && out.at(-1)?.text === ',';
      const first = tokens[0];
      if (first === undefined) {
        const dropsComma = followsComma && this.#dropsComma(part, parts[index + 1]);
        if (dropsComma) out.pop();
        pendingSpace = space && !dropsComma;
        if (dropsComma || !part.pasteBefore) leftIsEmpty = true;
        continue;
      }
      this.#host.charge(tokens.length);
      const isOptional = part.optional !== undefined && !part.stringized;
      if (!pastes || (isOptional && this.#startsEmpty)) out.push(withSpace(first, space));
      else if (followsComma) out.push(first);
      else this.#paste(out, first);
      for (let at = 1; at < tokens.length; at++) out.push(tokens[at] as PpToken);
      pendingSpace = false;
      leftIsEmpty = isOptional && this.#endsEmpty;
    }
    this.#host.charge(parts.length + 1);
    this.endsInSpace = pendingSpace;
    this.#startsEmpty = startsEmpty;
    this.#endsEmpty = leftIsEmpty;
    return out;
  }

  #isVariadic(part: Part): boolean {
    return this.#body.isVariadic && part.parameter === this.#body.parameterCount - 1 && !part.stringized;
  }

  /** GNU's `, ## __VA_ARGS__` and Microsoft's `, __VA_ARGS__)` lose the comma when no arguments are given. */
  #dropsComma(part: Part, next: Part | undefined): boolean {
    if (this.#arguments.length === this.#body.parameterCount) return false;
    return part.pasteBefore || (next?.token.text === ')' && this.#host.isMicrosoft());
  }

  #tokensOf(part: Part): readonly PpToken[] {
    let tokens: readonly PpToken[];
    if (part.optional) {
      const hasArguments = this.#expandedArgument(this.#body.parameterCount - 1).length > 0;
      tokens = hasArguments ? this.build(part.optional, false) : NOTHING;
    } else if (part.stringized || part.pasteBefore || part.pasteAfter) {
      tokens = this.#arguments[part.parameter] ?? NOTHING;
    } else {
      tokens = this.#expandedArgument(part.parameter);
    }
    return part.stringized ? [this.#stringize(tokens, part.token)] : tokens;
  }

  #expandedArgument(index: number): readonly PpToken[] {
    this.#expanded ??= new Array<undefined>(this.#body.parameterCount);
    return (this.#expanded[index] ??= this.#host.expandArgument(this.#arguments[index] ?? NOTHING));
  }

  #stringize(tokens: readonly PpToken[], parameter: PpToken): PpToken {
    let text = '';
    for (const token of tokens) {
      this.#host.charge(1 + (token.text.length >> 1));
      if (token.spaceBefore && text !== '') text += ' ';
      const isLiteral = token.kind === 'string' || token.kind === 'character';
      text += isLiteral
        ? quote(token.text)
            .slice(1, -1)
            .replace(/\r\n?|\n/g, '\\n')
        : (labelOf(token) ?? writtenText(token));
    }
    const { file, start, end } = tokens[0] ?? parameter;
    const expansion = tokens[0] ? tokens[0].expansion : this.#expansion;
    return makeToken('string', `"${text}"`, file, start, end, false, expansion, undefined);
  }

  /** Joins `right` to the last token of `out`. Where they make no single token, both stay. */
  #paste(out: PpToken[], right: PpToken): void {
    const left = out.pop() as PpToken;
    const label = left.text.startsWith('__') ? labelOf(right) : undefined;
    if (label === undefined && (labelOf(left) ?? labelOf(right)) !== undefined) this.#host.counter.isObserved = true;
    const text = left.text + (label ?? right.text);
    const place = left.expansion === this.#expansion && right.expansion !== this.#expansion ? right : left;
    this.#host.charge(1 + (text.length >> 1));
    let pasted: PpToken;
    if (left.kind === 'identifier' && wordEnd(right.text, 0) === right.text.length) {
      const name = this.#host.lexer.names.get(text);
      pasted = tokenAt(place, 'identifier', name.text, name);
    } else {
      const [token, extra] = this.#host.lexer.tokenizeText(text);
      if (token === undefined || extra !== undefined || token.end !== text.length) {
        this.#host.malformed(`pasting \`${left.text}\` and \`${right.text}\` makes no token`, this.#expansion.name);
        out.push(left, right);
        return;
      }
      pasted = tokenAt(place, token.kind, token.text, token.name);
    }
    out.push(withSpace(pasted, left.spaceBefore));
  }
}

/** A digraph keeps its own spelling in a string. */
function writtenText(token: Token): string {
  if (token.kind !== 'punctuator' || token.end - token.start === token.text.length) return token.text;
  const written = token.file.text.slice(token.start, token.end);
  return DIGRAPHS.get(written) === token.text ? written : token.text;
}
