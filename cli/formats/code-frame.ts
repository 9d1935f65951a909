/** The lines of a span with carets under it. Carets are placed by width on screen, not by column number. */
import type { SourceFile, Span } from '../../engine/source/source-file.ts';
import { lazyPackage } from '../lazy.ts';
import { harmless } from '../terminal.ts';

// Its emoji pattern takes longer to compile than a file takes to scan, so it waits for text that needs it, in the
// versions of Node that can load an ES module on demand.
const preloaded = process.features.require_module ? undefined : await import('string-width');
const widths = lazyPackage<typeof import('string-width')>('string-width');

export function stringWidth(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : (preloaded ?? widths()).default(text);
}

const TAB = '    ';
const ELLIPSIS = '...';
const WIDEST_LINE = 120;
/** What a trimmed line keeps before the span, and after it where there is room. */
const CONTEXT = 30;
const MOST_LINES = 4;

export interface FrameLine {
  /** Undefined where lines are left out. */
  readonly number: number | undefined;
  readonly text: string;
  /** Spaces, then carets; empty if the span covers nothing visible on this line. */
  readonly marks: string;
}

export function codeFrame(file: SourceFile, span: Span): FrameLine[] {
  const { startLine } = span;
  const lastLine = span.endColumn === 1 && span.endLine > startLine ? span.endLine - 1 : span.endLine;
  const count = lastLine - startLine + 1;
  const numbers =
    count <= MOST_LINES
      ? Array.from({ length: count }, (_, index) => startLine + index)
      : [startLine, startLine + 1, undefined, lastLine];
  return numbers.map((number) => {
    if (number === undefined) return { number, text: ELLIPSIS, marks: '' };
    const line = file.line(number).trimEnd();
    const start = number === startLine ? span.startColumn - 1 : line.length - line.trimStart().length;
    const end = number === span.endLine ? span.endColumn - 1 : line.length;
    return { number, ...markLine(line, start, end, number === startLine) };
  });
}

function markLine(line: string, start: number, end: number, alwaysMarks: boolean): Omit<FrameLine, 'number'> {
  // No more than this can be shown, and a generated line may run to megabytes.
  const most = WIDEST_LINE * 4;
  const shown = (from: number, to: number): string => harmless(line.slice(from, to).replaceAll('\t', TAB));
  const wholeMarked = shown(start, Math.min(end, start + most));
  const wholeAfter = shown(end, end + most);
  const roomBefore = Math.max(CONTEXT, WIDEST_LINE - stringWidth(wholeMarked + wholeAfter));
  const before = fit(shown(Math.max(0, start - most), start), roomBefore, 'end');
  const marked = fit(wholeMarked, WIDEST_LINE - stringWidth(before), 'start');
  const after = marked === wholeMarked ? fit(wholeAfter, WIDEST_LINE - stringWidth(before + marked), 'start') : '';
  const carets = '^'.repeat(Math.max(stringWidth(marked), alwaysMarks ? 1 : 0));
  return { text: before + marked + after, marks: carets && ' '.repeat(stringWidth(before)) + carets };
}

/** Cuts text to a width between whole characters, keeping one of its ends. */
function fit(text: string, width: number, keep: 'start' | 'end'): string {
  if (stringWidth(text) <= width) return text;
  const characters = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
  let room = width - ELLIPSIS.length;
  const fits = (character: string): boolean => (room -= stringWidth(character)) >= 0;
  return keep === 'start'
    ? characters.filter(fits).join('') + ELLIPSIS
    : ELLIPSIS + characters.reverse().filter(fits).reverse().join('');
}
