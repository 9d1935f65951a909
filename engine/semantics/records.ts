// Structs, unions and classes: which definition a specifier means, and what that definition holds.
import type { Annotation, SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { annotationsOf, hasAnnotation, requestedAlignment } from './attributes.ts';
import { isAnonymousRecord, isSpecialization } from './bindings.ts';
import type { Binding } from './bindings.ts';
import { bitWidthOf, initializerOf, typeOfBinding, widthInClause } from './entities.ts';
import { memoised } from './memo.ts';
import { resolveAs } from './names.ts';
import { annotationsBetween, enclosingOfKind, hasToken, nextSibling, unqualified } from './nodes.ts';
import { bindingsIn, lookUp, lookUpInNamespace, tableOf } from './scopes.ts';
import type { Entity } from './scopes.ts';
import { baseTypeOf, specifiersOf, typeOfSpecifier } from './specifiers.ts';
import type { Field, RecordBody, RecordDefinition, RecordType } from './types.ts';
import {
  circular,
  forCurrentTarget,
  holdsForNone,
  isOn,
  Lazy,
  Noted,
  noting,
  recall,
  type TargetSet,
} from './variance.ts';

/** Built-in headers end a struct with this member when only some of its members are known. */
const MORE_MEMBERS = '__more';

type Finder = () => SyntaxNode | undefined;

const BEING_FOUND = circular<SyntaxNode | undefined>(undefined);

class DeclaredRecord implements RecordDefinition {
  readonly keyword: RecordDefinition['keyword'];
  readonly name: string | undefined;
  readonly isCxx: boolean;
  readonly type: RecordType = { kind: 'record', definition: this };
  readonly analysis: Analysis;
  specializedOn: TargetSet = 0;
  /** How to find the specifier, by the first mention on each target. */
  private finders: Noted<Finder> | undefined;
  /** Looked for on first use, so that a pointer to a struct does not cost parsing the struct. */
  private readonly found = new Lazy(() => recall(forCurrentTarget(this.finders) as Noted<Finder>)(), BEING_FOUND);

  constructor(mention: SyntaxNode, analysis: Analysis) {
    const name = mention.child('name');
    this.keyword = mention.type.slice(0, -'_specifier'.length) as RecordDefinition['keyword'];
    this.name = name && unqualified(name).text;
    this.isCxx = analysis.isCxx;
    this.analysis = analysis;
  }

  get specifier(): SyntaxNode | undefined {
    return this.found.value;
  }

  /** `varies` are the targets that lack this mention, or on which it means something else. */
  offer(find: Finder, varies: TargetSet): void {
    const finders = new Noted(find, varies, this.finders);
    if (!holdsForNone(finders)) this.finders = finders;
  }

  body(): RecordBody | undefined {
    return this.specifier && bodyOf(this.specifier, this.analysis);
  }
}

/** The specifier that has the record's body. */
export function specifierOf(definition: RecordDefinition): SyntaxNode | undefined {
  return (definition as DeclaredRecord).specifier;
}

export function hasSpecializations(definition: RecordDefinition): boolean {
  return isOn((definition as DeclaredRecord).specializedOn);
}

export function basesOf(definition: RecordDefinition): RecordBody['bases'] {
  const { specifier, analysis, isCxx } = definition as DeclaredRecord;
  return isCxx && specifier ? basesIn(specifier, analysis) : [];
}

export function definingSpecifier(tag: Entity | undefined): SyntaxNode | undefined {
  return tag?.bindings.find((binding) => binding.owner.child('body') && !isSpecialization(binding))?.owner;
}

const recordsByKey = memoised((): Map<unknown, DeclaredRecord> => new Map(), new Map());

/** What a mention of a record means. */
interface Meaning {
  /** The same for all mentions of one record. */
  readonly key: unknown;
  /** The specifier that gives its keyword and name. */
  readonly first: SyntaxNode;
  readonly find: Finder;
  readonly isSpecialized?: boolean;
}

/** A member class may be defined after its class: `struct A::B { ... }`. */
function outOfLineSpecifier(tag: Entity, analysis: Analysis): SyntaxNode | undefined {
  return analysis.unit
    .named(tag.name)
    .flatMap((declaration) => bindingsIn(declaration, tag.name, analysis))
    .find(({ kind, nameNode, owner }) => {
      return kind === 'tag' && owner.child('body') && resolveAs(nameNode, 'tag', analysis)?.entity === tag;
    })?.owner;
}

function meaningOf(node: SyntaxNode, analysis: Analysis): Meaning {
  const name = node.child('name');
  const own = node.child('body') ? node : undefined;
  if (!name || (own && unqualified(name).parent?.type === 'template_type'))
    return { key: node, first: node, find: () => own };
  const tag = analysis.isCxx
    ? resolveAs(name, 'tag', analysis)?.entity
    : lookUp(name.text, node, 'tag', analysis, false);
  const first = tag?.bindings[0]?.owner;
  if (!tag || !first) {
    // This body is the record's only on the targets that have it.
    if (own) analysis.unit.treeOf(own.tree.declaration);
    const atFileScope: Finder = () => own ?? definingSpecifier(lookUpInNamespace('', name.text, 'tag', analysis));
    return { key: analysis.isCxx && own ? own : name.text, first: node, find: atFileScope };
  }
  const find: Finder = () => definingSpecifier(tag) ?? outOfLineSpecifier(tag, analysis);
  return { key: first, first, find, isSpecialized: tag.bindings.some(isSpecialization) };
}

export function recordOfSpecifier(node: SyntaxNode, analysis: Analysis): RecordType {
  const meaning = noting(() => meaningOf(node, analysis));
  const { key, first, find, isSpecialized } = recall(meaning);
  const records = recordsByKey(undefined, analysis);
  let record = records.get(key);
  if (!record) records.set(key, (record = new DeclaredRecord(first, analysis)));
  record.offer(find, meaning.varies);
  if (isSpecialized) record.specializedOn |= ~meaning.varies;
  return record.type;
}

const basesIn = memoised((specifier: SyntaxNode, analysis: Analysis): RecordBody['bases'] => {
  const clause = specifier.children.find((child) => child.type === 'base_class_clause');
  const bases: RecordBody['bases'][number][] = [];
  let from = clause?.first ?? 0;
  for (const base of clause?.children ?? []) {
    if (base.type === 'access_specifier') continue;
    bases.push({ type: typeOfSpecifier(base, analysis), isVirtual: hasToken(base, 'virtual', from, base.first) });
    from = base.last;
  }
  return bases;
}, []);

/** The attributes of a struct, union or enum itself: those after its keyword and after its body. */
export function annotationsOfTag(specifier: SyntaxNode, body: SyntaxNode): readonly Annotation[] {
  // GNU attributes before the keyword belong to the declared object; MSVC's and IAR's belong to the type.
  const before = specifier.leading.filter(({ form, name }) => form !== 'attribute' || name === 'align');
  const after = body.trailing.filter(({ name }) => name !== 'alignas');
  const between = annotationsBetween(specifier.tree, specifier.first, body.first);
  return [...before.filter(({ name }) => name !== 'alignas'), ...between, ...after];
}

function fieldOf(binding: Binding, analysis: Analysis): Field {
  const annotations = annotationsOf(binding.owner, binding.declarator);
  return {
    name: binding.name,
    type: typeOfBinding(binding, analysis),
    bitWidth: bitWidthOf(binding, analysis),
    alignment: requestedAlignment(annotations, binding.owner, analysis),
    isPacked: hasAnnotation(annotations, 'packed'),
  };
}

function unnamedField(member: SyntaxNode, clause: SyntaxNode | undefined, analysis: Analysis): Field {
  const annotations = [...specifiersOf(member).annotations, ...(clause?.trailing ?? [])];
  return {
    name: undefined,
    type: baseTypeOf(member, analysis),
    bitWidth: clause && widthInClause(clause, analysis),
    alignment: requestedAlignment(annotations, member, analysis),
    isPacked: hasAnnotation(annotations, 'packed'),
  };
}

function fieldsOf(member: SyntaxNode, byDeclarator: ReadonlyMap<unknown, Binding>, analysis: Analysis): Field[] {
  if (member.type !== 'field_declaration' || specifiersOf(member).words.has('static')) return [];
  const fields: Field[] = [];
  let named: SyntaxNode | undefined;
  for (const child of member.children) {
    const binding = byDeclarator.get(child);
    if (binding?.kind === 'variable' && binding.name !== '') {
      fields.push(fieldOf(binding, analysis));
      named = child;
    } else if (child.type === 'bitfield_clause' && !(named && nextSibling(named) === child)) {
      fields.push(unnamedField(member, child, analysis));
    }
  }
  const type = member.child('type');
  if (fields.length > 0 || member.child('declarator') || !type) return fields;
  // A type's name alone is an undefined macro, or Microsoft's way to embed a struct.
  const isEmbedded =
    isAnonymousRecord(type) || (!analysis.isCxx && type.type !== 'enum_specifier' && !type.child('body'));
  return isEmbedded || type.type === 'type_identifier' ? [unnamedField(member, undefined, analysis)] : [];
}

function isPlainData(specifier: SyntaxNode, body: SyntaxNode, bindings: readonly Binding[]): boolean {
  let isPublic = specifier.type !== 'class_specifier';
  for (const member of body.children) {
    const declared = member.type === 'template_declaration' ? member.children.at(-1) : member;
    const isSpecialMember = declared?.child('declarator')?.type === 'function_declarator' && !declared.child('type');
    if (member.type === 'access_specifier') isPublic = member.text === 'public';
    else if (isSpecialMember) return false;
    else if (!isPublic && bindings.some(({ owner, kind }) => owner === member && kind === 'variable')) return false;
  }
  return !bindings.some(
    (binding) => binding.name === 'operator=' || (binding.kind === 'variable' && hasDefault(binding)),
  );
}

function hasDefault(binding: Binding): boolean {
  return (
    initializerOf(binding) !== undefined &&
    !hasToken(binding.owner, 'static', binding.owner.first, binding.nameNode.first)
  );
}

function hasUnreadParts(specifier: SyntaxNode, body: SyntaxNode): boolean {
  const { tree } = body;
  const isInMethod = (at: number): boolean =>
    body.children.some((member) => member.type === 'function_definition' && member.first <= at && at <= member.last);
  return (
    tree.unparsed.some(({ first, isFunction }) => !isFunction && first >= body.first && first <= body.last) ||
    annotationsBetween(tree, body.first, body.last).some(({ form, at }) => form === 'unknown' && !isInMethod(at)) ||
    enclosingOfKind(specifier, 'template_declaration') !== undefined
  );
}

const bodyOf = memoised((specifier: SyntaxNode, analysis: Analysis): RecordBody | undefined => {
  const body = specifier.child('body');
  if (!body) return undefined;
  const bindings = [...tableOf(body, analysis).values()].flat();
  const byDeclarator = new Map(bindings.map((binding) => [binding.declarator, binding]));
  const fields = body.children.flatMap((member) => fieldsOf(member, byDeclarator, analysis));
  const annotations = annotationsOfTag(specifier, body);
  const isVirtual = (member: SyntaxNode): boolean =>
    hasToken(
      member,
      'virtual',
      member.leading[0]?.at ?? member.first,
      member.child('declarator')?.first ?? member.first,
    );
  const alignment = requestedAlignment(annotations, specifier, analysis);
  return {
    fields: fields.filter(({ name }) => name !== MORE_MEMBERS),
    bases: basesIn(specifier, analysis),
    hasVirtualFunctions: analysis.isCxx && body.children.some(isVirtual),
    isPlainData: !analysis.isCxx || isPlainData(specifier, body, bindings),
    isPacked: hasAnnotation(annotations, 'packed'),
    pack: specifier.tree.packAt(body.first),
    alignment,
    mayAlias: hasAnnotation(annotations, 'may_alias'),
    isPartial:
      alignment === null || fields.some(({ name }) => name === MORE_MEMBERS) || hasUnreadParts(specifier, body),
  };
}, undefined);
