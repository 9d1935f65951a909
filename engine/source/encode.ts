/**
 * Edits a file's bytes without encoding its text again: an edit's offsets are traced back to bytes, and all between the
 * edits is copied. No encoding here has CR or LF as a trail byte, so a line is found by counting, and a column by
 * decoding prefixes of that line. The result is decoded once more, and must read as the edited text.
 */
import { decodeSource } from './decode.ts';
import type { SourceFile } from './source-file.ts';

/** Offsets are into the decoded text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const CR = 0x0d;
const LF = 0x0a;

/** `splices` are in order and do not overlap. Undefined if the file's encoding cannot hold the result. */
export function spliceBytes(bytes: Uint8Array, file: SourceFile, splices: readonly Splice[]): Uint8Array | undefined {
  const byteAt = byteOffsets(bytes, file);
  const pieces: ArrayLike<number>[] = [];
  let expected = '';
  let copied = { text: 0, bytes: 0 };
  for (const splice of splices) {
    pieces.push(bytes.subarray(copied.bytes, byteAt(splice.start)));
    let cursor = splice.start;
    for (const character of splice.text) {
      // What is not ASCII mostly comes from the replaced text, whose bytes are right even where they are invalid.
      const at = character < '\x80' ? -1 : file.text.indexOf(character, cursor);
      const isKept = at >= 0 && at < splice.end;
      if (isKept) cursor = at + character.length;
      pieces.push(isKept ? bytes.subarray(byteAt(at), byteAt(cursor)) : encodeCharacter(character, file.encoding));
    }
    expected += file.text.slice(copied.text, splice.start) + splice.text;
    copied = { text: splice.end, bytes: byteAt(splice.end) };
  }
  const result = joined([...pieces, bytes.subarray(copied.bytes)]);
  return decodeSource(file.path, result).text === expected + file.text.slice(copied.text) ? result : undefined;
}

function encodeCharacter(character: string, encoding: string): ArrayLike<number> {
  if (!encoding.startsWith('utf-16')) return new TextEncoder().encode(character);
  return character.split('').flatMap((unit) => {
    const code = unit.charCodeAt(0);
    return encoding === 'utf-16le' ? [code & 0xff, code >> 8] : [code >> 8, code & 0xff];
  });
}

function byteOffsets(bytes: Uint8Array, file: SourceFile): (offset: number) => number {
  const decoder = new TextDecoder(file.encoding, { ignoreBOM: true });
  const isWide = file.encoding.startsWith('utf-16');
  const markSize = isWide ? 2 : 3;
  const first = decoder.decode(bytes.subarray(0, markSize)) === '\ufeff' ? markSize : 0;
  if (isWide) return (offset) => first + 2 * offset;
  const lineStarts = [first];
  bytes.forEach((byte, at) => {
    if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) lineStarts.push(at + 1);
  });
  return (offset) => {
    const { startLine, startColumn } = file.span(offset, offset);
    const start = lineStarts[startLine - 1] ?? bytes.length;
    let low = start;
    let high = lineStarts[startLine] ?? bytes.length;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (decoder.decode(bytes.subarray(start, middle)).length < startColumn) low = middle;
      else high = middle - 1;
    }
    return low;
  };
}

function joined(pieces: readonly ArrayLike<number>[]): Uint8Array {
  const result = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    result.set(piece, at);
    at += piece.length;
  }
  return result;
}
