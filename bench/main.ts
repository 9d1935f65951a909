/**
 * `npm run bench -- [name...] [--runs N] [--peer-runs N] [--cli path] [--quick]`, and for `linux-tree` also
 * `[--jobs N] [--shard I/N] [--output file]`. docs/performance.md has the method.
 *
 * Prints Markdown. A missed goal is a result; a command that fails gives status 2.
 */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem, type } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DEFAULT_CLI } from '../corpus/scan.ts';
import { causeOf, runTool } from '../corpus/script.ts';
import { scanLinuxTree } from './linux-tree.ts';
import { measure, type Command, type Repeats } from './measure.ts';
import { BENCHMARKS } from './rows.ts';
import { formatRows } from './table.ts';
import type { Setup } from './workloads.ts';

const LINUX_TREE = 'linux-tree';

function positive(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above 0, not "${text}"`);
  return Number(text);
}

function hardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.versions.node}`;
}

function peerVersions(commands: readonly Command[]): string[] {
  const tools = new Set(commands.flatMap(({ pace, words }) => (pace === 'slow-peer' ? words.slice(0, 1) : [])));
  return [...tools].map((tool) => `${tool} ${/\d+(\.\d+)+/.exec(runTool(tool, ['--version'], '.'))?.[0]}`);
}

function compare(names: readonly string[], setup: Setup, repeats: Repeats): string {
  const rows = names.flatMap((name) => BENCHMARKS.get(name)?.(setup) ?? []);
  const commands = rows.flatMap(({ reference, subject, startUp }) => [reference, subject, startUp ?? []].flat());
  const versions = peerVersions(commands);
  const table = formatRows(rows, measure(commands, repeats, setup.scratch));
  const peers = versions.length > 0 ? `; ${repeats.peerRuns} for ${versions.join(' and ')}` : '';
  return `${table}\n\nMedian wall time and peak memory. Runs: ${repeats.runs}${peers}.`;
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '3' },
      'peer-runs': { type: 'string', default: '1' },
      cli: { type: 'string', default: DEFAULT_CLI },
      quick: { type: 'boolean', default: false },
      jobs: { type: 'string', default: String(availableParallelism()) },
      shard: { type: 'string' },
      output: { type: 'string' },
    },
  });
  const known = [...BENCHMARKS.keys(), LINUX_TREE];
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`unknown benchmark "${unknown}": choose from ${known.join(', ')}`);
  if (!existsSync(values.cli)) throw new Error(`${values.cli} does not exist: run \`npm run bundle\`, or give --cli`);
  const repeats = { runs: positive('runs', values.runs), peerRuns: positive('peer-runs', values['peer-runs']) };
  const tree = {
    jobs: positive('jobs', values.jobs),
    shard: values.shard,
    output: values.output && resolve(values.output),
  };
  const compared = [...BENCHMARKS.keys()].filter((name) => positionals.length === 0 || positionals.includes(name));

  const scratch = mkdtempSync(join(tmpdir(), 'castlint-bench-'));
  const setup = { cli: resolve(values.cli), scratch, quick: values.quick };
  try {
    if (compared.length > 0) console.log(`${compare(compared, setup, repeats)}\n`);
    if (positionals.includes(LINUX_TREE)) console.log(`${await scanLinuxTree(setup, tree)}\n`);
    console.log(`${hardware()}.${setup.quick ? ' Reduced inputs: these figures say nothing about the goals.' : ''}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

await main().catch((error: unknown) => {
  console.error(`error: ${causeOf(error)}`);
  process.exitCode = 2;
});
