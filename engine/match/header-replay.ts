/**
 * Spares checking a header again for each includer, without letting one includer's meaning pass for another's.
 *
 * A header's declarations are checked in small batches, each with a fresh analysis that sees the unit only through a
 * view which notes every question and its answer. The batch's outcomes are then a function of those answers, and are
 * replayed for any unit that gives the same. A check that goes through all of the unit's declarations has no such
 * record, and is left to each unit. One that seeks a name in the includer's own code is recorded as if it were not
 * there, and left to the units that have it. So a unit's result never depends on which units came before it.
 */
import type { SourceFile } from '../source/source-file.ts';
import type { OpenUnit } from '../syntax/translation-unit.ts';
import type { Dialect } from '../targets/dialect.ts';
import type { Declaration, Stretch, SyntaxTree, TranslationUnit } from '../syntax/tree.ts';
import type { Outcome } from './outcome.ts';
import type { Question, Questions } from './unit-questions.ts';

/** A larger batch shares more of its analysis, and is checked again more often. */
const BATCH_SIZE = 16;
/** How many meanings of one batch are kept. */
const MAX_RECORDINGS = 4;

/** Starts a fresh analysis of a unit, and gives the function that checks a declaration with it. */
export type StartChecking = (unit: TranslationUnit) => (declaration: Declaration) => Outcome;

/** Neighbouring declarations of one file. */
interface Batch {
  readonly file: SourceFile;
  readonly declarations: Declaration[];
}

interface Recording {
  readonly questions: readonly Question[];
  readonly answers: readonly string[];
  /** The declarations whose positions were asked for, in their order. */
  readonly ordered: readonly Declaration[];
  /** Undefined for a declaration whose check needs the whole unit. */
  readonly outcomes: readonly (Outcome | undefined)[];
  readonly isComplete: boolean;
  /** By declaration, what it sought in the includer. */
  readonly sought: ReadonlyMap<number, readonly string[]>;
}

export interface Replayed {
  readonly declarations: readonly Declaration[];
  /** A batch that is replayed whole gives the same list each time. */
  readonly outcomes: readonly (Outcome | undefined)[];
  readonly isComplete: boolean;
}

/** The declarations that the unit must check itself. */
export function leftOf(replayed: readonly Replayed[]): Declaration[] {
  return replayed
    .filter(({ isComplete }) => !isComplete)
    .flatMap(({ declarations, outcomes }) => declarations.filter((_, at) => !outcomes[at]));
}

/** `checked` has the outcomes of those that were left. */
export function completed(
  { declarations, outcomes, isComplete }: Replayed,
  checked: ReadonlyMap<Declaration, Outcome>,
): readonly Outcome[] {
  return (isComplete ? outcomes : declarations.map((each, at) => outcomes[at] ?? checked.get(each))) as Outcome[];
}

/** Abandons a check. It is made once, since a stack trace is slow to take. */
const NEEDS_WHOLE_UNIT = new Error('the check needs the whole unit');

class RecordingView implements TranslationUnit {
  readonly dialect: Dialect;
  private readonly asked = new Set<Question>();
  readonly placed = new Set<Declaration>();
  readonly sought = new Set<string>();
  wholeUnitRequests = 0;
  private readonly parsed = new Set<Declaration>();

  constructor(
    private readonly unit: OpenUnit,
    private readonly questions: Questions,
  ) {
    this.dialect = unit.dialect;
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
      for (const { topic, name, scope } of this.unit.queriesOf(declaration)) {
        this.asked.add(this.questions.about(topic, name, scope));
      }
    }
    return [...this.asked];
  }
}

/** For one target, and one choice of all else that bears on a check. */
export class HeaderReplay {
  /** The most recently used come first. */
  private readonly recordings = new WeakMap<Batch, Recording[]>();

  constructor(private readonly questions: Questions) {}

  /** A unit's checked declarations in order, with the outcomes that need no check in the unit itself. */
  replay(unit: OpenUnit, main: SourceFile, isChecked: (file: SourceFile) => boolean, start: StartChecking): Replayed[] {
    this.questions.turnTo(unit);
    const replayed: Replayed[] = [];
    for (const stretch of unit.stretches) {
      for (const batch of batchesOf(stretch)) {
        if (!isChecked(batch.file)) continue;
        const known = batch.file === main ? undefined : this.recordingOf(batch, unit, start);
        const concerned = known ? concernedIn(known, unit) : [];
        const outcomes =
          concerned.length > 0
            ? known?.outcomes.map((each, at) => (concerned.includes(at) ? undefined : each))
            : known?.outcomes;
        const isComplete = known?.isComplete === true && concerned.length === 0;
        replayed.push({ declarations: batch.declarations, outcomes: outcomes ?? [], isComplete });
      }
    }
    return replayed;
  }

  private recordingOf(batch: Batch, unit: OpenUnit, start: StartChecking): Recording {
    const known = this.recordings.get(batch) ?? [];
    const found = known.find((each) => this.holds(each, unit));
    const recording = found ?? this.record(batch, unit, start);
    if (recording !== known[0]) {
      this.recordings.set(batch, [recording, ...known.filter((each) => each !== recording)].slice(0, MAX_RECORDINGS));
    }
    return recording;
  }

  private holds({ questions, answers, ordered }: Recording, unit: OpenUnit): boolean {
    if (!questions.every((question, at) => this.questions.answer(question) === answers[at])) return false;
    const positions = ordered.map((each) => unit.positionOf(each));
    return positions.every((position, at) => position > (positions[at - 1] ?? -1));
  }

  private record(batch: Batch, unit: OpenUnit, start: StartChecking): Recording {
    const view = new RecordingView(unit, this.questions);
    const sought = new Map<number, readonly string[]>();
    let check = start(view);
    const outcomes = batch.declarations.map((declaration, at) => {
      const requests = view.wholeUnitRequests;
      const outcome = check(declaration);
      if (view.sought.size > 0) {
        sought.set(at, [...view.sought]);
        view.sought.clear();
        // The next declaration might use what this analysis remembers, without seeking the names itself.
        check = start(view);
      }
      return view.wholeUnitRequests === requests ? outcome : undefined;
    });
    const questions = view.allQuestions();
    const answers = questions.map((question) => this.questions.answer(question));
    const ordered = [...view.placed].sort((a, b) => unit.compare(a, b));
    return { questions, answers, ordered, outcomes, sought, isComplete: !outcomes.includes(undefined) };
  }
}

/** The positions of the declarations that sought a name which this includer has. */
function concernedIn({ sought }: Recording, unit: OpenUnit): number[] {
  if (sought.size === 0) return [];
  const isThere = (spelling: string): boolean => unit.mentioningAtEnd(spelling).length > 0;
  return [...sought].filter(([, spellings]) => spellings.some(isThere)).map(([at]) => at);
}

const batchesByStretch = new WeakMap<Stretch, readonly Batch[]>();

function batchesOf(stretch: Stretch): readonly Batch[] {
  const known = batchesByStretch.get(stretch);
  if (known) return known;
  const batches: Batch[] = [];
  for (const declaration of stretch) {
    const { file, tokens } = declaration;
    const open = batches.at(-1);
    if (tokens.length === 0) continue;
    if (open?.file === file && open.declarations.length < BATCH_SIZE) open.declarations.push(declaration);
    else batches.push({ file, declarations: [declaration] });
  }
  batchesByStretch.set(stretch, batches);
  return batches;
}
