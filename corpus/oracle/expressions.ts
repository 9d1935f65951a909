// Random integer constant expressions in C. They are free of undefined behaviour on any target by construction,
// without being evaluated: where a signed result could overflow, the operands are first made small or unsigned.
import type { Target } from '../../engine/targets/target.ts';
import type { Program } from './program.ts';
import type { Random } from './random.ts';

const EXPRESSION_COUNT = 240;
const DEPTH = 3;

const DECLARATIONS = [
  'enum level { LOW = -3, MIDDLE, HIGH = LOW * -40, TOP, MASK = (1 << 6) | 5 };',
  'typedef unsigned short word;',
  'struct inner { char tag; long value; };',
  'struct outer { short count; struct inner items[3]; double ratio; void *next; };',
];
const OBJECTS = ['struct outer object', 'long table[5][3]'];

const NAMED_VALUES = [
  'LOW',
  'MIDDLE',
  'HIGH',
  'TOP',
  'MASK',
  'sizeof object',
  'sizeof object.items',
  'sizeof table[0]',
  'sizeof &object',
  '(sizeof table / sizeof *table)',
  'sizeof(struct inner[2])',
  '_Alignof(struct outer)',
  '__builtin_offsetof(struct outer, ratio)',
  '__builtin_offsetof(struct outer, items[2].value)',
];

const CHARACTERS =
  String.raw`'a' '0' '\0' '\n' '\\' '\'' '"' '\177' '\200' '\377' '\x7f' '\x80' '\xfe' '\e' 'ab' L'a' L'\xff' L'\xffff' u'\u20ac' u'\xffff' U'z'`.split(
    ' ',
  );

const STRINGS =
  String.raw`""|"abc"|"a\0b"|"\x41" "1"|"\1011"|"é"|u8"\u20ac"|L"ab"|"a" L"b"|u"\U0001F600"|"tab\t\"x\""`.split('|');

const UNSIGNED_TYPES = ['unsigned', 'unsigned long', 'unsigned long long'];
const INTEGER_TYPES = [
  ...UNSIGNED_TYPES,
  '_Bool',
  'char',
  'signed char',
  'unsigned char',
  'short',
  'word',
  'int',
  'long',
  'long long',
];
const SAFE_OPERATORS = ['&', '|', '^', '<', '>', '<=', '>=', '==', '!=', '&&', '||'];
const SUFFIXES = ['', '', '', '', 'u', 'U', 'l', 'L', 'ul', 'LU', 'll', 'LL', 'ull', 'LLU'];
const FLOATS = ['1.5', '.25f', '3.', '1e1', '25e-1F', '0x1.8p1', '0x.4p+2f', '0.1', '0.1f', '2.7', '9.99f'];

export function expressionProgram(random: Random, target: Target): Program {
  const generator = new ExpressionGenerator(random, target);
  const questions = Array.from({ length: EXPRESSION_COUNT }, () => generator.question());
  const [fileName, storage] =
    target.kind === 'opencl' ? ['expressions.cl', 'extern __constant'] : ['expressions.c', 'extern'];
  const declarations = [...DECLARATIONS, ...OBJECTS.map((object) => `${storage} ${object};`)];
  return { fileName, declarations, questions, bitFields: [] };
}

class ExpressionGenerator {
  private readonly random: Random;
  private readonly characters: readonly string[];
  private readonly strings: readonly string[];

  constructor(random: Random, target: Target) {
    this.random = random;
    // clang gives `char32_t` 16 bits where `int` has 16, against the standard.
    const hasChar32 = target.scalars.int.size >= 4;
    // OpenCL C rests on C99, which has no Unicode literals.
    const isInLanguage = (text: string): boolean => target.kind !== 'opencl' || !/^u/i.test(text);
    this.characters = CHARACTERS.filter((text) => hasChar32 || !text.startsWith('U')).filter(isInLanguage);
    this.strings = (hasChar32 ? [...STRINGS, 'U"é😀"'] : STRINGS).filter(isInLanguage);
  }

  /** The value of an expression, or the size or signedness of its type. */
  question(): string {
    const { random } = this;
    const expression = this.any(random.between(0, DEPTH));
    return random.chance(75) ? expression : random.pick([`sizeof(${expression})`, `${expression} * 0 - 1 < 0`]);
  }

