import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { readCase, score } from '../../corpus/peers/cases.ts';
import { familiesOf } from '../../corpus/peers/tools.ts';

it('scores a report by its line and family', () => {
  const directory = mkdtempSync(join(tmpdir(), 'castlint-peers-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const file = join(directory, 'a.c');
  const lines = [
    '// flags: --target avr,x86_64-linux',
    'a; // expect: shift/count-out-of-range on avr',
    'b; // expect: shift/count-out-of-range on avr',
    'c; // expect: cast/aggregate',
    'd; // allow: shift/widened-late',
    'e;',
    '#define F',
  ];
  writeFileSync(file, lines.join('\n'));
  const report = (target, ...at) => ({
    families: ['shift'],
    target,
    lines: at.map((n) => `${file}:${n}`),
    message: '',
  });
  const { found, noise } = score(readCase(file), [
    report('avr', 7, 2),
    report('avr', 4),
    report('avr', 5),
    report('avr', 6),
    report('x86_64-linux', 6),
  ]);
  expect(found).toEqual([{ line: `${file}:2`, family: 'shift', targets: ['avr'] }]);
  expect(noise.map((each) => each.lines)).toEqual([[`${file}:6`]]);
});

it('sorts diagnostics into families by their wording', () => {
  expect(familiesOf("warning: cast to smaller integer type 'int' [-Wpointer-to-int-cast]")).toEqual([
    'cast',
    'roundtrip',
  ]);
  expect(familiesOf('error: initializer element is not a compile-time constant')).toEqual(['init']);
  expect(familiesOf("warning: unused parameter 'p' [-Wunused-parameter]")).toEqual([]);
});
