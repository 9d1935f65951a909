// What the text of an OpenCL host says about its kernels, read without preprocessing or parsing it.

export interface Macro {
  readonly name: string;
  readonly value: string;
}

/** An assignment that may put a kernel into a variable or member. */
export interface HandleStore {
  readonly holder: string;
  /** Null unless the kernel is made right there, from a literal name. */
  readonly kernel: string | null;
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
  readonly stores: readonly HandleStore[];
  /** The base names of the headers that it includes itself. */
  readonly headers: readonly string[];
}

const HOST_SIGNS =
  /cl(?:CreateKernel|BuildProgram|CompileProgram|SetKernelArg|_kernel)\b|\bcl::(?:Kernel|Program|make_kernel)|namespace cl\b|\bsetArg\b/;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*[<"](?:[^>"\n]*\/)?([^>"\n/]+)/gm;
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

/** What the assignment at a name stores. Undefined for a null handle, and null for what is not seen to be a kernel. */
function kernelStoredAt(tokens: readonly string[], at: number): string | null | undefined {
  if (/^(0|NULL|nullptr)$/.test(tokens[at + 2] ?? '')) return undefined;
  let open = at + 2;
  while (/^[\w:.>-]+$/.test(tokens[open] ?? '')) open++;
  const isMade = tokens[open] === '(' && /^((\w*_)?clCreate)?Kernel$/.test(tokens[open - 1] ?? '');
  const [name, ...more] = (isMade && argumentsAt(tokens, open)[1]) || [];
  return isString(name) && more.length === 0 ? name.slice(1, -1) : null;
}

/** The assignments to the names that a kernel, or the result of a call with a string, is given to. */
function storesIn(tokens: readonly string[]): HandleStore[] {
  const all = tokens.flatMap((holder, at) => {
    const isAssigned = tokens[at + 1] === '=' && tokens[at + 2] !== '=' && /^\w+$/.test(holder);
    // A declaration makes a variable of its own.
    const isDeclared = /^(cl_kernel|Kernel|auto)$/.test(tokens[at - 1] ?? '');
    const kernel = isAssigned && !isDeclared ? kernelStoredAt(tokens, at) : undefined;
    if (kernel === undefined) return [];
    const value = argumentsAt(tokens, at + 1)[0] ?? [];
    return [{ holder, kernel, mayBeKernel: value.some((token) => isString(token) || /kernel/i.test(token)) }];
  });
  const holders = new Set(all.filter(({ mayBeKernel }) => mayBeKernel).map(({ holder }) => holder));
  return all.filter(({ holder }) => holders.has(holder)).map(({ holder, kernel }) => ({ holder, kernel }));
}

/** Undefined for a text that has no sign of programs or kernels. */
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
    stores: storesIn(tokens),
    headers: [...text.matchAll(INCLUDE)].map(([, name = '']) => name),
  };
}

/** The functions that may be kernels. */
export function kernelNamesIn(text: string): string[] {
  return [...text.matchAll(KERNEL_NAME)].map(([, name = '']) => name);
}

export function kernelFileNameIn(text: string): string | undefined {
  return /\.cl$/i.test(text) ? text.split(/[/\\\s]/).at(-1) : undefined;
}
