import { UsageError } from './errors.ts';
import { lazyPackage } from './lazy.ts';

const levenshtein = lazyPackage<typeof import('fastest-levenshtein')>('fastest-levenshtein');

const MOST_CHOICES_LISTED = 8;

/** The choice that `word` most likely stands for: a slip of a few letters, else one that holds it or begins it. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const { distance } = levenshtein();
  const wanted = word.toLowerCase();
  const lengthGap = (choice: string): number => Math.abs(choice.length - wanted.length);
  const ranked = choices
    .map((choice) => ({ choice, lower: choice.toLowerCase(), edits: distance(wanted, choice.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits || lengthGap(a.lower) - lengthGap(b.lower));
  const best = ranked[0];
  const shortest = Math.min(wanted.length, best?.lower.length ?? 0);
  if (best && best.edits < shortest && best.edits <= Math.max(2, Math.floor(wanted.length / 3))) return best.choice;
  if (wanted.length < 3) return undefined;
  return ranked.find(({ lower }) => lower.includes(wanted) || (lower.length > 2 && wanted.startsWith(lower)))?.choice;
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
