// Finds a type by a name that comes from outside the program, and tells why a type has no layout.
import type { Declaration, SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { typeOfBinding, typeOfEntity } from './entities.ts';
import { sizeOf } from './layout.ts';
import { lookUpInContainer, type Container } from './names.ts';
import { enclosingOfKind } from './nodes.ts';
import { recordOfSpecifier, specifierOf } from './records.ts';
import { tableOf, type Wanted } from './scopes.ts';
import { spell } from './type-spelling.ts';
import type { RecordType, Type } from './types.ts';

export interface NamedType {
  /** With its namespaces and classes. */
  readonly name: string;
  readonly isTag: boolean;
  readonly type: Type;
}

const SPECIFIERS = ['struct_specifier', 'union_specifier', 'class_specifier'];
const TYPE_WORDS: ReadonlySet<string> = new Set(['struct', 'union', 'class', 'typedef', 'using']);

/** The type that `a::b::name` means at the end of the unit. Without `isTag`, a typedef comes before a tag. */
export function lookUpType(qualifiedName: string, isTag: boolean, analysis: Analysis): Type | undefined {
  const parts = qualifiedName.split('::');
  let container: Container = { kind: 'namespace', name: '' };
  for (const [at, part] of parts.entries()) {
    const outer: Container = container;
    const wanted: Wanted[] = at < parts.length - 1 ? ['scope'] : isTag ? ['tag'] : ['ordinary', 'tag'];
    const entity = wanted
      .map((each) => lookUpInContainer(outer, part, each, analysis)?.entity)
      .find((each) => each && ['namespace', 'typedef', 'tag'].includes(each.kind));
    if (!entity) return undefined;
    container = entity.kind === 'namespace' ? { kind: 'namespace', name: entity.name } : typeOfEntity(entity, analysis);
  }
  return container.kind === 'namespace' ? undefined : container;
}

/** The records and typedefs that the user's files define, those inside functions too. */
export function definedTypes(analysis: Analysis): NamedType[] {
  const { unit } = analysis;
  return unit.declarations
    .filter(({ file, tokens }) => !unit.isSystemFile(file) && tokens.some(({ text }) => TYPE_WORDS.has(text)))
    .flatMap((declaration) => typesIn(declaration, analysis));
}

function typesIn(declaration: Declaration, analysis: Analysis): NamedType[] {
  const { root } = analysis.unit.treeOf(declaration);
  const qualified = (name: string, node: SyntaxNode): string => {
    const parts = [name];
    for (let outer = node.parent; outer && analysis.isCxx; outer = outer.parent) {
      if (SPECIFIERS.includes(outer.type)) parts.unshift(outer.child('name')?.text ?? '');
    }
    return [declaration.namespace, ...parts].filter(Boolean).join('::').replaceAll(' ', '');
  };
  const records = SPECIFIERS.flatMap((kind) => root.descendants(kind)).flatMap((node) => {
    const name = node.child('body') && node.child('name');
    return name ? [{ name: qualified(name.text, node), isTag: true, type: recordOfSpecifier(node, analysis) }] : [];
  });
  const typedefs = [root, ...root.descendants('compound_statement'), ...root.descendants('field_declaration_list')]
    .flatMap((scope) => [...tableOf(scope, analysis).values()].flat())
    .filter(({ kind }) => kind === 'typedef')
    .map((each) => ({ name: qualified(each.name, each.owner), isTag: false, type: typeOfBinding(each, analysis) }));
  return [...records, ...typedefs];
}

/** A built-in header declares it without saying what it is, as with `time_t` on 32-bit Linux. */
function isLeftOpen({ aliases = [] }: Type, { unit }: Analysis): boolean {
  return aliases.some((name) => unit.named(name).some(({ file }) => unit.isSystemFile(file)));
}

/** The innermost cause, for a type that has no size. `path` names the member that has this type. */
export function whyUnsized(type: Type, analysis: Analysis, path = '', outer: readonly Type[] = []): string {
  const isNameless = type.kind === 'unknown' && !type.aliases?.length;
  const subject = isNameless ? `the type of '${path}'` : `'${spell(type)}'${path && `, the type of '${path}',`}`;
  if (type.alignment === null) return `${subject} has an alignment that is not a known constant`;
  switch (type.kind) {
    case 'unknown':
      return isLeftOpen(type, analysis)
        ? `${subject} has a size that depends on the C library or the build`
        : `${subject} is not declared, or rests on a name that is not`;
    case 'array':
      if (typeof type.length === 'number' && sizeOf(type.element, analysis.target) === undefined) {
        return whyUnsized(type.element, analysis, path, outer);
      }
      return `${subject} has no known constant length`;
    case 'enum':
      return `${subject} has a size that depends on the compiler, or on a value that is not known`;
    case 'record':
      return whyUnplaced(type, subject, analysis, path, outer);
    default:
      return `${subject} has no size that is known for this target`;
  }
}

function whyUnplaced(
  type: RecordType,
  subject: string,
  analysis: Analysis,
  path: string,
  outer: readonly Type[],
): string {
  const { definition } = type;
  const [body, specifier] = [definition.body(), specifierOf(definition)];
  if (!body || !specifier) return `${subject} is declared but not defined`;
  if (outer.some((each) => each.kind === 'record' && each.definition === definition)) return `${subject} holds itself`;
  if (analysis.unit.isSystemFile(specifier.tree.declaration.file) && body.isPartial) {
    return `${subject} belongs to the system, and only some of its members are built in`;
  }
  if (enclosingOfKind(specifier, 'template_declaration')) {
    return `${subject} is a template or lies in one, and templates are not instantiated`;
  }
  if (body.bases.some(({ isVirtual }) => isVirtual)) return `${subject} has a virtual base class`;
  const parts = [...body.bases.map((base) => ({ name: '(base class)', type: base.type })), ...body.fields];
  for (const { name = '(unnamed)', type: part } of parts) {
    const measured = part.kind === 'array' && part.length === 'unspecified' ? part.element : part;
    if (measured.kind === 'reference' || sizeOf(measured, analysis.target) !== undefined) continue;
    return whyUnsized(measured, analysis, path ? `${path}.${name}` : name, [...outer, type]);
  }
  const vague = body.fields.find(({ bitWidth, alignment }) => bitWidth === null || alignment === null);
  if (vague) return `the width or alignment of '${vague.name ?? '(unnamed)'}' is not a known constant`;
  if (body.alignment === null) return `${subject} has an alignment that is not a known constant`;
  if (body.isPartial) return `${subject} holds an undefined macro, or text that could not be parsed`;
  if (body.fields.some(({ bitWidth }) => bitWidth !== undefined)) {
    return `it is not known how this target places the bit-fields of '${spell(type)}'`;
  }
  return `this target's compilers may place the parts of '${spell(type)}' in more than one way`;
}
