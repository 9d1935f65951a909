import { createHash } from 'node:crypto';
import { extname } from 'node:path';

/** A bit-field, whose offset no expression can ask for. */
export interface BitFieldProbe {
  readonly keyword: string;
  readonly tag: string;
  readonly field: string;
  /** Among the record's direct members. */
  readonly index: number;
}

/** Generated declarations, and the questions about them that both a compiler and castlint answer. */
export interface Program {
  readonly fileName: string;
  readonly declarations: readonly string[];
  /** Integer constant expressions. */
  readonly questions: readonly string[];
  readonly bitFields: readonly BitFieldProbe[];
}

/** In the order of the program's questions and bit-fields. */
export interface Answers {
  readonly values: readonly bigint[];
  readonly bitOffsets: readonly number[];
}

export function variableFor(questionIndex: number): string {
  return `q${questionIndex}`;
}

export function sourceOf({ fileName, declarations, questions }: Program): string {
  const type = extname(fileName) === '.cl' ? '__constant ulong' : 'unsigned long long';
  const variables = questions.map((question, index) => `${type} ${variableFor(index)} = ${question};`);
  return [...declarations, ...variables, ''].join('\n');
}

export function digestOf(program: Program): string {
  return createHash('sha256').update(sourceOf(program)).digest('hex').slice(0, 12);
}
