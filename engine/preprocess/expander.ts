/**
 * Macro expansion. Tokens are read from a stack of lists: the text at the bottom, and above it the replacement of each
 * macro that is being rescanned. The macros on the stack are the hide set of the token in hand; a name met while its
 * macro is there is hidden for good. Arguments are expanded on a stack of their own before they are put in.
 */
import type { Counter } from './counter.ts';
import type { Lexer } from './lexer.ts';
import { LimitExceeded, LIMITS } from './limits.ts';
import type { MacroTable } from './macro-table.ts';
import type { Macro, MacroBody } from './macro.ts';
import { hidden, tokenAt, withSpace, type PpToken } from './pp-token.ts';
import { Substitution, type SubstitutionHost } from './substitution.ts';
import type { Expansion, Token } from './token.ts';
import type { PreprocessProblem } from './unit.ts';

export interface ExpanderHost {
  readonly counter: Counter;
  /** The text after the next directives, for arguments that run across them. */
  moreText(): readonly PpToken[] | undefined;
  /** Expands a macro such as `__LINE__` onto `out`. */
  compute(token: PpToken, out: PpToken[]): void;
  report(kind: PreprocessProblem['kind'], detail: string, at: Token): void;
}

interface Context {
  tokens: readonly PpToken[];
  index: number;
  readonly macro: Macro | undefined;
  readonly below: Context | undefined;
  readonly endsInSpace: boolean;
}

/** What stood between a pair of parentheses. */
interface Call {
  readonly args: PpToken[][];
  /** The opening parenthesis, then the commas that part the arguments. */
  readonly separators: PpToken[];
  readonly close: PpToken | undefined;
}

function context(tokens: readonly PpToken[], macro?: Macro, below?: Context, endsInSpace = false): Context {
  return { tokens, index: 0, macro, below, endsInSpace };
}

const NO_ARGUMENTS: readonly PpToken[][] = [];

export class Expander implements SubstitutionHost {
  readonly lexer: Lexer;
  readonly counter: Counter;
  /** Tokens read and made so far. */
  work = 0;
  readonly #macros: MacroTable;
  readonly #host: ExpanderHost;
  readonly #allowance: number;
  /** The uses that are being rescanned, outermost first. */
  readonly #active: (Expansion & { readonly macro: Macro })[] = [];
  #top = context([]);
  /** The bottom of the stack while running text is read. */
  #text: Context | undefined;
  #nesting = 0;
  #workLimit = 0;
  #pendingSpace = false;

  /** `allowance` is the work that the translation unit has left. */
  constructor(lexer: Lexer, macros: MacroTable, host: ExpanderHost, allowance: number) {
    this.lexer = lexer;
    this.counter = host.counter;
    this.#macros = macros;
    this.#host = host;
    this.#allowance = allowance;
  }

  get isExhausted(): boolean {
    return this.work > this.#allowance;
  }

  /** False inside an argument that is being expanded, and inside a directive. */
  get inRunningText(): boolean {
    return this.#nesting === 0;
  }

  /** The token in running text where the outermost use that yields `token` ends. */
  endOfUse(token: Token): Token {
    let end = this.#active[0]?.close ?? token;
    while (end.expansion) end = end.expansion.close;
    return end;
  }

  expandText(tokens: readonly PpToken[], out: PpToken[]): void {
    this.#text = context(tokens);
    this.#expandAll(this.#text, out, false);
  }

  /** Expands a directive's operands. In a condition, `defined` is answered on the way. */
  expandDirective(tokens: readonly PpToken[], isCondition: boolean): PpToken[] {
    const out: PpToken[] = [];
    const top = this.#top;
    const workLimit = this.#workLimit;
    this.#nesting++;
    this.#expandAll(context(tokens), out, isCondition);
    this.#nesting--;
    this.#top = top;
    this.#workLimit = workLimit;
    this.counter.observe(out);
    return out;
  }

