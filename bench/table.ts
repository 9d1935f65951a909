/** Judges timings against their goals, and prints them as Markdown. */
import { markdownTable } from '../corpus/script.ts';
import type { Command, Timing } from './measure.ts';
import type { Goal, Row } from './rows.ts';

export interface Verdict {
  readonly result: string;
  readonly met: boolean;
}

export function megabytes(amount: number): string {
  return `${Math.ceil(amount).toLocaleString('en-US')} MB`;
}

function seconds(amount: number): string {
  return `${amount.toPrecision(3)} s`;
}

function comparison(kind: Goal['kind'], factor: number): string {
  return kind === 'faster' ? `${factor}× as fast` : `${factor}× the time`;
}

function describe({ kind, factor, megabytes: most, sameOutput }: Goal): string {
  return [comparison(kind, factor), most && `under ${megabytes(most)}`, sameOutput && 'same output']
    .filter(Boolean)
    .join(', ');
}

/** Ratios are rounded against castlint, so that a miss never prints as the goal. */
export function judge(goal: Goal, subject: Timing, reference: Timing, startUp?: Timing): Verdict {
  const slowdown = (fixed: number): number =>
    Math.ceil(((subject.seconds - fixed) / (reference.seconds - fixed)) * 100) / 100;
  const ratio = goal.kind === 'faster' ? Math.floor((reference.seconds / subject.seconds) * 100) / 100 : slowdown(0);
  const outputs = new Set([...subject.samples, ...reference.samples].map(({ output }) => output));
  const faults = [
    goal.sameOutput && outputs.size > 1 && 'output differs',
    goal.megabytes !== undefined && subject.megabytes >= goal.megabytes && 'too much memory',
    reference.seconds < (goal.referenceSeconds ?? 0) && `the scan takes under ${goal.referenceSeconds} s`,
  ].filter(Boolean);
  const net = startUp && reference.seconds > startUp.seconds && `${slowdown(startUp.seconds)}× without start-up`;
  return {
    result: [comparison(goal.kind, ratio), net, ...faults].filter(Boolean).join(', '),
    met: faults.length === 0 && (goal.kind === 'faster' ? ratio >= goal.factor : ratio <= goal.factor),
  };
}

export function formatRows(rows: readonly Row[], timings: ReadonlyMap<string, Timing>): string {
  const timingOf = ({ label }: Command): Timing => {
    const timing = timings.get(label);
    if (!timing) throw new Error(`${label} was not measured`);
    return timing;
  };
  const cost = (timing: Timing): string => `${seconds(timing.seconds)}, ${megabytes(timing.megabytes)}`;
  return markdownTable(
    ['Benchmark', 'castlint', 'Against', 'Its cost', 'Result', 'Goal', 'Met'],
    rows.map(({ title, subject, reference, referenceName, goal, startUp }) => {
      const [ours, theirs] = [timingOf(subject), timingOf(reference)];
      const { result, met } = judge(goal, ours, theirs, startUp && timingOf(startUp));
      return [title, cost(ours), referenceName, cost(theirs), result, describe(goal), met ? 'yes' : '**no**'];
    }),
  );
}
