/** Applies a fix to the lines that its edits quote. Edits that share a line go into one hunk. */
import type { Edit } from '../../../engine/match/finding.ts';
import type { Quote } from '../snippets.ts';
import type { Hunk, Snippet } from './page-data.ts';

interface Stretch {
  readonly path: string;
  snippet: Snippet;
  readonly edits: Edit[];
}

/** Empty if some edit's lines are not at hand, since part of a fix would mislead. */
export function hunksOf(edits: readonly Edit[], quote: Quote): Hunk[] {
  const stretches: Stretch[] = [];
  for (const edit of edits.toSorted(byPlace)) {
    const snippet = quote(edit.span, 'edit');
    if (!snippet) return [];
    const last = stretches.at(-1);
    const joined = last?.path === edit.span.path ? join(last.snippet, snippet) : undefined;
    if (last && joined) {
      last.snippet = joined;
      last.edits.push(edit);
    } else stretches.push({ path: edit.span.path, snippet, edits: [edit] });
  }
  const hunks = stretches.flatMap((stretch) => apply(stretch) ?? []);
  return hunks.length === stretches.length ? hunks : [];
}

function byPlace({ span: a }: Edit, { span: b }: Edit): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return (
    a.startLine - b.startLine || a.startColumn - b.startColumn || a.endLine - b.endLine || a.endColumn - b.endColumn
  );
}

/** Undefined unless the second starts within the first. */
function join(first: Snippet, second: Snippet): Snippet | undefined {
  const start = offsetIn(first, second.line, second.column);
  if (start === undefined) return undefined;
  return { ...first, text: first.text + second.text.slice(first.text.length - start) };
}

function offsetIn(
  { line: firstLine, column: firstColumn, text }: Snippet,
  line: number,
  column: number,
): number | undefined {
  const lines = text.split('\n');
  const index = line - firstLine;
  const within = column - (index === 0 ? firstColumn : 1);
  if (within < 0 || within > (lines[index]?.length ?? -1)) return undefined;
  return lines.slice(0, index).reduce((sum, each) => sum + each.length + 1, within);
}

function apply({ path, snippet, edits }: Stretch): Hunk | undefined {
  const removed: [number, number][] = [];
  const added: [number, number][] = [];
  let [text, done] = ['', 0];
  for (const { span, text: inserted } of edits) {
    const start = offsetIn(snippet, span.startLine, span.startColumn);
    const end = offsetIn(snippet, span.endLine, span.endColumn);
    if (start === undefined || end === undefined || start < done) return undefined;
    text += snippet.text.slice(done, start);
    const from = text.length;
    text += inserted.replace(/\r\n?/g, '\n');
    if (end > start) removed.push([start, end]);
    if (text.length > from) added.push([from, text.length]);
    done = end;
  }
  const after = { text: text + snippet.text.slice(done), marks: added };
  return { path, line: snippet.line, before: { text: snippet.text, marks: removed }, after };
}
