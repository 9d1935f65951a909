import fs from 'node:fs';
import { Writable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { writeAtomically, writeStream } from '../../cli/output.ts';
import { scratchTree } from './scratch.ts';

test('replaces a file through its link, keeping its mode', () => {
  const root = scratchTree({ 'real.txt': 'old', 'link.txt': { link: 'real.txt' } });
  fs.chmodSync(`${root}/real.txt`, 0o600);
  writeAtomically(`${root}/link.txt`, 'new');
  expect(fs.readFileSync(`${root}/real.txt`, 'utf8')).toBe('new');
  expect(fs.statSync(`${root}/real.txt`).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(root).sort()).toEqual(['link.txt', 'real.txt']);
});

test('makes missing folders', () => {
  const root = scratchTree({});
  writeAtomically(`${root}/a/b/report.txt`, 'new');
  expect(fs.readFileSync(`${root}/a/b/report.txt`, 'utf8')).toBe('new');
});

test('a full disk leaves the old file and no draft', () => {
  const root = scratchTree({ 'report.txt': 'old' });
  const write = vi.spyOn(fs, 'writeFileSync').mockImplementation(() => {
    throw new Error('no space left on device');
  });
  expect(() => writeAtomically(`${root}/report.txt`, 'new')).toThrow(
    `cannot write '${root}/report.txt': no space left on device`,
  );
  write.mockRestore();
  expect(fs.readdirSync(root)).toEqual(['report.txt']);
  expect(fs.readFileSync(`${root}/report.txt`, 'utf8')).toBe('old');
});

test('a closed pipe is quiet, and any other failure is not', async () => {
  const failing = (code: string) =>
    new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) });
  await expect(writeStream(failing('EPIPE'), 'x')).resolves.toBeUndefined();
  await expect(writeStream(failing('ENOSPC'), 'x')).rejects.toThrow('cannot write the output: ENOSPC');
});
