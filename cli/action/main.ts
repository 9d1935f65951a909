/**
 * The Action's scanning step. It ends with 0 whatever it finds and leaves the verdict in its outputs, so that the
 * upload runs before action.yml's last step fails the job.
 */
import type { Finding, Level } from '../../engine/match/finding.ts';
import { RuleError } from '../../engine/match/rule.ts';
import { Git } from '../diff/git.ts';
import { EXIT, type ExitStatus, UsageError } from '../errors.ts';
import { examine, exitStatus, formatContext } from '../examine.ts';
import { annotate } from '../formats/github.ts';
import { formatSummary } from '../formats/summary.ts';
import { writeAtomically, writeStream } from '../output.ts';
import { withSlashes } from '../paths.ts';
import { coloursFor, counted, formatNumber, harmless } from '../terminal.ts';
import { type Annotation, annotationLine, defuse } from '../workflow-commands.ts';
import { chooseBase, describeBase, headCommit } from './base.ts';
import { invocationsFor, readInputs } from './inputs.ts';
import { failurePage, jobSummary } from './job-summary.ts';
import { addToSummary, filesUrl, readEvent, setOutputs, temporaryFile } from './runner.ts';
import { prepareUpload, type Upload } from './upload.ts';

const UNFINISHED = 'the scan could not finish';

function countAt(findings: readonly Finding[], wanted: Level): number {
  return findings.filter(({ level }) => level === wanted).length;
}

function tally(findings: readonly Finding[]): string {
  return (['error', 'warning', 'note'] as const)
    .filter((level) => countAt(findings, level) > 0)
    .map((level) => counted(countAt(findings, level), level))
    .join(', ');
}

function describeOutcome(findings: readonly Finding[], status: ExitStatus, failOn: string): string {
  if (status === EXIT.trouble) return UNFINISHED;
  if (findings.length === 0) return 'no new findings';
  const effect = status === EXIT.findings ? 'fails' : 'passes';
  return `${counted(findings.length, 'new finding')} (${tally(findings)}); ${effect} with fail-on: ${failOn}`;
}

function uploadWarnings({ total, cut }: Upload, isWithheld: boolean): string[] {
  if (isWithheld)
    return ['Nothing is uploaded: an incomplete scan would close the alerts in the files that it missed.'];
  if (cut.length === 0) return [];
  const kept = `the ${formatNumber(total - cut.length)} most severe of ${counted(total, 'finding')}`;
  return [`To fit GitHub's limits the SARIF file holds ${kept}. Left out: ${tally(cut)}.`];
}

async function scan(): Promise<void> {
  const inputs = readInputs(process.env, withSlashes(process.env.GITHUB_WORKSPACE ?? process.cwd()));
  const invocationAgainst = await invocationsFor(inputs);
  const git = new Git(inputs.root);
  const base = chooseBase(git, inputs.base, readEvent());
  const commit = base.kind === 'commit' ? base.commit : undefined;
  const invocation = invocationAgainst(commit);
  const { settings, report } = await examine(invocation);
  const { root, failOn } = settings;
  const { findings } = report;
  const status = exitStatus(report, failOn);
  const isComplete = status !== EXIT.trouble;

  const colours = coloursFor(undefined);
  const upload = prepareUpload(report, formatContext(settings, colours));
  const sarifFile = inputs.sarifFile ?? temporaryFile('castlint.sarif');
  writeAtomically(sarifFile, upload.text);

  const [meaning, verdict] = [describeBase(base), describeOutcome(findings, status, failOn)];
  const warnings = uploadWarnings(upload, inputs.uploads && !isComplete);
  const leading = [...(base.kind === 'missing' ? [meaning] : []), ...warnings].map((line): Annotation => ({
    kind: 'warning',
    lines: [line],
    properties: { title: 'castlint' },
  }));
  const summary = formatSummary(report, { cwd: root, colours, verbose: invocation.has('verbose') });
  await writeStream(process.stdout, annotate(report, root, leading) + defuse(`${summary}${harmless(meaning)}\n`));
  const page = { verdict, remarks: [meaning, ...warnings], root, filesUrl: filesUrl(headCommit(git)) };
  addToSummary(jobSummary(report, page));
  setOutputs({
    'exit-code': status,
    'new-findings': findings.length,
    errors: countAt(findings, 'error'),
    warnings: countAt(findings, 'warning'),
    notes: countAt(findings, 'note'),
    'total-findings': upload.total,
    base: commit ?? '',
    'sarif-file': sarifFile,
    upload: inputs.uploads && isComplete,
    root,
    verdict,
  });
}

async function reportFailure(error: unknown): Promise<void> {
  const isUsers = error instanceof UsageError || error instanceof RuleError;
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  const lines = isUsers ? [error.message] : `internal error: ${details}`.split('\n');
  await writeStream(process.stdout, annotationLine({ kind: 'error', lines, properties: { title: 'castlint' } }));
  addToSummary(failurePage(lines));
  setOutputs({ 'exit-code': EXIT.trouble, upload: false, verdict: UNFINISHED });
}

await scan().catch(reportFailure);
