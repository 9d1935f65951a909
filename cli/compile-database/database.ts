/** Opens a database: indexes its entries by file, and reads a file's commands when that file is first asked for. */
import path from 'node:path';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { UsageError } from '../errors.ts';
import { ancestorsOf, displayPath, holds, realPath, statOf } from '../paths.ts';
import { CommandReader } from './commands.ts';
import { type Candidate, scannedFolders } from './find.ts';
import type { BuildEntry, CompileDatabase, DatabaseSearch } from './index.ts';
import { Likeness } from './likeness.ts';
import { Places, resolveWritten } from './places.ts';
import { type Entry, parseEntries, readText, Unusable } from './read.ts';
import { isWindowsCommand, isWindowsPath } from './words.ts';

type Lookup = CompileDatabase['entryFor'];

const MOST_NOTICES = 10;

export function openFirstUsable(candidates: readonly Candidate[], search: DatabaseSearch): CompileDatabase {
  const notices: string[] = [];
  for (const candidate of candidates) {
    const name = displayPath(search.cwd, candidate.location);
    const notice = (text: string): void => {
      const line = `${name}: ${text.replace(/\p{Cc}+/gu, ' ')}`;
      if (notices.length > MOST_NOTICES || notices.includes(line)) return;
      notices.push(notices.length < MOST_NOTICES ? line : `${name}: further notices are left out`);
    };
    try {
      const open = name.endsWith('.txt') ? openFlags : openCommands;
      return { name, notices, entryFor: open(candidate, search, notice) };
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      if (search.given !== undefined) throw new UsageError(`cannot use compile database '${name}': ${error.message}`);
      notice(`not used: ${error.message}`);
    }
  }
  return { name: '', notices, entryFor: () => undefined };
}

function openFlags({ location, home }: Candidate, { given }: DatabaseSearch, notice: (text: string) => void): Lookup {
  const words = readText(location)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const entry = { directory: path.dirname(location), file: '', command: ['cc', ...words] };
  const build = new CommandReader(new Places(), notice).read([entry]);
  return (file) => {
    if (given === undefined && !holds(home, file)) return undefined;
    // One `-x` for all files is there to settle what `.h` means.
    return languageOfPath(file) === 'header' ? build : withoutLanguage(build);
  };
}

function withoutLanguage(build: BuildEntry | undefined): BuildEntry | undefined {
  return build?.flags.language ? { ...build, flags: { ...build.flags, language: undefined } } : build;
}

function openCommands({ location, home }: Candidate, search: DatabaseSearch, notice: (text: string) => void): Lookup {
  const { cwd, root, given } = search;
  const places = new Places();
  const folder = path.dirname(realPath(location));
  const entries = withAbsoluteDirectories(parseEntries(readText(location)), [folder, home, cwd], places);
  const files = entries.map(({ directory, file, command }) =>
    resolveWritten(directory, file, isWindowsCommand(directory, command)),
  );
  const scanned = scannedFolders(search);
  const inProject = [folder, cwd, ...scanned].flatMap((start) =>
    [...ancestorsOf(start)].filter((each) => holds(root, each)),
  );
  const anchors = [...new Set([home, ...inProject, ...scanned, folder])];
  if (!places.settle(files, anchors) && !files.some((file) => statOf(places.locateFile(file)))) {
    if (given === undefined) throw new Unusable('it lists no file of this project');
    notice('it lists no file of this project');
  }

  const listed = new Map<string, Entry[]>();
  entries.forEach((entry, index) => {
    const file = places.locateFile(files[index] as string);
    listed.set(file, [...(listed.get(file) ?? []), entry]);
  });
  const listedFileFor = lender(listed, places, given === undefined ? home : undefined);
  const reader = new CommandReader(places, notice);
  const builds = new Map<string, BuildEntry | undefined>();
  return (asked) => {
    const file = listedFileFor(asked);
    if (file === undefined) return undefined;
    if (!builds.has(file)) builds.set(file, reader.read(listed.get(file) ?? []));
    return file === asked || places.real(file) === asked ? builds.get(file) : withoutLanguage(builds.get(file));
  };
}

/** A relative `directory` counts from the first of `bases` that makes its file exist. */
function withAbsoluteDirectories(entries: readonly Entry[], bases: readonly string[], places: Places): Entry[] {
  const known = new Map<string, string>();
  const absolute = ({ directory, file }: Entry): string => {
    if (isWindowsPath(directory)) return directory;
    const choices = bases.map((base) => places.real(resolveWritten(base, directory, false)));
    return choices.find((each) => statOf(resolveWritten(each, file, false))) ?? (choices[0] as string);
  };
  return entries.map((entry) => {
    const directory = known.get(entry.directory) ?? absolute(entry);
    known.set(entry.directory, directory);
    return { ...entry, directory };
  });
}

/** Gives the listed file whose commands serve a file. A database found from `home` lends nothing to other projects. */
function lender(
  listed: ReadonlyMap<string, unknown>,
  places: Places,
  home: string | undefined,
): (file: string) => string | undefined {
  const files = [...listed.keys()];
  const top = [...ancestorsOf(path.dirname(files[0] ?? '/'))].find((folder) =>
    files.every((file) => holds(folder, file)),
  );
  let likeness: Likeness | undefined;
  let byRealPath: Map<string, string> | undefined;
  return (file) => {
    if (listed.has(file)) return file;
    if (!isHeaderPath(file)) {
      byRealPath ??= new Map(files.map((each) => [places.real(each), each]));
      if (byRealPath.has(file)) return byRealPath.get(file);
    }
    if (home !== undefined && !holds(home, file) && !(top !== undefined && holds(top, file))) return undefined;
    return (likeness ??= new Likeness(files)).likest(file);
  };
}
