/**
 * Finds a header among the project's files by the end of its path. The candidates nearest to the including file win,
 * then those nearest to the main file, then one in a usual place. Where that leaves no clear choice there is none:
 * a missing header makes facts unknown, while the wrong one makes them false.
 */
import { baseNameOf, commonDirectory } from './paths.ts';

const USUAL_FOLDER = /^(?:\/(?:include|inc|src))?\/$/i;
/** Past this many equally near candidates, being the shallowest is no evidence. */
const FEW_CANDIDATES = 3;
const MAX_COPIES = 16;

export class ProjectIndex {
  readonly #files: Iterable<string>;
  readonly #textOf: (path: string) => string | undefined;
  #byBaseName: Map<string, string[]> | undefined;

  constructor(files: Iterable<string>, textOf: (path: string) => string | undefined) {
    this.#files = files;
    this.#textOf = textOf;
  }

  /** The file at `path` in whatever case it is spelled. */
  ignoringCase(path: string): string | undefined {
    const wanted = path.toLowerCase();
    return this.#named(path).find((file) => file.toLowerCase() === wanted);
  }

  /** The files that end in `suffix` and are nearest to `includer`, which is never one of them. */
  nearest(suffix: string, includer: string, ignoreCase: boolean): string[] {
    const ending = `/${ignoreCase ? suffix.toLowerCase() : suffix}`;
    const matches = this.#named(suffix).filter(
      (file) => file !== includer && (ignoreCase ? file.toLowerCase() : file).endsWith(ending),
    );
    return nearestTo(includer, matches);
  }

  /** One of the result of `nearest`, unless they are too much alike in place and unlike in text. */
  choose(candidates: readonly string[], suffix: string, includer: string, mainFile: string): string | undefined {
    if (candidates.length < 2) return candidates[0];
    const near = nearestTo(mainFile, candidates);
    const usual = near.filter((file) => isInUsualPlace(file, suffix, includer));
    const finalists = usual.length > 0 ? usual : near;
    const shallowest =
      finalists.length <= FEW_CANDIDATES ? best(finalists, (file) => -file.split('/').length) : finalists;
    const [first, ...others] = shallowest;
    if (first === undefined || others.length > MAX_COPIES) return undefined;
    return others.every((other) => this.#textOf(other) === this.#textOf(first)) ? first : undefined;
  }

  #named(path: string): readonly string[] {
    if (this.#byBaseName === undefined) {
      this.#byBaseName = new Map();
      for (const file of new Set([...this.#files].sort())) {
        const key = baseNameOf(file).toLowerCase();
        const files = this.#byBaseName.get(key);
        if (files) files.push(file);
        else this.#byBaseName.set(key, [file]);
      }
    }
    return this.#byBaseName.get(baseNameOf(path).toLowerCase()) ?? [];
  }
}

/** Whether `suffix` leads to `file` from a folder above the includer, or from an include folder directly in one. */
export function isInUsualPlace(file: string, suffix: string, includer: string): boolean {
  const root = file.slice(0, -suffix.length);
  return USUAL_FOLDER.test(root.slice(commonDirectory(root, includer).length));
}

function nearestTo(origin: string, files: readonly string[]): string[] {
  return best(files, (file) => commonDirectory(file, origin).length);
}

function best(files: readonly string[], score: (file: string) => number): string[] {
  const scores = files.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return files.filter((_, index) => scores[index] === highest);
}
