/** Builds the page's script and style from dashboard/. In the bundle, scripts/bundle.ts puts the result in its place. */
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

export interface Assets {
  readonly script: string;
  readonly style: string;
}

async function built(entry: string): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('../../../dashboard', import.meta.url)),
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['chrome123', 'firefox120', 'safari17.5'],
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

export async function pageAssets(): Promise<Assets> {
  const [script, style] = await Promise.all([built('main.ts'), built('styles/index.css')]);
  return { script, style };
}
