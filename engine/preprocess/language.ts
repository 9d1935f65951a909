/** Which language and standard a file is written in. */
import type { SourceFile } from '../source/source-file.ts';
import type { Dialect, Language } from '../targets/dialect.ts';

/** `header` leaves the language to the file's includers or its content. */
const LANGUAGE_OF_EXTENSION = new Map<string, Language | 'header'>([
  ['c', 'c'],
  ['cl', 'opencl'],
  ['clh', 'opencl'],
  ['cu', 'cuda'],
  ['cuh', 'cuda'],
  ['h', 'header'],
  ['inl', 'header'],
  ...['cc', 'cp', 'cpp', 'cxx', 'c++', 'ino', 'hpp', 'hh', 'hxx', 'h++', 'ipp', 'tpp', 'tcc', 'txx'].map(
    (extension): [string, Language] => [extension, 'c++'],
  ),
]);

export const SOURCE_EXTENSIONS: readonly string[] = [...LANGUAGE_OF_EXTENSION.keys()];

const HEADER_EXTENSIONS = new Set('h inl hpp hh hxx h++ ipp tpp tcc txx cuh clh'.split(' '));

function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1] ?? '';
}

/**
 * `header` means that the name does not tell. That includes `.C`, which is C++ on Unix and C from DOS, although it is
 * not a header: ask `isHeaderPath` for that.
 */
export function languageOfPath(path: string): Language | 'header' | undefined {
  const extension = extensionOf(path);
  return extension === 'C' ? 'header' : LANGUAGE_OF_EXTENSION.get(extension.toLowerCase());
}

export function isHeaderPath(path: string): boolean {
  return HEADER_EXTENSIONS.has(extensionOf(path).toLowerCase());
}

