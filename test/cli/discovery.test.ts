import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { discover } from '../../cli/discovery/discover.ts';
import { compileExcludes } from '../../cli/discovery/excludes.ts';
import { scratchTree, type Tree } from './scratch.ts';

const REPOSITORY = { '.git/HEAD': '' };

function found(tree: Tree, paths = ['.'], { cwd = '', excludes = [] as string[] } = {}) {
  const root = scratchTree(tree);
  const discovery = discover(paths, compileExcludes(excludes, path.join(root, cwd)), path.join(root, cwd));
  const relative = (list: Iterable<string>) => [...list].map((file) => path.relative(root, file));
  const { files, projectFiles, projectRoots, foreignFiles } = discovery;
  return {
    ...discovery,
    files: relative(files),
    projectFiles: relative(projectFiles),
    projectRoots: relative(projectRoots),
    foreignFiles: relative(foreignFiles),
    danglingLinks: relative(discovery.danglingLinks),
  };
}

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

afterEach(() => vi.unstubAllEnvs());

describe('files to scan', () => {
  test('every language, whatever the case of the extension and the letters in the name', () => {
    const sources = ['.hidden/x.c', 'A.C', 'B.CPP', 'b.H', 'k.cl', 'k.cu', 'mes données/été [1].c', 's.ino'];
    expect(found(empty(...sources, 'a.o', 'Makefile', '.git/x.c', '._a.c', 'folder.c/note.txt')).files).toEqual(
      sources,
    );
  });

  test('nested .gitignore files, with the deepest deciding', () => {
    const { files, skipped } = found({
      ...REPOSITORY,
      '.gitignore': '\ufeff*.gen.c\r\nbuild/\r\n/top.c\r\n',
      'lib/.gitignore': '!keep.gen.c\n!build/\nlocal.c\n',
      ...empty('a.c', 'top.c', 'x.gen.c', 'X.GEN.c', 'build/b.c', 'local.c'),
      ...empty('lib/top.c', 'lib/keep.gen.c', 'lib/y.gen.c', 'lib/local.c', 'lib/build/c.c', 'lib/build/z.gen.c'),
    });
    expect(files).toEqual(['X.GEN.c', 'a.c', 'lib/build/c.c', 'lib/keep.gen.c', 'lib/top.c', 'local.c']);
    expect(skipped).toEqual({ ignored: 6, excluded: 0 });
  });

  test('.gitignore files above the path count up to the repository root', () => {
    const tree = {
      '.gitignore': 'a.c',
      'r/.git': 'gitdir: elsewhere',
      'r/.gitignore': 'b.c',
      ...empty('r/s/a.c', 'r/s/b.c'),
    };
    expect(found(tree, ['.'], { cwd: 'r/s' }).files).toEqual(['r/s/a.c']);
    expect(found(tree).files).toEqual(['r/s/a.c']);
  });

  test('what is named is scanned even if it is ignored', () => {
    const tree = {
      ...REPOSITORY,
      '.gitignore': 'gen.c\nout/\n',
      'out/.gitignore': '*',
      ...empty('gen.c', 'out/gen.c'),
    };
    expect(found(tree).files).toEqual([]);
    expect(found(tree, ['gen.c', 'out']).files).toEqual(['gen.c', 'out/gen.c']);
  });

  test('a source package that ignores its whole top level is read all the same', () => {
    const { files, projectFiles } = found({ '.gitignore': '/*\n!/debian/\n', ...empty('fs/a.c', 'include/a.h') }, [
      'fs',
    ]);
    expect([files, projectFiles]).toEqual([['fs/a.c'], ['fs/a.c', 'include/a.h']]);
  });

  test('links are followed once, and looping and dangling ones are named', () => {
    const { files, projectFiles, danglingLinks, problems } = found(
      {
        ...empty('p/a.c', 'shared/b.c', 'shared/b.h', 'other/c.c'),
        'p/self': { link: '.' },
        'p/up': { link: '..' },
        'p/knot.c': { link: 'knot.c' },
        'p/twin.c': { link: 'a.c' },
        'p/gone.c': { link: 'nowhere.c' },
        'p/gone.txt': { link: 'nowhere.txt' },
        'p/.#a.c': { link: 'user@host.1' },
        'p/lib': { link: '../shared' },
        'shared/back': { link: '../p' },
      },
      ['.', 'a.c'],
      { cwd: 'p' },
    );
    expect(files).toEqual(['p/a.c', 'shared/b.c', 'shared/b.h']);
    expect(projectFiles).toEqual(['p/a.c', 'p/twin.c', 'shared/b.c', 'shared/b.h']);
    expect(danglingLinks).toEqual(['p/gone.c']);
    expect(problems.map(({ kind, span, detail }) => [kind, path.basename(span.path), detail])).toEqual([
      ['unreadable', 'knot.c', 'too many symbolic links encountered'],
    ]);
  });

  test('a named file in another language is set aside', () => {
    const { files, foreignFiles } = found(empty('a.c', 'notes.md'), ['a.c', 'notes.md']);
    expect([files, foreignFiles]).toEqual([['a.c'], ['notes.md']]);
  });

  test('a missing path is refused with the nearest one', () => {
    expect(() => found(empty('src/radio.c'), ['scr/radoi.c'])).toThrow(
      "path 'scr/radoi.c' does not exist; did you mean 'src/radio.c'?",
    );
    expect(() => found(empty('a.c'), ['a.c/x'])).toThrow("cannot open path 'a.c/x': not a directory");
  });
});

