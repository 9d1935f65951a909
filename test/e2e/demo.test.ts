import { expect, test } from 'vitest';
import { castlint, check, ROOT } from './castlint.ts';

const FAMILIES = ['alias', 'cast', 'init', 'roundtrip', 'shift', 'vararg'];

test('the rendered diagnostics of the demo', async () => {
  const { status, stdout, stderr } = castlint(ROOT, 'check corpus/demo --target x86_64-windows,cortex-m0,avr');
  await expect(stdout + stderr).toMatchFileSnapshot('snapshots/demo.txt');
  expect(status).toBe(1);
});

test('with no flags, each family fires on the targets of the manifest, and all is understood', () => {
  const { run, stderr } = check(ROOT, 'corpus/demo');
  expect([...new Set(run.results.map(({ ruleId }) => ruleId.split('/')[0]))].sort()).toEqual(FAMILIES);
  expect(stderr).toContain('avr, cortex-m0, x86_64-linux (from corpus/demo/platformio.ini)');
  expect(run.properties.coverage).toMatchObject({
    files: 9,
    functionsUnparsed: 0,
    sitesUndecided: 0,
    missingHeaders: 0,
  });
});
