// Scans files in memory with the built-in rules.
import { loadCatalogue } from '../../cli/catalogue.ts';
import type { ScanResult } from '../../engine/match/finding.ts';
import { QueryPlan } from '../../engine/match/query-plan.ts';
import { mergeResults, Scanner } from '../../engine/match/scanner.ts';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { SyntaxParser } from '../../engine/syntax/parser.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { loadGrammar } from './grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from './memory-file-system.ts';

/** Texts by file name. The first comment gives the flags, as in corpus/cases. */
export type Files = Readonly<Record<string, string>>;

export const rules = await loadCatalogue([], '/');
const queries = new QueryPlan(new SyntaxParser(loadGrammar), rules, 'strict');

export function flagOf(files: Files, name: string): string | undefined {
  return new RegExp(`^// flags:.* ${name} (\\S+)`, 'm').exec(Object.values(files).join('\n'))?.[1];
}

export async function scanFiles(files: Files): Promise<ScanResult> {
  const texts = Object.fromEntries(Object.entries(files).map(([name, text]) => [`/case/${name}`, text]));
  const paths = Object.keys(texts).filter((path) => languageOfPath(path));
  const strictAliasing = !/^\/\/ flags:.* -fno-strict-aliasing/m.test(Object.values(files).join('\n'));
  const flags = { ...NO_FLAGS, standards: [flagOf(files, '--std') ?? []].flat(), strictAliasing };
  const scanner = new Scanner(
    {
      fileSystem: memoryFileSystem(texts),
      builtinHeaders: BUILTIN_HEADERS,
      loadGrammar,
      rules,
      profile: flagOf(files, '--profile') === 'strict' ? 'strict' : 'recommended',
      targets: (flagOf(files, '--target') ?? 'x86_64-linux').split(',').flatMap((name) => findTarget(name) ?? []),
      flagsFor: () => flags,
      files: paths,
      projectFiles: paths,
    },
    queries,
  );
  const results = [];
  for (const path of paths.filter((each) => !isHeaderPath(each))) results.push(await scanner.scanFile(path));
  return mergeResults(results);
}
