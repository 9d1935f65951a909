/** The macros and operators whose value the preprocessor works out: `__LINE__`, `__has_include`, `_Pragma`, ... */
import type { Counter } from './counter.ts';
import type { Expander } from './expander.ts';
import { FEATURE_TESTS } from './feature-tests.ts';
import type { HeaderName } from './include-resolver.ts';
import { baseNameOf } from './paths.ts';
import { quote, spell, tokenAt, type PpToken } from './pp-token.ts';
import type { Visit } from './segment.ts';
import type { Token } from './token.ts';

export interface ComputedMacroHost {
  readonly expander: Expander;
  readonly visit: Visit;
  readonly counter: Counter;
  /** The main file's path and the depth of includes, neither of which a recorded segment keeps track of. */
  position(): { readonly mainPath: string; readonly depth: number };
  probe(header: HeaderName): boolean;
  isDefined(name: string): boolean;
  /** Carries out a pragma, and returns its token unless that is all there is to it. */
  pragma(text: string, place: Token): PpToken | undefined;
}

type Computation = (token: PpToken, host: ComputedMacroHost) => PpToken | undefined;

const number = (token: PpToken, value: number | boolean): PpToken => tokenAt(token, 'number', String(Number(value)));
const string = (token: PpToken, value: string): PpToken => tokenAt(token, 'string', quote(value));
const presumedPath = ({ presumed, file }: Visit): string => presumed?.path ?? file.path;

/** Inside a macro, the line is that of the end of its outermost use. */
function line(token: PpToken, { visit, expander }: ComputedMacroHost): PpToken {
  const outer = expander.endOfUse(token);
  return number(token, outer.file.span(outer.start, outer.start).startLine + (visit.presumed?.lineShift ?? 0));
}

/** The header that the operands of `#include` or `__has_include` name, once expanded if they need to be. */
export function headerNameOf(tokens: readonly PpToken[], isNext: boolean): HeaderName | undefined {
  const [first] = tokens;
  if (first?.kind === 'string' && first.text.startsWith('"')) {
    return { name: first.text.slice(1, first.text.lastIndexOf('"')), isAngled: false, isNext };
  }
  const close = tokens.findIndex(({ text }) => text === '>');
  if (first?.text !== '<' || close < 0) return undefined;
  return { name: spell(tokens.slice(1, close)), isAngled: true, isNext };
}

function hasInclude(isNext: boolean): Computation {
  return (token, host) => {
    const operand = host.expander.readOperand();
    if (operand === undefined) return token;
    const header = headerNameOf(operand, isNext) ?? headerNameOf(host.expander.expandOperand(operand), isNext);
    return number(token, header !== undefined && host.probe(header));
  };
}

/** In an argument a pragma operator waits, as the argument may be dropped, repeated or stringized. */
function pragmaOperator(textOf: (operand: readonly PpToken[]) => string): Computation {
  return (token, host) => {
    const operand = host.expander.inRunningText ? host.expander.readOperand() : undefined;
    return operand ? host.pragma(textOf(host.expander.expandOperand(operand)), token) : token;
  };
}

function destringize(operand: readonly PpToken[]): string {
  const contents = operand.map(({ text }) => text.slice(text.indexOf('"') + 1, -1));
  return contents.join('').replace(/\\(["\\])/g, '$1');
}

const featureTests = [...FEATURE_TESTS].map(([name, test]): [string, Computation] => [
  name,
  (token, host): PpToken => {
    const operand = host.expander.readOperand();
    if (operand === undefined) return token;
    const context = { isCxx: host.expander.lexer.isCxx, isGnu: (): boolean => host.isDefined('__GNUC__') };
    return number(token, test(operand.map(({ text }) => text).join(''), context));
  },
]);

/** Dates are fixed, so that results do not change from run to run. */
export const COMPUTED_MACROS: ReadonlyMap<string, Computation> = new Map<string, Computation>([
  ['__LINE__', line],
  ['__FILE__', (token, { visit }): PpToken => string(token, presumedPath(visit))],
  ['__FILE_NAME__', (token, { visit }): PpToken => string(token, baseNameOf(presumedPath(visit)))],
  ['__BASE_FILE__', (token, host): PpToken => string(token, host.position().mainPath)],
  ['__INCLUDE_LEVEL__', (token, host): PpToken => number(token, host.position().depth)],
  ['__COUNTER__', (token, host): PpToken => host.counter.take(token)],
  ['__DATE__', (token): PpToken => string(token, 'Jan  1 1970')],
  ['__TIME__', (token): PpToken => string(token, '00:00:00')],
  ['__TIMESTAMP__', (token): PpToken => string(token, 'Thu Jan  1 00:00:00 1970')],
  ['__has_include', hasInclude(false)],
  ['__has_include_next', hasInclude(true)],
  ['_Pragma', pragmaOperator(destringize)],
  ['__pragma', pragmaOperator(spell)],
  ...featureTests,
]);
