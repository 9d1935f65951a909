// Name lookup. A name is sought in the table of each scope around its use, and then among the top-level declarations
// that the unit lists under it. Only those are parsed, and a scope's table is built when a lookup first reaches it.
import type { Declaration, SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { addBindings, DIRECTIVES, isQualified } from './bindings.ts';
import type { Binding, BindingKind } from './bindings.ts';
import { parentPastChain } from './chains.ts';
import { memoised, memoisedOnSyntax } from './memo.ts';
import { lookUpInContainer, lookUpInRecord, qualifierOf, resolve } from './names.ts';
import { declaredName, parametersOf } from './nodes.ts';
import { recordOfSpecifier, specifierOf } from './records.ts';
import { append } from '../source/tables.ts';
import { forCurrentTarget, noting, recall, type Noted } from './variance.ts';

/** Something with a name. Within one analysis, one entity is one object. */
export interface Entity {
  readonly kind: BindingKind | 'namespace';
  /** For a namespace, its whole path. */
  readonly name: string;
  /** Its declarations in one scope, in order; for a C++ function, the overloads too. */
  readonly bindings: readonly Binding[];
}

/** `scope` is what may stand before `::`. */
export type Wanted = 'ordinary' | 'tag' | 'scope';

type Table = ReadonlyMap<string, readonly Binding[]>;

const NO_NAMES: Table = new Map();
const SCOPES: ReadonlySet<string> = new Set([
  'compound_statement',
  'function_definition',
  'for_statement',
  'parameter_list',
]);
const CXX_SCOPES: ReadonlySet<string> = new Set([
  ...SCOPES,
  'for_range_loop',
  'if_statement',
  'while_statement',
  'switch_statement',
  'lambda_expression',
  'catch_clause',
  'template_declaration',
  'enumerator_list',
]);

function declaringNodes(scope: SyntaxNode): readonly SyntaxNode[] {
  switch (scope.type) {
    case 'function_definition':
      return [...parametersOf(scope.child('declarator')), ...scope.children.filter((c) => c.type === 'declaration')];
    case 'lambda_expression':
      return [
        ...(scope.child('template_parameters')?.children ?? []),
        ...(scope.child('captures')?.children ?? []),
        ...parametersOf(scope.child('declarator')),
      ];
    case 'catch_clause':
    case 'template_declaration':
      return scope.child('parameters')?.children ?? [];
    case 'for_statement':
      return scope.childrenIn('initializer');
    case 'for_range_loop':
      return [...scope.childrenIn('initializer'), scope];
    case 'if_statement':
    case 'while_statement':
    case 'switch_statement':
      return scope.childrenIn('condition');
    default:
      return scope.children;
  }
}

export const tableOf = memoisedOnSyntax((scope: SyntaxNode, { isCxx }: Analysis): Table => {
  const bindings: Binding[] = [];
  for (const node of declaringNodes(scope)) addBindings(node, isCxx, bindings);
  if (bindings.length === 0 && scope.type !== 'function_definition') return NO_NAMES;
  const table = new Map<string, Binding[]>();
  for (const binding of bindings) append(table, binding.name, binding);
  if (scope.type === 'function_definition') addImplicitParameters(scope, table);
  return table;
});

/** A K&R parameter that no declaration follows is an `int`. */
function addImplicitParameters(definition: SyntaxNode, table: Map<string, Binding[]>): void {
  for (const nameNode of parametersOf(definition.child('declarator'))) {
    const name = nameNode.type === 'identifier' ? nameNode.text : undefined;
    if (name === undefined || table.has(name)) continue;
    table.set(name, [{ kind: 'variable', name, nameNode, owner: nameNode, declarator: undefined }]);
  }
}

const entitiesStartingAt = memoised((): Entity[] => [], []);
export const namespaceNamed = memoised<string, Entity>((name) => ({ kind: 'namespace', name, bindings: [] }), {
  kind: 'namespace',
  name: '',
  bindings: [],
});

function entityOf(bindings: readonly Binding[], analysis: Analysis): Entity | undefined {
  const [first] = bindings;
  if (!first) return undefined;
  const earlier = entitiesStartingAt(first.nameNode, analysis);
  let entity = earlier.find(
    (each) =>
      each.bindings.length === bindings.length &&
      each.bindings.every(({ nameNode }, at) => nameNode === bindings[at]?.nameNode),
  );
  if (!entity) earlier.push((entity = { kind: first.kind, name: first.name, bindings }));
  return entity;
}

/** The entity that the bindings of one name in one scope stand for. */
export function choose(all: readonly Binding[], wanted: Wanted, analysis: Analysis): Entity | undefined {
  const bindings: Binding[] = [];
  for (const binding of all) {
    if (binding.kind === 'namespace-alias' || binding.kind === 'using') {
      const aliased = binding.kind === 'using' ? binding.nameNode : binding.owner.children.at(-1);
      const entity = aliased && resolve(aliased, analysis)?.entity;
      if (entity?.kind === 'namespace') return entity;
      // What `using` brings in hides outer names even when it cannot be found.
      bindings.push(...(entity?.bindings ?? [binding]).filter((each) => !bindings.includes(each)));
    } else if (!isQualified(binding)) {
      bindings.push(binding);
    }
  }
  const tags = bindings.filter((binding) => binding.kind === 'tag');
  if (wanted === 'tag') return entityOf(tags, analysis);
  const ordinary = bindings.filter(({ kind }) => (wanted === 'scope' ? kind === 'typedef' : kind !== 'tag'));
  return entityOf(ordinary.length > 0 || !analysis.isCxx ? ordinary : tags, analysis);
}

/** `choose` for a whole entry of a scope's table, which is what nearly every use of a local or member asks for. */
export const ordinaryAmong = memoised(
  (declared: readonly Binding[], analysis: Analysis): Entity | undefined => choose(declared, 'ordinary', analysis),
  undefined,
);

export function bindingsIn(declaration: Declaration, name: string, analysis: Analysis): readonly Binding[] {
  return tableOf(analysis.unit.treeOf(declaration).root, analysis).get(name) ?? [];
}

function nominatedBy(directives: readonly Binding[], analysis: Analysis): string[] {
  return directives.flatMap(({ nameNode }) => {
    const entity = resolve(nameNode, analysis)?.entity;
    return entity?.kind === 'namespace' ? [entity.name] : [];
  });
}

/** A namespace, and those that its `using namespace` directives bring in. */
function visibleFrom(namespace: string, analysis: Analysis): ReadonlySet<string> {
  const visible = new Set([namespace]);
  for (const path of visible) for (const nominated of nominatedIn(path, analysis)) visible.add(nominated);
  return visible;
}

const nominatedIn = memoised((namespace: string, analysis: Analysis): readonly string[] => {
  const here = analysis.unit.usingDirectives.filter((declaration) => declaration.namespace === namespace);
  return nominatedBy(
    here.flatMap((declaration) => bindingsIn(declaration, DIRECTIVES, analysis)),
    analysis,
  );
}, []);

function searchNamespace(namespace: string, name: string, wanted: Wanted, analysis: Analysis): Entity | undefined {
  const visible = visibleFrom(namespace, analysis);
  for (const path of visible) {
    const inner = path === '' ? name : `${path}::${name}`;
    if (analysis.unit.namespaces.has(inner)) return namespaceNamed(inner, analysis);
  }
  const declarations = analysis.unit.named(name).filter((declaration) => visible.has(declaration.namespace));
  const among = (some: readonly Declaration[]): Entity | undefined =>
    choose(
      some.flatMap((declaration) => bindingsIn(declaration, name, analysis)),
      wanted,
      analysis,
    );
  // C has no overloads, so a prototype spares parsing the definition.
  const fromPrototypes = analysis.isCxx ? undefined : among(declarations.filter((each) => !each.isFunctionDefinition));
  // `extern typeof(f) f;` looks like a variable, and has no type without the definition.
  const isRedeclared = fromPrototypes?.kind === 'variable' && declarations.some((each) => each.isFunctionDefinition);
  return fromPrototypes && !isRedeclared ? fromPrototypes : among(declarations);
}

const foundInNamespace = memoised((): Map<string, Noted<Entity | undefined>> => new Map(), new Map());

export function lookUpInNamespace(path: string, name: string, wanted: Wanted, analysis: Analysis): Entity | undefined {
  // A miss is not kept: it may be due to a `using namespace` that is still being resolved.
  const found = foundInNamespace(path === '' ? wanted : `${wanted} ${path}`, analysis);
  const earlier: Noted<Entity | undefined> | undefined = found.get(name);
  const known = forCurrentTarget(earlier);
  if (known) return recall(known);
  const entity = noting<Entity | undefined>(() => searchNamespace(path, name, wanted, analysis), earlier);
  if (entity.value) found.set(name, entity);
  return recall(entity);
}

function lookUpOutwards(namespace: string, name: string, wanted: Wanted, analysis: Analysis): Entity | undefined {
  for (let path = namespace; ; path = path.slice(0, Math.max(0, path.lastIndexOf('::')))) {
    const entity = lookUpInNamespace(path, name, wanted, analysis);
    if (entity || path === '') return entity;
  }
}

function lookUpInBlock(
  scope: SyntaxNode,
  position: number,
  name: string,
  wanted: Wanted,
  analysis: Analysis,
): Entity | undefined {
  const table = tableOf(scope, analysis);
  const declared = table.get(name);
  const entity = declared && chooseAmong(declared, position, wanted, analysis);
  if (entity || !analysis.isCxx) return entity;
  const directives = table.get(DIRECTIVES)?.filter((directive) => directive.nameNode.last < position) ?? [];
  for (const path of nominatedBy(directives, analysis)) {
    const nominated = lookUpInNamespace(path, name, wanted, analysis);
    if (nominated) return nominated;
  }
  return undefined;
}

function chooseAmong(
  declared: readonly Binding[],
  position: number,
  wanted: Wanted,
  analysis: Analysis,
): Entity | undefined {
  const isVisible = (binding: Binding): boolean =>
    (binding.kind === 'tag' || binding.nameNode.last <= position) && !isOwnTarget(binding, position);
  if (wanted === 'ordinary' && declared.every(isVisible)) return ordinaryAmong(declared, analysis);
  return choose(declared.filter(isVisible), wanted, analysis);
}

/** In `[x = x]` and `using T = T *`, the second name is the outer one. */
function isOwnTarget({ owner, nameNode }: Binding, position: number): boolean {
  const declaresAfter = owner.type === 'lambda_capture_initializer' || owner.type === 'alias_declaration';
  return declaresAfter && position > nameNode.last && position <= owner.last;
}

/** The qualified name of an out-of-line definition, if `child` is a part of it that sees that name's scope. */
function outOfLineName(scope: SyntaxNode, child: SyntaxNode, use: SyntaxNode): SyntaxNode | undefined {
  if (child.field === 'type' || child.field === 'name') return undefined;
  const isDefinition = scope.type === 'function_definition' || scope.type === 'init_declarator';
  const name = isDefinition ? declaredName(scope.child('declarator')) : undefined;
  const written = child.type === 'field_declaration_list' ? scope.child('name') : name;
  return written?.type === 'qualified_identifier' && !written.contains(use) ? written : undefined;
}

/** Looks a name up in the blocks, functions and classes around a node; with `outwards`, in the namespaces too. */
export function lookUp(
  name: string,
  from: SyntaxNode,
  wanted: Wanted,
  analysis: Analysis,
  outwards = true,
): Entity | undefined {
  const scopes = analysis.isCxx ? CXX_SCOPES : SCOPES;
  let use = from;
  let child = from;
  let homeName: SyntaxNode | undefined;
  for (let scope = from.parent; scope; child = scope, scope = parentPastChain(scope)) {
    if (scope.tree !== use.tree) use = scope;
    const isRangeOfLoop = scope.type === 'for_range_loop' && child.field === 'right';
    const local = scopes.has(scope.type) && !isRangeOfLoop && lookUpInBlock(scope, use.first, name, wanted, analysis);
    if (local) return local;
    if (!analysis.isCxx) continue;
    if (scope.type === 'field_declaration_list' && scope.parent) {
      const member = lookUpInRecord(recordOfSpecifier(scope.parent, analysis), name, wanted, analysis);
      if (member) return member.entity;
    }
    const qualifiedName = outOfLineName(scope, child, use);
    const container = qualifiedName && qualifierOf(qualifiedName, analysis);
    if (qualifiedName) homeName = qualifiedName;
    const member = container && lookUpInContainer(container, name, wanted, analysis);
    if (member) return member.entity;
  }
  if (!outwards) return undefined;
  const home = homeName && qualifierOf(homeName, analysis);
  if (home?.kind === 'namespace') return lookUpOutwards(home.name, name, wanted, analysis);
  const classNode = home?.kind === 'record' ? specifierOf(home.definition) : undefined;
  if (classNode && classNode.tree !== child.tree) return lookUp(name, classNode, wanted, analysis);
  const entity = lookUpOutwards(child.tree.declaration.namespace, name, wanted, analysis);
  // A member of a class that was not found may hide any outer variable or function.
  const mayBeHidden = homeName && !classNode && (entity?.kind === 'variable' || entity?.kind === 'function');
  return mayBeHidden ? undefined : entity;
}
