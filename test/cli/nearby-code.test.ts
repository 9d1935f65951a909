import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NearbyCode } from '../../cli/nearby-code.ts';
import { WrittenCode } from '../../cli/written-code.ts';
import { sourceFromText } from '../../engine/source/decode.ts';

const PIECES = [
  ...[
    'a',
    'b1',
    ';',
    '{',
    '}',
    ' ',
    '#',
    '%:',
    '1',
    " 1'000 ",
    "'",
    '"',
    '"/*"',
    "'\"'",
    ' R"x(',
    ')x"',
    '/*',
    '*/',
    '//',
  ],
  ...['\n', '\n', '\n', '\r\n', '\r', '\\\n', '\n#define X ', '\n#asm\n'],
];

/** The tokens from `margin` before a span to `margin` after it, and which of them end a statement. */
function view(code: WrittenCode, span, margin: number) {
  const from = Math.max(0, code.indexAt(span.startLine, span.startColumn) - margin);
  const tokens = code.tokens.slice(from, code.indexAt(span.endLine, span.endColumn) + margin);
  return tokens.map(({ text, start }, at) => [text, start, at + 1 < tokens.length && code.endsStatement(from + at)]);
}

test('the code around a span reads as it does in the whole file', () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 150, size: 'max' }).map((pieces) => pieces.join(''));
  const places = fc.array(fc.tuple(fc.nat(), fc.nat(20)), { minLength: 1 });
  fc.assert(
    fc.property(texts, places, fc.nat(12), fc.integer({ min: 1, max: 30 }), (text, asked, margin, partSize) => {
      const file = sourceFromText('/a.c', text);
      const [whole, nearby] = [WrittenCode.of(file), new NearbyCode(file, partSize)];
      for (const [offset, length] of asked) {
        const start = offset % (text.length + 1);
        const span = file.span(start, Math.min(text.length, start + length));
        expect(view(nearby.around(span, margin), span, margin)).toEqual(view(whole, span, margin));
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('most of a long file is never cut into tokens', () => {
  const file = sourceFromText('/a.c', 'int a;\n'.repeat(100_000));
  const { tokens } = new NearbyCode(file).around(file.span(350_000, 350_003), 100);
  expect(tokens.map(({ start }) => start)).toContain(350_000);
  expect(tokens.length).toBeLessThan(10_000);
});
