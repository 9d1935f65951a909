// The least that a tree-sitter tool can do: parse a C file as it stands and run one query over it.
// Plain JavaScript, so that no TypeScript loader is on the clock.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Language, Parser, Query } from 'web-tree-sitter';

await Parser.init();
const language = await Language.load(createRequire(import.meta.url).resolve('tree-sitter-c/tree-sitter-c.wasm'));
const tree = new Parser().setLanguage(language).parse(readFileSync(process.argv[2], 'utf8'));
const casts = new Query(language, '(cast_expression type: (_) @to value: (_) @from) @cast');
console.log(`${casts.matches(tree.rootNode).length} casts`);
