/** Finds the ends of words, comments and literals in text without splices. The outline and the lexer share it. */

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const DOUBLE_QUOTE = 0x22;
export const APOSTROPHE = 0x27;
export const STAR = 0x2a;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const BACKSLASH = 0x5c;

const ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** White space, stray control characters, and the Unicode spaces that come with pasted text. */
export function isSpace(code: number): boolean {
  if (code < 0xa0) return code <= 0x20;
  return code === 0xa0 || code === 0x3000 || code === 0xfeff || (code >= 0x2000 && code <= 0x200b);
}

export function isWordCharacter(code: number): boolean {
  return code < 128 ? ASCII_WORD[code] === 1 : code >= 128 && !isSpace(code);
}

export function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && isWordCharacter(text.charCodeAt(at))) at++;
  return at;
}

/** The end of a preprocessing number, which takes in signed exponents and digit separators. */
export function numberEnd(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isWordCharacter(code) || code === DOT) continue;
    if (code === APOSTROPHE && isWordCharacter(text.charCodeAt(at + 1))) continue;
    if ((code !== 0x2b && code !== 0x2d) || !'eEpP'.includes(text.charAt(at - 1))) break;
  }
  return at;
}

export function lineEnd(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || code === CARRIAGE_RETURN) break;
  }
  return at;
}

/** The end of the comment that starts at the slash at `start`, or `start` if none does. */
export function commentEnd(text: string, start: number): number {
  const second = text.charCodeAt(start + 1);
  if (second === SLASH) return lineEnd(text, start);
  if (second !== STAR) return start;
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

/** Skips spaces and block comments, but no line end outside a comment. */
export function blankEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === SLASH && text.charCodeAt(at + 1) === STAR) at = commentEnd(text, at);
    else if (isSpace(code) && code !== LINE_FEED && code !== CARRIAGE_RETURN) at++;
    else break;
  }
  return at;
}

/** The end of the literal whose quote is at `start`, or -1 if its line ends first. */
export function quotedEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  let escaped = false;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || code === CARRIAGE_RETURN) break;
    if (code === quote && !escaped) return at + 1;
    escaped = code === BACKSLASH && !escaped;
  }
  return -1;
}

const RAW_OPENING = /(?<=(?<![\w$])(?:u8|[uUL])?R)"([^\s()\\]{0,16})\(/y;

/** The end of the raw string whose quote is at `start`, or -1 if it is no raw string. */
export function rawStringEnd(text: string, start: number): number {
  if (text[start - 1] !== 'R') return -1;
  RAW_OPENING.lastIndex = start;
  const delimiter = RAW_OPENING.exec(text)?.[1];
  if (delimiter === undefined) return -1;
  const close = text.indexOf(`)${delimiter}"`, RAW_OPENING.lastIndex);
  return close < 0 ? text.length : close + delimiter.length + 2;
}
