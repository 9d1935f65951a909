// Random C structs and unions, built from scalars and from the enums, typedefs and records made before them.
import type { IntegerRank, Target } from '../../engine/targets/target.ts';
import type { BitFieldProbe, Program } from './program.ts';
import type { Random } from './random.ts';

const RECORD_COUNT = 80;
/** Keeps every record well inside a 16-bit address space. */
const MAX_NESTED_WEIGHT = 20;

interface MemberType {
  readonly spelling: string;
  /** About how many scalars it holds. */
  readonly weight: number;
  /** An array needs elements whose size is a multiple of their alignment. */
  readonly isRealigned?: boolean;
}

interface Member {
  readonly text: string;
  readonly weight: number;
  /** What `offsetof` can be asked for. */
  readonly designators: readonly string[];
  readonly bitFieldName?: string;
}

const INTEGERS: readonly (readonly [string, IntegerRank])[] = [
  ['char', 'char'],
  ['signed char', 'char'],
  ['unsigned char', 'char'],
  ['short', 'short'],
  ['unsigned short int', 'short'],
  ['int', 'int'],
  ['unsigned', 'int'],
  ['long', 'long'],
  ['long unsigned', 'long'],
  ['long long', 'long long'],
  ['unsigned long long', 'long long'],
];

const ENUMERATORS = ['0', '100', '-100', '200', '300', '-300', '32767', '40000', '-40000', '70000'];
const HUGE_ENUMERATORS = ['0x80000000', '0x100000000', '-0x100000000'];
const ALIGNMENTS = [1, 2, 4, 8, 16];

export function recordProgram(random: Random, target: Target): Program {
  return new RecordGenerator(random, target).generate();
}

function scalarsOf(target: Target): string[] {
  const scalars = [
    ...INTEGERS.map(([spelling]) => spelling),
    '_Bool',
    'float',
    'double',
    'void *',
    'float _Complex',
    'double _Complex',
  ];
  // In CUDA these follow the host, which clang's bare device target knows nothing of.
  if (target.kind !== 'cuda') scalars.push('long double', '__builtin_va_list', '_Atomic long long', '_Atomic(short)');
  if (target.hasInt128) scalars.push('__int128');
  if (target.scalars.int.size === 4) scalars.push('_BitInt(7)', 'unsigned _BitInt(24)', '_BitInt(40)', '_BitInt(100)');
  return scalars;
}

class RecordGenerator {
  private readonly random: Random;
  private readonly target: Target;
  private readonly scalars: readonly string[];
  private readonly declarations: string[] = [];
  private readonly questions: string[] = [];
  private readonly bitFields: BitFieldProbe[] = [];
  private readonly declared: MemberType[] = [];
  private readonly enums: string[] = [];
  private names = 0;

  constructor(random: Random, target: Target) {
    this.random = random;
    this.target = target;
    this.scalars = scalarsOf(target);
  }

  generate(): Program {
    for (const scalar of this.scalars) this.askAbout(scalar);
    for (let index = 0; index < RECORD_COUNT; index++) {
      if (index % 8 === 0) this.declareEnum();
      if (index % 4 === 0) this.declareTypedef();
      this.declareRecord();
    }
    return {
      fileName: 'records.c',
      declarations: this.declarations,
      questions: this.questions,
      bitFields: this.bitFields,
    };
  }

  private name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  private askAbout(type: string): void {
    this.questions.push(`sizeof(${type})`, `_Alignof(${type})`, `__alignof__(${type})`);
  }

  private offer(type: MemberType): void {
    if (type.weight <= MAX_NESTED_WEIGHT) this.declared.push(type);
  }

  private aligned(): string {
    return this.random.chance(10)
      ? ' __attribute__((aligned))'
      : ` __attribute__((aligned(${this.random.pick(ALIGNMENTS)})))`;
  }

  private packed(percent: number): string {
    return this.random.chance(percent) ? ' __attribute__((packed))' : '';
  }

  private memberType(): MemberType {
    const { random } = this;
    return random.chance(30) ? random.pick(this.declared) : { spelling: random.pick(this.scalars), weight: 1 };
  }

  private declareEnum(): void {
    const { random } = this;
    const tag = this.name('e');
    const values = random.several(1, 2, () => random.pick(random.chance(15) ? HUGE_ENUMERATORS : ENUMERATORS));
    const enumerators = values.map((value) => `${this.name('E')} = ${value}`);
    this.declarations.push(`enum${this.packed(30)} ${tag} { ${enumerators.join(', ')} };`);
    this.askAbout(`enum ${tag}`);
    this.enums.push(`enum ${tag}`);
    this.offer({ spelling: `enum ${tag}`, weight: 1 });
  }

