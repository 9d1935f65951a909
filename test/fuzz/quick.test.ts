import { expect, test } from 'vitest';
import { diceFor } from './mutate.ts';
import { SUBJECTS } from './subjects.ts';

const SEED = 1;

test.each([
  ['decoder', 300],
  ['preprocessor', 40],
  ['if', 60],
  ['condition', 40],
  ['rule', 30],
  ['scan', 30],
])('%s survives %i mutated inputs', async (name, rounds) => {
  const { make, check } = SUBJECTS[name];
  let accepted = 0;
  for (let round = 0; round < rounds; round++) {
    try {
      if (await check(make(diceFor(SEED, round)))) accepted++;
    } catch (cause) {
      throw new Error(`repeat with: npm run fuzz -- ${name} --seed ${SEED} --rounds ${round + 1}`, { cause });
    }
  }
  // Inputs that are all refused at the door would try little.
  expect(accepted).toBeGreaterThan(0);
});
