/** For the scripts beside it: scans a project in a temporary folder, and opens the page in Chromium. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { launch } from './chromium.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export async function withScannedPage(
  write: (folder: string) => void,
  targets: string,
  use: (browser: Browser, url: string) => Promise<void>,
) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-page-'));
  const browser = await launch();
  try {
    write(folder);
    const cli = ['--import', import.meta.resolve('tsx'), path.join(ROOT, 'cli/main.ts')];
    const flags = `check --target ${targets} --jobs 1 --no-cache --fail-on never --format html --output page.html`;
    const { status, stderr } = spawnSync(process.execPath, [...cli, ...flags.split(' ')], {
      cwd: folder,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stderr);
    await use(browser, pathToFileURL(path.join(folder, 'page.html')).href);
  } finally {
    await browser.close();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
