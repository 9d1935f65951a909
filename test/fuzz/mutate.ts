/** Seeded edits of text. Most swap a token for one of its kind, so that the result still gets past the parser. */
import fc from 'fast-check';

/** A whole number below `bound`. */
export type Dice = (bound: number) => number;

export function diceFor(seed: number, round: number): Dice {
  const options = { seed: Math.imul(seed, 0x9e3779b1) ^ Math.imul(round, 0x85ebca6b), numRuns: 256 };
  const rolls = fc.sample(fc.noBias(fc.nat()), options);
  let used = 0;
  return (bound) => rolls[used++ % rolls.length]! % bound;
}

export function pick<Item>(dice: Dice, items: readonly Item[]): Item {
  return items[dice(items.length)]!;
}

const TOKEN = /[A-Za-z_]\w*|\d[\w.]*|"(?:[^"\\\n]|\\.)*"|<<=?|>>=?|&&|\|\||->|::|##|[-+*/%&|^<>=!]=?|\s+|[^]/g;
const KINDS = [/^[A-Za-z_]\w*$/, /^\d/, /^"./, /^[-+*/%&|^<>=!]+$/];

function swapWithinKind(dice: Dice, tokens: string[], dictionary: readonly string[]): void {
  const kind = KINDS[pick(dice, [0, 0, 0, 0, 1, 1, 2, 3])]!;
  const places = tokens.flatMap((token, index) => (kind.test(token) ? [index] : []));
  if (places.length === 0) return;
  const at = pick(dice, places);
  const words = dictionary.filter((word) => kind.test(word));
  // A name from close by is often in scope, and makes types and values that refer to themselves.
  const near = places.filter((place) => Math.abs(place - at) < 60);
  tokens[at] = words.length > 0 && dice(3) === 0 ? pick(dice, words) : tokens[pick(dice, near)]!;
}

function damage(dice: Dice, tokens: string[], dictionary: readonly string[], donor: string): void {
  const at = dice(tokens.length + 1);
  const stretch = tokens.slice(at, at + 1 + dice(12)).join('');
  const donated = dice(donor.length + 1);
  pick(dice, [
    () => tokens.splice(at, 1),
    () => tokens.splice(at, 1 + dice(12)),
    () => tokens.splice(at, 0, ` ${pick(dice, dictionary)} `),
    () => tokens.splice(at, 1, pick(dice, dictionary)),
    () => tokens.splice(dice(tokens.length + 1), 0, stretch),
    () => tokens.splice(at, 0, stretch.repeat(pick(dice, [1, 2, 30, 3000]))),
    () => tokens.splice(at, 0, donor.slice(donated, donated + dice(300))),
    () => tokens.splice(tokens.length - dice(40)),
  ])();
}

/** `dictionary` holds awkward words of the language, and `donor` is other text to splice in. */
export function mutateText(dice: Dice, text: string, dictionary: readonly string[], donor: string): string {
  const tokens: string[] = text.match(TOKEN) ?? [];
  for (let edits = 1 + dice(Math.min(24, 1 + (tokens.length >> 3))); edits > 0; edits--) {
    if (dice(4) === 0) damage(dice, tokens, dictionary, donor);
    else swapWithinKind(dice, tokens, dictionary);
  }
  return tokens.join('');
}

const BYTE_RUNS = 'efbbbf fffe feff fffe0000 00 0000 1a 0d 815c b0a1 00d8 eda080 f4908080 c0 e3 ff'.split(' ');

export function mutateBytes(dice: Dice, original: Buffer): Buffer {
  let bytes = original;
  for (let edits = 1 + dice(12); edits > 0; edits--) {
    const at = pick(dice, [0, bytes.length, dice(bytes.length + 1), dice(bytes.length + 1)]);
    const run = dice(3) === 0 ? Buffer.of(dice(256)) : Buffer.from(pick(dice, BYTE_RUNS), 'hex');
    const inserted = Buffer.alloc(run.length * pick(dice, [1, 1, 1, 5, 400]), run);
    bytes = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + pick(dice, [0, 1, 3, bytes.length]))]);
  }
  return bytes;
}
