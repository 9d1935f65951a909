/**
 * Turns a check's recipes into edits of the user's text. Each node gets the first recipe that applies to it, and the
 * edits together are one fix. If any of them cannot be made in plain text, there is no fix.
 */
import { lookUp } from '../semantics/scopes.ts';
import type { Analysis } from '../semantics/analysis.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { SyntaxNode } from '../syntax/tree.ts';
import type { FixRecipe } from './check.ts';
import type { Frame } from './conditions/expression.ts';
import type { Edit, Fix } from './finding.ts';
import { macroRisk } from './fix-in-macros.ts';
import { plainExtent, spanOf, type Extent, type MacroLevel } from './location.ts';

interface Change {
  readonly replaced: Extent;
  readonly text: string;
  readonly include: Edit | undefined;
  readonly safe: boolean;
  readonly description: string | undefined;
}

export function buildFix(recipes: readonly FixRecipe[], frame: Frame, level: MacroLevel): Fix | undefined {
  const changes = new Map<SyntaxNode, Change>();
  for (const recipe of recipes) {
    if (recipe.when(frame) !== true) continue;
    const node = recipe.replace(frame) as SyntaxNode | null | undefined;
    if (node && changes.has(node)) continue;
    const change = node && buildChange(recipe, node, [...changes.values()], frame, level);
    if (!change) return undefined;
    changes.set(node, change);
  }
  const all = [...changes.values()];
  // A change inside a later one is already in that one's text.
  const outer = all.filter((change, at) => !all.slice(at + 1).some(({ replaced }) => holds(replaced, change.replaced)));
  const isTangled = outer.some((a) => outer.some((b) => a !== b && overlap(a.replaced, b.replaced)));
  if (all.length === 0 || isTangled) return undefined;
  const includes = new Map(
    all.flatMap(({ include }) => (include ? [[include.span.path + include.text, include] as const] : [])),
  );
  return {
    description: all.find(({ description }) => description !== undefined)?.description ?? describe(outer),
    safe: all.every(({ safe }) => safe),
    edits: [...includes.values(), ...outer.map(({ replaced, text }) => ({ span: spanOf(replaced), text }))],
  };
}

function describe(changes: readonly Change[]): string {
  const texts = changes.map(({ text }) => text.replace(/\s+/g, ' ')).filter((text) => text !== '');
  return texts.length === 0 ? 'Remove it' : `Write ${texts.map((text) => `\`${text}\``).join(' and ')}`;
}

function buildChange(
  recipe: FixRecipe,
  node: SyntaxNode,
  earlier: readonly Change[],
  frame: Frame,
  level: MacroLevel,
): Change | undefined {
  const replaced = plainExtent(node.tree.tokens, node, level);
  if (!replaced) return undefined;
  let text = '';
  let ownText = '';
  for (const part of recipe.parts) {
    const value = part(frame) as SyntaxNode | string | undefined;
    const piece = typeof value === 'object' ? sourceOf(plainExtent(value.tree.tokens, value, level), earlier) : value;
    if (piece === undefined) return undefined;
    text += piece;
    ownText += typeof value === 'object' ? ' ' : piece;
  }
  const risk = macroRisk(node, replaced, frame.captures.get('finding') ?? node, level, frame.analysis);
  if (risk === 'refused') return undefined;
  const header = needsHeader(ownText, node, replaced.file, frame.analysis) ? recipe.include : undefined;
  if (header !== undefined && frame.analysis.dialect.language === 'opencl') return undefined;
  const include = header === undefined ? undefined : includeEdit(replaced.file, header, replaced.start);
  // A project with its own `uint32_t` may have no standard headers, or types that clash with theirs.
  const mayClash =
    include !== undefined && header === '<stdint.h>' && declarerOf('uint32_t', node, frame.analysis) === 'other';
  return {
    replaced,
    text: apartFromNeighbours(text, replaced),
    include,
    safe: risk === 'none' && !mayClash && recipe.safe(frame) === true,
    description: recipe.description?.(frame),
  };
}

function holds(outer: Extent, inner: Extent): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

function overlap(a: Extent, b: Extent): boolean {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}

/** With the changes that lie inside it. */
function sourceOf(extent: Extent | undefined, changes: readonly Change[]): string | undefined {
  if (!extent) return undefined;
  const inside = changes.findLast(({ replaced }) => holds(extent, replaced));
  if (!inside) return extent.file.text.slice(extent.start, extent.end);
  const others = changes.filter((change) => change !== inside);
  const before = sourceOf({ ...extent, end: inside.replaced.start }, others);
  return [before, inside.text, sourceOf({ ...extent, start: inside.replaced.end }, others)].join('');
}

/** `return(a)` must not become `returnstatic_cast<T>(a)`. */
function apartFromNeighbours(text: string, { file, start, end }: Extent): string {
  const gap = (left = '', right = ''): string => (/^\w\w$/.test(left + right) ? ' ' : '');
  return gap(file.text[start - 1], text[0]) + text + gap(text.at(-1), file.text[end]);
}

const KEYWORD = /^(?:\w+_cast|const|volatile|(?:un)?signed|char|short|int|long|float|double|void|sizeof)$/;
/** Kernel code has the integer types and no C library, and is often scanned without the kernel's headers. */
const KERNEL_HEADER = /^[ \t]*#[ \t]*include[ \t]*<linux\/(?:module|kernel|init)\.h>/m;

const STDINT_WRAPPER = /^[ \t]*#[ \t]*include[ \t]*<(?:cstdint|cinttypes|inttypes\.h)>/m;

const spelledByFile = new WeakMap<SourceFile, Map<string, boolean>>();

/** A file is searched once, however many findings it has. */
function spells(file: SourceFile, pattern: RegExp): boolean {
  const answers = spelledByFile.get(file) ?? new Map<string, boolean>();
  const answer = answers.get(pattern.source) ?? pattern.test(file.text);
  spelledByFile.set(file, answers.set(pattern.source, answer));
  return answer;
}

/** That another standard header brings in `<stdint.h>` here does not mean that it does in the user's C library. */
function needsHeader(code: string, node: SyntaxNode, file: SourceFile, analysis: Analysis): boolean {
  const isMissing = (name: string): boolean => {
    const declarer = declarerOf(name, node, analysis);
    if (declarer !== 'stdint') return declarer === undefined;
    return !spells(file, STDINT_WRAPPER) && !spells(file, new RegExp(`\\b${name}\\b`));
  };
  const names = (code.match(/\b[A-Za-z_]\w*/g) ?? []).filter((word) => !KEYWORD.test(word));
  return names.some(isMissing) && !spells(file, KERNEL_HEADER);
}

/** Undefined for a name that is not declared before the node. */
function declarerOf(name: string, node: SyntaxNode, analysis: Analysis): 'stdint' | 'other' | undefined {
  const { unit } = analysis;

  const declaration = lookUp(name, node, 'ordinary', analysis)
    ?.bindings.map(({ owner }) => owner.tree.declaration)
    .find((each) => unit.compare(each, node.tree.declaration) <= 0);
  return declaration && (declaration.file.path.endsWith('/stdint.h') ? 'stdint' : 'other');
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
