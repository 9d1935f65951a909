/** SARIF 2.1.0, within what GitHub and GitLab accept. It holds no time and no absolute root, so equal scans are equal. */
import path from 'node:path';
import type { Fix as SarifFix, Location, Log, Message, Notification, Region, Result } from 'sarif';
import type { Finding, Fix, LayoutTable, Note, Problem } from '../../engine/match/finding.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import type { SourceFile, Span } from '../../engine/source/source-file.ts';
import { entryWriter } from '../baseline/entries.ts';
import { identify, type Identity } from '../identity.ts';
import { counted } from '../terminal.ts';
import { escapeMarkdown, layoutMarkdown, proseMarkdown } from './layout-markdown.ts';
import { lineHashes } from './line-hash.ts';
import {
  describeProblem,
  type FormatContext,
  type HiddenFinding,
  leavesScanUnfinished,
  type Marks,
  missingHeaders,
  mostSeriousFirst,
  otherMessages,
  type Report,
  type ReportedFinding,
  sourceReader,
  verdictOf,
} from './report.ts';
import { describeBaseline } from './sarif-baseline.ts';
import { describeRule, taxonomiesOf } from './sarif-rules.ts';
import { contextOf, snippetRegion } from './sarif-snippets.ts';
import { artifactLocation, escapeBraces, link, plainText, shorten, SOURCE_ROOT } from './sarif-text.ts';
import { type Quote, quoter, type Role } from './snippets.ts';

interface Writer {
  readonly root: string;
  readonly quote: Quote;
}

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const FINGERPRINT_KEY = 'castlint/v1';
const LONGEST_MESSAGE = 2048;
const MOST_RELATED = 100;
const MOST_LINKS = 5;
const MOST_FLOW_STEPS = 1000;
const MOST_NOTIFICATIONS = 100;

export function formatSarif(report: Report, { root, version, fileSystem }: FormatContext): string {
  const sourceOf = sourceReader(fileSystem);
  const hashes = hashFindingLines(report.findings, fileSystem);
  const ruleIndices = new Map(report.rules.map(({ id }, index) => [id, index]));
  const taxonomies = taxonomiesOf(report.rules);
  // Copies are numbered with the hidden ones among them, so that hiding one does not rename the next.
  const all = [...report.findings, ...report.hidden.map(({ finding }) => finding)];
  const identities = identify(all, { root, fileSystem }, sourceOf);
  const writer: Writer = { root, quote: quoter(report, sourceOf) };
  const entryFor = entryWriter(report, root);
  const marksOf = (finding: Finding, identity: Identity): Marks => {
    const primaryLocationLineHash = hashes.get(finding.span.path)?.get(finding.span.startLine);
    const partialFingerprints = {
      ...(primaryLocationLineHash !== undefined && { primaryLocationLineHash }),
      [FINGERPRINT_KEY]: identity.fingerprint,
    };
    return { partialFingerprints, baselineEntry: entryFor(finding, identity) };
  };
  const resultOf = (finding: Finding, { partialFingerprints, baselineEntry }: Marks): Result => ({
    ruleId: finding.ruleId,
    ruleIndex: ruleIndices.get(finding.ruleId),
    ...describeFinding(finding, firstLineOf(finding.span, sourceOf), writer),
    partialFingerprints,
    properties: {
      targets: finding.targets.map(({ name }) => name),
      fineOn: finding.fineOn,
      layouts: finding.layouts?.map((table) => describeLayout(table, root)),
      baselineEntry,
    },
  });
  const results = report.findings.map((each, index) => resultOf(each, marksOf(each, identities[index] as Identity)));
  const identityOf = new Map(all.map((finding, index) => [finding, identities[index]]));
  const knownResult = (finding: ReportedFinding): Result | undefined => {
    const identity = identityOf.get(finding);
    const marks = finding.marks ?? (identity && marksOf(finding, identity));
    return marks && resultOf(finding, marks);
  };
  const log: Log = {
    $schema: SCHEMA,
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'castlint',
            version,
            semanticVersion: version,
            rules: report.rules.map(describeRule),
            supportedTaxonomies: unlessEmpty(taxonomies.map(({ name }, index) => ({ name, index }))),
          },
        },
        invocations: [
          {
            executionSuccessful: !report.problems.some(leavesScanUnfinished),
            toolExecutionNotifications: notifications(report.problems, root),
          },
        ],
        originalUriBaseIds: { [SOURCE_ROOT]: { description: { text: 'The root of the repository.' } } },
        taxonomies: unlessEmpty(taxonomies),
        columnKind: 'utf16CodeUnits',
        results,
        properties: {
          targets: report.targets,
          coverage: report.coverage,
          hidden: countHidden(report.hidden),
          skipped: report.skipped,
          baseline: report.baseline && describeBaseline(report.baseline, knownResult),
        },
      },
    ],
  };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

