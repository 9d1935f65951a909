import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export type Tree = Record<string, string | Uint8Array | { link: string }>;

/** Writes files into a new folder outside any repository, which is removed after the test. */
export function scratchTree(tree: Tree): string {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-test-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(tree)) {
    const location = path.join(root, name);
    fs.mkdirSync(path.dirname(location), { recursive: true });
    if (typeof content === 'object' && 'link' in content) fs.symlinkSync(content.link, location);
    else fs.writeFileSync(location, content);
  }
  return root;
}
