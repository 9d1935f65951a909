/** The checked files on disk. One is only ever replaced while it still holds what was scanned. */
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from '../errors.ts';

const WRITE_BITS = 0o222;

function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('base64');
}

export class CheckedFiles {
  private readonly digests = new Map<string, string>();

  /** To be made before the scan. */
  constructor(paths: readonly string[]) {
    for (const location of paths) {
      try {
        this.digests.set(location, digestOf(fs.readFileSync(location)));
      } catch {
        // The scan reports a file that cannot be read.
      }
    }
  }

  /** Throws an error that says why, if the file may not be edited. */
  read(location: string): Uint8Array {
    const bytes = fs.readFileSync(location);
    if (digestOf(bytes) !== this.digests.get(location)) throw new Error('it changed during the scan');
    // The superuser has access to every file, so the mode is asked too.
    if ((fs.statSync(location).mode & WRITE_BITS) === 0) throw new Error('it is read-only');
    fs.accessSync(location, fs.constants.W_OK);
    return bytes;
  }

  /** Leaves either the old file or the whole new one, behind the same links and with the same mode and owner. */
  write(location: string, bytes: Uint8Array): void {
    const destination = fs.realpathSync(location);
    const { mode, uid, gid } = fs.statSync(destination);
    const draft = path.join(path.dirname(destination), `.castlint-${randomUUID()}.tmp`);
    try {
      fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600 });
      keepOwner(draft, uid, gid);
      fs.chmodSync(draft, mode);
      this.read(location);
      fs.renameSync(draft, destination);
    } finally {
      fs.rmSync(draft, { force: true });
    }
    this.digests.set(location, digestOf(bytes));
  }
}

function keepOwner(location: string, uid: number, gid: number): void {
  try {
    fs.chownSync(location, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
}

/** Why an action failed; undefined if it did not. */
export function failureOf(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return causeOf(error);
  }
}