/** Hidden findings are not among the results, because GitHub opens an alert for a result whatever its `suppressions`. */
function countHidden(hidden: readonly HiddenFinding[]): Record<HiddenFinding['by'], number> {
  const counts = { comment: 0, baseline: 0, diff: 0 };
  for (const { by } of hidden) counts[by]++;
  return counts;
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function describeFinding(finding: Finding, primary: Span, writer: Writer): Result {
  const related = finding.related.slice(0, MOST_RELATED);
  const steps = finding.flow.slice(0, MOST_FLOW_STEPS).map((step) => ({ location: noteLocation(step, writer) }));
  const logicalLocations = finding.container === undefined ? undefined : [{ name: finding.container }];
  return {
    level: finding.level,
    message: messageOf(finding, related),
    locations: [{ ...quotedLocation(primary, 'finding', writer), logicalLocations }],
    relatedLocations: unlessEmpty(related.map((note, index) => ({ id: index + 1, ...noteLocation(note, writer) }))),
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : undefined,
    fixes: finding.fix && finding.fix.edits.length > 0 ? [describeFix(finding.fix, writer)] : undefined,
  };
}

/** The first sentence stands alone, since lists show no more. GitHub shows a related place only if it is linked. */
function messageOf(finding: Finding, related: readonly Note[]): Message {
  const sentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);
  const sentences = [
    finding.message,
    `It ${verdictOf(finding)}`,
    ...otherMessages(finding).map(({ targets, message }) => `On ${targets}: ${message}`),
    ...(finding.advice === undefined ? [] : [`Help: ${finding.advice}`]),
  ];
  const prose = shorten(plainText(sentences.map(sentence).join(' ')), LONGEST_MESSAGE);
  const links = related
    .slice(0, MOST_LINKS)
    .map(({ span }, index) => link(`${path.basename(span.path)}:${span.startLine}`, index + 1));
  const see = links.length > 0 ? ` See ${links.join(', ')}.` : '';
  const text = prose.length + see.length <= LONGEST_MESSAGE ? prose + see : prose;
  if (!finding.layouts?.length) return { text };
  const markdownLinks = related
    .slice(0, MOST_LINKS)
    .map(
      ({ span }, index) =>
        `[${escapeBraces(escapeMarkdown(path.basename(span.path)))}:${span.startLine}](${index + 1})`,
    );
  const markdownSee = markdownLinks.length > 0 ? ` See ${markdownLinks.join(', ')}.` : '';
  return {
    text,
    markdown: `${proseMarkdown(prose)}${markdownSee}\n\n${escapeBraces(layoutMarkdown(finding.layouts))}`,
  };
}

function describeLayout({ label, typeName, size, align, span, rows }: LayoutTable, root: string): object {
  return { label, typeName, size, align, location: span && locationOf(span, root), rows };
}

/** A pull request shows an alert only if every line of its region was changed. */
function firstLineOf(span: Span, sourceOf: (path: string) => SourceFile | undefined): Span {
  if (span.endLine === span.startLine) return span;
  const length = sourceOf(span.path)?.line(span.startLine).trimEnd().length ?? 0;
  return { ...span, endLine: span.startLine, endColumn: Math.max(span.startColumn, length) + 1 };
}

function regionOf({ startLine, startColumn, endLine, endColumn }: Span): Region {
  return { startLine, startColumn, endLine, endColumn };
}

function locationOf(span: Span, root: string): Location {
  return { physicalLocation: { artifactLocation: artifactLocation(span.path, root), region: regionOf(span) } };
}

function quotedLocation(span: Span, role: Role, { root, quote }: Writer): Location {
  return { physicalLocation: { ...locationOf(span, root).physicalLocation, ...contextOf(span, quote(span, role)) } };
}

function noteLocation({ span, message }: Note, writer: Writer): Location {
  return { ...quotedLocation(span, 'note', writer), message: { text: shorten(plainText(message), LONGEST_MESSAGE) } };
}

function describeFix({ description, safe, edits }: Fix, { root, quote }: Writer): SarifFix {
  const files = [...new Set(edits.map(({ span }) => span.path))];
  return {
    description: { text: plainText(description) },
    artifactChanges: files.map((file) => ({
      artifactLocation: artifactLocation(file, root),
      replacements: edits
        .filter(({ span }) => span.path === file)
        .map(({ span, text }) => {
          const snippet = quote(span, 'edit');
          return {
            deletedRegion: regionOf(span),
            insertedContent: text ? { text } : undefined,
            properties: snippet && { quoted: snippetRegion(snippet) },
          };
        }),
    })),
    properties: { safe },
  };
}

function hashFindingLines(findings: readonly Finding[], fileSystem: FileSystem): Map<string, Map<number, string>> {
  const wanted = new Map<string, Set<number>>();
  for (const { span } of findings)
    wanted.set(span.path, (wanted.get(span.path) ?? new Set<number>()).add(span.startLine));
  const readable = [...wanted].filter(([file]) => fileSystem.isFile(file));
  return new Map(readable.map(([file, lines]) => [file, lineHashes(fileSystem.read(file), lines)]));
}

/** A missing header is told once. Nothing is at level `error`, which would make consumers discard the results. */
function notifications(problems: readonly Problem[], root: string): Notification[] {
  const distinct = mostSeriousFirst([
    ...problems.filter(({ kind }) => kind !== 'missing-header'),
    ...missingHeaders(problems).map(({ first }) => first),
  ]);
  const most = Math.max(MOST_NOTIFICATIONS, distinct.filter(leavesScanUnfinished).length);
  const listed = distinct.slice(0, most).map((problem): Notification => ({
    level: 'warning',
    message: { text: shorten(plainText(describeProblem(problem)), LONGEST_MESSAGE) },
    locations: [locationOf(problem.span, root)],
    properties: { kind: problem.kind },
  }));
  if (distinct.length === listed.length) return listed;
  const text = `${counted(distinct.length - listed.length, 'more problem')} left out; --verbose lists all.`;
  return [...listed, { level: 'warning', message: { text } }];
}
