// Asks a compiler a program's questions. Nothing is linked or run: the values are read from clang's IR and its dump
// of record layouts, or from the data in avr-gcc's assembly.
import { execFileSync } from 'node:child_process';
import { extname } from 'node:path';
import { type Answers, type Program, sourceOf, variableFor } from './program.ts';
import type { Subject } from './subjects.ts';

const LANGUAGE_FLAGS: Readonly<Record<string, readonly string[]>> = {
  '.c': ['-xc', '-std=gnu11'],
  '.cl': ['-xcl', '-cl-std=CL1.2'],
};
const CXX_FLAGS = ['-xc++', '-std=gnu++14', '-fno-access-control'];
const AVR_DATA_SIZES: Readonly<Record<string, number>> = { byte: 1, word: 2, long: 4 };

export function askCompiler({ triple }: Subject, program: Program): Answers {
  return triple === undefined ? askAvrGcc(program) : askClang(triple, program);
}

function compile(compiler: string, flags: readonly string[], { fileName }: Program, input: string): string {
  const language = LANGUAGE_FLAGS[extname(fileName)] ?? CXX_FLAGS;
  return execFileSync(compiler, [...flags, ...language, '-w', '-S', '-o', '-', '-'], {
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 26,
  });
}

function required<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new Error(`the compiler's output has nothing for ${name}`);
  return value;
}

function askClang(triple: string, program: Program): Answers {
  const flags = [`--target=${triple}`, '-emit-llvm'];
  const source = sourceOf(program);
  const globals = compile('clang-19', flags, program, source).matchAll(
    /^@(?:"\?)?(q\d+)\b.* (?:global|constant) i64 (-?\d+)/gm,
  );
  const values = new Map([...globals].map(([, name, value = '']) => [name, BigInt.asUintN(64, BigInt(value))]));
  const dump = compile(
    'clang-19',
    [...flags, '-fsyntax-only', '-Xclang', '-fdump-record-layouts-simple'],
    program,
    source,
  );
  const layouts = dump.matchAll(/^Type: \w+ (\w+)$[^]*?FieldOffsets: \[(.*)\]/gm);
  const offsets = new Map([...layouts].map(([, tag, list = '']) => [tag, list.split(', ').map(Number)]));
  return {
    values: program.questions.map((question, index) => required(values.get(variableFor(index)), question)),
    bitOffsets: program.bitFields.map(({ tag, field, index }) => required(offsets.get(tag)?.[index], field)),
  };
}

/** A bit-field's offset is that of the one bit set in an object where only that field is 1. */
function askAvrGcc(program: Program): Answers {
  const probes = program.bitFields.map(
    ({ keyword, tag, field }) => `${keyword} ${tag} probe_${field} = { .${field} = 1 };\n`,
  );
  const objects = readAvrData(compile('avr-gcc', ['-mmcu=atmega328p'], program, sourceOf(program) + probes.join('')));
  return {
    values: program.questions.map((question, index) => required(objects.get(variableFor(index)), question)),
    bitOffsets: program.bitFields.map(
      ({ field }) => required(objects.get(`probe_${field}`), field).toString(2).length - 1,
    ),
  };
}

/** The bytes after each label, as one little-endian number. */
function readAvrData(assembly: string): Map<string, bigint> {
  const objects = new Map<string, bigint>();
  for (const [, label = '', lines = ''] of assembly.matchAll(
    /^(\w+):\n((?:\t\.(?:byte|word|long|zero|skip)\s.*\n)+)/gm,
  )) {
    let value = 0n;
    let bits = 0;
    for (const [, directive = '', operand = ''] of lines.matchAll(/\.(\w+)\s+(-?\w+)/g)) {
      const size = AVR_DATA_SIZES[directive];
      if (size !== undefined) value |= BigInt.asUintN(size * 8, BigInt(operand)) << BigInt(bits);
      bits += (size ?? Number(operand)) * 8;
    }
    objects.set(label, value);
  }
  return objects;
}
