/** Scans the whole Linux tree once, and samples the memory of the process, which holds all its workers. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectNamed } from '../corpus/projects.ts';
import { readReport } from '../corpus/scan.ts';
import { markdownTable } from '../corpus/script.ts';
import { megabytes } from './table.ts';
import { rootOf, type Setup } from './workloads.ts';

export interface TreeOptions {
  readonly jobs: number;
  readonly shard: string | undefined;
  /** Where to keep the SARIF. */
  readonly output: string | undefined;
}

const MEGABYTES_A_WORKER = 2048;
const SAMPLE_MILLISECONDS = 100;
const PERIODS = 5;

/** Nothing once the process has ended. */
function residentMegabytes(pid: number | undefined): number[] {
  try {
    const kilobytes = /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kilobytes === undefined ? [] : [Number(kilobytes) / 1024];
  } catch {
    return [];
  }
}

function peakOfEachPeriod(samples: readonly number[]): number[] {
  const peaks = new Array<number>(PERIODS).fill(0);
  samples.forEach((sample, index) => {
    const period = Math.floor((index * PERIODS) / samples.length);
    peaks[period] = Math.max(peaks[period] ?? 0, sample);
  });
  return peaks;
}

export async function scanLinuxTree(setup: Setup, { jobs, shard, output }: TreeOptions): Promise<string> {
  const sarifFile = output ?? join(setup.scratch, 'linux-tree.sarif');
  const path = setup.quick ? 'fs/ramfs' : '.';
  const words = [
    ...[setup.cli, 'check', path, ...projectNamed('linux').flags, '--target', 'x86_64-linux'],
    ...['--jobs', String(jobs), '--no-cache', ...(shard ? ['--shard', shard] : [])],
    ...['--fail-on', 'never', '--format', 'sarif', '--output', sarifFile],
  ];
  const start = performance.now();
  const scan = spawn(process.execPath, words, { cwd: rootOf('linux'), stdio: ['ignore', 'ignore', 'inherit'] });
  const samples: number[] = [];
  const sampler = setInterval(() => samples.push(...residentMegabytes(scan.pid)), SAMPLE_MILLISECONDS).unref();
  await once(scan, 'exit');
  clearInterval(sampler);
  const minutes = (performance.now() - start) / 60_000;
  const ending = scan.signalCode ?? `status ${scan.exitCode}`;
  if (!existsSync(sarifFile)) throw new Error(`the scan of Linux ended with ${ending} and no report`);

  const peaks = peakOfEachPeriod(samples);
  const perWorker = Math.max(...peaks) / jobs;
  const met = scan.exitCode === 0 && perWorker < MEGABYTES_A_WORKER;
  return markdownTable(
    ['Benchmark', 'Files', 'Jobs', 'Time', 'Peak in each fifth of the run', 'A worker', 'Goal', 'Met'],
    [
      [
        `Linux \`${path}\`${shard ? `, shard ${shard}` : ''}`,
        readReport(sarifFile).coverage.files.toLocaleString('en-US'),
        jobs,
        `${minutes.toFixed(1)} min${scan.exitCode === 0 ? '' : `, ${ending}`}`,
        peaks.map(megabytes).join(', '),
        megabytes(perWorker),
        `completes, under ${megabytes(MEGABYTES_A_WORKER)} a worker`,
        met ? 'yes' : '**no**',
      ],
    ],
  );
}
