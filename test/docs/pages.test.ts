import fs from 'node:fs';
import path from 'node:path';
import { split } from 'shlex';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../cli/arguments/commands.ts';
import { parseCommandLine } from '../../cli/arguments/parse.ts';
import { BASELINE_VERSION } from '../../cli/baseline/format.ts';
import { CONFIG_VERSION } from '../../cli/config/schema.ts';
import { SHARD_FORMAT } from '../../cli/shards/payload.ts';
import { RULE_FORMAT } from '../../engine/match/loading/schema.ts';
import { commandsIn, isShownBy, type Page, readPage, readPages, ROOT } from './pages.ts';
import { runnerOf } from './runners.ts';

const PAGES = readPages();
const textOf = (name: string) => fs.readFileSync(path.join(ROOT, name), 'utf8');

function uncovered(page: Page) {
  return commandsIn(page)
    .filter(({ line, output }) => (output ? runnerOf(line)?.by !== 'quick' : !runnerOf(line)))
    .map(({ line }) => `${page.name}: ${line}`);
}

function unknownIn(synopsis: string) {
  const [, name, ...words] = synopsis.split(' ');
  const command = COMMANDS.find((each) => each.name === name);
  if (!command) return /^(\[|--(help|version)$)/.test(name) ? [] : [synopsis];
  const flags = words.flatMap((word) => /^\[?--([a-z-]+)/.exec(word)?.[1] ?? []);
  return flags.some((flag) => !(flag in command.flags) && flag !== 'help') ? [synopsis] : [];
}

/** As GitHub makes them. */
function anchorsOf({ tokens }: Page) {
  return tokens
    .flatMap((token) => (token.type === 'heading' ? token.text.toLowerCase() : []))
    .map((text) => text.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'))
    .map((slug, at, all) => [slug, all.slice(0, at).filter((other) => other === slug).length || []].flat().join('-'));
}

function brokenLinks(page: Page) {
  return page.tokens
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? token.href : []))
    .filter((href) => {
      if (/^[a-z]+:/.test(href)) return false;
      const [file, anchor] = href.split('#');
      const name = file === '' ? page.name : path.posix.join(path.posix.dirname(page.name), decodeURI(file));
      if (file !== '' && !fs.existsSync(path.join(ROOT, name))) return true;
      return anchor !== undefined && !anchorsOf(file === '' ? page : readPage(name)).includes(anchor);
    })
    .map((href) => `${page.name}: ${href}`);
}

describe('the docs', () => {
  test('have no command that nothing runs; see test/docs/runners.ts', () => {
    expect(PAGES.flatMap(uncovered)).toEqual([]);
  });

  test('name only commands and flags that exist', () => {
    expect(PAGES.flatMap(({ synopses }) => synopses.flatMap(unknownIn))).toEqual([]);
  });

  test('link only to files and headings that exist', () => {
    expect(PAGES.flatMap(brokenLinks)).toEqual([]);
  });

  test('name every command and flag on the page of the command line, or on that of the command', () => {
    const text = textOf('docs/cli.md') + textOf('docs/inspect.md');
    const words = COMMANDS.flatMap(({ name, flags }) => [
      `castlint ${name}`,
      ...Object.keys(flags).map((flag) => `--${flag}`),
    ]);
    expect(words.filter((word) => !new RegExp(`\`${word}[ \`]`).test(text))).toEqual([]);
  });

  test('give the versions of the stored formats', () => {
    const versions = [...textOf('docs/compatibility.md').matchAll(/^\|[^|]+\| (\d+) +\|/gm)].map(([, each]) =>
      Number(each),
    );
    expect(versions).toEqual([CONFIG_VERSION, BASELINE_VERSION, RULE_FORMAT.version, SHARD_FORMAT]);
  });
});

test.each(COMMANDS.flatMap(({ examples = [] }) => examples))('--help shows a line that is accepted: %s', (line) => {
  expect(parseCommandLine(split(line).slice(1), ROOT).kind).toBe('run');
});

describe('the reader of pages', () => {
  const page = readPage(
    'docs/new.md',
    [
      '# A `b`: c',
      'Run `castlint check --fix`, `castlint explain ID`, `castlint check --quick DIR` or `npm run deploy`.',
      '[a](#a-b-c) [b](#gone) [c](cli.md#files) [d](cli.md#gone) ![e](gone.png)',
      "```sh\nnpm ci && castlint inspect a.c --eval 'a && b #' \\\n  --facts # exits 2\nmake\n```",
      '```c file=a.c\nint a;\n```',
      '```console\n$ castlint rules\none\n$ npm test\ntwo\n```',
      '```yaml\njob: { script: [castlint check] }\n```',
      '```\nshown\n```',
    ].join('\n\n'),
  );

  test('finds files, commands and output', () => {
    expect(page.steps).toEqual([
      { line: 'npm ci' },
      { line: "castlint inspect a.c --eval 'a && b #' --facts", status: 2 },
      { line: 'make' },
      { file: 'a.c', text: 'int a;\n' },
      { line: 'castlint rules', output: 'one\n' },
      { line: 'npm test', output: 'two\n' },
      { line: 'castlint check' },
      { line: 'castlint check --fix' },
      { line: 'npm run deploy' },
    ]);
    expect(page.excerpts).toEqual(['shown\n']);
  });

  test('tells what is not run, does not exist or leads nowhere', () => {
    expect(uncovered(page)).toEqual(['make', 'npm test', 'npm run deploy'].map((line) => `docs/new.md: ${line}`));
    expect(page.synopses.flatMap(unknownIn)).toEqual(['castlint check --quick DIR']);
    expect(brokenLinks(page)).toEqual(['#gone', 'cli.md#gone', 'gone.png'].map((href) => `docs/new.md: ${href}`));
  });

  test('lets `...` stand for whole lines only', () => {
    const outputs = ['a\nb.\n', 'a\nx\ny\nb.\n', 'a\nxb.\n', 'a\nbx\n', 'a\nb.\nc\n'];
    expect(outputs.map((output) => isShownBy('a\n...\nb.\n', output))).toEqual([true, true, false, false, false]);
  });
});
