// Resolves a name as it is written, with its qualifiers, and finds the members of classes.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { typeOfEntity } from './entities.ts';
import { enumeratorListOf } from './enums.ts';
import { memoised, memoisedByNode } from './memo.ts';
import { templateArgumentsOf, unqualified } from './nodes.ts';
import { basesOf, hasSpecializations, specifierOf } from './records.ts';
import { choose, lookUp, lookUpInNamespace, namespaceNamed, ordinaryAmong, tableOf } from './scopes.ts';
import type { Entity, Wanted } from './scopes.ts';
import { instantiate, seenThrough } from './templates.ts';
import { UNKNOWN } from './types.ts';
import type { RecordType, Type } from './types.ts';

export interface Resolved {
  readonly entity: Entity;
  /** The class in which it was found, whose template arguments apply to its type. */
  readonly within?: RecordType;
}

/** What stands before `::`. */
export type Container = Type | { readonly kind: 'namespace'; readonly name: string };

export function lookUpInRecord(
  record: RecordType,
  name: string,
  wanted: Wanted,
  analysis: Analysis,
  searched?: Set<unknown>,
): Resolved | undefined {
  const body = specifierOf(record.definition)?.child('body');
  if (!body || searched?.has(body)) return undefined;
  if (record.templateArguments && hasSpecializations(record.definition)) return undefined;
  // A class's own name is not its constructor.
  const bindings = analysis.isCxx && name === record.definition.name ? undefined : tableOf(body, analysis).get(name);
  const entity =
    bindings && (wanted === 'ordinary' ? ordinaryAmong(bindings, analysis) : choose(bindings, wanted, analysis));
  if (entity) return { entity, within: record };
  for (const base of basesOf(record.definition)) {
    (searched ??= new Set()).add(body);
    const type = seenThrough(base.type, record);
    const inherited = type.kind === 'record' && lookUpInRecord(type, name, wanted, analysis, searched);
    if (inherited) return inherited;
  }
  return undefined;
}

export function lookUpInContainer(
  container: Container,
  name: string,
  wanted: Wanted,
  analysis: Analysis,
): Resolved | undefined {
  if (container.kind === 'record') return lookUpInRecord(container, name, wanted, analysis);
  let entity: Entity | undefined;
  if (container.kind === 'namespace') entity = lookUpInNamespace(container.name, name, wanted, analysis);
  const list = container.kind === 'enum' ? enumeratorListOf(container.definition) : undefined;
  if (list) entity = choose(tableOf(list, analysis).get(name) ?? [], wanted, analysis);
  return entity && { entity };
}

function nameText(node: SyntaxNode): string {
  const last = unqualified(node);
  return last.type === 'operator_name' ? last.text.replaceAll(' ', '') : last.text;
}

function resolvePart(
  part: SyntaxNode,
  container: Container | undefined,
  wanted: Wanted,
  analysis: Analysis,
): Resolved | undefined {
  if (container) return lookUpInContainer(container, nameText(part), wanted, analysis);
  const entity = lookUp(nameText(part), part, wanted, analysis);
  return entity && { entity };
}

/** The type that a resolved name stands for, with the template arguments that it is written with. */
export function typeNamed(resolved: Resolved | undefined, written: SyntaxNode, analysis: Analysis): Type {
  if (resolved?.entity.kind !== 'typedef' && resolved?.entity.kind !== 'tag') return UNKNOWN;
  const type = seenThrough(typeOfEntity(resolved.entity, analysis), resolved.within);
  const list = templateArgumentsOf(written);
  return list ? instantiate(resolved.entity, type, list, analysis) : type;
}

function containerOf(part: SyntaxNode, outer: Container | undefined, analysis: Analysis): Container {
  const resolved = resolvePart(part, outer, 'scope', analysis);
  if (resolved?.entity.kind === 'namespace') return { kind: 'namespace', name: resolved.entity.name };
  return typeNamed(resolved, part, analysis);
}

function nameParts(name: SyntaxNode): (SyntaxNode | undefined)[] {
  if (name.type === 'nested_namespace_specifier') return name.children.flatMap(nameParts);
  if (name.type !== 'qualified_identifier') return [name];
  const rest = name.child('name');
  return [name.child('scope'), ...(rest ? nameParts(rest) : [])];
}

/** What a name's qualifiers lead to: `a::b` in `a::b::f`. Undefined for a plain name. */
export const qualifierOf = memoised((name: SyntaxNode, analysis: Analysis): Container | undefined => {
  let container: Container | undefined;
  for (const part of nameParts(name).slice(0, -1)) {
    container = part ? containerOf(part, container, analysis) : { kind: 'namespace', name: '' };
  }
  return container;
}, UNKNOWN);

export function resolveAs(name: SyntaxNode, wanted: Wanted, analysis: Analysis): Resolved | undefined {
  if (name.children.length === 0) return resolvePart(name, undefined, wanted, analysis);
  const last = nameParts(name).at(-1);
  return last
    ? resolvePart(last, qualifierOf(name, analysis), wanted, analysis)
    : { entity: namespaceNamed('', analysis) };
}

/** What an identifier or a qualified name refers to. */
export const resolve = memoisedByNode(
  (name: SyntaxNode, analysis: Analysis): Resolved | undefined => resolveAs(name, 'ordinary', analysis),
  undefined,
);

const NAMES: ReadonlySet<string> = new Set(['identifier', 'qualified_identifier', 'template_function']);

/** Whether an expression is a name, and no folded form. */
export function isName(node: SyntaxNode): boolean {
  return NAMES.has(node.type) && node.operands === undefined;
}
