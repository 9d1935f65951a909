import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { compileCommands } from '../../corpus/install/linux.ts';
import { compileFlags, projectNamed, selectProjects, sourceFiles, translationUnits } from '../../corpus/projects.ts';
import { countLines, formatTable, scanProject, shortfalls } from '../../corpus/scan.ts';

const coverage = { files: 2, functions: 100, functionsUnparsed: 0, sites: 100, sitesUndecided: 0 };

let root;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'castlint corpus '));
});
afterEach(() => rmSync(root, { recursive: true }));

const project = (details = {}) => ({ ...projectNamed('stb'), root, ...details });

describe('projects', () => {
  it('turns command-line words into compile flags', () => {
    const flags = ['--std=gnu11', '-Iinc', '-include', 'a.h', '-DA', '-DB=', '-DC="x=y"', '-fno-strict-aliasing'];
    expect(compileFlags(project({ flags }))).toEqual({
      standards: ['gnu11'],
      includePaths: [join(root, 'inc')],
      systemIncludePaths: [],
      macros: [
        { name: 'A', value: '1' },
        { name: 'B', value: '' },
        { name: 'C', value: '"x=y"' },
      ],
      forcedIncludes: [join(root, 'a.h')],
      strictAliasing: false,
    });
    expect(() => compileFlags(project({ flags: ['-O2'] }))).toThrow('unsupported flag -O2');
  });

  it('lists and counts only the sources under the scanned paths', () => {
    mkdirSync(join(root, 'src'));
    const files = { 'src/a.c': 'a\r\nb\n', 'src/a.h': 'a\n\nb', 'src/notes.txt': 'a\n', 'other.c': 'a\n' };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    const scanned = project({ paths: ['src'] });
    expect(sourceFiles(scanned)).toEqual([join(root, 'src/a.c'), join(root, 'src/a.h')]);
    expect(translationUnits(scanned)).toEqual([join(root, 'src/a.c')]);
    expect(countLines(scanned)).toBe(5);
  });

  it('names an unknown or missing project', () => {
    expect(() => selectProjects(['lua'])).toThrow('unknown project "lua"');
    expect(() => sourceFiles(project({ root: join(root, 'absent') }))).toThrow('stb is not installed');
  });

  it('takes each compile command of a dry run once', () => {
    const command = `gcc -DN='"a"' -c -o fs/ext4/a.o fs/ext4/a.c`;
    const dryRun = `set -e; ${command}  ; fixdep '${command}  ; objtool'\nset -e; gcc -O2 -c -o mm/b.o mm/b.c`;
    expect(compileCommands(dryRun, '/linux')).toEqual([{ directory: '/linux', file: 'fs/ext4/a.c', command }]);
  });
});

describe('scanProject', () => {
  function scanWith(script, options = {}) {
    const cli = join(root, 'cli.cjs');
    writeFileSync(cli, script);
    const scanned = project({ flags: ['-DA'], targets: ['avr'] });
    return scanProject(scanned, { cli, output: join(root, 'out.sarif'), ...options });
  }

  const reporting = (status, run = {}) => `
    const run = { properties: { coverage: ${JSON.stringify(coverage)}, words: process.argv.slice(2, -1) } };
    require('fs').writeFileSync(process.argv.at(-1), JSON.stringify({ runs: [{ ...run, ...${JSON.stringify(run)} }] }));
    process.exitCode = ${status};`;

  it('passes paths, flags and targets, and reads the report', () => {
    const scan = scanWith(reporting(1, { results: [{}] }));
    expect(scan.run.properties.words.join(' ')).toBe('check --no-cache . -DA --target avr --format sarif --output');
    expect(scan).toMatchObject({ coverage, results: [{}], internalErrors: [] });
    expect(scanWith(reporting(0), { targets: ['a', 'b'] }).run.properties.words).toContain('a,b');
  });

  it('refuses status 2, an exception beside an old report, and missing coverage', () => {
    expect(() => scanWith(reporting(2))).toThrow('ended with status 2');
    expect(() => scanWith('throw new Error("boom")')).toThrow(/status 1 and no report.*boom/s);
    expect(() => scanWith(reporting(0, { properties: {} }))).toThrow('bad coverage');
  });

  it('tells internal errors from other notifications', () => {
    const toolExecutionNotifications = [
      { level: 'warning', descriptor: { id: 'missing-header' }, message: { text: 'internal.h was not found' } },
      { level: 'warning', descriptor: { id: 'internal-error' }, message: { text: 'a.c: boom' } },
    ];
    const invocations = [{ executionSuccessful: true, toolExecutionNotifications }];
    expect(scanWith(reporting(0, { invocations })).internalErrors).toEqual(['a.c: boom']);
  });
});

describe('the summary', () => {
  const measured = (name, figures = {}) => ({
    project: projectNamed(name),
    figures: { ...coverage, lines: 2000, findings: 3, seconds: 1.5, ...figures },
  });

  it('holds each group as a whole to its thresholds', () => {
    expect(shortfalls([measured('stb', { functionsUnparsed: 2, sitesUndecided: 10 }), measured('linux')])).toEqual([]);
    expect(
      shortfalls([
        measured('stb', { functions: 100_000, functionsUnparsed: 1001 }),
        measured('cub', { functionsUnparsed: 3, sitesUndecided: 21 }),
        measured('darktable', { functions: 0, sitesUndecided: 50 }),
      ]),
    ).toEqual([
      'c: 98.99% of functions parsed, under 99%',
      'c++: 79.00% of sites decided, under 80%',
      'opencl: no functions parsed',
    ]);
  });

  it('prints projects, then totals', () => {
    const rows = formatTable([measured('stb', { functionsUnparsed: 1 }), measured('linux')]).split('\n');
    expect(rows.slice(2)).toEqual([
      '| stb | 2 | 2,000 | 99.00% | 100.00% | 3 | 1.50 | 1.5 |',
      '| linux | 2 | 2,000 | 100.00% | 100.00% | 3 | 1.50 | 1.5 |',
      '| **all c** | 4 | 4,000 | 99.50% | 100.00% | 6 | 1.50 | 3.0 |',
    ]);
  });
});
