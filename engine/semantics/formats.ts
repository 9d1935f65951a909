// Pairs the conversions of a `printf` format with the arguments of its call.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { IntegerRank } from '../targets/target.ts';
import type { Analysis } from './analysis.ts';
import { integerOperand } from './attributes.ts';
import { annotationsOfEntity, initializerOf } from './entities.ts';
import { runsChild } from './evaluation.ts';
import { isStringLiteral, referentOf, stringOf, typeOf } from './expression-types.ts';
import { originOf } from './flow/origins.ts';
import { memoised, memoisedByNode } from './memo.ts';
import { argumentsOf, calleeName, withoutParentheses } from './nodes.ts';
import type { Entity } from './scopes.ts';
import { innermostElement } from './type-relations.ts';
import { pointerTo, VOID } from './types.ts';
import type { Type } from './types.ts';

export interface FormatArgument {
  readonly node: SyntaxNode;
  /** The conversion as it is written: `%-8lx`. */
  readonly text: string;
  /** `x`, or `*` for a width or precision. */
  readonly letter: string;
  readonly lengthModifier: string;
  /** The type that the function reads, after the default promotions. */
  readonly expected: Type;
}

const CONVERSION =
  /%(?:(\d+)\$)?[-+ #0']*(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|I64|I32|[hlLqjztZI])?(.?)/gs;
const RANKS: Readonly<Record<string, IntegerRank>> = {
  l: 'long',
  ll: 'long long',
  L: 'long long',
  q: 'long long',
  I64: 'long long',
  j: 'long long',
};
const TRANSLATORS: ReadonlyMap<string, number> = new Map(Object.entries({ gettext: 0, dgettext: 1, dcgettext: 1 }));

function expectedType(letter: string, modifier: string, { basic }: Analysis): Type | undefined {
  if ('diouxXbB'.includes(letter)) {
    if (['z', 't', 'Z', 'I'].includes(modifier)) return basic.size;
    return basic.integer(RANKS[modifier] ?? 'int', 'di'.includes(letter));
  }
  if ('fFeEgGaA'.includes(letter)) return modifier === 'L' ? { kind: 'float', rank: 'long double' } : basic.double;
  if (letter === 'c' || letter === 'C')
    return modifier === 'l' || letter === 'C' ? basic.promote(basic.wchar) : basic.int;
  return 'sSpn'.includes(letter) ? pointerTo(letter === 's' && modifier === '' ? basic.char : VOID) : undefined;
}

/** The text of a string literal, of a constant that holds one, or of its translation. */
export function textOf(expression: SyntaxNode, analysis: Analysis): string | undefined {
  const { node, isDisplaced } = originOf(expression, analysis);
  if (isDisplaced || expression.descendants('binary_expression').length > 0 || expression.type === 'binary_expression')
    return undefined;
  if (isStringLiteral(node)) return stringOf(node, analysis)?.text;
  const translated = argumentsOf(node)[TRANSLATORS.get(calleeName(node) ?? '') ?? -1];
  if (translated) return textOf(translated, analysis);
  const type = typeOf(node, analysis);
  const isConstantArray = type.kind === 'array' && innermostElement(type).isConst;
  const initializer = isConstantArray
    ? referentOf(node, analysis)?.entity.bindings.map(initializerOf).find(Boolean)
    : undefined;
  return initializer && isStringLiteral(initializer) ? stringOf(initializer, analysis)?.text : undefined;
}

const printfAttributesOf = memoised(
  (entity: Entity) =>
    annotationsOfEntity(entity).filter(
      ({ annotation: { name, operands } }) =>
        name === 'format' && /^_*(gnu_|ms_)?printf_*$/.test(operands[0]?.tokens[0]?.text ?? ''),
    ),
  [],
);

/** The positions, from 0, of the format and of the first value, by the function's `format` attribute. */
function formatPositions(call: SyntaxNode, analysis: Analysis): readonly [number, number] | undefined {
  const callee = call.child('function');
  const named = callee && referentOf(callee, analysis);
  if (!named) return undefined;
  for (const { annotation, owner } of printfAttributesOf(named.entity, analysis)) {
    const type = typeOf(callee, analysis);
    const signature = type.kind === 'pointer' ? type.pointee : type;
    const fixed = signature.kind === 'function' && signature.isVariadic ? signature.parameters?.length : undefined;
    const [format, first] = [1, 2].map((at) => integerOperand(annotation, at, owner, analysis));
    // The values start after the fixed parameters, which tells whether the numbers count `this`.
    if (format && first && fixed) return [fixed - (first - format), fixed];
  }
  return undefined;
}

/** The constant texts that a format can be: `?:` gives those of the branches that it may take. */
function textsOf(format: SyntaxNode | undefined, analysis: Analysis): string[] {
  if (!format) return [];
  const node = withoutParentheses(format);
  if (node.type === 'conditional_expression') {
    const branches = node.children.filter((child) => child.field !== 'condition' && runsChild(node, child, analysis));
    return branches.flatMap((branch) => textsOf(branch, analysis));
  }
  const text = textOf(node, analysis);
  return text === undefined ? [] : [text];
}

/** Empty for any other call, and for a format that is not a constant. */
export const formatArgumentsOf = memoisedByNode((call: SyntaxNode, analysis: Analysis): readonly FormatArgument[] => {
  const given = argumentsOf(call);
  const [formatAt, firstAt] = (given.length > 1 && formatPositions(call, analysis)) || [-1, -1];
  return textsOf(given[formatAt], analysis).flatMap((format) => pairUp(format, given.slice(firstAt), analysis));
}, []);

/** Stops at a conversion that C does not have. */
function pairUp(format: string, values: readonly SyntaxNode[], analysis: Analysis): FormatArgument[] {
  const found: FormatArgument[] = [];
  let next = 0;
  for (const [text, position, width = '', precision = '', lengthModifier = '', letter = ''] of format.matchAll(
    CONVERSION,
  )) {
    if (letter === '%' || letter === 'm') continue;
    const expected = letter === '' ? undefined : expectedType(letter, lengthModifier, analysis);
    if (!expected) break;
    const take = (numbered: string | undefined, conversion: Omit<FormatArgument, 'node'>): void => {
      const node = values[numbered ? parseInt(numbered, 10) - 1 : next++];
      if (node) found.push({ node, ...conversion });
    };
    for (const star of [width, precision].filter((part) => part.startsWith('*'))) {
      take(star.slice(1), { text, letter: '*', lengthModifier: '', expected: analysis.basic.int });
    }
    take(position, { text, letter, lengthModifier, expected });
  }
  return found;
}
