// The signatures of kernels as plain data, and how a host's unit asks for them.
import type { Span } from '../../source/source-file.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../../semantics/analysis.ts';
import { entityOfDeclarator, isDeclaredWith, typeOfEntity } from '../../semantics/entities.ts';
import { declaredName, parametersOf } from '../../semantics/nodes.ts';
import { innermostElement } from '../../semantics/type-relations.ts';
import type { Type } from '../../semantics/types.ts';
import { shapeOf, type Shape } from './shapes.ts';

export interface KernelParameter {
  readonly name: string;
  readonly index: number;
  /** An `object` is an image, a sampler or the like. */
  readonly kind: 'buffer' | 'local' | 'object' | 'value' | undefined;
  /** Of the value, or of a buffer's element. */
  readonly shape: Shape | undefined;
  readonly span: Span | undefined;
}

export interface Kernel {
  readonly name: string;
  readonly parameters: readonly KernelParameter[];
  readonly span: Span | undefined;
}

/** Each gives undefined if there is no such kernel, or if its parameters cannot be counted. */
export interface KernelFinder {
  /** `span` is where the host writes the text. */
  inText(name: string, text: string, span: Span | undefined): Kernel | undefined;
  /** `strings` are those of the host, which may name the file. Null if no file has the kernel. */
  inFiles(name: string, strings: readonly string[]): Kernel | null | undefined;
  /** The kernels that other hosts store in a member or global of that name, which `header` declares. */
  storedIn(holder: string, header: string): readonly (Kernel | undefined)[];
}

function kindOf(type: Type): KernelParameter['kind'] {
  if (type.kind === 'opaque') return 'object';
  if (type.kind !== 'pointer') return type.kind === 'unknown' || type.hasUnknownQualifiers ? undefined : 'value';
  const { space } = innermostElement(type.pointee);
  if (space === 'local') return 'local';
  return space === 'global' || space === 'constant' ? 'buffer' : undefined;
}

export function kernelNamed(
  name: string,
  spanOf: (node: SyntaxNode) => Span | undefined,
  analysis: Analysis,
): Kernel | undefined {
  const [definition, ...others] = analysis.unit
    .named(name)
    .filter(({ isFunctionDefinition }) => isFunctionDefinition)
    .map((declaration) => analysis.unit.treeOf(declaration).root.children[0]);
  const declarator = others.length === 0 ? definition?.child('declarator') : undefined;
  const entity = declarator && entityOfDeclarator(declarator, analysis);
  if (!declarator || entity?.name !== name || !isDeclaredWith(entity, 'kernel')) return undefined;
  const type = typeOfEntity(entity, analysis);
  const written = parametersOf(declarator);
  const types = type.kind === 'function' ? (type.parameters ?? (written.length === 0 ? [] : undefined)) : undefined;
  // An undefined macro may stand for any number of parameters.
  const hasUnknownWords = declarator.tree.annotations.some(
    ({ form, at }) => form === 'unknown' && at >= declarator.first && at <= declarator.last,
  );
  const parameters = types?.map((each, index): KernelParameter => {
    const node = written[index];
    return {
      name: declaredName(node?.child('declarator'))?.text ?? '',
      index,
      kind: kindOf(each),
      shape: shapeOf(each.kind === 'pointer' ? innermostElement(each.pointee) : each, analysis),
      span: node && spanOf(node),
    };
  });
  if (!parameters || hasUnknownWords || parameters.some((each) => each.name === '')) return undefined;
  return { name, parameters, span: spanOf(declarator) };
}

/** What several readings of a kernel agree on, with the places of the first. */
export function agreedKernel(readings: readonly (Kernel | undefined)[]): Kernel | undefined {
  const [first] = readings;
  if (!first || readings.some((each) => each?.parameters.length !== first.parameters.length)) return undefined;
  return agreedParameters(first.name, readings as readonly Kernel[]);
}

/** The signature that a call must break for all of several kernels, when it may be for any of them. */
export function anyKernel(kernels: readonly Kernel[]): Kernel | undefined {
  const [longest] = kernels.toSorted((a, b) => b.parameters.length - a.parameters.length);
  const name = [...new Set(kernels.map((each) => each.name))].join(' or ');
  return longest && agreedParameters(name, [longest, ...kernels]);
}

function agreedParameters(name: string, kernels: readonly Kernel[]): Kernel {
  const first = kernels[0] as Kernel;
  const essence = (shape: Shape | undefined): string => JSON.stringify([shape?.kind, shape?.size, shape?.runs]);
  const parameters = first.parameters.map((parameter, index) => {
    const all = kernels.flatMap((each) => each.parameters[index] ?? []);
    return {
      ...parameter,
      kind: all.every((each) => each.kind === parameter.kind) ? parameter.kind : undefined,
      shape: all.every((each) => essence(each.shape) === essence(parameter.shape)) ? parameter.shape : undefined,
    };
  });
  return { ...first, name, parameters };
}
