/**
 * Finds where a declaration ends and which names it declares, without parsing it and without knowing any name. It
 * steps over bracketed groups, except the parentheses that group a declarator, and takes every name after the type for
 * a declared one.
 */
import { looksLikeMacro } from './keywords.ts';
import type { Words } from './words.ts';

/** `alias` says nothing of what the name is: it comes from `using a::b;` or `int A::b;`, or stands beside an undefined macro. */
export type NameKind = 'type' | 'tag' | 'class-template' | 'value' | 'value-template' | 'alias';

export interface DeclaredName {
  readonly name: string;
  readonly kind: NameKind;
}

export interface Outline {
  /** The index after its last word. */
  end: number;
  /** False if the words ran out first. */
  isComplete: boolean;
  isFunction: boolean;
  readonly names: DeclaredName[];
  /** The head of the class that it defines. */
  classHead: TagHead | undefined;
}

export interface TagHead {
  /** The index of the tag's name, or -1. */
  readonly name: number;
  /** The index after the name and `final`. */
  readonly nameEnd: number;
  /** The index of the `{`, or -1 if this is no definition. */
  readonly body: number;
}

const STARTS_AFRESH = new Set(['namespace', 'template', 'using', 'public', 'private', 'protected', '}']);
const POINTER_OPERATORS = new Set(['*', '&', '&&', '^']);

/** Reads the head that starts with `struct`, `union`, `class` or `enum` at `keyword`. */
export function tagHead(words: Words, keyword: number): TagHead {
  const isEnum = words.word(keyword) === 'enum';
  const first = keyword + (isEnum && words.kind(keyword + 1) === 'tag' ? 2 : 1);
  let name = -1;
  let i = first;
  for (;;) {
    if (words.word(i) === '::') i++;
    if (words.kind(i) !== 'name') break;
    const isFinal = name >= 0 && /^(?:final|sealed|__final)$/.test(words.spelling(i));
    const followsName = name >= 0 && words.word(i - 1) !== '::';
    const isBraceInitialized = words.isCxx && words.word(keyword) !== 'class' && !looksLikeMacro(words.spelling(name));
    if (followsName && !isFinal && isBraceInitialized) break;
    if (!isFinal) name = i;
    i++;
    if (words.word(i) === '<' && words.isCxx) i = Math.max(i, words.angleEnd(i));
    else if (words.word(i) === '(' && !followsName && looksLikeMacro(words.spelling(name))) {
      i = words.after(i);
      name = -1;
    }
  }
  const nameEnd = i;
  if (words.word(i) === ':' && (words.isCxx || isEnum) && words.kind(i + 1) !== 'literal') {
    while (!/^[{;)}=]?$/.test(words.word(i))) {
      i = words.word(i) === '<' ? Math.max(i + 1, words.angleEnd(i)) : words.after(i);
    }
  }
  if (words.word(i) === '{') return { name, nameEnd, body: i };
  const isNamed = words.kind(first) === 'name';
  return { name: isNamed ? first : -1, nameEnd: isNamed ? first + 1 : first, body: -1 };
}

/** Whether the parameter list at `open` holds bare names that are declared between it and a function body. */
export function oldStyleBody(words: Words, open: number): number {
  const close = words.partner(open);
  if (words.isCxx || close < open + 2) return -1;
  const parameters = new Set<string>();
  for (let i = open + 1; i < close; i += 2) {
    if (words.kind(i) !== 'name' || (i + 1 < close && words.word(i + 1) !== ',')) return -1;
    parameters.add(words.spelling(i));
  }
  let declarationsLeft = parameters.size;
  let namesParameter = false;
  for (let i = close + 1; i < words.length; i++) {
    const word = words.word(i);
    if (word === '{') return words.word(i - 1) === ';' ? i : -1;
    if (word === '=' || word === '}') break;
    if (word === ';') {
      if (!namesParameter || --declarationsLeft < 0) break;
      namesParameter = false;
    } else if (word === 'x' && parameters.has(words.spelling(i))) namesParameter = true;
  }
  return -1;
}

