/**
 * Checks that castlint's preprocessor gives the same tokens as `clang-19 -E` where both read the same headers.
 *
 *   npx tsx corpus/compare-preprocessor.ts [project…]   the real projects (see corpus/install.ts)
 *   npx tsx corpus/compare-preprocessor.ts --cases      corpus/cases and the preprocessor's own samples
 *
 * clang gets castlint's predefined macros and built-in headers in place of its own, a forwarding header for each one
 * that castlint found by suffix, and an empty one for each that is missing. Feature tests such as `__has_builtin`
 * describe the compiler, so both sides get the same fixed answers. Pragmas are left out of the comparison, and
 * `__COUNTER__` is exact, where a scan would spell some unique names otherwise (see engine/preprocess/counter.ts).
 */
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, normalize, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { FEATURE_TESTS } from '../engine/preprocess/feature-tests.ts';
import { dialectFor, isHeaderPath, languageOfContent, languageOfPath } from '../engine/preprocess/language.ts';
import { Lexer } from '../engine/preprocess/lexer.ts';
import { NameTable } from '../engine/preprocess/pp-token.ts';
import { outermost } from '../engine/preprocess/token.ts';
import { Preprocessor, type PreprocessSetting } from '../engine/preprocess/preprocessor.ts';
import { joinProbes, NO_FLAGS, type CompileFlags, type PreprocessedUnit } from '../engine/preprocess/unit.ts';
import type { FileSystem } from '../engine/source/file-system.ts';
import { SourceStore } from '../engine/source/source-store.ts';
import { isCxx } from '../engine/targets/dialect.ts';
import { findTarget } from '../engine/targets/index.ts';
import { predefinedMacros } from '../engine/targets/predefined.ts';
import { compileFlags, selectProjects, sourceFiles, translationUnits, type Project } from './projects.ts';

interface Suite {
  readonly name: string;
  readonly root: string;
  readonly files: readonly string[];
  readonly flags: CompileFlags;
  readonly target: string;
}

const CLANG = 'clang-19';
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const BUILTIN_HEADERS = here('../engine/targets/headers');
const CLANG_ONLY_MACROS = ['__is_identifier', '__building_module', '__is_target_arch', '__has_constexpr_builtin'];
const SHARED_MACROS = [
  ...[...FEATURE_TESTS.keys()].map((name) => ({ name: `${name}(x)`, value: name === '__has_attribute' ? '1' : '0' })),
  ...['__DATE__', '__TIME__', '__TIMESTAMP__'].map((name) => ({ name, value: '""' })),
];

const disk: FileSystem = {
  read: (path) => readFileSync(path),
  isFile: (path) => existsSync(path) && statSync(path).isFile(),
  realPath: (path) => realpathSync(path),
};

function projectSuite(project: Project): Suite {
  const units = translationUnits(project);
  return {
    name: project.name,
    root: project.root,
    files: units.length > 0 ? units : sourceFiles(project),
    flags: compileFlags(project),
    target: project.targets?.[0] ?? 'x86_64-linux',
  };
}

function folderSuite(name: string, root: string): Suite {
  const files = globSync('**', { cwd: root, absolute: true })
    .filter((path) => languageOfPath(path) !== undefined && !isHeaderPath(path))
    // clang has no `#asm`, and would print the assembly.
    .filter((path) => !/^\s*#\s*asm\b/m.test(readFileSync(path, 'latin1')));
  return { name, root, files: files.sort(), flags: NO_FLAGS, target: 'x86_64-linux' };
}

function settingFor(path: string, suite: Suite, sources: SourceStore): PreprocessSetting {
  const named = languageOfPath(path);
  const language = named === undefined || named === 'header' ? languageOfContent(sources.get(path)) : named;
  const target = findTarget(language === 'opencl' ? 'opencl64' : suite.target);
  if (!target) throw new Error(`unknown target ${suite.target}`);
  const flags = { ...suite.flags, macros: [...SHARED_MACROS, ...suite.flags.macros] };
  return { target, dialect: dialectFor(language, flags.standards), flags };
}

/** Fills `folder` with headers that lead clang to the files that castlint read without a search path. */
function writeForwardingHeaders(folder: string, unit: PreprocessedUnit): void {
  const read = [...unit.files.keys()].map(({ path }) => path);
  const missing = new Set(unit.problems.filter(({ kind }) => kind === 'missing-header').map(({ detail }) => detail));
  const notBuiltIn = joinProbes(unit.probes).absent.filter((path) => path.startsWith(`${BUILTIN_HEADERS}/`));
  const shadowed = read
    .map((path) => join(BUILTIN_HEADERS, basename(path)))
    .filter((path) => existsSync(path) && !read.includes(path));
  for (const name of [...notBuiltIn, ...shadowed].map((path) => relative(BUILTIN_HEADERS, path))) {
    const found =
      read.find((path) => path.endsWith(`/${name}`)) ??
      read.find((path) => path.toLowerCase().endsWith(`/${name.toLowerCase()}`));
    if (!missing.has(name) && !found) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), missing.has(name) ? '' : `#include "${found}"\n`);
  }
}

