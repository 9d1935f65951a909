/** What the engine is handed in place of the disk. */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { GrammarName } from '../engine/match/check.ts';
import type { FileSystem } from '../engine/source/file-system.ts';
import { causeOf } from './errors.ts';
import { realPath, statOf } from './paths.ts';

export const diskFileSystem: FileSystem = {
  read(location: string): Uint8Array {
    try {
      return fs.readFileSync(location);
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
  },
  isFile: (location) => statOf(location)?.isFile() === true,
  realPath: (location) => (statOf(location) ? realPath(location) : location),
};

export async function loadGrammar(name: GrammarName): Promise<Uint8Array> {
  return fs.readFileSync(createRequire(import.meta.url).resolve(`tree-sitter-${name}/tree-sitter-${name}.wasm`));
}