/** The index after the `operator+`, `operator()` or `operator T *` at `at`. */
export function operatorEnd(words: Words, at: number): number {
  let i = words.word(at + 1) === '(' ? at + 3 : at + 2;
  while (!/^[(;,){}]?$/.test(words.word(i))) {
    i = words.word(i) === '<' ? Math.max(i + 1, words.angleEnd(i)) : i + 1;
  }
  return i;
}

/** The index after the `requires (parameters) { ... }` at `at`. */
export function requirementsEnd(words: Words, at: number): number {
  return words.after(words.word(at + 1) === '(' ? words.after(at + 1) : at + 1);
}

/** The index after the `requires` clause at `at`. */
export function constraintEnd(words: Words, at: number): number {
  let i = at;
  do {
    i++;
    while (/^(?:!|::|template)$/.test(words.word(i))) i++;
    i = words.spelling(i) === 'requires' ? requirementsEnd(words, i) : words.after(i);
    if (words.word(i) === '<') i = Math.max(i, words.angleEnd(i));
  } while (/^(?:&&|\|\||::)$/.test(words.word(i)));
  return Math.min(i, words.length);
}

class Outliner {
  readonly outline: Outline = { end: 0, isComplete: true, isFunction: false, names: [], classHead: undefined };
  private readonly words: Words;
  private i: number;
  private isTypedef = false;
  private isTemplate = false;
  private isFriend = false;
  private hasType = false;
  private hasParameters = false;
  private inMemberInitializers = false;

  constructor(words: Words, start: number) {
    this.words = words;
    this.i = start;
  }

  run(): Outline {
    const { words, outline } = this;
    while (this.i < words.length && this.step());
    outline.end = Math.min(this.i, words.length);
    const last = words.word(outline.end - 1);
    const isClosed = last === ';' || (last === '}' && outline.isFunction);
    if (this.i >= words.length && !isClosed) outline.isComplete = false;
    return outline;
  }

  /** False at the end of the declaration. */
  private step(): boolean {
    const { words } = this;
    const kind = words.kind(this.i);
    const canHaveConstraint = words.isCxx && (this.isTemplate || this.hasParameters);
    if (canHaveConstraint && words.spelling(this.i) === 'requires') this.i = constraintEnd(words, this.i);
    else if (kind === 'name') this.name();
    else if (kind === 'tag') this.tag();
    else if (kind === 'punctuator') return this.punctuator();
    else if (kind === 'keyword') this.keyword();
    else {
      const word = words.word(this.i++);
      if (word === 'typedef') this.isTypedef = true;
      else if (word === 'friend') this.isFriend = true;
      else if (kind === 'primitive' || kind === 'sized' || kind === 'typeof') {
        // `typedef long long __int64;`
        if (this.isTypedef && words.word(this.i) === ';') this.declare(this.i - 1, 'type');
        if (kind === 'typeof') this.i = words.after(this.i);
        this.hasType = true;
      }
    }
    return true;
  }

  private declare(at: number, kind: NameKind): void {
    if (!this.isFriend || kind !== 'tag') this.outline.names.push({ name: this.words.spelling(at), kind });
  }

