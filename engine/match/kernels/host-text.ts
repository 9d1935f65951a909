// What the text of an OpenCL host says about its kernels, read without preprocessing or parsing it.

export interface Macro {
  readonly name: string;
  readonly value: string;
}

export interface HostText {
  /** The strings that may name a kernel that it does not hold itself, and the base names of the kernel files in any string. */
  readonly names: readonly string[];
  /** For each call that builds a program, the macros that its options are sure to define. */
  readonly builds: readonly (readonly Macro[])[];
  /** The `-D` options and `#define` lines in any string. */
  readonly macros: readonly Macro[];
  /** The values of `-cl-std` in any string, in lower case. */
  readonly standards: readonly string[];
}

const HOST_SIGNS = /\bcl(?:CreateKernel|BuildProgram|CompileProgram)\b|\bcl::(?:Kernel|Program)|namespace cl\b/;
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|R"(\w*)\([^]*?\)\1"|"(?:[^"\\\n]|\\[^]){0,4096}"|'(?:[^'\\\n]|\\.){1,8}'|\w+|\+=|\S/g;
const DEFINE = /(?:^|\s)-D\s*([A-Za-z_]\w*)(?:(=)(\S*)|(?=\s|$))/g;
const KERNEL_NAME = /\bvoid\s+(?:__attribute__\s*\(\(.{0,200}?\)\)\s*)?(\w+)\s*\(/g;
/** Where the options stand among the arguments. */
const BUILD_CALLS = new Map([
  ['clBuildProgram', 3],
  ['clCompileProgram', 3],
]);
/** The value of a macro that is put together at run time. */
export const UNKNOWN_VALUE = '__castlint_unknown';

function isString(token: string | undefined): token is string {
  return token !== undefined && token.length > 1 && token.endsWith('"');
}

/** Comments are dropped, and adjacent strings become one, with plain quotes and no escapes. */
function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  for (const [token, mark] of text.matchAll(TOKEN)) {
    if (token === '\\' || /^\/[/*]/.test(token)) continue;
    if (!isString(token)) {
      tokens.push(token);
      continue;
    }
    const body =
      mark === undefined
        ? token.slice(1, -1).replace(/\\([^])/g, (_, letter: string) => ('"\\'.includes(letter) ? letter : '\n'))
        : token.slice(mark.length + 3, -mark.length - 2);
    tokens.push(`${isString(tokens.at(-1)) ? tokens.pop()?.slice(0, -1) : '"'}${body}"`);
  }
  return tokens;
}

function macrosIn(options: string): Macro[] {
  return [...options.matchAll(DEFINE)].map(([, name = '', equals, value = '']) => ({
    name,
    value: equals ? (/^[^%{"]+$/.test(value) ? value : UNKNOWN_VALUE) : '1',
  }));
}

/** A host may put such lines in front of a kernel file. */
function definitionsIn(text: string): Macro[] {
  return [...text.matchAll(/#[ \t]*define[ \t]+(\w+)(?![\w(])(.*)/g)].map(([, name = '', value = '']) => ({
    name,
    value: /^[^%{"]+$/.test(value.trim()) ? value.trim() : UNKNOWN_VALUE,
  }));
}

function argumentsAt(tokens: readonly string[], open: number): string[][] {
  const all: string[][] = [[]];
  for (let at = open + 1, depth = 0; at < tokens.length; at++) {
    const token = tokens[at] as string;
    if ('({'.includes(token)) depth++;
    if (token === ';' || (')}'.includes(token) && depth-- === 0)) break;
    if (token === ',' && depth === 0) all.push([]);
    else all.at(-1)?.push(token);
  }
  return all;
}

/** The string that a variable or macro starts with, if it is given just one. */
function valueOf(name: string, tokens: readonly string[]): string | undefined {
  const values = tokens.flatMap((token, at) => {
    if (token !== name) return [];
    if (tokens[at - 1] === 'define') return [tokens[at + 1]];
    const next = tokens[at + 1] === '[' ? tokens.indexOf(']', at) + 1 : at + 1;
    return ['=', '(', '{'].includes(tokens[next] ?? '') ? [tokens[next + 1]] : [];
  });
  return values.length === 1 && isString(values[0]) ? values[0] : undefined;
}

function optionsIn(argument: readonly string[], tokens: readonly string[]): string {
  if (argument.includes('?')) return '';
  const strings = argument.map((token) => (/^[A-Za-z_]\w*$/.test(token) ? valueOf(token, tokens) : token));
  return strings.flatMap((each) => (isString(each) ? each.slice(1, -1) : [])).join('');
}

/** Undefined for a text that neither builds a program nor makes a kernel. */
export function readHostText(text: string): HostText | undefined {
  if (!HOST_SIGNS.test(text)) return undefined;
  const tokens = tokensOf(text);
  const strings = tokens.filter(isString).map((token) => token.slice(1, -1));
  const builds = tokens.flatMap((token, at) => {
    const isMethod = /^(build|compile)$/.test(token) && ['.', '>'].includes(tokens[at - 1] ?? '');
    const position = BUILD_CALLS.get(token);
    if (tokens[at + 1] !== '(' || (!isMethod && position === undefined)) return [];
    const given = argumentsAt(tokens, at + 1);
    const options = (position === undefined ? given.slice(0, 2).flat() : given[position]) ?? [];
    return [macrosIn(optionsIn(options, tokens)).filter(({ value }) => value !== UNKNOWN_VALUE)];
  });
  const own = new Set(strings.flatMap(kernelNamesIn));
  const names = new Set(strings.flatMap((each) => /^\w+$/.exec(each) ?? kernelFileNameIn(each) ?? []));
  return {
    names: [...names].filter((name) => !own.has(name)),
    builds,
    macros: [...strings.flatMap(macrosIn), ...strings.flatMap(definitionsIn)],
    standards: strings.flatMap((each) => each.toLowerCase().match(/(?<=-cl-std=)cl\d\.\d/g) ?? []),
  };
}

/** The functions that may be kernels. */
export function kernelNamesIn(text: string): string[] {
  return [...text.matchAll(KERNEL_NAME)].map(([, name = '']) => name);
}

export function kernelFileNameIn(text: string): string | undefined {
  return /\.cl$/i.test(text) ? text.split(/[/\\\s]/).at(-1) : undefined;
}
