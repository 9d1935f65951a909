/** The present state of all that a unit depends on, as one digest. Each question is put to the disk once. */
import { FileLanguages } from '../../engine/match/file-language.ts';
import type { Inputs } from '../../engine/match/file-result.ts';
import { KernelProject, type KernelScope } from '../../engine/match/kernels/project.ts';
import { isHeaderPath } from '../../engine/preprocess/language.ts';
import { baseNameOf } from '../../engine/preprocess/paths.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import { SourceStore } from '../../engine/source/source-store.ts';
import type { UnitJob } from '../workers/job.ts';
import { digestOf } from './digest.ts';

export interface Dependencies {
  readonly inputs: Inputs;
  /** Files that may have been refused for their content. */
  readonly refused: readonly string[];
}

export interface Tree {
  /** The checked files. */
  readonly files: readonly string[];
  readonly projectFiles: Iterable<string>;
  readonly fileSystem: FileSystem;
  readonly kernelScope?: KernelScope;
}

function soughtName(path: string): string {
  return baseNameOf(path).toLowerCase();
}

function remembering<Answer>(
  ask: (path: string) => Answer,
  failure: (path: string) => Answer,
): (path: string) => Answer {
  const answers = new Map<string, Answer>();
  return (path) => {
    let answer = answers.get(path);
    if (answer === undefined) {
      try {
        answer = ask(path);
      } catch {
        answer = failure(path);
      }
      answers.set(path, answer);
    }
    return answer;
  };
}

export class Observer {
  /** One view of the disk for the whole run. */
  readonly fileSystem: FileSystem;
  readonly #projectFiles: Iterable<string>;
  readonly #sources: SourceStore;
  readonly #languages: FileLanguages;
  /** Empty for a file that cannot be read. */
  readonly #stateOf: (path: string) => string;
  readonly #kernels: KernelProject;
  #kernelState: string | undefined;
  #byName: Map<string, string[]> | undefined;

  constructor({ files, projectFiles, fileSystem, kernelScope }: Tree) {
    this.#kernels = new KernelProject(fileSystem, kernelScope ?? { files, searched: projectFiles, isSample: false });
    const checked = new Set(files);
    this.fileSystem = {
      read: (path): Uint8Array => fileSystem.read(path),
      isFile: remembering(
        (path) => fileSystem.isFile(path),
        () => false,
      ),
      realPath: remembering(
        (path) => fileSystem.realPath(path),
        (path) => path,
      ),
    };
    this.#projectFiles = projectFiles;
    this.#sources = new SourceStore(fileSystem);
    this.#languages = new FileLanguages(this.#sources, projectFiles);
    this.#stateOf = remembering(
      (path) => {
        const place = this.#placeOf(path);
        return place && digestOf(`${place}\0${checked.has(place)}\0${digestOf(fileSystem.read(path))}`);
      },
      () => '',
    );
  }

  /** Whether the disk is as the unit says that it found it. */
  bearsOut({ read, absent }: Inputs): boolean {
    return read.every((path) => this.#stateOf(path) !== '') && !absent.some((path) => this.fileSystem.isFile(path));
  }

  digest({ path, flags }: UnitJob, { inputs, refused }: Dependencies): string {
    const { read, present, sought, usesKernelProject } = inputs;
    const state = [
      [...read, ...refused].map(this.#stateOf),
      present.map((each) => this.#placeOf(each)),
      [...flags.includePaths, ...flags.systemIncludePaths].map((folder) => this.fileSystem.realPath(folder)),
      sought.map((name) => this.#namesakesOf(soughtName(name))),
      usesKernelProject && (this.#kernelState ??= digestOf(JSON.stringify(this.#kernels.summary()))),
      // A header on its own is in the language of the files that include it.
      isHeaderPath(path) && this.#languages.of(this.#sources.get(path)),
    ];
    return digestOf(JSON.stringify(state));
  }

  #placeOf(path: string): string {
    return this.fileSystem.isFile(path) ? this.fileSystem.realPath(path) : '';
  }

  /** Their content counts, because one of several is chosen only if they read alike. */
  #namesakesOf(name: string): string[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const file of [...this.#projectFiles].sort()) {
        const files = this.#byName.get(soughtName(file));
        if (files) files.push(file);
        else this.#byName.set(soughtName(file), [file]);
      }
    }
    return this.#byName.get(name)?.flatMap((file) => [file, this.#stateOf(file)]) ?? [];
  }
}