  private name(): void {
    const { words } = this;
    const at = this.i++;
    if (words.isCxx && words.word(this.i) === '<') this.i = Math.max(this.i, words.angleEnd(this.i));
    if (words.word(this.i) === '::' || this.inMemberInitializers) return;
    const next = words.word(this.i);
    if (!this.hasType && (next === '(' ? this.isTypedef || this.groupsDeclarator(this.i) : !/^[;,=[]$/.test(next))) {
      this.hasType = true;
      if (next === '(') this.i++;
    } else if (words.word(at - 1) === '::' || this.hasParameters || (!this.hasType && (words.isCxx || next === '('))) {
      this.declare(at, 'alias');
    } else if (!this.isTypedef && (next === 'x' || POINTER_OPERATORS.has(next) || words.kind(this.i) === 'qualifier')) {
      // It may be the type, after an undefined macro.
      this.declare(at, 'alias');
    } else this.declare(at, this.isTypedef ? 'type' : this.isTemplate ? 'value-template' : 'value');
  }

  private groupsDeclarator(open: number): boolean {
    const { words } = this;
    const before = words.word(open - 1);
    if (POINTER_OPERATORS.has(words.word(open + 1))) return true;
    if (before === ')') return words.kind(open - 2) !== 'end' && !this.hasParameters && this.outline.names.length === 0;
    if (before !== 'x' && before !== ']' && before !== '>') return true;
    const next = words.word(words.after(open));
    return next === '(' || (next === '[' && words.word(open + 2) !== ')');
  }

  private tag(): void {
    const { words } = this;
    const keyword = this.i;
    const head = tagHead(words, keyword);
    const isTrailingReturn = this.hasParameters && words.word(keyword - 1) === '->';
    const isDefinition = head.body >= 0 && !isTrailingReturn;
    this.hasType = true;
    this.i = isDefinition ? this.blockEnd(head.body) : head.nameEnd;
    if (head.name >= 0 && (isDefinition || /^[;:]$/.test(words.word(this.i)))) {
      this.declare(head.name, this.isTemplate ? 'class-template' : 'tag');
    }
    if (!isDefinition) return;
    this.hasParameters = false;
    if (words.word(keyword) === 'enum') {
      this.enumerators(head.body, words.kind(keyword + 1) === 'tag' ? 'alias' : 'value');
      return;
    }
    this.outline.classHead = head;
    if (!words.isCxx) this.nestedTags(head.body, this.i);
    else if (head.name < 0 && words.word(this.i) === ';') this.anonymousMembers(head.body, this.i);
  }

  private nestedTags(from: number, to: number): void {
    const { words } = this;
    for (let i = from; i < to; i++) {
      if (words.kind(i) !== 'tag') continue;
      const { name, body } = tagHead(words, i);
      if (body >= 0 && name >= 0) this.declare(name, 'tag');
      if (body >= 0 && words.word(i) === 'enum') this.enumerators(body, 'value');
    }
  }

  private anonymousMembers(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      if (this.words.word(i) === 'x' && /^[;,[:]$/.test(this.words.word(i + 1))) this.declare(i, 'value');
    }
  }

  private enumerators(open: number, kind: NameKind): void {
    const { words } = this;
    for (let i = open + 1; i < words.partner(open); i = words.after(i)) {
      if (words.word(i) === 'x' && (i === open + 1 || words.word(i - 1) === ',')) this.declare(i, kind);
    }
  }

  private keyword(): void {
    const { words } = this;
    const at = this.i++;
    switch (words.word(at)) {
      case 'template':
        if (words.word(this.i) !== '<') break;
        this.i = Math.max(this.i, words.angleEnd(this.i));
        this.isTemplate = true;
        break;
      case 'using':
      case 'namespace':
      case 'concept':
        this.hasType = true;
        if (words.word(at + 2) !== '=') break;
        if (words.word(at) === 'using') this.declare(this.i++, this.isTemplate ? 'class-template' : 'type');
        break;
      case 'operator': {
        this.i = operatorEnd(words, at);
        const parts = words.tokens.slice(words.tokenIndex(at), words.tokenIndex(this.i));
        this.outline.names.push({ name: parts.map((token) => token.text).join(''), kind: 'alias' });
        this.hasParameters = true;
        if (words.word(this.i) === '(') this.i = words.after(this.i);
        break;
      }
      case 'auto':
      case '__auto_type':
        this.hasType = true;
        if (words.word(words.word(this.i) === '&' ? ++this.i : this.i) === '[') this.enumerators(this.i, 'value');
        break;
      case 'typename':
        break;
      default:
        if (words.word(this.i) === '(') this.i = words.after(this.i);
    }
  }

  private punctuator(): boolean {
    const { words } = this;
    switch (words.word(this.i)) {
      case ';':
        this.i++;
        return false;
      case '}':
        return false;
      case '{':
        return this.brace();
      case '(':
        return this.parenthesis();
      case '=':
        this.initializer();
        return true;
      case ':':
        this.inMemberInitializers = this.hasParameters;
        break;
      case ',':
        this.hasParameters &&= this.inMemberInitializers;
        break;
    }
    this.i = words.after(this.i);
    return true;
  }

  private parenthesis(): boolean {
    const { words } = this;
    const open = this.i;
    if (!this.inMemberInitializers && this.groupsDeclarator(open)) {
      this.i++;
      return true;
    }
    this.i = words.after(open);
    // A call with no type before it and a declaration after it is a macro, not a parameter list.
    const isMacro = !this.hasType && looksLikeMacro(words.spelling(open - 1)) && this.startsDeclaration(this.i);
    this.hasParameters ||= !isMacro;
    const body = /^[;,{]$/.test(words.word(this.i)) ? -1 : oldStyleBody(words, open);
    if (body < 0) return true;
    this.hasParameters = true;
    this.i = body;
    return this.brace();
  }

  private startsDeclaration(i: number): boolean {
    const kind = this.words.kind(i);
    return kind !== 'punctuator' && kind !== 'keyword' && kind !== 'qualifier';
  }

  private initializer(): void {
    const { words } = this;
    for (let word = '='; word !== ',' && word !== ';' && word !== '}' && word !== ''; word = words.word(this.i)) {
      if (word === '{') this.i = this.blockEnd(this.i);
      else if (word === '<' && words.isCxx) this.i = Math.max(this.i + 1, words.angleEnd(this.i));
      else this.i = words.after(this.i);
    }
  }

  private brace(): boolean {
    const { words } = this;
    const before = words.word(this.i - 1);
    const isInitializer = this.inMemberInitializers ? before === 'x' || before === '>' : !this.hasParameters;
    this.i = this.blockEnd(this.i);
    if (isInitializer && words.isCxx && (this.inMemberInitializers || /^[;,]?$/.test(words.word(this.i)))) return true;
    while (words.word(this.i) === 'catch') this.i = words.after(words.after(this.i + 1));
    this.outline.isFunction = before !== ';' || this.hasParameters;
    return false;
  }

  /** A block that is never closed is taken to end at the next `}` in the first column. */
  private blockEnd(open: number): number {
    const { words } = this;
    if (words.partner(open) >= 0) return words.after(open);
    this.outline.isComplete = false;
    let i = open;
    while (i < words.length && !(words.word(i) === '}' && words.startsLine(i, 'flush'))) i++;
    return i + 1;
  }
}

/** The index after a use of an undefined macro that stands alone with no semicolon, or -1. */
export function strayMacroEnd(words: Words, start: number): number {
  let end = start;
  while (words.kind(end) === 'name') {
    const isCall = words.word(end + 1) === '(';
    end = isCall ? words.after(end + 1) : end + 1;
    const next = words.word(end);
    if (STARTS_AFRESH.has(next) || (next === 'extern' && words.word(end + 1) === '""')) return end;
    if (next === 'inline' && words.word(end + 1) === 'namespace') return end;
    if (isCall) {
      const isNextMacro = next === 'x' && words.word(end + 1) === '(' && looksLikeMacro(words.spelling(end));
      return isNextMacro && words.startsLine(end) ? end : -1;
    }
  }
  return -1;
}

export function outlineAt(words: Words, start: number): Outline {
  const end = words.word(start) === '}' ? start + 1 : strayMacroEnd(words, start);
  if (end >= 0) return { end, isComplete: true, isFunction: false, names: [], classHead: undefined };
  return new Outliner(words, start).run();
}

/** The index after the `public:` or `public slots:` at `at`, or `at` if there is none. */
export function accessLabelEnd(words: Words, at: number): number {
  const word = words.word(at);
  const isAccess = word === 'public' || word === 'private' || word === 'protected';
  if (words.word(at + 1) === ':') return isAccess || /^(?:signals|Q_SIGNALS)$/.test(words.spelling(at)) ? at + 2 : at;
  return isAccess && words.word(at + 2) === ':' ? at + 3 : at;
}

/** The members of the class whose body opens at `open`. */
export function memberOutlines(words: Words, open: number): (Outline & { readonly start: number })[] {
  const members = [];
  for (let start = open + 1; start < words.partner(open);) {
    const labelEnd = accessLabelEnd(words, start);
    const outline = labelEnd > start ? undefined : outlineAt(words, start);
    if (outline) members.push({ ...outline, start });
    start = outline?.end ?? labelEnd;
  }
  return members;
}
