/**
 * Scans one shard. Its report is that of its own files alone. Beside it goes what the merge needs: the results from
 * before findings were put together and set aside, since both depend on what the other shards see.
 */
import type { Log } from 'sarif';
import type { Finding } from '../../engine/match/finding.ts';
import { type PartialResult, ResultMerger } from '../../engine/match/merge.ts';
import { isHeaderPath } from '../../engine/preprocess/language.ts';
import type { Invocation } from '../arguments/commands.ts';
import type { Discovery } from '../discovery/discover.ts';
import { DISK } from '../disk.ts';
import { UsageError } from '../errors.ts';
import { baselineFile, examine, type Examination, formatContext } from '../examine.ts';
import { withFixOffer } from '../fix/offer.ts';
import { readSarif } from '../formats/read-sarif.ts';
import { type Report, sourceReader } from '../formats/report.ts';
import { formatSarif } from '../formats/sarif.ts';
import { scanUnits, toReport } from '../scan-project.ts';
import type { Settings } from '../settings.ts';
import { applySuppressions } from '../suppressions/index.ts';
import { KEYWORD } from '../suppressions/read.ts';
import { UNUSED_SUPPRESSION } from '../suppressions/unused.ts';
import { coloursFor } from '../terminal.ts';
import { recordCommandLine } from './command-line.ts';
import { coverageSharer, type Envelope, packPayload, type Payload, SHARD_FORMAT, type Sighting } from './payload.ts';
import { reportsUnused, type Signature, survey } from './signature.ts';
import { parseShard, type Shard, shareOf } from './split.ts';

export interface ShardExamination extends Examination {
  sarif(): string;
}

interface Share extends Pick<Payload, 'sources' | 'headers'> {
  readonly signature: Signature;
  readonly report: Report;
}

export async function examineShard(invocation: Invocation): Promise<ShardExamination> {
  const shard = parseShard(invocation.value('shard') ?? '');
  const fixing = ['fix', 'unsafe-fixes'].find((flag) => invocation.has(flag));
  if (fixing) throw new UsageError(`--shard cannot go with --${fixing}: a fix to a header must suit every shard`);
  let share!: Share;
  const examination = await examine(invocation, async (settings, discovery) => {
    share = await scanShare(invocation, shard, settings, discovery);
    return share.report;
  });
  const { settings, discovery } = examination;
  const needsCheckoutFor = flagThatNeedsCheckout(invocation, settings);
  // One shard cannot tell that a comment or an entry of the baseline is of no use.
  const report = {
    ...examination.report,
    findings: examination.report.findings.filter(({ ruleId }) => ruleId !== UNUSED_SUPPRESSION.id),
    baseline: examination.report.baseline && { ...examination.report.baseline, fixed: [] },
    notices: needsCheckoutFor ? settings.notices : examination.report.notices,
  };
  const sarif = (): string => {
    const offer = withFixOffer({ ...report, notices: [] }, discovery.files).notices;
    const payload: Payload = {
      commandLine: recordCommandLine(invocation),
      sources: share.sources,
      headers: share.headers,
      needsCheckoutFor,
      sightings: needsCheckoutFor ? [] : sightingsOf(report, settings),
      commented: commentedFiles(share.report.findings),
      levels: configuredLevels([...share.sources, ...share.headers], settings),
      discoveryProblems: discovery.problems,
      notices: report.notices.filter((notice) => !offer.includes(notice)),
      targetReason: report.targetReason,
      failOn: settings.config?.data.failOn,
    };
    const data = packPayload(payload, settings.root);
    const envelope: Envelope = { format: SHARD_FORMAT, ...shard, signature: share.signature, data };
    const log = JSON.parse(sarifOf(report, settings)) as Log;
    for (const run of log.runs) run.properties = { ...run.properties, shard: envelope };
    return `${JSON.stringify(log, undefined, 2)}\n`;
  };
  return { settings, discovery, report, sarif };
}

async function scanShare(
  invocation: Invocation,
  shard: Shard,
  settings: Settings,
  discovery: Discovery,
): Promise<Share> {
  const { files, signature } = survey(invocation, settings, discovery);
  const merger = new ResultMerger();
  const headers: PartialResult[] = [];
  const sharingCoverage = coverageSharer();
  const { targetReason } = await scanUnits(settings, discovery, {
    units: shareOf(files, shard).map(({ path }) => path),
    take(result: PartialResult): void {
      if (isHeaderPath(result.path)) headers.push(sharingCoverage(result));
      else merger.add(result);
    },
  });
  const sources = merger.condense();
  for (const header of headers.sort((a, b) => (a.path < b.path ? -1 : 1))) merger.add(header);
  return { signature, sources, headers, report: toReport(settings, discovery, merger.finish(), targetReason) };
}

/** These hold the findings of all shards at once against the source text. */
function flagThatNeedsCheckout(invocation: Invocation, settings: Settings): string | undefined {
  if (invocation.has('diff')) return '--diff';
  if (baselineFile(invocation, settings) !== undefined) return '--baseline';
  return reportsUnused(invocation, settings) ? '--report-unused-suppressions' : undefined;
}

function sarifOf(report: Report, settings: Settings): string {
  return formatSarif(report, formatContext(settings, coloursFor(undefined)));
}

function sightingsOf(report: Report, settings: Settings): Sighting[] {
  const suppressed = report.hidden.map(({ finding }) => finding);
  const findings = [...report.findings, ...suppressed];
  const written = readSarif(sarifOf({ ...report, findings, hidden: [] }, settings), settings.root);
  const bare = new Map(suppressed.map((finding): [Finding, Finding] => [finding, { ...finding, related: [] }]));
  const context = { settings, files: [], fileSystem: DISK.fileSystem, reportsUnused: false };
  const exposed = new Set(applySuppressions({ ...report, findings: [...bare.values()] }, context).findings);
  return written
    .flatMap((run) => run.report.findings)
    .map(({ marks, span: firstLine }, index) => {
      const finding = findings[index] as Finding;
      const { ruleId, span, container, related } = finding;
      const alone = bare.get(finding);
      const isSuppressedInPlace = alone !== undefined && !exposed.has(alone);
      return {
        ruleId,
        span,
        container,
        related,
        marks,
        firstLine,
        isSuppressed: alone !== undefined,
        isSuppressedInPlace,
      };
    });
}

function commentedFiles(findings: readonly Finding[]): string[] {
  const sourceOf = sourceReader(DISK.fileSystem);
  const paths = new Set(findings.flatMap((finding) => [finding, ...finding.related].map(({ span }) => span.path)));
  return [...paths].filter((path) => sourceOf(path)?.text.includes(KEYWORD));
}

function configuredLevels(results: readonly PartialResult[], settings: Settings): Payload['levels'] {
  const paths = new Set(results.flatMap(({ reports }) => reports.map(({ span }) => span.path)));
  return [...paths].flatMap((path) =>
    [...settings.forFile(path).levels].map(([id, level]) => [path, id, level] as const),
  );
}
