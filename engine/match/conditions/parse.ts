import arrow from '@jsep-plugin/arrow';
import jsep from 'jsep';
import { ConditionError } from './expression.ts';

export type Syntax =
  | { readonly type: 'Literal'; readonly value: boolean | string | null }
  | { readonly type: 'Integer'; readonly digits: string }
  | { readonly type: 'Identifier'; readonly name: string }
  | { readonly type: 'ArrayExpression'; readonly elements: readonly (Syntax | null)[] }
  | { readonly type: 'UnaryExpression'; readonly operator: string; readonly argument: Syntax }
  | { readonly type: 'BinaryExpression'; readonly operator: string; readonly left: Syntax; readonly right: Syntax }
  | {
      readonly type: 'ConditionalExpression';
      readonly test: Syntax;
      readonly consequent: Syntax;
      readonly alternate: Syntax;
    }
  | {
      readonly type: 'MemberExpression';
      readonly computed: boolean;
      readonly object: Syntax;
      readonly property: Syntax;
    }
  | { readonly type: 'CallExpression'; readonly callee: Syntax; readonly arguments: readonly Syntax[] }
  | { readonly type: 'ArrowFunctionExpression'; readonly params: readonly Syntax[] | null; readonly body: Syntax }
  | { readonly type: 'Compound' | 'SequenceExpression' | 'ThisExpression' };

/** Keeps the recursion of the parser and the compiler well inside the stack. */
const MAX_LENGTH = 2000;

const NUMBER = /\.?\d[\w.]*/y;
const INTEGER = /^(0x[\da-f]+|0b[01]+|0|[1-9]\d*)$/i;
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"' };

const SLIPS: Readonly<Record<string, string>> = {
  '=': '; compare with `==`',
  '@': '; a capture is named without its `@`',
};

function take(scope: jsep.HookScope, pattern: RegExp): string | undefined {
  pattern.lastIndex = scope.index;
  const text = pattern.exec(scope.expr)?.[0];
  scope.index += text?.length ?? 0;
  return text;
}

/** jsep rounds large numbers, has no hexadecimal ones, and drops the backslash of `\d` from a regular expression. */
function readLiteral(this: jsep.HookScope, env: { node?: jsep.Expression }): void {
  const digits = take(this, NUMBER);
  if (digits !== undefined) {
    if (!INTEGER.test(digits)) this.throwError(`\`${digits}\` is not a decimal, hexadecimal or binary integer`);
    env.node = { type: 'Integer', digits };
    return;
  }
  const quoted = take(this, STRING);
  if (quoted === undefined) return;
  const value = quoted.slice(1, -1).replace(/\\(.)/gs, (escape, letter: string) => ESCAPES[letter] ?? escape);
  env.node = this.gobbleTokenProperty({ type: 'Literal', value });
}

jsep.plugins.register(arrow as unknown as jsep.IPlugin);
jsep.hooks.add('gobble-token', readLiteral);

export function parseExpression(source: string): Syntax {
  if (source.trim() === '') throw new ConditionError('the expression is empty');
  if (source.length > MAX_LENGTH) {
    throw new ConditionError(`the expression has over ${MAX_LENGTH} characters; split it with \`let\``);
  }
  try {
    return jsep(source) as unknown as Syntax;
  } catch (error) {
    const { message } = error as Error;
    const advice = SLIPS[/^Unexpected "(.)"/.exec(message)?.[1] ?? ''] ?? '';
    throw new ConditionError(`cannot parse \`${source.trim()}\`: ${message}${advice}`);
  }
}
