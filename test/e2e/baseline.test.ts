import fs from 'node:fs';
import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, TRUNCATION } from './castlint.ts';

test('a baseline written from a subfolder hides the old finding and not its copy', () => {
  const root = scratchTree({ '.git/HEAD': '', 'src/a.c': TRUNCATION });
  const { status, stdout, stderr } = castlint(`${root}/src`, 'baseline --target x86_64-linux');
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(stderr).toContain('Wrote ../castlint-baseline.json: 1 entry (1 added, 0 removed)\n');

  fs.writeFileSync(`${root}/src/a.c`, TRUNCATION.replace('f(', 'g(') + TRUNCATION);
  expect(check(root, '--target x86_64-linux --baseline castlint-baseline.json')).toMatchObject({
    status: 1,
    found: ['src/a.c:1:25-31 cast/pointer-truncation x86_64-linux'],
    run: { properties: { hidden: { baseline: 1 } } },
  });
});
