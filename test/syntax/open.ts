import { Preprocessor } from '../../engine/preprocess/preprocessor.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { SourceStore } from '../../engine/source/source-store.ts';
import { SyntaxParser } from '../../engine/syntax/parser.ts';
import { openUnit } from '../../engine/syntax/translation-unit.ts';
import type { Declaration, SyntaxNode, SyntaxTree, TranslationUnit } from '../../engine/syntax/tree.ts';
import type { Dialect } from '../../engine/targets/dialect.ts';
import { DEFAULT_TARGETS } from '../../engine/targets/index.ts';
import { loadGrammar } from '../support/grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from '../support/memory-file-system.ts';

export const C: Dialect = { language: 'c', version: 2017 };
export const CXX: Dialect = { language: 'c++', version: 2020 };
export const OPENCL: Dialect = { language: 'opencl', version: 120 };
export const CUDA: Dialect = { language: 'cuda', version: 2017 };

const plainParser = new SyntaxParser(loadGrammar);
await Promise.all([plainParser.prepare('c', []), plainParser.prepare('cpp', [])]);

export interface Opened {
  readonly unit: TranslationUnit;
  /** Those outside the built-in headers. */
  readonly declarations: readonly Declaration[];
  readonly trees: readonly SyntaxTree[];
}

/** Returns a function that opens any of `files`, with one preprocessor for all. Only files outside `/lib` are checked. */
export function project(files: Record<string, string>, dialect = C, parser = plainParser): (path: string) => Opened {
  const fileSystem = memoryFileSystem(files);
  const sources = new SourceStore(fileSystem);
  const projectFiles = Object.keys(files);
  const preprocessor = new Preprocessor({ fileSystem, sources, builtinHeaders: BUILTIN_HEADERS, projectFiles });
  return (path) => {
    const preprocessed = preprocessor.run(path, { target: DEFAULT_TARGETS[0]!, dialect, flags: NO_FLAGS });
    const unit = openUnit(preprocessed, { dialect, parser, isChecked: (file) => !file.path.startsWith('/lib') });
    const declarations = unit.declarations.filter(({ file }) => file.path in files);
    return { unit, declarations, trees: declarations.map((declaration) => unit.treeOf(declaration)) };
  };
}

export function open(source: string, dialect = C, parser = plainParser): Opened {
  return project({ '/main': source }, dialect, parser)('/main');
}

export function lastTree(source: string, dialect = C): SyntaxTree {
  return open(source, dialect).trees.at(-1)!;
}

/** `(cast (type T:t) x)`: types are shortened, a type name is marked `:t`, and folded operands follow in braces. */
export function show(node: SyntaxNode | undefined): string {
  if (!node) return 'nothing';
  const operands = node.operands?.map((operand) => show(operand.parse(node))).join(', ');
  const suffix = (node.type === 'type_identifier' ? ':t' : '') + (operands === undefined ? '' : `{${operands}}`);
  if (
    /identifier$|_literal$|_qualifier$|^(?:primitive|sized|storage)_/.test(node.type) &&
    node.type !== 'qualified_identifier'
  ) {
    return node.text + suffix;
  }
  const name = node.type.replace(/_(?:expression|statement|descriptor|specifier)$/, '');
  const operator = node.child('operator')?.text;
  return `(${[operator ?? name, ...node.children.map(show)].join(' ')})`;
}

/** The statements of the last function, or `unparsed`. */
export function body(source: string, dialect = C): string {
  const tree = lastTree(source, dialect);
  if (tree.unparsed.length > 0) return 'unparsed';
  const block = tree.root.descendants('compound_statement')[0]!;
  return block.children.map((node) => show(node.type === 'expression_statement' ? node.children[0] : node)).join(' ');
}
