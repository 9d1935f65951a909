/** Reads a file from a given item to the end of a segment: obeys directives, expands text, and records what it did. */
import { COMPUTED_MACROS, headerNameOf, type ComputedMacroHost } from './computed-macros.ts';
import { evaluateCondition, MalformedCondition, type ConditionRules } from './condition.ts';
import { Counter } from './counter.ts';
import { Expander, type ExpanderHost } from './expander.ts';
import type { HeaderName } from './include-resolver.ts';
import { LimitExceeded, LIMITS } from './limits.ts';
import type { MacroTable } from './macro-table.ts';
import { BREAK, TEXT, type Item, type Outline } from './outline.ts';
import { makeToken, spell, tokenAt, withSpace, type PpToken } from './pp-token.ts';
import type { Inclusion, Segment, UnitState, Visit } from './segment.ts';
import { outermost, type Token } from './token.ts';
import type { LineRange, PreprocessProblem } from './unit.ts';

const LITERAL_HEADER = /^(?:<([^>]*)>|"([^"]*)")/;
const MACRO_STACK_PRAGMA = /^(push|pop)_macro\s*\(\s*"([^"]*)"/;
const IGNORED_DIRECTIVES = new Set(['endif', 'warning', 'ident', 'sccs', 'assert', 'unassert', 'using']);
/** What `#embed` comes to: initializers whose number is unknown, so that no finding rests on it. */
const EMBEDDED_DATA = '[__castlint_embedded_length] = 0';

const NONE: readonly never[] = [];

/** Most lists of a segment are empty, and one shared list stays in the processor's cache while thousands are replayed. */
function orNone<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? NONE : items;
}

export class SegmentReader implements ExpanderHost, ComputedMacroHost, ConditionRules {
  readonly expander: Expander;
  readonly counter: Counter;
  readonly visit: Visit;
  readonly isCxx: boolean;
  readonly #outline: Outline;
  readonly #macros: MacroTable;
  readonly #unit: UnitState;
  readonly #problems: PreprocessProblem[] = [];
  readonly #inactive: LineRange[] = [];
  readonly #probes: { header: HeaderName; exists: boolean }[] = [];
  readonly #tokens: PpToken[] = [];
  /** The brackets that the first `#counted` tokens leave open. */
  #depth = 0;
  #counted = 0;
  #at: number;
  #inclusion: Inclusion | undefined;
  #hasPragmaOnce = false;
  #isReusable: boolean;

  constructor(visit: Visit, start: number, macros: MacroTable, unit: UnitState) {
    this.visit = visit;
    this.#outline = visit.outline;
    this.#at = start;
    this.#macros = macros;
    this.#unit = unit;
    this.#isReusable = visit.presumed === undefined;
    this.isCxx = visit.outline.lexer.isCxx;
    this.counter = new Counter(unit.counter, visit, start);
    this.expander = new Expander(visit.outline.lexer, macros, this, LIMITS.unitExpansionTokens - unit.work);
  }