describe('--exclude', () => {
  const tree = empty('p/a.c', 'p/a_test.c', 'p/vendor/v.c', 'p/lib/vendor/w.c', 'q/x');

  test.each([
    ['', 'p', 'vendor', ['p/a.c', 'p/a_test.c']],
    ['', 'p', 'p/vendor/', ['p/a.c', 'p/a_test.c', 'p/lib/vendor/w.c']],
    ['', 'p', 'lib/**', ['p/a.c', 'p/a_test.c', 'p/vendor/v.c']],
    ['p', '.', './vendor', ['p/a.c', 'p/a_test.c', 'p/lib/vendor/w.c']],
    ['p', '.', '*_test.c', ['p/a.c', 'p/lib/vendor/w.c', 'p/vendor/v.c']],
    ['q', '../p', '../p/lib', ['p/a.c', 'p/a_test.c', 'p/vendor/v.c']],
    ['p', 'vendor/v.c', 'vendor', []],
  ])('from "%s", scanning %s without %s', (cwd, scanned, pattern, expected) => {
    expect(found(tree, [scanned], { cwd, excludes: [pattern] }).files).toEqual(expected);
  });
});

describe('the project', () => {
  const sources = empty('r/src/a.c', 'r/include/a.h', 'r/include/ops.def', 'r/Eigen/Core', 'r/notes.txt', 'else/b.h');
  const project = ['r/Eigen/Core', 'r/include/a.h', 'r/include/ops.def', 'r/src/a.c'];

  test('is the enclosing repository', () => {
    expect(found({ 'r/.git/HEAD': '', ...sources }, ['a.c'], { cwd: 'r/src' }).projectFiles).toEqual(project);
  });

  test('else the working directory, if it holds the paths', () => {
    expect(found(sources, ['src/a.c'], { cwd: 'r' }).projectFiles).toEqual(project);
  });

  test("else the paths' own folders", () => {
    expect(found(sources, ['../r/src/a.c'], { cwd: 'else' }).projectFiles).toEqual(['r/src/a.c']);
  });

  test('holds generated and excluded headers', () => {
    const headers = ['build/gen/config.h', 'vendor/v.h', 'version.h'];
    const tree = { '.gitignore': 'build\nversion.h\nnode_modules', ...empty('a.c', 'node_modules/n.h', ...headers) };
    const { files, projectFiles } = found(tree, ['.'], { excludes: ['vendor'] });
    expect([files, projectFiles]).toEqual([['a.c'], ['a.c', ...headers]]);
  });

  test('holds only the upper levels of a large ignored folder', () => {
    const objects = Array.from({ length: 3000 }, (_, index) => `build/${index}.o`);
    const tree = { '.gitignore': 'build', ...empty('a.c', 'build/config.h', 'build/deep/late.h', ...objects) };
    expect(found(tree).projectFiles).toEqual(['a.c', 'build/config.h']);
  });

  test('of a folder that the repository ignores is that folder, or the working directory above it', () => {
    const tree = {
      ...REPOSITORY,
      '.gitignore': 'real/',
      ...empty('own.h', 'real/x/src/a.c', 'real/x/a.h', 'real/y/b.h'),
    };
    expect(found(tree, ['real/x']).projectFiles).toEqual(['real/x/a.h', 'real/x/src/a.c']);
    expect(found(tree, ['src'], { cwd: 'real/x' }).projectRoots).toEqual(['real/x']);
  });

  test('is listed only when it is asked for, and then once', () => {
    const root = scratchTree({ ...REPOSITORY, ...empty('a.c') });
    const { projectFiles } = discover(['a.c'], () => false, root);
    const names = () => [...projectFiles].map((file) => path.basename(file));
    fs.writeFileSync(path.join(root, 'early.h'), '');
    expect(names()).toEqual(['a.c', 'early.h']);
    fs.writeFileSync(path.join(root, 'late.h'), '');
    expect(names()).toEqual(['a.c', 'early.h']);
  });

  test('is never the whole home folder, even when that is a repository', () => {
    const home = scratchTree({ ...REPOSITORY, ...empty('a.c', 'a.h', 'p/b.c', 'p/inc/b.h', 'q/c.h') });
    vi.stubEnv('HOME', home);
    const listed = (name: string) =>
      [...discover([name], () => false, home).projectFiles].map((file) => path.relative(home, file));
    expect(listed('p')).toEqual(['p/b.c', 'p/inc/b.h']);
    expect(listed('a.c')).toEqual(['a.c', 'a.h']);
  });
});

test('a folder that cannot be listed is a problem, and the others are still searched', () => {
  const root = scratchTree(empty('a.c', 'locked/b.c'));
  const { readdirSync } = fs;
  // File modes do not stop root, which CI often is.
  const listing = vi.spyOn(fs, 'readdirSync').mockImplementation((folder, options) => {
    if (folder === `${root}/locked`) throw new Error('permission denied');
    return readdirSync(folder, options);
  });
  const { files, problems } = discover(['.'], () => false, root);
  listing.mockRestore();
  expect(files).toEqual([`${root}/a.c`]);
  expect(problems).toMatchObject([
    { kind: 'unreadable', detail: 'permission denied', span: { path: `${root}/locked` } },
  ]);
});
