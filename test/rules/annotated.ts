// Scans source that is annotated as in corpus/cases, and lists where the findings differ from the annotations.
import { loadCatalogue } from '../../cli/catalogue.ts';
import { QueryPlan } from '../../engine/match/query-plan.ts';
import { mergeResults, Scanner } from '../../engine/match/scanner.ts';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { SyntaxParser } from '../../engine/syntax/parser.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { loadGrammar } from '../support/grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from '../support/memory-file-system.ts';

const MARK = /\s*\/\/ (expect|allow): (\S+)(?: on (\S+))?\s*$/;

export const rules = await loadCatalogue([], '/');
const plan = new QueryPlan(new SyntaxParser(loadGrammar), rules, 'strict');

/** `files` maps names to annotated text. */
export async function scanAnnotated(files) {
  const words = /^\/\/ flags: (.*)$/m.exec(Object.values(files).join('\n'))?.[1].split(/\s+/) ?? [];
  const flag = (name) => (words.includes(name) ? words[words.indexOf(name) + 1] : undefined);
  const texts = Object.fromEntries(Object.entries(files).map(([name, text]) => [`/case/${name}`, text]));
  const paths = Object.keys(texts).filter((path) => languageOfPath(path));
  const flags = {
    ...NO_FLAGS,
    standards: [flag('--std') ?? []].flat(),
    strictAliasing: !words.includes('-fno-strict-aliasing'),
  };
  const scanner = new Scanner(
    {
      fileSystem: memoryFileSystem(texts),
      builtinHeaders: BUILTIN_HEADERS,
      loadGrammar,
      rules,
      profile: flag('--profile') ?? 'recommended',
      targets: (flag('--target') ?? 'x86_64-linux').split(',').map(findTarget),
      flagsFor: () => flags,
      files: paths,
      projectFiles: paths,
    },
    plan,
  );
  const results = [];
  for (const path of paths.filter((each) => !isHeaderPath(each))) results.push(await scanner.scanFile(path));
  return mergeResults(results);
}

/** Marks for rules that castlint does not have are passed over. */
export async function differences(files) {
  const { findings, problems } = await scanAnnotated(files);
  const found = problems
    .filter(({ kind }) => kind !== 'missing-header')
    .map(({ span, detail }) => `${span.startLine}: ${detail}`);
  for (const [name, text] of Object.entries(files)) {
    for (const [index, line] of text.split('\n').entries()) {
      const [, kind, ids = '', targets] = MARK.exec(line) ?? [];
      const here = findings.filter(({ span }) => span.path === `/case/${name}` && span.startLine === index + 1);
      const hits = here.filter(({ ruleId }) => ids.split('|').includes(ruleId));
      const place = `${name}:${index + 1}`;
      found.push(
        ...here
          .filter((each) => !hits.includes(each))
          .map(({ ruleId, message }) => `${place} unexpected ${ruleId}: ${message}`),
      );
      if (kind !== 'expect' || !rules.some(({ id }) => ids.split('|').includes(id))) continue;
      const actual = [...new Set(hits.flatMap((each) => each.targets.map((target) => target.name)))].sort().join();
      if (hits.length === 0) found.push(`${place} missed ${ids}`);
      else if (targets && actual !== targets.split(',').sort().join())
        found.push(`${place} on ${actual}, not ${targets}`);
    }
  }
  return found;
}
