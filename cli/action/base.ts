/**
 * The commit whose findings count as old. The event names it, and it is fetched if the clone lacks it, as the usual
 * clone of depth 1 does. Where a branch is compared with another, the base is the commit at which they parted, so
 * that what the other has mended since does not look new.
 */
import { findBase } from '../diff/base.ts';
import type { Git } from '../diff/git.ts';
import { UsageError } from '../errors.ts';
import { NONE } from './inputs.ts';

export type Base =
  | { readonly kind: 'commit'; readonly commit: string; readonly role: string }
  | { readonly kind: 'none'; readonly reason: string }
  /** There should have been one. */
  | { readonly kind: 'missing'; readonly reason: string };

export interface WorkflowEvent {
  readonly name: string;
  /** `GITHUB_SHA`. */
  readonly commit: string;
  readonly payload: {
    readonly pull_request?: { readonly base?: { readonly sha?: string }; readonly head?: { readonly sha?: string } };
    readonly merge_group?: { readonly base_sha?: string };
    readonly before?: string;
    readonly ref?: string;
    readonly repository?: { readonly default_branch?: string };
  };
}

/** How far back a shallow clone is taken in search of the commit at which two branches parted. */
const DEEPEN_BY = 200;
const FULL_HASH = /^(?:[\da-f]{40}|[\da-f]{64})$/;
const FETCH = ['fetch', '--quiet', '--no-tags', '--recurse-submodules=no'];

/** The result, or the error if git could not give one. */
function attempt<Result>(action: () => Result): Result | UsageError {
  try {
    return action();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

export function headCommit(git: Git): string | undefined {
  const head = attempt(() => git.answer('rev-parse', 'HEAD'));
  return head instanceof UsageError ? undefined : head;
}

function isShallow(git: Git): boolean {
  return git.answer('rev-parse', '--is-shallow-repository') === 'true';
}

function has(git: Git, name: string): boolean {
  return git.answer('rev-parse', '--verify', '--quiet', `${name}^{commit}`) !== undefined;
}

/** `findBase` fetches only into a shallow clone, but a whole one too lacks the commit before a forced push. */
function commitOfEvent(git: Git, hash: string | undefined): string {
  if (hash === undefined || !FULL_HASH.test(hash)) throw new UsageError('the event names no base commit');
  if (!has(git, hash) && !isShallow(git)) git.bytes(...FETCH, 'origin', hash);
  return findBase(git, hash);
}

/** Where HEAD parted from `tip`, or `tip` itself if that is too far back. */
function forkPoint(git: Git, tip: string): string {
  if (isShallow(git) && git.answer('merge-base', tip, 'HEAD') === undefined) {
    git.run(...FETCH, `--deepen=${DEEPEN_BY}`, 'origin', tip, headCommit(git) ?? tip);
  }
  return findBase(git, tip);
}

/** A checkout has other branches only as `origin/NAME`. */
function commitNamed(git: Git, name: string): string {
  return forkPoint(git, findBase(git, !has(git, name) && has(git, `origin/${name}`) ? `origin/${name}` : name));
}

export function chooseBase(git: Git, given: string, event: WorkflowEvent): Base {
  if (given === NONE) return { kind: 'none', reason: `the 'base' input is ${NONE}` };
  if (given.startsWith('-')) throw new UsageError(`the 'base' input '${given}' is not a commit, branch or tag`);
  const base = attempt((): Base => {
    if (given !== '') return { kind: 'commit', commit: commitNamed(git, given), role: `from ${given}` };
    if (event.payload.pull_request) return pullRequestBase(git, event);
    if (event.name === 'push') return pushBase(git, event);
    if (event.name !== 'merge_group') return { kind: 'none', reason: `the event ${event.name} has no base commit` };
    const commit = commitOfEvent(git, event.payload.merge_group?.base_sha);
    return { kind: 'commit', commit, role: 'the base of the merge group' };
  });
  // The user wrote no --diff.
  return base instanceof UsageError ? { kind: 'missing', reason: base.message.replace(/^--diff:? /, '') } : base;
}

function pullRequestBase(git: Git, { name, commit, payload }: WorkflowEvent): Base {
  const role = 'the base of the pull request';
  // At depth 1 `HEAD^1` does not resolve, but the commit's own text still lists its parents.
  const [header = ''] = git.bytes('cat-file', 'commit', 'HEAD').toString().split('\n\n', 1);
  const [first, second] = header.match(/(?<=^parent )\w+$/gm) ?? [];
  const [head, proposed] = [headCommit(git), payload.pull_request?.head?.sha];
  // The pull request's own last commit may be a merge too, whose first parent is no base.
  const isTestMerge = head !== proposed && (second === proposed || (name === 'pull_request' && head === commit));
  if (second !== undefined && isTestMerge) return { kind: 'commit', commit: commitOfEvent(git, first), role };
  // This event checks out the base by default, and a comparison with itself would pass anything.
  if (name === 'pull_request_target' && head !== proposed) {
    return { kind: 'missing', reason: "the checkout does not hold the pull request's code" };
  }
  return { kind: 'commit', commit: forkPoint(git, commitOfEvent(git, payload.pull_request?.base?.sha)), role };
}

function pushBase(git: Git, { payload: { before, ref, repository } }: WorkflowEvent): Base {
  const main = repository?.default_branch;
  const previous = /^0+$/.test(before ?? '') ? undefined : attempt(() => commitOfEvent(git, before));
  if (typeof previous === 'string') return { kind: 'commit', commit: previous, role: 'the commit before the push' };
  if (main !== undefined && ref !== `refs/heads/${main}`) {
    return { kind: 'commit', commit: commitNamed(git, `origin/${main}`), role: `where this branch left ${main}` };
  }
  if (previous) throw previous;
  return { kind: 'none', reason: 'this is the first push' };
}

/** One sentence on what counts as new. */
export function describeBase(base: Base): string {
  if (base.kind === 'commit') return `New means not found at ${base.commit.slice(0, 12)} (${base.role}).`;
  if (base.kind === 'none') return `All findings count as new: ${base.reason}.`;
  return (
    `All findings count as new, because the base commit could not be had (${base.reason}). ` +
    'If the job may not fetch, give actions/checkout fetch-depth: 2 for pull requests, or 0 for any event.'
  );
}
