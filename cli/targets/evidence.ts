/**
 * Infers targets from the scanned files. Each piece of evidence speaks for some of the source files, and counts only
 * if those are a real share of them, so that one port or one example does not decide for a whole project.
 */
import path from 'node:path';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { ancestorsOf, childOf, displayPath, holds } from '../paths.ts';
import { ARDUINO, filesByPlatform, type Include, POSIX, skimIncludes, WINDOWS } from './includes.ts';
import { platformioTargets } from './platformio.ts';

/** The share of source files that must be written for a platform for it to replace the defaults. */
const DECISIVE_SHARE = 1 / 3;
/** The share at which a host platform joins the other targets. */
const NOTABLE_SHARE = 1 / 10;
/** Of source files, and again of headers. */
const MOST_FILES_SKIMMED = 400;

export interface Scope {
  readonly cwd: string;
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly projectRoots: readonly string[];
  /** The start of a file, or undefined if there is none to read. */
  opening(location: string): string | undefined;
}

export interface Evidence {
  readonly targets: readonly string[];
  /** Whether the code is also meant for ordinary hosts. */
  readonly keepsDefaults: boolean;
  readonly sources: readonly string[];
}

interface Clue {
  readonly targets: readonly string[];
  readonly source: string;
}

export function findEvidence(scope: Scope): Evidence {
  const hostFiles = scope.files.filter((file) => languageOfPath(file) !== 'opencl');
  const headers = spread(hostFiles.filter(isHeaderPath));
  const sources = spread(hostFiles.filter((file) => !isHeaderPath(file)));
  const units = sources.length > 0 ? sources : headers;
  const reaches = (share: number, files: { has(file: string): boolean } | undefined): boolean =>
    units.length > 0 && units.filter((file) => files?.has(file)).length >= share * units.length;

  const includes = new Map<string, readonly Include[]>(
    [...sources, ...headers].map((file) => [file, skimIncludes(scope.opening(file) ?? '')]),
  );
  const always = filesByPlatform(includes, ({ conditional }) => !conditional);
  const sometimes = filesByPlatform(includes, () => true);
  const clueOf = (target: string, files: ReadonlyMap<string, string> | undefined): Clue => ({
    targets: [target],
    source: `includes of <${files?.values().next().value}>`,
  });

  const manifests = [...manifestsOver(units, scope)].filter(([, files]) => reaches(DECISIVE_SHARE, files));
  const clues: Clue[] = manifests.map(([clue]) => clue);
  if (clues.length === 0) {
    for (const [platform, files] of always) {
      if (![POSIX, ARDUINO, WINDOWS].includes(platform) && reaches(DECISIVE_SHARE, files))
        clues.push(clueOf(platform, files));
    }
  }
  // Arduino code runs on many boards, so it stands for the classic AVR ones only when nothing names another.
  if (clues.length === 0) {
    const sketches = new Set(hostFiles.filter((file) => /\.ino$/i.test(file)));
    const isSketch = [...sketches].some((file) => scope.folders.includes(path.dirname(file)));
    if (isSketch || reaches(DECISIVE_SHARE, sketches)) clues.push({ targets: ['avr'], source: 'an Arduino sketch' });
    else if (reaches(DECISIVE_SHARE, always.get(ARDUINO))) clues.push(clueOf('avr', always.get(ARDUINO)));
  }

  // What a manifest covers is built for its environments, whatever it includes.
  const uncovered = (files: ReadonlyMap<string, string> | undefined): Set<string> =>
    new Set([...(files?.keys() ?? [])].filter((file) => !manifests.some(([, covered]) => covered.has(file))));
  const isEmbedded = clues.length > 0;
  const windowsFiles = (isEmbedded ? always : sometimes).get(WINDOWS);
  if (reaches(NOTABLE_SHARE, uncovered(windowsFiles))) clues.push(clueOf(WINDOWS, windowsFiles));
  const keepsDefaults = isEmbedded
    ? reaches(NOTABLE_SHARE, uncovered(always.get(POSIX)))
    : sometimes.has(POSIX) || !reaches(DECISIVE_SHARE, always.get(WINDOWS));
  return {
    targets: [...new Set(clues.flatMap(({ targets }) => targets))],
    keepsDefaults,
    sources: clues.map(({ source }) => source),
  };
}

/** An even sample, which bounds the cost on a large tree. */
function spread(files: readonly string[]): string[] {
  const step = Math.ceil(files.length / MOST_FILES_SKIMMED);
  return files.filter((_, index) => index % step === 0);
}

/** Each `platformio.ini` that names a known target, with the files to which it is the nearest one above. */
function manifestsOver(files: readonly string[], scope: Scope): Map<Clue, Set<string>> {
  const byFolder = new Map<string, Clue | undefined>();
  const manifestIn = (folder: string): Clue | undefined => {
    if (!byFolder.has(folder)) {
      const location = childOf(folder, 'platformio.ini');
      const inProject = scope.projectRoots.some((root) => holds(root, folder));
      const targets = platformioTargets((inProject && scope.opening(location)) || '');
      byFolder.set(folder, targets.length > 0 ? { targets, source: displayPath(scope.cwd, location) } : undefined);
    }
    return byFolder.get(folder);
  };
  const covered = new Map<Clue, Set<string>>();
  for (const file of files) {
    const clue = [...ancestorsOf(path.dirname(file))].map(manifestIn).find(Boolean);
    if (clue) covered.set(clue, (covered.get(clue) ?? new Set<string>()).add(file));
  }
  return covered;
}
