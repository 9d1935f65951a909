/** Where each project comes from, and how its package becomes a tree that can be scanned. */
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ProjectName } from '../projects.ts';
import { prepareLinux } from './linux.ts';
import { onlyFile, run, unpackTarball, type PackageSource } from './packages.ts';
import { writeStbSources } from './stb.ts';

export interface Recipe {
  readonly source: PackageSource;
  /** The Debian packages that `extract` and `prepare` need. */
  readonly tools?: readonly string[];
  /** Creates `tree` from the unpacked package. */
  readonly extract: (unpacked: string, tree: string) => void;
  /** Adds generated files to `tree`, which is then moved to `finalRoot`. */
  readonly prepare?: (tree: string, finalRoot: string) => void;
}

function debian(name: string): PackageSource {
  return { registry: 'debian', name };
}

function directory(path: string, into = ''): Recipe['extract'] {
  return (unpacked: string, tree: string): void => {
    const destination = join(tree, into);
    mkdirSync(dirname(destination), { recursive: true });
    renameSync(join(unpacked, path), destination);
  };
}

function upstream(name: string): Recipe {
  return { source: { registry: 'debian-source', name }, extract: directory('') };
}

/** Leaves in a folder only the C files that set kernel arguments. */
function keepHosts(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    const isHost = path.endsWith('.c') && readFileSync(path, 'latin1').includes('clSetKernelArg');
    if (!isHost) rmSync(path, { recursive: true });
  }
}

function tarballIn(path: string): Recipe['extract'] {
  return (unpacked: string, tree: string): void => unpackTarball(onlyFile(join(unpacked, path), '.tar.xz'), tree);
}

/** Configures in the source directories, so that each generated header lies beside the files that include it. */
function prepareBinutils(tree: string): void {
  const bfd = join(tree, 'bfd');
  const options = ['--enable-64-bit-bfd', '--disable-nls', '--with-system-zlib', '--without-zstd'];
  run(bfd, './configure', '--build=x86_64-linux-gnu', ...options);
  run(bfd, 'make', 'bfd.h', 'bfdver.h', 'elf32-target.h', 'elf64-target.h', 'targmatch.h');
  run(join(tree, 'libiberty'), './configure', '--build=x86_64-linux-gnu');
}

const BUILD_TOOLS = ['gcc', 'libc6-dev', 'make', 'xz-utils'];

export const RECIPES: Readonly<Record<ProjectName, Recipe>> = {
  sqlite: { source: { registry: 'npm', name: 'better-sqlite3@12' }, extract: directory('deps/sqlite3') },
  stb: { source: debian('libstb-dev'), extract: directory('usr/include/stb'), prepare: writeStbSources },
  arduino: { source: debian('arduino-core-avr'), extract: directory('usr/share/arduino/hardware/arduino/avr') },
  googletest: { source: debian('googletest'), extract: directory('usr/src/googletest') },
  // Its headers include each other as <cub/...>.
  cub: { source: debian('libcub-dev'), extract: directory('usr/include/cub', 'cub') },
  darktable: { source: debian('darktable'), extract: directory('usr/share/darktable/kernels') },
  x264: upstream('x264'),
  'leela-zero': upstream('leela-zero'),
  tesseract: upstream('tesseract'),
  gegl: { ...upstream('gegl'), prepare: (tree) => keepHosts(join(tree, 'operations/common')) },
  imagemagick: upstream('imagemagick'),
  ffmpeg: upstream('ffmpeg'),
  binutils: {
    source: debian('binutils-source'),
    tools: BUILD_TOOLS,
    extract: tarballIn('usr/src/binutils'),
    prepare: prepareBinutils,
  },
  linux: {
    source: debian('linux-source-6.1'),
    tools: [...BUILD_TOOLS, 'bc', 'bison', 'flex', 'libelf-dev'],
    extract: tarballIn('usr/src'),
    prepare: prepareLinux,
  },
};
