import type { SourceFile } from '../source/source-file.ts';
import type { SyntaxNode } from '../syntax/tree.ts';
import type { FixRecipe } from './check.ts';
import type { Frame } from './conditions/expression.ts';
import type { Edit, Fix } from './finding.ts';
import { plainExtent, spanOf, type Extent, type MacroLevel } from './location.ts';

/** The first recipe that applies, if all that it touches is plain text at the level of the finding. */
export function buildFix(recipes: readonly FixRecipe[], frame: Frame, level: MacroLevel): Fix | undefined {
  const recipe = recipes.find(({ when }) => when(frame) === true);
  const node = recipe?.replace(frame) as SyntaxNode | null | undefined;
  const replaced = node && plainExtent(node.tree.tokens, node, level);
  if (!recipe || !replaced) return undefined;
  let text = '';
  for (const part of recipe.parts) {
    const value = part(frame) as SyntaxNode | string | undefined;
    const piece = typeof value === 'object' ? sourceOf(plainExtent(value.tree.tokens, value, level)) : value;
    if (piece === undefined) return undefined;
    text += piece;
  }
  const include = recipe.include === undefined ? undefined : includeEdit(replaced.file, recipe.include, replaced.start);
  return {
    description: recipe.description?.(frame) ?? (text === '' ? 'Remove it' : `Write \`${text.replace(/\s+/g, ' ')}\``),
    safe: recipe.safe(frame) === true,
    edits: [...(include ? [include] : []), { span: spanOf(replaced), text }],
  };
}

function sourceOf(extent: Extent | undefined): string | undefined {
  return extent?.file.text.slice(extent.start, extent.end);
}

const COMMENTS_AND_SPACE = /(?:\s+|\/\*[^]*?\*\/|\/\/[^\r\n]*)*/y;
const DIRECTIVE = /#[ \t]*(\w*)[ \t]*((?:\/\*[^]*?\*\/|\\\r\n|\\[\r\n]|[^\r\n])*)(?:\r\n?|\n)/y;

interface Directive {
  readonly name: string;
  readonly rest: string;
  readonly end: number;
}

/** The directives before the first code, and where the first directive or code starts. */
function preambleOf(text: string): { directives: Directive[]; start: number } {
  const skip = (offset: number): number => {
    COMMENTS_AND_SPACE.lastIndex = offset;
    return offset + (COMMENTS_AND_SPACE.exec(text)?.[0].length ?? 0);
  };
  const directives: Directive[] = [];
  for (;;) {
    DIRECTIVE.lastIndex = skip(directives.at(-1)?.end ?? 0);
    const [, name, rest = ''] = DIRECTIVE.exec(text) ?? [];
    if (name === undefined) return { directives, start: skip(0) };
    directives.push({ name, rest, end: DIRECTIVE.lastIndex });
  }
}

/**
 * Adds an `#include` before an offset, unless the file has it. It goes after the last unconditional include at the top
 * of the file, or else after the include guard and macros such as `_GNU_SOURCE`.
 */
export function includeEdit(file: SourceFile, header: string, before: number): Edit | undefined {
  const { directives, start } = preambleOf(file.text);
  const [first, second] = directives;
  const wordOf = (directive: Directive | undefined): string | undefined => /^\w+/.exec(directive?.rest ?? '')?.[0];
  const isGuarded =
    first?.name === 'ifndef' &&
    second?.name === 'define' &&
    wordOf(first) === wordOf(second) &&
    directives[2]?.name !== 'endif';
  let offset = isGuarded && second.end <= before ? second.end : start;
  let depth = isGuarded ? -1 : 0;
  let holdsFeatureMacro = false;
  for (const { name, rest, end } of directives) {
    if (name.startsWith('if')) depth++;
    else if (name === 'endif') depth--;
    if (depth === 0 && name === 'include' && rest.startsWith(header)) return undefined;
    holdsFeatureMacro ||= name === 'define' && rest.startsWith('_');
    if (depth !== 0) continue;
    if (end <= before && (name === 'include' || (name === 'pragma' && rest.startsWith('once')) || holdsFeatureMacro))
      offset = end;
    holdsFeatureMacro = false;
  }
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  return { span: file.span(offset, offset), text: `#include ${header}${lineEnd}` };
}
