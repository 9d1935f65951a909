/** The files and variables through which a step and GitHub's runner talk. */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { causeOf, UsageError } from '../errors.ts';
import { withSlashes } from '../paths.ts';
import type { WorkflowEvent } from './base.ts';

export function readEvent(): WorkflowEvent {
  const { GITHUB_EVENT_NAME: name = 'unknown', GITHUB_SHA: commit = '', GITHUB_EVENT_PATH: file } = process.env;
  try {
    return {
      name,
      commit,
      payload: file ? (JSON.parse(fs.readFileSync(file, 'utf8')) as WorkflowEvent['payload']) : {},
    };
  } catch (error) {
    throw new UsageError(`cannot read the event file '${file}': ${causeOf(error)}`);
  }
}

export function filesUrl(commit: string | undefined): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: sha } = process.env;
  return server && repository && (commit ?? sha) ? `${server}/${repository}/blob/${commit ?? sha}` : undefined;
}

/** A path outside the checkout that no other use of the Action in this job shares. */
export function temporaryFile(name: string): string {
  return withSlashes(path.join(fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), 'castlint-')), name));
}

export function setOutputs(outputs: Readonly<Record<string, string | number | boolean>>): void {
  const end = randomUUID();
  const entries = Object.entries(outputs).map(([name, value]) => `${name}<<${end}\n${value}\n${end}\n`);
  append(process.env.GITHUB_OUTPUT, entries.join(''));
}

export function addToSummary(markdown: string): void {
  append(process.env.GITHUB_STEP_SUMMARY, markdown);
}

function append(file: string | undefined, text: string): void {
  if (file) fs.appendFileSync(file, text);
}
