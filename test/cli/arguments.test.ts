import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../cli/arguments/commands.ts';
import { helpText } from '../../cli/arguments/help.ts';
import { parseCommandLine } from '../../cli/arguments/parse.ts';
import { UsageError } from '../../cli/errors.ts';
import { nearest } from '../../cli/spelling.ts';
import { scratchTree } from './scratch.ts';

function invocation(line: string, cwd = '/p') {
  const request = parseCommandLine(line.split(' '), cwd);
  if (request.kind !== 'run') throw new Error(`parsed as ${request.kind}`);
  return request.invocation;
}

describe('flags', () => {
  test('lists take commas and repeats, and do not swallow paths', () => {
    const parsed = invocation('check --target avr,msp430 src --target=stm8, --rule cast 007');
    expect(parsed.values('target')).toEqual(['avr', 'msp430', 'stm8']);
    expect(parsed.values('rule')).toEqual(['cast']);
    expect(parsed.operands).toEqual(['src', '007']);
  });

  test('the last value wins, else the default', () => {
    const parsed = invocation('check --format text --format sarif --verbose src --output a,b');
    expect(['format', 'fail-on', 'output'].map(parsed.value)).toEqual(['sarif', 'warning', 'a,b']);
    expect([parsed.has('verbose'), invocation('check').has('verbose')]).toEqual([true, false]);
    expect(parsed.operands).toEqual(['src']);
  });

  test('everything after -- is a path', () => {
    expect(invocation('check a.c -- -Dx.c --help').operands).toEqual(['a.c', '-Dx.c', '--help']);
  });

  test('compiler flags work joined and apart, and keep their order', () => {
    const cwd = scratchTree({ 'inc/config.h': '' });
    const line = 'check -Iinc -I gen -isystem/sys1 -isystem sys2 -DA -U A -D B=x=y -DC= -DF(a,b)=a+b -UD';
    const parsed = invocation(`${line} -include config.h -includeinc/config.h -fno-strict-aliasing -std=c11 a.c`, cwd);
    expect(parsed.compileFlags).toEqual({
      standards: [],
      includePaths: [`${cwd}/inc`, `${cwd}/gen`],
      systemIncludePaths: ['/sys1', `${cwd}/sys2`],
      macros: [
        { name: 'A', value: '1' },
        { name: 'A' },
        { name: 'B', value: 'x=y' },
        { name: 'C', value: '' },
        { name: 'F(a,b)', value: 'a+b' },
        { name: 'D' },
      ],
      forcedIncludes: [`${cwd}/inc/config.h`, `${cwd}/inc/config.h`],
      strictAliasing: false,
    });
    expect([parsed.values('std'), parsed.operands]).toEqual([['c11'], ['a.c']]);
  });
});

test.each([
  ['chekc', "unknown command 'chekc'; did you mean 'check'?"],
  [
    'scan',
    "unknown command 'scan'; use one of check, baseline, report, layout, inspect, rules, explain, targets, test",
  ],
  ['src', "unknown command 'src'; did you mean 'castlint check src'?"],
  ['--verison', "unknown flag '--verison'; did you mean '--version'?"],
  ['--target avr', "a command must come before '--target', as in 'castlint check --target'"],
  ['check --targets=avr', "unknown flag '--targets'; did you mean '--target'?"],
  ['check -target avr', "unknown flag '-target'; did you mean '--target'?"],
  ['check --failon never', "unknown flag '--failon'; did you mean '--fail-on'?"],
  ['check --isystem x', "unknown flag '--isystem'; did you mean '-isystem'?"],
  ['check -Wall', "unknown flag '-Wall'; see 'castlint check --help'"],
  ['check --constructor', "unknown flag '--constructor'; see 'castlint check --help'"],
  ['targets -Iinc', "unknown flag '-Iinc'; see 'castlint targets --help'"],
  ['check --format SARIF', "unknown --format value 'SARIF'; did you mean 'sarif'?"],
  ['check --format checkstyle', "unknown --format value 'checkstyle'; use one of text, sarif, github, gitlab, html"],
  ['check --fail-on warn', "unknown --fail-on value 'warn'; did you mean 'warning'?"],
  ['check --target', '--target needs a value'],
  ['check --target --verbose', '--target needs a value'],
  ['check --target ,', '--target needs a value'],
  ['check -I', '-I needs a value: -I DIR'],
  ['check -D --verbose', '-D needs a value: -D NAME[=VALUE]'],
  ['check -D1X', "'1X' is not a macro definition; write -D NAME or -D NAME=VALUE"],
  ['check -UX=1', "'X=1' is not a macro name; write -U NAME"],
  ['check -include src/confg.h', "-include file 'src/confg.h' does not exist; did you mean 'src/config.h'?"],
  ['check -include src', "-include file 'src' is not a file"],
  ['explain', "missing ID; see 'castlint explain --help'"],
  ['explain a b', "unexpected argument 'b'; see 'castlint explain --help'"],
  ['targets avr', "unexpected argument 'avr'; see 'castlint targets --help'"],
])('refuses %s', (line, message) => {
  const cwd = scratchTree({ 'src/config.h': '' });
  expect(() => parseCommandLine(line.split(' '), cwd)).toThrow(new UsageError(message));
});

test('--help and --version win over everything else', () => {
  expect(parseCommandLine(['check', '--nonsense', '-h'], '/p')).toEqual({ kind: 'help', command: COMMANDS[0] });
  expect(parseCommandLine(['help', 'check'], '/p')).toEqual({ kind: 'help', command: COMMANDS[0] });
  expect(parseCommandLine(['--help'], '/p')).toEqual({ kind: 'help', command: undefined });
  expect(parseCommandLine(['check', '--version'], '/p')).toEqual({ kind: 'version' });
});

test.each(COMMANDS)('the help names $name and each of its flags', async (command) => {
  expect(await helpText(undefined)).toContain(`castlint ${command.name}`);
  const page = await helpText(command);
  for (const flag of [...Object.keys(command.flags), 'help']) expect(page).toContain(`--${flag} `);
});

test.each([
  ['cortex-m', 'cortex-m0'],
  ['windows', 'x86_64-windows'],
  ['AVR', 'avr'],
  ['avr8', 'avr'],
  ['z80', undefined],
  ['a', undefined],
])('the nearest target to %s is %s', (word, expected) => {
  expect(nearest(word, ['avr', 'cortex-m0', 'x86_64-linux', 'x86_64-windows'])).toBe(expected);
});
