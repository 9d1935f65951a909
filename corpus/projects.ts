/** The real projects that castlint is measured on. `corpus/install.ts` puts them in place. */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import type { CompileFlags } from '../engine/preprocess/unit.ts';

/** CUDA counts as C++. */
export type LanguageGroup = 'c' | 'c++' | 'opencl';

export type PortableTarget = 'x86_64-windows' | 'cortex-m0' | 'avr';

export type ProjectName =
  | 'sqlite'
  | 'stb'
  | 'arduino'
  | 'googletest'
  | 'cub'
  | 'darktable'
  | 'x264'
  | 'leela-zero'
  | 'tesseract'
  | 'gegl'
  | 'imagemagick'
  | 'ffmpeg'
  | 'binutils'
  | 'linux';

export interface Project {
  readonly name: ProjectName;
  /** Absolute, and the working directory of a scan. `paths` and the paths in `flags` are relative to it. */
  readonly root: string;
  readonly paths: readonly string[];
  readonly language: LanguageGroup;
  /** Words of castlint's command line, each with its value joined, but for `-include FILE`. */
  readonly flags: readonly string[];
  /** What the code is built for, where that is fixed. Otherwise castlint chooses. */
  readonly targets?: readonly string[];
  /** Where the code, as installed, is meant to work. */
  readonly portableTargets: readonly PortableTarget[];
  /** Whether its paths are the OpenCL host code of a larger project. */
  readonly isOpenClHost?: boolean;
}

export const REAL_DIRECTORY = fileURLToPath(new URL('real', import.meta.url));

function project(
  name: ProjectName,
  details: Pick<Project, 'language' | 'portableTargets'> & Partial<Project>,
): Project {
  return { name, root: join(REAL_DIRECTORY, name), paths: ['.'], flags: [], ...details };
}

function host(name: ProjectName, language: LanguageGroup, paths: readonly string[], flags: readonly string[]): Project {
  return project(name, { language, paths, flags, portableTargets: ['x86_64-windows'], isOpenClHost: true });
}

const FFMPEG_HOSTS =
  'avgblur colorkey convolution deshake neighbor nlmeans overlay pad program remap tonemap transpose unsharp xfade'
    .split(' ')
    .map((filter) => `libavfilter/vf_${filter}_opencl.c`);

const LINUX_FLAGS = [
  '--std=gnu11',
  '-fno-strict-aliasing',
  '-Iarch/x86/include',
  '-Iarch/x86/include/generated',
  '-Iinclude',
  '-Iarch/x86/include/uapi',
  '-Iarch/x86/include/generated/uapi',
  '-Iinclude/uapi',
  '-Iinclude/generated/uapi',
  ...['compiler-version.h', 'kconfig.h', 'compiler_types.h'].flatMap((name) => ['-include', `include/linux/${name}`]),
  '-D__KERNEL__',
  // Kbuild gives each file its own names; any will do.
  '-DKBUILD_MODFILE="module"',
  '-DKBUILD_BASENAME="module"',
  '-DKBUILD_MODNAME="module"',
  '-D__KBUILD_MODNAME=kmod_module',
];

const BINUTILS_FLAGS = [
  '-Iinclude',
  // Each library has a config.h, and only libiberty ever asks for it in angle brackets.
  '-Ilibiberty',
  '-Ibfd',
  '-DHAVE_CONFIG_H',
  '-DBINDIR="/usr/local/bin"',
  '-DLIBDIR="/usr/local/lib"',
  '-DDEBUGDIR="/usr/local/lib/debug"',
];

