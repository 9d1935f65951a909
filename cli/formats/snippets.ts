/** The few lines of source that a report quotes for a place, so that it can be read where the files are not. */
import type { SourceFile, Span } from '../../engine/source/source-file.ts';
import type { Snippet } from './html/page-data.ts';
import type { Report, SourceReader } from './report.ts';

/** A finding is quoted with the lines around it, a note with the rest of its `#define`, and an edit by itself. */
export type Role = 'finding' | 'note' | 'edit';
export type Quote = (span: Span, role: Role) => Snippet | undefined;

export interface Quotation {
  readonly span: Span;
  readonly role: Role;
  readonly snippet: Snippet;
}

const LINES_BEFORE = 3;
const LINES_AFTER = 4;
const MOST_NOTE_LINES = 8;
const MOST_EDIT_LINES = 40;
/** A generated line may run to megabytes. */
const LONGEST_LINE = 400;
const MARGIN = 80;

/** SARIF keeps only the first line of a finding's span, so the end is no part of its key. */
function snippetKey({ path, startLine, startColumn, endLine, endColumn }: Span, role: Role): string {
  return [role, startLine, startColumn, ...(role === 'finding' ? [] : [endLine, endColumn]), path].join(' ');
}

/** What the report brought along comes first, since the files may have changed since its scan. */
export function quoter({ quotations = [] }: Pick<Report, 'quotations'>, sourceOf: SourceReader): Quote {
  const snippets = new Map(quotations.toReversed().map(({ span, role, snippet }) => [snippetKey(span, role), snippet]));
  return (span, role) => {
    const recorded = snippets.get(snippetKey(span, role));
    if (recorded) return recorded;
    const file = sourceOf(span.path);
    return file?.text && span.startLine <= file.lineCount ? cut(file, span, role) : undefined;
  };
}

function cut(file: SourceFile, span: Span, role: Role): Snippet | undefined {
  const { startLine, endLine } = span;
  if (file.line(startLine).length > LONGEST_LINE) return partOfLine(file.line(startLine), span);
  const fits = (line: number): boolean => line >= 1 && line <= file.lineCount && file.line(line).length <= LONGEST_LINE;
  const goesOn = (line: number): boolean => {
    if (role === 'finding') return line < startLine + LINES_AFTER;
    if (role === 'edit') return line < Math.min(endLine, startLine + MOST_EDIT_LINES - 1);
    return line < startLine + MOST_NOTE_LINES - 1 && (line < endLine || file.line(line).endsWith('\\'));
  };
  let [first, last] = [startLine, startLine];
  while (role === 'finding' && first > startLine - LINES_BEFORE && fits(first - 1)) first--;
  while (goesOn(last) && fits(last + 1)) last++;
  while (first < startLine && file.line(first).trim() === '') first++;
  while (role === 'finding' && last > startLine && file.line(last).trim() === '') last--;
  const lines = Array.from({ length: last - first + 1 }, (_, index) => file.line(first + index));
  return { line: first, column: 1, text: lines.join('\n') };
}

function partOfLine(text: string, { startLine, startColumn }: Span): Snippet {
  const splitsPair = (index: number): boolean => /[\udc00-\udfff]/.test(text.charAt(index));
  let from = Math.max(0, startColumn - 1 - MARGIN);
  if (splitsPair(from)) from++;
  const to = from + LONGEST_LINE - Number(splitsPair(from + LONGEST_LINE));
  return { line: startLine, column: from + 1, text: text.slice(from, to) };
}
