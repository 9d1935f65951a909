/**
 * Bytes by key, in a folder that other processes may share. An entry is a file that starts with its own checksum and
 * is put in place by renaming. Each of 256 subfolders has an equal share of the size limit, so making room lists only
 * those that were written to. Whatever goes wrong with the disk counts as a miss.
 */
import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { childOf, statOf } from '../paths.ts';
import type { CachePlace } from './place.ts';

const BUCKETS = 256;
const CHECKSUM_BYTES = 32;
const BLOCK_BYTES = 4096;
const LONGEST_IDLE_MS = 30 * 24 * 3600 * 1000;
/** Nothing else is ever removed, since the user may name a folder that holds other things. */
const OWN_FILE = /^[\da-f]{64}(?:\.[\da-f]+\.tmp)?$/;
/** These keep git and backup tools out. */
const MARKERS = { '.gitignore': '*\n', 'CACHEDIR.TAG': 'Signature: 8a477f597d28d172789f06886806bc55\n' };

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function checksum(key: string, content: Uint8Array): Buffer {
  return createHash('sha256').update(key).update(content).digest();
}

/** Keys are SHA-256 digests in hexadecimal. */
export class Store {
  readonly #folder: string;
  readonly #bucketBytes: number;
  readonly #written = new Set<string>();

  constructor({ folder, mostBytes }: CachePlace) {
    this.#folder = childOf(folder, 'units-v1');
    this.#bucketBytes = mostBytes / BUCKETS;
  }

  read(key: string): Buffer | undefined {
    const location = childOf(this.#bucketOf(key), key);
    const stat = statOf(location);
    // Reading a pipe would never end.
    if (!stat?.isFile() || stat.size > this.#bucketBytes) return undefined;
    const bytes = attempt(() => fs.readFileSync(location));
    const content = bytes?.subarray(CHECKSUM_BYTES);
    if (!content || !bytes?.subarray(0, CHECKSUM_BYTES).equals(checksum(key, content))) return undefined;
    attempt(() => fs.utimesSync(location, new Date(), new Date()));
    return content;
  }

  write(key: string, content: Uint8Array): void {
    if (content.length + CHECKSUM_BYTES > this.#bucketBytes) return;
    const bucket = this.#bucketOf(key);
    const draft = childOf(bucket, `${key}.${randomBytes(6).toString('hex')}.tmp`);
    try {
      if (!this.#written.has(bucket)) fs.mkdirSync(bucket, { recursive: true, mode: 0o700 });
      if (this.#written.size === 0) this.#mark();
      this.#written.add(bucket);
      fs.writeFileSync(draft, Buffer.concat([checksum(key, content), content]), { flag: 'wx' });
      fs.renameSync(draft, childOf(bucket, key));
    } catch {
      attempt(() => fs.unlinkSync(draft));
    }
  }

  /** Removes the least recently used entries of each subfolder that has grown. */
  trim(): void {
    for (const bucket of this.#written) {
      const names = attempt(() => fs.readdirSync(bucket))?.filter((name) => OWN_FILE.test(name)) ?? [];
      const entries = names.flatMap((name) => {
        const stat = statOf(childOf(bucket, name));
        return stat ? [{ name, size: stat.size, usedAt: stat.mtimeMs }] : [];
      });
      let room = this.#bucketBytes;
      for (const { name, size, usedAt } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
        room -= Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
        if (room < 0 || Date.now() - usedAt > LONGEST_IDLE_MS) attempt(() => fs.unlinkSync(childOf(bucket, name)));
      }
    }
  }

  #bucketOf(key: string): string {
    return childOf(this.#folder, key.slice(0, 2));
  }

  #mark(): void {
    for (const [name, text] of Object.entries(MARKERS)) {
      attempt(() => fs.writeFileSync(childOf(this.#folder, name), text, { flag: 'wx' }));
    }
  }
}
