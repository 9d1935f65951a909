import fs from 'node:fs';
import { causeOf } from '../errors.ts';
import { childOf } from '../paths.ts';

/** One folder's entries, by name. Anything else, such as a pipe or a device, is left out. */
export interface Listing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly links: readonly string[];
  /** Why the folder could not be read. */
  readonly failure?: string;
  has(name: string): boolean;
}

export type FolderReader = (folder: string) => Listing;

const VERSION_CONTROL = new Set(['.git', '.hg', '.svn']);
const KERNEL_FOLDERS = new Set(['/proc', '/sys', '/dev']);
/** macOS leaves a binary `._name.c` beside each file that it copies to another file system. */
const RESOURCE_FORK = '._';

/** A reader that goes to the disk once for each folder, however many walks pass through it. */
export function folderReader(): FolderReader {
  const listings = new Map<string, Listing>();
  return (folder) => {
    const listing = listings.get(folder) ?? readFolder(folder);
    listings.set(folder, listing);
    return listing;
  };
}

function readFolder(folder: string): Listing {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return { files: [], folders: [], links: [], failure: causeOf(error), has: () => false };
  }
  const [files, folders, links, hidden]: [string[], string[], string[], string[]] = [[], [], [], []];
  for (const entry of entries) {
    const { name } = entry;
    if (VERSION_CONTROL.has(name) || name.startsWith(RESOURCE_FORK)) hidden.push(name);
    else if (entry.isFile()) files.push(name);
    else if (entry.isSymbolicLink()) links.push(name);
    else if (entry.isDirectory() && !KERNEL_FOLDERS.has(childOf(folder, name))) folders.push(name);
  }
  return {
    files: files.sort(),
    folders: folders.sort(),
    links: links.sort(),
    has: (name) => hidden.includes(name) || files.includes(name),
  };
}
