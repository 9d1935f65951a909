import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseCommandLine } from '../../cli/arguments/parse.ts';
import { examine } from '../../cli/examine.ts';
import { SOURCE_EXTENSIONS } from '../../engine/preprocess/language.ts';
import { scratchTree } from './scratch.ts';

function invocation(cwd: string, line: string) {
  const request = parseCommandLine(line.split(' '), cwd);
  if (request.kind !== 'run') throw new Error('not a scan');
  return request.invocation;
}

const targets = async (cwd: string, words: string) =>
  (await examine(invocation(cwd, `check --rule cast/pointer-truncation ${words}`))).report.targets.join();

test('the manifest selects every extension that castlint reads, in any case, and no other', () => {
  const [{ files }] = parse(fs.readFileSync(new URL('../../.pre-commit-hooks.yaml', import.meta.url), 'utf8'));
  const [, alternatives = ''] = /^\(\?i\)\\\.\((.*)\)\$$/.exec(files) ?? [];
  const expected = SOURCE_EXTENSIONS.map((extension) => extension.replaceAll('+', '\\+'));
  expect(alternatives.split('|').sort()).toEqual(expected.sort());
});

test('under --hook, a source file that looks like a flag is a file', () => {
  const cwd = scratchTree({ '-x.c': '', '-Dx.c': '', '--fix.c': '', '-lib/a.c': '', '--verbose': '' });
  const parsed = invocation(cwd, 'check --hook -DY=y.c --verbose -x.c -Dx.c --fix.c -lib/a.c');
  expect(parsed.operands).toEqual(['./-x.c', './-Dx.c', './--fix.c', './-lib/a.c']);
  expect(parsed.compileFlags.macros).toEqual([{ name: 'Y', value: 'y.c' }]);
  expect(parsed.has('verbose')).toBe(true);
  expect(() => invocation(cwd, 'check -x.c')).toThrow('unknown flag');
});

test("under --hook, a file that names no platform gets the project's targets", async () => {
  const vendor = Object.fromEntries([1, 2, 3, 4].map((n) => [`vendor/${n}.c`, '']));
  const cwd = scratchTree({ 'main.c': '#include <avr/io.h>\n', 'lib/crc.c': '', ...vendor });
  expect(await targets(cwd, '--hook --exclude vendor lib/crc.c')).toBe('avr');
});

test("under --hook, one port's file and its configuration do not decide", async () => {
  const port = { 'port/avr.c': '#include <avr/io.h>\n', 'port/castlint.yaml': 'version: 1\ntargets: [msp430]\n' };
  const cwd = scratchTree({ ...port, 'a.c': '', 'b.c': '', 'c.c': '' });
  expect(await targets(cwd, '--hook port/avr.c')).toBe('x86_64-linux,armv7-linux');
});
