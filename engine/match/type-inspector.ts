/** Reads one file on a target, to tell the layout of a type that is asked for by name. */
import type { Analysis } from '../semantics/analysis.ts';
import { MOST_ROWS } from '../semantics/layout-rows.ts';
import { sizeOf } from '../semantics/layout.ts';
import { definedTypes, lookUpType, whyUnsized } from '../semantics/type-lookup.ts';
import type { Type } from '../semantics/types.ts';
import type { Target } from '../targets/target.ts';
import type { LayoutTable, Problem } from './finding.ts';
import { layoutTableOf } from './layout-table.ts';
import type { LoneFile } from './lone-file.ts';
import { grammarOfLanguage } from './query-validation.ts';

type Answer =
  | { readonly kind: 'layout'; readonly table: LayoutTable }
  | { readonly kind: 'unknown'; readonly reason: string }
  /** `names` are all that the user's files define, or the several that the name may mean. */
  | { readonly kind: 'undeclared' | 'ambiguous'; readonly names: readonly string[] };

export type Inspection = Answer & { readonly target: string; readonly problems: readonly Problem[] };

/** Takes `struct ::a::s` apart. */
export function parseTypeName(written: string): { keyword: string; name: string } {
  const [, keyword = '', rest = ''] = /^\s*(?:(struct|union|class|enum)\s+)?(.*)$/s.exec(written) ?? [];
  return {
    keyword,
    name: rest
      .trim()
      .replace(/\s*::\s*/g, '::')
      .replace(/^::/, ''),
  };
}

export async function inspectType(file: LoneFile, typeName: string, target: Target): Promise<Inspection> {
  await file.parser.prepare(grammarOfLanguage(file.languageOn(target)), []);
  const { preprocessed, analysis } = file.read(target);
  return { ...answerFor(typeName, analysis), target: target.name, problems: preprocessed.problems };
}

function answerFor(written: string, analysis: Analysis): Answer {
  const { keyword, name } = parseTypeName(written);
  if (name.includes('<')) return { kind: 'unknown', reason: 'templates are not instantiated' };
  const visible = lookUpType(name, keyword !== '', analysis);
  if (visible) return layoutAnswer(visible, analysis);
  const defined = definedTypes(analysis);
  const found = defined.filter((each) => (each.isTag || !keyword) && `::${each.name}`.endsWith(`::${name}`));
  const identity = (type: Type): unknown => (type.kind === 'record' ? type.definition : type);
  if (found[0] && new Set(found.map(({ type }) => identity(type))).size === 1)
    return layoutAnswer(found[0].type, analysis);
  if (found[0]) return { kind: 'ambiguous', names: found.map((each) => each.name) };
  return { kind: 'undeclared', names: defined.map((each) => each.name) };
}

function layoutAnswer(type: Type, analysis: Analysis): Answer {
  const table = layoutTableOf(type, analysis);
  if (table) return { kind: 'layout', table };
  const isSized = sizeOf(type, analysis.target) !== undefined;
  return { kind: 'unknown', reason: isSized ? `it has more than ${MOST_ROWS} members` : whyUnsized(type, analysis) };
}
