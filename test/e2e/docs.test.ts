/** Follows each page of the docs in a sample project, and holds what it shows against what castlint prints. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'vitest';
import { commandsIn, isShownBy, readPages } from '../docs/pages.ts';
import { runnerOf } from '../docs/runners.ts';
import { Shell, writeFiles } from '../docs/sample.ts';
import { CLI } from './castlint.ts';

const isQuick = ({ line }) => runnerOf(line)?.by === 'quick';
const PAGES = readPages().filter((page) => commandsIn(page).some(isQuick) || page.excerpts.length > 0);

/** What a CI system would set. A command of a matrix is run for each of its jobs. */
function environments(line: string) {
  if (!/\$(SHARD|CI_NODE_INDEX)/.test(line)) return [{ CI_MERGE_REQUEST_DIFF_BASE_SHA: 'HEAD^' }];
  return ['1', '2', '3', '4'].map((index) => ({ SHARD: index, CI_NODE_INDEX: index, CI_NODE_TOTAL: '4' }));
}

test.concurrent.for(PAGES)('$name', async (page, { expect, onTestFinished }) => {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-docs-')));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true }));
  const [shell, folder] = [new Shell(home, CLI), path.join(home, 'project')];
  await shell.makeSample(
    folder,
    page.name,
    commandsIn(page).map(({ line }) => line),
  );
  let printed = '';
  for (const step of page.steps) {
    if ('file' in step) writeFiles(folder, { [step.file]: step.text });
    else if (isQuick(step)) {
      for (const env of environments(step.line)) {
        const { status, output } = await shell.run(folder, step.line, env);
        const mayFind = /(castlint|cli\.js) (check|report)/.test(step.line);
        const statuses = step.status === undefined ? (mayFind ? [0, 1] : [0]) : [step.status];
        expect(statuses, `${step.line}\n${output}`).toContain(status);
        if (step.output !== undefined && !isShownBy(step.output, output)) expect(output, step.line).toBe(step.output);
        printed += output;
      }
    }
  }
  for (const excerpt of page.excerpts) {
    if (!isShownBy(`...\n${excerpt}...\n`, printed)) expect(printed, 'a block with no language').toContain(excerpt);
  }
});
