/**
 * Reads the plain YAML that nearly every configuration is written in, since the full reader takes longer to load than
 * a file takes to scan: nested maps and lists by indentation, simple scalars, one-line `[a, b]` lists and comments.
 * It never judges a text. Whatever else it meets, right or wrong, it leaves to the full reader.
 */
import type { Path } from '../../engine/match/loading/data-file.ts';

export interface PlainYaml {
  readonly data: unknown;
  /** The line of the deepest key or entry on the path that exists. */
  lineOf(path: Path): number;
}

interface Line {
  readonly number: number;
  readonly indent: number;
  readonly text: string;
}

const BARE = String.raw`(?:[\w/]|\.[\w/.])[\w./*=+-]*|\.`;
const SCALAR = String.raw`'[^']*'|"[^"\\]*"|${BARE}`;
const END = ' *$| +#.*$';
const KEY = new RegExp(`^(${SCALAR}):(?: +|$)`);
const VALUE = new RegExp(`^(${SCALAR})(?:${END})`);
const LIST = new RegExp(String.raw`^\[ *((?:${SCALAR})(?: *, *(?:${SCALAR}))*)? *\](?:${END})`);
const SCALARS = new RegExp(SCALAR, 'g');
const DASH = /^- +/;

const PRINTABLE = /^(?:[ -~\u00a1-\u2027\n]|\r\n)*$/;
const DECIMAL = /^(?:0|[1-9]\d{0,14})$/;
/** What YAML may take for another kind of number, a null, a boolean or the end of the document. */
const SPECIAL = /^(?:\.?\d|\.\.\.|(?:\.inf|\.nan|null|true|false)$)/i;
/** These keep within YAML's limit on keys, and the recursion here and in the patterns within the stack. */
const LONGEST_LINE = 1000;
const LONGEST_TEXT = 50_000;
const DEEPEST = 8;

class NotPlain extends Error {}

export function readPlainYaml(text: string): PlainYaml | undefined {
  if (text.length > LONGEST_TEXT || !PRINTABLE.test(text)) return undefined;
  const lines = text
    .split(/\r?\n/)
    .map((line, index) => ({ number: index + 1, indent: line.search(/[^ ]/), text: line.replace(/^ +/, '') }))
    .filter((line) => line.text !== '' && !line.text.startsWith('#'));
  if (lines.some((line) => line.text.length > LONGEST_LINE)) return undefined;
  try {
    return new Reader(lines);
  } catch (error) {
    if (error instanceof NotPlain) return undefined;
    throw error;
  }
}

class Reader implements PlainYaml {
  readonly data: unknown;
  private readonly numbers = new Map<string, number>();
  private next = 0;

  constructor(private readonly lines: Line[]) {
    const [first] = lines;
    if (!first) throw new NotPlain();
    this.mark([], first);
    this.data = this.map([], first.indent);
    if (this.next < lines.length) throw new NotPlain();
  }

  lineOf(path: Path): number {
    return this.numbers.get(JSON.stringify(path)) ?? this.lineOf(path.slice(0, -1));
  }

  private mark(path: Path, { number }: Line): void {
    if (path.length > DEEPEST) throw new NotPlain();
    this.numbers.set(JSON.stringify(path), number);
  }

  private lineAt(indent: number): Line | undefined {
    const line = this.lines[this.next];
    return line?.indent === indent ? line : undefined;
  }

  private map(path: Path, indent: number): Record<string, unknown> {
    const map: Record<string, unknown> = {};
    for (let line = this.lineAt(indent); line; line = this.lineAt(indent)) {
      const [whole, written] = KEY.exec(line.text) ?? [];
      const key = written === undefined ? undefined : scalar(written);
      // `in` also finds the names that every object has, such as `__proto__`.
      if (whole === undefined || typeof key !== 'string' || key in map) throw new NotPlain();
      this.mark([...path, key], line);
      this.next++;
      const rest = line.text.slice(whole.length);
      map[key] = /^(#|$)/.test(rest) ? this.block([...path, key], indent) : inline(rest);
    }
    return map;
  }

  /** A list may stand at the indentation of its key. */
  private block(path: Path, keyIndent: number): unknown {
    const line = this.lines[this.next];
    if (line && line.indent >= keyIndent && DASH.test(line.text)) return this.list(path, line.indent);
    if (line && line.indent > keyIndent) return this.map(path, line.indent);
    throw new NotPlain();
  }

  private list(path: Path, indent: number): unknown[] {
    const list: unknown[] = [];
    for (let line = this.lineAt(indent); line && DASH.test(line.text); line = this.lineAt(indent)) {
      const place = [...path, list.length];
      const text = line.text.replace(DASH, '');
      this.mark(place, line);
      if (KEY.test(text)) {
        const inner = indent + line.text.length - text.length;
        this.lines[this.next] = { number: line.number, indent: inner, text };
        list.push(this.map(place, inner));
      } else {
        this.next++;
        list.push(inline(text));
      }
    }
    return list;
  }
}

function inline(text: string): unknown {
  const [, value] = VALUE.exec(text) ?? [];
  if (value !== undefined) return scalar(value);
  const list = LIST.exec(text);
  if (!list) throw new NotPlain();
  return (list[1]?.match(SCALARS) ?? []).map(scalar);
}

function scalar(written: string): string | number | boolean {
  if (/^['"]/.test(written)) return written.slice(1, -1);
  if (written === 'true' || written === 'false') return written === 'true';
  if (DECIMAL.test(written)) return Number(written);
  if (SPECIAL.test(written)) throw new NotPlain();
  return written;
}
