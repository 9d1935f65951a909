/** Where castlint's own files are, whether it runs from source, from a bundle or from an installed package. */
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ancestorsOf, childOf, statOf, withSlashes } from './paths.ts';

function findPackageRoot(): string {
  const here = withSlashes(path.dirname(fileURLToPath(import.meta.url)));
  const root = [...ancestorsOf(here)].find((folder) => statOf(childOf(folder, 'package.json')));
  if (root === undefined) throw new Error(`no package.json in or above ${here}`);
  return root;
}

const PACKAGE_ROOT = findPackageRoot();

export const BUILTIN_RULES = childOf(PACKAGE_ROOT, 'rules');
export const BUILTIN_HEADERS = childOf(PACKAGE_ROOT, 'engine/targets/headers');

export function version(): string {
  const manifest = fs.readFileSync(childOf(PACKAGE_ROOT, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
