/** Snippets as SARIF regions, and back. */
import type { PhysicalLocation, Region } from 'sarif';
import type { Span } from '../../engine/source/source-file.ts';
import type { Snippet } from './html/page-data.ts';
import type { RegionShape } from './sarif-shape.ts';

const LONGEST_SNIPPET = 20_000;

export function snippetRegion({
  line,
  column,
  text,
}: Snippet): Required<Pick<Region, keyof Omit<Span, 'path'> | 'snippet'>> {
  const lines = text.split('\n');
  const endColumn = (lines.length === 1 ? column : 1) + (lines.at(-1)?.length ?? 0);
  return { startLine: line, startColumn: column, endLine: line + lines.length - 1, endColumn, snippet: { text } };
}

/** A `contextRegion` must be larger than its region, so any other snippet goes among the properties. */
export function contextOf(span: Span, snippet: Snippet | undefined): Partial<PhysicalLocation> {
  if (!snippet) return {};
  const region = snippetRegion(snippet);
  const before = span.startLine - region.startLine || span.startColumn - region.startColumn;
  const after = region.endLine - span.endLine || region.endColumn - span.endColumn;
  return before >= 0 && after >= 0 && before + after > 0
    ? { contextRegion: region }
    : { properties: { quoted: region } };
}

export function snippetIn(region: RegionShape | undefined): Snippet | undefined {
  const { startLine: line, startColumn = 1, endLine = line, endColumn = Infinity, snippet } = region ?? {};
  if (line === undefined || snippet?.text === undefined) return undefined;
  const text = snippet.text.slice(0, LONGEST_SNIPPET).replace(/\r\n?/g, '\n');
  // Some tools give the whole line for a region that is only part of it.
  const isWholeLine = endLine === line && text.length > endColumn - startColumn;
  return { line, column: isWholeLine ? 1 : startColumn, text };
}
