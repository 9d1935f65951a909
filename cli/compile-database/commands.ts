/** Turns commands into flags and targets, sharing what is equal between them. */
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import { flagsOf } from './flags.ts';
import type { BuildEntry } from './index.ts';
import { languageOf } from './language.ts';
import { targetsOf } from './machine.ts';
import { readOptions } from './options.ts';
import { type Places, resolveWritten } from './places.ts';
import { type Entry, readText, Unusable } from './read.ts';
import { compilerCall, isWindowsCommand, splitCommand } from './words.ts';

export class CommandReader {
  readonly #places: Places;
  readonly #notice: (text: string) => void;
  readonly #flags = new Map<string, CompileFlags>();
  readonly #responseFiles = new Map<string, readonly string[]>();

  constructor(places: Places, notice: (text: string) => void) {
    this.#places = places;
    this.#notice = notice;
  }

  /** For the commands of one file: the targets of them all, and the flags of the first that has a target. */
  read(entries: readonly Entry[]): BuildEntry | undefined {
    const builds = entries.flatMap((entry) => this.#readOne(entry) ?? []);
    const chosen = builds.find(({ targets }) => targets.length > 0) ?? builds[0];
    const all = builds.flatMap(({ targets }) => targets);
    const targets = all.filter((target, index) => all.findIndex(({ name }) => name === target.name) === index);
    return chosen && { flags: chosen.flags, targets };
  }

  #readOne({ directory, file, command }: Entry): BuildEntry | undefined {
    const isWindows = isWindowsCommand(directory, command);
    const locate = (written: string): string => this.#places.locate(resolveWritten(directory, written, isWindows));
    const words =
      typeof command === 'string'
        ? this.#attempt(`the command for ${file}`, () => splitCommand(command, isWindows))
        : command;
    if (!words) return undefined;
    const call = compilerCall(words, (name) => this.#responseFile(name, locate(name), isWindows));
    const options = readOptions(call);
    const language = languageOf(call, file);
    const flags = { ...flagsOf(options, locate), ...(language && { language }) };
    const key = JSON.stringify(flags);
    if (!this.#flags.has(key)) this.#flags.set(key, flags);
    return { flags: this.#flags.get(key) ?? flags, targets: targetsOf(call, options, isWindows, this.#notice) };
  }

  #responseFile(name: string, location: string, isWindows: boolean): readonly string[] {
    // CMake names a module map for each C++20 file, but writes it only during the build.
    if (name.endsWith('.modmap')) return [];
    const words =
      this.#responseFiles.get(location) ??
      this.#attempt(`the response file ${name}`, () => splitCommand(readText(location), isWindows)) ??
      [];
    this.#responseFiles.set(location, words);
    return words;
  }

  #attempt(what: string, read: () => string[]): string[] | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      this.#notice(`ignored ${what}: ${error.message}`);
      return undefined;
    }
  }
}
