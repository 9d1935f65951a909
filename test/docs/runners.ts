/** Which check runs each command of the docs. A command that none does fails `npm test`. */
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './pages.ts';

export type Runner =
  /** `npm test` runs it in a sample project. */
  | { readonly by: 'quick' }
  /** A step of `.ci/run` does. */
  | { readonly by: 'ci' }
  /** `npm run test:docs` runs `line` in a copy of the checkout, or in a sample project. */
  | { readonly by: 'slow'; readonly line: string; readonly inProject?: boolean }
  | { readonly by: 'nothing'; readonly reason: string };

/** They need nothing but Node, git and a shell. */
const QUICK = /^(?:[A-Z_]+=\S+ )*(?:castlint|node dist\/cli\.js|node -e|git|cat|echo|mkdir|test|if \[) /;

const flagsOf = (line: string) => / --[a-z].*/.exec(line)?.[0] ?? '';

/** Linux's source is over 1 GB, so a file of the demo takes the place of the one folder that `--quick` scans. */
const STAND_IN_FOR_LINUX = [
  'mkdir -p corpus/real/linux/fs/ramfs corpus/real/linux/include/linux',
  'cp corpus/demo/src/log.c corpus/real/linux/fs/ramfs',
  '(cd corpus/real/linux/include/linux && touch compiler-version.h kconfig.h compiler_types.h)',
].join(' && ');

/** The first that fits counts. stb is the smallest of the real projects. */
const OTHERS: readonly [RegExp, (line: string) => Runner][] = [
  [/^npm run bench .*linux-tree/, (line) => ({ by: 'slow', line: `${STAND_IN_FOR_LINUX} && ${line} --quick` })],
  [/^(\.ci\/run|npm run test:docs)$/, () => ({ by: 'nothing', reason: 'it is what runs the others' })],
  // scripts/test-pre-commit.ts takes these from the page.
  [/^pre-commit (install|run castlint --all-files)$/, () => ({ by: 'ci' })],
  // Only what can be pointed at this checkout: a test reaches no other host.
  [/^npm install (-g|--global) (--\S+ )*("\$CASTLINT"|git\+file:\S+)$/, (line) => ({ by: 'slow', line })],
  [/^npm run (bundle|docs|format|bench:dashboard|screenshot)$/, (line) => ({ by: 'slow', line })],
  [/^cmake /, (line) => ({ by: 'slow', line: `${line} && castlint check 2>&1 | grep 'from build/'`, inProject: true })],
  [/^npm run fuzz/, (line) => ({ by: 'slow', line: `${line}${line.includes(' -- ') ? '' : ' --'} --rounds 5` })],
  [
    /^npm run bench/,
    (line) => ({ by: 'slow', line: `npm run bench -- scale-function${flagsOf(line)} --quick --runs 1` }),
  ],
  [
    /^npx tsx corpus\/opencl-hosts\/run\.ts$/,
    (line) => ({ by: 'slow', line: `npx tsx corpus/install.ts x264 && ${line} x264` }),
  ],
  [
    /^npx tsx corpus\/peers\.ts/,
    (line) => ({ by: 'slow', line: `npx tsx corpus/peers.ts corpus/cases/cast-aggregate.c${flagsOf(line)}` }),
  ],
  [
    /^npx tsx corpus\/(install|scan|precision|recall\/run|compare-preprocessor)\.ts/,
    (line) => ({ by: 'slow', line: `${line.split(' ', 3).join(' ')} stb${flagsOf(line)}` }),
  ],
];

/** The steps of `.ci/run`, and the commands of the scripts that they name. */
function ciCommands(): string[] {
  const read = (name: string) => fs.readFileSync(path.join(ROOT, name), 'utf8');
  const { scripts } = JSON.parse(read('package.json'));
  const steps = [...read('.ci/run').matchAll(/^step (.+)$/gm)].map(([, step]) => step.replace(/( --no-\w+)+$/, ''));
  const inner = steps.flatMap((step) => scripts[step.replace(/^npm (run )?/, '')]?.split(' && ') ?? []);
  return [...steps, ...inner.map((line) => `npx ${line}`)];
}

export function runnerOf(line: string): Runner | undefined {
  if (QUICK.test(line)) return { by: 'quick' };
  return (
    OTHERS.find(([pattern]) => pattern.test(line))?.[1](line) ??
    (ciCommands().includes(line) ? { by: 'ci' } : undefined)
  );
}
