import { describe, expect, it } from 'vitest';
import { includeEdit } from '../../engine/match/fix.ts';
import { scan } from '../support/scan.ts';
import { decodeSource } from '../../engine/source/decode.ts';
import { optionsOf, quote, rulesOf, SHIFT } from './harness.ts';

const BUILTIN = '#define BIG (1 << 20)\n#define U(n) n##u\n';

async function findingsOf(code, rule = SHIFT, others = {}) {
  const files = { '/p/a.c': code, '/builtin/big.h': BUILTIN, ...others };
  return (await scan(optionsOf(files, { rules: rulesOf([rule]) }))).findings;
}

describe('where a finding is reported', () => {
  it.each([
    ['#define B (1 << 20)\nint a = B;\nint b = 2 + B;', ['1: 1 << 20', '2: B', '3: B']],
    ['#define F(n) (1 << (n))\n#define O F(19)\nint a = O;', ['2: F(19)', '3: O']],
    ['#define P(x) ((x) | (1 << 17))\nint a = P(2);', ['1: 1 << 17', '2: P(2)']],
    ['#define N 18\nint a = 1 << N;', ['2: 1 << N', '1: N']],
    ['#define F(n) (1 << n)\n#define G(n) F(n)\nint a = G(18) + 1;', ['3: G(18)', '1: F', '2: G']],
    ['#define I(x) (x)\nint a = I(1 << 20);', ['2: 1 << 20']],
    ['#define F(n) (1 << n)\n#define G F\nint a = G(18);', ['3: G(18)', '1: F', '2: G']],
    ['#define R(a, b) (b << a)\nint a = R(20, 1);', ['2: R(20, 1)', '1: R']],
    ['#define L(X) X(a, 20)\n#define D(v, n) int v = 1 << n;\nL(D)', ['3: L(D)', '1: L', '2: D']],
    ['#include <big.h>\nint a = BIG;', ['2: BIG']],
    ['#include <big.h>\n#define MINE (BIG + 1)\nint a = MINE;', ['2: BIG', '3: MINE']],
  ])('%j', async (code, expected) => {
    const findings = await findingsOf(code);
    const places = findings.map(({ span, related }) => [span, ...related.map((note) => note.span)]);
    expect(places.map((spans) => spans.map((span) => quote(code, span)))).toEqual([expected]);
  });

  it('stays at the use with `atUse`', async () => {
    const code = '#define B (1 << 20)\nint a = B;';
    const [moved] = await findingsOf(code);
    const [kept] = await findingsOf(code, { ...SHIFT, atUse: true });
    expect([moved.container, kept.container, quote(code, kept.span)]).toEqual(['B', 'a', '2: B']);
  });

  it('keeps the first ten uses of a macro', async () => {
    const uses = Array.from({ length: 30 }, (_, index) => `int a${index} = B;`);
    const [{ related }] = await findingsOf(['#define B (1 << 20)', ...uses].join('\n'));
    expect(related.map(({ span }) => span.startLine)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  });

  it('keeps to one file where an expression crosses an include', async () => {
    const code = 'int a = 1 <<\n#include "n.inc"\n;';
    const [{ span }] = await findingsOf(code, SHIFT, { '/p/n.inc': '20\n' });
    expect([span.path, quote(code, span)]).toEqual(['/p/a.c', '1: 1 <<']);
  });

  it('reports nothing inside a built-in header', async () => {
    expect(await findingsOf('int a =\n#include <n.h>\n;', SHIFT, { '/builtin/n.h': '1 << 20\n' })).toEqual([]);
  });
});

describe('fixes', () => {
  const widen = { ...SHIFT, fix: { replace: 'left', with: '(long){left}', safe: true } };

  it.each([
    ['int a = (1 /* one */ + 2) << 20;', '1: (1 /* one */ + 2) => (long)(1 /* one */ + 2)'],
    ['#define ONE (1)\nint a = ONE << 20;', '2: ONE => (long)ONE'],
    ['#define B (1 << 20)\nint a = B, b = B;', '1: 1 => (long)1'],
    ['#define F(n) (1 << n)\nint a = F(20);', undefined],
    ['#define SUM 2 | 1\nint a = SUM << 20;', undefined],
    ['#define I(x) x\nint a = I(1) + 2 << 20;', undefined],
    ['#include <big.h>\nint a = U(1) << 20;', undefined],
    ['int a = (1\n#if 0\n+ 1\n#endif\n) << 20;', undefined],
  ])('%j', async (code, expected) => {
    const findings = await findingsOf(code, widen);
    const edits = findings.map(({ fix }) =>
      fix?.edits.map(({ span, text }) => `${quote(code, span)} => ${text}`).join(),
    );
    expect(edits).toEqual([expected]);
  });

  it('needs the same edit on all targets that break', async () => {
    const rule = { ...SHIFT, fix: { replace: 'count', with: '{intBits - 1}', safe: false } };
    const findings = await findingsOf('int a = 1 << 20;\nint b = 1 << 40;', rule);
    expect(findings.map(({ fix }) => fix?.description)).toEqual(['Write `15`', undefined]);
  });

  it('takes the first recipe that applies, and adds its include', async () => {
    const fix = [
      { when: 'count.number > 30', replace: 'left', with: 'no', safe: true },
      { replace: 'left', with: 'UINT32_C({left})', safe: 'count.number < 0', include: 'stdint.h' },
    ];
    const [finding] = await findingsOf('int a = 1 << 20;', { ...SHIFT, fix });
    expect(finding.fix).toMatchObject({
      safe: false,
      edits: [{ text: '#include <stdint.h>\n' }, { text: 'UINT32_C(1)' }],
    });
  });

  it.each([
    ['/* about */\nint a;', 2],
    ['#include <a.h>\n#if X\n#include <b.h>\n#endif\nint a;', 2],
    ['#ifndef H\n#define H\nint a;\n#endif\n', 3],
    ['#ifndef H\n#define H\n#include <a.h> /* two\nlines */\nint a;\n#endif\n', 5],
    ['#ifndef _GNU_SOURCE\n#define _GNU_SOURCE\n#endif\nint a;', 4],
    ['#pragma once\r\nint a;', 2],
    ['#ifdef X\n#include <stdint.h>\n#endif\nint a;', 1],
    ['# include <stdint.h>\nint a;', undefined],
  ])('places an include in %j', (text, line) => {
    const file = decodeSource('/a.c', new TextEncoder().encode(text));
    expect(includeEdit(file, '<stdint.h>', text.indexOf('int a'))?.span.startLine).toBe(line);
  });
});
