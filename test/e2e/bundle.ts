/** Bundles the current source once for a test run, into a folder that no other run shares. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  export interface ProvidedContext {
    cli: string;
  }
}

export default function setup(project: TestProject) {
  const { root } = project.config;
  // The bundle finds its rules, headers and dependencies by looking upwards, so it must lie inside the checkout.
  fs.mkdirSync(path.join(root, '.scratch'), { recursive: true });
  const folder = fs.mkdtempSync(path.join(root, '.scratch', 'bundle-'));
  const bundle = () => execFileSync(process.execPath, ['--import', 'tsx', 'scripts/bundle.ts', folder], { cwd: root });
  const remove = () => fs.rmSync(folder, { recursive: true, force: true });
  try {
    bundle();
  } catch (error) {
    remove();
    throw error;
  }
  project.provide('cli', path.join(folder, 'cli.js'));
  project.onTestsRerun(() => void bundle());
  return remove;
}