/** Quickest to install first. */
export const PROJECTS: readonly Project[] = [
  // SQLite and stb run on 32-bit microcontrollers, but both need a 32-bit `int`.
  project('sqlite', { language: 'c', paths: ['sqlite3.c'], portableTargets: ['x86_64-windows', 'cortex-m0'] }),
  project('stb', { language: 'c', portableTargets: ['x86_64-windows', 'cortex-m0'] }),
  project('arduino', { language: 'c++', targets: ['avr'], portableTargets: ['avr'] }),
  project('googletest', { language: 'c++', portableTargets: ['x86_64-windows'] }),
  project('cub', { language: 'c++', portableTargets: ['x86_64-windows'] }),
  project('darktable', { language: 'opencl', portableTargets: [] }),
  host(
    'x264',
    'c',
    ['encoder/slicetype-cl.c', 'common/opencl.c', 'common/opencl'],
    ['-I.', '-DHAVE_OPENCL=1', '-DBIT_DEPTH=8', '-DHIGH_BIT_DEPTH=0'],
  ),
  host('leela-zero', 'c++', ['src/OpenCL.cpp', 'src/Tuner.cpp'], ['-Isrc']),
  host('tesseract', 'c++', ['src/opencl'], ['-DUSE_OPENCL']),
  host('gegl', 'c', ['operations/common', 'opencl'], ['-I.', '-Igegl']),
  host(
    'imagemagick',
    'c',
    ['magick/accelerate.c'],
    ['-I.', '-DMAGICKCORE__OPENCL', '-DMAGICKCORE_OPENCL_SUPPORT', '-DMAGICKCORE_HAVE_CL_CL_H'],
  ),
  host('ffmpeg', 'c', [...FFMPEG_HOSTS, 'libavfilter/opencl.c', 'libavfilter/opencl'], ['-I.']),
  // The generated headers of these two hold one machine's type sizes.
  project('binutils', {
    language: 'c',
    paths: ['bfd', 'libiberty'],
    flags: BINUTILS_FLAGS,
    targets: ['x86_64-linux'],
    portableTargets: [],
  }),
  project('linux', {
    language: 'c',
    paths: ['fs/ext4', 'net/ipv4'],
    flags: LINUX_FLAGS,
    targets: ['x86_64-linux'],
    portableTargets: [],
  }),
];

export function projectNamed(name: string): Project {
  const found = PROJECTS.find((candidate) => candidate.name === name);
  if (!found) throw new Error(`unknown project "${name}": choose from ${PROJECTS.map((p) => p.name).join(', ')}`);
  return found;
}

/** The projects that a script's arguments name, or all when there are none. */
export function selectProjects(names: readonly string[]): readonly Project[] {
  return names.length === 0 ? PROJECTS : [...new Set(names)].map(projectNamed);
}

/** Which package a project came from, as `INSTALLATION_FILE` in its root records. */
export interface Installation {
  readonly package: string;
  readonly version: string;
}

export const INSTALLATION_FILE = 'castlint-corpus.json';

export function readInstallation({ root }: Project): Installation | undefined {
  const file = join(root, INSTALLATION_FILE);
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Installation) : undefined;
}

const TRANSLATION_UNIT = /\.(c|cc|cpp|cxx|ino|cl|cu)$/i;
const HEADER = /\.(h|hh|hpp|hxx|cuh)$/i;

/** The absolute paths of the sources and headers under the project's scanned paths, sorted. */
export function sourceFiles({ name, root, paths }: Project): string[] {
  if (!existsSync(root)) throw new Error(`${name} is not installed: run \`npx tsx corpus/install.ts ${name}\``);
  return globSync([...paths], { cwd: root, absolute: true, expandDirectories: true })
    .filter((file) => TRANSLATION_UNIT.test(file) || HEADER.test(file))
    .sort();
}

/** `sourceFiles` less the headers. CUB is all headers, so it has none. */
export function translationUnits(project: Project): string[] {
  return sourceFiles(project).filter((file) => TRANSLATION_UNIT.test(file));
}

/** The project's flags as the engine takes them. */
export function compileFlags({ name, root, flags }: Project): CompileFlags {
  const standards: string[] = [];
  const includePaths: string[] = [];
  const forcedIncludes: string[] = [];
  const macros: { name: string; value: string }[] = [];
  let strictAliasing = true;
  const words = flags.values();
  for (const word of words) {
    if (word === '-fno-strict-aliasing') strictAliasing = false;
    else if (word.startsWith('--std=')) standards.push(word.slice('--std='.length));
    else if (word.startsWith('-I')) includePaths.push(resolve(root, word.slice(2)));
    else if (word.startsWith('-D')) {
      const [macro = '', value = '1'] = word.slice(2).split(/=(.*)/s);
      macros.push({ name: macro, value });
    } else if (word === '-include') {
      const file = words.next().value;
      if (file === undefined) throw new Error(`${name}: -include needs a file`);
      forcedIncludes.push(resolve(root, file));
    } else throw new Error(`${name}: unsupported flag ${word}`);
  }
  return { standards, includePaths, systemIncludePaths: [], macros, forcedIncludes, strictAliasing };
}
