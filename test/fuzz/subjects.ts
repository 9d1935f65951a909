/** What is fuzzed. Each subject makes an input from dice, and its check throws if the input shows a fault. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { loadRules, RuleError } from '../../engine/match/load-rules.ts';
import { decodeSource, UnreadableSource } from '../../engine/source/decode.ts';
import { problemsOf, scanOf, textOf, tokensOf } from '../preprocess/harness.ts';
import { scanAnnotated } from '../rules/annotated.ts';
import { BUILTIN_HEADERS } from '../support/memory-file-system.ts';
import { mutateBytes, mutateText, pick, type Dice } from './mutate.ts';

export interface Input {
  readonly name: string;
  readonly bytes: Buffer;
}

export interface Subject {
  make(dice: Dice): Input;
  /** Whether the input was accepted, as opposed to refused with a cause. */
  check(input: Input): boolean | Promise<boolean>;
}

function samples(...patterns: string[]) {
  return globSync(patterns, { cwd: fileURLToPath(new URL('../..', import.meta.url)), absolute: true })
    .sort()
    .map((path) => ({ name: basename(path), text: readFileSync(path, 'utf8') }));
}

const CASES = samples('corpus/cases/**/*.{c,cpp,ino,cl,cu}');
const MACRO_CASES = [...samples('test/preprocess/samples/*'), ...CASES.filter(({ text }) => /^#define/m.test(text))];
const RULES = samples('rules/*/*.yaml');
const PATTERNS = { path: 'patterns.yaml', text: samples('rules/patterns.yaml')[0]!.text };

const words = (text: string) => text.trim().split(/\s+/);
const NUMBERS = words(`0 1 31 32 64 08 0x 0b2 1e999 0x1p9999 1.5 4294967296 9223372036854775807 0xffffffffffffffff
  340282366920938463463374607431768211456`);
const OPERATORS = words('( ) [ ] ? : , . ! ~ - + * / % << >> < > == & && | || = " \' \\');
const PREPROCESSOR_WORDS = [
  ...NUMBERS,
  ...OPERATORS,
  ...words(`# ## %: ... /* // R"( L'\\xfffffffff' '\\u{110000}' '' __VA_ARGS__ __VA_OPT__ _Pragma __pragma defined __LINE__
    __FILE__ __COUNTER__ __has_include __has_attribute __has_builtin __LP64__ __SIZEOF_INT__ __proto__ constructor`),
  ...words('if ifdef elif else endif define undef include line pragma error embed').map((name) => `\n#${name} `),
  ...['\\\n', '\r', '\n#include __FILE__\n', '\n#pragma pack(', '\n#pragma pop_macro("'],
];
const CODE_WORDS = [
  ...NUMBERS,
  ...OPERATORS,
  ...words(`{ } ; :: -> ... "" void char int long float _Bool __int128 auto const struct union enum class typedef using
    template typename namespace operator this sizeof typeof decltype _Alignas _Generic _BitInt __attribute__ goto case
    return while static extern constexpr float4 __global __proto__ constructor`),
];
const CONDITION_WORDS = [
  ...NUMBERS,
  ...OPERATORS,
  ...words(`=> ** >>> === ?. ?? ; { } () [] [,] "(" "[" "" null true this finding type value some every matches length
    __proto__ constructor toString`),
];
const YAML_WORDS = [
  ...CONDITION_WORDS,
  ...words('&a *a !!set !!binary <<: --- | @ $ #eq? checks let'),
  '\n',
  '\t',
  '\n- ',
];

function mutated(dice: Dice, pool: typeof CASES, dictionary: readonly string[]): Input {
  const { name, text } = pick(dice, pool);
  const [, flags = '', rest = ''] = /^(\/\/ flags:.*\n)?([^]*)$/.exec(text)!;
  const code = rest.replace(/\/\/ .*/g, '');
  const donor = pick(dice, pool).text.replace('// flags:', '//');
  return { name, bytes: Buffer.from(flags + mutateText(dice, code, dictionary, donor)) };
}

function checkDecoder({ name, bytes }: Input): boolean {
  try {
    const file = decodeSource(name, bytes);
    const lines = file.text.split(/\r\n?|\n/);
    assert.deepEqual(
      lines.map((_, index) => file.line(index + 1)),
      lines,
    );
    assert.equal(file.span(0, file.text.length).endLine, lines.length);
    return true;
  } catch (error) {
    if (error instanceof UnreadableSource && /binary|UTF-32/.test(error.reason)) return false;
    throw error;
  }
}

/** Replaying what an earlier target recorded must give what a fresh reading does. */
function checkPreprocessor({ name, bytes }: Input): boolean {
  const path = `/p/${name}`;
  const [reusing, fresh] = [true, false].map((reuse) =>
    scanOf({ [path]: bytes }, { reuse, builtinHeaders: BUILTIN_HEADERS }),
  );
  reusing!(path, {}, 'armv7-linux');
  const [unit, expected] = [reusing!(path), fresh!(path)];
  assert.equal(textOf(unit), textOf(expected));
  assert.deepEqual(problemsOf(unit), problemsOf(expected));
  const astray = tokensOf(unit).find(({ file, start, end }) => start < 0 || start >= end || end > file.text.length);
  assert.equal(astray?.text, undefined, 'a token lies outside its file');
  return unit.problems.every(({ kind }) => kind !== 'malformed');
}

function checkRule({ name, bytes }: Input): boolean {
  try {
    loadRules([{ files: [PATTERNS, { path: name, text: bytes.toString() }], builtIn: true }]);
    return true;
  } catch (error) {
    if (error instanceof RuleError) return false;
    throw error;
  }
}

async function checkScan({ name, bytes }: Input): Promise<boolean> {
  const { problems, coverage } = await scanAnnotated({ [name]: bytes.toString() });
  assert.deepEqual(
    problems.filter(({ kind }) => kind === 'internal'),
    [],
  );
  return coverage.sites > 0;
}

const IF_CONDITIONS = [
  ...MACRO_CASES.flatMap(({ text }) => text.match(/(?<=^#\s*(?:el)?if ).*/gm) ?? []),
  "(1 << 62) / -3 % 7 > 'a' ? ~0u >> 3 : defined(X) || __has_include(<stdio.h>)",
];

/** The list items that read as conditions. */
const CONDITION_LINE = /(?<=^ +- )[!(]*\w+\.\w.*(?<!:.*)$/gm;

function mutatedCondition(dice: Dice): Input {
  const { name, text } = pick(
    dice,
    RULES.filter((rule) => rule.text.match(CONDITION_LINE)),
  );
  const conditions = [...text.matchAll(CONDITION_LINE)];
  const { 0: condition, index } = pick(dice, conditions);
  // Quoted, it gets past YAML whatever it holds.
  const quoted = JSON.stringify(mutateText(dice, condition, CONDITION_WORDS, pick(dice, conditions)[0]));
  return { name, bytes: Buffer.from(text.slice(0, index) + quoted + text.slice(index + condition.length)) };
}

export const SUBJECTS: Readonly<Record<string, Subject>> = {
  decoder: {
    make: (dice) => {
      const { name, text } = pick(dice, CASES);
      const wide = Buffer.from(text, 'utf16le');
      const encoded = pick(dice, [Buffer.from(text), Buffer.from(text), wide, Buffer.from(wide).swap16()]);
      return { name, bytes: mutateBytes(dice, encoded) };
    },
    check: checkDecoder,
  },
  preprocessor: { make: (dice) => mutated(dice, MACRO_CASES, PREPROCESSOR_WORDS), check: checkPreprocessor },
  if: {
    make: (dice) => {
      const condition = () =>
        mutateText(dice, pick(dice, IF_CONDITIONS), PREPROCESSOR_WORDS, pick(dice, IF_CONDITIONS));
      return { name: 'if.c', bytes: Buffer.from(`#if ${condition()}\na\n#elif ${condition()}\nb\n#endif\n`) };
    },
    check: checkPreprocessor,
  },
  condition: { make: mutatedCondition, check: checkRule },
  rule: { make: (dice) => mutated(dice, RULES, YAML_WORDS), check: checkRule },
  scan: { make: (dice) => mutated(dice, CASES, CODE_WORDS), check: checkScan },
};
