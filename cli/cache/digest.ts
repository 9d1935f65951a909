/** Hashes of content, and of all that makes castlint itself what it is in this run. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { BUILTIN_HEADERS, BUILTIN_RULES } from '../installation.ts';
import { childOf, realPath, statOf, withSlashes } from '../paths.ts';
import type { Settings } from '../settings.ts';

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The files below `folder`, sorted, by their way from it. Links are followed, but not in circles. */
function listFiles(folder: string, above: readonly string[] = []): string[] {
  const real = realPath(folder);
  if (above.includes(real)) return [];
  const names = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.')) return [];
    const location = childOf(folder, entry.name);
    const kind = entry.isSymbolicLink() ? statOf(location) : entry;
    if (kind?.isDirectory()) return listFiles(location, [...above, real]).map((name) => `${entry.name}/${name}`);
    return kind?.isFile() ? [entry.name] : [];
  });
  return names.sort();
}

function folderDigest(folder: string, wanted: RegExp): string {
  const hash = createHash('sha256');
  for (const name of listFiles(folder).filter((each) => wanted.test(each))) {
    const content = fs.readFileSync(childOf(folder, name));
    hash.update(`${name}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** A version number alone would miss a checkout between releases. */
function codeDigest(): string {
  const here = withSlashes(fileURLToPath(import.meta.url));
  const [folder, installation] = [path.dirname(here), path.dirname(BUILTIN_RULES)];
  const code = here.endsWith('.ts')
    ? ['engine', 'cli'].map((name) => folderDigest(childOf(installation, name), /\.ts$/))
    : [folderDigest(path.basename(folder) === 'chunks' ? path.dirname(folder) : folder, /\.[cm]?js$/)];
  // The built-in headers that a unit reads count by content, like any other.
  const headers = listFiles(BUILTIN_HEADERS);
  return digestOf([...code, ...headers, digestOf(fs.readFileSync(childOf(installation, 'package.json')))].join('\0'));
}

let code: string | undefined;
const bySettings = new WeakMap<Settings, string>();

/** castlint's code and version, the text of the rules, which of them run, and their options. It holds no path. */
export function toolDigest(settings: Settings): string {
  let digest = bySettings.get(settings);
  if (digest === undefined) {
    const texts = [BUILTIN_RULES, ...settings.ruleFolders].map((folder) => folderDigest(folder, /\.ya?ml$/i));
    const ids = settings.rules.map(({ id }) => id);
    digest = digestOf(JSON.stringify([(code ??= codeDigest()), texts, ids, settings.ruleOptions]));
    bySettings.set(settings, digest);
  }
  return digest;
}
