/**
 * Bundles castlint's own code into dist/, or into the folder given; it runs only from inside a package. Dependencies
 * stay outside. Each command is a chunk of its own: in a single file, every dependency would load on every run.
 */
import { build, type Plugin } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { pageAssets } from '../cli/formats/html/assets.ts';
import { prepare } from './prepare.ts';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = path.resolve(process.argv[2] ?? path.join(root, 'dist'));

/**
 * esbuild makes a chunk for each set of entries that share a module, and Node takes over a millisecond to load each.
 * With every entry importing `check` as well, all that a plain scan needs before the engine falls into two chunks.
 */
const sharedCore: Plugin = {
  name: 'shared-core',
  setup(bundler): void {
    bundler.onResolve({ filter: /\.ts$/ }, ({ kind, path: given, resolveDir }) => {
      const name = path.relative(root, path.resolve(resolveDir, given)).replaceAll(path.sep, '/');
      const isWrapped = kind === 'dynamic-import' || (kind === 'entry-point' && name !== 'cli/main.ts');
      return isWrapped ? { path: name, namespace: 'entry' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path: name }) => ({
      contents: `import './cli/commands/check.ts'; export * from './${name}';`,
      resolveDir: root,
    }));
  },
};

/** An installed castlint has neither esbuild nor dashboard/, so the page's script and style go in ready-made. */
const builtDashboard: Plugin = {
  name: 'built-dashboard',
  setup(bundler): void {
    bundler.onLoad({ filter: /formats[\\/]html[\\/]assets\.ts$/ }, async () => ({
      contents: `export const pageAssets = async () => (${JSON.stringify(await pageAssets())});`,
    }));
  },
};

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
  plugins: [builtDashboard, sharedCore],
  write: false,
  logLevel: 'warning',
});

// Old chunks go only once the new ones are built, so that a failed build leaves a working bundle.
fs.rmSync(path.join(outdir, 'chunks'), { recursive: true, force: true });
fs.mkdirSync(path.join(outdir, 'chunks'), { recursive: true });
for (const file of outputFiles) fs.writeFileSync(file.path, file.contents);
fs.chmodSync(path.join(outdir, 'cli.js'), 0o755);
