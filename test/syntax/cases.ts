import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import type { Grammar, SyntaxParser } from '../../engine/syntax/parser.ts';
import type { SyntaxTree } from '../../engine/syntax/tree.ts';
import { C, CXX, project } from './open.ts';

const PATTERNS = { c: '**/*.c', cpp: '**/*.cpp' };

export function caseTexts(grammar: Grammar): string[] {
  const cwd = fileURLToPath(new URL('../../corpus/cases', import.meta.url));
  return globSync(PATTERNS[grammar], { cwd, absolute: true })
    .sort()
    .map((path) => readFileSync(path, 'utf8'));
}

/** The trees of all cases in a grammar, and of further sources. */
export function caseTrees(grammar: Grammar, parser: SyntaxParser, ...more: string[]): SyntaxTree[] {
  const files = Object.fromEntries([...caseTexts(grammar), ...more].map((text, i) => [`/case${i}`, text]));
  const open = project(files, grammar === 'c' ? C : CXX, parser);
  return Object.keys(files).flatMap((path) => open(path).trees);
}
