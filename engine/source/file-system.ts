/** All that the engine knows of the disk. Paths are absolute and use forward slashes. */
export interface FileSystem {
  /** Throws an error that names the cause when the file cannot be read. */
  read(path: string): Uint8Array;
  isFile(path: string): boolean;
  /** The path with symbolic links resolved, so that one file has one name. */
  realPath(path: string): string;
}
