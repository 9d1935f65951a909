/** Runs git in one repository, with no shell and no prompt. */
import { spawnSync } from 'node:child_process';
import { causeOf, errorCode, UsageError } from '../errors.ts';

const TIMEOUT = 10 * 60_000;
const MOST_OUTPUT_BYTES = 2 ** 30;

const ENVIRONMENT = {
  GIT_TERMINAL_PROMPT: '0',
  GIT_ASKPASS: '',
  GCM_INTERACTIVE: 'never',
  // ssh would ask on the terminal itself; this has it ask a program that always declines.
  SSH_ASKPASS: 'false',
  SSH_ASKPASS_REQUIRE: 'force',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_ICASE_PATHSPECS: undefined,
  GIT_GLOB_PATHSPECS: undefined,
  GIT_DIFF_OPTS: undefined,
};

export interface Outcome {
  readonly output: Buffer;
  /** Git's own words, if it failed. */
  readonly failure: string | undefined;
}

export class Git {
  constructor(readonly root: string) {}

  run(...words: readonly string[]): Outcome {
    const { status, stdout, stderr, error } = spawnSync('git', words, {
      cwd: this.root,
      env: { ...process.env, ...ENVIRONMENT },
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: TIMEOUT,
      maxBuffer: MOST_OUTPUT_BYTES,
    });
    if (errorCode(error) === 'ENOENT') throw new UsageError('--diff needs git, which is not on the PATH');
    if (error) throw new UsageError(`--diff: git did not finish: ${causeOf(error)}`);
    return { output: stdout, failure: status === 0 ? undefined : complaintIn(stderr.toString()) };
  }

  /** The output of a command that must succeed. */
  bytes(...words: readonly string[]): Buffer {
    const { output, failure } = this.run(...words);
    if (failure !== undefined) throw new UsageError(`--diff: git ${words[0]} failed: ${failure}`);
    return output;
  }

  /** The same, for a command that ends each record with a zero byte. */
  records(...words: readonly string[]): string[] {
    return this.bytes(...words)
      .toString()
      .split('\0')
      .slice(0, -1);
  }

  /** The trimmed output, or undefined if the command failed. */
  answer(...words: readonly string[]): string | undefined {
    const { output, failure } = this.run(...words);
    return failure === undefined ? output.toString().trim() : undefined;
  }
}

function complaintIn(stderr: string): string {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== '');
  const line = lines.find((each) => /^(fatal|error): /.test(each)) ?? lines[0] ?? 'no reason given';
  const remedy = lines.find((each) => each.includes('safe.directory'));
  return line.replace(/^(fatal|error): /, '') + (remedy ? `; run ${remedy.trim()}` : '');
}
