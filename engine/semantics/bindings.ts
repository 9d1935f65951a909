// Which names a piece of syntax declares. Nothing here looks a name up or knows a type.
import type { SyntaxNode } from '../syntax/tree.ts';
import { declaredName, hasToken, nearestDerivation, RECORD_SPECIFIERS, unqualified } from './nodes.ts';

export type BindingKind =
  'variable' | 'function' | 'typedef' | 'enumerator' | 'tag' | 'using' | 'using-directive' | 'namespace-alias';

/** One declaration of one name. */
export interface Binding {
  readonly kind: BindingKind;
  readonly name: string;
  /** With its qualifiers and template arguments. */
  readonly nameNode: SyntaxNode;
  /** The declaration, parameter, specifier or enumerator that holds it. */
  readonly owner: SyntaxNode;
  /** The whole declarator, with its initializer. */
  readonly declarator: SyntaxNode | undefined;
}

/** The name under which a scope lists its `using namespace` directives. */
export const DIRECTIVES = 'using namespace';

function bind(kind: BindingKind, nameNode: SyntaxNode, owner: SyntaxNode, declarator?: SyntaxNode): Binding {
  const last = unqualified(nameNode);
  const name = last.type === 'operator_name' ? last.text.replaceAll(' ', '') : last.text;
  return { kind, name: kind === 'using-directive' ? DIRECTIVES : name, nameNode, owner, declarator };
}

function isTagSpecifier(node: SyntaxNode): boolean {
  return RECORD_SPECIFIERS.has(node.type) || node.type === 'enum_specifier';
}

export function isScopedEnum(specifier: SyntaxNode): boolean {
  const end = (specifier.child('name') ?? specifier.child('body'))?.first ?? specifier.last;
  return hasToken(specifier, 'class', specifier.first, end) || hasToken(specifier, 'struct', specifier.first, end);
}

function addTags(specifier: SyntaxNode, standsAlone: boolean, isCxx: boolean, found: Binding[]): void {
  const name = specifier.child('name');
  const body = specifier.child('body');
  if (name && (body || standsAlone)) found.push(bind('tag', name, specifier));
  if (!body) return;
  if (specifier.type === 'enum_specifier') {
    if (!isScopedEnum(specifier)) for (const enumerator of body.children) addBindings(enumerator, isCxx, found);
  } else if (!isCxx) {
    // In C a struct is no scope: the tags and enumerators inside it belong to the one around it.
    for (const member of body.children) {
      const type = member.child('type');
      if (type && isTagSpecifier(type)) addTags(type, false, isCxx, found);
    }
  }
}

function addDeclarators(owner: SyntaxNode, isCxx: boolean, found: Binding[]): void {
  const type = owner.child('type');
  const declarators = owner.childrenIn('declarator');
  if (type && isTagSpecifier(type)) addTags(type, declarators.length === 0, isCxx, found);
  if (declarators.length === 0 && type && isAnonymousRecord(type)) addMembers(type, isCxx, found);
  for (const declarator of declarators) {
    const name = declaredName(declarator);
    if (!name) continue;
    if (name.type === 'structured_binding_declarator') {
      for (const part of name.children) found.push(bind('variable', part, name));
    } else if (owner.type === 'type_definition') {
      found.push(bind('typedef', name, owner, declarator));
    } else {
      const isFunction =
        nearestDerivation(declarator)?.type === 'function_declarator' && !owner.type.endsWith('parameter_declaration');
      found.push(bind(isFunction ? 'function' : 'variable', name, owner, declarator));
    }
  }
}

export function isAnonymousRecord(type: SyntaxNode): boolean {
  return RECORD_SPECIFIERS.has(type.type) && !type.child('name') && type.child('body') !== undefined;
}

function addMembers(record: SyntaxNode, isCxx: boolean, found: Binding[]): void {
  for (const member of record.child('body')?.children ?? []) addBindings(member, isCxx, found);
}

/** Adds the names that a statement, member or parameter declares in the scope that holds it. */
export function addBindings(node: SyntaxNode, isCxx: boolean, found: Binding[]): void {
  switch (node.type) {
    case 'declaration':
    case 'field_declaration':
    case 'type_definition':
    case 'function_definition':
    case 'parameter_declaration':
    case 'optional_parameter_declaration':
    case 'variadic_parameter_declaration':
    case 'for_range_loop':
      return addDeclarators(node, isCxx, found);
    case 'struct_specifier':
    case 'union_specifier':
    case 'class_specifier':
    case 'enum_specifier':
      if (isCxx && isAnonymousRecord(node)) addMembers(node, isCxx, found);
      return addTags(node, true, isCxx, found);
    case 'enumerator':
      return addNamed('enumerator', node.child('name'), node, found);
    case 'alias_declaration':
      return addNamed('typedef', node.child('name'), node, found);
    case 'namespace_alias_definition':
      return addNamed('namespace-alias', node.child('name'), node, found);
    case 'type_parameter_declaration':
    case 'optional_type_parameter_declaration':
    case 'variadic_type_parameter_declaration':
      return addNamed('typedef', node.type.startsWith('optional') ? node.child('name') : node.children[0], node, found);
    case 'lambda_capture_initializer':
      return addNamed('variable', node.child('left'), node, found);
    case 'using_declaration':
      return addNamed(hasToken(node, 'namespace') ? 'using-directive' : 'using', node.children.at(-1), node, found);
    case 'template_declaration':
    case 'template_template_parameter_declaration':
      for (const child of node.children) if (child.field !== 'parameters') addBindings(child, isCxx, found);
      return;
    case 'linkage_specification':
    case 'labeled_statement':
    case 'case_statement':
    case 'condition_clause':
    case 'init_statement':
      for (const child of node.children) addBindings(child, isCxx, found);
      return;
  }
}

function addNamed(kind: BindingKind, name: SyntaxNode | undefined, owner: SyntaxNode, found: Binding[]): void {
  if (name) found.push(bind(kind, name, owner));
}

/** `A::f`: it defines what another scope declares. */
export function isQualified(binding: Binding): boolean {
  return binding.nameNode.type === 'qualified_identifier' && !binding.kind.startsWith('using');
}

export function isSpecialization(binding: Binding): boolean {
  return binding.nameNode.type === 'template_type' || binding.nameNode.type === 'template_function';
}

export function templateParametersOf(owner: SyntaxNode): readonly SyntaxNode[] | undefined {
  return owner.parent?.type === 'template_declaration' ? owner.parent.child('parameters')?.children : undefined;
}
