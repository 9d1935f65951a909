/** The benchmark's goals. Each row compares two commands. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SHAPES, SMALLEST, type Shape } from './generated.ts';
import type { Command } from './measure.ts';
import {
  binutils,
  castlint,
  clangTidy,
  cppcheck,
  floor,
  generated,
  googletest,
  hookedFile,
  linux,
  linuxDatabaseForClang,
  onOneCore,
  sqlite,
  type Setup,
  type Workload,
} from './workloads.ts';

export interface Goal {
  /** `faster`: at least `factor` times as fast as the reference. `within`: at most `factor` times its time. */
  readonly kind: 'faster' | 'within';
  readonly factor: number;
  readonly megabytes?: number;
  readonly sameOutput?: boolean;
  /** The reference must take this long for the comparison to count. */
  readonly referenceSeconds?: number;
}

export interface Row {
  readonly title: string;
  readonly subject: Command;
  readonly reference: Command;
  readonly referenceName: string;
  readonly goal: Goal;
  /** The fixed cost in both times, which would hide faster growth. */
  readonly startUp?: Command;
}

const EXT4 = ['fs/ext4', 'fs/jbd2'];
const UNLIKE_TARGETS = ['armv7-linux', 'x86_64-windows', 'cortex-m0'];

function againstClangTidy(setup: Setup, workload: Workload, compilation: readonly string[], factor: number): Row {
  return {
    title: `${workload.name} (${workload.files.length} files)`,
    subject: castlint(setup, workload),
    reference: clangTidy(workload, compilation),
    referenceName: 'clang-tidy',
    goal: { kind: 'faster', factor },
  };
}

function sqliteRows(setup: Setup): Row[] {
  const workload = sqlite(setup);
  const common = { title: workload.name, subject: castlint(setup, workload) };
  return [
    { ...common, reference: cppcheck(workload), referenceName: 'cppcheck', goal: { kind: 'faster', factor: 10 } },
    {
      ...common,
      reference: floor(workload),
      referenceName: 'bare tree-sitter',
      goal: { kind: 'within', factor: 3, megabytes: 1024 },
    },
  ];
}

function fourTargets(setup: Setup, workload: Workload, others: readonly string[]): Row {
  return {
    title: `Four targets: ${workload.name}`,
    subject: castlint(setup, workload, { targets: ['x86_64-linux', ...others] }),
    reference: castlint(setup, workload),
    referenceName: 'one target',
    goal: { kind: 'within', factor: 1.6 },
  };
}

/** With one job, V8's compiler and collector already keep a second core busy for part of the time. */
function twoJobs(setup: Setup, workload: Workload): Row[] {
  const oneJob = castlint(setup, workload);
  const common = {
    title: `\`--jobs 2\`: ${workload.name}`,
    subject: castlint(setup, workload, { jobs: 2 }),
    goal: { kind: 'faster', factor: 1.6, sameOutput: true, referenceSeconds: 10 },
  } as const;
  return [
    { ...common, reference: oneJob, referenceName: '`--jobs 1`' },
    { ...common, reference: onOneCore(oneJob), referenceName: '`--jobs 1` on one core' },
  ];
}

function hook(setup: Setup): Row {
  return {
    title: 'One 1,000-line file, as the hook runs it',
    subject: { ...castlint(setup, hookedFile(setup)), pace: 'instant' },
    reference: { label: 'node -e 0', words: [process.execPath, '-e', '0'], cwd: setup.scratch, pace: 'instant' },
    referenceName: '`node -e 0`',
    goal: { kind: 'within', factor: 4 },
  };
}

/** A row's reference runs just before its subject, and here fills the cache for it. */
function secondRun(setup: Setup): Row {
  const workload = linux(setup, EXT4);
  const directory = join(setup.scratch, 'cache');
  return {
    title: `Second run: ${workload.name}`,
    subject: castlint(setup, workload, { cache: { directory, state: 'full' } }),
    reference: {
      ...castlint(setup, workload, { cache: { directory, state: 'empty' } }),
      prepare: () => rmSync(directory, { recursive: true, force: true }),
    },
    referenceName: 'first run',
    goal: { kind: 'faster', factor: 10, sameOutput: true },
  };
}

function tenfold(setup: Setup, { unit, size, generate }: Shape): Row {
  const small = setup.quick ? size / 25 : size;
  const describe = (count: number): string => `${count.toLocaleString('en-US')} ${unit}`;
  const scan = (count: number): Command => castlint(setup, generated(setup, describe(count), generate(count)));
  return {
    title: describe(small * 10),
    subject: scan(small * 10),
    reference: scan(small),
    referenceName: 'a tenth',
    goal: { kind: 'within', factor: 12 },
    startUp: castlint(setup, generated(setup, 'one function', SMALLEST)),
  };
}

export const BENCHMARKS: ReadonlyMap<string, (setup: Setup) => Row[]> = new Map([
  ['ext4', (setup): Row[] => [againstClangTidy(setup, linux(setup, EXT4), ['-p', linuxDatabaseForClang(setup)], 3)]],
  [
    'googletest',
    (setup): Row[] => {
      const workload = googletest(setup);
      return [againstClangTidy(setup, workload, ['--', ...workload.flags], 5)];
    },
  ],
  ['sqlite', sqliteRows],
  ['targets-sqlite', (setup): Row[] => [fourTargets(setup, sqlite(setup), UNLIKE_TARGETS)]],
  [
    'targets-ext4',
    (setup): Row[] => [fourTargets(setup, linux(setup, EXT4), ['aarch64-linux', 'armv7-linux', 'i686-linux'])],
  ],
  ['targets-binutils', (setup): Row[] => [fourTargets(setup, binutils(setup), UNLIKE_TARGETS)]],
  ['jobs', (setup): Row[] => twoJobs(setup, linux(setup, [...EXT4, 'net/ipv4']))],
  ['jobs-binutils', (setup): Row[] => twoJobs(setup, binutils(setup))],
  ['hook', (setup): Row[] => [hook(setup)]],
  ['cache', (setup): Row[] => [secondRun(setup)]],
  ...SHAPES.map((shape): [string, (setup: Setup) => Row[]] => [
    `scale-${shape.name}`,
    (setup): Row[] => [tenfold(setup, shape)],
  ]),
]);
