/** `released/` holds files as castlint 0.1.0 read and wrote them. Never edit them: add a folder for a later format. */
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, ROOT } from './castlint.ts';

function project() {
  const root = scratchTree({});
  fs.cpSync(path.join(ROOT, 'test/e2e/released'), root, { recursive: true });
  return { root, read: (name: string) => fs.readFileSync(path.join(root, name), 'utf8') };
}

test('the configuration, the rule and its patterns give the same findings, with the same fingerprints', () => {
  const { root, read } = project();
  const { status, found, run } = check(root, '--no-baseline');
  expect(found).toEqual([
    'firmware/port.c:2:28-34 cast/pointer-truncation our-dsp',
    'src/host.c:1:31-40 cast/pointer-truncation x86_64-windows',
    'src/host.c:3:42-46 team/wide-shift x86_64-windows',
  ]);
  expect([status, ...run.results.map(({ level }) => level)]).toEqual([1, 'warning', 'error', 'error']);
  const [{ message, partialFingerprints, fixes }] = JSON.parse(read('report.sarif')).runs[0].results;
  expect(run.results[2]).toMatchObject({ message, partialFingerprints, fixes });
  expect(castlint(root, 'test team')).toMatchObject({ status: 0, stderr: '2 examples of 1 rule: all passed\n' });
});

test('the baseline hides them all, and an update keeps every byte', () => {
  const { root, read } = project();
  const before = read('baseline.txt');
  expect(check(root)).toMatchObject({ status: 0, found: [] });
  expect(castlint(root, 'baseline').stderr).toContain('3 entries (0 added, 0 removed)');
  expect(read('baseline.txt')).toBe(before);
});

test('the report is read again', () => {
  const { status, stdout } = castlint(project().root, 'report report.sarif');
  expect(status).toBe(1);
  expect(stdout).toContain('error[team/wide-shift]: This shifts 32 bits by 12.\n  --> src/host.c:3:42\n');
});
