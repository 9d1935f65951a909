import { MOST_CHOICES_LISTED, nearestBy } from '../engine/match/nearest.ts';
import { UsageError } from './errors.ts';
import { lazyPackage } from './lazy.ts';

const levenshtein = lazyPackage<typeof import('fastest-levenshtein')>('fastest-levenshtein');

export function nearest(word: string, choices: readonly string[]): string | undefined {
  return nearestBy(levenshtein().distance, word, choices);
}

/** The error for a word that is none of `choices`. `lister` is the command that shows them all. */
export function unknownWord(kind: string, word: string, choices: readonly string[], lister?: string): UsageError {
  const guess = nearest(word, choices);
  const listing =
    lister !== undefined && choices.length > MOST_CHOICES_LISTED
      ? `see '${lister}'`
      : `use one of ${choices.join(', ')}`;
  return new UsageError(`unknown ${kind} '${word}'; ${guess === undefined ? listing : `did you mean '${guess}'?`}`);
}

export function oneOf<Choice extends string>(
  kind: string,
  word: string | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === word);
  if (choice === undefined) throw unknownWord(kind, word ?? '', choices);
  return choice;
}
