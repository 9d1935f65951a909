/**
 * From the paths in a database to paths on this machine. If none of its files lies in this project, it was made in
 * another checkout: some of its files each vote for the move that keeps the longest end of their path, and the winner
 * is applied to every path.
 */
import path from 'node:path';
import { absolutePath, childOf, holds, realPath, statOf } from '../paths.ts';
import { isWindowsPath } from './words.ts';

const VOTERS = 64;

interface Move {
  readonly from: string;
  readonly to: string;
}

/** An absolute path with forward slashes, which may be another machine's. */
export function resolveWritten(directory: string, written: string, isWindows: boolean): string {
  if (isWindowsPath(directory) || isWindowsPath(written)) {
    return path.win32.resolve(directory, written).replaceAll('\\', '/');
  }
  return absolutePath(directory, isWindows ? written.replaceAll('\\', '/') : written);
}

export class Places {
  readonly #real = new Map<string, string | undefined>();
  #move: Move | undefined;

  /** Whether `files` belong to the project in the folders `anchors`, as they are or once moved. */
  settle(files: readonly string[], anchors: readonly string[]): boolean {
    const isHere = (file: string): boolean => anchors.some((anchor) => holds(anchor, file)) && !!statOf(file);
    if (files.some((file) => isHere(this.locateFile(file)))) return true;
    const step = Math.ceil(files.length / VOTERS);
    const votes = new Map<string, { move: Move; count: number }>();
    for (const file of files.filter((_, index) => index % step === 0)) {
      const move = moveOf(this.locateFile(file), anchors);
      if (!move) continue;
      const key = `${move.from}\0${move.to}`;
      votes.set(key, { move, count: (votes.get(key)?.count ?? 0) + 1 });
    }
    this.#move = [...votes.values()].sort((a, b) => b.count - a.count)[0]?.move;
    return this.#move !== undefined;
  }

  /** The path without links, or as it is if there is nothing there. */
  real(location: string): string {
    return this.#existing(location) ?? location;
  }

  /** What exists only in its old place stays there, as a toolchain's headers do. */
  locate(location: string): string {
    const original = this.#existing(location);
    const moved = this.#moved(original ?? location);
    return (moved === undefined ? undefined : this.#existing(moved)) ?? original ?? moved ?? location;
  }

  /** Asks the disk only about the folder, which many files share. */
  locateFile(file: string): string {
    const slash = file.lastIndexOf('/');
    return childOf(this.locate(file.slice(0, slash) || '/'), file.slice(slash + 1));
  }

  #moved(location: string): string | undefined {
    if (!this.#move) return undefined;
    const { from, to } = this.#move;
    const start = `${location}/`.slice(0, from.length + 1);
    const isBelow = isWindowsPath(start) ? start.toLowerCase() === `${from.toLowerCase()}/` : start === `${from}/`;
    return isBelow ? absolutePath(to, `.${location.slice(from.length)}`) : undefined;
  }

  #existing(location: string): string | undefined {
    if (!this.#real.has(location)) {
      this.#real.set(location, path.isAbsolute(location) && statOf(location) ? realPath(location) : undefined);
    }
    return this.#real.get(location);
  }
}

function moveOf(file: string, anchors: readonly string[]): Move | undefined {
  for (let slash = file.indexOf('/'); slash >= 0; slash = file.indexOf('/', slash + 1)) {
    const suffix = file.slice(slash + 1);
    const to = anchors.find((anchor) => statOf(childOf(anchor, suffix))?.isFile());
    if (to !== undefined) return { from: file.slice(0, slash), to };
  }
  return undefined;
}
