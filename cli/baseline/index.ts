/** A baseline file on disk: `check` hides the findings that it lists, and `baseline` brings it up to date. */
import path from 'node:path';
import type { Finding } from '../../engine/match/finding.ts';
import { readText } from '../catalogue.ts';
import type { Discovery } from '../discovery/discover.ts';
import { repositoryRoot } from '../discovery/project.ts';
import { UsageError } from '../errors.ts';
import type { HiddenFinding, Report, UsedBaseline } from '../formats/report.ts';
import type { Identity } from '../identity.ts';
import { writeAtomically } from '../output.ts';
import { childOf, displayPath, pathWithin, realPath, statOf } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { formatNumber } from '../terminal.ts';
import { compare, type Scan } from './compare.ts';
import { BaselineError, type BaselineFile, type Entry, entryOf, parseBaseline, serializeBaseline } from './format.ts';
import { namedPaths } from './reach.ts';

export interface Baseline {
  hideKnown(report: Report, discovery: Discovery): Report;
}

export interface Update {
  readonly total: number;
  readonly added: number;
  readonly fixed: number;
  /** Kept, because the scan could say nothing of them. */
  readonly unseen: number;
}

export function openBaseline(location: string, settings: Settings): Baseline {
  const name = displayPath(settings.cwd, location);
  const file = readBaseline(location, settings.cwd);
  if (!file) throw new UsageError(`baseline '${name}' does not exist; 'castlint baseline' writes one`);
  return {
    hideKnown(report: Report, discovery: Discovery): Report {
      const base = baseFolder(location, settings);
      const { known, fixed } = compare(file.entries, base, { settings, discovery, report });
      const hidden = report.findings.flatMap((finding, index): HiddenFinding[] => {
        const entry = known[index];
        return entry ? [{ finding, by: 'baseline', decision: entry.decision, reason: entry.reason }] : [];
      });
      const indices = new Map(file.entries.map((entry, index) => [entry, index]));
      const indexOf = (entry: Entry): number => indices.get(entry) as number;
      const baseline: UsedBaseline = {
        name: pathWithin(settings.root, location) ?? path.basename(location),
        base,
        file,
        known: report.findings.flatMap((finding, index) => {
          const entry = known[index];
          return entry ? [{ finding, entry: indexOf(entry) }] : [];
        }),
        fixed: fixed.map(indexOf),
      };
      const [verb, them] = fixed.length === 1 ? ['is', 'it'] : ['are', 'them'];
      const notice = `${countedEntries(fixed.length)} of ${name} ${verb} fixed; 'castlint baseline' removes ${them}`;
      return {
        ...report,
        baseline,
        findings: report.findings.filter((_, index) => !known[index]),
        hidden: [...report.hidden, ...hidden],
        notices: fixed.length > 0 ? [...report.notices, notice] : report.notices,
      };
    },
  };
}

export function countedEntries(count: number): string {
  return `${formatNumber(count)} ${count === 1 ? 'entry' : 'entries'}`;
}

/** Undefined if there is no such file. */
export function readBaseline(location: string, cwd: string): BaselineFile | undefined {
  const name = displayPath(cwd, location);
  const stat = statOf(location);
  if (!stat) return undefined;
  if (stat.isDirectory()) throw new UsageError(`baseline '${name}' is a folder; name a file`);
  try {
    return parseBaseline(readText(location, cwd));
  } catch (error) {
    throw error instanceof BaselineError ? new UsageError(`baseline '${name}' ${error.message}`) : error;
  }
}

export function updateBaseline(location: string, scan: Scan): Update {
  const old = readBaseline(location, scan.settings.cwd);
  const { identities, known, fixed, unseen } = compare(old?.entries ?? [], baseFolder(location, scan.settings), scan);
  const current = scan.report.findings.map((finding, index) =>
    renewedEntry(finding, identities[index] as Identity, known[index], scan),
  );
  const entries = [...current, ...unseen];
  writeAtomically(location, serializeBaseline({ ...old, entries }));
  const added = known.filter((entry) => !entry).length;
  return { total: entries.length, added, fixed: fixed.length, unseen: unseen.length };
}

/** Keeps what people wrote in the old entry, and what scans with other targets or profiles put there. */
function renewedEntry(finding: Finding, identity: Identity, old: Entry | undefined, { settings, report }: Scan): Entry {
  const otherTargets = old?.targets?.filter((name) => !report.targets.includes(name)) ?? [];
  const entry = entryOf(identity, [...finding.targets.map(({ name }) => name), ...otherTargets]);
  const isStrictOnly = settings.forFile(finding.span.path).profile === 'strict' && (!old || old.profile === 'strict');
  // Reformatting the code leaves the line as it is.
  const code = old?.code !== undefined && old.in === entry.in ? old.code : entry.code;
  return { ...old, ...entry, code, profile: isStrictOnly ? 'strict' : undefined };
}

/** The root of the baseline's repository or else the code's, and without either the baseline's own folder. */
function baseFolder(location: string, settings: Settings): string {
  const folder = resolved(path.dirname(location));
  return repositoryRoot(folder) ?? repositoryRoot(namedPaths(settings)[0] ?? folder) ?? folder;
}

/** The real path of a folder that may not have been made yet. */
function resolved(folder: string): string {
  if (statOf(folder)) return realPath(folder);
  const parent = path.dirname(folder);
  return parent === folder ? folder : childOf(resolved(parent), path.basename(folder));
}
