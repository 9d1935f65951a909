/**
 * Whether an edit near a macro does more than was judged. Text in an argument may also be stringized, pasted or copied
 * to other places, and text in a body is also read by uses that gave no finding, and so had no say in the fix.
 */
import { isHeaderPath } from '../preprocess/language.ts';
import { outermost, type Expansion, type Token } from '../preprocess/token.ts';
import type { Analysis } from '../semantics/analysis.ts';
import { resolve } from '../semantics/names.ts';
import type { Stretch, SyntaxNode, TranslationUnit } from '../syntax/tree.ts';
import { type Extent, type MacroLevel, plainExtent } from './location.ts';
import { tokensNear } from './nearby-tokens.ts';

export type MacroRisk = 'none' | 'unsafe' | 'refused';

/** `edited` is the text of `node`. */
export function macroRisk(
  node: SyntaxNode,
  edited: Extent,
  finding: SyntaxNode,
  level: MacroLevel,
  analysis: Analysis,
): MacroRisk {
  const risks = [
    argumentRisk(node, edited, finding, level, analysis.unit),
    level ? bodyRisk(finding, level, analysis) : 'none',
  ];
  return risks.includes('refused') ? 'refused' : risks.includes('unsafe') ? 'unsafe' : 'none';
}

function argumentRisk(
  node: SyntaxNode,
  edited: Extent,
  finding: SyntaxNode,
  level: MacroLevel,
  unit: TranslationUnit,
): MacroRisk {
  const { file } = edited;
  const near = tokensNear(node, level);
  const [use] = usesAround(near, edited, level);
  const tokens = (use && tokensAround(node, use, unit)) ?? near;
  const argument = use ? argumentAround(use, edited) : edited;
  const isRespelled = (token: Token): boolean =>
    token.expansion === level &&
    token.file === file &&
    token.start >= argument.start &&
    token.start < argument.end &&
    token.kind !== 'punctuator' &&
    file.text.slice(token.start, token.end) !== token.text;
  if (tokens.some(isRespelled)) return 'refused';
  const first = node.tree.tokens[node.first] as Token;
  if (tokens.filter((token) => isCopy(token, first, level)).length <= 1) return 'none';
  // A whole expression has the same types in every copy, though not the same surroundings.
  const whole = plainExtent(finding.tree.tokens, finding, level);
  return whole && whole.start >= argument.start && whole.end <= argument.end ? 'unsafe' : 'refused';
}

/** Whether two tokens come from the same text, by way of the same macro uses. */
function isCopy(a: Token, b: Token, level: MacroLevel): boolean {
  if (a.start !== b.start || a.file !== b.file) return false;
  if (a.expansion === level || b.expansion === level) return a.expansion === b.expansion;
  return !!a.expansion && !!b.expansion && isCopy(a.expansion.name, b.expansion.name, level);
}

/** The macro uses that have the text in an argument, the outermost first. */
function usesAround(tokens: readonly Token[], { file, start, end }: Extent, level: MacroLevel): Expansion[] {
  const uses = new Set<Expansion>();
  for (const token of tokens) {
    for (let use = token.expansion; use && use !== level; use = use.name.expansion) {
      const { name, close } = use;
      if (close.expansion === level && close.file === file && close.start >= end) {
        const opener = name.expansion === level ? name : nameAt(name, level);
        if (opener.file === file && opener.end <= start) uses.add({ ...use, name: opener });
      }
    }
  }
  return [...uses].sort((a, b) => a.name.start - b.name.start);
}

function nameAt(token: Token, level: MacroLevel): Token {
  return token.expansion && token.expansion !== level ? nameAt(token.expansion.name, level) : token;
}

/** The tokens of all the declarations that a macro use has a part in, if that is more than the node's own. */
function tokensAround(node: SyntaxNode, use: Expansion, unit: TranslationUnit): readonly Token[] | undefined {
  const name = outermost(use.name);
  const end = Math.max(name.end, outermost(use.close).end);
  const isInUse = (token: Token | undefined): boolean => {
    if (!token) return false;
    const { file, start } = outermost(token);
    return file === name.file && start >= name.start && start < end;
  };
  let first = unit.positionOf(node.tree.declaration);
  let last = first;
  while (isInUse(unit.declarations[first - 1]?.tokens.at(-1))) first--;
  while (isInUse(unit.declarations[last + 1]?.tokens[0])) last++;
  return first === last ? undefined : unit.declarations.slice(first, last + 1).flatMap(({ tokens }) => tokens);
}

const ARGUMENT_MARKS = /\/\*[^]*?\*\/|\/\/[^\r\n]*|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[(),]/g;

/** From the start of the argument list, since `#__VA_ARGS__` takes in the later arguments, to the argument's end. */
function argumentAround({ name, close }: Expansion, edited: Extent): Extent {
  let depth = 0;
  for (const { 0: mark, index } of edited.file.text.slice(name.end, close.start).matchAll(ARGUMENT_MARKS)) {
    depth += Number(mark === '(') - Number(mark === ')');
    const at = name.end + index;
    if (mark === ',' && depth === 1 && at >= edited.end) return { ...edited, start: name.end, end: at };
  }
  return { ...edited, start: name.end, end: close.start };
}

function bodyRisk(finding: SyntaxNode, { macro }: Expansion, analysis: Analysis): MacroRisk {
  const readsVariables = finding
    .descendants('identifier')
    .some((name) => resolve(name, analysis)?.entity.kind === 'variable');
  // A variable can have another type or range at each use.
  if (readsVariables && isHeaderPath(macro.name.file.path)) return 'refused';
  const uses = analysis.unit.stretches.flatMap((stretch) => macroUsesIn(stretch).get(macro.name) ?? []);
  const isOnlyUse = uses.length > 0 && uses.every(({ first, hasOthers }) => first === uses[0]?.first && !hasOthers);
  if (readsVariables && !isOnlyUse) return 'refused';
  return uses.some(({ isTypeAsked }) => isTypeAsked) ? 'unsafe' : 'none';
}

interface MacroUses {
  readonly first: Expansion;
  hasOthers: boolean;
  /** Whether a use lies in `sizeof` or its kin, where nothing is reported. */
  isTypeAsked: boolean;
}

const ASKS_FOR_TYPE = /^(?:sizeof|decltype|_Generic|_*typeof(?:_unqual)?_*)$/;
const usesByStretch = new WeakMap<Stretch, ReadonlyMap<Token, MacroUses>>();

/** By the macro's name in its definition. */
function macroUsesIn(stretch: Stretch): ReadonlyMap<Token, MacroUses> {
  const known = usesByStretch.get(stretch);
  if (known) return known;
  const table = new Map<Token, MacroUses>();
  for (const { tokens } of stretch) {
    // The depth of parentheses in an operand whose type is asked for; undefined outside one.
    let depth: number | undefined;
    for (const { text, kind, expansion } of tokens) {
      for (let use = expansion; use; use = use.name.expansion) {
        if (!use.macro.inProject) continue;
        const uses = table.get(use.macro.name) ?? { first: use, hasOthers: false, isTypeAsked: false };
        table.set(use.macro.name, uses);
        uses.hasOthers ||= use !== uses.first;
        uses.isTypeAsked ||= depth !== undefined;
      }
      if (depth === undefined) depth = kind === 'identifier' && ASKS_FOR_TYPE.test(text) ? 0 : undefined;
      else if ((depth += Number(text === '(') - Number(text === ')')) <= 0) depth = undefined;
    }
  }
  usesByStretch.set(stretch, table);
  return table;
}
