import { expect, test } from 'vitest';
import { chooseBase } from '../../cli/action/base.ts';
import { Git } from '../../cli/diff/git.ts';
import { scratchTree } from '../cli/scratch.ts';
import { git, makeOrigin } from './repository.ts';

const ZEROS = '0'.repeat(40);
const choose = (clone, event, given = '') => chooseBase(new Git(clone), given, { commit: '', payload: {}, ...event });
const push = (before, branch) => ({
  name: 'push',
  payload: { before, ref: `refs/heads/${branch}`, repository: { default_branch: 'main' } },
});

function history() {
  const origin = makeOrigin();
  origin.commit({ 'a.c': '\n' });
  return { ...origin, ...origin.pullRequest({ 'b.c': '\n' }) };
}

test("a checkout of the pull request's head is compared with where it left the base", () => {
  const { checkout, head, base, fork, event } = history();
  event.payload.pull_request.base.sha = base;
  expect(choose(checkout(head), event)).toMatchObject({ commit: fork });
});

test('pull_request_target does not compare the base with itself', () => {
  const { checkout, base, merge, event } = history();
  const target = { ...event, name: 'pull_request_target', commit: base };
  expect(choose(checkout(base), target)).toMatchObject({ kind: 'missing' });
  expect(choose(checkout(merge), target)).toMatchObject({ commit: base });
});

test('a merge group is compared with its base, and a scheduled run with nothing', () => {
  const { checkout, base, merge } = history();
  const clone = checkout(merge);
  const group = { name: 'merge_group', payload: { merge_group: { base_sha: base } } };
  expect(choose(clone, group)).toMatchObject({ commit: base });
  expect(choose(clone, { name: 'schedule' })).toMatchObject({ kind: 'none' });
});

test('a push is compared with the commit before it, else with where the branch left main', () => {
  const { checkout, base, head, fork } = history();
  const lost = '1'.repeat(40);
  expect(choose(checkout(base), push(fork, 'main'))).toMatchObject({
    commit: fork,
    role: 'the commit before the push',
  });
  expect(choose(checkout(base), push(lost, 'main'))).toMatchObject({ kind: 'missing' });
  expect(choose(checkout(fork), push(ZEROS, 'main'))).toMatchObject({ kind: 'none' });
  for (const before of [ZEROS, lost]) {
    const expected = { commit: fork, role: 'where this branch left main' };
    expect(choose(checkout(head), push(before, 'topic'))).toMatchObject(expected);
  }
});

test('a whole clone stays whole when the commit before a forced push is fetched', () => {
  const { checkout, base, merge } = history();
  const clone = checkout(base, false);
  expect(choose(clone, push(merge, 'main'))).toMatchObject({ kind: 'commit' });
  expect(git(clone, 'rev-parse', '--is-shallow-repository')).toBe('false');
});

test('the base input overrules the event', () => {
  const { checkout, head, fork, event } = history();
  for (const isShallow of [true, false]) {
    expect(choose(checkout(head, isShallow), event, 'main')).toMatchObject({ commit: fork, role: 'from main' });
  }
  const clone = checkout(head);
  expect(choose(clone, event, 'none')).toMatchObject({ kind: 'none' });
  expect(choose(clone, event, 'mian')).toMatchObject({ kind: 'missing' });
  expect(() => choose(clone, event, '--all')).toThrow('is not a commit, branch or tag');
});

test('a checkout made without git has no base', () => {
  expect(choose(scratchTree({}), history().event)).toMatchObject({ kind: 'missing' });
});