function clangTokens(path: string, { target, dialect, flags }: PreprocessSetting, unit: PreprocessedUnit): string[] {
  const scratch = mkdtempSync(join(tmpdir(), 'castlint-preprocess-'));
  try {
    const macros = [
      ...[...CLANG_ONLY_MACROS, '__STDC_VERSION__', '__cplusplus'].map((name) => `#undef ${name}`),
      predefinedMacros(target, dialect),
      ...flags.macros.map(({ name, value }) => (value === undefined ? `#undef ${name}` : `#define ${name} ${value}`)),
    ];
    writeFileSync(join(scratch, 'macros.h'), `${macros.join('\n')}\n`);
    writeForwardingHeaders(join(scratch, 'include'), unit);
    const preamble = [
      join(scratch, 'macros.h'),
      join(BUILTIN_HEADERS, 'castlint/prelude.h'),
      ...(path.endsWith('.ino') ? ['Arduino.h'] : []),
      ...flags.forcedIncludes,
    ];
    const words = [
      ...['-E', '-P', '-undef', '-nostdinc', '-w', '-ferror-limit=0', '-fdollars-in-identifiers'],
      ...(isCxx(dialect) ? ['-xc++', '-std=gnu++20'] : ['-xc', '-std=gnu17']),
      ...flags.includePaths.map((folder) => `-I${folder}`),
      ...[join(scratch, 'include'), BUILTIN_HEADERS].flatMap((folder) => ['-isystem', folder]),
      ...preamble.flatMap((file) => ['-include', file]),
      path,
    ];
    const { stdout, error } = spawnSync(CLANG, words, { encoding: 'utf8', maxBuffer: 1 << 30 });
    if (error) throw new Error(`cannot run ${CLANG}: ${error.message}`);
    const code = stdout
      .replace(/^[ \t]*#(?:pragma|ident)\b.*/gm, '')
      // clang's `__FILE__` keeps the `..` of the include that led there.
      .replace(/(?<=")\/[^"\n]*\/\.\.?\/[^"\n]*(?=")/g, (file) => (disk.isFile(file) ? normalize(file) : file));
    return new Lexer(new NameTable(), isCxx(dialect)).tokenizeText(code).map(({ text }) => text);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Prints a line for the suite and the first difference in each file. Returns whether there was none. */
function compare(suite: Suite): boolean {
  const sources = new SourceStore(disk);
  const projectFiles = globSync('**', { cwd: suite.root, absolute: true });
  const preprocessor = new Preprocessor({
    fileSystem: disk,
    sources,
    builtinHeaders: BUILTIN_HEADERS,
    projectFiles,
    exactCounter: true,
  });
  const files = { equal: 0, total: suite.files.length };
  const tokens = { equal: 0, total: 0 };
  for (const path of suite.files) {
    const setting = settingFor(path, suite, sources);
    const unit = preprocessor.run(path, setting);
    const ours = unit.runs.flatMap((run) => run.tokens.filter(({ kind }) => kind !== 'pragma'));
    const theirs = clangTokens(path, setting, unit);
    const length = Math.max(ours.length, theirs.length);
    let same = 0;
    while (same < length && ours[same]?.text === theirs[same]) same++;
    tokens.equal += same;
    tokens.total += length;
    if (same === length) {
      files.equal++;
      continue;
    }
    const near = ours[same] ?? ours.at(-1);
    const place = near && outermost(near);
    const line = place ? `${place.file.path}:${place.file.span(place.start, place.end).startLine}` : 'the start';
    const window = <T>(list: readonly T[]): T[] => list.slice(Math.max(0, same - 6), same + 10);
    console.log(`${relative(suite.root, path)} differs at ${line}`);
    console.log(
      `  castlint: ${window(ours)
        .map(({ text }) => text)
        .join(' ')}`,
    );
    console.log(`  clang:    ${window(theirs).join(' ')}`);
  }
  console.log(`${suite.name}: ${files.equal}/${files.total} files, ${tokens.equal}/${tokens.total} tokens equal`);
  return files.total > 0 && files.equal === files.total;
}

try {
  const words = process.argv.slice(2);
  const suites = words.includes('--cases')
    ? [folderSuite('cases', here('cases')), folderSuite('samples', here('../test/preprocess/samples'))]
    : // The OpenCL hosts lack generated headers, without which clang stops.
      selectProjects(words)
        .filter(({ isOpenClHost }) => !isOpenClHost || words.length > 0)
        .map(projectSuite);
  process.exitCode = suites.map(compare).every(Boolean) ? 0 : 1;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
