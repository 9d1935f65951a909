// The places where a host sets an argument of a kernel: the API's own calls, the project's wrappers around them, and
// the types that a `cl::KernelFunctor` is declared with.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { withoutCasts } from '../casts.ts';
import { functionDefinition } from '../entities.ts';
import { referentOf, typeOf, valueTypeOf, writtenType } from '../expression-types.ts';
import { parameterPosition } from '../flow/callers.ts';
import { countAt } from '../flow/counters.ts';
import { objectOf } from '../members.ts';
import { argumentsOf, calleeName, enclosing, operatorOf, templateArgumentsOf, withoutParentheses } from '../nodes.ts';
import { isIntegral, pointeeOf, withoutReference } from '../type-relations.ts';
import type { Type } from '../types.ts';
import { apiCallOf, isKernelHandle } from './api.ts';

export interface KernelArgument {
  /** For a functor that makes its own kernel, the list of the program and the name. */
  readonly handle: SyntaxNode;
  readonly index: SyntaxNode | number;
  readonly form: 'bytes' | 'object' | 'shared';
  readonly size: SyntaxNode | undefined;
  /** A pointer, but for the form `object`. For a functor, the type as written. */
  readonly value: SyntaxNode;
  /** The type that a template argument converts the value to. */
  readonly type?: Type;
}

/** Null for what sets no argument, and undefined for what may set some in a way that is not followed. */
type Answer = KernelArgument | null | undefined;

/** Loaders put a prefix before the API's names. */
const API_NAME = /clSetKernelArg(SVMPointer)?$/;
const WRAPPER_NAME = /[Ss]et\w*(_a|A)rg/;
const MAX_WRAPPERS = 3;

function usesOpenCl({ unit }: Analysis): boolean {
  return unit.named('cl_kernel').length > 0;
}

function fromOperands(operands: readonly SyntaxNode[], form: 'object' | 'shared'): KernelArgument | undefined {
  const [handle, index, third, fourth] = operands;
  if (!handle || !index || !third) return undefined;
  return fourth
    ? { handle, index, form: 'bytes', size: third, value: fourth }
    : { handle, index, form, size: undefined, value: third };
}

function hasApiSignature(callee: Type): boolean {
  const type = callee.kind === 'pointer' ? callee.pointee : callee;
  if (type.kind !== 'function' || type.isVariadic || type.parameters?.length !== 4) return false;
  const [handle, index, size, value] = type.parameters as [Type, Type, Type, Type];
  const isSize = ({ aliases = [] }: Type): boolean => aliases.includes('size_t');
  return (
    isKernelHandle(handle) && isIntegral(index) && !isSize(index) && isSize(size) && pointeeOf(value).kind === 'void'
  );
}

/** What a wrapper sets at the index that it is given, with its caller's arguments in place of its parameters. */
function forwardedBy(call: SyntaxNode, definition: SyntaxNode, analysis: Analysis, depth: number): Answer {
  const given = (node: SyntaxNode): SyntaxNode | undefined =>
    argumentsOf(call)[parameterPosition(withoutCasts(node, analysis), analysis) ?? -1];
  const forwards = definition.descendants('call_expression').flatMap((site) => {
    const inner = setBy(site, analysis, depth + 1);
    const index = inner && typeof inner.index !== 'number' && given(inner.index);
    return inner && index ? [{ site, inner, index }] : [];
  });
  const [only] = forwards;
  if (!only) return null;
  const { site, inner, index } = only;
  const isInBranch = ({ field }: SyntaxNode): boolean => field === 'consequence' || field === 'alternative';
  if (forwards.length > 1 || enclosing(site, (each) => isInBranch(each) || each.type === 'case_statement'))
    return undefined;
  const handle = given(inner.handle) ?? inner.handle;
  const pointer = withoutCasts(inner.value, analysis);
  const isAddress = inner.form === 'bytes' && pointer.type === 'pointer_expression' && operatorOf(pointer) === '&';
  const object = inner.form === 'object' ? inner.value : isAddress ? pointer.child('argument') : undefined;
  if (!object) {
    const size = inner.size && (given(inner.size) ?? inner.size);
    return { ...inner, handle, index, size, value: given(inner.value) ?? inner.value };
  }
  // An object of a fixed type is the wrapper's own copy. One of a template's type is the caller's.
  if (typeOf(object, analysis).kind !== 'unknown') return { ...inner, handle, index };
  const value = given(object);
  const isDeduced = definition.parent?.type === 'template_declaration' && !explicitTypeOf(call, analysis);
  const isWhole = !inner.size || withoutParentheses(inner.size).type === 'sizeof_expression';
  return value && isDeduced && isWhole ? { handle, index, form: 'object', size: undefined, value } : undefined;
}

