// The types and values of literals, from their spelling. Numbers are in literal-numbers.ts.
//
// A character or string literal is split into prefix and body, the body into characters and numeric escapes, and
// those are encoded as UTF-8, UTF-16 or UTF-32 by the width of the element type.
import { isCxx } from '../targets/dialect.ts';
import { type BasicTypes, wrap } from './basic-types.ts';
import type { IntegerType } from './types.ts';

export { numberLiteral } from './literal-numbers.ts';

/** Characters, or the one code unit that an octal or hexadecimal escape gives. */
type Part = string | bigint;

const CHARACTER = /^(u8|[uUL])?'(.+)'$/s;
const STRING = /^(u8|[uUL])?"(.*)"$/s;
const RAW_STRING = /^(u8|[uUL])?R"([^\s()\\]*)\((.*)\)\2"$/s;
const PART =
  /[^\\]+|\\(?:[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[xu]\{[\da-fA-F]+\}|o\{[0-7]+\}|.|$)/gsu;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const LAST_CODE_POINT = 0x10ffff;

/** `escape` is what follows the backslash. */
function decodeEscape(escape: string): Part | undefined {
  if (/^[0-7]/.test(escape)) return BigInt(`0o${escape}`);
  const letter = escape.charAt(0);
  const digits = escape.slice(1).replace(/[{}]/g, '');
  if (digits === '') return 'xuUN'.includes(letter) ? undefined : (CONTROL_ESCAPES[letter] ?? letter);
  if (letter === 'x' || letter === 'o') return BigInt(`0${letter}${digits}`);
  if (letter !== 'u' && letter !== 'U') return escape;
  const codePoint = parseInt(digits, 16);
  return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : undefined;
}

function decode(body: string): Part[] | undefined {
  const parts = (body.match(PART) ?? []).map((text) => (text.startsWith('\\') ? decodeEscape(text.slice(1)) : text));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

function unitCount(part: Part, element: IntegerType): number {
  if (typeof part === 'bigint') return 1;
  if (element.bits === 8) return new TextEncoder().encode(part).length;
  return element.bits === 16 ? part.length : codePointsOf(part).length;
}

function elementFor(prefix: string | undefined, basic: BasicTypes): IntegerType {
  switch (prefix) {
    case 'L':
      return basic.wchar;
    case 'u':
      return basic.char16;
    case 'U':
      return basic.char32;
    case 'u8':
      return basic.dialect.version >= (isCxx(basic.dialect) ? 2020 : 2023) ? basic.char8 : basic.char;
    default:
      return basic.char;
  }
}

/** Undefined where compilers differ or refuse: a character that takes several code units, or a wide pair. */
export function characterLiteral(text: string, basic: BasicTypes): { type: IntegerType; value: bigint } | undefined {
  const [, prefix, body] = CHARACTER.exec(text) ?? [];
  const parts = body === undefined ? undefined : decode(body);
  if (parts === undefined) return undefined;
  const element = elementFor(prefix, basic);
  const units = parts.flatMap((part) => (typeof part === 'bigint' ? [part] : codePointsOf(part).map(BigInt)));
  if (parts.reduce((count, part) => count + unitCount(part, element), 0) !== units.length) return undefined;

  const [first = 0n] = units;
  if (units.length === 1) {
    return { type: prefix === undefined && !isCxx(basic.dialect) ? basic.int : element, value: wrap(first, element) };
  }
  if (prefix !== undefined) return undefined;
  const joined = units.reduce((value, unit) => (value << 8n) | BigInt.asUintN(8, unit), 0n);
  return { type: basic.int, value: wrap(joined, basic.int) };
}

function readString(piece: string): { prefix: string | undefined; parts: Part[] } | undefined {
  const raw = RAW_STRING.exec(piece);
  if (raw !== null) return { prefix: raw[1], parts: [(raw[3] ?? '').replace(/\r\n?/g, '\n')] };
  const [, prefix, body] = STRING.exec(piece) ?? [];
  const parts = body === undefined ? undefined : decode(body);
  return parts && { prefix, parts };
}

/** Adjacent string literals as one. `length` counts elements, the terminator included. */
export function stringLiteral(
  pieces: readonly string[],
  basic: BasicTypes,
): { element: IntegerType; length: number; text: string } | undefined {
  const strings = pieces.map(readString);
  if (strings.length === 0 || !strings.every((string) => string !== undefined)) return undefined;
  const prefixes = new Set(strings.flatMap(({ prefix }) => prefix ?? []));
  if (prefixes.size > 1) return undefined;
  const element = elementFor([...prefixes][0], basic);

  let length = 1;
  let text = '';
  for (const part of strings.flatMap(({ parts }) => parts)) {
    length += unitCount(part, element);
    text +=
      typeof part === 'string'
        ? part
        : String.fromCodePoint(Math.min(Number(BigInt.asUintN(element.bits, part)), LAST_CODE_POINT));
  }
  return { element, length, text };
}
