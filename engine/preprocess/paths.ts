/** Absolute paths with forward slashes. */

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isAbsolute(path: string): boolean {
  return /^(?:[A-Za-z]:)?\//.test(path);
}

/** Resolves `.`, `..` and doubled slashes in `relative`. */
export function joinPath(directory: string, relative: string): string {
  let path = directory.endsWith('/') ? directory.slice(0, -1) : directory;
  for (const part of relative.split('/')) {
    if (part === '..') path = directoryOf(path);
    else if (part !== '' && part !== '.') path += `/${part}`;
  }
  return path;
}

/** The deepest directory that holds both files. */
export function commonDirectory(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return directoryOf(a.slice(0, length));
}
