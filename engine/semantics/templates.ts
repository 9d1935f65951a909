// Templates are not instantiated. A type parameter is an unknown type that remembers its declaration, and where the
// arguments are at hand they are put in its place.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { templateParametersOf } from './bindings.ts';
import { typeOfDescriptor } from './declared-types.ts';
import { specifierOf } from './records.ts';
import type { Entity } from './scopes.ts';
import { decayed, qualified, sameType, withoutQualifiers, withoutReference } from './type-relations.ts';
import { amended, UNKNOWN } from './types.ts';
import type { RecordType, Type, UnknownType } from './types.ts';

interface ParameterType extends UnknownType {
  readonly parameter: SyntaxNode;
}

export type Substitution = Map<SyntaxNode, Type>;

export function parameterType(parameter: SyntaxNode): ParameterType {
  return { kind: 'unknown', parameter };
}

function parameterOf(type: Type): SyntaxNode | undefined {
  return (type as Partial<ParameterType>).parameter;
}

export function substitute(type: Type, substitution: Substitution): Type {
  const inner = (part: Type): Type => substitute(part, substitution);
  switch (type.kind) {
    case 'unknown': {
      const parameter = parameterOf(type);
      const argument = parameter && substitution.get(parameter);
      return argument ? qualified(argument, type) : type;
    }
    case 'pointer':
      return { ...type, pointee: inner(type.pointee) };
    case 'reference':
      return { ...type, referent: withoutReference(inner(type.referent)) };
    case 'array':
      return { ...type, element: inner(type.element) };
    case 'function':
      return { ...type, result: inner(type.result), parameters: type.parameters?.map(inner) };
    case 'record':
      return type.templateArguments ? { ...type, templateArguments: type.templateArguments.map(inner) } : type;
    default:
      return type;
  }
}

export function pairUp(parameters: readonly SyntaxNode[] | undefined, types: readonly Type[]): Substitution {
  const substitution: Substitution = new Map();
  for (const [at, type] of types.entries()) {
    const parameter = parameters?.[at];
    if (!parameter || parameter.type.startsWith('variadic')) break;
    substitution.set(parameter, type);
  }
  return substitution;
}

/** A member's type in one instance of its class. */
export function seenThrough(type: Type, record: RecordType | undefined): Type {
  const specifier = record?.templateArguments && specifierOf(record.definition);
  return specifier ? substitute(type, pairUp(templateParametersOf(specifier), record.templateArguments)) : type;
}

export function argumentTypes(list: readonly SyntaxNode[], analysis: Analysis): Type[] {
  return list.map((node) => (node.type === 'type_descriptor' ? typeOfDescriptor(node, analysis) : UNKNOWN));
}

export function instantiate(template: Entity, type: Type, list: readonly SyntaxNode[], analysis: Analysis): Type {
  const types = argumentTypes(list, analysis);
  if (template.kind === 'tag') return type.kind === 'record' ? { ...type, templateArguments: types } : UNKNOWN;
  const parameters = template.bindings[0] && templateParametersOf(template.bindings[0].owner);
  return parameters ? amended(substitute(type, pairUp(parameters, types)), { aliases: undefined }) : UNKNOWN;
}

/** Deduces `T` from an argument for `T`, `T &` or `T *`. Deductions that differ leave it unknown. */
export function deduce(declared: Type, argument: Type, deduced: Substitution): void {
  const pattern = withoutReference(declared);
  const given = declared.kind === 'reference' ? argument : decayed(argument);
  if (pattern.kind === 'pointer' && given.kind === 'pointer') {
    return deduce({ kind: 'reference', referent: pattern.pointee }, given.pointee, deduced);
  }
  const parameter = parameterOf(pattern);
  if (!parameter || parameter.type.startsWith('variadic')) return;
  const type = pattern.isConst ? withoutQualifiers(given) : given;
  const earlier = deduced.get(parameter);
  deduced.set(parameter, !earlier || sameType(earlier, type) ? type : UNKNOWN);
}