  private declareTypedef(): void {
    const { random } = this;
    const spelling = this.name('t');
    const base = this.memberType();
    const plain = random.pick(['short', 'int', 'long', 'float', 'double', 'long long']);
    // avr-gcc aligns a vector to its size, yet its `_Alignof` says 1. castlint gives the alignment in use.
    const vector = this.target.layout.biggestAlign > 1 ? ` __attribute__((vector_size(${random.pick([8, 16])})))` : '';
    const [text, type] = random.oneOf<[string, MemberType]>(
      () => [`${base.spelling} ${spelling}`, { ...base, spelling }],
      () => [`${base.spelling} ${spelling}${this.aligned()}`, { ...base, spelling, isRealigned: true }],
      () => [`${plain} ${spelling}${this.aligned()}`, { spelling, weight: 1, isRealigned: true }],
      () => [`${plain} ${spelling}[${random.between(1, 3)}]`, { spelling, weight: 3 }],
      () => [`${plain} ${spelling}${vector}`, { spelling, weight: 2 }],
      () => [`${plain} (*${spelling})(void)`, { spelling, weight: 1 }],
    );
    this.declarations.push(`typedef ${text};`);
    this.askAbout(spelling);
    this.offer(type);
  }

  private declareRecord(): void {
    const { random } = this;
    const keyword = random.chance(20) ? 'union' : 'struct';
    const tag = this.name('s');
    const spelling = `${keyword} ${tag}`;
    const bitFieldPercent = random.pick([0, 30, 85]);
    const members = random.chance(3) ? [] : random.several(1, 7, () => this.member(bitFieldPercent));
    const isFlexible =
      keyword === 'struct' && members.some(({ designators }) => designators.length > 0) && random.chance(8);
    if (isFlexible) members.push({ text: `${random.pick(INTEGERS)[0]} tail[];`, weight: 0, designators: ['tail'] });

    const attributes = this.packed(20) + (random.chance(12) ? this.aligned() : '');
    const body = `{ ${members.map(({ text }) => text).join(' ')} }`;
    const text = random.chance(50) ? `${keyword}${attributes} ${tag} ${body};` : `${spelling} ${body}${attributes};`;
    this.declarations.push(...(random.chance(25) ? withPragmaPack(text, random) : [text]));

    this.questions.push(`sizeof(${spelling})`, `_Alignof(${spelling})`);
    members.forEach(({ designators, bitFieldName }, index) => {
      this.questions.push(...designators.map((designator) => `__builtin_offsetof(${spelling}, ${designator})`));
      if (bitFieldName !== undefined) this.bitFields.push({ keyword, tag, field: bitFieldName, index });
    });
    // MSVC gives a struct with no data four bytes whatever its alignment.
    const hasData = members.some(({ weight }) => weight > 0);
    if (!isFlexible) this.offer({ spelling, weight: weightOf(members) + 1, isRealigned: !hasData });
  }

  private member(bitFieldPercent: number): Member {
    if (this.random.chance(bitFieldPercent)) return this.bitField();
    return this.random.chance(8) ? this.anonymousRecord() : this.plainMember();
  }

  private plainMember(): Member {
    const { random } = this;
    const name = this.name('m');
    const type = this.memberType();
    const lengths =
      !type.isRealigned && random.chance(25)
        ? random.several(1, 2, () => random.between(random.chance(10) ? 0 : 1, 3))
        : [];
    const bounds = lengths.map((length) => `[${length}]`).join('');
    const last = lengths.map((length) => `[${Math.max(length - 1, 0)}]`).join('');
    const attributes = this.packed(6) + (random.chance(8) ? this.aligned() : '');
    return {
      text: `${random.chance(3) ? '_Alignas(16) ' : ''}${type.spelling} ${name}${bounds}${attributes};`,
      weight: lengths.reduce((weight, length) => weight * length, type.weight),
      designators: [name + last],
    };
  }

  private bitField(): Member {
    const { random } = this;
    const [integer, rank] = random.pick(INTEGERS);
    const [type, maxWidth] = random.chance(90)
      ? [integer, this.target.scalars[rank].size * 8]
      : random.pick<[string, number]>([
          ['_Bool', 1],
          [random.pick(this.enums), 8],
        ]);
    const width = random.between(1, random.chance(50) ? Math.min(maxWidth, 9) : maxWidth);
    if (random.chance(20)) return { text: `${type} : ${random.chance(50) ? 0 : width};`, weight: 0, designators: [] };
    const name = this.name('b');
    const attributes = this.packed(6) + (random.chance(4) ? this.aligned() : '');
    return { text: `${type} ${name} : ${width}${attributes};`, weight: 1, designators: [], bitFieldName: name };
  }

  private anonymousRecord(): Member {
    const members = this.random.several(1, 3, () => this.member(15));
    return {
      text: `${this.random.pick(['struct', 'union'])} { ${members.map(({ text }) => text).join(' ')} }${this.packed(15)};`,
      weight: weightOf(members),
      designators: members.flatMap(({ designators }) => designators),
    };
  }
}

function weightOf(members: readonly Member[]): number {
  return members.reduce((sum, { weight }) => sum + weight, 0);
}

export function withPragmaPack(declaration: string, random: Random): string[] {
  const pack = random.pick(ALIGNMENTS);
  return random.chance(50)
    ? [`#pragma pack(push, ${pack})`, declaration, '#pragma pack(pop)']
    : [`#pragma pack(${pack})`, declaration, '#pragma pack()'];
}
