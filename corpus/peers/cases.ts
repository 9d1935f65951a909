// Reads the annotated cases, and scores a tool's reports against them by line and family.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { lineKey } from '../diagnostics.ts';

export const FAMILIES = ['cast', 'init', 'vararg', 'roundtrip', 'alias', 'shift'] as const;
export type Family = (typeof FAMILIES)[number];

export interface Expectation {
  /** As `lineKey` spells it. */
  readonly line: string;
  readonly family: Family;
  readonly targets: readonly string[];
}

export interface Case {
  /** A file or a folder. */
  readonly path: string;
  readonly directory: string;
  readonly units: readonly string[];
  readonly flags: readonly string[];
  readonly targets: readonly string[];
  readonly expectations: readonly Expectation[];
  /** The lines with any mark. All others must be silent. */
  readonly marked: ReadonlySet<string>;
}

export interface Report {
  /** The families that its wording fits. */
  readonly families: readonly Family[];
  readonly target: string;
  /** Its own line, then those of the macros that it passed through. */
  readonly lines: readonly string[];
  readonly message: string;
}

const MARK = /\/\/ (expect|allow): (\w+)\/\S+(?: on (\S+))?\s*$/;

export function flagValue(flags: readonly string[], name: string): string | undefined {
  return flags.includes(name) ? flags[flags.indexOf(name) + 1] : undefined;
}

export function readCase(path: string): Case {
  const isFolder = statSync(path).isDirectory();
  const files = isFolder ? globSync('**', { cwd: path, absolute: true }).sort() : [path];
  const lines = files.flatMap((file) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .map((text, index) => ({ text, line: lineKey({ file, line: index + 1 }), mark: MARK.exec(text) })),
  );
  const flags = /^\/\/ flags: (.*\S)/m.exec(lines.map(({ text }) => text).join('\n'))?.[1]?.split(/\s+/) ?? [];
  const targets = (flagValue(flags, '--target') ?? 'x86_64-linux').split(',');
  const expectations = lines.flatMap(({ line, mark }) => {
    const family = FAMILIES.find((name) => mark?.[1] === 'expect' && name === mark[2]);
    return family ? [{ line, family, targets: mark?.[3]?.split(',') ?? targets }] : [];
  });
  return {
    path,
    directory: isFolder ? path : dirname(path),
    units: files.filter((file) => languageOfPath(file) !== undefined && !isHeaderPath(file)),
    flags,
    targets: [...new Set([...targets, ...expectations.flatMap((expectation) => expectation.targets)])],
    expectations,
    marked: new Set(lines.filter(({ mark }) => mark !== null).map(({ line }) => line)),
  };
}

/** The cases that expect something of the six families. */
export function readCases(directory: string): Case[] {
  return readdirSync(directory)
    .sort()
    .map((name) => readCase(join(directory, name)))
    .filter(({ expectations }) => expectations.length > 0);
}

export interface Score {
  readonly found: readonly Expectation[];
  /** One report for each line that must be silent and is not. */
  readonly noise: readonly Report[];
}

export function score({ directory, expectations, marked }: Case, reports: readonly Report[]): Score {
  const found = expectations.filter(({ line, family }) =>
    reports.some((each) => each.families.includes(family) && each.lines.includes(line)),
  );
  const noise = reports.filter(
    ({ families, lines }) =>
      families.length > 0 && lines[0]?.startsWith(directory) && !lines.some((line) => marked.has(line)),
  );
  return { found, noise: [...new Map(noise.map((report) => [report.lines[0], report])).values()] };
}
