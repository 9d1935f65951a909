import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint } from './castlint.ts';

const TREE = {
  'castlint.yaml': 'version: 1\ntargets: [x86_64-windows, opencl64]\n',
  'shared.h': 'typedef struct { char tag[LENGTH]; long id; } Particle;\n',
  'k.cl': '#include "gone.h"\nstruct body { float3 at; };\nstruct lost { gone_t x; };\n',
};

test('a shared header is shown on the host and on the device of the configuration', () => {
  const stdout = [
    'shared.h:1:9: Particle',
    '              | x86_64-windows |     opencl64',
    '  Particle    |   offset  size | offset  size',
    '  char tag[4] |        0     4 |      0     4',
    '! (padding)   |        -     - |      4     4',
    '! long id     |        4     4 |      8     8',
    '! sizeof      |              8 |           16',
    '! alignof     |              4 |            8',
    '',
  ].join('\n');
  expect(castlint(scratchTree(TREE), 'layout shared.h Particle -DLENGTH=4')).toEqual({ status: 0, stdout, stderr: '' });
});

test.each([
  ['k.cl struct bdoy', "no type 'struct bdoy' in k.cl; did you mean 'body'?"],
  [
    'k.cl lost',
    "the layout of 'lost' is not known: 'gone_t', the type of 'x', is not declared, or rests on a name that is not",
  ],
])('layout %s names the cause', (words, cause) => {
  const stderr = `castlint: ${cause}\nnote: k.cl:1:1: header not found: gone.h\n`;
  expect(castlint(scratchTree(TREE), `layout ${words}`)).toEqual({ status: 2, stdout: '', stderr });
});
