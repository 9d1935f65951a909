/** What the engine is handed in place of the disk. */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Environment } from '../engine/match/scanner.ts';
import type { FileSystem } from '../engine/source/file-system.ts';
import type { Grammar } from '../engine/syntax/parser.ts';
import { causeOf } from './errors.ts';
import { BUILTIN_HEADERS } from './installation.ts';
import { realPath, statOf } from './paths.ts';

const fileSystem: FileSystem = {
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

async function loadGrammar(name: Grammar): Promise<Uint8Array> {
  return fs.readFileSync(createRequire(import.meta.url).resolve(`tree-sitter-${name}/tree-sitter-${name}.wasm`));
}

export const DISK: Environment = { fileSystem, builtinHeaders: BUILTIN_HEADERS, loadGrammar };
