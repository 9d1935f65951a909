import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Grammar } from '../../engine/syntax/parser.ts';

const require = createRequire(import.meta.url);

export function loadGrammar(grammar: Grammar): Promise<Uint8Array> {
  return readFile(require.resolve(`tree-sitter-${grammar}/tree-sitter-${grammar}.wasm`));
}
