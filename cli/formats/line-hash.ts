/**
 * GitHub's `primaryLocationLineHash`. With blanks removed and line ends made LF, a line's hash is the polynomial in
 * 37 of the 100 UTF-16 units that start there, modulo 2^64, followed by how many lines so far have had that value.
 * The window rolls over the file once, in two 32-bit halves, since BigInt arithmetic per unit is far slower.
 */
const WINDOW = 100;
const MULTIPLIER = 37;
const END_MARK = '\uffff';
const LINE_FEED = 10;
const HALF = 2 ** 32;

/** Adding a unit times this takes it out of the window. */
const REMOVER = BigInt.asUintN(64, -(BigInt(MULTIPLIER) ** BigInt(WINDOW)));
const REMOVER_LOW = Number(REMOVER & 0xffffffffn);
const REMOVER_HIGH = Number(REMOVER >> 32n);

/** The hashes of the wanted lines, by line number. The bytes are read as UTF-8 whatever they are, as GitHub does. */
export function lineHashes(bytes: Uint8Array, wanted: ReadonlySet<number>): Map<number, string> {
  const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const { lows, highs } = hashEveryLine(decoded.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '') + END_MARK);
  const wantedLows = new Set([...wanted].map((line) => lows[line - 1]));
  const counts = new Map<string, number>();
  const hashes = new Map<number, string>();
  lows.forEach((low, index) => {
    if (!wantedLows.has(low)) return;
    const hash = ((BigInt(highs[index] ?? 0) << 32n) | BigInt(low)).toString(16);
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    if (wanted.has(index + 1)) hashes.set(index + 1, `${hash}:${count}`);
  });
  return hashes;
}

function hashEveryLine(text: string): { lows: number[]; highs: number[] } {
  const lows: number[] = [];
  const highs: number[] = [];
  let low = 0;
  let high = 0;
  for (let start = 1 - WINDOW; start < text.length; start++) {
    const entering = start + WINDOW <= text.length ? text.charCodeAt(start + WINDOW - 1) : 0;
    const leaving = start > 0 ? text.charCodeAt(start - 1) : 0;
    const sum = low * MULTIPLIER + entering + leaving * REMOVER_LOW;
    high = (high * MULTIPLIER + leaving * REMOVER_HIGH + Math.floor(sum / HALF)) >>> 0;
    low = sum >>> 0;
    if (start === 0 || leaving === LINE_FEED) {
      lows.push(low);
      highs.push(high);
    }
  }
  return { lows, highs };
}
