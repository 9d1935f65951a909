// The attributes of one declared name, and what they do to its type.
import type { Annotation, SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { smallIntegerOf } from './constants.ts';
import { typeOfDescriptor } from './declared-types.ts';
import { alignOf, sizeOf } from './layout.ts';
import { annotationsBetween, declaredName, innerDeclarator, isDeclarator, nextSibling } from './nodes.ts';
import { specifiersOf } from './specifiers.ts';
import { amended, UNKNOWN } from './types.ts';
import type { Type } from './types.ts';

const ALIGNMENT_NAMES: ReadonlySet<string> = new Set(['aligned', 'align', 'alignas']);
const MODE_BITS: ReadonlyMap<string, number> = new Map(
  Object.entries({ QI: 8, byte: 8, HI: 16, SI: 32, DI: 64, TI: 128 }),
);

/** Those among the specifiers, and those in and after the declarator. */
export function annotationsOf(owner: SyntaxNode, declarator: SyntaxNode | undefined): readonly Annotation[] {
  if (owner.tree.annotations.length === 0) return [];
  const found = new Set(specifiersOf(owner).annotations);
  if (!declarator) return [...found];
  const add = (annotations: readonly Annotation[]): void => annotations.forEach((each) => found.add(each));
  if (declarator !== owner.child('declarator')) add(declarator.leading);
  const name = declaredName(declarator);
  if (name) add(annotationsBetween(owner.tree, declarator.first, name.first));
  for (let part: SyntaxNode | undefined = declarator; part;) {
    add(part.trailing);
    add(part.child('parameters')?.trailing ?? []);
    part = isDeclarator(part) ? innerDeclarator(part) : undefined;
  }
  const width = nextSibling(declarator);
  if (width?.type === 'bitfield_clause') add(width.trailing);
  return [...found];
}

export function hasAnnotation(annotations: readonly Annotation[], name: string): boolean {
  return annotations.some((annotation) => annotation.name === name && annotation.form !== 'unknown');
}

export function integerOperand(
  annotation: Annotation,
  position: number,
  anchor: SyntaxNode,
  analysis: Analysis,
): number | undefined {
  const operand = annotation.operands[position]?.parse(anchor);
  if (operand?.type === 'type_descriptor') return alignOf(typeOfDescriptor(operand, analysis), analysis.target);
  return operand && smallIntegerOf(operand, analysis);
}

/** The largest alignment asked for: undefined if none is, null if one cannot be worked out. */
export function requestedAlignment(
  annotations: readonly Annotation[],
  anchor: SyntaxNode,
  analysis: Analysis,
): number | null | undefined {
  let largest: number | undefined;
  for (const annotation of annotations) {
    if (annotation.form === 'unknown') return null;
    if (!ALIGNMENT_NAMES.has(annotation.name)) continue;
    const bytes =
      annotation.operands.length === 0
        ? analysis.target.layout.attributeAlign
        : integerOperand(annotation, 0, anchor, analysis);
    if (bytes === undefined) return null;
    if (bytes > 0) largest = Math.max(largest ?? 0, bytes);
  }
  return largest;
}

function withMode(type: Type, annotation: Annotation, analysis: Analysis): Type {
  const mode = annotation.operands[0]?.tokens[0]?.text.replace(/^_+|_+$/g, '') ?? '';
  const bits = mode === 'pointer' ? analysis.basic.intptr.bits : MODE_BITS.get(mode);
  return (type.kind === 'integer' && bits && analysis.basic.integerOfBits(bits, type.signed)) || UNKNOWN;
}

function asVector(element: Type, annotation: Annotation, anchor: SyntaxNode, analysis: Analysis): Type {
  const count = integerOperand(annotation, 0, anchor, analysis);
  const unit = annotation.name === 'vector_size' ? sizeOf(element, analysis.target) : 1;
  if (!count || !unit || (element.kind !== 'integer' && element.kind !== 'float')) return UNKNOWN;
  return { kind: 'vector', element, length: count / unit, isConst: element.isConst, space: element.space };
}

/** Applies the attributes that make another type of the base type. */
export function reshaped(base: Type, annotations: readonly Annotation[], anchor: SyntaxNode, analysis: Analysis): Type {
  let type = base;
  for (const annotation of annotations) {
    if (annotation.form !== 'attribute') continue;
    if (annotation.name === 'mode') type = withMode(type, annotation, analysis);
    else if (annotation.name === 'may_alias') type = amended(type, { mayAlias: true });
    else if (annotation.name === 'vector_size' || annotation.name === 'ext_vector_type') {
      type = asVector(type, annotation, anchor, analysis);
    }
  }
  return type;
}
