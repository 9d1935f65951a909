/** Inside castlint every path is absolute, free of symbolic links and written with forward slashes. */
import fs from 'node:fs';
import path from 'node:path';
import { causeOf, errorCode, UsageError } from './errors.ts';
import { nearest } from './spelling.ts';

export function withSlashes(nativePath: string): string {
  return path.sep === '/' ? nativePath : nativePath.replaceAll(path.sep, '/');
}

export function absolutePath(cwd: string, given: string): string {
  return withSlashes(path.resolve(cwd, given));
}

export function realPath(location: string): string {
  return withSlashes(fs.realpathSync.native(location));
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** The way from `folder` down to `location`: empty for the folder itself, undefined for what lies outside it. */
export function pathWithin(folder: string, location: string): string | undefined {
  if (location === folder) return '';
  const prefix = childOf(folder, '');
  return location.startsWith(prefix) ? location.slice(prefix.length) : undefined;
}

export function holds(folder: string, location: string): boolean {
  return pathWithin(folder, location) !== undefined;
}

/** The folder itself, then each one above it. */
export function* ancestorsOf(folder: string): Generator<string> {
  for (let current = folder; ; current = path.dirname(current)) {
    yield current;
    if (path.dirname(current) === current) return;
  }
}

/** A path as the user would type it: relative, unless the absolute one is shorter. */
export function displayPath(cwd: string, location: string): string {
  if (!path.isAbsolute(location)) return location;
  const relative = withSlashes(path.relative(cwd, location)) || '.';
  return relative.startsWith('../') && relative.length >= location.length ? location : relative;
}

/** What is at a path, following links; undefined if there is nothing that can be reached. */
export function statOf(location: string): fs.Stats | undefined {
  try {
    return fs.statSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Resolves a path that the user typed. `role` names it in the error, which offers the nearest path that exists. */
export function existingPath(cwd: string, given: string, role: string): string {
  if (given === '') throw new UsageError(`the ${role} is an empty string`);
  const location = absolutePath(cwd, given);
  try {
    return realPath(location);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw new UsageError(`cannot open ${role} '${given}': ${causeOf(error)}`);
    const guess = nearestExisting(location);
    const shown = guess !== undefined && !path.isAbsolute(given) ? displayPath(cwd, guess) : guess;
    throw new UsageError(`${role} '${given}' does not exist${shown === undefined ? '' : `; did you mean '${shown}'?`}`);
  }
}

export function existingFolder(cwd: string, given: string, role: string): string {
  const location = existingPath(cwd, given, role);
  if (!statOf(location)?.isDirectory()) throw new UsageError(`${role} '${given}' is not a folder`);
  return location;
}

function nearestExisting(location: string): string | undefined {
  if (statOf(location)) return location;
  const parent = path.dirname(location) === location ? undefined : nearestExisting(path.dirname(location));
  if (parent === undefined) return undefined;
  try {
    const name = nearest(path.basename(location), fs.readdirSync(parent).sort());
    return name !== undefined && statOf(childOf(parent, name)) ? childOf(parent, name) : undefined;
  } catch {
    return undefined;
  }
}
