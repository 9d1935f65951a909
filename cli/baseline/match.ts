/**
 * Pairs the findings of two versions of the code, one to one, in passes from exact to loose. The rule and the code must
 * always agree. First come findings that stayed in their file and function, then those whose function was renamed,
 * then those that changed files. Within each, the more of the surrounding code agrees, the earlier the pair is made, so
 * that of two copies the one left over is the one in new surroundings. Uses no Node API.
 */

export interface Traits {
  readonly rule: string;
  /** Relative to a root, with forward slashes. */
  readonly path: string;
  readonly container: string | undefined;
  /** Hashes of tokens: the finding's own, its whole statement's, and those of the statements on either side. */
  readonly code: string;
  readonly statement: string;
  readonly before: string;
  readonly after: string;
}

/** What is known of the newer version. Paths are spelt as in the identities. */
export interface Changes {
  /** Whether a file no longer exists. That it was not scanned is not enough. */
  isGone(path: string): boolean;
  /**
   * Whether a file was scanned and no longer defines a container. Without this, any function may have been renamed
   * within its file, and none has moved out of a file that remains.
   */
  hasLeft?(path: string, container: string): boolean;
}

type Key = (traits: Traits) => unknown;

const SAME_SURROUNDINGS: Key = ({ statement, before, after }) => [statement, before, after];
const SAME_NEIGHBOUR: readonly Key[] = [
  SAME_SURROUNDINGS,
  ({ statement, before }): unknown => [statement, before],
  ({ statement, after }): unknown => [statement, after],
];
const SAME_STATEMENT: Key = ({ statement }) => statement;
const ANYWHERE: Key = () => '';
const ALL_CONTEXTS: readonly Key[] = [
  ...SAME_NEIGHBOUR,
  SAME_STATEMENT,
  ({ before, after }): unknown => [before, after],
  ({ before }): unknown => before,
  ({ after }): unknown => after,
  ANYWHERE,
];
/** A file that moved usually keeps the end of its path. */
const PATH_ENDS: readonly Key[] = [
  ...[3, 2, 1].map(
    (count) =>
      ({ path }: Traits): unknown =>
        path.split('/').slice(-count),
  ),
  ANYWHERE,
];

/** From indices in `newer` to indices in `older`. Copies that nothing tells apart are paired in the order given. */
export function matchIdentities(
  older: readonly Traits[],
  newer: readonly Traits[],
  changes: Changes,
): Map<number, number> {
  const pairing = new Pairing(older, newer);
  const isGone = ({ path }: Traits): boolean => changes.isGone(path);
  const hasLeft = ({ path, container }: Traits): boolean | undefined =>
    container !== undefined && changes.hasLeft?.(path, container);
  const file: Key = ({ path }) => path;
  const container: Key = (traits) => traits.container;

  const pairWithinFiles = (): void => {
    for (const context of ALL_CONTEXTS) pairing.pair([file, container, context]);
    const mayBeRenamed = (traits: Traits): boolean => hasLeft(traits) !== false;
    for (const context of SAME_NEIGHBOUR) pairing.pair([file, context], mayBeRenamed);
    pairing.pair([file, SAME_STATEMENT], mayBeRenamed, 'unambiguous');
  };

  pairWithinFiles();
  for (const end of PATH_ENDS) {
    for (const context of [...SAME_NEIGHBOUR, SAME_STATEMENT]) pairing.pair([end, container, context], isGone);
  }
  if (pairing.followRenamedFiles(isGone)) pairWithinFiles();
  pairing.pair([container], (traits) => traits.container !== undefined && isGone(traits), 'unambiguous');
  pairing.pair([SAME_SURROUNDINGS], isGone, 'unambiguous');
  pairing.pair([container, SAME_SURROUNDINGS], (traits) => hasLeft(traits) === true);
  return pairing.pairs;
}

class Pairing {
  readonly pairs = new Map<number, number>();
  readonly #older: readonly Traits[];
  readonly #newer: readonly Traits[];
  readonly #unpairedOlder: Map<number, Traits>;
  readonly #unpairedNewer: Map<number, Traits>;

  constructor(older: readonly Traits[], newer: readonly Traits[]) {
    this.#older = older;
    this.#newer = newer;
    this.#unpairedOlder = new Map(older.entries());
    this.#unpairedNewer = new Map(newer.entries());
  }

  /** Pairs those that agree in `keys`. An `unambiguous` pass leaves alone a group in which some newer one must be new. */
  pair(keys: readonly Key[], admits?: (older: Traits) => boolean, demand?: 'unambiguous'): void {
    if (this.#unpairedNewer.size === 0 || this.#unpairedOlder.size === 0) return;
    const olderGroups = grouped(this.#unpairedOlder, keys);
    for (const [key, newer] of grouped(this.#unpairedNewer, keys)) {
      const older = (olderGroups.get(key) ?? []).filter(([, traits]) => admits?.(traits) ?? true);
      if (demand === 'unambiguous' && newer.length > older.length) continue;
      for (const [position, [newerIndex]] of newer.entries()) {
        const olderIndex = older[position]?.[0];
        if (olderIndex === undefined) break;
        this.pairs.set(newerIndex, olderIndex);
        this.#unpairedNewer.delete(newerIndex);
        this.#unpairedOlder.delete(olderIndex);
      }
    }
  }

  /** Where all the pairs of a file that is gone lead to one file, its other findings are looked for there. */
  followRenamedFiles(isGone: (older: Traits) => boolean): boolean {
    const destinations = new Map<string, Set<string>>();
    for (const [newerIndex, olderIndex] of this.pairs) {
      const [from, to] = [this.#older[olderIndex] as Traits, this.#newer[newerIndex] as Traits];
      if (from.path === to.path || !isGone(from)) continue;
      destinations.set(from.path, (destinations.get(from.path) ?? new Set<string>()).add(to.path));
    }
    for (const [index, traits] of this.#unpairedOlder) {
      const [path, another] = destinations.get(traits.path) ?? [];
      if (path !== undefined && another === undefined) this.#unpairedOlder.set(index, { ...traits, path });
    }
    return destinations.size > 0;
  }
}

function grouped(all: ReadonlyMap<number, Traits>, keys: readonly Key[]): Map<string, [number, Traits][]> {
  const groups = new Map<string, [number, Traits][]>();
  for (const [index, traits] of all) {
    const key = JSON.stringify([traits.rule, traits.code, ...keys.map((keyOf) => keyOf(traits))]);
    const group = groups.get(key) ?? [];
    group.push([index, traits]);
    groups.set(key, group);
  }
  return groups;
}
