/**
 * Bundles castlint's own code into dist/, or into the folder given; it runs only from inside a package. Dependencies
 * stay outside. Each command is a chunk of its own: in a single file, every dependency would load on every run.
 */
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { prepare } from './prepare.ts';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = path.resolve(process.argv[2] ?? path.join(root, 'dist'));

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: { cli: 'cli/main.ts', action: 'cli/action/main.ts', worker: 'cli/workers/main.ts' },
  outdir,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  define: { PREPARED_JSON: JSON.stringify(JSON.stringify(prepare())) },
  write: false,
  logLevel: 'warning',
});

// Old chunks go only once the new ones are built, so that a failed build leaves a working bundle.
fs.rmSync(path.join(outdir, 'chunks'), { recursive: true, force: true });
fs.mkdirSync(path.join(outdir, 'chunks'), { recursive: true });
for (const file of outputFiles) fs.writeFileSync(file.path, file.contents);
fs.chmodSync(path.join(outdir, 'cli.js'), 0o755);
