import { describe, expect, it } from 'vitest';
import { parseDiagnostics } from '../../corpus/diagnostics.ts';
import { Random } from '../../corpus/oracle/random.ts';
import { KINDS } from '../../corpus/recall/kinds.ts';
import { matchedSites, plantFaults, searchedSites } from '../../corpus/recall/plant.ts';
import { formatTable, judge, shortfalls } from '../../corpus/recall/score.ts';

const [cast, shift, , vararg] = KINDS;
const setting = (seed = '1') => ({ random: new Random(seed), isCxx: false, narrowTypes: ['short'] });
const diagnostics = (...lines) => parseDiagnostics(lines.join('\n'), '/p');

describe('planting', () => {
  it('changes a count in the macro that spells it', () => {
    const sources = new Map([['/p/a.c', ['#define BIT (1 << N)', 'int x = BIT;']]]);
    const bindings = diagnostics(
      'a.c:2:9: note: "root" binds here',
      "a.c:1:14: note: expanded from macro 'BIT'",
      'a.c:2:9: note: "site" binds here',
      "a.c:1:19: note: expanded from macro 'BIT'",
    );
    plantFaults(matchedSites(shift, shift.mutations[0], bindings, sources), sources, 5, setting());
    expect(sources.get('/p/a.c').join('\n')).toMatch(/^#define BIT \(1 << (16|32|64) \+ N\)\nint x = BIT;$/);
  });

  it.each([
    [0, '(uintptr_t)p', '(short)p'],
    [1, '(int (*)(void))p', '(int (*)(void))(short)p'],
    [2, 'reinterpret_cast<size_t>(p)', 'reinterpret_cast<short>(p)'],
    [3, 'static_cast<Box<int> *>(p)', 'reinterpret_cast<Box<int> *>(reinterpret_cast<short>(p))'],
  ])('narrows cast form %i', (index, original, changed) => {
    const sources = new Map([['/p/a.c', [original]]]);
    const bindings = diagnostics('a.c:1:1: note: "root" binds here', 'a.c:1:1: note: "site" binds here');
    plantFaults(matchedSites(cast, cast.mutations[index], bindings, sources), sources, 1, setting());
    expect(sources.get('/p/a.c')).toEqual([changed]);
  });

  it('plants once on a line, and by the seed alone', () => {
    const planted = (seed) => {
      const sources = new Map([['/p/a.c', Array(40).fill('f(va_arg(ap, int), va_arg(ap, int));')]]);
      plantFaults(searchedSites(vararg, vararg.mutations[0], sources), sources, 10, setting(seed));
      return sources.get('/p/a.c');
    };
    expect(planted('1').filter((line) => line.split('*&va_arg').length === 2)).toHaveLength(10);
    expect(planted('1')).toEqual(planted('1'));
    expect(planted('1')).not.toEqual(planted('2'));
  });
});

describe('judging', () => {
  const plant = (line) => ({ kind: shift, file: '/p/a.c', line, startLine: line });
  const warning = (line) => `a.c:${line}:1: warning: left shift count >= width of type`;
  const use = (line) => `a.c:${line}:1: note: in expansion of macro 'BIT'`;
  const finding = (line, rule = 'shift/count-out-of-range') => ({ rule, line: `/p/a.c:${line}`, relatedLines: [] });

  it('needs a new diagnostic for a plant to be live, and the right rule for it to be found', () => {
    const after = diagnostics(warning(1), warning(2), warning(3), 'a.c:4:1: warning: unused variable');
    const findings = [finding(1), finding(2), finding(3, 'shift/widened-late'), finding(4)];
    const fates = judge([1, 2, 3, 4].map(plant), diagnostics(warning(1)), after, findings);
    expect([...fates.values()]).toEqual(['dead', 'found', 'missed', 'dead']);
  });

  it("accepts a macro's use, unless another plant there explains the finding", () => {
    const after = diagnostics(warning(1), use(5), warning(2), use(6), warning(6));
    const fates = judge([1, 2, 6].map(plant), [], after, [finding(5), finding(6)]);
    expect([...fates.values()]).toEqual(['found', 'missed', 'found']);
  });

  it('holds each language to its threshold, over live plants only', () => {
    const outcomes = ['C', 'C++'].flatMap((language) =>
      [...Array(9).fill('found'), 'missed', 'dead'].map((fate) => ({ language, kind: 'type pun', fate })),
    );
    expect(shortfalls(outcomes)).toEqual(['C: 90.00% found, under 97%']);
    expect(formatTable(outcomes).split('\n').slice(2, 4)).toEqual([
      '| C: type pun | 11 | 10 | 9 | 90.00% |',
      '| **all C** | 11 | 10 | 9 | 90.00% |',
    ]);
  });
});
