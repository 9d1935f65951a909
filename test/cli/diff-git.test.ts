import fc from 'fast-check';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findBase } from '../../cli/diff/base.ts';
import { Git } from '../../cli/diff/git.ts';
import { Snapshot } from '../../cli/diff/snapshot.ts';
import { commit, edit, git, repository, shallowClone } from './repository.ts';
import { scratchTree } from './scratch.ts';

const base = (root: string, reference: string) => findBase(new Git(root), reference);

/** `main` and `topic` part at `fork`, and `merged` joins them as a pull request does. */
function history() {
  const root = repository({});
  const fork = commit(root, { a: '' });
  git(root, 'tag', '--annotate', '--message', 'One', 'v1');
  const main = commit(root, { b: '' });
  git(root, 'switch', '--create', 'topic', fork);
  const topic = commit(root, { c: '' });
  git(root, 'switch', '--create', 'merged', main);
  git(root, 'merge', '--no-edit', 'topic');
  git(root, 'switch', 'topic');
  return { root, fork, main, topic };
}

describe('the base', () => {
  test('is the merge base with a branch that has moved on, unless that is being merged', () => {
    const { root, fork, main } = history();
    expect(base(root, 'main')).toBe(fork);
    git(root, 'merge', '--no-commit', 'main');
    expect(base(root, 'main')).toBe(main);
  });

  test('is fetched into a shallow clone, by parent, hash, branch or tag', () => {
    const { root, fork, main, topic } = history();
    const cases = {
      'HEAD^1': main,
      'HEAD^2': topic,
      'HEAD~2': fork,
      [fork]: fork,
      'origin/main': main,
      main,
      v1: fork,
    };
    for (const [reference, expected] of Object.entries(cases)) {
      const clone = shallowClone(root, '--branch=merged', '--no-tags');
      const references = git(clone, 'for-each-ref');
      expect(base(clone, reference), reference).toBe(expected);
      expect(git(clone, 'for-each-ref')).toBe(references);
    }
  });

  test('does not shorten the history of a shallow clone', () => {
    const { root, main } = history();
    const clone = shallowClone(root, '--branch=merged', '--depth=3');
    expect(base(clone, 'main')).toBe(main);
    expect(git(clone, 'rev-list', '--count', main)).toBe('2');
  });

  test('is not fetched into a full clone', () => {
    const [{ root }, clone] = [history(), scratchTree({})];
    git(clone, 'clone', '--single-branch', `file://${root}`, '.');
    expect(() => base(clone, 'origin/main')).toThrow("--diff 'origin/main': no such commit here");
    expect(git(clone, 'rev-parse', '--is-shallow-repository')).toBe('false');
  });

  test('is refused in one line that gives the cause', () => {
    const clone = shallowClone(history().root);
    expect(() => base(clone, '--all')).toThrow('cannot start with a dash');
    expect(() => base(clone, 'main...HEAD')).toThrow('name one commit, not a range');
    expect(() => base(clone, 'mian')).toThrow('origin has no such branch or tag');
    expect(() => base(clone, 'main:copy')).toThrow('origin has no such branch or tag');
    expect(() => base(clone, '0'.repeat(40))).toThrow('no such commit here');
    expect(() => base(clone, 'HEAD^2')).toThrow('has no such parent');
    git(clone, 'remote', 'remove', 'origin');
    expect(() => base(clone, 'HEAD~3')).toThrow(/^.*fetching from origin failed.*clone with more history$/);
  });
});

describe('a snapshot', () => {
  function open(root: string) {
    const snapshot = new Snapshot(new Git(root), 'HEAD');
    return (name: string) =>
      snapshot.isFile(`${root}/${name}`) ? Buffer.from(snapshot.read(`${root}/${name}`)).toString() : undefined;
  }

  test.each(['sha1', 'sha256'])('has the older tracked files and the present ignored ones, with %s', (format) => {
    const tree = { '.gitignore': 'gen\n', same: 'same', changed: 'old', 'dir/deleted': 'deleted' };
    const root = repository(tree, `--object-format=${format}`);
    edit(root, { changed: 'new', 'dir/deleted': null, added: 'added', 'gen/config.h': 'made' });
    const names = ['same', 'changed', 'dir/deleted', 'added', 'gen/config.h', 'dir', 'absent'];
    expect(names.map(open(root))).toEqual(['same', 'old', 'deleted', undefined, 'made', undefined, undefined]);
  });

  test('gives back any committed name and bytes, whatever was done to the files since', () => {
    const name = fc.string({ unit: fc.constantFrom(...' -*"\\:\t\né語a'), minLength: 1, maxLength: 4 });
    const text = fc.option(fc.string({ unit: fc.constantFrom(...'a\n\0é'), maxLength: 3 }));
    const property = fc.property(fc.dictionary(name, fc.tuple(text, text), { minKeys: 8 }), (files) => {
      const side = (index: 0 | 1) =>
        Object.fromEntries(Object.entries(files).map(([each, both]) => [each, both[index]]));
      const root = repository({});
      commit(root, side(0));
      edit(root, side(1));
      expect(Object.keys(files).map(open(root))).toEqual(Object.values(side(0)).map((each) => each ?? undefined));
    });
    fc.assert(property, { seed: 4, numRuns: 5 });
  });

  test('follows links as they were, and ignored ones back into the commit', () => {
    const links = { 'port/now': { link: '../one' }, loop: { link: 'loop' }, file: { link: 'port/now/t.h' } };
    const root = repository({ '.gitignore': 'gen\n', 'one/t.h': 'one', 'two/t.h': 'two', ...links });
    fs.unlinkSync(`${root}/port/now`);
    edit(root, { 'port/now': { link: '../two' }, 'one/t.h': 'changed', 'gen/t.h': { link: '../one/t.h' } });
    const names = ['port/now/t.h', 'file', 'gen/t.h', 'loop'];
    expect(names.map(open(root))).toEqual(['one', 'one', 'one', undefined]);
  });
});
