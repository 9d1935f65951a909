/** Turns the words of a command line into a request. It uses yargs' parser alone: the rest of yargs is slow to load. */
import parseWords from 'yargs-parser';
import { languageOfPath } from '../../engine/preprocess/language.ts';
import { UsageError } from '../errors.ts';
import { absolutePath, statOf } from '../paths.ts';
import { nearest, unknownWord } from '../spelling.ts';
import { type Command, COMMANDS, type Flag, type Invocation } from './commands.ts';
import { COMPILER_FLAGS, takeCompilerFlags, toCompileFlags } from './compiler-flags.ts';

export type Request =
  | { readonly kind: 'version' }
  | { readonly kind: 'help'; readonly command: Command | undefined }
  | { readonly kind: 'run'; readonly command: Command; readonly invocation: Invocation };

const PARSER_CONFIGURATION = {
  'boolean-negation': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'parse-numbers': false,
  'parse-positional-numbers': false,
};

export function parseCommandLine(words: readonly string[], cwd: string): Request {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const [first, ...rest] = words.slice(0, end);
  const asks = (...flags: string[]): boolean => words.slice(0, end).some((word) => flags.includes(word));
  if (first === undefined) throw new UsageError("no command given; try 'castlint check', or see 'castlint --help'");
  if (first === 'help') return { kind: 'help', command: rest[0] === undefined ? undefined : findCommand(rest[0], cwd) };
  if (asks('--help', '-h'))
    return { kind: 'help', command: first.startsWith('-') ? undefined : findCommand(first, cwd) };
  if (asks('--version', '-V')) return { kind: 'version' };
  const command = findCommand(first, cwd);
  const others = rest.includes('--hook') ? rest.map((word) => withoutLeadingDash(word, cwd)) : rest;
  return { kind: 'run', command, invocation: parseInvocation(command, others, words.slice(end + 1), cwd) };
}

/** pre-commit puts no `--` before the names of files. */
function withoutLeadingDash(word: string, cwd: string): string {
  const isSource = word.startsWith('-') && languageOfPath(word) && statOf(absolutePath(cwd, word))?.isFile();
  return isSource ? `./${word}` : word;
}

function findCommand(word: string, cwd: string): Command {
  const command = COMMANDS.find(({ name }) => name === word);
  if (command) return command;
  if (word.startsWith('-')) {
    const guess = nearest(word, ['--help', '--version']);
    if (guess !== undefined) throw unknownWord('flag', word, [guess]);
    throw new UsageError(`a command must come before '${word}', as in 'castlint check ${word}'`);
  }
  if (statOf(absolutePath(cwd, word))) {
    throw new UsageError(`unknown command '${word}'; did you mean 'castlint check ${word}'?`);
  }
  const names = COMMANDS.map(({ name }) => name);
  throw unknownWord('command', word, names);
}

function parseInvocation(command: Command, words: string[], literalOperands: string[], cwd: string): Invocation {
  const { flags, rest } = command.takesCompilerFlags ? takeCompilerFlags(words) : { flags: [], rest: words };
  for (const word of rest) refuseUnknownFlag(command, word);
  const table = Object.entries(command.flags);
  const parsed = parseWords(rest, {
    boolean: table.filter(([, { kind }]) => kind === 'switch').map(([name]) => name),
    string: table.filter(([, { kind }]) => kind !== 'switch').map(([name]) => name),
    configuration: PARSER_CONFIGURATION,
  });
  const given = new Map(table.map(([name, flag]) => [name, valuesOf(name, flag, parsed[name])]));
  const operands = [...parsed._.map(String), ...literalOperands];
  checkOperandCount(command, operands);
  return {
    cwd,
    operands,
    compileFlags: toCompileFlags(flags, cwd),
    has: (flag) => Boolean(given.get(flag)?.length),
    value: (flag) => given.get(flag)?.at(-1) ?? command.flags[flag]?.default,
    values: (flag) => given.get(flag) ?? [],
  };
}

function refuseUnknownFlag(command: Command, word: string): void {
  if (!word.startsWith('-') || word === '-') return;
  const spelled = word.replace(/=.*/s, '');
  const known = Object.keys(command.flags).map((name) => `--${name}`);
  if (known.includes(spelled)) return;
  const compilerFlags = command.takesCompilerFlags ? COMPILER_FLAGS.map(({ name }) => name) : [];
  // Dashes are left out of the comparison, or every short flag would be near every other.
  const bare = (flag: string): string => flag.replace(/^-+/, '');
  const choices = [...known, ...compilerFlags, '--help', '--version'];
  const guess = nearest(bare(spelled), choices.map(bare));
  const meant = choices.find((choice) => bare(choice) === guess);
  const advice = meant === undefined ? `see 'castlint ${command.name} --help'` : `did you mean '${meant}'?`;
  throw new UsageError(`unknown flag '${spelled}'; ${advice}`);
}

function valuesOf(name: string, flag: Flag, parsed: unknown): string[] {
  if (parsed === undefined || parsed === false) return [];
  return [parsed].flat().flatMap((value) => {
    const parts =
      flag.kind === 'list'
        ? String(value)
            .split(',')
            .map((part) => part.trim())
        : [String(value)];
    const values = parts.filter((part) => part !== '');
    if (values.length === 0) throw new UsageError(`--${name} needs a value`);
    const wrong = values.find((part) => flag.choices && !flag.choices.includes(part));
    if (wrong !== undefined) throw unknownWord(`--${name} value`, wrong, flag.choices ?? []);
    return values;
  });
}

function checkOperandCount({ name, operands: expected }: Command, operands: readonly string[]): void {
  if (expected?.count === 'one' && operands.length === 0) {
    throw new UsageError(`missing ${expected.name.toUpperCase()}; see 'castlint ${name} --help'`);
  }
  const extra = expected?.count === 'any' ? undefined : operands[expected ? 1 : 0];
  if (extra !== undefined) throw new UsageError(`unexpected argument '${extra}'; see 'castlint ${name} --help'`);
}
