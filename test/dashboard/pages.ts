import fc from 'fast-check';
import type { BaselineFile, Entry } from '../../cli/baseline/format.ts';
import { pageData } from '../../cli/formats/html/index.ts';
import type { PageData, PageFinding } from '../../cli/formats/html/page-data.ts';
import { Session } from '../../dashboard/model/session.ts';
import { Shelf } from '../../dashboard/model/shelf.ts';
import { context, report } from '../cli/reports.ts';

export const SEEDED = { seed: 7, numRuns: 150 };

export function entry(code: number, changes: Partial<Entry> = {}): Entry {
  return { path: 'a.c', rule: 'cast/x', id: `${code.toString(16)}-1-2-3`, ...changes };
}

export function pageFinding(n: number, changes: Partial<PageFinding> & { path?: string } = {}): PageFinding {
  const { path = 'a.c', rule = 'cast/x', ...rest } = changes;
  const place = { path, line: n, column: 1, endLine: n, endColumn: 2 };
  const base = { key: `k${n}`, rule, level: 'error', message: `message ${n}`, breaksOn: ['avr'], fineOn: [] } as const;
  return { ...base, place, entry: entry(n, { path, rule }), ...rest };
}

export function page(findings: PageFinding[], file?: BaselineFile, rest: Partial<PageData['baseline']> = {}): PageData {
  const empty = pageData(report(), context({}));
  const baseline = file ? { ...empty.baseline, state: 'applied' as const, file } : empty.baseline;
  return { ...empty, findings, baseline: { ...baseline, ...rest } };
}

export function storage(room = Infinity) {
  const items = new Map<string, string>();
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, text: string) {
      const used = [...new Map(items).set(key, text).values()].join('').length;
      if (used > room) throw new DOMException('no room', 'QuotaExceededError');
      items.set(key, text);
    },
  };
}

export function open(data: PageData, fragment = '', backing = storage(), id = 'one') {
  return new Session(data, new Shelf(() => backing, id), fragment);
}

export const someFindings = fc
  .array(
    fc.record({
      path: fc
        .array(fc.constantFrom('a', 'b', 'ab', 'c d'), { minLength: 1, maxLength: 5 })
        .map((names) => names.join('/')),
      rule: fc.constantFrom('cast/x', 'cast/y', 'shift/z'),
      level: fc.constantFrom('error', 'warning', 'note'),
      breaksOn: fc.subarray(['avr', 'msp430', 'armv7-linux']),
    }),
    { maxLength: 40, size: 'max' },
  )
  .map((all) => all.map((each, index) => pageFinding(index + 1, each)));
