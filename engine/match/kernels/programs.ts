// From a kernel's handle to its signature. The handle leads to a name and a program. If the program's text is constant,
// the kernel is sought there alone; otherwise among the unit's strings and the project's kernel files.
import type { Token } from '../../preprocess/token.ts';
import type { Span } from '../../source/source-file.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../../semantics/analysis.ts';
import { smallIntegerOf } from '../../semantics/constants.ts';
import { functionDefinition } from '../../semantics/entities.ts';
import { isStringLiteral, referentOf, stringOf, valueTypeOf } from '../../semantics/expression-types.ts';
import { parameterPosition } from '../../semantics/flow/callers.ts';
import { stringLiteral } from '../../semantics/literals.ts';
import { memoised } from '../../semantics/memo.ts';
import { argumentsOf, operatorOf } from '../../semantics/nodes.ts';
import { apiCallOf, classIn, isKernelHandle } from '../../semantics/opencl/api.ts';
import { holderSetElsewhere, makersOf, unwrapped } from '../../semantics/opencl/handles.ts';
import { isCharacter, pointeeOf } from '../../semantics/type-relations.ts';
import { kernelNamesIn } from './host-text.ts';
import { agreedKernel, type Kernel, type KernelFinder } from './signatures.ts';

interface Text {
  readonly text: string;
  readonly span: Span | undefined;
}

const MAX_DEPTH = 6;

const finders = new WeakMap<Analysis, KernelFinder>();

/** Lets the facts about a host's unit reach its kernels. */
export function withKernels(analysis: Analysis, finder: KernelFinder): Analysis {
  finders.set(analysis, finder);
  return analysis;
}

function spanOfToken(token: Token | undefined): Span | undefined {
  while (token?.expansion) token = token.expansion.name;
  return token?.file.span(token.start, token.end);
}

function joined(pieces: readonly (Text | undefined)[]): Text | undefined {
  if (pieces.length === 0 || !pieces.every((piece) => piece !== undefined)) return undefined;
  return { text: pieces.map(({ text }) => text).join(''), span: pieces[0]?.span };
}

/** The constant text of a string, of its address, or of the first `count` in an array of strings. */
function textOf(expression: SyntaxNode | undefined, analysis: Analysis, count?: number, depth = 0): Text | undefined {
  const [node, ...others] = expression && depth < MAX_DEPTH ? makersOf(expression, analysis) : [];
  if (!node) return undefined;
  const inner = (part: SyntaxNode | undefined): Text | undefined => textOf(part, analysis, undefined, depth + 1);
  if (others.length > 0) {
    const texts = [node, ...others].map(inner);
    return texts.every((each) => each?.text === texts[0]?.text) ? texts[0] : undefined;
  }
  if (isStringLiteral(node)) {
    const text = stringOf(node, analysis)?.text;
    return text === undefined ? undefined : { text, span: spanOfToken(node.tree.tokens[node.first]) };
  }
  if (node.type === 'initializer_list') return joined(node.children.slice(0, count).map(inner));
  if (node.type === 'binary_expression' && operatorOf(node) === '+') return joined(node.children.map(inner));
  const isAddress = node.type === 'pointer_expression' && operatorOf(node) === '&' && (count ?? 1) === 1;
  return isAddress ? inner(node.child('argument')) : undefined;
}

function sourceOf(program: SyntaxNode, analysis: Analysis): Text | undefined {
  const [maker, ...others] = makersOf(program, analysis);
  const api = maker && others.length === 0 ? apiCallOf(maker, analysis) : undefined;
  const [first, second, third] = api?.operands ?? [];
  if (api?.name === 'Program') return textOf(second, analysis) ?? textOf(first, analysis);
  if (api?.name !== 'clCreateProgramWithSource' || !second) return undefined;
  return textOf(third, analysis, smallIntegerOf(second, analysis));
}

/** Each run of adjacent string literals. Going through the whole unit also keeps a header's check from being replayed. */
const stringsIn = memoised((_: null, analysis: Analysis): readonly Text[] => {
  const strings: Text[] = [];
  for (const { tokens } of analysis.unit.declarations) {
    for (let at = 0; at < tokens.length; at++) {
      const start = at;
      while (tokens[at]?.kind === 'string') at++;
      if (at === start) continue;
      const pieces = tokens.slice(start, at).map(({ text }) => text);
      const text = stringLiteral(pieces, analysis.basic)?.text;
      if (text) strings.push({ text, span: spanOfToken(tokens[start]) });
    }
  }
  return strings;
}, []);

