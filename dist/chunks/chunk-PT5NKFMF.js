import {
  UnreadableSource,
  decodeSource
} from "./chunk-CXXHECCI.js";

// engine/source/source-store.ts
var SourceStore = class {
  #fileSystem;
  #known = /* @__PURE__ */ new Map();
  #recent = /* @__PURE__ */ new Set();
  #recentCharacters = 0;
  constructor(fileSystem) {
    this.#fileSystem = fileSystem;
  }
  /** Throws `UnreadableSource` if the file is missing, unreadable, binary or too large. */
  get(path) {
    const known = this.#known.get(path);
    if (known instanceof UnreadableSource) throw known;
    const file = known?.deref() ?? this.#read(path);
    this.#keep(file);
    return file;
  }
  #read(path) {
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
  #keep(file) {
    if (!this.#recent.delete(file)) this.#recentCharacters += file.text.length;
    this.#recent.add(file);
    for (const oldest of this.#recent) {
      if (this.#recentCharacters <= KEPT_CHARACTERS) break;
      this.#recent.delete(oldest);
      this.#recentCharacters -= oldest.text.length;
    }
  }
};
var KEPT_CHARACTERS = 96 * 1024 * 1024;

export {
  SourceStore
};
