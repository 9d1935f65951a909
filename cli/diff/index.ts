/**
 * `--diff REF`: hides the findings that REF has too. REF is scanned with today's settings, at first only the units
 * that give today's findings. Any includer may have given a finding in a header, so if one of those still looks new,
 * all of REF is scanned.
 */
import type { Finding } from '../../engine/match/finding.ts';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { THRESHOLDS } from '../arguments/commands.ts';
import type { Discovery } from '../discovery/discover.ts';
import { repositoryRoot } from '../discovery/project.ts';
import { DISK } from '../disk.ts';
import { UsageError } from '../errors.ts';
import type { HiddenFinding, Report } from '../formats/report.ts';
import { compareByPlace, definitionFinder, identify, matchIdentities } from '../identity.ts';
import { absolutePath, existingPath, holds } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { findBase } from './base.ts';
import { Git } from './git.ts';
import { noticesOf } from './notices.ts';
import { OlderCommit } from './older.ts';

export interface Comparison {
  hideOlder(report: Report, discovery: Discovery): Promise<Report>;
}

type Defines = ReturnType<typeof definitionFinder>;

export async function openComparison(reference: string, settings: Settings): Promise<Comparison> {
  const git = new Git(repositoryOf(settings));
  const older = new OlderCommit(git, findBase(git, reference), settings);
  return {
    async hideOlder(report: Report, discovery: Discovery): Promise<Report> {
      const known = await olderAmong(report, discovery, older);
      return {
        ...report,
        findings: report.findings.filter((finding) => !known.has(finding)),
        hidden: [
          ...report.hidden,
          ...report.findings
            .filter((each) => known.has(each))
            .map((finding): HiddenFinding => ({ finding, by: 'diff' })),
        ],
        notices: [...report.notices, ...noticesOf(report, older, settings.cwd)],
      };
    },
  };
}

/** The repository that holds the scanned paths. Outside it nothing could be seen to change, so all would be hidden. */
function repositoryOf({ cwd, paths }: Settings): string {
  const locations = paths.map((given) => existingPath(cwd, given, 'path'));
  const roots = [locations[0] ?? cwd, cwd].flatMap((folder) => repositoryRoot(folder) ?? []);
  const root = roots.find((each) => locations.every((location) => holds(each, location)));
  if (root === undefined) throw new UsageError('--diff needs the scanned paths to lie in one git repository');
  return root;
}

async function olderAmong(report: Report, discovery: Discovery, older: OlderCommit): Promise<Set<Finding>> {
  const { findings, witnesses } = report;
  if (findings.length === 0) return new Set();
  const unitsOf = (file: string): readonly string[] => witnesses?.[file] ?? [];
  const defines = definitionFinder(DISK.fileSystem);
  const compare = async (units?: readonly string[]): Promise<Set<Finding>> =>
    matching(report, await older.findings(discovery, findings, units), older, defines);

  const files = [...new Set(findings.map(({ span }) => span.path))];
  const known = await compare([
    ...files.flatMap(unitsOf),
    ...files.filter((file) => !isHeaderPath(file)),
    ...formerHomes(findings, older, defines),
  ]);
  const hasGoneHeader = [...older.gone].some(isHeaderPath);
  const isShared = (file: string): boolean => isHeaderPath(file) || unitsOf(file).some((unit) => unit !== file);
  const mayComeFromElsewhere = ({ span }: Finding): boolean =>
    isShared(span.path) && (hasGoneHeader || older.had(span.path));
  return findings.some((finding) => !known.has(finding) && mayComeFromElsewhere(finding)) ? compare() : known;
}

/** The files that the findings in changed files may have moved out of. */
function formerHomes(
  findings: readonly Finding[],
  { snapshot, changes, gone }: OlderCommit,
  defines: Defines,
): string[] {
  const changed = new Set([...new Set(findings.map(({ span }) => span.path))].filter((file) => snapshot.differs(file)));
  if (changed.size === 0) return [];
  const containers = [
    ...new Set(findings.flatMap(({ span, container }) => (changed.has(span.path) && container) || [])),
  ];
  const defined = definitionFinder(snapshot);
  const hasLostOne = (file: string): boolean =>
    languageOfPath(file) !== undefined &&
    snapshot.differs(file) &&
    containers.some((name) => defined(file, name) && !defines(file, name));
  return [...gone, ...changes.modified.filter(hasLostOne)];
}

function matching(report: Report, before: readonly Finding[], older: OlderCommit, defines: Defines): Set<Finding> {
  const { root } = older.git;
  // What the baseline hid still claims its older self, or a second copy of it would pass for old.
  const baselined = report.hidden.filter(({ by }) => by === 'baseline').map(({ finding }) => finding);
  const now = [...report.findings, ...baselined].sort(compareByPlace);
  const pairs = matchIdentities(
    identify(before, { root, fileSystem: older.snapshot }),
    identify(now, { root, fileSystem: DISK.fileSystem }),
    {
      isGone: (name) => older.gone.has(absolutePath(root, name)),
      hasLeft: (name, container) => !defines(absolutePath(root, name), container),
    },
  );
  return new Set(
    now.filter((finding, index) => {
      const former = before[pairs.get(index) ?? -1];
      return former !== undefined && !isWorse(finding, former);
    }),
  );
}

function isWorse(finding: Finding, former: Finding): boolean {
  return (
    THRESHOLDS.indexOf(finding.level) < THRESHOLDS.indexOf(former.level) ||
    finding.targets.some(({ name }) => !former.targets.some((target) => target.name === name))
  );
}
