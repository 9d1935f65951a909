import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check } from './castlint.ts';

/** Two characters in a comment come before the finding, and end a line comment above it. */
const source = (word: string) => `typedef int id; // ${word}\n\nint f(void *p) { /* ${word} */ return (id)p; }\n`;
const PLACE = '3:34-39 cast/pointer-truncation x86_64-linux';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const FILES = {
  'utf-8.c': source('表示'),
  'bom.c': `\ufeff${source('éà')}`,
  'utf-16le.c': utf16(`\ufeff${source('表示').replaceAll('\n', '\r\n')}`),
  'utf-16be.c': utf16(`\ufeff${source('表示')}`).swap16(),
  'utf-16-unmarked.c': utf16(source('éà')),
  'windows-1252.c': bytes(source('n\xe9')),
  // The last byte of the second character is a backslash in ASCII.
  'shift-jis.c': bytes(source('\x82\xcc\x95\x5c')),
  'gbk.c': bytes(source('\xd6\xd0\xce\xc4')),
  'crlf.c': source('ab').replaceAll('\n', '\r\n'),
  'cr.c': source('ab').replaceAll('\n', '\r'),
  'dos-end-mark.c': `${source('ab').replaceAll('\n', '\r\n')}\x1a`,
  'no-last-line-end.c': source('ab').trimEnd(),
  'UPPER.C': source('ab'),
  'UPPER.CPP': source('ab'),
  'UPPER.H': source('ab'),
  'mes données/été #1 [50%].c': source('ab'),
  '-dash.c': source('ab'),
};

test('however a file was saved, its finding is at the same columns', () => {
  const { found, run } = check(scratchTree(FILES));
  const names = Object.keys(FILES).sort();
  expect(found).toEqual(names.map((name) => `${name}:${PLACE}`));
  expect(run.invocations[0].toolExecutionNotifications).toEqual([]);
});

test.each([
  ['shift-jis.c', 'の表', 35],
  ['gbk.c', '中文', 35],
  ['utf-16le.c', '表示', 35],
  ['windows-1252.c', 'né', 33],
  ['cr.c', 'ab', 33],
  ['mes données/été #1 [50%].c', 'ab', 33],
])('the frame of %s shows its text, with the carets under the cast', (name, word, indent) => {
  const { stdout } = castlint(scratchTree(FILES), ['check', name]);
  expect(stdout.split('\n').slice(1, 4)).toEqual([
    `  --> ${name}:3:34`,
    ` 3 | int f(void *p) { /* ${word} */ return (id)p; }`,
    `   | ${' '.repeat(indent)}^^^^^`,
  ]);
});
