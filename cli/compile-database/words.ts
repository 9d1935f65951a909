/** From a command to the compiler's name and a flat list of words: no wrappers, response files or forwarding flags. */
import { split } from 'shlex';
import { Unusable } from './read.ts';

export interface CompilerCall {
  /** In lower case with forward slashes, as a path where the command gives one. */
  readonly compilerPath: string;
  /** Without its folder and `.exe`. */
  readonly compiler: string;
  /** Whether flags are spelled as `cl.exe` spells them. */
  readonly isMicrosoft: boolean;
  readonly words: readonly string[];
}

const WRAPPER = /^(s?ccache|distcc|icecc|buildcache|gomacc|rewrapper|env|time|xcrun|(ba)?sh|libtool)$/;
const BEFORE_COMPILER = /^(\w+=|--(mode|tag|silent|quiet)\b)/;
/** By compiler, the flag that names a response file, besides `@`. */
const RESPONSE_FLAGS: readonly (readonly [RegExp, RegExp])[] = [
  [/^nvcc/, /^(?:--options-file|-optf)(?:=(.*))?$/],
  [/^icc\w+/, /^-f$/],
  [/^armcc/, /^--via(?:=(.*))?$/],
];
/** Bounds response files that name one another many times over. */
const MOST_RESPONSE_FILES = 100;

export function isWindowsPath(text: string): boolean {
  return /^([a-z]:[\\/]|\\\\)/i.test(text);
}

export function isWindowsCommand(directory: string, command: string | readonly string[]): boolean {
  const first = typeof command === 'string' ? (/^\s*"?([^\s"]*)/.exec(command)?.[1] ?? '') : (command[0] ?? '');
  return isWindowsPath(directory) || isWindowsPath(first) || /^cl$|\.exe$/i.test(first);
}

export function splitCommand(text: string, isWindows: boolean): string[] {
  if (isWindows) return splitWindows(text);
  try {
    return split(text);
  } catch {
    throw new Unusable('a quote or an escape is left open');
  }
}

/** Only double quotes group, and backslashes are special only before one. */
function splitWindows(text: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (const [piece, slashes, quotes = ''] of text.matchAll(/(\\*)("+)|\\+|\s+|[^\s"\\]+/g)) {
    if (slashes !== undefined) {
      const escaped = slashes.length % 2;
      word = (word ?? '') + '\\'.repeat(slashes.length >> 1) + '"'.repeat(escaped);
      for (let left = quotes.length - escaped; left > 0; left--) {
        if (isQuoted && left > 1) {
          word += '"';
          left--;
        } else isQuoted = !isQuoted;
      }
    } else if (isQuoted || piece.trim() !== '') {
      word = (word ?? '') + piece;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

function programName(word: string): string {
  return word
    .slice(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1)
    .toLowerCase()
    .replace(/\.(exe|bat|cmd)$/, '');
}

/** `responseFile` gives the words in the file of that name. */
export function compilerCall(
  command: readonly string[],
  responseFile: (name: string) => readonly string[],
): CompilerCall {
  const start = command.findIndex((word) => !WRAPPER.test(programName(word)) && !BEFORE_COMPILER.test(word));
  const first = command[start] ?? '';
  const program = /^[-@]/.test(first) ? '' : first;
  const compiler = programName(program);
  const responseFlag = RESPONSE_FLAGS.find(([name]) => name.test(compiler))?.[1];
  let opened = 0;
  const expand = (words: readonly string[], within: readonly string[]): string[] => {
    const expanded: string[][] = [];
    const queue = words.values();
    for (const word of queue) {
      const match = /^@(.+)/.exec(word) ?? responseFlag?.exec(word);
      const name = match ? (match[1] ?? queue.next().value) : undefined;
      if (name === undefined) expanded.push([word]);
      else if (!within.includes(name) && ++opened <= MOST_RESPONSE_FILES) {
        expanded.push(expand(responseFile(name), [...within, name]));
      }
    }
    return expanded.flat();
  };
  const words = expand(command.slice(program === '' ? start : start + 1), []);
  return {
    compilerPath: program.toLowerCase().replaceAll('\\', '/'),
    compiler,
    isMicrosoft: /^(cl|icl|(clang|icx)-cl(-[\d.]+)?)$/.test(compiler) || words.includes('--driver-mode=cl'),
    words: unwrap(words),
  };
}

/** Opens the flags that only hand another flag on to the preprocessor or the compiler proper. */
function unwrap(words: readonly string[]): string[] {
  return words.flatMap((word, index) => {
    if (/^(-X(clang|preprocessor|compiler)|--compiler-options)$/.test(word)) return [];
    if (word.startsWith('-Wp,')) return word.split(',').slice(1);
    const joined = /^(?:-Xcompiler|--compiler-options)=(.*)/s.exec(word)?.[1];
    const forHost = joined ?? (/^(-Xcompiler|--compiler-options)$/.test(words[index - 1] ?? '') ? word : undefined);
    return forHost?.split(/[,\s]+/) ?? [word.replace(/^[-/]clang:/, '')];
  });
}
