import yargs, { type Argv } from 'yargs';
import { table } from '../terminal.ts';
import { type Command, COMMANDS, type Flag } from './commands.ts';
import { COMPILER_FLAGS } from './compiler-flags.ts';

const WIDEST = 110;
const LISTS = 'A LIST takes commas, and its flag may be repeated.';
const EXIT_STATUS = 'Exit status: 0 nothing at or above --fail-on, 1 findings, 2 bad usage or an unfinished scan.';

export async function helpText(command: Command | undefined, columns: number = WIDEST): Promise<string> {
  const page = yargs([]).scriptName('castlint').locale('en').help(false).version(false).wrap(Math.min(columns, WIDEST));
  if (!command) return `${await overview(page).getHelp()}\n`;
  const sections = [await commandPage(page, command).getHelp()];
  if (Object.values(command.flags).some(({ kind }) => kind === 'list')) sections.push(LISTS);
  if (command.takesCompilerFlags) sections.push(compilerFlagsSection());
  if (command.examples) sections.push(['Examples:', ...command.examples].join('\n  '));
  return `${sections.join('\n\n')}\n`;
}

function overview(page: Argv): Argv {
  for (const command of COMMANDS) page.command(synopsis(command), command.description);
  return page
    .option('version', { description: 'Show the version' })
    .usage('$0 <command>\n\nSays which line of C, C++, OpenCL or CUDA breaks on which target, with no build.')
    .epilogue(`Run 'castlint <command> --help' for a command's flags.\n${EXIT_STATUS}`);
}

function commandPage(page: Argv, command: Command): Argv {
  const operands = command.operands ? `\n\n  ${command.operands.name}  ${command.operands.description}` : '';
  page.usage(`$0 ${synopsis(command)}\n\n${command.description}${operands}`);
  for (const [name, flag] of Object.entries(command.flags))
    page.option(withOperand(name, flag), { description: describe(flag) });
  return page.option('help', { description: 'Show this page' });
}

function withOperand(name: string, { kind, operand }: Flag): string {
  return kind === 'switch' ? name : `${name} ${operand ?? (kind === 'list' ? 'LIST' : 'NAME')}`;
}

function describe({ kind, description, choices, default: fallback }: Flag): string {
  const values = choices?.map((choice) => (choice === fallback ? `${choice} (default)` : choice)).join(', ');
  const repeats = kind === 'values' ? '; may be repeated' : '';
  return (values === undefined ? description : `${description}: ${values}`) + repeats;
}

function synopsis({ name, operands }: Command): string {
  if (!operands) return name;
  const forms = { one: `<${operands.name}>`, optional: `[${operands.name}]`, any: `[${operands.name}..]` };
  return `${name} ${operands.synopsis ?? forms[operands.count]}`;
}

function compilerFlagsSection(): string {
  const rows = COMPILER_FLAGS.map(({ name, operand, description }) => ['', `${name} ${operand ?? ''}`, description]);
  return `Compiler flags (also joined, as in -Iinclude -DX=1):\n${table(rows).trimEnd()}`;
}
