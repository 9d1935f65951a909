/** Reads the README and the pages under docs/ for what they tell a reader to do. docs/testing.md has the conventions. */
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked, type Token } from 'marked';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface Command {
  readonly line: string;
  /** What a `console` block shows below it. */
  readonly output?: string;
  /** From a comment that says `exits N`. */
  readonly status?: number;
}

export type Step = Command | { readonly file: string; readonly text: string };

export interface Page {
  readonly name: string;
  readonly tokens: readonly Token[];
  /** Those of the blocks in order, and then the commands in running text. */
  readonly steps: readonly Step[];
  /** The blocks with no language, each of which is a part of some command's output. */
  readonly excerpts: readonly string[];
  /** Commands in running text that have placeholders, or are only named. */
  readonly synopses: readonly string[];
}

const SHELLS = ['sh', 'bash', 'shell'];
const INLINE_COMMAND = /^(?:(?:castlint|npm|npx|node|pre-commit) \S|test -|\.ci\/run$)/;
const SYNOPSIS = /[[…<]|\.\.\.|(?<![\w$-])(?!HEAD)[A-Z]{2,}\b|^castlint \w+$/;
const QUOTED = /'[^']*'|"[^"]*"/g;

/** Cuts where `pattern` matches outside quotes. */
function cut(line: string, pattern: RegExp): string[] {
  const masked = line.replace(QUOTED, (text) => 'x'.repeat(text.length));
  const match = pattern.exec(masked);
  return match ? [line.slice(0, match.index), ...cut(line.slice(match.index + match[0].length), pattern)] : [line];
}

function commandsOf(script: string): Command[] {
  return script
    .replace(/\s*\\\n\s*/g, ' ')
    .split('\n')
    .flatMap((whole) => {
      const [code] = cut(whole, /(^|\s)#.*/);
      const status = /exits (\d+)/.exec(whole.slice(code.length))?.[1];
      const lines = cut(code, / && /).filter((line) => line.trim() !== '');
      return lines.map((line, at) => ({
        line: line.trim(),
        ...(status && at === lines.length - 1 && { status: Number(status) }),
      }));
    });
}

function transcriptOf(text: string): Command[] {
  const [before, ...parts] = `${text}\n`.split(/^\$ /m);
  if (before !== '') throw new Error(`a console block must start with "$ ": ${before}`);
  return parts.flatMap((part) => {
    const [script] = /^(?:.*\\\n)*.*\n/.exec(part);
    return commandsOf(script).map((command, at, all) =>
      at === all.length - 1 ? { ...command, output: part.slice(script.length) } : command,
    );
  });
}

/** The scripts of a GitHub or GitLab job. */
function scriptsIn(data: unknown): string[] {
  return Object.entries(typeof data === 'object' && data !== null ? data : {}).flatMap(([key, value]) =>
    /^(run|(before_|after_)?script)$/.test(key) ? [value].flat() : scriptsIn(value),
  );
}

function stepsOf({ lang = '', text }: { lang?: string; text: string }): Step[] {
  const [language] = lang.split(' ');
  const file = /\bfile=(\S+)/.exec(lang)?.[1];
  if (file) return [{ file, text: `${text}\n` }];
  if (language === 'console') return transcriptOf(text);
  if (language === 'yaml') return scriptsIn(parse(text)).flatMap(commandsOf);
  return SHELLS.includes(language) ? commandsOf(text) : [];
}

export function readPage(name: string, markdown = fs.readFileSync(path.join(ROOT, name), 'utf8')): Page {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  const blocks = tokens.filter((token) => token.type === 'code');
  const spans = tokens.flatMap((token) => (token.type === 'codespan' ? token.text.replace(/\s+/g, ' ') : []));
  const inline = [...new Set(spans.filter((text) => INLINE_COMMAND.test(text)))];
  const isSynopsis = (text: string) => text.startsWith('castlint') && SYNOPSIS.test(text.replace(QUOTED, ''));
  const steps = blocks.flatMap(stepsOf);
  const others = inline.filter(
    (text) => !isSynopsis(text) && !steps.some((step) => 'line' in step && step.line === text),
  );
  return {
    name,
    tokens,
    steps: [...steps, ...others.flatMap(commandsOf)],
    excerpts: blocks.filter(({ lang }) => !lang).map(({ text }) => `${text}\n`),
    synopses: inline.filter(isSynopsis),
  };
}

export function readPages(): Page[] {
  return ['README.md', ...globSync('docs/**/*.md', { cwd: ROOT }).sort()].map((name) => readPage(name));
}

export function commandsIn({ steps }: Page): Command[] {
  return steps.filter((step) => 'line' in step);
}

/** Whether `actual` is `shown`, in which a line of `...` stands for any lines. */
export function isShownBy(shown: string, actual: string): boolean {
  const pieces = shown.split(/^\.\.\.\n/m).map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${pieces.join('(?:.*\\n)*?')}$`).test(actual);
}
