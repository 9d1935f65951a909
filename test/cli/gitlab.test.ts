import { expect, test } from 'vitest';
import { formatGitlab } from '../../cli/formats/gitlab.ts';
import type { Report } from '../../cli/formats/report.ts';
import { context, finding, report, span } from './reports.ts';

const LINE = 'x = 1 << 20;\n';
const at = (line: number) => finding({ span: span(line, 5, 12, '/p/src/é a.c') });
const entries = (changes: Partial<Report>, text = LINE.repeat(3)) =>
  JSON.parse(formatGitlab(report(changes), context({ '/p/src/é a.c': text })));
const fingerprints = (...words: Parameters<typeof entries>) => entries(...words).map(({ fingerprint }) => fingerprint);

test('a clean scan is an empty array', () => {
  expect(formatGitlab(report(), context({}))).toBe('[]\n');
});

test('an entry has every field that GitLab needs', () => {
  expect(entries({ findings: [{ ...at(2), fineOn: ['cortex-m4'] }] })).toEqual([
    {
      description: 'shift by 20, but `int` has 16 bits (breaks on avr; fine on cortex-m4)',
      check_name: 'shift/count-out-of-range',
      fingerprint: expect.stringMatching(/^[\da-f]{32}/),
      severity: 'critical',
      location: { path: 'src/é a.c', lines: { begin: 2 } },
    },
  ]);
});

test('levels become severities', () => {
  const findings = (['error', 'warning', 'note'] as const).map((level, index) => ({ ...at(index + 1), level }));
  expect(entries({ findings }).map(({ severity }) => severity)).toEqual(['critical', 'major', 'minor']);
});

test('fingerprints tell copies apart, and survive moved lines and hidden copies', () => {
  const both = fingerprints({ findings: [at(1), at(2)] });
  expect(new Set(both).size).toBe(2);
  expect(fingerprints({ findings: [at(3), at(4)] }, `\n\n${LINE.repeat(2)}`)).toEqual(both);
  expect(fingerprints({ findings: [at(2)], hidden: [{ finding: at(1), by: 'diff' }] })).toEqual([both[1]]);
});
