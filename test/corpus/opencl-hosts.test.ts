import { expect, test } from 'vitest';
import { plant } from '../../corpus/opencl-hosts/plants.ts';

const HOST = [
  '// A host.',
  'clSetKernelArg(k, n++, sizeof(f(a, b)),',
  '  &out);',
  'clSetKernelArg(k, n++, 64, NULL);',
  'clEnqueueNDRangeKernel(queue, k);',
  'k.setArg(0, unseen);',
];

function planted(fault) {
  const { text, spans } = plant(HOST.join('\n'), new Set([2, 4]), fault);
  return { lines: text.split('\n').slice(1), spans };
}

test('a wrong size is planted in the calls that were seen, but not for local memory', () => {
  expect(planted('wrong size')).toEqual({
    lines: ['clSetKernelArg(k, n++,sizeof(char[3]),', ...HOST.slice(2)],
    spans: [{ first: 2, last: 3 }],
  });
});

test('a plant keeps the number of lines', () => {
  expect(planted('wrong type').lines).toEqual([
    'clSetKernelArg(k, n++, sizeof(f(a, b)),&planted_value',
    ');',
    'clSetKernelArg(k, n++, 64,&planted_value);',
    ...HOST.slice(4),
  ]);
});

test('the last argument before a launch goes missing, and is expected at the launch', () => {
  expect(planted('missing argument')).toEqual({
    lines: [...HOST.slice(1, 3), '0;', ...HOST.slice(4)],
    spans: [{ first: 5, last: 5 }],
  });
});