function findKernel(name: string, program: SyntaxNode | undefined, analysis: Analysis): Kernel | undefined {
  const kernels = finders.get(analysis);
  const strings = stringsIn(null, analysis);
  if (!kernels) return undefined;
  const source = program && sourceOf(program, analysis);
  if (source) return kernels.inText(name, source.text, source.span);
  const written = strings.filter(({ text }) => kernelNamesIn(text).includes(name));
  const inFiles = kernels.inFiles(
    name,
    strings.map(({ text }) => text),
  );
  const readings = written.map(({ text, span }) => kernels.inText(name, text, span));
  return agreedKernel(inFiles === null ? readings : [...readings, inFiles]);
}

/** The kernels that a handle may be of. Undefined stands for one that is not known. */
type Candidates = readonly (Kernel | undefined)[];

/** The program and the name that a kernel is made from. */
function creationOperands(maker: SyntaxNode, analysis: Analysis): readonly SyntaxNode[] | undefined {
  const isOfFunctor = maker.type === 'argument_list' || maker.type === 'initializer_list';
  if (isOfFunctor) return maker.children.slice(0, 2);
  const api = apiCallOf(maker, analysis);
  return api?.name === 'clCreateKernel' || api?.name === 'Kernel' ? api.operands.slice(0, 2) : undefined;
}

/** `caller` is the call of the function that `maker` is in, whose arguments stand for its parameters. */
function kernelsMadeBy(maker: SyntaxNode, analysis: Analysis, caller?: SyntaxNode): Candidates {
  const operands = creationOperands(maker, analysis);
  if (!operands) {
    if (caller) return [undefined];
    return maker.type === 'call_expression' ? kernelsReturnedBy(maker, analysis) : storedElsewhere(maker, analysis);
  }
  const [program, name] = operands.map((operand) => {
    const position = caller && parameterPosition(unwrapped(operand, analysis), analysis);
    return caller && position !== undefined ? argumentsOf(caller)[position] : operand;
  });
  if (!program || !name) return [undefined];
  return makersOf(name, analysis).map((each) => {
    const text = textOf(each, analysis)?.text;
    return text === undefined ? undefined : findKernel(text, program, analysis);
  });
}

function kernelsReturnedBy(call: SyntaxNode, analysis: Analysis): Candidates {
  const callee = call.child('function');
  const entity = callee && referentOf(callee, analysis)?.entity;
  const definition = entity?.kind === 'function' ? functionDefinition(entity, analysis) : undefined;
  if (!definition) return [kernelAskedFor(call, analysis)];
  const makers = definition
    .descendants('return_statement')
    .flatMap(({ children }) => children)
    .filter((value) => smallIntegerOf(value, analysis) !== 0)
    .flatMap((value) => makersOf(value, analysis));
  return makers.length > 0 ? makers.flatMap((maker) => kernelsMadeBy(maker, analysis, call)) : [undefined];
}

/** A function of another unit that takes one string and returns a handle is taken to make the kernel of that name. */
function kernelAskedFor(call: SyntaxNode, analysis: Analysis): Kernel | undefined {
  if (!isKernelHandle(valueTypeOf(call, analysis))) return undefined;
  const [name, ...others] = argumentsOf(call).filter((each) => {
    const type = valueTypeOf(each, analysis);
    return isCharacter(pointeeOf(type)) || /string/.test(classIn('std', type) ?? '');
  });
  const text = others.length === 0 ? textOf(name, analysis)?.text : undefined;
  return text === undefined ? undefined : findKernel(text, undefined, analysis);
}

function storedElsewhere(expression: SyntaxNode, analysis: Analysis): Candidates {
  const holder = holderSetElsewhere(expression, analysis);
  const header = holder?.bindings[0]?.owner.tree.declaration.file.path;
  if (!holder || header === undefined) return [undefined];
  // The answer rests on more than the declarations that were asked for, so it must not be replayed.
  stringsIn(null, analysis);
  const kernels = finders.get(analysis)?.storedIn(holder.name, header) ?? [];
  return kernels.length > 0 ? kernels : [undefined];
}

const madeBy = memoised((maker: SyntaxNode, analysis: Analysis) => kernelsMadeBy(maker, analysis), [undefined]);

/** Every kernel that a handle may be of; undefined if one of them is not known. */
export function kernelsOf(handle: SyntaxNode, analysis: Analysis): readonly Kernel[] | undefined {
  const kernels = makersOf(handle, analysis).flatMap((maker) => madeBy(maker, analysis));
  return kernels.every((each) => each !== undefined) ? kernels : undefined;
}
