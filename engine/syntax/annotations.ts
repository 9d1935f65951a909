/** Recognises attributes and vendor keywords in raw tokens, so that they can be kept from the parser. */
import type { Token } from '../preprocess/token.ts';
import { isSourceAnnotation, type Keyword } from './keywords.ts';
import type { Annotation } from './tree.ts';

/** Token indices; `to` is exclusive. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

export interface RawAnnotation {
  readonly name: string;
  readonly form: Annotation['form'];
  readonly operands: readonly TokenRange[];
  readonly at: number;
}

/** Tokens that the parser does not see. One `__attribute__` may hold several annotations, and a pragma holds none. */
export interface Aside extends TokenRange {
  readonly annotations: readonly RawAnnotation[];
}

const WITH_OPERANDS = new Set(
  `alignas _Alignas __pragma __based __at __align __align__ __launch_bounds__ __cluster_dims__ __maxnreg__ __interrupt
   __using __swi __svc`.split(/\s+/),
);
const POINTER_KEYWORD = /^_*(?:far|near|huge|tiny|global|local|constant|private|generic)$/;
const BEFORE_EXPRESSION = new Set(['return', 'sizeof', 'case', 'else', 'do', 'throw', 'delete']);

export function annotationName(spelling: string): string {
  return spelling.replace(/^_+|_+$/g, '').toLowerCase();
}

/** The index after the bracket that closes the one at `open`, or -1. */
function groupEnd(tokens: readonly Token[], open: number): number {
  let depth = 0;
  let braces = 0;
  for (let i = open; i < tokens.length; i++) {
    const text = tokens[i]?.text;
    if (text === '(' || text === '[') depth++;
    else if (text === '{') braces++;
    else if (text === '}' ? --braces < 0 : text === ';' && braces === 0) break;
    else if ((text === ')' || text === ']') && --depth === 0) return i + 1;
  }
  return -1;
}

export function splitAtCommas(tokens: readonly Token[], from: number, to: number): TokenRange[] {
  const ranges: TokenRange[] = [];
  let depth = 0;
  let start = from;
  for (let i = from; i < to; i++) {
    const text = tokens[i]?.text;
    if (text === '(' || text === '[' || text === '{') depth++;
    else if (text === ')' || text === ']' || text === '}') depth--;
    else if (text === ',' && depth === 0) {
      ranges.push({ from: start, to: i });
      start = i + 1;
    }
  }
  if (start < to) ranges.push({ from: start, to });
  return ranges;
}

/** Reads `a, ns::b(1, 2)`, or the `a b(1)` of a `__declspec`. */
function attributeList(tokens: readonly Token[], from: number, to: number): RawAnnotation[] {
  const annotations: RawAnnotation[] = [];
  let i = tokens[from]?.text === 'using' ? from + 3 : from;
  while (i < to) {
    const at = i;
    if (tokens[i]?.kind !== 'identifier') {
      i++;
      continue;
    }
    let name = annotationName(tokens[i++]?.text ?? '');
    const colons = tokens[i]?.text === '::' ? 1 : tokens[i]?.text === ':' && tokens[i + 1]?.text === ':' ? 2 : 0;
    if (colons > 0) {
      name = (name === 'gnu' ? '' : `${name}::`) + annotationName(tokens[i + colons]?.text ?? '');
      i += colons + 1;
    }
    const end = tokens[i]?.text === '(' ? Math.max(i, groupEnd(tokens, i)) : i;
    annotations.push({ name, form: 'attribute', operands: splitAtCommas(tokens, i + 1, end - 1), at });
    i = end;
  }
  return annotations;
}

function single(at: number, to: number, name: string, operands: readonly TokenRange[] = []): Aside {
  return { from: at, to, annotations: [{ name, form: name === 'alignas' ? 'attribute' : 'keyword', operands, at }] };
}

