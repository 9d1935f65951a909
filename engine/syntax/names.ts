/** Says whether a name is a type, a template or a value: all that the respeller needs to know of it. */
import { countUpTo } from '../source/tables.ts';
import { isCxx, type Dialect } from '../targets/dialect.ts';
import { memberOutlines, outlineAt, type NameKind, type TagHead } from './outline.ts';
import { hashOf, type IndexEntry, type Section } from './split.ts';
import { Words } from './words.ts';

export type Members = ReadonlyMap<string, NameKind>;

/** Which kind wins where one scope has a name twice. A function hides a class; the outline may take a type for a value. */
const RANK: Record<NameKind, number> = {
  alias: 0,
  tag: 1,
  value: 2,
  type: 3,
  'value-template': 4,
  'class-template': 5,
};

export class Scope {
  readonly parent: Scope | undefined;
  private readonly members: Members | undefined;
  private names: Map<string, NameKind> | undefined;

  constructor(parent?: Scope, members?: Members) {
    this.parent = parent;
    this.members = members;
  }

  declare(name: string, kind: NameKind): void {
    (this.names ??= new Map()).set(name, kind);
  }

  kindOf(name: string): NameKind | undefined {
    let kind = this.ownKind(name);
    for (let scope = this.parent; scope && !kind; scope = scope.parent) kind = scope.ownKind(name);
    return kind;
  }

  private ownKind(name: string): NameKind | undefined {
    return this.names?.get(name) ?? this.members?.get(name);
  }
}

/** A unit's file-scope names, in a chained hash table that is built from hashes that the sections already hold. */
export class NameIndex {
  readonly namespaces: ReadonlySet<string>;
  private readonly dialect: Dialect;
  private readonly sections: readonly Section[];
  /** The position of each section's first entry. */
  private readonly starts: number[] = [];
  /** Both hold one more than the position of an entry, so that zero ends a chain. */
  private readonly heads: Int32Array;
  private readonly links: Int32Array;
  private readonly namespaceNames: ReadonlySet<string>;
  private readonly classes = new Map<string, Members | undefined>();
  private readonly found = new Map<string, readonly IndexEntry[]>();

  constructor(sections: readonly Section[], dialect: Dialect) {
    this.dialect = dialect;
    this.sections = sections;
    const namespaces = new Set<string>();
    for (const section of sections) for (const namespace of section.namespaces) namespaces.add(namespace);
    this.namespaces = namespaces;
    this.namespaceNames = new Set([...this.namespaces].flatMap((namespace) => namespace.split('::')));
    const count = sections.reduce((sum, section) => sum + section.hashes.length, 0);
    const heads = (this.heads = new Int32Array(2 ** Math.ceil(Math.log2(count + 1))));
    const links = (this.links = new Int32Array(count));
    let position = 0;
    for (const { hashes } of sections) {
      this.starts.push(position);
      for (let i = 0; i < hashes.length; i++) {
        const bucket = (hashes[i] as number) & (heads.length - 1);
        links[position] = heads[bucket] as number;
        heads[bucket] = ++position;
      }
    }
  }

  /** In source order. */
  entriesOf(name: string): readonly IndexEntry[] {
    const known = this.found.get(name);
    if (known) return known;
    const entries: IndexEntry[] = [];
    const hash = hashOf(name);
    for (let link = this.heads[hash & (this.heads.length - 1)]; link; link = this.links[link - 1]) {
      const entry = this.entryAt(link - 1, hash);
      if (entry?.name === name) entries.push(entry);
    }
    this.found.set(name, entries.reverse());
    return entries;
  }

  /** The kind of a name as seen from a namespace. Names of other namespaces count last, as `using` may bring them in. */
  kindOf(name: string, namespace: string): NameKind | undefined {
    const encloses = (home: string): boolean =>
      home === '' || home === namespace || (namespace.startsWith(home) && namespace[home.length] === ':');
    return this.bestKind(name, (home) => (encloses(home) ? home.length + 1 : 0));
  }

  /** The kind of `qualifier::name`. */
  kindIn(qualifier: string, name: string): NameKind | undefined {
    if (!this.namespaceNames.has(qualifier)) return this.membersOf(qualifier)?.get(name);
    const isHome = (home: string): boolean => home === qualifier || home.endsWith(`::${qualifier}`);
    if (!this.entriesOf(name).some((entry) => isHome(entry.declaration.namespace))) return undefined;
    return this.bestKind(name, (home) => Number(isHome(home)));
  }

  membersOf(className: string): Members | undefined {
    if (this.classes.has(className)) return this.classes.get(className);
    // Set first, as a class may name itself among its bases.
    this.classes.set(className, undefined);
    for (const { kind, declaration } of this.entriesOf(className)) {
      if (kind !== 'tag' && kind !== 'class-template') continue;
      const words = new Words(declaration.tokens, this.dialect);
      const head = outlineAt(words, 0).classHead;
      if (!head) continue;
      this.classes.set(className, this.membersAt(words, head));
      break;
    }
    return this.classes.get(className);
  }

  /** The members of a class, inherited ones too. */
  membersAt(words: Words, { nameEnd, body }: TagHead): Members {
    const members = new Map<string, NameKind>();
    for (const { names } of memberOutlines(words, body)) {
      for (const { name, kind } of names) {
        if (RANK[kind] > RANK[members.get(name) ?? 'alias']) members.set(name, kind);
      }
    }
    for (let i = nameEnd; i < body; i = words.word(i) === '<' ? Math.max(i + 1, words.angleEnd(i)) : i + 1) {
      if (words.word(i) !== 'x' || words.word(i + 1) === '::') continue;
      for (const [name, kind] of this.membersOf(words.spelling(i)) ?? []) {
        if (!members.has(name)) members.set(name, kind);
      }
    }
    return members;
  }

  /** Undefined if it has another hash. */
  private entryAt(position: number, hash: number): IndexEntry | undefined {
    const section = countUpTo(this.starts, position) - 1;
    const { hashes, entries } = this.sections[section] as Section;
    const at = position - (this.starts[section] as number);
    return hashes[at] === hash ? entries[at] : undefined;
  }

  private bestKind(name: string, nearness: (namespace: string) => number): NameKind | undefined {
    let best: NameKind | undefined;
    let bestScore = -1;
    for (const { kind, declaration } of this.entriesOf(name)) {
      if (kind === 'alias' || (kind === 'tag' && !isCxx(this.dialect))) continue;
      const score = nearness(declaration.namespace) * 8 + RANK[kind];
      if (score <= bestScore) continue;
      best = kind;
      bestScore = score;
    }
    return best;
  }
}
