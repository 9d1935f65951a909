import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, TRUNCATION } from './castlint.ts';

const TREE = { 'src/a.c': TRUNCATION, 'notes/a.txt': '', 'hidden/.gitignore': 'gen.c', 'hidden/gen.c': '' };
const NO_SOURCES = 'no C, C++, OpenCL or CUDA source files found in';

test.each([
  ['', "no command given; try 'castlint check', or see 'castlint --help'"],
  ['chek', "unknown command 'chek'; did you mean 'check'?"],
  ['check scr', "path 'scr' does not exist; did you mean 'src'?"],
  ['check no\nwhere', "path 'no␊where' does not exist"],
  ['check --taget avr', "unknown flag '--taget'; did you mean '--target'?"],
  ['check --target avr,cortex_m4', "unknown target 'cortex_m4'; did you mean 'cortex-m4'?"],
  ['check --target z80', "unknown target 'z80'; see 'castlint targets'"],
  ['check --std cpp17', "unknown standard 'cpp17'; did you mean 'c++17'?"],
  ['check --format sarf', "unknown --format value 'sarf'; did you mean 'sarif'?"],
  ['check --profile strcit', "unknown --profile value 'strcit'; did you mean 'strict'?"],
  ['check --rule pointer-truncation', "unknown rule 'pointer-truncation'; did you mean 'cast/pointer-truncation'?"],
  ['check --disable casts', "unknown rule 'casts'; did you mean 'cast'?"],
  ['check --rule cast --disable cast', '--disable leaves no rule to run'],
  ['check --rules note', "rule folder 'note' does not exist; did you mean 'notes'?"],
  ['check --rules notes', "rule folder 'notes' holds no .yaml file"],
  ['check --output src', "--output 'src' is a folder; name a file"],
  ['check --output src/a.c', "--output 'src/a.c' would overwrite a source file"],
  ['check notes', `${NO_SOURCES} 'notes'`],
  ['check notes/a.txt', `${NO_SOURCES} 'notes/a.txt'`],
  ['check hidden', `${NO_SOURCES} 'hidden'; .gitignore hides some paths, which are scanned only when named`],
  ['explain cast/agregate', "unknown rule 'cast/agregate'; did you mean 'cast/aggregate'?"],
  ['test src/a.c', "rule folder 'src/a.c' is not a folder"],
])('castlint %j', (line, message) => {
  expect(castlint(scratchTree(TREE), line)).toEqual({ status: 2, stdout: '', stderr: `castlint: ${message}\n` });
});

test('a report that cannot be written is a failure', () => {
  const cwd = scratchTree(TREE);
  const stderr = `castlint: cannot write '${cwd}/notes/a.txt/report': not a directory\n`;
  expect(castlint(cwd, 'check --output notes/a.txt/report')).toEqual({ status: 2, stdout: '', stderr });
});

test('a crash outside the scan ends with 2, not with the status for findings', () => {
  const cwd = scratchTree({
    'late.cjs': "process.once('beforeExit', () => setImmediate(() => { throw new Error('late'); }));",
  });
  const { status, stderr } = castlint(cwd, '--version', { NODE_OPTIONS: '--require ./late.cjs' });
  expect([status, stderr.split('\n')[0]]).toEqual([2, 'castlint: internal error: Error: late']);
});
