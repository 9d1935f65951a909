/** A shard's command line as data, so that the merge can finish the run that the shards began. */
import { COMMANDS, type Invocation } from '../arguments/commands.ts';
import type { CommandLine } from './payload.ts';

/** Those that bear on findings. None of them writes a file, which matters since they are read from a report. */
const KEPT_FLAGS = `target std compile-commands profile rule disable rules config no-config exclude baseline no-baseline
  diff report-unused-suppressions hook`.split(/\s+/);

export function recordCommandLine(invocation: Invocation): CommandLine {
  const { cwd, operands, compileFlags } = invocation;
  const given = KEPT_FLAGS.filter((flag) => invocation.has(flag));
  return {
    cwd,
    operands,
    compileFlags,
    flags: Object.fromEntries(given.map((flag) => [flag, invocation.values(flag)])),
  };
}

export function replayCommandLine({ cwd, operands, compileFlags, flags }: CommandLine): Invocation {
  const table = COMMANDS.find(({ name }) => name === 'check')?.flags;
  const values = (flag: string): readonly string[] => (KEPT_FLAGS.includes(flag) && flags[flag]) || [];
  return {
    cwd,
    operands,
    compileFlags,
    values,
    has: (flag) => values(flag).length > 0,
    value: (flag) => values(flag).at(-1) ?? table?.[flag]?.default,
  };
}