  /** Of any integer type and value, and safe as an operand with no more parentheses. */
  private any(depth: number): string {
    const { random } = this;
    if (depth <= 0) return this.leaf();
    const any = (): string => this.any(depth - 1);
    const small = (): string => this.small(depth - 1);
    const arithmetic = (): string => random.pick(['+', '-', '*']);
    const expression = random.oneOf(
      () => `${any()} ${random.pick(SAFE_OPERATORS)} ${any()}`,
      () => `${any()} ${random.pick(SAFE_OPERATORS)} ${any()} ${random.pick(SAFE_OPERATORS)} ${any()}`,
      () => `${random.pick(['~', '!', '+'])}${any()}`,
      () => `-${random.oneOf(small, () => `(${random.pick(UNSIGNED_TYPES)})${any()}`)}`,
      () => `(${random.pick(INTEGER_TYPES)})${any()}`,
      () => `${any()} ? ${any()} : ${any()}`,
      () => `${small()} ${arithmetic()} ${small()} ${random.pick(['+', '-'])} ${small()}`,
      () => `(${random.pick(UNSIGNED_TYPES)})${any()} ${arithmetic()} ${small()}`,
      () => `${any()} ${arithmetic()} (unsigned long long)${any()}`,
      () => `(long long)(int)${any()} ${arithmetic()} (int)${any()}`,
      () =>
        `${any()} ${random.pick(['/', '%'])} ${random.oneOf(
          () => `((${any()} & 63) + 1)`,
          () => `-${random.between(2, 99)}`,
        )}`,
      () => `${any()} >> (${any()} & 15)`,
      () => `(${any()} & 127) << (${any()} & 7)`,
      () => `(unsigned long)${any()} << (${any()} & 31)`,
      () => `(${random.pick(['_Bool', 'short', 'int', 'long', 'long long'])})${this.float(depth - 1)}`,
      () => `${this.float(depth - 1)} ${random.pick(['<', '>=', '==', '&&'])} ${this.float(depth - 1)}`,
      () => `sizeof(${random.oneOf(any, () => this.float(depth - 1))})`,
    );
    return `(${expression})`;
  }

  /** From -128 to 127. */
  private small(depth: number): string {
    const { random } = this;
    return random.oneOf(
      () => `${random.between(0, 127)}${random.pick(SUFFIXES)}`,
      () => `(signed char)${this.any(depth)}`,
      () => `(${this.any(depth)} % 100)`,
      () => `(${this.any(depth)} & 0x7f)`,
    );
  }

  /** Small enough for a `short`. */
  private float(depth: number): string {
    const { random } = this;
    return random.oneOf(
      () => random.pick(FLOATS),
      () => `-${random.pick(FLOATS)}`,
      () => `(${random.pick(['float', 'double'])})${this.small(depth)}`,
      () => `(${this.small(depth)} ${random.pick(['+', '-', '*', '/'])} ${random.pick(FLOATS)})`,
    );
  }

  private leaf(): string {
    const { random } = this;
    if (random.chance(55)) return this.integer();
    return random.oneOf(
      () => random.pick(this.characters),
      () => random.pick(NAMED_VALUES),
      () => `sizeof(${random.pick(this.strings)})`,
      () => `${random.pick(['sizeof', '_Alignof'])}(${random.pick([...INTEGER_TYPES, 'double', 'char *'])})`,
    );
  }

  /** Mostly next to a power of two, where the type changes. */
  private integer(): string {
    const { random } = this;
    const bits = BigInt(random.pick([3, 7, 8, 15, 16, 31, 32, 63, 64]));
    const value = BigInt.asUintN(
      64,
      (1n << bits) +
        BigInt(
          random.oneOf(
            () => -1,
            () => 0,
            () => random.between(-7, 300),
          ),
        ),
    );
    const spellings = [
      `0x${value.toString(16)}`,
      `0X${value.toString(16).toUpperCase()}`,
      `0${value.toString(8)}`,
      `0b${value.toString(2)}`,
    ];
    // A decimal number beyond `long long` has no type in the standard.
    const digits = value < 1n << 63n && random.chance(50) ? String(value) : random.pick(spellings);
    return digits + random.pick(SUFFIXES);
  }
}
