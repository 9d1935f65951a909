import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Store } from '../../cli/cache/store.ts';
import { scratchTree } from '../cli/scratch.ts';

const key = (number: number) => String(number).padStart(64, '0');

function open(blocksInBucket = 3) {
  const folder = scratchTree({ 'units-v1/00/notes.txt': 'mine' });
  const store = new Store({ folder, mostBytes: 256 * 4096 * blocksInBucket });
  return { store, bucket: `${folder}/units-v1/00` };
}

test('drops the least recently used entries, and nothing that is not its own', () => {
  const { store, bucket } = open();
  for (const number of [1, 2, 3, 4, 5]) {
    store.write(key(number), Buffer.from('x'));
    const time = Date.now() / 1000 - 100 + number;
    fs.utimesSync(`${bucket}/${key(number)}`, time, time);
  }
  store.read(key(1));
  store.write(key(6), Buffer.alloc(3 * 4096));
  store.trim();
  expect(fs.readdirSync(bucket).sort()).toEqual([key(1), key(4), key(5), 'notes.txt']);
});

test('gives back what was written or nothing, whatever byte is changed or cut', () => {
  const { store, bucket } = open();
  const property = fc.property(fc.uint8Array(), fc.nat(), fc.boolean(), (content, place, cuts) => {
    store.write(key(1), content);
    expect(store.read(key(1))).toEqual(Buffer.from(content));
    const bytes = fs.readFileSync(`${bucket}/${key(1)}`);
    fs.writeFileSync(`${bucket}/${key(2)}`, bytes);
    bytes[place % bytes.length] ^= 1;
    fs.writeFileSync(`${bucket}/${key(1)}`, cuts ? bytes.subarray(0, place % bytes.length) : bytes);
    expect([store.read(key(1)), store.read(key(2))]).toEqual([undefined, undefined]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a full disk leaves the old entry and no draft', () => {
  const { store, bucket } = open();
  store.write(key(1), Buffer.from('old'));
  const write = fs.writeFileSync;
  const full = vi.spyOn(fs, 'writeFileSync').mockImplementation((file) => {
    write(file, 'half');
    throw new Error('ENOSPC');
  });
  store.write(key(1), Buffer.from('new'));
  full.mockRestore();
  expect([String(store.read(key(1))), fs.readdirSync(bucket).sort()]).toEqual(['old', [key(1), 'notes.txt']]);
});