/** The attribute or keyword that starts with the word at `at`. */
export function wordAside(tokens: readonly Token[], at: number): Aside {
  const spelling = tokens[at]?.text ?? '';
  const name = annotationName(spelling);
  const isList = name === 'attribute' || name === 'declspec';
  const takesOperands = isList || WITH_OPERANDS.has(spelling) || isSourceAnnotation(spelling);
  const end = takesOperands && tokens[at + 1]?.text === '(' ? groupEnd(tokens, at + 1) : -1;
  if (end < 0) {
    const hasNumber = takesOperands && tokens[at + 1]?.kind === 'number';
    return hasNumber ? single(at, at + 2, name, [{ from: at + 1, to: at + 2 }]) : single(at, at + 1, name);
  }
  if (isList) return { from: at, to: end, annotations: attributeList(tokens, at + 2, end - 1) };
  return single(at, end, name, splitAtCommas(tokens, at + 2, end - 1));
}

/** `[[...]]` */
export function bracketAside(tokens: readonly Token[], at: number): Aside | undefined {
  const end = groupEnd(tokens, at);
  if (end < 0 || groupEnd(tokens, at + 1) !== end - 1) return undefined;
  return { from: at, to: end, annotations: attributeList(tokens, at + 2, end - 2) };
}

/** Cosmic's `@far`, or a placement such as `@ 0x5255`, `@ ".noinit"` or `@PORTB:3`, which is named `at`. */
export function atSignAside(tokens: readonly Token[], at: number): Aside {
  const word = tokens[at + 1];
  const follower = tokens[at + 2];
  const isModifier =
    word?.kind === 'identifier' &&
    (follower?.kind === 'identifier' || /^[*@]/.test(follower?.text ?? '') || POINTER_KEYWORD.test(word.text));
  if (isModifier) return single(at, at + 2, annotationName(word.text));
  let end = at + 1;
  while (end < tokens.length && !/^[;,={})]$/.test(tokens[end]?.text ?? '')) {
    end = tokens[end]?.text === '(' ? Math.max(end + 1, groupEnd(tokens, end)) : end + 1;
  }
  return single(at, end, 'at', [{ from: at + 1, to: end }]);
}

/** Whether a vendor's word stands where no name can. The respeller finds those that follow a declarator. */
export function isVendorKeywordHere(
  tokens: readonly Token[],
  { from, to }: TokenRange,
  keywords: ReadonlyMap<string, Keyword>,
): boolean {
  const spelling = tokens[from]?.text ?? '';
  const before = tokens[from - 1];
  const after = tokens[to];
  const beforeKind = keywords.get(before?.text ?? '')?.kind;
  if (spelling === '__packed' && (before?.text === '}' || (beforeKind === 'tag' && after?.text === '{'))) return true;
  // To SDCC these are types, which are left to stand as undeclared names.
  if (/^__s(?:fr|bit)/.test(spelling) && (after?.text === '__at' || tokens[to + 1]?.text === ';')) return false;
  if (after?.kind === 'identifier') {
    const afterKind = keywords.get(after.text)?.kind;
    if (beforeKind === 'tag') return tokens[to + 1]?.text === '{' || spelling === '__packed' || to > from + 1;
    return afterKind !== 'punctuator' && !(after.text.startsWith('__attribute') && endsDeclarator(tokens, to));
  }
  if (after?.text === '~' || after?.text === '::') return true;
  const followsType = before?.kind === 'identifier' && beforeKind !== 'tag' && !BEFORE_EXPRESSION.has(before.text);
  if (after?.text === '*') {
    if (followsType || (spelling.startsWith('__') && POINTER_KEYWORD.test(spelling))) return true;
    const isFunctionPointer = tokens[to + 2]?.text === ')' && tokens[to + 3]?.text === '(';
    return before?.text === '(' && (isFunctionPointer || tokens[to + 1]?.text === ')');
  }
  if (after?.text === '(') return followsType && tokens[to + 1]?.text === '*';
  return after?.text === ')' && before?.text === '*' && /^__(?:far|near|huge)$/.test(spelling);
}

function endsDeclarator(tokens: readonly Token[], attribute: number): boolean {
  return /^[;,=)]$/.test(tokens[groupEnd(tokens, attribute + 1)]?.text ?? '');
}
