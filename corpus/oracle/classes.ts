// Random C++ classes: several bases, empty classes, virtual functions, and tail padding that is or is not reused.
import type { Target } from '../../engine/targets/target.ts';
import type { Program } from './program.ts';
import type { Random } from './random.ts';
import { withPragmaPack } from './records.ts';

const CLASS_COUNT = 50;
const MAX_NESTED_WEIGHT = 12;
const SCALARS = [
  'char',
  'char',
  'bool',
  'short',
  'int',
  'long',
  'long long',
  'double',
  'void *',
  'wchar_t',
  'char16_t',
];

interface Class {
  readonly name: string;
  /** Itself and its bases at any depth, with repeats. */
  readonly lineage: readonly string[];
  readonly firstField: string | undefined;
  readonly weight: number;
}

interface Member {
  readonly text: string;
  readonly field?: string;
  readonly weight: number;
}

function member(field: string, earlier: readonly Class[], random: Random): Member {
  const bound = random.chance(15) ? `[${random.between(1, 3)}]` : '';
  if (earlier.length > 0 && random.chance(25)) {
    const { name, weight } = random.pick(earlier);
    return { text: `${name} ${field}${bound};`, field, weight: bound === '' ? weight : weight * 3 };
  }
  if (random.chance(10)) return { text: `unsigned ${field} : ${random.between(1, 16)};`, weight: 1 };
  if (random.chance(4)) return { text: `int &${field};`, weight: 1 };
  // avr-gcc 5 ignores `alignas` in C++, but not the attribute.
  const attribute = random.chance(4) ? ' __attribute__((aligned(16)))' : '';
  return { text: `${random.pick(SCALARS)} ${field}${bound}${attribute};`, field, weight: 1 };
}

function nonData(name: string, random: Random, target: Target): string {
  const virtual = `virtual void f${name}();`;
  // Under C++11's rule for tail padding, castlint does not know the layout of what derives from a class with these.
  const special = target.layout.plainDataIsCxx11 ? [] : [`${name}();`, `~${name}();`, 'private:'];
  return random.pick(['', '', '', virtual, virtual, 'static int count;', 'void run();', ...special]);
}

export function classProgram(random: Random, target: Target): Program {
  const declarations: string[] = [];
  const questions: string[] = [];
  const earlier: Class[] = [];
  for (let index = 0; index < CLASS_COUNT; index++) {
    const name = `C${index}`;
    const bases = earlier.length === 0 ? [] : [...new Set(random.several(0, 2, () => random.pick(earlier)))];
    let fieldCount = 0;
    const members = random.chance(30)
      ? []
      : random.several(1, 3, () => member(`m${index}_${fieldCount++}`, earlier, random));

    const heading = `struct ${name}${bases.length > 0 ? ' : ' : ''}${bases.map((base) => base.name).join(', ')}`;
    const text = `${heading} { ${[nonData(name, random, target), ...members.map((each) => each.text)].join(' ')} };`;
    declarations.push(...(random.chance(12) ? withPragmaPack(text, random) : [text]));

    const lineage = [name, ...bases.flatMap((base) => base.lineage)];
    const unambiguous = bases.filter((base) => lineage.indexOf(base.name) === lineage.lastIndexOf(base.name));
    const own = members.flatMap(({ field }) => field ?? []);
    const fields = [...own, ...unambiguous.flatMap(({ firstField }) => firstField ?? [])];
    questions.push(
      `sizeof(${name})`,
      `alignof(${name})`,
      ...fields.map((field) => `__builtin_offsetof(${name}, ${field})`),
    );

    const weight = [...bases, ...members].reduce((sum, part) => sum + part.weight, 1);
    if (weight <= MAX_NESTED_WEIGHT) earlier.push({ name, lineage, firstField: own[0], weight });
  }
  return { fileName: 'classes.cpp', declarations, questions, bitFields: [] };
}
