import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { FileSystem } from '../../engine/source/file-system.ts';

export const BUILTIN_HEADERS = fileURLToPath(new URL('../../engine/targets/headers', import.meta.url)).replaceAll(
  '\\',
  '/',
);

/** Serves `files`, keyed by absolute path, and the built-in headers from the disk. */
export function memoryFileSystem(files: Record<string, string | Uint8Array>): FileSystem {
  const contents = new Map(Object.entries(files));
  const isBuiltin = (path: string): boolean =>
    path.startsWith(`${BUILTIN_HEADERS}/`) && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  return {
    read(path) {
      const content = contents.get(path);
      if (content !== undefined) return typeof content === 'string' ? new TextEncoder().encode(content) : content;
      if (isBuiltin(path)) return readFileSync(path);
      throw new Error('no such file');
    },
    isFile: (path) => contents.has(path) || isBuiltin(path),
    realPath: (path) => path,
  };
}
