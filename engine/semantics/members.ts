import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { overloadedOperatorType } from './calls.ts';
import { typeOf } from './expression-types.ts';
import { layoutOf } from './layout.ts';
import { memoisedByNode } from './memo.ts';
import { lookUpInRecord, qualifierOf } from './names.ts';
import type { Resolved } from './names.ts';
import { declaredName, enclosingOfKind, nearestDerivation, operatorOf, unqualified } from './nodes.ts';
import { recordOfSpecifier } from './records.ts';
import { pointeeOf, qualified } from './type-relations.ts';
import { pointerTo, UNKNOWN } from './types.ts';
import type { Field, RecordType, Type } from './types.ts';

/** The type of the object that `.` or `->` looks into. */
export function objectOf(access: SyntaxNode, analysis: Analysis): Type {
  const argument = access.child('argument');
  const type = argument ? typeOf(argument, analysis) : UNKNOWN;
  const operator = operatorOf(access);
  if (operator !== '->') return operator === '.' ? type : UNKNOWN;
  return pointeeOf(type.kind === 'record' ? overloadedOperatorType(type, '->', 0, analysis) : type);
}

export const memberOf = memoisedByNode((access: SyntaxNode, analysis: Analysis): Resolved | undefined => {
  const object = objectOf(access, analysis);
  const field = access.child('field');
  if (object.kind !== 'record' || !field || field.type === 'qualified_identifier') return undefined;
  return lookUpInRecord(object, unqualified(field).text, 'ordinary', analysis);
}, undefined);

export function thisType(node: SyntaxNode, analysis: Analysis): Type {
  const method = enclosingOfKind(node, 'function_definition');
  const name = declaredName(method?.child('declarator'));
  const specifier = enclosingOfKind(node, 'field_declaration_list')?.parent;
  const owner = (name && qualifierOf(name, analysis)) ?? (specifier && recordOfSpecifier(specifier, analysis));
  if (owner?.kind !== 'record') return pointerTo(UNKNOWN);
  const qualifiers = nearestDerivation(method?.child('declarator'))?.children ?? [];
  return pointerTo(
    qualified(owner, {
      isConst: qualifiers.some((child) => child.type === 'type_qualifier' && child.text === 'const'),
    }),
  );
}

export interface Placement {
  readonly field: Field;
  readonly bitOffset: number;
}

/** Where a member lies in a record, looking into anonymous members and base classes. */
export function placementOf(record: RecordType, name: string, analysis: Analysis): Placement | undefined {
  const layout = layoutOf(record.definition, analysis.target);
  if (!layout) return undefined;
  const within = (type: Type, bitOffset: number): Placement | undefined => {
    const inner = type.kind === 'record' ? placementOf(type, name, analysis) : undefined;
    return inner && { field: inner.field, bitOffset: bitOffset + inner.bitOffset };
  };
  for (const { field, bitOffset } of layout.fields) {
    const found =
      field.name === name ? { field, bitOffset } : field.name === undefined && within(field.type, bitOffset);
    if (found) return found;
  }
  for (const { type, offset } of layout.bases) {
    const found = within(type, offset * 8);
    if (found) return found;
  }
  return undefined;
}

/** In bytes, for the member that an access names. */
export function offsetOfAccess(access: SyntaxNode, analysis: Analysis): number | undefined {
  const object = objectOf(access, analysis);
  const placement =
    object.kind === 'record' ? placementOf(object, access.child('field')?.text ?? '', analysis) : undefined;
  return placement && Math.floor(placement.bitOffset / 8);
}
