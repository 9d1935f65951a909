/**
 * Holds a scan against a baseline's entries. An entry that pairs with no finding is fixed only if the scan would have
 * seen it: the scan finished, and took in the entry's file, rule, profile and one of its targets.
 */
import path from 'node:path';
import { languageOfPath } from '../../engine/preprocess/language.ts';
import type { Discovery } from '../discovery/discover.ts';
import { DISK } from '../disk.ts';
import { leavesScanUnfinished, type Report, sourceReader } from '../formats/report.ts';
import { definitionFinder, identify, type Identity, matchIdentities } from '../identity.ts';
import { absolutePath, holds, statOf } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { UNUSED_SUPPRESSION } from '../suppressions/unused.ts';
import { type Entry, traitsOf } from './format.ts';
import { coversProject, isHeader, namedPaths, runsOn } from './reach.ts';

export interface Scan {
  readonly settings: Settings;
  readonly discovery: Discovery;
  readonly report: Report;
}

export interface Comparison {
  /** For each finding of the report, its identity and the entry that lists it. */
  readonly identities: readonly Identity[];
  readonly known: readonly (Entry | undefined)[];
  readonly fixed: readonly Entry[];
  /** The entries of which this scan can say nothing. */
  readonly unseen: readonly Entry[];
}

/** `base` is the folder that the entries' paths start from. */
export function compare(entries: readonly Entry[], base: string, scan: Scan): Comparison {
  const { fileSystem } = DISK;
  const scanned = new Set(scan.discovery.files);
  const defines = definitionFinder(fileSystem);
  const paths = new Set(entries.map((entry) => entry.path));
  const gone = new Set([...paths].filter((file) => !statOf(absolutePath(base, file))));
  const identities = identify(scan.report.findings, { root: base, fileSystem });
  const withFindings = new Set(identities.map((identity) => identity.path));
  const pairs = matchIdentities(entries.map(traitsOf), identities, {
    isGone: (file) => gone.has(file),
    hasLeft(file: string, container: string): boolean {
      const location = absolutePath(base, file);
      return (scanned.has(location) || withFindings.has(file)) && !defines(location, container);
    },
  });
  const paired = new Set(pairs.values());
  const wouldSee = witness(scan);
  const [fixed, unseen]: [Entry[], Entry[]] = [[], []];
  for (const entry of entries.filter((_, index) => !paired.has(index))) {
    (wouldSee(entry, absolutePath(base, entry.path), gone.has(entry.path)) ? fixed : unseen).push(entry);
  }
  return { identities, known: identities.map((_, index) => entries[pairs.get(index) ?? -1]), fixed, unseen };
}

function witness({ settings, discovery, report }: Scan): (entry: Entry, location: string, isGone: boolean) => boolean {
  if (report.problems.some(leavesScanUnfinished)) return () => false;
  const named = namedPaths(settings);
  const isNamed = (location: string): boolean => named.some((each) => holds(each, location));
  const scanned = new Set(discovery.files);
  const outside = coversProject(settings)
    ? []
    : [...discovery.projectFiles].filter((file) => languageOfPath(file) !== undefined && !isNamed(file));
  const namesOutside = new Set(outside.map((file) => path.basename(file)));
  const partlyRead = new Set(report.problems.filter(({ kind }) => kind === 'unparsed').map(({ span }) => span.path));
  const sourceOf = sourceReader(DISK.fileSystem);
  const squeezed = (text: string): string => text.replace(/[\s\\]+|\.{3}$/g, '');
  const texts = new Map<string, string>();
  const isStillWritten = ({ code = '' }: Entry, location: string): boolean => {
    const text = texts.get(location) ?? squeezed(sourceOf(location)?.text ?? '');
    texts.set(location, text);
    return text.includes(squeezed(code));
  };
  const wasAskedFor = ({ rule, profile, targets = [] }: Entry, location: string): boolean =>
    (rule === UNUSED_SUPPRESSION.id ? report.rules.some(({ id }) => id === rule) : runsOn(rule, location, settings)) &&
    (profile === undefined || profile === settings.forFile(location).profile) &&
    (targets.length === 0 || targets.some((name) => report.targets.includes(name)));

  return (entry, location, isGone) => {
    if (!wasAskedFor(entry, location)) return false;
    // A file of the same name beyond the scanned paths may be where it went.
    if (isGone) return isNamed(location) && !namesOutside.has(path.basename(location));
    if (!scanned.has(location)) return false;
    const mayBeMissed = partlyRead.has(location) || (isHeader(location) && outside.length > 0);
    return !mayBeMissed || !isStillWritten(entry, location);
  };
}
