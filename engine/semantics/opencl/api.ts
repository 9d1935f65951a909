// Calls of the OpenCL host API, with the C functions and the `cl::` wrappers brought to one shape.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { namesType } from '../casts.ts';
import { entityOfDeclarator, typeOfEntity } from '../entities.ts';
import { typeOf, valueTypeOf, writtenType } from '../expression-types.ts';
import { objectOf, thisType } from '../members.ts';
import { lookUpInRecord } from '../names.ts';
import { argumentsOf, calleeName, templateArgumentsOf } from '../nodes.ts';
import { specifierOf } from '../records.ts';
import type { Entity } from '../scopes.ts';
import { pointeeOf } from '../type-relations.ts';
import { UNKNOWN, type Type } from '../types.ts';

export interface ApiCall {
  /** `clSetKernelArg`, `Kernel::setArg`, `copy`, or `Kernel` for a constructor. */
  readonly name: string;
  /** The object of a member function comes first, as the handle does in C. */
  readonly operands: readonly SyntaxNode[];
}

/** A project that loads the API at run time often puts a prefix before its names. */
const API_FUNCTION = /^(?:\w*_)?(cl[A-Z]\w*)$/;
const HOST_VECTOR = /^cl_[a-z]+(2|3|4|8|16)$/;

export function isHostVector(type: Type): boolean {
  return type.kind === 'record' && (type.aliases ?? []).some((alias) => HOST_VECTOR.test(alias));
}

/** The name of a class of a namespace, such as `Buffer` in `cl`. */
export function classIn(namespace: string, type: Type): string | undefined {
  if (type.kind !== 'record') return undefined;
  return specifierOf(type.definition)?.tree.declaration.namespace === namespace ? type.definition.name : undefined;
}

export function isKernelHandle(type: Type): boolean {
  const pointee = pointeeOf(type);
  return classIn('cl', type) === 'Kernel' || (pointee.kind === 'record' && pointee.definition.name === '_cl_kernel');
}

export function memberInitializedBy(initializer: SyntaxNode, analysis: Analysis): Entity | undefined {
  const owner = pointeeOf(thisType(initializer, analysis));
  const name = initializer.children[0]?.text ?? '';
  return owner.kind === 'record' ? lookUpInRecord(owner, name, 'ordinary', analysis)?.entity : undefined;
}

function construction(type: Type, list: SyntaxNode | undefined): ApiCall | undefined {
  const name = classIn('cl', type);
  const isList = !list || list.type === 'argument_list' || list.type === 'initializer_list';
  return name && isList ? { name, operands: list?.children ?? [] } : undefined;
}

function callOf(call: SyntaxNode, analysis: Analysis): ApiCall | undefined {
  const callee = call.child('function');
  const name = calleeName(call) ?? '';
  const operands = argumentsOf(call);
  const inApi = API_FUNCTION.exec(name)?.[1];
  if (inApi) return { name: inApi, operands };
  if (!callee || !analysis.isCxx) return undefined;
  const object = callee.type === 'field_expression' ? callee.child('argument') : undefined;
  const owner = object && classIn('cl', objectOf(callee, analysis));
  if (owner) return { name: `${owner}::${name}`, operands: [object, ...operands] };
  const made = /^make_(unique|shared)$/.test(name) ? templateArgumentsOf(callee)?.[0] : undefined;
  if (made ?? namesType(callee, analysis))
    return construction(writtenType(made ?? callee, analysis), call.child('arguments'));
  if (callee.text.replaceAll(' ', '') === `cl::${name}`) return { name, operands };
  const wrapper = classIn('cl', typeOf(callee, analysis));
  return wrapper ? { name: `${wrapper}::get`, operands: [callee] } : undefined;
}

/** `node` is a call, or anything that runs a constructor: a declarator, a member initializer, `new` or `T{}`. */
export function apiCallOf(node: SyntaxNode, analysis: Analysis): ApiCall | undefined {
  if (node.type === 'call_expression') return callOf(node, analysis);
  if (!analysis.isCxx) return undefined;
  switch (node.type) {
    case 'init_declarator': {
      const entity = entityOfDeclarator(node, analysis);
      return construction(entity ? typeOfEntity(entity, analysis) : UNKNOWN, node.child('value'));
    }
    case 'field_initializer': {
      const member = memberInitializedBy(node, analysis);
      return construction(member ? typeOfEntity(member, analysis) : UNKNOWN, node.children[1]);
    }
    case 'new_expression':
      return construction(pointeeOf(valueTypeOf(node, analysis)), node.child('arguments'));
    case 'compound_literal_expression':
      return construction(typeOf(node, analysis), node.child('value'));
    default:
      return undefined;
  }
}
