import { dialectFor, languageOfPath } from '../../engine/preprocess/language.ts';
import { Preprocessor, type PreprocessorOptions } from '../../engine/preprocess/preprocessor.ts';
import type { Token } from '../../engine/preprocess/token.ts';
import { NO_FLAGS, type CompileFlags, type PreprocessedUnit } from '../../engine/preprocess/unit.ts';
import { SourceStore } from '../../engine/source/source-store.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { memoryFileSystem } from '../support/memory-file-system.ts';

export type Files = Record<string, string | Uint8Array>;
export type Run = (path: string, flags?: Partial<CompileFlags>, target?: string) => PreprocessedUnit;

/** One preprocessor over `files`. Those under /p are the project, and those under /builtin the built-in headers. */
export function scanOf(files: Files, options: Partial<PreprocessorOptions> = {}): Run {
  const fileSystem = memoryFileSystem(files);
  const preprocessor = new Preprocessor({
    fileSystem,
    sources: new SourceStore(fileSystem),
    builtinHeaders: '/builtin',
    projectFiles: Object.keys(files).filter((path) => path.startsWith('/p/')),
    ...options,
  });
  return (path, flags = {}, target = 'x86_64-linux') =>
    preprocessor.run(path, {
      target: findTarget(target)!,
      dialect: dialectFor(languageOfPath(path) === 'c++' ? 'c++' : 'c', flags.standards ?? []),
      flags: { ...NO_FLAGS, ...flags },
    });
}

export function unitOf(text: string | Uint8Array, path = '/p/main.c', target?: string): PreprocessedUnit {
  return scanOf({ [path]: text })(path, {}, target);
}

export function tokensOf(unit: PreprocessedUnit): Token[] {
  return unit.runs.flatMap((run) => run.tokens);
}

export function textOf(unit: PreprocessedUnit): string {
  return tokensOf(unit)
    .map(({ kind, text }) => (kind === 'pragma' ? `«${text}»` : text))
    .join(' ');
}

export function problemsOf(unit: PreprocessedUnit): string[] {
  return unit.problems.map(({ kind, detail, span }) => `${span.startLine} ${kind}: ${detail}`);
}
