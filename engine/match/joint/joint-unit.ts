/**
 * Several targets' readings of one file as one unit, which answers for the current target. A declaration that reads
 * alike in several of them has one tree. Each answer varies on the targets that would give another.
 */
import {
  currentOf,
  currentTarget,
  noting,
  OTHER_TARGETS,
  positionOf,
  recallFrom,
  varyOn,
  type Noted,
  type TargetSet,
} from '../../semantics/variance.ts';
import type { SourceFile } from '../../source/source-file.ts';
import type { OpenUnit } from '../../syntax/translation-unit.ts';
import type { Declaration, NameQuery, Stretch, SyntaxTree, TranslationUnit } from '../../syntax/tree.ts';
import type { Dialect } from '../../targets/dialect.ts';

/** A declaration and its counterparts. */
interface Family {
  /** The one that stands for all in lists. */
  readonly head: Declaration;
  /** By target. */
  readonly members: readonly (Declaration | undefined)[];
}

/** A tree that serves several targets. */
interface SharedParse {
  readonly targets: TargetSet;
  /** Parsing a fragment adds to them. */
  readonly queries: readonly NameQuery[];
  /** How many of them the targets are known to answer alike. */
  readonly agreed: number;
}

type Lists = Map<string, Noted<readonly Declaration[]>>;

function areSameLists(a: readonly Declaration[], b: readonly Declaration[]): boolean {
  return a.length === b.length && a.every((each, at) => each === b[at]);
}

export class JointUnit implements TranslationUnit {
  readonly dialect: Dialect;
  private readonly families = new Map<Declaration, Family>();
  private readonly trees = new Map<Family, Noted<SyntaxTree>>();
  private readonly sharedParses: SharedParse[] = [];
  private readonly byName: Lists = new Map();
  private readonly byMention: Lists = new Map();
  private readonly answers = new Map<string, Noted<string>>();

  constructor(private readonly units: readonly OpenUnit[]) {
    this.dialect = this.current.dialect;
  }

  get declarations(): readonly Declaration[] {
    varyOn(OTHER_TARGETS);
    return this.current.declarations;
  }

  get stretches(): readonly Stretch[] {
    varyOn(OTHER_TARGETS);
    return this.current.stretches;
  }

  get usingDirectives(): readonly Declaration[] {
    return this.list((unit) => unit.usingDirectives);
  }

  readonly namespaces = { has: (path: string): boolean => this.ask((unit) => unit.namespaces.has(path)) };

  named(name: string): readonly Declaration[] {
    return recallFrom(this.byName, name, () => this.list((unit) => unit.named(name)));
  }

  mentioning(spelling: string, path: string): readonly Declaration[] {
    return recallFrom(this.byMention, `${spelling} ${path}`, () =>
      this.list((unit) => unit.mentioning(spelling, path)),
    );
  }

  mentioningAtEnd(spelling: string): readonly Declaration[] {
    return recallFrom(this.byMention, spelling, () => this.list((unit) => unit.mentioningAtEnd(spelling)));
  }

  isSystemFile(file: SourceFile): boolean {
    return this.ask((unit) => unit.isSystemFile(file));
  }

  positionOf(declaration: Declaration): number {
    varyOn(OTHER_TARGETS);
    return this.current.positionOf(this.membersOf(declaration)[positionOf(currentTarget())] ?? declaration);
  }

  compare(a: Declaration, b: Declaration): number {
    const [first, second] = [this.membersOf(a), this.membersOf(b)];
    const signs = this.units.map(
      (unit, at) => first[at] && second[at] && Math.sign(unit.compare(first[at], second[at])),
    );
    return currentOf(signs) ?? 0;
  }

  treeOf(declaration: Declaration): SyntaxTree {
    const family = this.familyOf(declaration);
    return recallFrom(this.trees, family, () => this.parse(family));
  }

  /** By target, the declaration that reads like this one. */
  membersOf(declaration: Declaration): Family['members'] {
    return this.familyOf(declaration).members;
  }

  /** Whether a fragment of a shared tree has turned out to parse otherwise on one of its targets. */
  hasMisparsed(): boolean {
    return this.sharedParses.some(({ targets, queries, agreed }) => {
      const sharers = queries.length > agreed ? this.units.filter((_, at) => targets & (1 << at)) : [];
      return queries.slice(agreed).some((query) => new Set(sharers.map((unit) => unit.answer(query))).size > 1);
    });
  }

  private get current(): OpenUnit {
    return this.units[positionOf(currentTarget())] as OpenUnit;
  }

  private ask<Answer>(question: (unit: OpenUnit) => Answer): Answer {
    return currentOf(this.units.map(question));
  }

  private list(question: (unit: OpenUnit) => readonly Declaration[]): readonly Declaration[] {
    const lists = this.units.map((unit) => question(unit).map((each) => this.familyOf(each).head));
    return currentOf(lists, areSameLists);
  }

  private familyOf(declaration: Declaration): Family {
    const known = this.families.get(declaration);
    if (known) return known;
    const found = this.units.map((unit) => unit.counterpartOf(declaration));
    // A unit that includes a file twice may hold another unit's counterpart beside its own.
    const isFree = (other: Declaration): boolean =>
      !this.families.has(other) && this.units.every((unit, at) => found[at] === other || unit.positionOf(other) < 0);
    const members = found.map((each) => (each === declaration || (each && isFree(each)) ? each : undefined));
    const family = { head: declaration, members };
    for (const member of members) if (member) this.families.set(member, family);
    return family;
  }

  private parse({ members }: Family): SyntaxTree {
    const { value: own, varies: absent } = noting(() => currentOf(members, (a, b) => !a === !b) as Declaration);
    const tree = this.current.treeOf(own);
    const queries = this.current.queriesOf(own);
    const varies = absent | noting(() => queries.forEach((query) => this.answer(query))).varies;
    this.sharedParses.push({ targets: ~varies, queries, agreed: queries.length });
    varyOn(varies);
    return tree;
  }

  private answer(query: NameQuery): string {
    const { topic, name, scope } = query;
    const key = topic === 'kind' && scope === '' ? name : `${topic} ${scope} ${name}`;
    return recallFrom(this.answers, key, () => this.ask((unit) => unit.answer(query)));
  }
}
