/**
 * Runs the steps of a composite action as GitHub's runner would, for the part of the syntax that action.yml uses.
 * Anything else is refused, so that the file cannot outgrow its test unnoticed.
 */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';

type Values = Record<string, string>;

export interface Job {
  actionPath: string;
  workspace: string;
  temp: string;
  env: NodeJS.ProcessEnv;
  inputs: Values;
  /** Stands in for each `uses:` step; says whether it succeeded. */
  mocks: Record<string, (inputs: Values, addPath: (folder: string) => void, outputs: Values) => boolean>;
}

const STEP_KEYS = ['name', 'id', 'if', 'shell', 'env', 'run', 'uses', 'with', 'continue-on-error'];

function readOutputs(file: string): Values {
  const text = fs.readFileSync(file, 'utf8');
  const entry = /([\w-]+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)\n/gy;
  const found = [...text.matchAll(entry)];
  if (found.map(([whole]) => whole).join('') !== text) throw new Error(`malformed outputs: ${text}`);
  return Object.fromEntries(found.map(([, name, short, , long]) => [name, short ?? long]));
}

export function runAction({ actionPath, workspace, temp, env, inputs, mocks }: Job) {
  const action = parse(fs.readFileSync(path.join(actionPath, 'action.yml'), 'utf8'));
  const unknown = Object.keys(inputs).filter((name) => !(name in action.inputs));
  if (unknown.length > 0) throw new Error(`unknown inputs: ${unknown}`);
  const steps: Record<string, { outcome: string; outputs: Values }> = {};

  const evaluate = (expression: string): string => {
    const [, left, operator, right] = /^(\S+) ([=!]=) '([^']*)'$/.exec(expression) ?? [];
    if (left) return String((evaluate(left).toLowerCase() === right) === (operator === '=='));
    const [context, name, field, output] = expression.split('.');
    if (context === 'inputs' && name in action.inputs) return inputs[name] ?? action.inputs[name].default ?? '';
    if (context === 'steps' && steps[name] && field === 'outcome') return steps[name].outcome;
    if (context === 'steps' && steps[name] && field === 'outputs') return steps[name].outputs[output] ?? '';
    throw new Error(`cannot evaluate: ${expression}`);
  };
  const expand = (text: string) => text.replace(/\$\{\{ (.*?) \}\}/g, (_, expression) => evaluate(expression));
  const expandAll = (values: Values = {}) =>
    Object.fromEntries(Object.entries(values).map(([name, text]) => [name, expand(text)]));

  const job = { failed: false, log: '', summary: '', PATH: env.PATH ?? '' };
  const addPath = (folder: string) => void (job.PATH = folder + path.delimiter + job.PATH);
  const runScript = (script: string, variables: Values, outputs: Values) => {
    if (script.includes('${{')) throw new Error(`an expression is pasted into a script: ${script}`);
    const folder = fs.mkdtempSync(path.join(temp, 'step-'));
    const names = ['GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY', 'GITHUB_PATH'];
    const files = Object.fromEntries(names.map((name) => [name, path.join(folder, name)]));
    for (const file of Object.values(files)) fs.writeFileSync(file, '');
    const { status, stdout, stderr } = spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], {
      cwd: workspace,
      env: {
        ...env,
        ...files,
        ...variables,
        PATH: job.PATH,
        GITHUB_ACTIONS: 'true',
        GITHUB_ACTION_PATH: actionPath,
        GITHUB_WORKSPACE: workspace,
        RUNNER_TEMP: temp,
      },
      encoding: 'utf8',
      timeout: 300_000,
    });
    job.log += stdout + stderr;
    job.summary += fs.readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8');
    fs.readFileSync(files.GITHUB_PATH, 'utf8').split('\n').filter(Boolean).forEach(addPath);
    Object.assign(outputs, readOutputs(files.GITHUB_OUTPUT));
    return status === 0;
  };

  for (const step of action.runs.steps) {
    const isKnown = Object.keys(step).every((key) => STEP_KEYS.includes(key));
    if (!isKnown || (step.uses ? !mocks[step.uses] : step.shell !== 'bash')) throw new Error(`cannot run ${step.name}`);
    const state = { outcome: 'skipped', outputs: {} };
    const terms: string[] = step.if?.split(' && ') ?? [];
    const holds = terms.every((term) => term === 'always()' || evaluate(term) === 'true');
    if (holds && (!job.failed || terms.includes('always()'))) {
      const succeeded = step.uses
        ? mocks[step.uses](expandAll(step.with), addPath, state.outputs)
        : runScript(step.run, expandAll(step.env), state.outputs);
      state.outcome = succeeded ? 'success' : 'failure';
      job.failed ||= !succeeded && step['continue-on-error'] !== true;
    }
    if (step.id) steps[step.id] = state;
  }
  const declared = Object.entries<{ value: string }>(action.outputs);
  return { ...job, outputs: Object.fromEntries(declared.map(([name, { value }]) => [name, expand(value)])) };
}
