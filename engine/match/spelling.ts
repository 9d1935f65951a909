import { distance } from 'fastest-levenshtein';

/** The end of an error message: the nearest right spelling, or the choices if they are few, or nothing. */
export function suggest(word: string, choices: Iterable<string>): string {
  const all = [...new Set(choices)];
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(word.length / 2)) + 1;
  for (const choice of all) {
    const edits = distance(word.toLowerCase(), choice.toLowerCase());
    if (edits < least) [nearest, least] = [choice, edits];
  }
  if (nearest !== undefined) return `; did you mean \`${nearest}\`?`;
  return all.length > 0 && all.length <= 8 ? `; expected ${all.map((choice) => `\`${choice}\``).join(', ')}` : '';
}
