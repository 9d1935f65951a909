// Finds the places where a fault can go, from clang's syntax tree and from text alone, and plants a seeded choice.
import { lineKey, type Diagnostic, type Place } from '../diagnostics.ts';
import type { Random } from '../oracle/random.ts';
import type { Kind, Mutation, Setting } from './kinds.ts';

/** The lines of each file that may be changed, by absolute path. One character stands for one byte. */
export type Sources = ReadonlyMap<string, string[]>;

export interface Site extends Place {
  readonly kind: Kind;
  readonly mutation: Mutation;
  /** What the mutation replaces. */
  readonly text: string;
  /** The line on which the whole construct starts. */
  readonly startLine: number;
}

export type Plant = Pick<Site, 'kind' | 'file' | 'line' | 'startLine'>;

function textAt(sources: Sources, { file, line, column }: Place, { pattern }: Mutation): string | undefined {
  const sticky = new RegExp(pattern, 'y');
  sticky.lastIndex = column - 1;
  return sticky.exec(sources.get(file)?.[line - 1] ?? '')?.[0];
}

/** Through macros, the construct may start in other text. Its start counts only within the site's own definition. */
function startLineOf(site: Place, construct: Diagnostic | undefined, sources: Sources): number {
  const starts = construct?.places ?? [];
  const start = starts.findLast(({ file, line }) => file === site.file && line <= site.line);
  if (start === undefined) return site.line;
  const between = sources.get(site.file)?.slice(start.line - 1, site.line - 1) ?? [];
  return starts.length === 1 || between.every((line) => /\\\s*$/.test(line)) ? start.line : site.line;
}

/** `bindings` are clang-query's notes for the mutation's matcher: for each match, `root` and then `site`. */
export function matchedSites(
  kind: Kind,
  mutation: Mutation,
  bindings: readonly Diagnostic[],
  sources: Sources,
): Site[] {
  return bindings.flatMap(({ message, places }, index) => {
    if (!message.includes('"site" binds here')) return [];
    for (const place of places) {
      const text = textAt(sources, place, mutation);
      if (text === undefined) continue;

      return [{ ...place, kind, mutation, text, startLine: startLineOf(place, bindings[index - 1], sources) }];
    }
    return [];
  });
}

export function searchedSites(kind: Kind, mutation: Mutation, sources: Sources): Site[] {
  const pattern = new RegExp(mutation.pattern, 'g');
  return [...sources].flatMap(([file, lines]) =>
    lines.flatMap((content, index) =>
      [...content.matchAll(pattern)].map((match) => {
        const line = index + 1;
        return { kind, mutation, file, line, column: match.index + 1, startLine: line, text: match[0] };
      }),
    ),
  );
}

export function draw<T>(choices: readonly T[], count: number, random: Random): T[] {
  const left = [...choices];
  return Array.from({ length: Math.min(count, left.length) }).flatMap(() =>
    left.splice(random.between(0, left.length - 1), 1),
  );
}

/** Changes `sources`. A line gets one plant at most and keeps its number, and the rarest kinds choose first. */
export function plantFaults(sites: readonly Site[], sources: Sources, perKind: number, setting: Setting): Plant[] {
  const taken = new Set<string>();
  const plants: Plant[] = [];
  const groups = [...new Set(sites.map(({ kind }) => kind))].map((kind) => sites.filter((site) => site.kind === kind));
  for (const group of groups.sort((a, b) => a.length - b.length)) {
    const free = new Map(group.filter((site) => !taken.has(lineKey(site))).map((site) => [lineKey(site), site]));
    for (const site of draw([...free.values()], perKind, setting.random)) {
      const { kind, file, line, column, startLine, text } = site;
      const lines = sources.get(file);
      const original = lines?.[line - 1];
      if (lines === undefined || original === undefined) throw new Error(`${lineKey(site)} is not in the sources`);
      const replacement = site.mutation.rewrite(text, setting);
      lines[line - 1] = original.slice(0, column - 1) + replacement + original.slice(column - 1 + text.length);
      taken.add(lineKey(site));
      plants.push({ kind, file, line, startLine });
    }
  }
  return plants;
}
