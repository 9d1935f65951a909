// What a host hands to a device: the arguments of kernels, and the data that goes into and out of buffers.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { withoutCasts } from '../casts.ts';
import { integerOf } from '../constants.ts';
import { typeOf, valueTypeOf } from '../expression-types.ts';
import { originOf } from '../flow/origins.ts';
import { objectOf } from '../members.ts';
import { argumentsOf, calleeName, operatorOf, withoutParentheses } from '../nodes.ts';
import { innermostElement, isIntegral, pointeeOf } from '../type-relations.ts';
import { UNKNOWN, type Type } from '../types.ts';
import { apiCallOf, classIn, isHostVector } from './api.ts';
import type { KernelArgument } from './arguments.ts';
import { callTaking, makersOf, mentionsOfHandle } from './handles.ts';

export interface BufferData {
  /** A pointer or an iterator. */
  readonly data: SyntaxNode;
  readonly isUpload: boolean;
  readonly offset: SyntaxNode | undefined;
}

/** Where the data and the offset stand among the operands. */
const TRANSFERS: readonly (readonly [RegExp, { data: number; offset?: number; isUpload: boolean }])[] = [
  [/^clCreateBuffer$/, { data: 3, isUpload: true }],
  [/^clCreateBufferWithProperties$/, { data: 4, isUpload: true }],
  [/^(clE|CommandQueue::e)nqueueWriteBuffer$/, { data: 5, offset: 3, isUpload: true }],
  [/^(clE|CommandQueue::e)nqueueReadBuffer$/, { data: 5, offset: 3, isUpload: false }],
  [/^enqueueWriteBuffer$/, { data: 4, offset: 2, isUpload: true }],
  [/^enqueueReadBuffer$/, { data: 4, offset: 2, isUpload: false }],
];

/** The `v` in `v.begin()` and `std::begin(v)`. */
function containerOf(iterator: SyntaxNode): SyntaxNode | undefined {
  if (iterator.type !== 'call_expression' || !/^c?begin$/.test(calleeName(iterator) ?? '')) return undefined;
  return argumentsOf(iterator)[0] ?? iterator.child('function')?.child('argument');
}

export function bufferDataOf(call: SyntaxNode, analysis: Analysis): BufferData | undefined {
  const api = apiCallOf(call, analysis);
  if (!api) return undefined;
  const { name, operands } = api;
  const typeAt = (at: number): Type => valueTypeOf(operands[at], analysis);
  let places = TRANSFERS.find(([names]) => names.test(name))?.[1];
  if (name === 'Buffer' || name === 'copy') {
    // The context or queue may be left out. Then come flags and a size, or a range.
    const first = Number(/^(Context|CommandQueue)$/.test(classIn('cl', typeAt(0)) ?? ''));
    const isUpload = name === 'Buffer' || classIn('cl', typeAt(first)) !== 'Buffer';
    places = { data: first + (isIntegral(typeAt(first)) ? 2 : Number(!isUpload)), isUpload };
  }
  const data = places && operands[places.data];
  if (!places || !data || integerOf(data, analysis) === 0n) return undefined;
  return { data, isUpload: places.isUpload, offset: operands[places.offset ?? -1] };
}

/** What a pointer or iterator points to, seen through casts and `void *`. */
export function pointedType(pointer: SyntaxNode, analysis: Analysis): Type {
  const node = withoutCasts(pointer, analysis);
  const container = containerOf(node);
  if (container) {
    const type = valueTypeOf(container, analysis);
    const isSequence = type.kind === 'record' && /^(vector|array)$/.test(classIn('std', type) ?? '');
    return isSequence ? (type.templateArguments?.[0] ?? UNKNOWN) : pointeeOf(type);
  }
  const { type, conversions } = originOf(node, analysis);
  const types = [type, ...conversions.map(({ to }) => to), valueTypeOf(node, analysis)].map(pointeeOf);
  return types.findLast(({ kind }) => kind !== 'void') ?? UNKNOWN;
}

/** Like `pointedType`, but `&points[0].x` and `points[0].s` stand for all the points. */
export function elementType(pointer: SyntaxNode, analysis: Analysis): Type {
  const { node, isAddress } = originOf(pointer, analysis);
  const member = isAddress && node.type === 'field_expression' ? node : undefined;
  const owner = member && objectOf(member, analysis);
  const isRow = member && typeOf(member, analysis).kind === 'array';
  const isOfElement = member?.child('argument')?.type === 'subscript_expression';
  if (owner && isHostVector(owner)) return owner;
  // An array in an element may be the whole of the data as well as its start.
  if (owner && isOfElement) return isRow ? UNKNOWN : owner;
  const type = pointedType(pointer, analysis);
  const element = innermostElement(type);
  // A short row of scalars, as in `float points[][4]`, may stand for a vector.
  const isWhole = withoutCasts(pointer, analysis).type === 'pointer_expression';
  return isWhole || element.kind === 'record' ? element : type;
}

/** The object whose bytes are the argument, where the code names it. */
export function objectGiven({ form, index, value }: KernelArgument, analysis: Analysis): SyntaxNode | undefined {
  if (typeof index === 'number') return undefined;
  if (form !== 'bytes') return form === 'object' ? withoutParentheses(value) : undefined;
  const node = withoutCasts(value, analysis);
  const operand = node.type === 'pointer_expression' && operatorOf(node) === '&' ? node.child('argument') : undefined;
  const origin = originOf(node, analysis);
  return operand
    ? withoutParentheses(operand)
    : origin.isAddress && origin.offsets.length === 0
      ? origin.node
      : undefined;
}

export function typeGiven(argument: KernelArgument, analysis: Analysis): Type {
  if (argument.type) return argument.type;
  const object = objectGiven(argument, analysis);
  if (object) return typeOf(object, analysis);
  return argument.form === 'bytes' ? pointedType(argument.value, analysis) : UNKNOWN;
}

/** The host data that the buffer of an argument is made from, written from or read into. */
export function contentsOf(argument: KernelArgument, analysis: Analysis): BufferData[] {
  const buffer = objectGiven(argument, analysis);
  if (!buffer) return [];
  const calls = mentionsOfHandle(buffer, analysis).flatMap((mention) => callTaking(mention, analysis) ?? []);
  return [...new Set([...makersOf(buffer, analysis), ...calls])].flatMap((call) => bufferDataOf(call, analysis) ?? []);
}
