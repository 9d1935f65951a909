import fs from 'node:fs';
import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check } from './castlint.ts';

const source = (body) => Buffer.from(`/* caf\xe9 */\r\n${body}\r\n\x1a`, 'latin1');
const BODY = 'int f(int n) { void *p = (void *)n; return (int)p; }';

test('a fix is offered in SARIF, and --fix makes it', () => {
  const root = scratchTree({ 'a.c': source(BODY) });
  const { run, stderr } = check(root, '--target x86_64-linux');
  expect(stderr).toContain('--fix would mend 1 finding\n');
  const [{ replacements }] = run.results[0].fixes[0].artifactChanges;
  expect(replacements.map(({ deletedRegion: at, insertedContent }) => [at.startColumn, insertedContent.text])).toEqual([
    [1, '#include <stdint.h>\r\n'],
    [34, '(intptr_t)n'],
    [49, '(intptr_t)p'],
  ]);

  const result = castlint(root, 'check --target x86_64-linux --fix');
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('Fixed 1 finding in 1 file') });
  expect(fs.readFileSync(`${root}/a.c`)).toEqual(
    source('#include <stdint.h>\r\nint f(int n) { void *p = (void *)(intptr_t)n; return (int)(intptr_t)p; }'),
  );
});
