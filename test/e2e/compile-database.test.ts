import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check } from './castlint.ts';

test('each file is judged with the flags and the target of its own command', () => {
  const source = '#ifdef WIDE\nlong f(void) { return 1 << BIT; }\n#endif\n';
  const commands = {
    'a.c': 'avr-gcc -DWIDE -include ../bit.h',
    'b.c': 'gcc -m64 -DWIDE -DBIT=20',
    'c.c': 'avr-gcc -funsigned-char -DWIDE -DBIT=20',
  };
  const entries = Object.entries(commands).map(([file, command]) => ({
    directory: '/ci/job/build',
    file: `../${file}`,
    command,
  }));
  const root = scratchTree({
    'a.c': source,
    'b.c': source,
    'c.c': source,
    'bit.h': '#define BIT 20\n',
    'build/compile_commands.json': JSON.stringify(entries),
  });
  const { status, found } = check(root);
  expect(status).toBe(1);
  expect(found).toEqual(['a.c:2:23-31 shift/count-out-of-range avr', 'c.c:2:23-31 shift/count-out-of-range avr']);
});

test('a file is read in the language that its command names', () => {
  const root = scratchTree({
    'a.c': 'int f(void *p) { return reinterpret_cast<int>(p); }\n',
    'castlint.yaml': 'version: 1\ndefines: [A]\n',
    'compile_commands.json': JSON.stringify([{ directory: '.', file: 'a.c', command: 'gcc -m64 -x c++ -c a.c' }]),
  });
  expect(check(root).found).toEqual(['a.c:1:25-49 cast/pointer-truncation x86_64-linux']);
});

test('a named database that is malformed ends the run with one line', () => {
  const { status, stderr } = castlint(scratchTree({ 'a.c': '', 'db.json': '{}' }), 'check -p db.json');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^.*cannot use compile database 'db.json': not a JSON array of commands\n$/);
});
