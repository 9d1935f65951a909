/** The project in which a page's commands run, and the shell that runs them. */
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './pages.ts';

type Files = Readonly<Record<string, string>>;

const FAULT = 'int key(void *p) { return (int)p; }\n';
const COMMITTED: Files = { 'src/main.c': FAULT, 'kernels/fill.cl': 'kernel void fill(global int *p) { *p = 1; }\n' };

/** What a page speaks of and does not show, laid over the sample and not committed. `null` is an empty folder. */
const BY_PAGE: Readonly<Record<string, Files | null>> = {
  'docs/writing-rules.md': null,
  'docs/inspect.md': null,
  'docs/diff.md': { 'src/port.c': '#ifdef __VMS\nint a;\nint b;\n#endif\n' },
  'docs/compile-database.md': {
    'CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.10)\nproject(sample C)\nadd_library(sample src/main.c)\ntarget_compile_options(sample PRIVATE -m32)\n',
    'out/arm/compile_commands.json': '[{"directory": "../..", "file": "src/main.c", "command": "arm-none-eabi-gcc"}]',
  },
};

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

export class Shell {
  private readonly env: NodeJS.ProcessEnv;

  /** `castlint` and `node dist/cli.js` run `cli`. `home` is for the cache and the like. */
  constructor(home: string, cli: string, env: NodeJS.ProcessEnv = {}) {
    writeFiles(home, { 'bin/castlint': '#!/bin/sh\nexec "$DOCS_NODE" "$DOCS_CLI" "$@"\n', gitconfig: '' });
    fs.chmodSync(path.join(home, 'bin/castlint'), 0o755);
    const inherited = Object.entries(process.env).filter(([name]) => !/^(GIT|GITHUB|CI)_|_COLOR$/.test(name));
    this.env = {
      ...Object.fromEntries(inherited),
      PATH: [path.join(home, 'bin'), process.env.PATH].join(path.delimiter),
      DOCS_NODE: process.execPath,
      DOCS_CLI: cli,
      CASTLINT_CACHE_DIR: path.join(home, 'cache'),
      GIT_CONFIG_GLOBAL: path.join(home, 'gitconfig'),
      ...env,
    };
  }

  /** `output` is both streams, as a terminal shows them. */
  run(cwd: string, line: string, env: NodeJS.ProcessEnv = {}): Promise<{ status: number | null; output: string }> {
    const script = `exec 2>&1\n${line.replace(/^node dist\/cli\.js/, 'castlint')}`;
    const child = spawn('sh', ['-c', script], {
      cwd,
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status) => resolve({ status, output }));
    });
  }

  /** A repository with two commits on `main` and `origin/main`. It has the demo if `commands` name that. */
  async makeSample(folder: string, page: string, commands: readonly string[]): Promise<void> {
    fs.mkdirSync(folder, { recursive: true });
    if (BY_PAGE[page] === null) return;
    writeFiles(folder, COMMITTED);
    if (commands.some((line) => line.includes('corpus/demo')))
      fs.cpSync(path.join(ROOT, 'corpus/demo'), path.join(folder, 'corpus/demo'), { recursive: true });
    const commit = 'git commit -q --allow-empty -m sample';
    const steps = [
      'git init -q -b main',
      'git config user.name castlint && git config user.email castlint@example.invalid',
      `${commit} && git add -A && ${commit}`,
      'git update-ref refs/remotes/origin/main HEAD',
    ];
    const { status, output } = await this.run(folder, steps.join(' && '));
    if (status !== 0) throw new Error(output);
    writeFiles(folder, BY_PAGE[page] ?? {});
  }
}
