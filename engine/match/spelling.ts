import { distance } from 'fastest-levenshtein';
import { MOST_CHOICES_LISTED, nearestBy } from './nearest.ts';

/** The end of an error message: the nearest right spelling, or the choices if they are few, or nothing. */
export function suggest(word: string, choices: Iterable<string>): string {
  const all = [...new Set(choices)];
  const nearest = nearestBy(distance, word, all);
  if (nearest !== undefined) return `; did you mean \`${nearest}\`?`;
  const isFew = all.length > 0 && all.length <= MOST_CHOICES_LISTED;
  return isFew ? `; expected ${all.map((choice) => `\`${choice}\``).join(', ')}` : '';
}
