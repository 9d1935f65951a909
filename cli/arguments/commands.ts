/** The command line as data. Parsing, `--help` and spelling suggestions all read this table. */
import { PROFILES } from '../../engine/match/rule.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import type { ExitStatus } from '../errors.ts';

export interface Flag {
  /** A `list` may be repeated and hold commas; `values` may be repeated; for a `value` the last one wins. */
  readonly kind: 'switch' | 'value' | 'list' | 'values';
  /** What `--help` calls its value. The default is `LIST` or `NAME`. */
  readonly operand?: string;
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
    /** How `--help` writes them, where `name` and `count` do not say it. */
    readonly synopsis?: string;
    readonly description: string;
  };
  readonly flags: Readonly<Record<string, Flag>>;
  readonly takesCompilerFlags?: boolean;
  readonly examples?: readonly string[];
  /** Loads the command's code, so that none pays for another's imports. */
  readonly load: () => Promise<{ run(invocation: Invocation): Promise<ExitStatus> }>;
}

export const FORMAT_NAMES = ['text', 'sarif', 'github', 'gitlab', 'html'] as const;
export const THRESHOLDS = ['error', 'warning', 'note', 'never'] as const;

const CONFIG_FLAGS: Readonly<Record<string, Flag>> = {
  config: { kind: 'value', operand: 'FILE', description: 'Configuration file (default: the nearest castlint.yaml)' },
  'no-config': { kind: 'switch', description: 'Read no configuration file' },
};
const CATALOGUE_FLAGS: Readonly<Record<string, Flag>> = {
  rules: { kind: 'values', operand: 'DIR', description: 'Folder of your own rules, added to the built-in ones' },
  ...CONFIG_FLAGS,
};
const BUILD_FLAGS: Readonly<Record<string, Flag>> = {
  target: { kind: 'list', description: 'Targets to judge on (default: from the configuration, the build or the code)' },
  std: { kind: 'list', description: 'Language standards, one for each language: c11, gnu++20, cl2.0' },
  'compile-commands': {
    kind: 'value',
    operand: 'PATH',
    description: 'compile_commands.json or compile_flags.txt, or its folder; also -p',
  },
};
const SCAN_FLAGS: Readonly<Record<string, Flag>> = {
  ...BUILD_FLAGS,
  profile: { kind: 'value', description: 'How much to report', choices: PROFILES, default: 'recommended' },
  rule: { kind: 'list', description: 'Run only these rules or families' },
  disable: { kind: 'list', description: 'Leave out these rules or families' },
  ...CATALOGUE_FLAGS,
  exclude: { kind: 'list', description: 'Paths or .gitignore patterns to leave out' },
  'cache-dir': {
    kind: 'value',
    operand: 'DIR',
    description: "Where to keep results between runs (default: the user's cache folder)",
  },
  'no-cache': { kind: 'switch', description: 'Neither use nor keep the results of files' },
  jobs: { kind: 'value', operand: 'N', description: 'Most files to check at once (default: by cores and memory)' },
  verbose: { kind: 'switch', description: 'List all that was not understood, with its place' },
};
const PATHS = {
  name: 'paths',
  count: 'any',
  description: 'Files and folders (default: the working directory)',
} as const;

