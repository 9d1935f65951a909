/**
 * Guesses the encoding of text that is not UTF-8. Each double-byte candidate that can decode the bytes is scored by
 * the share of its characters that are common in its language and stand next to another of their kind. Accented Latin
 * letters stand alone between ASCII ones, so they score low, and Windows-1252 takes whatever is left.
 */

interface Candidate {
  readonly label: string;
  readonly isSingleByte: (byte: number) => boolean;
  /** How typical of the language a double-byte character is, from 0 to 1. */
  readonly typicality: (lead: number, trail: number) => number;
}

const CANDIDATES: readonly Candidate[] = [
  {
    label: 'shift_jis',
    isSingleByte: (byte) => byte >= 0xa1 && byte <= 0xdf,
    // Punctuation, kana, symbols and first-level kanji lie below 0x99.
    typicality: (lead) => (lead <= 0x98 ? 1 : 0.3),
  },
  {
    label: 'gbk',
    isSingleByte: (byte) => byte === 0x80,
    // The GB 2312 block holds everyday simplified Chinese; the rest of GBK is rare and traditional characters.
    typicality: (lead, trail) => (lead >= 0xa1 && lead <= 0xf7 && trail >= 0xa1 ? 1 : 0.6),
  },
];

const WESTERN = 'windows-1252';
const WESTERN_SCORE = 0.35;
const HALF_WIDTH_KANA_SCORE = 0.3;

/** Bytes 0x80 to 0x9F in Windows-1252. Some Node releases decode that label as Latin-1, which differs here. */
const WESTERN_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export function decodeLegacy(bytes: Uint8Array): { text: string; encoding: string } {
  const ranked = CANDIDATES.map((candidate) => ({ label: candidate.label, score: scoreOf(candidate, bytes) }))
    .filter(({ score }) => score > WESTERN_SCORE)
    .sort((a, b) => b.score - a.score);
  for (const { label } of ranked) {
    const text = decodeStrictly(label, bytes);
    if (text !== undefined) return { text, encoding: label };
  }
  const text = new TextDecoder(WESTERN)
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (control) => WESTERN_EXTRAS.charAt(control.charCodeAt(0) - 0x80));
  return { text, encoding: WESTERN };
}

/** The text, or nothing if the bytes are not valid in that encoding. */
export function decodeStrictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function scoreOf(candidate: Candidate, bytes: Uint8Array): number {
  let characters = 0;
  let total = 0;
  let previousEnd = -1;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    characters++;
    if (candidate.isSingleByte(lead)) {
      total += HALF_WIDTH_KANA_SCORE;
    } else {
      const trail = bytes[at + 1] ?? 0;
      if (trail < 0x40) return 0;
      const hasNeighbour = previousEnd === at || (bytes[at + 2] ?? 0) >= 0x80;
      const typicality = candidate.typicality(lead, trail);
      if (hasNeighbour || standsAlone(bytes, at, typicality)) total += typicality;
      at++;
    }
    previousEnd = at + 1;
  }
  return characters === 0 ? 0 : total / characters;
}

/** Whether a double-byte character among ASCII is likelier than a Western letter or sign in a word. */
function standsAlone(bytes: Uint8Array, at: number, typicality: number): boolean {
  const [trail = 0, next = 0] = bytes.subarray(at + 1, at + 3);
  const wouldJoinOrEscape = trail === 0x5c && (next === 0x0a || next === 0x0d || next === 0x22);
  if (wouldJoinOrEscape && typicality === 1) return true;
  return !isLetter(bytes[at - 1] ?? 0) && !isLetter(trail);
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
