// OpenCL C's vectors and overloaded built-in functions, whose result types follow from their names and arguments.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { sizeOf } from './layout.ts';
import { decayed, pointeeOf, qualified, sameType } from './type-relations.ts';
import { amended, pointerTo, UNKNOWN, VOID } from './types.ts';
import type { AddressSpace, Type, VectorType } from './types.ts';

export const OPENCL_OPAQUE_TYPES = /^(image[123]d\w*_t|sampler_t|event_t|queue_t|clk_event_t|ndrange_t|reserve_id_t)$/;

const LIKE_THE_WIDEST_ARGUMENT = new RegExp(
  '^(native_|half_)?(a?(sin|cos|tan)(h|pi)?|atan2(pi)?|cbrt|ceil|copysign|erfc?|exp(2|10|m1)?|fabs|fdim|floor|fma|' +
    'fmax|fmin|fmod|hypot|[lt]gamma|log(2|10|1p|b)?|mad|m(ax|in)mag|nextafter|powr?|remainder|rint|round|r?sqrt|' +
    'trunc|divide|recip|degrees|radians|mix|sign|(smooth)?step|(fast_)?normalize|cross|max|min|clamp|' +
    '(add|sub|mad)_sat|r?hadd|clz|ctz|m(ad|ul)(_hi|24)|rotate|popcount|bitselect)$',
);
const LIKE_THE_FIRST_ARGUMENT =
  /^(select|fract|frexp|ldexp|modf|pown|rootn|sincos|remquo|lgamma_r|(work|sub)_group_(reduce|scan|broadcast)\w*)$/;
const ELEMENT_OF_THE_ARGUMENT = /^(dot|(fast_)?(length|distance))$/;
const RELATIONAL = /^(is(n?ot)?(equal|greater|less|finite|inf|nan|normal|ordered|unordered)\w*|signbit)$/;
const RETURNS_INT = /^((work_group_|sub_group_)?(any|all)|get_image_(width|height|depth|num_\w+|channel_\w+))$/;
const RETURNS_NOTHING = /^(vstore|write_image|prefetch|wait_group_events|(work|sub)_group_barrier$)/;
const FLOATS_BY_BITS: Readonly<Record<number, string>> = { 16: 'half', 32: 'float', 64: 'double' };
const SPACE_CONVERSIONS = new Map<string, AddressSpace>([
  ['to_global', 'global'],
  ['to_local', 'local'],
  ['to_private', 'private'],
]);

function vectorOf(element: Type, length: number): Type {
  if (length === 1) return element;
  return element.kind === 'integer' || element.kind === 'float' ? { kind: 'vector', element, length } : UNKNOWN;
}

function elementOf(type: Type): Type {
  return type.kind === 'vector' ? type.element : type;
}

function lengthOf(type: Type): number {
  return type.kind === 'vector' ? type.length : 1;
}

function scalarNamed(name: string, analysis: Analysis): Type {
  return analysis.basic.fromKeywords(name.startsWith('u') ? ['unsigned', name.slice(1)] : [name]) ?? UNKNOWN;
}

export function swizzleType(vector: VectorType, selector: string): Type {
  let length: number | undefined;
  if (/^(lo|hi|even|odd)$/.test(selector)) length = Math.ceil(vector.length / 2);
  else if (/^[sS][0-9a-fA-F]+$/.test(selector)) length = selector.length - 1;
  else if (/^([xyzw]+|[rgba]+)$/.test(selector)) length = selector.length;
  return length === undefined ? UNKNOWN : qualified(vectorOf(vector.element, length), vector);
}

/**
 * The type of a cast to a vector. `(float4)(a, b).xy` parses as a cast of `(a, b).xy`, but the parentheses make a
 * literal, and the swizzles and subscripts after them apply to that.
 */
export function vectorCastType(vector: VectorType, operand: SyntaxNode): Type {
  const selected = (node: SyntaxNode | undefined): Type | undefined => {
    if (node?.type === 'parenthesized_expression') return vector;
    if (node?.type !== 'field_expression' && node?.type !== 'subscript_expression') return undefined;
    const whole = selected(node.child('argument'));
    if (whole?.kind !== 'vector') return whole && UNKNOWN;
    return node.type === 'field_expression' ? swizzleType(whole, node.child('field')?.text ?? '') : whole.element;
  };
  return selected(operand) ?? vector;
}

