import { Preprocessor } from '../../engine/preprocess/preprocessor.ts';
import { dialectFor, languageOfPath } from '../../engine/preprocess/language.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { Analysis } from '../../engine/semantics/analysis.ts';
import { initialValueOf } from '../../engine/semantics/constants.ts';
import { entityOfDeclarator } from '../../engine/semantics/entities.ts';
import { recordOfSpecifier } from '../../engine/semantics/records.ts';
import { SourceStore } from '../../engine/source/source-store.ts';
import { grammarOf, SyntaxParser } from '../../engine/syntax/parser.ts';
import { openUnit } from '../../engine/syntax/translation-unit.ts';
import { findTarget } from '../../engine/targets/index.ts';
import type { Language } from '../../engine/targets/dialect.ts';
import type { RecordDefinition } from '../../engine/semantics/types.ts';
import type { SyntaxNode } from '../../engine/syntax/tree.ts';
import type { Target } from '../../engine/targets/target.ts';
import { loadGrammar } from './grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from './memory-file-system.ts';

const parser = new SyntaxParser(loadGrammar);
const prepared = new Map<string, Promise<void>>();

type Settings = [target?: Target | string, fileName?: string, standards?: string[]];

/** Analyses one file. `nodes(type)` lists the nodes of a type in it. */
export async function analyse(
  source: string,
  ...[given = 'x86_64-linux', fileName = 'case.c', standards = []]: Settings
) {
  const target = typeof given === 'string' ? (findTarget(given) as Target) : given;
  const path = `/project/${fileName}`;
  const fileSystem = memoryFileSystem({ [path]: source });
  const sources = new SourceStore(fileSystem);
  const dialect = dialectFor(languageOfPath(path) as Language, standards);
  const grammar = grammarOf(dialect);
  if (!prepared.has(grammar)) prepared.set(grammar, parser.prepare(grammar, []));
  await prepared.get(grammar);
  const preprocessor = new Preprocessor({ fileSystem, sources, builtinHeaders: BUILTIN_HEADERS, projectFiles: [path] });
  const isChecked = (file: { path: string }) => file.path === path;
  const unit = openUnit(preprocessor.run(path, { target, dialect, flags: NO_FLAGS }), { dialect, parser, isChecked });
  const roots = unit.declarations.filter(({ file }) => isChecked(file)).map((each) => unit.treeOf(each).root);
  const nodes = (type: string) => roots.flatMap((root) => root.descendants(type));
  return { analysis: new Analysis(unit, target, NO_FLAGS), nodes };
}

/** Asks a question of the argument of each `probe(...)` in the source. */
export async function probe<T>(
  source: string,
  question: (node: SyntaxNode, analysis: Analysis) => T,
  ...settings: Settings
) {
  const { analysis, nodes } = await analyse(source, ...settings);
  return nodes('call_expression')
    .filter((call) => call.child('function')?.text === 'probe')
    .map((call) => question(call.child('arguments')?.children[0] as SyntaxNode, analysis));
}

/** The first value of each initialized variable, by name. */
export async function constantsOf(source: string, ...settings: Settings) {
  const { analysis, nodes } = await analyse(source, ...settings);
  const entities = nodes('init_declarator').flatMap((declarator) => entityOfDeclarator(declarator, analysis) ?? []);
  return new Map(entities.map((entity) => [entity.name, initialValueOf(entity, analysis) as bigint | undefined]));
}

/** Each struct, union and class that has a tag, by that tag. */
export async function recordsOf(source: string, ...settings: Settings) {
  const { analysis, nodes } = await analyse(source, ...settings);
  const records = new Map<string, RecordDefinition>();
  for (const specifier of ['struct_specifier', 'union_specifier', 'class_specifier'].flatMap(nodes)) {
    const { definition } = recordOfSpecifier(specifier, analysis);
    if (definition.name) records.set(definition.name, definition);
  }
  return records;
}
