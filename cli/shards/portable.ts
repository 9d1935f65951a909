/** JSON that means the same in another checkout and with castlint installed elsewhere. */
import { BUILTIN_HEADERS } from '../installation.ts';
import { childOf, pathWithin } from '../paths.ts';

/** No path holds a NUL. */
function markedFolders(root: string): [mark: string, folder: string][] {
  return [
    ['\0H', BUILTIN_HEADERS],
    ['\0R', root],
  ];
}

export function portablePath(location: string, root: string): string {
  for (const [mark, folder] of markedFolders(root)) {
    const within = pathWithin(folder, location);
    if (within !== undefined) return mark + within;
  }
  return location;
}

export function toPortable(data: unknown, root: string): string {
  return JSON.stringify(data, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    // A problem may name a file in the middle of its sentence.
    return key === 'detail' ? value.replaceAll(` ${childOf(root, '')}`, ' \0R') : portablePath(value, root);
  });
}

export function fromPortable(json: string, root: string): unknown {
  const folders = new Map(markedFolders(root));
  return JSON.parse(json, (_, value: unknown) => {
    if (typeof value !== 'string' || !value.includes('\0')) return value;
    return folders.get(value) ?? value.replace(/\0[HR]/g, (mark) => childOf(folders.get(mark) as string, ''));
  });
}
