import fc from 'fast-check';
import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { codeFrame } from '../../cli/formats/code-frame.ts';
import { formatSummary } from '../../cli/formats/summary.ts';
import { formatText } from '../../cli/formats/text.ts';
import { wantsColour } from '../../cli/terminal.ts';
import type { Problem } from '../../engine/match/finding.ts';
import { sourceFromText } from '../../engine/source/decode.ts';
import { context, finding, report, span } from './reports.ts';

/** The frame of the text between « and ». */
function frame(marked: string) {
  const file = sourceFromText('/p/a.c', marked.replace(/[«»]/g, ''));
  const lines = codeFrame(file, file.span(marked.indexOf('«'), marked.indexOf('»') - 1));
  return lines.flatMap(({ text, marks }) => (marks ? [text, marks] : [text]));
}

describe('code frames', () => {
  test('tabs, wide characters and combining marks keep the carets in place', () => {
    expect(frame('\tx =\t«1 << n»;')).toEqual(['    x =    1 << n;', '           ^^^^^^']);
    expect(frame('/*語😀e\u0301*/«変 + 1»')).toEqual(['/*語😀e\u0301*/変 + 1', '         ^^^^^^']);
  });

  test('control characters become visible', () => {
    expect(frame('"\x1b[2J\u202e\x9b" «x»')).toEqual(['"␛[2J��" x', '         ^']);
  });

  test('an empty span gets one caret', () => {
    expect(frame('ab«»')).toEqual(['ab', '  ^']);
  });

  test('a long line is trimmed around the span', () => {
    expect(frame(`${'a'.repeat(5000)}«XYZ»${'b'.repeat(5000)}`)).toEqual([
      `...${'a'.repeat(27)}XYZ${'b'.repeat(84)}...`,
      `${' '.repeat(30)}^^^`,
    ]);
  });

  test('a span over many lines shows its first and last', () => {
    expect(frame('x = «f(a,\r\n  b)»;')).toEqual(['x = f(a,', '    ^^^^', '  b);', '  ^^']);
    expect(frame('«a\n b\nc\nd\ne» f')).toEqual(['a', '^', ' b', ' ^', '...', 'e f', '^']);
    expect(frame('«a\n»b')).toEqual(['a', '^']);
  });

  test('whatever surrounds it, the carets stand under the span and the line fits', () => {
    const filler = fc.string({
      unit: fc.constantFrom('a', ' ', '\t', '語', '😀', '\x07'),
      maxLength: 200,
      size: 'max',
    });
    fc.assert(
      fc.property(filler, filler, (before, after) => {
        const [text, marks] = frame(`${before}«XY»${after}`);
        expect(marks).toBe(`${' '.repeat(stringWidth(text.slice(0, text.indexOf('XY'))))}^^`);
        expect(stringWidth(text)).toBeLessThanOrEqual(123);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('diagnostics', () => {
  const files = { '/p/src/radio.c': `${'\n'.repeat(40)}    mask = 1 << BAND_BIT;\n` };
  const message = 'shift by 20, but `int` has 16 bits';
  const full = finding({
    span: span(41, 12, 25, '/p/src/radio.c'),
    targets: [
      { name: 'avr', message },
      { name: 'msp430', message },
      { name: 'stm8', message: 'it differs' },
    ],
    fineOn: ['cortex-m4'],
    advice: 'widen the left operand',
    related: [1, 2, 3, 4, 5, 6, 7].map((line) => ({ span: span(line, 1, 2), message: 'used here' })),
    flow: [{ span: span(3, 4, 5), message: 'stored here' }],
  });

  test('show the place, the targets, notes, steps and advice', () => {
    expect(formatText(report({ findings: [full] }), context(files)).split('\n')).toEqual([
      'error[shift/count-out-of-range]: shift by 20, but `int` has 16 bits',
      '  --> src/radio.c:41:12',
      '41 |     mask = 1 << BAND_BIT;',
      '   |            ^^^^^^^^^^^^^',
      '   = breaks on avr, msp430, stm8; fine on cortex-m4',
      '   = on stm8: it differs',
      ...[1, 2, 3, 4, 5].map((line) => `   = note: a.c:${line}:1: used here`),
      '   = note: and 2 more places',
      '   = step 1: a.c:3:4: stored here',
      '   = help: widen the left operand',
      '',
      '',
    ]);
  });

  test('colour adds nothing but colour', () => {
    const [plain, coloured] = [false, true].map((on) => formatText(report({ findings: [full] }), context(files, on)));
    expect(coloured).toContain('\x1b[31m');
    expect(stripVTControlCharacters(coloured)).toBe(plain);
  });

  test('a path or message cannot start a line, and a vanished file costs only the frame', () => {
    const odd = finding({ span: span(1, 1, 2, '/p/a\n::error::b.c'), message: 'x\r\x1b[0m' });
    expect(formatText(report({ findings: [odd] }), context({}))).toBe(
      'error[shift/count-out-of-range]: x␍␛[0m\n  --> a␊::error::b.c:1:1\n   = breaks on avr\n\n',
    );
  });
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [false, { CI: 'true' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '0' }, false],
  [true, { NO_COLOR: '1', FORCE_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
])('colour with terminal %s and %j is %s', (isTerminal, env, expected) => {
  expect(wantsColour(isTerminal, env)).toBe(expected);
});

describe('the summary', () => {
  const summary = (changes: Parameters<typeof report>[0], verbose = false) =>
    formatSummary(report(changes), { ...context({}), verbose })
      .split('\n')
      .slice(0, -1);
  const problem = (kind: Problem['kind'], detail: string, line = 1) => ({ kind, detail, span: span(line, 1, 1) });

  test('of a clean scan', () => {
    expect(summary({})).toEqual([
      'No findings in 1 file',
      '  Targets     avr (from --target)',
      '  Understood  2 of 2 functions, 3 of 3 sites',
    ]);
  });

  const gaps = {
    findings: [finding(), finding({ level: 'warning' }), finding({ level: 'warning' })],
    coverage: {
      files: 9,
      functions: 1200,
      functionsUnparsed: 1,
      sites: 40,
      sitesUndecided: 4,
      inactiveLines: 7,
      missingHeaders: 2,
    },
    problems: [
      problem('missing-header', 'rare.h'),
      problem('missing-header', 'config.h', 2),
      problem('missing-header', 'config.h', 3),
      problem('unparsed', 'a function', 4),
      problem('error-directive', 'no board', 5),
    ],
  };

  test('says what was not understood, and what to do about it', () => {
    expect(summary(gaps)).toEqual([
      '1 error, 2 warnings in 9 files',
      '  Targets     avr (from --target)',
      '  Understood  1,199 of 1,200 functions, 36 of 40 sites',
      '  Not checked 1 function not parsed, 4 sites undecided, 7 lines inactive on every target',
      '  Missing     2 headers: config.h (2 times), rare.h',
      '              what they declare is unknown; add their folders with -I or -isystem',
      '  #error      a.c:5:1: no board',
      '              the code may expect other macros or targets; set them with -D or --target',
      '              --verbose lists 5 problems by place',
    ]);
  });

  test('lists every problem when verbose', () => {
    expect(summary(gaps, true).slice(0, 5)).toEqual([
      'a.c:5:1: #error reached: no board',
      'a.c:1:1: header not found: rare.h',
      'a.c:2:1: header not found: config.h',
      'a.c:3:1: header not found: config.h',
      'a.c:4:1: not parsed: a function',
    ]);
  });

  test('of an unfinished scan never reads as clean', () => {
    const problems = [problem('unreadable', 'permission denied'), problem('internal', 'boom', 7)];
    expect(summary({ problems }).slice(0, 3)).toEqual([
      'a.c:7:1: internal error: boom',
      'a.c: cannot be read: permission denied',
      'Scan incomplete: 1 path not fully checked; otherwise no findings in 1 file',
    ]);
  });
});
