/** Fetches npm and Debian packages through their own clients and unpacks them without installing them. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface PackageSource {
  readonly registry: 'npm' | 'debian' | 'debian-source';
  readonly name: string;
}

export interface UnpackedPackage {
  readonly directory: string;
  readonly version: string;
}

/** Runs a program with no shell and returns its standard output; a failure throws with the end of its errors. */
export function run(cwd: string, program: string, ...args: readonly string[]): string {
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, LC_ALL: 'C', DEBIAN_FRONTEND: 'noninteractive' },
  });
  const command = [program, ...args].join(' ');
  if (error) throw new Error(`cannot run \`${command}\`: ${error.message}`);
  if (status !== 0) {
    const tail = stderr.trimEnd().split('\n').slice(-20).join('\n');
    throw new Error(`\`${command}\` ended with ${signal ?? `status ${status}`} in ${cwd}\n${tail}`);
  }
  return stdout;
}

/** The one entry of `directory` whose name ends in `suffix`. */
export function onlyFile(directory: string, suffix: string): string {
  const [name, ...others] = readdirSync(directory).filter((entry) => entry.endsWith(suffix));
  if (name === undefined || others.length > 0) throw new Error(`expected exactly one *${suffix} in ${directory}`);
  return join(directory, name);
}

/** A new machine has no package lists and an old one has stale ones, so a failure is tried again after an update. */
function aptGet(cwd: string, ...args: readonly string[]): void {
  try {
    run(cwd, 'apt-get', ...args);
  } catch {
    run(cwd, 'apt-get', 'update');
    run(cwd, 'apt-get', ...args);
  }
}

function isInstalled(debianPackage: string): boolean {
  const query = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', debianPackage], {
    encoding: 'utf8',
  });
  return query.status === 0 && query.stdout.startsWith('installed');
}

export function installMissingTools(debianPackages: readonly string[]): void {
  const missing = debianPackages.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  console.error(`installing build tools: ${missing.join(' ')}`);
  aptGet('.', 'install', '--yes', '--no-install-recommends', ...missing);
}

/** Fetches the upstream tarball with package lists of its own, since few machines list source packages. */
function fetchDebianSource(name: string, scratch: string, directory: string): string {
  const format = 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)';
  const archives = (): string =>
    run(scratch, 'apt-get', 'indextargets', '--format', format, 'Created-By: Packages', 'Origin: Debian');
  if (archives() === '') run(scratch, 'apt-get', 'update');
  writeFileSync(join(scratch, 'sources.list'), archives());
  mkdirSync(join(scratch, 'lists/partial'), { recursive: true });
  const options = [
    `Dir::Etc::SourceList=${scratch}/sources.list`,
    'Dir::Etc::SourceParts=-',
    `Dir::State::Lists=${scratch}/lists`,
    `Dir::Cache=${scratch}`,
  ].flatMap((option) => ['--option', option]);
  run(scratch, 'apt-get', ...options, 'update');
  run(scratch, 'apt-get', ...options, 'source', '--download-only', '--tar-only', name);
  const [tarball, version] = /^.+_(.+)\.orig\.tar\.[a-z\d]+$/m.exec(readdirSync(scratch).join('\n')) ?? [];
  if (!tarball || !version) throw new Error(`the source package ${name} has no upstream tarball`);
  unpackTarball(join(scratch, tarball), directory);
  return version;
}

/** Downloads a package into the empty directory `scratch` and unpacks it there. */
export function fetchPackage({ registry, name }: PackageSource, scratch: string): UnpackedPackage {
  const directory = join(scratch, 'unpacked');
  mkdirSync(directory);
  if (registry === 'npm') {
    const [{ version }] = JSON.parse(run(scratch, 'npm', 'pack', '--json', name)) as [{ version: string }];
    unpackTarball(onlyFile(scratch, '.tgz'), directory);
    return { directory, version };
  }
  if (registry === 'debian-source') return { directory, version: fetchDebianSource(name, scratch, directory) };
  aptGet(scratch, 'download', name);
  const archive = onlyFile(scratch, '.deb');
  run(scratch, 'dpkg-deb', '-x', archive, directory);
  return { directory, version: run(scratch, 'dpkg-deb', '--field', archive, 'Version').trim() };
}

/** Unpacks the contents of a tarball's top directory into `destination`. */
export function unpackTarball(tarball: string, destination: string): void {
  mkdirSync(destination, { recursive: true });
  run(destination, 'tar', '--extract', '--no-same-owner', '--strip-components=1', '--file', tarball);
}
