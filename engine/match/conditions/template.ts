/** Text with `{expression}` in it. `{{` and `}}` stand for braces. */
import type { Analysis } from '../../semantics/analysis.ts';
import type { Value, ValueType } from '../facts/fact.ts';
import { compileExpression, type Scope } from './compile.ts';
import { ConditionError, elementTypeOf, own } from './expression.ts';
import type { Evaluate, Expression, Frame, Vocabulary } from './expression.ts';

const PIECE = /\{\{|\}\}|\{((?:[^{}'"]|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")*)\}|[^{}]+|[{}]/gs;

function compilePieces(source: string, scope: Scope): Expression[] {
  return [...source.matchAll(PIECE)].map(([piece, inner]) => {
    if (inner !== undefined) return compileExpression(inner, scope);
    if (piece === '{') throw new ConditionError('a `{` is not closed; write `{{` for a brace');
    const text = piece === '{{' || piece === '}}' ? piece.slice(1) : piece;
    return { type: 'text', evaluate: () => text };
  });
}

function show(value: Value, type: ValueType, vocabulary: Vocabulary, analysis: Analysis): string {
  if (value === undefined) return '?';
  if (value === null) return 'none';
  const element = elementTypeOf(type);
  if (element !== undefined)
    return (value as Value[]).map((item) => show(item, element, vocabulary, analysis)).join(', ');
  return (
    own(vocabulary.kinds, type)?.show(value as never, analysis) ??
    (value as bigint | boolean | number | string).toString()
  );
}

export function compileTemplate(source: string, scope: Scope): (frame: Frame) => string {
  const pieces = compilePieces(source.trim(), scope);
  return (frame) =>
    pieces.map(({ type, evaluate }) => show(evaluate(frame), type, scope.vocabulary, frame.analysis)).join('');
}

/** The parts of a template that writes code. Each gives text, a node whose source text is wanted, or unknown. */
export function compileCodeTemplate(source: string, scope: Scope): Evaluate[] {
  return compilePieces(source, scope).map(({ type, evaluate }) => (frame) => {
    const value = evaluate(frame);
    if (value === undefined || value === null || (Array.isArray(value) && value.includes(undefined))) return undefined;
    return type === 'node' ? value : show(value, type, scope.vocabulary, frame.analysis);
  });
}
