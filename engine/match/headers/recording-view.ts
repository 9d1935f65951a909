/** A unit that notes what a check asks of it. */
import type { SourceFile } from '../../source/source-file.ts';
import type { Declaration, SyntaxTree, TranslationUnit } from '../../syntax/tree.ts';
import type { Dialect } from '../../targets/dialect.ts';
import type { Group } from '../joint/sharing.ts';
import type { Question, Questions } from './questions.ts';

/** Abandons a check. It is made once, since a stack trace is slow to take. */
const NEEDS_WHOLE_UNIT = new Error('the check needs the whole unit');

export class RecordingView implements TranslationUnit {
  readonly dialect: Dialect;
  private readonly asked = new Set<Question>();
  readonly placed = new Set<Declaration>();
  readonly sought = new Set<string>();
  wholeUnitRequests = 0;
  private readonly parsed = new Set<Declaration>();
  private readonly unit: TranslationUnit;

  constructor(
    private readonly group: Group,
    private readonly questions: Questions,
  ) {
    this.unit = group.unit;
    this.dialect = group.unit.dialect;
  }

  get declarations(): never {
    this.wholeUnitRequests++;
    throw NEEDS_WHOLE_UNIT;
  }

  get stretches(): never {
    return this.declarations;
  }

  positionOf(): never {
    return this.declarations;
  }

  mentioning(spelling: string, path: string): readonly Declaration[] {
    this.asked.add(this.questions.about('mentions', spelling, path));
    return this.unit.mentioning(spelling, path);
  }

  mentioningAtEnd(spelling: string): readonly Declaration[] {
    this.sought.add(spelling);
    return [];
  }

  get usingDirectives(): readonly Declaration[] {
    this.asked.add(this.questions.about('directives', ''));
    return this.unit.usingDirectives;
  }

  readonly namespaces = {
    has: (path: string): boolean => {
      this.asked.add(this.questions.about('namespace', path));
      return this.unit.namespaces.has(path);
    },
  };

  named(name: string): readonly Declaration[] {
    this.asked.add(this.questions.about('declarations', name));
    return this.unit.named(name);
  }

  isSystemFile(file: SourceFile): boolean {
    return this.unit.isSystemFile(file);
  }

  compare(a: Declaration, b: Declaration): number {
    this.placed.add(a).add(b);
    return this.unit.compare(a, b);
  }

  treeOf(declaration: Declaration): SyntaxTree {
    this.parsed.add(declaration);
    return this.unit.treeOf(declaration);
  }

  /** All that was asked, by the checks and by the parsing of what they looked at. */
  allQuestions(): Question[] {
    for (const declaration of this.parsed) {
      for (const { topic, name, scope } of this.group.queriesOf(declaration)) {
        this.asked.add(this.questions.about(topic, name, scope));
      }
    }
    return [...this.asked];
  }
}
