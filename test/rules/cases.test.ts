import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { differences } from './annotated.ts';

const CASES = fileURLToPath(new URL('../../corpus/cases', import.meta.url));

function readCase(name) {
  const location = path.join(CASES, name);
  const [root, names] = fs.statSync(location).isDirectory()
    ? [location, globSync('**', { cwd: location })]
    : [CASES, [name]];
  return Object.fromEntries(names.map((each) => [each, fs.readFileSync(path.join(root, each), 'utf8')]));
}

test.each(fs.readdirSync(CASES).filter((name) => !name.endsWith('.md')))('%s', async (name) => {
  expect(await differences(readCase(name))).toEqual([]);
});

test('a wrong annotation is noticed', async () => {
  const source = [
    '// flags: --target x86_64-linux,avr',
    'int a = 1 << 20;',
    'int b = 1 << 2; // expect: shift/count-out-of-range',
    'int c = 1 << 20; // expect: shift/count-out-of-range on x86_64-linux',
  ].join('\n');
  expect(await differences({ 'a.c': source })).toEqual([
    'a.c:2 unexpected shift/count-out-of-range: Shift by 20, but `int` has 16 bits.',
    'a.c:3 missed shift/count-out-of-range',
    'a.c:4 on avr, not x86_64-linux',
  ]);
});
