// Which function a call means, and what it returns. Overloads are told apart only by the number of arguments and by
// exact matches; where several remain, the result is known only if they agree on it.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { isSpecialization, templateParametersOf } from './bindings.ts';
import type { Binding } from './bindings.ts';
import { builtinCallType } from './builtins.ts';
import { namesType } from './casts.ts';
import { typeOfBinding } from './entities.ts';
import { referentOf, typeOf, valueTypeOf, writtenType } from './expression-types.ts';
import { memoisedByNode } from './memo.ts';
import { lookUpInRecord } from './names.ts';
import type { Resolved } from './names.ts';
import { argumentsOf, parametersOf, templateArgumentsOf } from './nodes.ts';
import { hasSpecializations, specifierOf } from './records.ts';
import { choose, tableOf } from './scopes.ts';
import { argumentTypes, deduce, pairUp, seenThrough, substitute } from './templates.ts';
import type { Substitution } from './templates.ts';
import { decayed, pointeeOf, qualified, sameList, sameType, withoutReference } from './type-relations.ts';
import { UNKNOWN, VOID } from './types.ts';
import type { FunctionType, Type } from './types.ts';

interface Candidate {
  readonly binding: Binding;
  readonly type: FunctionType;
}

function accepts({ binding, type }: Candidate, count: number): boolean {
  const written = parametersOf(binding.declarator);
  const declared = type.parameters?.length ?? 0;
  const optional = written.filter((parameter) => parameter.type === 'optional_parameter_declaration').length;
  const takesMore = type.isVariadic || written.some((parameter) => parameter.type === 'variadic_parameter_declaration');
  return count >= declared - optional && (count <= declared || takesMore);
}

function candidatesOf({ entity, within }: Resolved, count: number, analysis: Analysis): Candidate[] {
  const candidates: Candidate[] = [];
  for (const binding of entity.bindings) {
    if (isSpecialization(binding)) continue;
    const type = seenThrough(typeOfBinding(binding, analysis), within);
    if (type.kind !== 'function') return [];
    if (accepts({ binding, type }, count)) candidates.push({ binding, type });
  }
  return candidates;
}

function withTemplateArguments({ binding, type }: Candidate, call: SyntaxNode, analysis: Analysis): FunctionType {
  const parameters = templateParametersOf(binding.owner);
  if (!parameters) return type;
  const deduced: Substitution = new Map();
  for (const [at, argument] of argumentsOf(call).entries()) {
    deduce(type.parameters?.[at] ?? UNKNOWN, typeOf(argument, analysis), deduced);
  }
  const callee = call.child('function');
  const written = (callee && templateArgumentsOf(callee.child('field') ?? callee)) ?? [];
  const own = [...deduced].filter(([parameter]) => parameters.includes(parameter));
  return substitute(type, new Map([...own, ...pairUp(parameters, argumentTypes(written, analysis))])) as FunctionType;
}

function overloadsFor(
  resolved: Resolved,
  call: SyntaxNode,
  given: readonly SyntaxNode[],
  analysis: Analysis,
): FunctionType[] {
  const types = candidatesOf(resolved, given.length, analysis).map((each) =>
    withTemplateArguments(each, call, analysis),
  );
  if (types.length < 2) return types;
  const givenTypes = given.map((argument) => valueTypeOf(argument, analysis));
  const exact = types.filter(({ parameters = [] }) => {
    return sameList(
      parameters.slice(0, given.length).map((type) => decayed(withoutReference(type))),
      givenTypes,
    );
  });
  return exact.length > 0 ? exact : types;
}

/** The constructors of a class that can take the arguments of a node, the copy constructor among them. */
export function constructorsFor(type: Type, holder: SyntaxNode, list: SyntaxNode, analysis: Analysis): FunctionType[] {
  const body = type.kind === 'record' ? specifierOf(type.definition)?.child('body') : undefined;
  if (type.kind !== 'record' || !body || hasSpecializations(type.definition)) return [];
  const table = tableOf(body, analysis);
  const inheritsSome = [...table.values()].some((bindings) => bindings.some(({ kind }) => kind === 'using'));
  const entity = inheritsSome ? undefined : choose(table.get(type.definition.name ?? '') ?? [], 'ordinary', analysis);
  const [only, ...others] = list.children;
  const given = others.length === 0 ? valueTypeOf(only, analysis) : VOID;
  if (sameType(given, type)) {
    return [
      {
        kind: 'function',
        result: type,
        parameters: [{ kind: 'reference', referent: qualified(type, { isConst: true }) }],
        isVariadic: false,
      },
    ];
  }
  const mayBeCopied = only !== undefined && (given.kind === 'unknown' || given.kind === 'record');
  return entity && !mayBeCopied ? overloadsFor({ entity, within: type }, holder, list.children, analysis) : [];
}

/** The types of the functions that a call may mean. */
export const signaturesOf = memoisedByNode((call: SyntaxNode, analysis: Analysis): readonly FunctionType[] => {
  const callee = call.child('function');
  const list = call.child('arguments');
  if (!callee || !list) return [];
  if (namesType(callee, analysis)) return constructorsFor(writtenType(callee, analysis), call, list, analysis);
  const named = analysis.isCxx ? referentOf(callee, analysis) : undefined;
  if (named?.entity.kind === 'function') return overloadsFor(named, call, list.children, analysis);
  if (named?.entity.bindings.some(({ kind }) => kind === 'using')) return [];
  const type = valueTypeOf(callee, analysis);
  const operator = type.kind === 'record' ? lookUpInRecord(type, 'operator()', 'ordinary', analysis) : undefined;
  if (operator) return overloadsFor(operator, call, list.children, analysis);
  const pointee = pointeeOf(type);
  return pointee.kind === 'function' ? [pointee] : [];
}, []);

/** The type of the function that is called, if it is certain. */
export function signatureOf(call: SyntaxNode, analysis: Analysis): FunctionType | undefined {
  const [first, ...others] = signaturesOf(call, analysis);
  return others.every((other) => first && sameType(first, other)) ? first : undefined;
}

function agreedResult(types: readonly FunctionType[]): Type {
  if (types.length === 1) return withoutReference((types[0] as FunctionType).result);
  const [first = UNKNOWN, ...others] = types.map(({ result }) => withoutReference(result));
  // Overloads for const and other objects differ only in the qualifiers of what they point to.
  const agrees = (other: Type): boolean | undefined =>
    first.kind === 'pointer' && other.kind === 'pointer'
      ? sameType(first.pointee, other.pointee)
      : sameType(first, other);
  return others.every(agrees) ? first : UNKNOWN;
}

export function callType(call: SyntaxNode, analysis: Analysis): Type {
  const callee = call.child('function');
  if (callee && namesType(callee, analysis)) return writtenType(callee, analysis);
  return builtinCallType(call, analysis) ?? agreedResult(signaturesOf(call, analysis));
}

/** The result of an operator that is a member of its left operand's class. */
export function overloadedOperatorType(object: Type, operator: string, count: number, analysis: Analysis): Type {
  const isClass = analysis.isCxx && object.kind === 'record';
  const member = isClass ? lookUpInRecord(object, `operator${operator}`, 'ordinary', analysis) : undefined;
  const result = member ? agreedResult(candidatesOf(member, count, analysis).map(({ type }) => type)) : UNKNOWN;
  // A binary operator may also be a free function, so only a result that is again a class is trusted.
  return count === 0 || operator === '[]' || result.kind === 'record' ? result : UNKNOWN;
}
