import { decodeSource, UnreadableSource } from './decode.ts';
import type { FileSystem } from './file-system.ts';
import type { SourceFile } from './source-file.ts';

/**
 * Gives each path one `SourceFile`. The most recently used files are kept up to a budget. An older one is read again
 * only once nothing else refers to it, so memory stays flat and no two objects for one path are ever alive.
 */
export class SourceStore {
  readonly #fileSystem: FileSystem;
  readonly #known = new Map<string, WeakRef<SourceFile> | UnreadableSource>();
  readonly #recent = new Set<SourceFile>();
  #recentCharacters = 0;

  constructor(fileSystem: FileSystem) {
    this.#fileSystem = fileSystem;
  }

  /** Throws `UnreadableSource` if the file is missing, unreadable, binary or too large. */
  get(path: string): SourceFile {
    const known = this.#known.get(path);
    if (known instanceof UnreadableSource) throw known;
    const file = known?.deref() ?? this.#read(path);
    this.#keep(file);
    return file;
  }

  #read(path: string): SourceFile {
    try {
      const file = decodeSource(path, this.#fileSystem.read(path));
      this.#known.set(path, new WeakRef(file));
      return file;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const failure = error instanceof UnreadableSource ? error : new UnreadableSource(path, reason);
      this.#known.set(path, failure);
      throw failure;
    }
  }

  #keep(file: SourceFile): void {
    if (!this.#recent.delete(file)) this.#recentCharacters += file.text.length;
    this.#recent.add(file);
    for (const oldest of this.#recent) {
      if (this.#recentCharacters <= KEPT_CHARACTERS) break;
      this.#recent.delete(oldest);
      this.#recentCharacters -= oldest.text.length;
    }
  }
}

const KEPT_CHARACTERS = 96 * 1024 * 1024;
