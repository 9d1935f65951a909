/** Generates Linux's headers for x86_64 defconfig, and a compile database from a dry run of its build. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './packages.ts';

const DATABASE_DIRECTORIES = ['fs/ext4/', 'fs/jbd2/', 'net/ipv4/'];

export interface CompileCommand {
  readonly directory: string;
  readonly file: string;
  readonly command: string;
}

/** Kbuild prints each compilation among other shell commands, and again, quoted, for its dependency files. */
export function compileCommands(dryRun: string, directory: string): CompileCommand[] {
  return [...dryRun.matchAll(/(?:^|; *)([\w.-]*gcc [^;\n]* -c -o \S+\.o (\S+\.c))(?=[ ;]|$)/gm)]
    .map(([, command = '', file = '']) => ({ directory, file, command }))
    .filter(({ file }) => DATABASE_DIRECTORIES.some((prefix) => file.startsWith(prefix)));
}

/** Prepares the tree in `tree`, which will be moved to `finalRoot`. */
export function prepareLinux(tree: string, finalRoot: string): void {
  const make = (...args: readonly string[]): string => run(tree, 'make', 'ARCH=x86_64', ...args);
  make('x86_64_defconfig');
  make('prepare');
  const commands = compileCommands(make('--dry-run', ...DATABASE_DIRECTORIES), finalRoot);
  const absent = DATABASE_DIRECTORIES.filter((prefix) => !commands.some(({ file }) => file.startsWith(prefix)));
  if (absent.length > 0) throw new Error(`\`make --dry-run\` printed no compile command for ${absent.join(', ')}`);
  writeFileSync(join(tree, 'compile_commands.json'), `${JSON.stringify(commands, null, 2)}\n`);
}
