// engine/source/legacy-encoding.ts
var CANDIDATES = [
  {
    label: "shift_jis",
    isSingleByte: (byte) => byte >= 161 && byte <= 223,
    // Punctuation, kana, symbols and first-level kanji lie below 0x99.
    typicality: (lead) => lead <= 152 ? 1 : 0.3
  },
  {
    label: "gbk",
    isSingleByte: (byte) => byte === 128,
    // The GB 2312 block holds everyday simplified Chinese; the rest of GBK is rare and traditional characters.
    typicality: (lead, trail) => lead >= 161 && lead <= 247 && trail >= 161 ? 1 : 0.6
  }
];
var WESTERN = "windows-1252";
var WESTERN_SCORE = 0.35;
var HALF_WIDTH_KANA_SCORE = 0.3;
var WESTERN_EXTRAS = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decodeLegacy(bytes) {
  const ranked = CANDIDATES.map((candidate) => ({ label: candidate.label, score: scoreOf(candidate, bytes) })).filter(({ score }) => score > WESTERN_SCORE).sort((a, b) => b.score - a.score);
  for (const { label } of ranked) {
    const text2 = decodeStrictly(label, bytes);
    if (text2 !== void 0) return { text: text2, encoding: label };
  }
  const text = new TextDecoder(WESTERN).decode(bytes).replace(/[\u0080-\u009f]/g, (control) => WESTERN_EXTRAS.charAt(control.charCodeAt(0) - 128));
  return { text, encoding: WESTERN };
}
function decodeStrictly(label, bytes) {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return void 0;
  }
}
function scoreOf(candidate, bytes) {
  let characters = 0;
  let total = 0;
  let previousEnd = -1;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 128) continue;
    characters++;
    if (candidate.isSingleByte(lead)) {
      total += HALF_WIDTH_KANA_SCORE;
    } else {
      const trail = bytes[at + 1] ?? 0;
      if (trail < 64) return 0;
      const hasNeighbour = previousEnd === at || (bytes[at + 2] ?? 0) >= 128;
      const typicality = candidate.typicality(lead, trail);
      if (hasNeighbour || standsAlone(bytes, at, typicality)) total += typicality;
      at++;
    }
    previousEnd = at + 1;
  }
  return characters === 0 ? 0 : total / characters;
}
function standsAlone(bytes, at, typicality) {
  const [trail = 0, next = 0] = bytes.subarray(at + 1, at + 3);
  const wouldJoinOrEscape = trail === 92 && (next === 10 || next === 13 || next === 34);
  if (wouldJoinOrEscape && typicality === 1) return true;
  return !isLetter(bytes[at - 1] ?? 0) && !isLetter(trail);
}
function isLetter(byte) {
  return (byte | 32) >= 97 && (byte | 32) <= 122;
}

// engine/source/text-file.ts
var LINE_END = /\r\n?|\n/g;
var TextFile = class {
  path;
  text;
  encoding;
  #lineStarts;
  constructor(path, text, encoding) {
    this.path = path;
    this.text = text;
    this.encoding = encoding;
  }
  /** A final line end does not begin another line. */
  get lineCount() {
    const starts = this.#starts();
    return starts.at(-1) === this.text.length ? starts.length - 1 : starts.length;
  }
  span(start, end) {
    const starts = this.#starts();
    const first = lineIndexAt(starts, start);
    const last = lineIndexAt(starts, end);
    return {
      path: this.path,
      startLine: first + 1,
      startColumn: start - (starts[first] ?? 0) + 1,
      endLine: last + 1,
      endColumn: end - (starts[last] ?? 0) + 1
    };
  }
  line(lineNumber) {
    const starts = this.#starts();
    const start = starts[lineNumber - 1];
    if (start === void 0) return "";
    let end = starts[lineNumber] ?? this.text.length;
    if (end > start && this.text[end - 1] === "\n") end--;
    if (end > start && this.text[end - 1] === "\r") end--;
    return this.text.slice(start, end);
  }
  #starts() {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    LINE_END.lastIndex = 0;
    while (LINE_END.test(this.text)) starts.push(LINE_END.lastIndex);
    return this.#lineStarts = Uint32Array.from(starts);
  }
};
function lineIndexAt(starts, offset) {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = low + high + 1 >>> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

// engine/source/decode.ts
var MAX_SOURCE_BYTES = 64 * 1024 * 1024;
var SAMPLE_BYTES = 8192;
var DOS_END_MARK = "";
var UnreadableSource = class extends Error {
  path;
  /** Why, without the path. */
  reason;
  constructor(path, reason) {
    super(`${path}: ${reason}`);
    this.name = "UnreadableSource";
    this.path = path;
    this.reason = reason;
  }
};
function sourceFromText(path, text) {
  return new TextFile(path, withoutMarks(text), "utf-8");
}
function decodeSource(path, bytes) {
  if (bytes.length > MAX_SOURCE_BYTES) {
    throw new UnreadableSource(path, `larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MB`);
  }
  if (startsWith(bytes, 255, 254, 0, 0) || startsWith(bytes, 0, 0, 254, 255)) {
    throw new UnreadableSource(path, "UTF-32 text, which is not supported");
  }
  const { text, encoding } = decodeBytes(bytes);
  if (looksBinary(text)) throw new UnreadableSource(path, "a binary file, not source text");
  return new TextFile(path, withoutMarks(text), encoding);
}
function decodeBytes(bytes) {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding };
  const text = decodeStrictly("utf-8", bytes) ?? mostlyUtf8(bytes);
  return text === void 0 ? decodeLegacy(bytes) : { text, encoding: "utf-8" };
}
function markedEncoding(bytes) {
  if (startsWith(bytes, 239, 187, 191)) return "utf-8";
  if (startsWith(bytes, 255, 254)) return "utf-16le";
  if (startsWith(bytes, 254, 255)) return "utf-16be";
  return void 0;
}
function unmarkedUtf16(bytes) {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return void 0;
  let even = 0;
  let odd = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] === 0) even++;
    if (sample[at + 1] === 0) odd++;
  }
  if (Math.max(even, odd) < sample.length / 10) return void 0;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : void 0;
}
function mostlyUtf8(bytes) {
  const text = new TextDecoder().decode(bytes);
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 65533) invalid++;
    else if (code >= 128) valid++;
  }
  return valid > invalid * 4 ? text : void 0;
}
function looksBinary(text) {
  let length = text.length;
  while (length > 0 && (text[length - 1] === "\0" || text[length - 1] === DOS_END_MARK)) length--;
  if (length === 0) return text.includes("\0");
  length = Math.min(length, SAMPLE_BYTES);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 9 || code > 13 && code < 26) controls++;
  }
  return controls > 1 && controls * 50 > length;
}
function withoutMarks(text) {
  const start = text.startsWith("\uFEFF") ? 1 : 0;
  let end = text.length;
  for (let at = end - 1; at >= start && "\0\r\n ".includes(text.charAt(at)); at--) {
    if (text[at] === DOS_END_MARK) end = at;
  }
  return text.slice(start, end);
}
function startsWith(bytes, ...mark) {
  return mark.every((byte, index) => bytes[index] === byte);
}

export {
  UnreadableSource,
  sourceFromText,
  decodeSource
};
