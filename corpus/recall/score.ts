// Decides which plants the compiler confirms and which of those castlint found, and sums them up.
import { lineKey, type Diagnostic } from '../diagnostics.ts';
import { markdownTable, percentage } from '../script.ts';
import { KINDS, type KindName } from './kinds.ts';
import type { Plant } from './plant.ts';

export type Language = 'C' | 'C++';

/** The least percentages of live plants found. */
const THRESHOLDS: Readonly<Record<Language, number>> = { C: 97, 'C++': 90 };

export interface Finding {
  readonly rule: string;
  /** As `lineKey` spells it. */
  readonly line: string;
  /** The lines of its related locations and code flows. */
  readonly relatedLines: readonly string[];
}

export type Fate = 'dead' | 'found' | 'missed';

export interface Outcome {
  readonly language: Language;
  readonly kind: KindName;
  readonly fate: Fate;
}

/**
 * A plant is live if a diagnostic of its kind, new since planting, passes through its line before that of any other
 * such plant. It is found if a rule for its kind points at its line, or at a use of its macro that holds no such plant.
 */
export function judge(
  plants: readonly Plant[],
  before: readonly Diagnostic[],
  after: readonly Diagnostic[],
  findings: readonly Finding[],
): Map<Plant, Fate> {
  const fates = new Map<Plant, Fate>(plants.map((plant) => [plant, 'dead']));
  for (const kind of KINDS) {
    const linesOf = (diagnostics: readonly Diagnostic[]): string[][] =>
      diagnostics.filter(({ message }) => kind.diagnostic.test(message)).map(({ places }) => places.map(lineKey));
    const old = new Set(linesOf(before).map((lines) => lines.join()));
    const ownLines = (plant: Plant): string[] => [lineKey({ ...plant, line: plant.startLine }), lineKey(plant)];
    const planted = new Map(
      plants.filter((plant) => plant.kind === kind).flatMap((plant) => ownLines(plant).map((line) => [line, plant])),
    );
    const relevant = findings.filter(({ rule }) => kind.rules.test(rule));
    for (const lines of linesOf(after).filter((each) => !old.has(each.join()))) {
      const plant = lines.map((line) => planted.get(line)).find((each) => each !== undefined);
      if (plant === undefined || fates.get(plant) === 'found') continue;
      const own = ownLines(plant);
      const accepted = [...own, ...lines.filter((line) => !planted.has(line))];
      const isFound = relevant.some(
        ({ line, relatedLines }) => accepted.includes(line) || relatedLines.some((each) => own.includes(each)),
      );
      fates.set(plant, isFound ? 'found' : 'missed');
    }
  }
  return fates;
}

function tally(outcomes: readonly Outcome[]): { live: number; found: number } {
  const live = outcomes.filter(({ fate }) => fate !== 'dead');
  return { live: live.length, found: live.filter(({ fate }) => fate === 'found').length };
}

function byLanguage(outcomes: readonly Outcome[]): [Language, Outcome[]][] {
  const languages = [...new Set(outcomes.map(({ language }) => language))].sort();
  return languages.map((language) => [language, outcomes.filter((outcome) => outcome.language === language)]);
}

export function formatTable(outcomes: readonly Outcome[]): string {
  const row = (label: string, group: readonly Outcome[]): (string | number)[][] => {
    const { live, found } = tally(group);
    return group.length === 0 ? [] : [[label, group.length, live, found, percentage(found, live)]];
  };
  const rows = byLanguage(outcomes).flatMap(([language, group]) => [
    ...KINDS.flatMap(({ name }) =>
      row(
        `${language}: ${name}`,
        group.filter(({ kind }) => kind === name),
      ),
    ),
    ...row(`**all ${language}**`, group),
  ]);
  return markdownTable(['Fault', 'Planted', 'Live', 'Found', 'Recall'], rows);
}

export function shortfalls(outcomes: readonly Outcome[]): string[] {
  return byLanguage(outcomes).flatMap(([language, group]) => {
    const { live, found } = tally(group);
    const least = THRESHOLDS[language];
    return found * 100 >= least * live ? [] : [`${language}: ${percentage(found, live)} found, under ${least}%`];
  });
}
