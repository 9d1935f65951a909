/**
 * Finishes the scan that shards began. Their unit results go through the merger of an unsharded scan. What is left
 * needs source text: suppression comments, fingerprints, the baseline. Where the shards have worked out all of that,
 * it is taken from them. Otherwise the rest of `check` is run here, which takes a checkout of what they scanned.
 */
import type { Finding, ScanResult } from '../../engine/match/finding.ts';
import { ResultMerger } from '../../engine/match/merge.ts';
import { UsageError } from '../errors.ts';
import { examine } from '../examine.ts';
import { withFixOffer } from '../fix/offer.ts';
import type { HiddenFinding, Report } from '../formats/report.ts';
import { toReport } from '../scan-project.ts';
import { replayCommandLine } from './command-line.ts';
import type { ShardRun } from './complete-set.ts';
import type { Payload, Sighting } from './payload.ts';
import { type MarkedFinding, renumbered, siteOf } from './recorded.ts';
import { differenceOf, survey } from './signature.ts';

export async function mergeShards(shards: readonly [ShardRun, ...ShardRun[]]): Promise<Report> {
  const [first] = shards;
  const payloads = shards.map(({ payload }) => payload);
  const merger = new ResultMerger();
  for (const result of payloads.flatMap(({ sources }) => sources)) merger.add(result);
  const alone = payloads.flatMap(({ headers }) => headers).filter(({ path }) => !merger.covers(path));
  for (const result of alone) merger.add(result);
  const result = merger.finish();

  const { needsCheckoutFor, discoveryProblems, targetReason } = first.payload;
  const judged = needsCheckoutFor === undefined ? judgeBySightings(result.findings, payloads) : undefined;
  if (!judged) return finishInCheckout(first, result, needsCheckoutFor ?? 'suppression comments that span shards');
  const report = {
    ...result,
    ...judged,
    problems: [...discoveryProblems, ...result.problems],
    rules: first.report.rules,
    targetReason,
    notices: [...new Set(payloads.flatMap(({ notices }) => notices))],
  };
  const checked = [...payloads.flatMap(({ sources }) => sources), ...alone].flatMap(({ files }) => files);
  return withFixOffer(
    report,
    checked.map(({ path }) => path),
  );
}

async function finishInCheckout({ payload, signature }: ShardRun, result: ScanResult, need: string): Promise<Report> {
  const invocation = replayCommandLine(payload.commandLine);
  try {
    const { report } = await examine(invocation, async (settings, discovery) => {
      const difference = differenceOf(signature, survey(invocation, settings, discovery).signature);
      if (difference) throw new UsageError(`this one differs in ${difference}`);
      return toReport(settings, discovery, result, payload.targetReason);
    });
    return report;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`shards with ${need} must be merged in a checkout like theirs: ${error.message}`);
  }
}

/** Undefined if the shards' word is not enough for some finding. */
function judgeBySightings(
  merged: readonly Finding[],
  payloads: readonly Payload[],
): Pick<Report, 'findings' | 'hidden'> | undefined {
  const levels = new Map(payloads.flatMap((each) => each.levels).map(([path, id, level]) => [`${id} ${path}`, level]));
  const commented = new Set(payloads.flatMap((each) => each.commented));
  const bySite = new Map<string, Sighting[]>();
  for (const sighting of payloads.flatMap(({ sightings }) => sightings)) {
    bySite.set(siteOf(sighting), [...(bySite.get(siteOf(sighting)) ?? []), sighting]);
  }
  const marked: MarkedFinding[] = [];
  const verdicts: boolean[] = [];
  for (const finding of merged) {
    const level = levels.get(`${finding.ruleId} ${finding.span.path}`) ?? finding.level;
    if (level === 'off') continue;
    const sightings = bySite.get(siteOf(finding)) ?? [];
    const sighting = sightings.find(({ container }) => container === finding.container);
    const verdict = isSuppressed(finding, sightings, commented);
    if (!sighting || verdict === undefined) return undefined;
    marked.push({ ...finding, level, marks: sighting.marks, firstLine: sighting.firstLine });
    verdicts.push(verdict);
  }
  const all = renumbered(marked);
  return {
    findings: all.filter((_, index) => !verdicts[index]),
    hidden: all.filter((_, index) => verdicts[index]).map((finding): HiddenFinding => ({ finding, by: 'comment' })),
  };
}

/** Comments count at a macro's uses and definitions too, and a merged finding may have more of those than any shard's. */
function isSuppressed(
  finding: Finding,
  sightings: readonly Sighting[],
  commented: ReadonlySet<string>,
): boolean | undefined {
  const { related } = finding;
  const same = sightings.find((each) => JSON.stringify(each.related) === JSON.stringify(related));
  if (same) return same.isSuppressed;
  const hasDefinitions = [finding, ...sightings].some((each) =>
    each.related.some(({ message }) => message.endsWith(' is defined here')),
  );
  const isCommented = ({ span }: Pick<Finding, 'span'>): boolean => commented.has(span.path);
  if (!isCommented(finding) && !related.some(isCommented)) return false;
  if (hasDefinitions) return undefined;
  if (sightings.some(({ isSuppressedInPlace }) => isSuppressedInPlace)) return true;
  // What is left is a comment at every use, so one shard's uncommented use settles it, if that use is still listed.
  const listed = new Set(related.map((note) => JSON.stringify(note)));
  const staysShown = (each: Sighting): boolean =>
    !each.isSuppressed && each.related.length > 0 && each.related.every((note) => listed.has(JSON.stringify(note)));
  return sightings.some(staysShown) || !related.some(isCommented) ? false : undefined;
}
