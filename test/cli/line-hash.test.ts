import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineHashes } from '../../cli/formats/line-hash.ts';

function allHashes(text: string) {
  const lines = new Set(Array.from({ length: text.length + 1 }, (_, index) => index + 1));
  return [...lineHashes(Buffer.from(text), lines).values()];
}

const GREETING =
  'e9496ae3ebfced30:1 fb7c023a8b9ccb3f:1 ce8ba1a563dcdaca:1 e20e36e16fcb0cc8:1 b3edc88f2938467e:1 c8e28b0b4002a3a0:1 c129715d7a2bc9a3:1';

test.each([
  ['', 'c129715d7a2bc9a3:1'],
  [' a\nb\n  \t\tc\n d', '271789c17abda88f:1 54703d4cd895b18:1 180aee12dab6264:1 a23a3dc5e078b07b:1'],
  [' hello; \t\nworld!!!\r\n\n\r  \t\tGreetings\r End\r\n', GREETING],
  [' hello; \t\nworld!!!\n\n\n  \t\tGreetings\n End\n', GREETING],
  [' hello; \t\rworld!!!\r\r\r  \t\tGreetings\r End\r', GREETING],
  [' hello; \t\r\nworld!!!\r\n\r\n\r\n  \t\tGreetings\r\n End\r\n', GREETING],
  [
    'x = 2\nx = 1\nprint(x)\nx = 3\nprint(x)\nx = 4\nprint(x)\n',
    'e54938cc54b302f1:1 bb609acbe9138d60:1 1131fd5871777f34:1 5c482a0f8b35ea28:1 54517377da7028d2:1 2c644846cb18d53e:1 f1b89f20de0d133:1 c129715d7a2bc9a3:1',
  ],
  [
    'Lorem ipsum dolor sit amet.\n'.repeat(10),
    [1, 2, 3, 4, 5, 6].map((count) => `a7f2ff13bc495cf2:${count}`).join(' ') +
      ' a7f2ff1481e87703:1 a9cf91f7bbf1862b:1 55ec222b86bcae53:1 cc97dc7b1d7d8f7b:1 c129715d7a2bc9a3:1',
  ],
])('gives the values that GitHub gives for %j', (text, expected) => {
  expect(allHashes(text).join(' ')).toBe(expected);
});

test('counts equal lines that were not asked for', () => {
  const text = Buffer.from('Lorem ipsum dolor sit amet.\n'.repeat(10));
  expect([...lineHashes(text, new Set([5, 99]))]).toEqual([[5, 'a7f2ff13bc495cf2:5']]);
});

test('the rolling window equals the formula', () => {
  const byFormula = (text: string) => {
    const units = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + '\uffff';
    const starts = [0, ...[...units.matchAll(/\n/g)].map(({ index }) => index + 1)];
    return starts.map((start) => {
      let hash = 0n;
      for (let k = 0; k < 100; k++) hash = hash * 37n + BigInt(units.charCodeAt(start + k) || 0);
      return BigInt.asUintN(64, hash).toString(16);
    });
  };
  const unit = fc.constantFrom('a', ';', ' ', '\t', '\n', '\r', '\ufeff', '語', '😀', '\0');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 400, size: 'max' }), (text) => {
      expect(allHashes(text).map((hash) => hash.split(':')[0])).toEqual(byFormula(text));
    }),
    { seed: 1, numRuns: 50 },
  );
});
