// The spellings of an explicit conversion, as one shape.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { writtenType } from './expression-types.ts';
import { memoisedByNode } from './memo.ts';
import { isName, resolve } from './names.ts';
import { argumentsOf, calleeName, templateArgumentsOf, withoutParentheses } from './nodes.ts';
import type { Type } from './types.ts';

export interface Cast {
  /** `c`, `functional`, `bit_cast`, or the keyword of a named cast. */
  readonly style: string;
  readonly operand: SyntaxNode;
  /** As written: it may be a reference. */
  readonly type: Type;
}

const NAMED_CASTS: ReadonlySet<string> = new Set(['static_cast', 'reinterpret_cast', 'const_cast', 'dynamic_cast']);

/** Whether the callee of a call is a type, so that the call converts or constructs. */
export function namesType(callee: SyntaxNode, analysis: Analysis): boolean {
  if (!analysis.isCxx) return false;
  if (!isName(callee)) return callee.type.endsWith('_type') || callee.type.endsWith('type_specifier');
  const kind = resolve(callee, analysis)?.entity.kind;
  return kind ? kind === 'typedef' || kind === 'tag' : writtenType(callee, analysis).kind !== 'unknown';
}

function castInCall(call: SyntaxNode, analysis: Analysis): Cast | undefined {
  const callee = call.child('function');
  const [operand, ...others] = argumentsOf(call);
  if (!callee || !operand || others.length > 0) return undefined;
  const name = calleeName(call) ?? '';
  const written = templateArgumentsOf(callee)?.[0];
  if (written && (NAMED_CASTS.has(name) || name === 'bit_cast')) {
    const type = writtenType(written, analysis);
    // Any other `bit_cast` copies bytes and converts nothing.
    return name !== 'bit_cast' || type.kind === 'pointer' ? { style: name, operand, type } : undefined;
  }
  if (!namesType(callee, analysis)) return undefined;
  const type = writtenType(callee, analysis);
  return type.kind === 'record' ? undefined : { style: 'functional', operand, type };
}

const castIn = memoisedByNode((node: SyntaxNode, analysis: Analysis): Cast | undefined => {
  if (node.type === 'call_expression') return castInCall(node, analysis);
  const written = node.child('type');
  const operand = node.child('value');
  return written && operand ? { style: 'c', operand, type: writtenType(written, analysis) } : undefined;
}, undefined);

export function castOf(node: SyntaxNode, analysis: Analysis): Cast | undefined {
  const mayBeCast = node.type === 'cast_expression' || (analysis.isCxx && node.type === 'call_expression');
  return mayBeCast ? castIn(node, analysis) : undefined;
}

export function isCastForm(node: SyntaxNode): boolean {
  return node.type === 'cast_expression' || node.type === 'call_expression';
}

export function withoutCasts(expression: SyntaxNode, analysis: Analysis): SyntaxNode {
  const node = withoutParentheses(expression);
  const cast = isCastForm(node) ? castOf(node, analysis) : undefined;
  return cast ? withoutCasts(cast.operand, analysis) : node;
}
