/**
 * GitHub's `primaryLocationLineHash`. With blanks removed and line ends made LF, a line's hash is the polynomial in
 * 37 of the 100 UTF-16 units that start there, modulo 2^64, followed by how many lines so far have had that value.
 * Only the low 32 bits roll over the file, as BigInt arithmetic is slow. They tell which lines need the whole value.
 */
const WINDOW = 100;
const MULTIPLIER = 37;
const END_MARK = 0xffff;
const [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE] = [9, 10, 13, 32];

/** Adding a unit times this takes it out of the window. */
const REMOVER = Number(BigInt.asIntN(32, -(BigInt(MULTIPLIER) ** BigInt(WINDOW))));

/** The hashes of the wanted lines, by line number. The bytes are read as UTF-8 whatever they are, as GitHub does. */
export function lineHashes(bytes: Uint8Array, wanted: ReadonlySet<number>): Map<number, string> {
  const lastLine = [...wanted].reduce((a, b) => Math.max(a, b), 0);
  const units = hashedUnits(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes), lastLine);
  const { starts, lows } = rollOver(units, lastLine);
  const wantedLows = new Set([...wanted].map((line) => lows[line - 1]));
  const counts = new Map<string, number>();
  const hashes = new Map<number, string>();
  starts.forEach((start, index) => {
    if (!wantedLows.has(lows[index])) return;
    const hash = wholeHash(units.subarray(start, start + WINDOW));
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    if (wanted.has(index + 1)) hashes.set(index + 1, `${hash}:${count}`);
  });
  return hashes;
}

/** As far as the window of `lastLine` may reach, with the zeros that fill the last windows. */
function hashedUnits(text: string, lastLine: number): Uint16Array {
  const units = new Uint16Array(text.length + WINDOW);
  let count = 0;
  for (let at = 0, line = 1; at < text.length && line <= lastLine + WINDOW; at++) {
    const unit = text.charCodeAt(at);
    if (unit === SPACE || unit === TAB) continue;
    if (unit === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED) continue;
    const endsLine = unit === LINE_FEED || unit === CARRIAGE_RETURN;
    units[count++] = endsLine ? LINE_FEED : unit;
    if (endsLine) line++;
  }
  units[count] = END_MARK;
  return units.subarray(0, count + WINDOW);
}

function rollOver(units: Uint16Array, lastLine: number): { starts: number[]; lows: number[] } {
  const starts: number[] = [];
  const lows: number[] = [];
  let low = 0;
  for (let end = 0; end < units.length && starts.length < lastLine; end++) {
    const start = end + 1 - WINDOW;
    const leaving = start > 0 ? (units[start - 1] as number) : 0;
    low = (Math.imul(low, MULTIPLIER) + (units[end] as number) + Math.imul(leaving, REMOVER)) | 0;
    if (start === 0 || leaving === LINE_FEED) {
      starts.push(start);
      lows.push(low);
    }
  }
  return { starts, lows };
}

/** In two halves of 32 bits, whose products a double holds exactly. */
function wholeHash(window: Uint16Array): string {
  let [high, low] = [0, 0];
  for (const unit of window) {
    const sum = low * MULTIPLIER + unit;
    high = (high * MULTIPLIER + Math.floor(sum / 2 ** 32)) >>> 0;
    low = sum >>> 0;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}
