/**
 * Spares checking a header again for each includer, without letting one includer's meaning pass for another's.
 *
 * A header's declarations are checked in small batches, each with a fresh analysis that sees the unit only through a
 * view which notes every question and its answer. The batch's outcomes are then a function of those answers, and are
 * replayed for any unit that gives the same. A check that goes through all of the unit's declarations has no such
 * record, and is left to each unit. So a unit's result never depends on which units came before it.
 */
import type { SourceFile } from '../source/source-file.ts';
import type { Dialect } from '../targets/dialect.ts';
import type { Declaration, NameQuery, SyntaxTree, TranslationUnit } from '../syntax/tree.ts';
import type { Outcome } from './check-declaration.ts';
import type { Question, Questions } from './unit-questions.ts';

/** A larger batch shares more of its analysis, and is checked again more often. */
const BATCH_SIZE = 16;
/** How many meanings of one batch are kept. */
const MAX_RECORDINGS = 4;

/** Starts a fresh analysis of a unit, and gives the function that checks a declaration with it. */
export type StartChecking = (unit: TranslationUnit) => (declaration: Declaration) => Outcome;

interface Recording {
  readonly batch: readonly Declaration[];
  readonly questions: readonly Question[];
  readonly answers: readonly string[];
  /** The declarations whose positions were asked for, in their order. */
  readonly ordered: readonly Declaration[];
  /** Undefined for a declaration whose check needs the whole unit. */
  readonly outcomes: readonly (Outcome | undefined)[];
}

/** Abandons a check. It is made once, since a stack trace is slow to take. */
const NEEDS_WHOLE_UNIT = new Error('the check needs the whole unit');

class RecordingView implements TranslationUnit {
  readonly dialect: Dialect;
  private readonly asked = new Set<Question>();
  readonly placed = new Set<Declaration>();
  wholeUnitRequests = 0;
  private readonly parsed = new Set<Declaration>();

  constructor(
    private readonly unit: TranslationUnit,
    private readonly questions: Questions,
  ) {
    this.dialect = unit.dialect;
  }

  get declarations(): never {
    this.wholeUnitRequests++;
    throw NEEDS_WHOLE_UNIT;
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

  queriesOf(declaration: Declaration): readonly NameQuery[] {
    return this.unit.queriesOf(declaration);
  }

  answer(query: NameQuery): string {
    this.asked.add(this.questions.about(query.topic, query.name, query.scope));
    return this.unit.answer(query);
  }

  isSystemFile(file: SourceFile): boolean {
    return this.unit.isSystemFile(file);
  }

  positionOf(declaration: Declaration): number {
    this.placed.add(declaration);
    return this.unit.positionOf(declaration);
  }

  treeOf(declaration: Declaration): SyntaxTree {
    this.parsed.add(declaration);
    return this.unit.treeOf(declaration);
  }

  /** All that was asked, by the checks and by the parsing of what they looked at. */
  allQuestions(): Question[] {
    for (const declaration of this.parsed) {
      for (const { topic, name, scope } of this.queriesOf(declaration)) {
        this.asked.add(this.questions.about(topic, name, scope));
      }
    }
    return [...this.asked];
  }
}

/** For one target, and one choice of all else that bears on a check. */
export class HeaderReplay {
  /** By the first declaration of the batch; the most recently used come first. */
  private readonly recordings = new WeakMap<Declaration, Recording[]>();

  constructor(private readonly questions: Questions) {}

  /** The outcomes of some of a unit's declarations, in their order. */
  outcomes(unit: TranslationUnit, main: SourceFile, wanted: readonly Declaration[], start: StartChecking): Outcome[] {
    this.questions.turnTo(unit);
    const checkInUnit = start(unit);
    const outcomes: Outcome[] = [];
    for (const batch of batchesOf(wanted)) {
      const known = batch[0]?.file === main ? undefined : this.recordingOf(batch, unit, start);
      batch.forEach((declaration, at) => outcomes.push(known?.outcomes[at] ?? checkInUnit(declaration)));
    }
    return outcomes;
  }

  private recordingOf(batch: readonly Declaration[], unit: TranslationUnit, start: StartChecking): Recording {
    const first = batch[0] as Declaration;
    const known = this.recordings.get(first) ?? [];
    const found = known.find((each) => this.holds(each, batch, unit));
    const recording = found ?? this.record(batch, unit, start);
    if (recording !== known[0]) {
      this.recordings.set(first, [recording, ...known.filter((each) => each !== recording)].slice(0, MAX_RECORDINGS));
    }
    return recording;
  }

  private holds(recording: Recording, batch: readonly Declaration[], unit: TranslationUnit): boolean {
    const { questions, answers, ordered } = recording;
    return (
      recording.batch.length === batch.length &&
      recording.batch.every((declaration, at) => declaration === batch[at]) &&
      questions.every((question, at) => this.questions.answer(question) === answers[at]) &&
      ordered.every((each, at) => unit.positionOf(each) > (at ? unit.positionOf(ordered[at - 1] as Declaration) : -1))
    );
  }

  private record(batch: readonly Declaration[], unit: TranslationUnit, start: StartChecking): Recording {
    const view = new RecordingView(unit, this.questions);
    const check = start(view);
    const outcomes = batch.map((declaration) => {
      const requests = view.wholeUnitRequests;
      const outcome = check(declaration);
      return view.wholeUnitRequests === requests ? outcome : undefined;
    });
    const questions = view.allQuestions();
    const answers = questions.map((question) => this.questions.answer(question));
    const ordered = [...view.placed].sort((a, b) => unit.positionOf(a) - unit.positionOf(b));
    return { batch, questions, answers, ordered, outcomes };
  }
}

function* batchesOf(declarations: readonly Declaration[]): Generator<Declaration[]> {
  let batch: Declaration[] = [];
  for (const declaration of declarations) {
    if (batch.length === BATCH_SIZE || (batch[0] && batch[0].file !== declaration.file)) {
      yield batch;
      batch = [];
    }
    batch.push(declaration);
  }
  if (batch.length > 0) yield batch;
}
