/** Findings as the page holds them: with their source quoted, their fix applied and their layouts lined up. */
import { createHash } from 'node:crypto';
import type { LayoutTable, Note } from '../../../engine/match/finding.ts';
import type { LayoutRow } from '../../../engine/semantics/layout-rows.ts';
import type { Span } from '../../../engine/source/source-file.ts';
import { entryWriter } from '../../baseline/entries.ts';
import { type Entry, isEntry, keyOf } from '../../baseline/format.ts';
import { compareByPlace, identify, type Identity } from '../../identity.ts';
import { layoutGrid, memberText, offsetText, shortName, sizeText } from '../layout-grid.ts';
import { type FormatContext, type Report, type ReportedFinding, sourceReader } from '../report.ts';
import { type Quote, quoter, type Role } from '../snippets.ts';
import { hunksOf } from './fix-diff.ts';
import type { Member, PageFinding, PageLayouts, PageNote, Place } from './page-data.ts';

type Listing = { readonly finding: ReportedFinding } & Pick<PageFinding, 'listedAs' | 'hiddenBy' | 'reason'>;
type PathOf = (location: string) => string;

const MACRO_NOTE = /^`[^`]+` is (?:defined|expanded) here$/;
const MOST_LAYOUT_LINES = 96;
const KEY_LENGTH = 12;

export function pageFindings(report: Report, context: FormatContext, pathOf: PathOf): PageFinding[] {
  const listings: Listing[] = [
    ...report.findings.map((finding) => ({ finding })),
    ...(report.baseline?.known ?? []).flatMap(({ finding, entry }) => (finding ? { finding, listedAs: entry } : [])),
    ...report.hidden.flatMap(({ finding, by, reason }) => (by === 'baseline' ? [] : { finding, hiddenBy: by, reason })),
  ].sort((a, b) => compareByPlace(a.finding, b.finding));
  const findings = listings.map(({ finding }) => finding);
  const entries = entriesOf(findings, report, context);
  const quote = quoter(report, sourceReader(context.fileSystem));
  const copies = new Map<string, number>();
  return listings.map(({ finding, ...standing }) => {
    const described = describe(finding, quote, pathOf);
    const entry = entries.get(finding);
    const { tool, rule, message, place } = described;
    const identity = entry ? keyOf(entry) : JSON.stringify([tool, rule, message, place.path, place.line]);
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, KEY_LENGTH);
    const copy = (copies.get(hash) ?? 0) + 1;
    copies.set(hash, copy);
    return { key: copy === 1 ? hash : `${hash}-${copy}`, ...described, entry, ...standing };
  });
}

/** A finding that was read back has the entry that its scan worked out, or none: its file may have changed since. */
function entriesOf(
  findings: readonly ReportedFinding[],
  report: Report,
  context: FormatContext,
): Map<ReportedFinding, Entry> {
  const fresh = findings.filter(({ marks }) => !marks);
  const identities = identify(fresh, context);
  const write = entryWriter(report, context.root);
  const entries = new Map(fresh.map((finding, index) => [finding, write(finding, identities[index] as Identity)]));
  for (const finding of findings) {
    const recorded = finding.tool === undefined ? finding.marks?.baselineEntry : undefined;
    const targets = finding.targets.map(({ name }) => name).sort();
    if (isEntry(recorded)) entries.set(finding, { ...recorded, targets });
  }
  return entries;
}

function describe(finding: ReportedFinding, quote: Quote, pathOf: PathOf): Omit<PageFinding, 'key'> {
  const { ruleId, level, message, span, container, tool, targets, fineOn, advice, related, flow, fix } = finding;
  const placeOf = (where: Span, role: Role): Place => ({
    path: pathOf(where.path),
    line: where.startLine,
    column: where.startColumn,
    endLine: where.endLine,
    endColumn: where.endColumn,
    snippet: quote(where, role),
  });
  const notesOf = (notes: readonly Note[]): PageNote[] | undefined =>
    unlessEmpty(notes.map((note) => ({ message: note.message, place: placeOf(note.span, 'note') })));
  return {
    rule: ruleId,
    level,
    message,
    place: placeOf(span, 'finding'),
    container,
    tool,
    breaksOn: targets.map(({ name }) => name),
    fineOn,
    messages: unlessEmpty(
      targets.filter((each) => each.message !== message).map((each) => [each.name, each.message] as const),
    ),
    advice,
    macros: notesOf(related.filter((note) => MACRO_NOTE.test(note.message))),
    related: notesOf(related.filter((note) => !MACRO_NOTE.test(note.message))),
    steps: notesOf(flow),
    fix: fix && {
      description: fix.description,
      isSafe: fix.safe,
      hunks: hunksOf(fix.edits, quote).map((hunk) => ({ ...hunk, path: pathOf(hunk.path) })),
    },
    layouts: finding.layouts?.length ? layoutsOf(finding.layouts) : undefined,
  };
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function layoutsOf(tables: readonly LayoutTable[]): PageLayouts {
  const { columns, lines, linesBefore, linesAfter } = layoutGrid(tables, MOST_LAYOUT_LINES);
  return {
    columns: columns.map(({ labels, table: { typeName, size, align } }) => ({
      targets: labels,
      typeName,
      size,
      align,
    })),
    lines: lines.map(({ differs, cells }) => ({ differs, cells: cells.map((row) => (row ? memberOf(row) : null)) })),
    linesLeftOut: linesBefore + linesAfter,
  };
}

function memberOf(row: LayoutRow): Member {
  return {
    name: row.isPadding ? '' : shortName(row.name || row.type),
    declaration: memberText(row),
    bitOffset: row.bitOffset,
    bitSize: row.bitSize,
    offsetText: offsetText(row),
    sizeText: sizeText(row),
  };
}
