/** Runs the commands of the docs that need more than Node, or minutes, in a copy of the checkout. See runners.ts. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeRepository } from '../../scripts/published.ts';
import { commandsIn, readPages, ROOT } from './pages.ts';
import { runnerOf } from './runners.ts';
import { Shell } from './sample.ts';

const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-docs-')));
try {
  const checkout = path.join(home, 'checkout');
  makeRepository(checkout);
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(checkout, 'node_modules'));
  const shell = new Shell(home, path.join(checkout, 'dist/cli.js'), {
    CASTLINT: `git+${pathToFileURL(checkout).href}`,
    npm_config_prefix: path.join(home, 'prefix'),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  });
  const done = new Set<string>();
  for (const page of readPages()) {
    for (const command of commandsIn(page)) {
      const runner = runnerOf(command.line);
      if (runner?.by === 'nothing') console.log(`not run: ${command.line} (${runner.reason})`);
      if (runner?.by !== 'slow' || done.has(runner.line)) continue;
      done.add(runner.line);
      const cwd = runner.inProject ? path.join(home, `project-${done.size}`) : checkout;
      if (runner.inProject) await shell.makeSample(cwd, page.name, []);
      const { status, output } = await shell.run(cwd, runner.line);
      console.log(status === 0 ? `ok: ${runner.line}` : `FAILED in ${page.name}: ${runner.line}\n${output}`);
      if (status !== 0) process.exitCode = 1;
    }
  }
} finally {
  fs.rmSync(home, { recursive: true, force: true });
}
