/** The Action's inputs, which action.yml hands over as variables, turned into a command line for `check`. */
import { split } from 'shlex';
import type { Invocation } from '../arguments/commands.ts';
import { parseCommandLine } from '../arguments/parse.ts';
import { loadConfig } from '../config/find.ts';
import { repositoryRoot } from '../discovery/project.ts';
import { causeOf, UsageError } from '../errors.ts';
import { usualBaselineFile } from '../examine.ts';
import { absolutePath, existingFolder, statOf } from '../paths.ts';

export interface Inputs {
  readonly cwd: string;
  /** The repository's root, else the working directory. */
  readonly root: string;
  readonly flags: readonly string[];
  readonly paths: readonly string[];
  /** A commit, a branch or `none`; empty where the event decides. */
  readonly base: string;
  readonly uploads: boolean;
  readonly sarifFile: string | undefined;
}

/** The value that turns `base` or `baseline` off. */
export const NONE = 'none';

const REFUSED_FLAGS: Readonly<Record<string, string>> = {
  diff: "use the 'base' input",
  format: 'the Action writes annotations, a summary and SARIF',
  output: "use the 'sarif-file' input",
  shard: "one shard's upload would close the others' alerts; run 'castlint check --shard' and 'castlint report'",
  fix: 'the findings must describe the commit as it is',
  'unsafe-fixes': 'the findings must describe the commit as it is',
};

export function readInputs(env: NodeJS.ProcessEnv, workspace: string): Inputs {
  const input = (name: string): string => env[`CASTLINT_INPUT_${name.toUpperCase().replace('-', '_')}`]?.trim() ?? '';
  const words = (name: string): string[] => {
    try {
      return split(input(name));
    } catch (error) {
      throw new UsageError(`cannot split the '${name}' input into words: ${causeOf(error)}`);
    }
  };
  const flag = (name: string): string[] => (input(name) === '' ? [] : [`--${name}=${input(name)}`]);
  const isOn = (name: string): boolean => {
    const word = input(name).toLowerCase() || 'true';
    if (word === 'true' || word === 'false') return word === 'true';
    throw new UsageError(`the '${name}' input is '${input(name)}'; write true or false`);
  };

  const cwd = existingFolder(workspace, input('working-directory') || '.', 'working-directory');
  const args = words('args');
  if (args.includes('--')) throw new UsageError("the 'args' input cannot hold '--'; use the 'paths' input");
  return {
    cwd,
    root: repositoryRoot(cwd) ?? cwd,
    flags: [
      ...words('target').map((names) => `--target=${names}`),
      ...['config', 'profile', 'fail-on'].flatMap(flag),
      ...(input('baseline') === NONE ? ['--no-baseline'] : flag('baseline')),
      ...(isOn('cache') ? flag('cache-dir') : ['--no-cache']),
      ...args,
    ],
    paths: words('paths'),
    base: input('base'),
    uploads: isOn('upload'),
    sarifFile: input('sarif-file') === '' ? undefined : sarifDestination(cwd, input('sarif-file')),
  };
}

/** The ending keeps a slip from overwriting a source file, and the two others are routed past code scanning. */
function sarifDestination(cwd: string, given: string): string {
  if (!/\.(sarif|json)$/.test(given) || /\.(quality|csra)\.sarif$/.test(given)) {
    throw new UsageError(
      `the 'sarif-file' input is '${given}'; it must end in .sarif or .json, and not in .quality.sarif or .csra.sarif`,
    );
  }
  return absolutePath(cwd, given);
}

/** Checks the flags, adds the project's baseline, and gives the invocation for a base commit or for none. */
export async function invocationsFor(inputs: Inputs): Promise<(base: string | undefined) => Invocation> {
  const given = parse(inputs, []);
  for (const [name, advice] of Object.entries(REFUSED_FLAGS)) {
    if (given.has(name)) throw new UsageError(`the 'args' input cannot hold --${name}; ${advice}`);
  }
  const usual = usualBaselineFile({ config: await loadConfig(given, given.operands), root: inputs.root });
  const baseline = !given.has('baseline') && !given.has('no-baseline') && statOf(usual) ? [`--baseline=${usual}`] : [];
  return (base) => parse(inputs, [...baseline, ...(base === undefined ? [] : [`--diff=${base}`])]);
}

function parse({ cwd, flags, paths }: Inputs, extra: readonly string[]): Invocation {
  const request = parseCommandLine(['check', ...extra, ...flags, '--', ...paths], cwd);
  if (request.kind !== 'run') throw new UsageError(`the 'args' input cannot hold --${request.kind}`);
  return request.invocation;
}
