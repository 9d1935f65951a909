// The oracle's commands. They need clang-19 and avr-gcc; test/semantics/oracle.test.ts reads the recording instead.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { askCompiler } from './compilers.ts';
import { sourceOf } from './program.ts';
import { formatAnswers, recordingUrl } from './recording.ts';
import { programsFor, RECORDED_SEED, type Subject, SUBJECTS } from './subjects.ts';

function freshRecording(subject: Subject): string {
  return programsFor(subject.target, RECORDED_SEED)
    .map((program) => formatAnswers(program, askCompiler(subject, program)))
    .join('');
}

function checkRecording(subject: Subject): boolean {
  const matches = freshRecording(subject) === readFileSync(recordingUrl(subject.target), 'utf8');
  console.log(`${subject.target.name}: the recording ${matches ? 'matches' : 'differs from'} the compiler's answers`);
  return matches;
}

/** The comparison itself is the test's, which asks the compilers when it is given a seed. */
function trySeed(seed: string): boolean {
  const cwd = new URL('../..', import.meta.url);
  const env = { ...process.env, ORACLE_SEED: seed };
  return (
    spawnSync('npx', ['vitest', 'run', 'test/semantics/oracle.test.ts'], { cwd, env, stdio: 'inherit' }).status === 0
  );
}

function writeSources(directory: string, seed: string): void {
  for (const { target } of SUBJECTS) {
    mkdirSync(join(directory, target.name), { recursive: true });
    for (const program of programsFor(target, seed))
      writeFileSync(join(directory, target.name, program.fileName), sourceOf(program));
  }
}

const options = await yargs(hideBin(process.argv))
  .scriptName('npx tsx corpus/oracle/run.ts')
  .option('record', { type: 'boolean', describe: "Write the compilers' answers to corpus/oracle/answers" })
  .option('check', { type: 'boolean', describe: 'Ask the compilers again and compare with the recording' })
  .option('seed', {
    type: 'string',
    requiresArg: true,
    describe: 'Compare castlint with the compilers on fresh programs',
  })
  .option('sources', { type: 'string', requiresArg: true, describe: 'Write the generated programs to this folder' })
  .conflicts({ record: ['check', 'seed'], check: 'seed' })
  .check(
    ({ record, check, seed, sources }) => [record, check, seed, sources].some(Boolean) || 'Give one of the options.',
  )
  .strict()
  .version(false)
  .parse();

if (options.sources !== undefined) writeSources(options.sources, options.seed ?? RECORDED_SEED);
for (const subject of SUBJECTS) {
  if (options.record) writeFileSync(recordingUrl(subject.target), freshRecording(subject));
  if (options.check && !checkRecording(subject)) process.exitCode = 1;
}
if (options.seed !== undefined && !trySeed(options.seed)) process.exitCode = 1;