  expandArgument(tokens: readonly PpToken[]): readonly PpToken[] {
    if (!this.#hasMacro(tokens)) return tokens;
    if (++this.#nesting > LIMITS.argumentNesting) {
      throw new LimitExceeded(`nests macro calls more than ${LIMITS.argumentNesting} deep`);
    }
    const out: PpToken[] = [];
    const top = this.#top;
    this.#top = context(tokens);
    this.#pendingSpace = false;
    for (let token = this.#next(); token !== undefined; token = this.#next()) this.#step(token, out);
    this.#top = top;
    this.#pendingSpace = false;
    this.#nesting--;
    return out;
  }

  /** The tokens in the parentheses that come next, unexpanded, if parentheses do come next. */
  readOperand(): PpToken[] | undefined {
    const operand = this.#nextIsParenthesis() ? this.#readCall(1).args[0] : undefined;
    if (operand) this.counter.observe(operand);
    return operand;
  }

  expandOperand(operand: readonly PpToken[]): readonly PpToken[] {
    const tokens = this.expandArgument(operand);
    this.counter.observe(tokens);
    return tokens;
  }

  charge(tokens: number): void {
    this.work += tokens;
    if (this.work > this.#workLimit) throw new LimitExceeded(`expands past ${LIMITS.expansionTokens} tokens`);
  }

  malformed(detail: string, at: Token): void {
    this.#host.report('malformed', detail, at);
  }

  isMicrosoft(): boolean {
    return this.#macros.isDefined(this.lexer.names.get('_MSC_VER'));
  }

  /** A use that passes a limit is left as its bare name, and reading goes on after it. */
  #expandAll(bottom: Context, out: PpToken[], isCondition: boolean): void {
    const activeCount = this.#active.length;
    const nesting = this.#nesting;
    this.#top = bottom;
    let use: PpToken | undefined;
    let outLength = 0;
    for (;;) {
      try {
        for (let token = this.#next(); token !== undefined; token = this.#next()) {
          if (token.name === undefined) {
            out.push(token);
          } else if (isCondition && token.text === 'defined') {
            out.push(this.#answerDefined(token));
          } else if (this.#macros.lookUp(token.name) === undefined || this.isExhausted) {
            out.push(token);
          } else {
            if (this.#top === bottom) {
              use = token;
              outLength = out.length;
              this.#workLimit = this.work + LIMITS.expansionTokens;
            }
            this.#step(token, out);
          }
        }
        return;
      } catch (error) {
        if (!(error instanceof LimitExceeded) || use === undefined) throw error;
        this.#host.report('limit', `macro \`${use.text}\` ${error.message}`, use);
        for (const { macro } of this.#active.splice(activeCount)) macro.isActive = false;
        this.#top = bottom;
        this.#nesting = nesting;
        out.length = outLength;
        out.push(hidden(use));
      }
    }
  }

  /** Passes a token on, or starts the expansion that it names. */
  #step(token: PpToken, out: PpToken[]): void {
    const macro = token.name === undefined ? undefined : this.#macros.lookUp(token.name);
    if (macro === undefined) out.push(token);
    else if (macro.isActive) out.push(hidden(token));
    else if (macro.isComputed) this.#host.compute(token, out);
    else if (!macro.body.isFunctionLike) this.#enter(macro, token, token, NO_ARGUMENTS);
    else if (this.#nextIsParenthesis()) this.#call(macro, token, out);
    else out.push(token);
  }

  #call(macro: Macro, name: PpToken, out: PpToken[]): void {
    const { body } = macro;
    const call = this.#readCall(body.isVariadic ? body.parameterCount : Infinity);
    const fault = call.close ? this.#faultOf(body, call.args) : 'has no closing parenthesis';
    if (call.close && fault === undefined) {
      const isEmpty = call.args.length === 1 && call.args[0]?.length === 0;
      this.#enter(macro, name, call.close, isEmpty && body.parameterCount < 2 ? NO_ARGUMENTS : call.args);
      return;
    }
    // Left as it was written, it may yet parse as a function call.
    this.malformed(`macro \`${name.text}\` ${fault}`, name);
    out.push(hidden(name));
    const written: PpToken[] = [];
    call.separators.forEach((separator, index) => {
      written.push(separator);
      for (const token of call.args[index] ?? []) written.push(token);
    });
    if (call.close) {
      written.push(call.close);
      this.#top = context(written, undefined, this.#top);
    } else {
      // All that was left has been read, and must not count as part of this use.
      this.#top.tokens = written;
      this.#top.index = 0;
    }
  }

  #faultOf({ parameterCount, isVariadic, isMalformed }: MacroBody, args: readonly PpToken[][]): string | undefined {
    if (isMalformed) return 'has a malformed parameter list';
    const given = parameterCount === 0 && args.length === 1 && args[0]?.length === 0 ? 0 : args.length;
    if (given === parameterCount || (isVariadic && given === parameterCount - 1)) return undefined;
    if (given < parameterCount && this.isMicrosoft()) return undefined;
    return `takes ${parameterCount} argument${parameterCount === 1 ? '' : 's'} but is given ${given}`;
  }

  #enter(macro: Macro, name: PpToken, close: PpToken, args: readonly PpToken[][]): void {
    const expansion = { macro, name, close };
    const substitution = new Substitution(this, macro.body, expansion, args);
    const tokens = substitution.build(macro.body.parts, name.spaceBefore);
    macro.isActive = true;
    this.#active.push(expansion);
    this.#top = context(tokens, macro, this.#top, substitution.endsInSpace);
  }

  /** Reads from an opening parenthesis to its partner. Commas past `maxArguments` part nothing. */
  #readCall(maxArguments: number): Call {
    let current: PpToken[] = [];
    const args = [current];
    const separators = [this.#next() as PpToken];
    let depth = 0;
    for (;;) {
      const token = this.#next();
      if (token === undefined) {
        const bottom = this.#top;
        const more = bottom === this.#text ? this.#host.moreText() : undefined;
        if (more === undefined) return { args, separators, close: undefined };
        bottom.tokens = more;
        bottom.index = 0;
        continue;
      }
      this.work++;
      if (token.kind === 'punctuator') {
        if (token.text === '(') depth++;
        else if (token.text === ')' && depth-- === 0) return { args, separators, close: token };
        else if (token.text === ',' && depth === 0 && args.length < maxArguments) {
          separators.push(token);
          args.push((current = []));
          continue;
        }
      }
      current.push(token.name && this.#macros.peek(token.name)?.isActive === true ? hidden(token) : token);
    }
  }

  #answerDefined(keyword: PpToken): PpToken {
    let operand = this.#next();
    const isParenthesised = operand?.text === '(';
    if (isParenthesised) operand = this.#next();
    if (operand?.kind !== 'identifier' || (isParenthesised && this.#next()?.text !== ')')) {
      return tokenAt(keyword, 'other', keyword.text);
    }
    return tokenAt(keyword, 'number', this.#macros.isDefined(this.lexer.names.get(operand.text)) ? '1' : '0');
  }

  #hasMacro(tokens: readonly PpToken[]): boolean {
    for (const { name } of tokens) if (name !== undefined && this.#macros.lookUp(name) !== undefined) return true;
    return false;
  }

  #next(): PpToken | undefined {
    let top = this.#top;
    while (top.index >= top.tokens.length) {
      if (top.below === undefined) return undefined;
      if (top.macro !== undefined) {
        top.macro.isActive = false;
        this.#active.pop();
      }
      if (top.endsInSpace) this.#pendingSpace = true;
      top = this.#top = top.below;
    }
    const token = top.tokens[top.index++] as PpToken;
    if (!this.#pendingSpace) return token;
    this.#pendingSpace = false;
    return withSpace(token, true);
  }

  /** Looks past the ends of replacements, but not past a directive. */
  #nextIsParenthesis(): boolean {
    let top: Context | undefined = this.#top;
    while (top !== undefined && top.index >= top.tokens.length) top = top.below;
    return top?.tokens[top.index]?.text === '(';
  }
}
