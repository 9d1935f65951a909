import fs from 'node:fs';
import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, ROOT } from './castlint.ts';

test('a host and its kernels give the same findings with workers and in shards, with the kernel as related', () => {
  const read = (name: string) => fs.readFileSync(`${ROOT}/corpus/cases/opencl-struct-mismatch-cpp/${name}`, 'utf8');
  // Enough files for workers to be started.
  const others = Object.fromEntries(Array.from({ length: 120 }, (_, at) => [`src/f${at}.c`, '']));
  const cwd = scratchTree({ ...others, 'host.cpp': read('host.cpp'), 'kernels.cl': read('kernels.cl') });
  const flags = '--target x86_64-linux --no-cache';
  const { run, found } = check(cwd, `${flags} --jobs 1`);
  expect(found.map((each) => each.split(':')[1])).toEqual(['18', '19', '20']);
  const { artifactLocation, region } = run.results[0].relatedLocations[0].physicalLocation;
  expect([artifactLocation.uri, region.startLine]).toEqual(['kernels.cl', 4]);

  expect(check(cwd, `${flags} --jobs 2`).run.results).toEqual(run.results);
  for (const index of [1, 2]) castlint(cwd, `check ${flags} --shard ${index}/2 --format sarif --output ${index}.sarif`);
  const merged = JSON.parse(castlint(cwd, 'report 1.sarif 2.sarif --format sarif').stdout);
  expect(merged.runs[0].results).toEqual(run.results);
});
