// Checks fixes against clang-19: the fixed examples and cases have no error that they did not have before, and safe
// fixes leave the output of small programs as it was.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PROGRAMS } from '../test/fix/programs.ts';
import { type Files, fixInMemory, flagOf, subjects } from '../test/fix/subjects.ts';

const LANGUAGE_FLAGS: Readonly<Record<string, readonly string[]>> = {
  '.c': [],
  '.cpp': [],
  '.ino': ['-xc++', '-include', 'stdint.h'],
  '.cl': ['--target=spir64', '-cl-std=CL1.2'],
  '.cu': [
    '-xcuda',
    '-nocudainc',
    '-nocudalib',
    '--cuda-host-only',
    ...['device', 'global', 'host', 'shared', 'constant'].map((word) => `-D__${word}__=__attribute__((${word}))`),
  ],
};

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-fixes-'));
const faults: string[] = [];

function run(command: string, args: readonly string[]): { status: number | null; stdout: string; stderr: string } {
  const result = spawnSync(command, args, { cwd: folder, encoding: 'utf8', timeout: 60_000 });
  if (result.error) throw result.error;
  return result;
}

/** Headers that this machine lacks are stood in for by empty ones, so that clang reads on. */
function errorsOf(files: Files): string[] {
  for (const [name, text] of Object.entries(files)) write(name, text);
  const standard = flagOf(files, '--std');
  return Object.keys(files).flatMap((name) => {
    const flags = LANGUAGE_FLAGS[path.extname(name)];
    if (!flags) return [];
    const std = standard === undefined || name.endsWith('.cl') ? [] : [`-std=${standard}`];
    const folders = Object.keys(files).flatMap((each) => [
      `-I${path.dirname(each)}`,
      `-I${path.dirname(path.dirname(each))}`,
    ]);
    const standIns = ['-idirafter', 'absent', '--embed-dir=absent'];
    const args = [...flags, ...std, ...folders, ...standIns, '-fsyntax-only', '-ferror-limit=0', name];
    for (;;) {
      const { stderr } = run('clang-19', args);
      const missing = /fatal error: '([\w/-]+(?:\.\w+)?)' file not found/.exec(stderr)?.[1];
      if (missing === undefined) return [...stderr.matchAll(/error: (.*)/g)].map(([, message = '']) => message);
      if (fs.existsSync(path.join(folder, 'absent', missing))) throw new Error(`${name}: clang cannot use ${missing}`);
      write(`absent/${missing}`, '');
    }
  });
}

function write(name: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
}

/** An old error may name another type once a fix has changed that type. */
function newErrors(before: readonly string[], after: readonly string[]): string[] {
  const kindOf = (message: string): string => message.replace(/'[^']*'( \(aka '[^']*'\))?/g, '_');
  const known = before.map(kindOf);
  return after.filter((message) => {
    const at = known.indexOf(kindOf(message));
    if (at >= 0) known.splice(at, 1);
    return at < 0;
  });
}

function outputOf(name: string, text: string): string {
  write(name, text);
  const { status, stderr } = run(name.endsWith('.c') ? 'clang-19' : 'clang++-19', ['-w', name, '-o', 'program']);
  if (status !== 0) throw new Error(`${name} does not compile:\n${stderr}`);
  const result = run(path.join(folder, 'program'), []);
  if (result.status !== 0 || result.stdout === '') throw new Error(`${name} did not run to its end`);
  return result.stdout;
}

async function checkCompilation(): Promise<void> {
  const counts = { safe: 0, unsafe: 0, subjects: 0 };
  for (const [name, original] of subjects()) {
    const { files, rounds } = await fixInMemory(original, true);
    const fixes = rounds.flatMap(({ plan }) => plan.findings);
    if (fixes.length === 0) continue;
    counts.subjects++;
    for (const { fix } of fixes) counts[fix.safe ? 'safe' : 'unsafe']++;
    const after = errorsOf(files);
    if (after.length > 0) faults.push(...newErrors(errorsOf(original), after).map((message) => `${name}: ${message}`));
  }
  console.log(
    `Compiled ${counts.safe} safe and ${counts.unsafe} unsafe fixes in ${counts.subjects} examples and cases`,
  );
}

async function checkResults(): Promise<void> {
  for (const [name, text] of Object.entries(PROGRAMS)) {
    const { files, rounds } = await fixInMemory({ [name]: text }, false);
    const fixes = rounds.reduce((sum, { plan }) => sum + plan.findings.length, 0);
    const [before, after] = [outputOf(name, text), outputOf(name, files[name] ?? '')];
    if (fixes === 0) faults.push(`${name}: nothing was fixed`);
    if (before !== after) faults.push(`${name}: printed\n${before}and now prints\n${after}`);
    console.log(`${name}: ran before and after ${fixes} safe fixes`);
  }
}

try {
  await checkResults();
  await checkCompilation();
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
