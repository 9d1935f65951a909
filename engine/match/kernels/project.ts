/**
 * Which hosts and kernel files of a project belong together, by a search of their text. A host uses a file if it names
 * the file or one of its kernels, and no other file of that name, or with that kernel, is nearer to it.
 */
import { isHeaderPath, languageOfPath } from '../../preprocess/language.ts';
import { baseNameOf, commonDirectory, directoryOf } from '../../preprocess/paths.ts';
import type { CompileFlags } from '../../preprocess/unit.ts';
import { append } from '../../source/tables.ts';
import { decodeSource } from '../../source/decode.ts';
import type { FileSystem } from '../../source/file-system.ts';
import { kernelFileNameIn, kernelNamesIn, readHostText, type HostText, type Macro } from './host-text.ts';

export interface KernelScope {
  /** The checked files. */
  readonly files: readonly string[];
  /** Where hosts and kernels are sought: the project's files that are not excluded. */
  readonly searched: Iterable<string>;
  /** Whether the checked files are only a sample, as in a hook, so that any kernel file counts as if it were checked. */
  readonly isSample: boolean;
}

/** In a larger project, only the sources nearest to the kernel files are searched. */
const MAX_SEARCHED_SOURCES = 3000;
const MAY_SET_ARGUMENT = /set\w*arg|KernelFunctor|make_kernel|Enqueue(NDRange|Task)/i;

export function isKernelFile(path: string): boolean {
  return languageOfPath(path) === 'opencl' && !isHeaderPath(path);
}

/** Those that share the deepest folder with `path`, and of these the ones right in its folder, if any are. */
function nearestTo(path: string, others: readonly string[]): string[] {
  const nearness = (other: string): number =>
    commonDirectory(path, other).length * 2 + Number(directoryOf(other) === directoryOf(path));
  const best = others.reduce((most, other) => Math.max(most, nearness(other)), 0);
  return others.filter((other) => nearness(other) === best);
}

function foldersAbove(path: string): string[] {
  const folder = directoryOf(path);
  return folder === '' ? [] : [folder, ...foldersAbove(folder)];
}

