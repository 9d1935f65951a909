import fs from 'node:fs';
import { decodeSource } from '../../engine/source/decode.ts';
import { DEFAULT_TARGETS, TARGETS } from '../../engine/targets/index.ts';
import type { Target } from '../../engine/targets/target.ts';
import type { Discovery } from '../discovery/discover.ts';
import { statOf } from '../paths.ts';
import { unknownWord } from '../spelling.ts';
import { findEvidence } from './evidence.ts';

/** Includes stand near the top of a file. */
const OPENING_BYTES = 32 * 1024;

export interface TargetChoice {
  readonly targets: readonly Target[];
  /** Why these, in words that follow their names. */
  readonly reason: string;
}

export function targetsNamed(names: readonly string[], known: readonly Target[] = TARGETS): Target[] {
  return [...new Set(names)].map((name) => {
    const target = known.find((each) => each.name === name);
    if (target) return target;
    throw unknownWord(
      'target',
      name,
      known.map((each) => each.name),
      'castlint targets',
    );
  });
}

export function inferTargets(discovery: Discovery, cwd: string): TargetChoice {
  const { targets, keepsDefaults, sources } = findEvidence({ ...discovery, cwd, opening });
  if (targets.length === 0) return { targets: DEFAULT_TARGETS, reason: 'the defaults; choose with --target' };
  const inferred = targetsNamed(targets);
  const from = `from ${sources.join(' and ')}`;
  return keepsDefaults
    ? {
        targets: [...new Set([...DEFAULT_TARGETS, ...inferred])],
        reason: `the defaults, and ${targets.join(', ')} ${from}`,
      }
    : { targets: inferred, reason: from };
}

function opening(location: string): string | undefined {
  if (!statOf(location)?.isFile()) return undefined;
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(location, 'r');
    const bytes = Buffer.allocUnsafe(OPENING_BYTES);
    const read = bytes.subarray(0, fs.readSync(descriptor, bytes));
    // Only ASCII matters here, so there is no need to guess a legacy encoding; zero bytes may mean UTF-16.
    return read.includes(0) ? decodeSource(location, read).text : new TextDecoder().decode(read);
  } catch {
    // The scan names each file that cannot be read.
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
