// The compilers' answers on disk: one file per target, and in it one line per program, of the form
// `name digest | values | bit offsets`. Values are written signed, which keeps the negative ones short.
import { readFileSync } from 'node:fs';
import type { Target } from '../../engine/targets/target.ts';
import { type Answers, digestOf, type Program } from './program.ts';

export function recordingUrl(target: Target): URL {
  return new URL(`answers/${target.name}.txt`, import.meta.url);
}

function heading(program: Program): string {
  return `${program.fileName} ${digestOf(program)}`;
}

export function formatAnswers(program: Program, { values, bitOffsets }: Answers): string {
  const signed = values.map((value) => BigInt.asIntN(64, value));
  return `${[heading(program), '|', ...signed, '|', ...bitOffsets].join(' ')}\n`;
}

export function recordedAnswers(target: Target, program: Program): Answers {
  const lines = readFileSync(recordingUrl(target), 'utf8').split('\n');
  const line = lines.find((candidate) => candidate.startsWith(heading(program)));
  if (line === undefined) {
    throw new Error(
      `${program.fileName} for ${target.name} has changed since it was recorded: run npx tsx corpus/oracle/run.ts --record`,
    );
  }
  const [, values = [], bitOffsets = []] = line.split('|').map((part) => part.match(/\S+/g) ?? []);
  return { values: values.map((value) => BigInt.asUintN(64, BigInt(value))), bitOffsets: bitOffsets.map(Number) };
}
