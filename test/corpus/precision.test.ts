import { describe, expect, it } from 'vitest';
import { formatTable, joinVerdicts, parseVerdicts, shortfalls } from '../../corpus/precision.ts';

const HEADER = 'rule\tproject\tpath\tline\tverdict\treason\n';
const at = (line, rule = 'cast/aggregate') => ({ rule, project: 'stb', path: 'a.h', line });

describe('verdicts', () => {
  it('reads rows, and names the line of a bad one', () => {
    expect(parseVerdicts(`${HEADER}cast/aggregate\tstb\ta.h\t7\tfalse\tguarded\r\n`, 'v.tsv')).toEqual([
      { ...at(7), isTrue: false },
    ]);
    expect(() => parseVerdicts('rule\n', 'v.tsv')).toThrow('v.tsv:1: the header');
    for (const row of ['r\tstb\ta.h\t7\tmaybe\twhy', 'r\tstb\ta.h\tx\ttrue\twhy', 'r\tstb\ta.h\t7\ttrue\t']) {
      expect(() => parseVerdicts(HEADER + row, 'v.tsv')).toThrow('v.tsv:2: expected');
    }
  });

  it('counts a line once, and a stale verdict not at all', () => {
    const verdicts = [
      { ...at(1), isTrue: true },
      { ...at(2), isTrue: false },
      { ...at(9), isTrue: true },
    ];
    const { tallies, stale, unread } = joinVerdicts([at(1), at(1), at(2), at(1, 'alias/type-pun')], verdicts);
    expect(formatTable(tallies).split('\n').slice(2)).toEqual([
      '| `alias/type-pun` | 1 | 0 | 0 | n/a |',
      '| `cast/aggregate` | 2 | 2 | 1 | 50.00% |',
      '| **all** | 3 | 2 | 1 | 50.00% |',
    ]);
    expect(stale).toEqual([verdicts[2]]);
    expect(unread).toEqual([at(1, 'alias/type-pun')]);
  });

  it('refuses verdicts that contradict each other', () => {
    const verdicts = [true, false].map((isTrue) => ({ ...at(1), isTrue }));
    expect(() => joinVerdicts([], verdicts)).toThrow('stb/a.h:1 is labelled both true and false');
  });

  it('asks for 20 read per rule, and 95% true overall and in each full sample', () => {
    expect(
      shortfalls([
        { rule: 'enough', findings: 90, read: 20, confirmed: 19 },
        { rule: 'rare', findings: 3, read: 3, confirmed: 3 },
        { rule: 'unread', findings: 90, read: 19, confirmed: 19 },
        { rule: 'noisy', findings: 20, read: 20, confirmed: 18 },
      ]),
    ).toEqual(['unread: 19 read, fewer than 20', 'noisy: 90.00% true, under 95%']);
    expect(shortfalls([{ rule: 'rare', findings: 3, read: 3, confirmed: 2 }])).toEqual([
      'all rules: 66.66% true, under 95%',
    ]);
    expect(shortfalls([])).toEqual(['there are no findings to judge']);
  });
});
