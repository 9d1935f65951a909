/** C inputs of any size, for the scaling rows. No two lines read alike, so caches keyed by text do not flatter them. */

/** File names and their text. */
export type Files = Readonly<Record<string, string>>;

export interface Shape {
  readonly name: string;
  /** What is counted, in the plural. */
  readonly unit: string;
  /** The smaller of the two sizes. */
  readonly size: number;
  readonly generate: (size: number) => Files;
}

const HEADER = `#include <stdint.h>
#include <string.h>
#define FIELD(word, at) (((word) >> (at)) & 0xffu)
struct record { uint32_t key; uint16_t flags; const void *data; };
void consume(uint32_t value);
`;

function repeat(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
}

function definition(id: number): string {
  return `uint32_t pack_${id}(struct record *record, const uint8_t *bytes, int count) {
  uint32_t sum = ${id}u;
  for (int i = 0; i < count && i < 4; i++) sum |= (uint32_t)bytes[i] << (8 * i);
  memset(record, 0, sizeof *record);
  record->flags = (uint16_t)FIELD(sum, ${id % 24});
  return sum + (uint32_t)((uintptr_t)record->data & 0xff);
}`;
}

function statement(id: number): string {
  return `  uint32_t v${id} = (uint32_t)bytes[${id}] << ${id % 24}; if (v${id} > sum) sum += FIELD(v${id}, 8); else consume(sum);`;
}

function source(text: string): string {
  return `#include "record.h"\n${text}`;
}

function oneFile(text: string): Files {
  return { 'record.h': HEADER, 'main.c': source(text) };
}

const FUNCTIONS_A_FILE = 10;

export const SHAPES: readonly Shape[] = [
  {
    name: 'files',
    unit: 'files',
    size: 50,
    generate: (size) => ({
      'record.h': HEADER,
      ...Object.fromEntries(
        Array.from({ length: size }, (_, file) => [
          `unit${file}.c`,
          source(repeat(FUNCTIONS_A_FILE, (index) => definition(file * FUNCTIONS_A_FILE + index))),
        ]),
      ),
    }),
  },
  { name: 'file', unit: 'functions in a file', size: 500, generate: (size) => oneFile(repeat(size, definition)) },
  {
    name: 'function',
    unit: 'lines in a function',
    size: 500,
    generate: (size) =>
      oneFile(
        `uint32_t run(const uint8_t *bytes) {\n  uint32_t sum = 0;\n${repeat(size, statement)}  return sum;\n}\n`,
      ),
  },
  {
    name: 'branches',
    unit: 'branches of `else if`',
    size: 500,
    generate: (size): Files => {
      const branches = repeat(size, (id) => `  if (key == ${id}) consume(1 << (40 + ${id})); else`);
      return oneFile(`void run(int key) {\n${branches}  consume(0);\n}\n`);
    },
  },
  {
    name: 'initializer',
    unit: 'rows in an initializer',
    size: 2000,
    generate: (size): Files => {
      const rows = repeat(size, (id) => `  { ${id}u << 4, (uint16_t)FIELD(${id}u, 2), "row ${id}" },`);
      return oneFile(`const struct record table[] = {\n${rows}};\n`);
    },
  },
  {
    name: 'findings',
    unit: 'findings in an initializer',
    size: 1000,
    generate: (size) =>
      oneFile(`const uint64_t table[] = {\n${repeat(size, (id) => `  FIELD(${id}u + (1 << 40), 2),`)}};\n`),
  },
];

/** A project that costs only the start of a scan. */
export const SMALLEST: Files = oneFile(definition(0));
