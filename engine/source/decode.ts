/**
 * Bytes to text. A byte-order mark decides; else a regular pattern of zero bytes means UTF-16; else UTF-8 if it is
 * valid; else a legacy encoding is guessed. Decoding comes before lexing, so a trail byte 0x5C is never a backslash.
 */
import { decodeLegacy, decodeStrictly } from './legacy-encoding.ts';
import type { SourceFile } from './source-file.ts';
import { TextFile } from './text-file.ts';

export const MAX_SOURCE_BYTES = 64 * 1024 * 1024;

const SAMPLE_BYTES = 8192;
const DOS_END_MARK = '\x1a';

/** A file that cannot be taken as source text. */
export class UnreadableSource extends Error {
  readonly path: string;
  /** Why, without the path. */
  readonly reason: string;

  constructor(path: string, reason: string) {
    super(`${path}: ${reason}`);
    this.name = 'UnreadableSource';
    this.path = path;
    this.reason = reason;
  }
}

export function sourceFromText(path: string, text: string): SourceFile {
  return new TextFile(path, withoutMarks(text), 'utf-8');
}

export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  if (bytes.length > MAX_SOURCE_BYTES) {
    throw new UnreadableSource(path, `larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MB`);
  }
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new UnreadableSource(path, 'UTF-32 text, which is not supported');
  }
  const { text, encoding } = decodeBytes(bytes);
  if (looksBinary(text)) throw new UnreadableSource(path, 'a binary file, not source text');
  return new TextFile(path, withoutMarks(text), encoding);
}

function decodeBytes(bytes: Uint8Array): { text: string; encoding: string } {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding };
  const text = decodeStrictly('utf-8', bytes) ?? mostlyUtf8(bytes);
  return text === undefined ? decodeLegacy(bytes) : { text, encoding: 'utf-8' };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  return undefined;
}

/** Source text is largely ASCII, whose high byte in UTF-16 is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  let even = 0;
  let odd = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] === 0) even++;
    if (sample[at + 1] === 0) odd++;
  }
  if (Math.max(even, odd) < sample.length / 10) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

/** UTF-8 with a few stray bytes pasted in from elsewhere is still UTF-8. */
function mostlyUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) invalid++;
    else if (code >= 0x80) valid++;
  }
  return valid > invalid * 4 ? text : undefined;
}

/** Compilers put up with a stray control character or padding at the end, so only a real share of them counts. */
function looksBinary(text: string): boolean {
  let length = text.length;
  while (length > 0 && (text[length - 1] === '\0' || text[length - 1] === DOS_END_MARK)) length--;
  if (length === 0) return text.includes('\0');
  length = Math.min(length, SAMPLE_BYTES);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x09 || (code > 0x0d && code < 0x1a)) controls++;
  }
  return controls > 1 && controls * 50 > length;
}

/** Drops the byte-order mark, and a DOS end mark with the padding after it. */
function withoutMarks(text: string): string {
  const start = text.startsWith('\ufeff') ? 1 : 0;
  let end = text.length;
  for (let at = end - 1; at >= start && '\x1a\0\r\n '.includes(text.charAt(at)); at--) {
    if (text[at] === DOS_END_MARK) end = at;
  }
  return text.slice(start, end);
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}