function explicitTypeOf(call: SyntaxNode, analysis: Analysis): Type | undefined {
  const callee = call.child('function');
  const written = callee && templateArgumentsOf(callee.child('field') ?? callee)?.[0];
  return written && withoutReference(writtenType(written, analysis));
}

function setBy(call: SyntaxNode, analysis: Analysis, depth: number): Answer {
  const name = calleeName(call) ?? '';
  const written = WRAPPER_NAME.test(name) ? call.child('function') : undefined;
  if (!written || (!API_NAME.test(name) && !usesOpenCl(analysis))) return null;
  const api = apiCallOf(call, analysis);
  if (api?.name === 'Kernel::setArg') {
    const argument = fromOperands(api.operands, 'object');
    return argument && { ...argument, type: explicitTypeOf(call, analysis) };
  }
  const callee = withoutParentheses(written);
  const entity = referentOf(callee, analysis)?.entity;
  const definition = entity?.kind === 'function' ? functionDefinition(entity, analysis) : undefined;
  const count = argumentsOf(call).length;
  const isApi = count === (name.endsWith('SVMPointer') ? 3 : 4) && API_NAME.test(name);
  if (isApi || (!definition && hasApiSignature(valueTypeOf(callee, analysis))))
    return fromOperands(argumentsOf(call), 'shared');
  if (definition) {
    const isSpecialized = analysis.unit.named(name).filter((each) => each.isFunctionDefinition).length > 1;
    return depth < MAX_WRAPPERS && !isSpecialized ? forwardedBy(call, definition, analysis, depth) : undefined;
  }
  const mayConcernKernel =
    /kernel/i.test(name) ||
    (callee.type === 'field_expression' && objectOf(callee, analysis).kind === 'unknown') ||
    argumentsOf(call).some((each) => isKernelHandle(valueTypeOf(each, analysis)));
  return mayConcernKernel ? undefined : null;
}

/** The list that a functor is constructed with, from its type as written. */
function constructionOf(functor: SyntaxNode): SyntaxNode | undefined {
  const { parent } = functor;
  if (parent?.type === 'qualified_identifier') return constructionOf(parent);
  if (parent?.type !== 'declaration') return parent?.child('arguments') ?? parent?.child('value');
  const [declarator, ...others] = parent.childrenIn('declarator');
  return others.length === 0 ? declarator?.child('value') : undefined;
}

function declaredByFunctor(value: SyntaxNode, types: SyntaxNode, analysis: Analysis): Answer {
  if (!usesOpenCl(analysis)) return null;
  const list = types.parent && constructionOf(types.parent);
  if (list?.type !== 'argument_list' && list?.type !== 'initializer_list') return undefined;
  const handle = list.children.length === 1 ? list.children[0] : list;
  const isPack = types.children.some(({ type }) => type === 'parameter_pack_expansion');
  if (!handle || isPack) return undefined;
  const type = withoutReference(writtenType(value, analysis));
  return { handle, index: types.children.indexOf(value), form: 'object', size: undefined, value, type };
}

/** `node` is a call, or one of a functor's template arguments. */
export function kernelArgumentOf(node: SyntaxNode, analysis: Analysis): Answer {
  if (node.type === 'call_expression') return setBy(node, analysis, 0);
  const { parent } = node;
  const template = parent?.type === 'template_argument_list' ? parent.parent?.child('name')?.text : undefined;
  const isOfFunctor = parent && (template === 'KernelFunctor' || template === 'make_kernel');
  return isOfFunctor ? declaredByFunctor(node, parent, analysis) : null;
}

export function positionOf({ index }: KernelArgument, analysis: Analysis): number | undefined {
  return typeof index === 'number' ? index : countAt(index, analysis);
}
