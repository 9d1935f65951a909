/**
 * `npm run fuzz -- [subject...] [--seed N] [--rounds N]`. Rounds run in a child process, so that one that hangs or runs
 * out of memory can be named and the rest still run. Inputs that fail are saved. Exits 1 if any did.
 */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { diceFor } from './mutate.ts';
import { SUBJECTS } from './subjects.ts';

interface Task {
  readonly subject: string;
  readonly seed: number;
  readonly round: number;
}

type Answer = { readonly accepted: boolean } | { readonly fault: string };

const HANG_SECONDS = 60;
const FOLDER = '.scratch/fuzz';

const inputOf = ({ subject, seed, round }: Task) => SUBJECTS[subject]!.make(diceFor(seed, round));
const startChild = () => fork(fileURLToPath(import.meta.url), ['--child']);

async function attempt(task: Task): Promise<Answer> {
  try {
    return { accepted: await SUBJECTS[task.subject]!.check(inputOf(task)) };
  } catch (error) {
    return { fault: String((error as Error).stack ?? error).slice(0, 1200) };
  }
}

function ask(child: ReturnType<typeof fork>, task: Task): Promise<Answer> {
  const answered = new AbortController();
  const timer = setTimeout(() => child.kill('SIGKILL'), HANG_SECONDS * 1000);
  child.send(task);
  return Promise.race([
    once(child, 'message', answered).then(([answer]) => answer as Answer),
    once(child, 'close', answered).then(([status, signal]) => ({
      fault: child.killed ? `no answer in ${HANG_SECONDS} s` : `crashed with ${signal ?? `status ${status}`}`,
    })),
  ]).finally(() => {
    clearTimeout(timer);
    answered.abort();
  });
}

async function fuzz(subject: string, seed: number, rounds: number): Promise<void> {
  let child = startChild();
  let accepted = 0;
  let faults = 0;
  for (let round = 0; round < rounds; round++) {
    if (!child.connected) child = startChild();
    const answer = await ask(child, { subject, seed, round });
    if ('accepted' in answer) {
      accepted += Number(answer.accepted);
      continue;
    }
    const { name, bytes } = inputOf({ subject, seed, round });
    const file = `${FOLDER}/${subject}-${seed}-${round}-${name}`;
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(file, bytes);
    console.log(`${file}: ${answer.fault}\n`);
    faults++;
    process.exitCode = 1;
  }
  child.kill();
  console.log(`${subject}: ${rounds} rounds, ${accepted} accepted, ${faults} faults`);
}

function refuse(message: string): never {
  console.error(`error: ${message}`);
  process.exit(2);
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    rounds: { type: 'string', default: '1000' },
    child: { type: 'boolean' },
  },
});
if (values.child) {
  process.on('message', async (task: Task) => process.send!(await attempt(task)));
} else {
  const known = Object.keys(SUBJECTS);
  for (const name of positionals)
    if (!known.includes(name)) refuse(`unknown subject "${name}": choose from ${known.join(', ')}`);
  if (!/^\d+$/.test(values.seed) || !/^[1-9]\d*$/.test(values.rounds))
    refuse('--seed takes a whole number, and --rounds one above 0');
  for (const subject of positionals.length > 0 ? positionals : known)
    await fuzz(subject, Number(values.seed), Number(values.rounds));
}
