/**
 * Installs real projects into corpus/real/: `npx tsx corpus/install.ts [project...] [--force]`.
 *
 * Each is built in a scratch directory and moved into place when whole, with a record of its package's version.
 * A project that has that record is left alone, unless `--force` is given.
 */
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fetchPackage, installMissingTools } from './install/packages.ts';
import { RECIPES } from './install/recipes.ts';
import {
  INSTALLATION_FILE,
  REAL_DIRECTORY,
  readInstallation,
  selectProjects,
  type Installation,
  type Project,
} from './projects.ts';

function install({ name, root }: Project): Installation {
  const { source, tools = [], extract, prepare } = RECIPES[name];
  installMissingTools(tools);
  mkdirSync(REAL_DIRECTORY, { recursive: true });
  const scratch = mkdtempSync(join(REAL_DIRECTORY, `.installing-${name}-`));
  try {
    const { directory, version } = fetchPackage(source, scratch);
    const tree = join(scratch, name);
    extract(directory, tree);
    prepare?.(tree, root);
    const installation = { package: source.name, version };
    writeFileSync(join(tree, INSTALLATION_FILE), `${JSON.stringify(installation, null, 2)}\n`);
    if (existsSync(root)) renameSync(root, join(scratch, 'replaced'));
    renameSync(tree, root);
    return installation;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function main(): void {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { force: { type: 'boolean' } } });
  for (const project of selectProjects(positionals)) {
    const present = values.force ? undefined : readInstallation(project);
    const installation = present ?? install(project);
    console.log(`${project.name}: ${installation.package} ${installation.version}${present ? ' (already there)' : ''}`);
  }
}

try {
  main();
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}
