import { DEFAULT_TARGETS, TARGETS } from '../../engine/targets/index.ts';
import type { Target } from '../../engine/targets/target.ts';
import type { Invocation } from '../arguments/commands.ts';
import { loadConfig } from '../config/find.ts';
import { EXIT, type ExitStatus } from '../errors.ts';
import { writeStream } from '../output.ts';
import { coloursFor, table } from '../terminal.ts';

const HEADINGS = ['Target', 'int/long/pointer', 'char', 'Endian', 'Misaligned access', 'Description'];
const MISALIGNED = { tolerated: 'tolerated', faults: 'faults', 'faults-wide': '64-bit, float fault' };

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const targets = [...TARGETS, ...((await loadConfig(invocation))?.customTargets ?? [])];
  await writeStream(process.stdout, table([HEADINGS, ...targets.map(describe)], coloursFor(process.stdout)));
  return EXIT.clean;
}

function describe(target: Target): string[] {
  const { int, long, pointer } = target.scalars;
  const far = target.farPointer ? `, far ${target.farPointer.bits}` : '';
  return [
    target.name,
    [int, long, pointer].map(({ size }) => size * 8).join('/') + far,
    target.charIsSigned ? 'signed' : 'unsigned',
    target.bigEndian ? 'big' : 'little',
    MISALIGNED[target.misalignedAccess],
    target.description + (DEFAULT_TARGETS.includes(target) ? ' (default)' : ''),
  ];
}
