// The code that fixes are tried on, and a way to fix it in memory. scripts/check-fixes.ts uses it too.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { applyEdits, fixable, type Plan, planFixes } from '../../cli/fix/plan.ts';
import type { ScanResult } from '../../engine/match/finding.ts';
import type { Rule } from '../../engine/match/rule.ts';
import { type Files, flagOf, rules, scanFiles } from '../support/scan-case.ts';

export { type Files, flagOf, rules, scanFiles };

export interface Round {
  readonly before: ScanResult;
  readonly plan: Plan;
  readonly after: ScanResult;
}

const CASES = fileURLToPath(new URL('../../corpus/cases', import.meta.url));
const EXTENSIONS = { c: 'c', 'c++': 'cpp', opencl: 'cl', cuda: 'cu' };
const MOST_ROUNDS = 6;

function caseFiles(name: string): Files {
  const isFolder = fs.statSync(`${CASES}/${name}`).isDirectory();
  const root = isFolder ? `${CASES}/${name}` : CASES;
  const names = isFolder ? globSync('**', { cwd: root }) : [name];
  return Object.fromEntries(names.map((each) => [each, fs.readFileSync(`${root}/${each}`, 'utf8')]));
}

function examplesOf({ id, examples }: Rule): [string, Files][] {
  return examples.bad.map(({ code, language, targets, profile, std }, index) => {
    const flags = `--target ${targets.join() || 'x86_64-linux,armv7-linux'} --profile ${profile}`;
    const text = `// flags: ${flags}${std === undefined ? '' : ` --std ${std}`}\n${code}\n`;
    return [`${id} example ${index + 1}`, { [`example.${EXTENSIONS[language]}`]: text }];
  });
}

/** Every rule's bad examples, and every case. */
export function subjects(): [name: string, files: Files][] {
  const names = fs.readdirSync(CASES).filter((name) => !name.endsWith('.md'));
  return [...rules.flatMap(examplesOf), ...names.map((name): [string, Files] => [name, caseFiles(name)])];
}

/** Applies fixes until none is left. Unlike the command, it undoes nothing. */
export async function fixInMemory(original: Files, isUnsafe: boolean): Promise<{ files: Files; rounds: Round[] }> {
  const files = { ...original };
  const paths = new Set(Object.keys(files).map((name) => `/case/${name}`));
  const rounds: Round[] = [];
  let before = await scanFiles(files);
  for (;;) {
    const plan = planFixes(fixable(before.findings, isUnsafe, paths));
    if (plan.findings.length === 0) return { files, rounds };
    if (rounds.length === MOST_ROUNDS) throw new Error('the fixes do not settle');
    for (const [path, edits] of plan.edits) {
      const name = path.slice('/case/'.length);
      const bytes = applyEdits(path, new TextEncoder().encode(files[name]), edits);
      if (!bytes) throw new Error(`the edits of ${name} could not be made`);
      files[name] = new TextDecoder().decode(bytes);
    }
    const after = await scanFiles(files);
    rounds.push({ before, plan, after });
    before = after;
  }
}
