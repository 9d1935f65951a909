import { expect, test } from 'vitest';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { COLUMNS, FIELD, FIRST, PARENT, TYPE } from '../../engine/syntax/flat-tree.ts';
import { loadRuntime, SubtreeReader } from '../../engine/syntax/subtrees.ts';
import { loadGrammar } from '../support/grammars.ts';
import { caseTexts } from './cases.ts';

const memory = await loadRuntime();

function byCursor(tree: Tree) {
  const cursor = tree.walk();
  const nodes: string[] = [];
  const visit = (parent: number) => {
    const { nodeTypeId, nodeType, currentFieldId, nodeId, startIndex } = cursor;
    const isOnePiece = /(?<!qualified_)identifier$|^(?:string|char|number)_literal$/.test(nodeType);
    const isLeaf = isOnePiece || !cursor.gotoFirstChild();
    const index = nodes.push([nodeId, nodeTypeId, currentFieldId, parent, isLeaf ? startIndex : -1].join()) - 1;
    if (isLeaf) return;
    do visit(index);
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  };
  visit(-1);
  cursor.delete();
  return nodes;
}

test.each(['c', 'cpp'] as const)('memory holds what the cursor sees in %s', { timeout: 60_000 }, async (grammar) => {
  const language = await Language.load(await loadGrammar(grammar));
  const parser = new Parser().setLanguage(language);
  const reader = new SubtreeReader(memory, language);
  // Long tokens and long gaps do not fit in a slot.
  const texts = [...caseTexts(grammar), `int ${'a'.repeat(300)} ${' '.repeat(300)} = 1;`, 'int = ;', 'int a'];
  let compared = 0;
  for (const text of texts) {
    const tree = parser.parse(text.replace(/\/\/.*|\/\*[^]*?\*\/|^#.*/gm, ''))!;
    expect(reader.hasError(tree)).toBe(tree.rootNode.hasError);
    if (!tree.rootNode.hasError) {
      const ids: number[] = [];
      const rows = reader.read(tree, ids);
      const cells = (node: number) => [TYPE, FIELD, PARENT, FIRST].map((column) => rows[node * COLUMNS + column]);
      expect(ids.map((id, node) => [id, ...cells(node)].join())).toEqual(byCursor(tree));
      compared++;
    }
    tree.delete();
  }
  expect(compared).toBeGreaterThan(5);
  const { types, isNamed, supertypes } = reader.symbols;
  expect(isNamed).toEqual(types.map((_, id) => language.nodeTypeIsNamed(id)));
  expect([...supertypes.keys()]).toEqual(expect.arrayContaining(['expression', 'statement', '_declarator']));
});
