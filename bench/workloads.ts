/** The inputs of the benchmark, and the commands that castlint and its peers run on them. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { split } from 'shlex';
import { globSync } from 'tinyglobby';
import type { CompileCommand } from '../corpus/install/linux.ts';
import { projectNamed, type ProjectName } from '../corpus/projects.ts';
import type { Files } from './generated.ts';
import type { Command } from './measure.ts';

export interface Setup {
  readonly cli: string;
  readonly scratch: string;
  /** Reduced inputs, to try the benchmark itself. */
  readonly quick: boolean;
}

export interface Workload {
  readonly name: string;
  readonly root: string;
  readonly files: readonly string[];
  readonly flags: readonly string[];
}

export interface Variant {
  readonly targets?: readonly string[];
  readonly jobs?: number;
  readonly cache?: { readonly directory: string; readonly state: 'empty' | 'full' };
}

export const CLANG_TIDY = 'clang-tidy-19';

/** None is path-sensitive: clang's static analyser would take several times as long. */
const CLANG_TIDY_CHECKS = [
  '-*',
  'bugprone-casting-through-void',
  'bugprone-misplaced-widening-cast',
  'bugprone-sizeof-container',
  'bugprone-sizeof-expression',
  'clang-diagnostic-*cast*',
  'clang-diagnostic-shift-*',
  'clang-diagnostic-sizeof-*',
];

export function rootOf(name: ProjectName): string {
  const { root } = projectNamed(name);
  if (!existsSync(root)) throw new Error(`${name} is not installed: run \`npx tsx corpus/install.ts ${name}\``);
  return root;
}

function folderIn({ scratch }: Setup, name: string): string {
  const folder = join(scratch, name.replaceAll(/\W+/g, '-'));
  mkdirSync(folder, { recursive: true });
  return folder;
}

function linuxCommands(): CompileCommand[] {
  return JSON.parse(readFileSync(join(rootOf('linux'), 'compile_commands.json'), 'utf8')) as CompileCommand[];
}

export function linux({ quick }: Setup, folders: readonly string[]): Workload {
  const files = linuxCommands()
    .map(({ file }) => file)
    .filter((file) => folders.some((folder) => file.startsWith(`${folder}/`)));
  return {
    name: folders.join(', '),
    root: rootOf('linux'),
    files: quick ? files.slice(0, 2) : files,
    flags: ['-p', 'compile_commands.json'],
  };
}

/** Linux's database without the flags that only GCC knows, at which clang stops. */
export function linuxDatabaseForClang(setup: Setup): string {
  const entries = linuxCommands().map(({ directory, file, command }) => {
    const words = split(command).filter((word) => !/^-[Wfm]/.test(word) || /^-(m64|fshort-wchar)$/.test(word));
    return { directory, file, arguments: words };
  });
  const folder = folderIn(setup, 'clang-database');
  writeFileSync(join(folder, 'compile_commands.json'), JSON.stringify(entries));
  return folder;
}

export function googletest({ quick }: Setup): Workload {
  const root = rootOf('googletest');
  const files = globSync('*/src/*.cc', { cwd: root, ignore: ['**/*-all.cc'] }).sort();
  return {
    name: 'googletest',
    root,
    files: quick ? files.slice(0, 1) : files,
    flags: ['-std=c++17', ...['googletest', 'googlemock'].flatMap((part) => [`-I${part}`, `-I${part}/include`])],
  };
}

export function sqlite({ quick }: Setup): Workload {
  return { name: 'SQLite', root: rootOf('sqlite'), files: [quick ? 'sqlite3.h' : 'sqlite3.c'], flags: [] };
}

export function binutils({ quick }: Setup): Workload {
  const { paths, flags } = projectNamed('binutils');
  return { name: 'binutils', root: rootOf('binutils'), files: quick ? ['libiberty/hashtab.c'] : paths, flags };
}

/** libiberty's hashtab.c, of 1,004 lines, in a repository of its own with the headers that it includes. */
export function hookedFile(setup: Setup): Workload {
  const root = folderIn(setup, 'hook');
  const headers = ['libiberty/config.h', 'include/libiberty.h', 'include/ansidecl.h', 'include/hashtab.h'];
  for (const file of ['libiberty/hashtab.c', ...headers]) {
    copyFileSync(join(rootOf('binutils'), file), join(root, basename(file)));
  }
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  return { name: 'hashtab.c', root, files: ['hashtab.c'], flags: ['--hook', '-DHAVE_CONFIG_H'] };
}

export function generated(setup: Setup, name: string, files: Files): Workload {
  const root = folderIn(setup, name);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text);
  return { name, root, files: ['.'], flags: [] };
}

export function castlint({ cli }: Setup, workload: Workload, variant: Variant = {}): Command {
  const { targets = ['x86_64-linux'], jobs = 1, cache } = variant;
  const details = [
    targets.length > 1 && `${targets.length} targets`,
    jobs > 1 && `${jobs} jobs`,
    cache && `${cache.state} cache`,
  ].filter(Boolean);
  const isHook = workload.flags.includes('--hook');
  return {
    label: `castlint on ${workload.name}${details.length > 0 ? ` (${details.join(', ')})` : ''}`,
    cwd: workload.root,
    words: [
      ...[process.execPath, cli, 'check', ...workload.files, ...workload.flags],
      ...['--target', targets.join(','), '--jobs', String(jobs), '--fail-on', 'never'],
      ...(cache ? ['--cache-dir', cache.directory] : ['--no-cache']),
      ...(isHook ? [] : ['--format', 'sarif']),
    ],
    // A scan that gave up on a file would look fast.
    succeeded: (status, output) => status === 0 && !/"kind":\s*"limit"/.test(output),
  };
}

export function onOneCore(command: Command): Command {
  return { ...command, label: `${command.label} on one core`, words: ['taskset', '--cpu-list', '0', ...command.words] };
}

export function clangTidy({ name, root, files }: Workload, compilation: readonly string[]): Command {
  return {
    label: `clang-tidy on ${name}`,
    cwd: root,
    words: [CLANG_TIDY, '--quiet', `--checks=${CLANG_TIDY_CHECKS.join(',')}`, ...files, ...compilation],
    pace: 'slow-peer',
  };
}

export function cppcheck({ name, root, files }: Workload): Command {
  return {
    label: `cppcheck on ${name}`,
    cwd: root,
    words: ['cppcheck', '--quiet', '--enable=warning,portability', '--max-configs=1', ...files],
    pace: 'slow-peer',
  };
}

export function floor({ name, root, files }: Workload): Command {
  const script = fileURLToPath(new URL('floor.js', import.meta.url));
  return { label: `bare tree-sitter on ${name}`, cwd: root, words: [process.execPath, script, ...files] };
}
