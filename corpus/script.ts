// What the measuring scripts have in common: how they start, run tools and print figures.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `main` if the module is the one that Node was started with. An exception gives status 2. */
export function runAsScript(moduleUrl: string, main: () => number): void {
  const script = process.argv[1];
  if (script === undefined || !existsSync(script) || realpathSync(script) !== fileURLToPath(moduleUrl)) return;
  try {
    process.exitCode = main();
  } catch (error) {
    console.error(`error: ${causeOf(error)}`);
    process.exitCode = 2;
  }
}

/** Standard output, then standard error. Status 1 is no failure: it is how a compiler says that it found an error. */
export function runTool(tool: string, args: readonly string[], cwd: string): string {
  const { error, status, signal, stdout, stderr } = spawnSync(tool, args, {
    cwd,
    env: { ...process.env, LC_ALL: 'C' },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 600_000,
  });
  if (error) throw new Error(`cannot run ${tool}: ${error.message}`);
  if (status !== 0 && status !== 1) {
    throw new Error(`${tool} ended with ${signal ?? `status ${status}`}\n${stderr.slice(-2000)}`);
  }
  return stdout + stderr;
}

/** Rounded down, so that a figure under a threshold never prints as meeting it. */
export function percentage(part: number, all: number): string {
  return all === 0 ? 'n/a' : `${(Math.floor((part * 10_000) / all) / 100).toFixed(2)}%`;
}

/** The first column is a label and the others are figures. */
export function markdownTable(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [headings, headings.map((_, index) => (index === 0 ? '---' : '---:')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}
