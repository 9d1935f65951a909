/** Runs commands and takes their time and peak memory. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Command {
  /** Commands with one label are measured once, however many rows use them. */
  readonly label: string;
  readonly words: readonly string[];
  readonly cwd: string;
  /** A slow peer runs `--peer-runs` times, and an instant command several times a round. */
  readonly pace?: 'slow-peer' | 'instant';
  /** Runs before each timing, off the clock. */
  readonly prepare?: () => void;
  /** Whether the run did its work. By default, whether the status is 0. */
  readonly succeeded?: (status: number | null, output: string) => boolean;
}

export interface Sample {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

export interface Timing {
  /** The median. */
  readonly seconds: number;
  /** The highest peak. */
  readonly megabytes: number;
  readonly samples: readonly Sample[];
}

export interface Repeats {
  readonly runs: number;
  readonly peerRuns: number;
}

const INSTANT_RUNS_A_ROUND = 5;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

function sample({ label, words, cwd, prepare, succeeded }: Command, scratch: string): Sample {
  prepare?.();
  const usageFile = join(scratch, 'usage');
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync('time', ['--quiet', '-f', '%M', '-o', usageFile, ...words], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`cannot run ${label} under GNU time: ${error.message}`);
  if (!(succeeded?.(status, stdout) ?? status === 0)) {
    throw new Error(`${label} failed with status ${status}\n${stdout.slice(-1000)}\n${stderr.slice(-1000)}`);
  }
  return { seconds, megabytes: Number(readFileSync(usageFile, 'utf8')) / 1024, output: stdout };
}

/** Each round runs every command in turn, so that a slow spell of the machine falls on all of them. */
export function measure(commands: readonly Command[], repeats: Repeats, scratch: string): Map<string, Timing> {
  const distinct = [...new Map(commands.map((command) => [command.label, command])).values()];
  const plans = distinct.map((command) => ({ command, samples: [] as Sample[] }));
  for (let round = 0; round < Math.max(repeats.runs, repeats.peerRuns); round++) {
    for (const { command, samples } of plans) {
      if (round >= (command.pace === 'slow-peer' ? repeats.peerRuns : repeats.runs)) continue;
      const taken = Array.from({ length: command.pace === 'instant' ? INSTANT_RUNS_A_ROUND : 1 }, () =>
        sample(command, scratch),
      );
      samples.push(...taken);
      console.error(`round ${round + 1}: ${command.label}: ${summarise(taken).seconds.toFixed(2)} s`);
    }
  }
  return new Map(plans.map(({ command, samples }) => [command.label, summarise(samples)]));
}

function summarise(samples: readonly Sample[]): Timing {
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
    samples,
  };
}