/** With a vector as its condition, `?:` chooses for each element, and widens scalar operands to match. */
export function choiceOfScalars(condition: VectorType, a: Type, b: Type, analysis: Analysis): Type {
  // Operands of one type are not promoted here.
  return vectorOf(sameType(a, b) ? a : analysis.basic.common(a, b), condition.length);
}

/** Comparing vectors gives a vector of signed integers of the same width. */
export function comparisonOfVectors(vector: VectorType, analysis: Analysis): Type {
  const bits = (sizeOf(vector.element, analysis.target) ?? 0) * 8;
  return vectorOf(analysis.basic.integerOfBits(bits, true) ?? UNKNOWN, vector.length);
}

function typeFromName(name: string, given: readonly Type[], analysis: Analysis): Type | undefined {
  const conversion = /^(?:convert|as)_(u?(?:char|short|int|long)|float|double|half)(\d*)(_|$)/.exec(name);
  if (conversion) return vectorOf(scalarNamed(conversion[1] ?? '', analysis), Number(conversion[2] || 1));
  const load = /^vloada?(_half)?(\d*)$/.exec(name);
  if (load) {
    return vectorOf(load[1] ? analysis.basic.float : decayed(pointeeOf(given[1] ?? UNKNOWN)), Number(load[2] || 1));
  }
  const pixel = /^read_image(f|i|ui|h)$/.exec(name)?.[1];
  if (!pixel) return undefined;
  const isDepth = given[0]?.kind === 'opaque' && given[0].name.includes('depth');
  const element = { f: 'float', i: 'int', ui: 'uint', h: 'half' }[pixel] ?? '';
  return vectorOf(scalarNamed(element, analysis), isDepth ? 1 : 4);
}

/** The functions whose result has its length from one argument, and an element of another type. */
function reshapedType(name: string, given: readonly Type[], analysis: Analysis): Type | undefined {
  const [first = UNKNOWN] = given;
  const element = elementOf(first);
  const like = (model: Type, result: Type | undefined): Type =>
    model.kind === 'unknown' ? UNKNOWN : vectorOf(result ?? UNKNOWN, lengthOf(model));
  if (name === 'shuffle' || name === 'shuffle2') return like(given.at(-1) ?? UNKNOWN, element);
  if (name === 'ilogb') return like(first, analysis.basic.int);
  if (!['abs', 'abs_diff', 'upsample', 'nan'].includes(name)) return undefined;
  if (element.kind !== 'integer') return UNKNOWN;
  if (name === 'upsample') return like(first, analysis.basic.integerOfBits(element.bits * 2, element.signed));
  if (name === 'nan') return like(first, scalarNamed(FLOATS_BY_BITS[element.bits] ?? '', analysis));
  return like(first, analysis.basic.integerOfBits(element.bits, false));
}

/** Undefined for a name that is no built-in function. */
export function openclCallType(name: string, given: readonly Type[], analysis: Analysis): Type | undefined {
  const [first = UNKNOWN] = given;
  if (LIKE_THE_WIDEST_ARGUMENT.test(name)) {
    if (given.some(({ kind }) => kind === 'unknown')) return UNKNOWN;
    const vector = given.find(({ kind }) => kind === 'vector');
    // Among scalars of several types, the overload that is chosen depends on the compiler's declarations.
    return vector ?? (given.every((each) => sameType(each, first)) ? first : UNKNOWN);
  }
  if (LIKE_THE_FIRST_ARGUMENT.test(name)) return first;
  if (ELEMENT_OF_THE_ARGUMENT.test(name)) return elementOf(first);
  if (RETURNS_INT.test(name)) return analysis.basic.int;
  if (RETURNS_NOTHING.test(name)) return VOID;
  if (/^atom(ic)?_(add|sub|xchg|inc|dec|cmpxchg|min|max|and|or|xor)$/.test(name)) return decayed(pointeeOf(first));
  if (first.kind !== 'unknown' && RELATIONAL.test(name)) {
    return first.kind === 'vector' ? comparisonOfVectors(first, analysis) : analysis.basic.int;
  }
  if (name === 'get_image_array_size') return analysis.basic.size;
  if (name === 'get_image_dim' && first.kind === 'opaque') {
    return vectorOf(analysis.basic.int, first.name === 'image3d_t' ? 4 : 2);
  }
  const space = SPACE_CONVERSIONS.get(name);
  if (space && first.kind === 'pointer') return pointerTo(amended(first.pointee, { space }));
  return reshapedType(name, given, analysis) ?? typeFromName(name, given, analysis);
}
