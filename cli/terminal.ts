import { lazyPackage } from './lazy.ts';

type Picocolors = typeof import('picocolors');
export type Colours = ReturnType<Picocolors['createColors']>;

const picocolors = lazyPackage<Picocolors>('picocolors');

export function wantsColour(isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return isTerminal && env.TERM !== 'dumb';
}

/** The colours for a stream, or for a file when there is none. */
export function coloursFor(stream: NodeJS.WriteStream | undefined): Colours {
  return picocolors().createColors(wantsColour(stream?.isTTY === true, process.env));
}

/** Control characters, line separators, and the marks that reorder text on screen. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const CONTROL_PICTURES = 0x2400;

/** Text from a file or a file name, made unable to move the cursor, start a line or pass for other text. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });
}

export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 file`, `1,200 files`. */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Lines up rows of plain text. With `colours`, the first row is a heading and the first column holds names. */
export function table(rows: readonly (readonly string[])[], colours?: Colours): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0))) ?? [];
  const paint = (cell: string, row: number, column: number): string =>
    (row === 0 ? colours?.bold(cell) : column === 0 ? colours?.cyan(cell) : cell) ?? cell;
  const line = (cells: readonly string[], row: number): string =>
    cells
      .map((cell, column) => paint(harmless(cell), row, column) + ' '.repeat((widths[column] ?? 0) - cell.length))
      .join('  ')
      .trimEnd();
  return rows.map((cells, row) => `${line(cells, row)}\n`).join('');
}
