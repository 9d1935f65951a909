/** Makes sure that some SARIF runs are all the shards of one scan, each once. */
import { z } from 'zod';
import { UsageError } from '../errors.ts';
import type { SarifRun } from '../formats/read-sarif.ts';
import { version } from '../installation.ts';
import { type Envelope, type Payload, SHARD_FORMAT, unpackPayload } from './payload.ts';
import { differenceOf } from './signature.ts';
import { MOST_SHARDS } from './split.ts';

export interface NamedRun extends SarifRun {
  /** Its file, as the user would type it. */
  readonly name: string;
}

export interface ShardRun extends NamedRun, Envelope {
  readonly payload: Payload;
}

const MOST_LISTED = 10;
const number = z.number().int().min(1).max(MOST_SHARDS);
const ENVELOPE = z
  .object({
    format: z.literal(SHARD_FORMAT),
    index: number,
    count: number,
    signature: z.object({ files: z.string(), rules: z.string(), settings: z.string() }),
    data: z.string(),
  })
  .refine(({ index, count }) => index <= count);

function opened(run: NamedRun, root: string): ShardRun {
  if (run.version !== version()) {
    throw new UsageError(`'${run.name}' is a shard of castlint ${run.version}, which ${version()} cannot merge`);
  }
  try {
    const envelope = ENVELOPE.parse(run.properties.shard);
    return { ...run, ...envelope, payload: unpackPayload(envelope.data, root) };
  } catch {
    throw new UsageError(`'${run.name}' has shard data that is damaged or in another format; scan that shard again`);
  }
}

/** In order. `runs` is not empty. */
export function completeSet(runs: readonly NamedRun[], root: string): [ShardRun, ...ShardRun[]] {
  const shards = runs.map((run) => opened(run, root)).sort((a, b) => a.index - b.index) as [ShardRun, ...ShardRun[]];
  const [first] = shards;
  const byIndex = new Map<number, ShardRun>();
  for (const shard of shards) {
    const difference =
      shard.count === first.count ? differenceOf(first.signature, shard.signature) : 'the number of shards';
    if (difference) {
      throw new UsageError(
        `'${first.name}' and '${shard.name}' are not shards of one scan: they differ in ${difference}`,
      );
    }
    const twin = byIndex.get(shard.index);
    if (twin)
      throw new UsageError(`shard ${shard.index}/${shard.count} is given twice: '${twin.name}' and '${shard.name}'`);
    byIndex.set(shard.index, shard);
  }
  const missing = Array.from({ length: first.count }, (_, index) => index + 1).filter((index) => !byIndex.has(index));
  if (missing.length === 0) return shards;
  const listed = missing.slice(0, MOST_LISTED).map((index) => `${index}/${first.count}`);
  const more = missing.length > listed.length ? ` and ${missing.length - listed.length} more` : '';
  const subject = missing.length === 1 ? `shard ${listed.join()} is` : `shards ${listed.join(', ')}${more} are`;
  throw new UsageError(`${subject} missing; give the SARIF files of all ${first.count} shards`);
}
