/**
 * The files as they were at a commit. What the commit holds comes from git; what has been added since, staged or not,
 * is absent; and all else (ignored files, submodules, other folders) comes from the disk, as git knows no older state.
 */
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { FileSystem } from '../../engine/source/file-system.ts';
import { DISK } from '../disk.ts';
import { childOf } from '../paths.ts';
import type { Git } from './git.ts';

const KIND_OF_MODE: Readonly<Record<string, Entry['kind']>> = { '040000': 'folder', 120000: 'link', 160000: 'folder' };
const MOST_LINKS = 40;
const SHA1_DIGITS = 40;

interface Entry {
  readonly kind: 'file' | 'folder' | 'link';
  readonly hash: string;
}

export class Snapshot implements FileSystem {
  readonly #git: Git;
  readonly #entries = new Map<string, Entry>();
  readonly #added: ReadonlySet<string>;
  readonly #resolved = new Map<string, string>();
  readonly #blobs = new Map<string, Buffer>();

  constructor(git: Git, commit: string) {
    this.#git = git;
    for (const record of git.records('ls-tree', '-r', '-t', '-z', '--full-tree', commit)) {
      const tab = record.indexOf('\t');
      const [mode = '', , hash = ''] = record.slice(0, tab).split(' ');
      this.#entries.set(childOf(git.root, record.slice(tab + 1)), { kind: KIND_OF_MODE[mode] ?? 'file', hash });
    }
    const present = git.records('ls-files', '-z', '--cached', '--others', '--exclude-standard');
    this.#added = new Set(present.map((name) => childOf(git.root, name)).filter((each) => !this.#entries.has(each)));
  }

  read(location: string): Uint8Array {
    const real = this.realPath(location);
    const entry = this.#entries.get(real);
    // Reading and hashing a file is far cheaper than starting git.
    if (entry?.kind === 'file') return sameOnDisk(real, entry.hash) ?? this.#blob(entry.hash);
    if (!this.isFile(real)) throw new Error('no such file in the older commit');
    return DISK.fileSystem.read(real);
  }

  isFile(location: string): boolean {
    const real = this.realPath(location);
    const entry = this.#entries.get(real);
    return entry ? entry.kind === 'file' : !this.#added.has(real) && DISK.fileSystem.isFile(real);
  }

  realPath(location: string): string {
    return this.#resolve(location, 0);
  }

  /** Whether git would see a file on disk as new or changed. */
  differs(location: string): boolean {
    const entry = this.#entries.get(location);
    return entry ? sameOnDisk(location, entry.hash) === undefined : this.#added.has(location);
  }

  #resolve(location: string, links: number): string {
    const parent = path.dirname(location);
    if (parent === location || links > MOST_LINKS) return location;
    let real = this.#resolved.get(location);
    if (real === undefined) {
      real = this.#step(this.#resolve(parent, links), path.basename(location), links);
      this.#resolved.set(location, real);
    }
    return real;
  }

  #step(folder: string, name: string, links: number): string {
    if (name === '.') return folder;
    if (name === '..') return path.dirname(folder);
    const here = childOf(folder, name);
    const entry = this.#entries.get(here);
    if (entry?.kind === 'link') {
      const destination = this.#blob(entry.hash).toString();
      return this.#resolve(path.isAbsolute(destination) ? destination : childOf(folder, destination), links + 1);
    }
    if (entry || this.#added.has(here)) return here;
    // A link that a build made may lead back to a tracked file.
    const real = DISK.fileSystem.realPath(here);
    return real === here ? here : this.#resolve(real, links + 1);
  }

  #blob(hash: string): Buffer {
    const bytes = this.#blobs.get(hash) ?? this.#git.bytes('cat-file', 'blob', hash);
    this.#blobs.set(hash, bytes);
    return bytes;
  }
}

/** The file on disk, if it is the blob `hash`, perhaps with the line ends that `core.autocrlf` gives it. */
function sameOnDisk(location: string, hash: string): Uint8Array | undefined {
  const isBlob = (bytes: Uint8Array): boolean =>
    createHash(hash.length === SHA1_DIGITS ? 'sha1' : 'sha256')
      .update(`blob ${bytes.length}\0`)
      .update(bytes)
      .digest('hex') === hash;
  if (!DISK.fileSystem.isFile(location)) return undefined;
  try {
    const bytes = DISK.fileSystem.read(location);
    if (isBlob(bytes)) return bytes;
    return isBlob(Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'), 'latin1'))
      ? bytes
      : undefined;
  } catch {
    // Git has the text of a file that cannot be read.
    return undefined;
  }
}