  read(): Segment {
    const macros = this.#macros.record();
    if (this.#at === 0) {
      for (const item of this.#outline.unbalanced) {
        this.#reportItem('malformed', `#${item.keyword} without ${item.next < 0 ? '#if' : '#endif'}`, item);
      }
    }
    const tokens = this.#tokens;
    for (let text = this.#nextText(false); text; text = this.#nextText(false)) this.expander.expandText(text, tokens);
    this.counter.observe(tokens);
    return {
      macros,
      probes: orNone(this.#probes),
      counterStart: this.counter.isObserved ? this.#unit.counter : undefined,
      counterUses: this.counter.uses,
      labelsCounter: this.visit.labelsCounter,
      isReusable: this.#isReusable && !this.expander.isExhausted,
      work: this.expander.work,
      run: tokens.length > 0 ? { file: this.#outline.source.file, tokens } : undefined,
      problems: orNone(this.#problems),
      inactive: orNone(this.#inactive),
      hasPragmaOnce: this.#hasPragmaOnce,
      inclusion: this.#inclusion,
      next: this.#at,
    };
  }

  moreText(): readonly PpToken[] | undefined {
    return this.#nextText(true);
  }

  compute(token: PpToken, out: PpToken[]): void {
    const result = COMPUTED_MACROS.get(token.text)?.(token, this);
    if (result) out.push(result);
  }

  report(kind: PreprocessProblem['kind'], detail: string, at: Token): void {
    const { file, start, end } = outermost(at);
    if (this.#hasRoomFor(kind)) this.#problems.push({ kind, detail, span: file.span(start, end) });
  }

  position(): { mainPath: string; depth: number } {
    this.#isReusable = false;
    return { mainPath: this.#unit.mainPath, depth: this.visit.depth };
  }

  probe(header: HeaderName): boolean {
    const exists = this.#unit.exists(header, this.visit);
    this.#probes.push({ header, exists });
    return exists;
  }

  isDefined(name: string): boolean {
    return this.#macros.isDefined(this.#outline.lexer.names.get(name));
  }

  trueIsKeyword(): boolean {
    if (this.isCxx || this.isDefined('__OPENCL_C_VERSION__')) return true;
    const version = this.#macros.lookUp(this.#outline.lexer.names.get('__STDC_VERSION__'));
    return parseInt(version?.body.parts[0]?.token.text ?? '0', 10) > 201710;
  }

  charIsSigned(): boolean {
    return !this.isDefined('__CHAR_UNSIGNED__');
  }

  pragma(written: string, place: Token): PpToken | undefined {
    let text = written.trim();
    const [, action, macroName = ''] = MACRO_STACK_PRAGMA.exec(text) ?? [];
    if (action !== undefined) {
      this.#moveMacro(action === 'push', macroName);
      return undefined;
    }
    if (text === 'once') {
      this.#hasPragmaOnce = true;
      return undefined;
    }
    if (/^pack\b/.test(text)) {
      const operands = this.#outline.lexer
        .tokenizeText(text.slice('pack'.length))
        .map((token) => withSpace(tokenAt(place, token.kind, token.text, token.name), token.spaceBefore));
      text = `pack${spell(this.expander.expandDirective(operands, false))}`;
    }
    return tokenAt(place, 'pragma', text);
  }

  /** Obeys directives up to the next text. There is none after the `#include` or break that ends the segment. */
  #nextText(inArguments: boolean): readonly PpToken[] | undefined {
    const { items } = this.#outline;
    while (this.#inclusion === undefined && this.#at < items.length) {
      const item = items[this.#at++] as Item;
      if (item.keyword === BREAK) {
        if (!inArguments && this.#isBetweenDeclarations()) break;
        continue;
      }
      const tokens = item.keyword === TEXT ? this.#outline.tokensOf(item) : this.#obey(item, inArguments);
      if (tokens) return tokens;
    }
    return undefined;
  }

  #isBetweenDeclarations(): boolean {
    const tokens = this.#tokens;
    for (; this.#counted < tokens.length; this.#counted++) {
      const { kind, text } = tokens[this.#counted] as PpToken;
      if (kind !== 'punctuator') continue;
      if (text === '{' || text === '(') this.#depth++;
      else if ((text === '}' || text === ')') && this.#depth > 0) this.#depth--;
    }
    const last = tokens.at(-1)?.text;
    return this.#depth === 0 && (last === ';' || last === '}');
  }

  /** Returns the tokens that the directive stands for, if any. */
  #obey(item: Item, inArguments: boolean): readonly PpToken[] | undefined {
    switch (item.keyword) {
      case 'define':
      case 'undef':
        this.#define(item);
        break;
      case 'if':
      case 'ifdef':
      case 'ifndef':
        this.#enterConditional(item);
        break;
      case 'elif':
      case 'elifdef':
      case 'elifndef':
      case 'else':
        this.#leaveConditional(item);
        break;
      case 'include':
      case 'include_next':
      case 'import':
        if (inArguments) this.#reportItem('malformed', `#${item.keyword} inside the arguments of a macro`, item);
        else this.#include(item);
        break;
      case 'pragma': {
        const token = this.pragma(spell(this.#outline.tokensOf(item)), this.#placeOf(item));
        return token && [token];
      }
      case 'embed': {
        const place = this.#placeOf(item);
        return this.#outline.lexer.tokenizeText(EMBEDDED_DATA).map(({ kind, text }) => tokenAt(place, kind, text));
      }
      case 'line':
      case '':
        this.#setLine(item);
        break;
      case 'error':
        this.#reportItem('error-directive', this.#outline.textOf(item), item);
        break;
      default:
        if (!IGNORED_DIRECTIVES.has(item.keyword)) {
          this.#reportItem('malformed', `unknown directive #${item.keyword}`, item);
        }
    }
    return undefined;
  }

  #define(item: Item): void {
    const macro = item.keyword === 'define' ? this.#outline.macroOf(item) : undefined;
    const name = item.keyword === 'define' ? macro?.key : this.#outline.tokensOf(item)[0]?.name;
    if (name) this.#macros.set(name, macro);
    else this.#reportItem('malformed', `#${item.keyword} needs a macro name`, item);
  }

  /** Moves to the first branch that holds, or past the `#endif`. */
  #enterConditional(opening: Item): void {
    let branch: Item | undefined = opening;
    while (branch && branch.keyword !== 'endif' && !this.#holds(branch)) branch = this.#skip(branch);
  }

  /** Reached from the branch that was taken, so all later ones are skipped. */
  #leaveConditional(first: Item): void {
    let branch: Item | undefined = first;
    while (branch && branch.next >= 0) branch = this.#skip(branch);
  }

  #skip(branch: Item): Item | undefined {
    const next = this.#outline.items[branch.next];
    const lines = this.#outline.linesBetween(branch, next);
    if (lines.first <= lines.last) this.#inactive.push(lines);
    this.#at = branch.next + 1;
    return next;
  }

  /** A condition that cannot be evaluated is false. */
  #holds(branch: Item): boolean {
    const { keyword } = branch;
    if (keyword === 'else') return true;
    const tokens = this.#outline.tokensOf(branch);
    if (keyword.endsWith('def')) {
      const name = tokens[0]?.name;
      if (name) return this.#macros.isDefined(name) !== keyword.endsWith('ndef');
      this.#reportItem('malformed', `#${keyword} needs a macro name`, branch);
      return false;
    }
    try {
      return evaluateCondition(this.expander.expandDirective(tokens, true), this);
    } catch (error) {
      if (!(error instanceof MalformedCondition || error instanceof LimitExceeded)) throw error;
      this.#reportItem(error instanceof LimitExceeded ? 'limit' : 'malformed', `#${keyword}: ${error.message}`, branch);
      return false;
    }
  }

  #include(item: Item): void {
    const isNext = item.keyword === 'include_next';
    const [, angled, quoted] = LITERAL_HEADER.exec(this.#outline.textOf(item)) ?? [];
    const name = angled ?? quoted;
    const header =
      name === undefined
        ? headerNameOf(this.expander.expandDirective(this.#outline.tokensOf(item), false), isNext)
        : { name, isAngled: angled !== undefined, isNext };
    if (header) this.#inclusion = { header, isImport: item.keyword === 'import', span: this.#outline.spanOf(item) };
    // Most often a macro that the build defines, so a header is missing although its name is not known.
    else if (this.#outline.tokensOf(item)[0]?.name)
      this.#reportItem('missing-header', this.#outline.textOf(item), item);
    else this.#reportItem('malformed', `#${item.keyword} needs "file" or <file>`, item);
  }

  /** Changes only `__LINE__` and `__FILE__`: findings stay in the file that was read. */
  #setLine(item: Item): void {
    const [line, path] = this.expander.expandDirective(this.#outline.tokensOf(item), false);
    if (line === undefined && item.keyword === '') return;
    if (line === undefined || !/^\d{1,10}$/.test(line.text)) {
      this.#reportItem('malformed', item.keyword === '' ? 'unknown directive' : '#line needs a line number', item);
      return;
    }
    this.#isReusable = false;
    this.visit.presumed = {
      lineShift: Number(line.text) - this.#outline.spanOf(item).endLine - 1,
      path:
        path?.kind === 'string'
          ? path.text.slice(1, -1).replace(/\\(["\\])/g, '$1')
          : (this.visit.presumed?.path ?? this.visit.file.path),
    };
  }

  #moveMacro(isPush: boolean, text: string): void {
    this.#isReusable = false;
    const name = this.#outline.lexer.names.get(text);
    const stack = this.#unit.pushedMacros.get(name) ?? [];
    this.#unit.pushedMacros.set(name, stack);
    if (isPush) stack.push(this.#macros.peek(name));
    else if (stack.length > 0) this.#macros.set(name, stack.pop());
  }

  #placeOf({ start, end }: Item): Token {
    const { source } = this.#outline;
    return makeToken(
      'other',
      '',
      source.file,
      source.physical(start),
      source.physical(end - 1) + 1,
      true,
      undefined,
      undefined,
    );
  }

  #reportItem(kind: PreprocessProblem['kind'], detail: string, item: Item): void {
    if (this.#hasRoomFor(kind)) this.#problems.push({ kind, detail, span: this.#outline.spanOf(item) });
  }

  /** Other problems never crowd out the news that a limit was passed. */
  #hasRoomFor(kind: PreprocessProblem['kind']): boolean {
    return this.#problems.length <= LIMITS.problems * (kind === 'limit' ? 2 : 1);
  }
}
