/** The command line as data. Parsing, `--help` and spelling suggestions all read this table. */
import { PROFILES } from '../../engine/match/rule.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import type { ExitStatus } from '../errors.ts';

export interface Flag {
  /** A `list` may be repeated and hold commas; `paths` may be repeated; for a `value` the last one wins. */
  readonly kind: 'switch' | 'value' | 'list' | 'paths';
  readonly description: string;
  readonly choices?: readonly string[];
  readonly default?: string;
}

/** A parsed command line. Flags are read by their name in the command's table. */
export interface Invocation {
  readonly cwd: string;
  readonly operands: readonly string[];
  readonly compileFlags: CompileFlags;
  has(flag: string): boolean;
  value(flag: string): string | undefined;
  values(flag: string): readonly string[];
}

export interface Command {
  readonly name: string;
  readonly description: string;
  readonly operands?: {
    readonly name: string;
    readonly count: 'one' | 'optional' | 'any';
    readonly description: string;
  };
  readonly flags: Readonly<Record<string, Flag>>;
  readonly takesCompilerFlags?: boolean;
  readonly examples?: readonly string[];
  /** Loads the command's code, so that none pays for another's imports. */
  readonly load: () => Promise<{ run(invocation: Invocation): Promise<ExitStatus> }>;
}

export const FORMAT_NAMES = ['text', 'sarif'] as const;
export const THRESHOLDS = ['error', 'warning', 'note', 'never'] as const;

const RULE_FOLDERS: Flag = { kind: 'paths', description: 'Folder of your own rules, added to the built-in ones' };

export const COMMANDS: readonly Command[] = [
  {
    name: 'check',
    description: 'Scan C, C++, OpenCL and CUDA files',
    operands: { name: 'paths', count: 'any', description: 'Files and folders (default: the working directory)' },
    takesCompilerFlags: true,
    flags: {
      target: { kind: 'list', description: 'Targets to judge on (default: from evidence in the project)' },
      std: { kind: 'list', description: 'Language standards, one for each language: c11, gnu++20, cl2.0' },
      profile: { kind: 'value', description: 'How much to report', choices: PROFILES, default: 'recommended' },
      rule: { kind: 'list', description: 'Run only these rules or families' },
      disable: { kind: 'list', description: 'Leave out these rules or families' },
      rules: RULE_FOLDERS,
      exclude: { kind: 'list', description: 'Paths or .gitignore patterns to leave out' },
      format: { kind: 'value', description: 'Form of the report', choices: FORMAT_NAMES, default: 'text' },
      output: { kind: 'value', description: 'Write the report to this file' },
      'fail-on': {
        kind: 'value',
        description: 'Lowest level that exits with 1',
        choices: THRESHOLDS,
        default: 'warning',
      },
      verbose: { kind: 'switch', description: 'List all that was not understood, with its place' },
    },
    examples: [
      'castlint check src --target x86_64-windows,cortex-m0,avr',
      'castlint check -Iinclude -DNDEBUG --format sarif --output castlint.sarif',
    ],
    load: () => import('../commands/check.ts'),
  },
  {
    name: 'rules',
    description: 'List the rules',
    flags: { rules: RULE_FOLDERS },
    load: () => import('../commands/rules.ts'),
  },
  {
    name: 'explain',
    description: "Show a rule's help and examples",
    operands: { name: 'id', count: 'one', description: 'A rule, such as cast/pointer-truncation' },
    flags: { rules: RULE_FOLDERS },
    load: () => import('../commands/explain.ts'),
  },
  {
    name: 'targets',
    description: 'List the targets',
    flags: {},
    load: () => import('../commands/targets.ts'),
  },
  {
    name: 'test',
    description: 'Run the examples in rule files',
    operands: { name: 'dir', count: 'optional', description: 'Folder of your own rules (default: the built-in ones)' },
    flags: {},
    load: () => import('../commands/test.ts'),
  },
];