const COMMENT_OR_LITERAL = /\/\*[^]*?(?:\*\/|$)|\/\/[^\r\n]*|"(?:[^"\\\r\n]|\\.){0,4096}"|'(?:[^'\\\r\n]|\\.){1,8}'/g;
const CUDA_SIGNS = /\b__(?:global|device|shared|constant)__\b|\b(?:threadIdx|blockIdx)\.[xyz]\b/;
const OPENCL_SIGNS = /\b(?:__)?kernel\s+void\b|\b__(?:global|local|constant)\s+\w|\bget_(?:global|local)_id\s*\(/;
const CXX_SIGNS = new RegExp(
  [
    /\bnamespace\s+[\w:]+\s*[{=]|\bnamespace\s*\{|\busing\s+(?:namespace\b|\w+\s*(?:=|::))/,
    /\btemplate\s*<\s*(?:class\b|typename\b|>|\w+\s+\w+\s*[,>=])/,
    /\bclass\s+\w+(?:\s+\w+)?\s*[{:;]|\benum\s+(?:class|struct)\s+\w/,
    /\b(?:public|private|protected)\s*:(?!\s*\d)|\bvirtual\s+[\w~]|\bstruct\s+\w+\s*:\s*[A-Za-z_]/,
    /\b(?:static|reinterpret|const|dynamic)_cast\s*<|\bextern\s*""|\bstd::|(?<!\[\[\s*)\b[A-Z]\w*::\w/,
    /\w::~?\w+\s*\([^)"]{0,200}\)\s*(?:const\s*)?\{|\bconst\s+\w+\s*&\s*\w+\s*[,)]/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const CXX_INCLUDE = /^\s*#\s*include\s*<(?:\w+|[\w/]+\.h(?:pp|h|xx))>/;
const CONDITIONAL = /^\s*#\s*(if|elif|else|endif)(n?def)?\b(.*)/;
const LANGUAGE_TEST = /__cplusplus|__CUDA|__NVCC__|__HIP|__OPENCL/;

/** The language of a header that nobody includes, judged by the text that every language would see. */
export function languageOfContent(file: SourceFile): Language {
  const lines = unconditionalLines(file.text.replace(COMMENT_OR_LITERAL, (text) => (text[0] === '/' ? ' ' : '""')));
  const code = lines.filter((line) => !/^\s*#/.test(line)).join('\n');
  if (CUDA_SIGNS.test(code)) return 'cuda';
  if (OPENCL_SIGNS.test(code)) return 'opencl';
  return CXX_SIGNS.test(code) || lines.some((line) => CXX_INCLUDE.test(line)) ? 'c++' : 'c';
}

/** Leaves out `#if 0` blocks and all branches of conditionals that test for a language. */
function unconditionalLines(text: string): string[] {
  const kept: string[] = [];
  let depth = 0;
  let hiddenFrom = Infinity;
  let hidesElse = false;
  for (const line of text.replace(/\\(?:\r\n?|\n)/g, '').split(/\r\n?|\n/)) {
    const [, directive, , condition = ''] = CONDITIONAL.exec(line) ?? [];
    if (directive === 'if') depth++;
    if (depth === hiddenFrom && (directive === 'endif' || (directive && !hidesElse))) hiddenFrom = Infinity;
    if (directive === 'endif') depth = Math.max(0, depth - 1);
    else if (directive && depth < hiddenFrom && (LANGUAGE_TEST.test(condition) || condition.trim() === '0')) {
      hiddenFrom = depth;
      hidesElse = condition.trim() !== '0';
    }
    if (!directive && depth < hiddenFrom) kept.push(line);
  }
  return kept;
}

const C_VERSIONS = { 89: 1989, 90: 1989, 99: 1999, 11: 2011, 17: 2017, 18: 2017, 23: 2023 };
const C_DRAFTS = { '9x': 1999, '1x': 2011, '2x': 2023, '2y': 2023 };
const CXX_VERSIONS = { 98: 1998, '03': 1998, 11: 2011, 14: 2014, 17: 2017, 20: 2020, 23: 2023, 26: 2026 };
const CXX_DRAFTS = { '0x': 2011, '1y': 2014, '1z': 2017, '2a': 2020, '2b': 2023, '2c': 2026, latest: 2023 };
const ISO_VERSIONS = { 1990: 1989, 199409: 1989, 1999: 1999, 2011: 2011, 2017: 2017, 2018: 2017, 2024: 2023 };
const OPENCL_VERSIONS = { '1.0': 120, '1.1': 120, '1.2': 120, '2.0': 200, '3.0': 200 };

function standards(prefixes: string[], language: Language, versions: Record<string, number>): [string, Dialect][] {
  const oldestFirst = Object.entries(versions).sort(([, a], [, b]) => a - b);
  return prefixes.flatMap((prefix) =>
    oldestFirst.map(([name, version]): [string, Dialect] => [prefix + name, { language, version }]),
  );
}

const USUAL_STANDARDS = [
  ...standards(['c', 'gnu'], 'c', C_VERSIONS),
  ...standards(['c++', 'gnu++'], 'c++', CXX_VERSIONS),
  ...standards(['cl'], 'opencl', OPENCL_VERSIONS),
];

const STANDARDS = new Map([
  ...USUAL_STANDARDS,
  ...standards(['c', 'gnu'], 'c', C_DRAFTS),
  ...standards(['iso9899:'], 'c', ISO_VERSIONS),
  ...standards(['c++', 'gnu++'], 'c++', CXX_DRAFTS),
]);

/** The usual spellings. `parseStandard` also takes draft and ISO names such as `c++2a`. */
export const STANDARD_NAMES: readonly string[] = USUAL_STANDARDS.map(([name]) => name);

export function parseStandard(text: string): Dialect | undefined {
  return STANDARDS.get(text.toLowerCase());
}

const DEFAULT_VERSIONS: Readonly<Record<Language, number>> = { c: 2017, 'c++': 2017, cuda: 2017, opencl: 120 };

/** The last of `standardNames` that applies to the language, else its default. */
export function dialectFor(language: Language, standardNames: readonly string[]): Dialect {
  const family = language === 'cuda' ? 'c++' : language;
  const chosen = standardNames.map(parseStandard).findLast((dialect) => dialect?.language === family);
  return { language, version: chosen?.version ?? DEFAULT_VERSIONS[language] };
}