export const COMMANDS: readonly Command[] = [
  {
    name: 'check',
    description: 'Scan C, C++, OpenCL and CUDA files',
    operands: PATHS,
    takesCompilerFlags: true,
    flags: {
      ...SCAN_FLAGS,
      format: { kind: 'value', description: 'Form of the report', choices: FORMAT_NAMES, default: 'text' },
      output: { kind: 'value', operand: 'FILE', description: 'Write the report to this file' },
      'fail-on': {
        kind: 'value',
        operand: 'LEVEL',
        description: 'Lowest level that exits with 1',
        choices: THRESHOLDS,
        default: 'warning',
      },
      baseline: { kind: 'value', operand: 'FILE', description: 'Leave out the findings that this baseline file lists' },
      'no-baseline': { kind: 'switch', description: 'Use no baseline, even if the configuration names one' },
      diff: {
        kind: 'value',
        operand: 'REF',
        description: 'Report only the findings that this git commit does not have',
      },
      fix: { kind: 'switch', description: 'Apply the fixes that keep the meaning of working code' },
      'unsafe-fixes': { kind: 'switch', description: 'Apply all fixes' },
      'report-unused-suppressions': {
        kind: 'switch',
        description: 'Report castlint-ignore comments that suppress nothing',
      },
      shard: {
        kind: 'value',
        operand: 'I/N',
        description: 'Scan only part I of N, written I/N; castlint report merges the parts',
      },
      hook: {
        kind: 'switch',
        description: "For commit hooks: use the project's baseline if it has one, and accept having nothing to scan",
      },
    },
    examples: [
      'castlint check src --target x86_64-windows,cortex-m0,avr',
      'castlint check -Iinclude -DNDEBUG --format sarif --output castlint.sarif',
    ],
    load: () => import('../commands/check.ts'),
  },
  {
    name: 'baseline',
    description: "Record today's findings, so that check --baseline reports only new ones",
    operands: PATHS,
    takesCompilerFlags: true,
    flags: {
      ...SCAN_FLAGS,
      baseline: { kind: 'value', operand: 'FILE', description: 'The file to update (default: castlint-baseline.json)' },
      output: { kind: 'value', operand: 'FILE', description: 'The same as --baseline' },
    },
    load: () => import('../commands/baseline.ts'),
  },
  {
    name: 'report',
    description: 'Merge SARIF files, such as those of shards, and write them in any format',
    operands: { name: 'files', count: 'any', description: 'SARIF files' },
    flags: {
      format: { kind: 'value', description: 'Form of the report', choices: FORMAT_NAMES, default: 'text' },
      output: { kind: 'value', operand: 'FILE', description: 'Write the report to this file' },
      'fail-on': {
        kind: 'value',
        operand: 'LEVEL',
        description: 'Lowest level that exits with 1',
        choices: THRESHOLDS,
        default: 'warning',
      },
      verbose: { kind: 'switch', description: 'List all that was not understood, with its place' },
    },
    examples: ['castlint report shard-*.sarif --format sarif --output castlint.sarif'],
    load: () => import('../commands/report.ts'),
  },
  {
    name: 'layout',
    description: "Show where a type's members lie on each target",
    operands: {
      name: 'file, type',
      count: 'any',
      synopsis: '<file> <type>',
      description: 'A source file or header, and a struct, union, class or typedef that it sees',
    },
    takesCompilerFlags: true,
    flags: { ...BUILD_FLAGS, ...CONFIG_FLAGS },
    examples: [
      'castlint layout src/save.c struct header --target x86_64-linux,i686-linux,avr',
      'castlint layout shared/particle.h Particle --target x86_64-windows,opencl64',
    ],
    load: () => import('../commands/layout.ts'),
  },
  {
    name: 'inspect',
    description: "Show a file's syntax tree and facts as rules see them, or try a query",
    operands: {
      name: 'file',
      count: 'one',
      synopsis: '<file>[:line[:column]]',
      description: 'A source file or header, and the place in it to show',
    },
    takesCompilerFlags: true,
    flags: {
      query: { kind: 'value', operand: 'QUERY', description: 'Show the matches of this query instead of the tree' },
      eval: {
        kind: 'values',
        operand: 'EXPR',
        description: 'Show the value of this condition or expression for each match, or for each node as `finding`',
      },
      facts: { kind: 'switch', description: 'List every fact of each node, or of each --eval value' },
      ...BUILD_FLAGS,
      ...CATALOGUE_FLAGS,
    },
    examples: [
      'castlint inspect src/radio.c:11 --target avr,cortex-m0',
      "castlint inspect src/timer.c --query '%cast @finding' --eval 'to.type.bits < from.type.bits'",
    ],
    load: () => import('../commands/inspect.ts'),
  },
  {
    name: 'rules',
    description: 'List the rules',
    flags: CATALOGUE_FLAGS,
    load: () => import('../commands/rules.ts'),
  },
  {
    name: 'explain',
    description: "Show a rule's help and examples",
    operands: { name: 'id', count: 'one', description: 'A rule, such as cast/pointer-truncation' },
    flags: CATALOGUE_FLAGS,
    load: () => import('../commands/explain.ts'),
  },
  {
    name: 'targets',
    description: 'List the targets',
    flags: CONFIG_FLAGS,
    load: () => import('../commands/targets.ts'),
  },
  {
    name: 'test',
    description: 'Run the examples in rule files',
    operands: { name: 'dir', count: 'optional', description: 'Folder of your own rules (default: the built-in ones)' },
    flags: CONFIG_FLAGS,
    load: () => import('../commands/test.ts'),
  },
];