export class KernelProject {
  private readonly checked: ReadonlySet<string>;
  private knownFiles: Map<string, string[]> | undefined;
  private knownHosts: Map<string, HostText> | undefined;
  private knownUsers: Map<string, string[]> | undefined;

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly scope: KernelScope,
  ) {
    this.checked = new Set(scope.files);
  }

  /** The files that a host may mean by a kernel's name. `strings` are the host's own. */
  filesWith(kernel: string, host: string, strings: readonly string[]): string[] {
    const all = this.filesByName.get(kernel) ?? [];
    const names = new Set(strings.map(kernelFileNameIn));
    const paths = strings.filter(kernelFileNameIn).map((each) => `/${each.replace(/^[./]+/, '')}`);
    const choices = [
      all.filter((file) => paths.some((path) => file.endsWith(path))),
      all.filter((file) => names.has(baseNameOf(file))),
      all.filter((file) => this.counts(file)),
    ];
    return nearestTo(host, choices.find((files) => files.length > 0) ?? []);
  }

  hostsOf(file: string): readonly string[] {
    if (!this.knownUsers) {
      this.knownUsers = new Map();
      for (const [host, { names }] of this.hosts) {
        const used = names.flatMap((name) => {
          const all = this.filesByName.get(name) ?? [];
          const named = all.filter((each) => names.includes(baseNameOf(each)));
          return nearestTo(host, named.length > 0 ? named : all);
        });
        for (const each of new Set(used)) append(this.knownUsers, each, host);
      }
    }
    return this.knownUsers.get(file) ?? [];
  }

  /**
   * For each assignment to a name in any host, the kernel and the files that may have it. Empty unless all of them make
   * a kernel, in hosts that include the header that declares the name.
   */
  kernelsStoredIn(holder: string, header: string): { kernel: string; files: string[] }[] {
    const stored = [...this.hosts].flatMap(([path, { stores, names, headers }]) =>
      stores
        .filter((store) => store.holder === holder)
        .map(({ kernel }) => {
          const isSure = kernel !== null && names.includes(kernel) && headers.includes(baseNameOf(header));
          return isSure ? { kernel, files: this.filesWith(kernel, path, names) } : undefined;
        }),
    );
    return stored.every((each) => each !== undefined) ? stored : [];
  }

  /** The hosts of a file, and the sources that mention a name that those store one of its kernels in. */
  dependentsOf(file: string): string[] {
    const hosts = this.hostsOf(file);
    const holders = hosts
      .flatMap((host) => this.hosts.get(host)?.stores ?? [])
      .filter(({ kernel }) => kernel !== null && this.filesByName.get(kernel)?.includes(file))
      .map(({ holder }) => holder);
    if (holders.length === 0) return [...hosts];
    const mention = new RegExp(`\\b(?:${holders.join('|')})\\b`);
    const mayUse = (text: string): boolean => mention.test(text) && MAY_SET_ARGUMENT.test(text);
    return [...hosts, ...this.nearestSources().filter((path) => mayUse(this.textOf(path)))];
  }

  /** The hosts whose options apply to a file: those that use it, and if none of them builds, the only one that does. */
  buildersOf(file: string): HostText[] {
    const users = this.hostsOf(file).flatMap((host) => this.hosts.get(host) ?? []);
    if (users.length === 0 || users.some(({ builds }) => builds.length > 0)) return users;
    const builders = [...this.hosts.values()].filter(({ builds }) => builds.length > 0);
    return builders.length === 1 ? [...users, ...builders] : users;
  }

  /** All that the answers of this class rest on. */
  summary(): unknown {
    const files = [...this.filesByName].map(([name, all]) => [name, all.map((file) => [file, this.counts(file)])]);
    return [files, [...this.hosts]];
  }

  private counts(file: string): boolean {
    return this.scope.isSample || this.checked.has(file);
  }

  /** Kernel files by their base names, and by the functions in them that may be kernels. */
  private get filesByName(): ReadonlyMap<string, readonly string[]> {
    if (this.knownFiles) return this.knownFiles;
    this.knownFiles = new Map();
    for (const file of [...this.scope.searched].filter(isKernelFile).sort()) {
      const names = kernelNamesIn(this.textOf(file));
      for (const name of new Set([baseNameOf(file), ...names])) append(this.knownFiles, name, file);
    }
    return this.knownFiles;
  }

  private nearestSources(): string[] {
    const folders = new Set([...new Set([...this.filesByName.values()].flat())].flatMap(foldersAbove));
    const sources = (folders.size === 0 ? [] : [...this.scope.searched])
      .filter((path) => (languageOfPath(path) ?? 'opencl') !== 'opencl')
      .sort()
      .map((path) => ({ path, nearness: foldersAbove(path).filter((folder) => folders.has(folder)).length }))
      .sort((a, b) => b.nearness - a.nearness);
    return sources.slice(0, MAX_SEARCHED_SOURCES).map(({ path }) => path);
  }

  private get hosts(): ReadonlyMap<string, HostText> {
    if (this.knownHosts) return this.knownHosts;
    this.knownHosts = new Map();
    for (const path of this.nearestSources()) {
      const host = readHostText(this.textOf(path));
      if (host) this.knownHosts.set(path, host);
    }
    return this.knownHosts;
  }

  /** A file that cannot be read is reported where it is checked. */
  private textOf(path: string): string {
    try {
      return decodeSource(path, this.fileSystem.read(path)).text;
    } catch {
      return '';
    }
  }
}

/** Adds the macros that every build defines alike, and the newest standard that any names. The given flags win. */
export function withBuildOptions(flags: CompileFlags, hosts: readonly HostText[]): CompileFlags {
  const [first = [], ...others] = hosts.flatMap(({ builds }) => builds);
  const isIn = (macros: readonly Macro[], { name, value }: Macro): boolean =>
    macros.some((each) => each.name === name && each.value === value);
  return {
    ...flags,
    standards: [...hosts.flatMap(({ standards }) => standards).sort(), ...flags.standards],
    macros: [...first.filter((macro) => others.every((build) => isIn(build, macro))), ...flags.macros],
  };
}
