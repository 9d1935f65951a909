/**
 * The choice that `word` most likely stands for: a slip of a few letters, else one that holds it or begins it.
 * `distance` counts edits. It is handed in so that the command line can load it only when there is an error to tell.
 */
export function nearestBy(
  distance: (a: string, b: string) => number,
  word: string,
  choices: readonly string[],
): string | undefined {
  const wanted = word.toLowerCase();
  const lengthGap = (choice: string): number => Math.abs(choice.length - wanted.length);
  const ranked = choices
    .map((choice) => ({ choice, lower: choice.toLowerCase(), edits: distance(wanted, choice.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits || lengthGap(a.lower) - lengthGap(b.lower));
  const best = ranked[0];
  // `arm` is short for `armv7-linux` sooner than a slip for `avr`, and `cast` for `cast_expression` sooner than `case`.
  const edits = best?.edits ?? 0;
  const start = edits > 1 ? wanted : `${wanted}_`;
  const longer = edits > 0 && wanted.length > 2 && ranked.find(({ lower }) => lower.startsWith(start));
  if (longer) return longer.choice;
  const shortest = Math.min(wanted.length, best?.lower.length ?? 0);
  if (best && edits < shortest && edits <= Math.max(2, Math.floor(wanted.length / 3))) return best.choice;
  if (wanted.length < 3) return undefined;
  return ranked.find(({ lower }) => lower.includes(wanted) || (lower.length > 2 && wanted.startsWith(lower)))?.choice;
}

/** Where no choice is near, an error lists them all if they are this few. */
export const MOST_CHOICES_LISTED = 8;
