/**
 * Splits a unit's token runs into top-level declarations. A run is split once for each state that it is entered in
 * (open namespaces and packing), so a reused header costs one look-up. A declaration that an `#include` interrupts is
 * split again together with the runs that complete it.
 */
import type { Token } from '../preprocess/token.ts';
import type { TokenRun } from '../preprocess/unit.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { Dialect } from '../targets/dialect.ts';
import { interned } from './interned.ts';
import { outlineAt, type DeclaredName, type Outline } from './outline.ts';
import { NO_PACKING, packAfter, type PackState } from './pack.ts';
import type { Declaration } from './tree.ts';
import { Words } from './words.ts';

export interface SplitDeclaration extends Declaration {
  readonly section: Section;
  readonly indexInSection: number;
  readonly pack: PackState;
}

export interface IndexEntry extends DeclaredName {
  readonly declaration: SplitDeclaration;
}

interface State {
  /** The namespace inside each open `namespace` or `extern "C"` block. */
  readonly blocks: readonly string[];
  readonly pack: PackState;
  /** Equal for equal states. */
  readonly key: string;
}

/** The declarations of one run, or of several that were joined. */
export interface Section {
  readonly paths: readonly string[];
  readonly declarations: SplitDeclaration[];
  readonly entries: IndexEntry[];
  /** The hash of each entry's name. */
  readonly hashes: number[];
  readonly namespaces: string[];
  readonly usingDirectives: Declaration[];
  readonly entry: State;
  exit: State;
  /** The same run's section for another state. */
  forOtherEntry: Section | undefined;
  /** Set if the last declaration goes on in the next run. */
  isCutShort: boolean;
  joined: { readonly runs: readonly TokenRun[]; readonly section: Section } | undefined;
}

export function hashOf(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (Math.imul(hash, 31) + name.charCodeAt(i)) & 0x3fffffff;
  return hash;
}

function stateOf(dialect: Dialect, blocks: readonly string[], pack: PackState): State {
  return { blocks, pack, key: interned(JSON.stringify([dialect.language, dialect.version, blocks, pack])) };
}

class Splitter {
  private readonly section: Section;
  private readonly runs: readonly TokenRun[];
  private readonly words: Words;
  private readonly blocks: string[];
  private pack: PackState;
  private nextAside = 0;
  private run = 0;
  private runStart = 0;

  constructor(runs: readonly TokenRun[], dialect: Dialect, entry: State) {
    this.runs = runs;
    this.words = new Words(runs.length === 1 ? (runs[0]?.tokens ?? []) : runs.flatMap((run) => run.tokens), dialect);
    this.blocks = [...entry.blocks];
    this.pack = entry.pack;
    this.section = {
      paths: [...new Set(runs.map(({ file }) => file.path))],
      declarations: [],
      entries: [],
      hashes: [],
      namespaces: [],
      usingDirectives: [],
      entry,
      exit: entry,
      forOtherEntry: undefined,
      isCutShort: false,
      joined: undefined,
    };
  }

  split(dialect: Dialect): Section {
    const { words, section } = this;
    for (let i = 0; i < words.length;) {
      const next = this.blockBoundary(i);
      i = next > i ? next : this.declaration(i);
    }
    this.applyPragmasBefore(words.tokens.length);
    const exit = stateOf(dialect, this.blocks, this.pack);
    if (exit.key !== section.entry.key) section.exit = exit;
    return section;
  }

  private get namespace(): string {
    return this.blocks.at(-1) ?? '';
  }

  /** Steps over a `;`, or the opening or closing of a block. */
  private blockBoundary(at: number): number {
    const { words } = this;
    const word = words.word(at);
    if (word === '}') this.blocks.pop();
    if (word === '}' || word === ';') return at + 1;
    if (word === 'extern' && words.word(at + 1) === '""' && words.word(at + 2) === '{') {
      this.blocks.push(this.namespace);
      return at + 3;
    }
    if (words.word(word === 'inline' ? at + 1 : at) !== 'namespace') return at;
    const names: string[] = [];
    let namespace = this.namespace;
    let i = word === 'inline' ? at + 2 : at + 1;
    for (; /^(?:x|::|inline|\()$/.test(words.word(i)); i = words.after(i)) {
      if (word === 'inline' || words.word(i) !== 'x' || !/^(?:namespace|::)$/.test(words.word(i - 1))) continue;
      namespace = namespace ? `${namespace}::${words.spelling(i)}` : words.spelling(i);
      names.push(namespace);
    }
    if (words.word(i) !== '{') return at;
    this.section.namespaces.push(...names);
    this.blocks.push(namespace);
    return i + 1;
  }

  private declaration(start: number): number {
    const { words, section } = this;
    const outline = outlineAt(words, start);
    // Attributes before the first word belong to the declaration; pragmas there do not.
    let from = start === 0 ? 0 : words.tokenIndex(start - 1) + 1;
    while (words.tokens[from]?.kind === 'pragma') from++;
    this.applyPragmasBefore(from);
    const declaration: SplitDeclaration = {
      file: this.fileAt(from),
      tokens: words.tokens.slice(from, words.tokenIndex(outline.end - 1) + 1),
      namespace: this.namespace,
      isFunctionDefinition: outline.isFunction,
      section,
      indexInSection: section.declarations.length,
      pack: this.pack,
    };
    section.declarations.push(declaration);
    section.isCutShort ||= !outline.isComplete && this.needsMore(start, outline);
    if (words.word(start) === 'using' && words.word(start + 1) === 'namespace') {
      section.usingDirectives.push(declaration);
      return outline.end;
    }
    for (const { name, kind } of outline.names) {
      section.entries.push({ name, kind, declaration });
      section.hashes.push(hashOf(name));
    }
    return outline.end;
  }

  /** False for the uses of undefined macros that often end a header. */
  private needsMore(start: number, { end }: Outline): boolean {
    const { words } = this;
    for (let i = start; i < end; i = words.after(i)) {
      if (words.word(i) !== 'x' && (words.word(i) !== '(' || words.partner(i) < 0)) return true;
    }
    return false;
  }

  private applyPragmasBefore(tokenIndex: number): void {
    const { asides, tokens } = this.words;
    for (let aside = asides[this.nextAside]; aside && aside.from < tokenIndex; aside = asides[++this.nextAside]) {
      this.pack = packAfter(this.pack, tokens[aside.from]);
    }
  }

  private fileAt(tokenIndex: number): SourceFile {
    for (let run = this.runs[this.run]; run; run = this.runs[++this.run]) {
      if (tokenIndex < this.runStart + run.tokens.length) return run.file;
      this.runStart += run.tokens.length;
    }
    throw new RangeError(`token ${tokenIndex} lies beyond the runs`);
  }
}

/** Nearly every run is only ever entered in one state. */
const sectionsByRun = new WeakMap<TokenRun, Section>();

function sectionOf(run: TokenRun, dialect: Dialect, entry: State): Section {
  const latest = sectionsByRun.get(run);
  for (let known = latest; known; known = known.forOtherEntry) if (known.entry.key === entry.key) return known;
  const section = new Splitter([run], dialect, entry).split(dialect);
  section.forOtherEntry = latest;
  sectionsByRun.set(run, section);
  return section;
}

function depthChange({ text, kind }: Token): number {
  if (kind !== 'punctuator') return 0;
  return text === '{' || text === '(' || text === '[' ? 1 : text === '}' || text === ')' || text === ']' ? -1 : 0;
}

/**
 * The index of the first run after `first` that leaves no declaration unfinished, or -1. The search ends when the file
 * that the declaration starts in has no more runs, so an unclosed bracket does not spoil the files that include it.
 */
function completingRun(runs: readonly TokenRun[], first: number, section: Section): number {
  const file = runs[first]?.file;
  const last = runs.findLastIndex((run) => run.file === file);
  const unfinished = section.declarations.findLast((declaration) => sumOfDepths(declaration.tokens) > 0);
  let depth = sumOfDepths(unfinished?.tokens ?? []);
  for (let i = first + 1; i <= last; i++) {
    const tokens = runs[i]?.tokens ?? [];
    depth += sumOfDepths(tokens);
    if (depth <= 0 && /^[;}]$/.test(tokens.findLast((token) => token.kind !== 'pragma')?.text ?? '')) return i;
  }
  return last > first ? last : -1;
}

function sumOfDepths(tokens: readonly Token[]): number {
  return tokens.reduce((sum, token) => sum + depthChange(token), 0);
}

export function splitRuns(runs: readonly TokenRun[], dialect: Dialect): Section[] {
  const sections: Section[] = [];
  let state = stateOf(dialect, [], NO_PACKING);
  let next = 0;
  for (const [i, run] of runs.entries()) {
    if (i < next) continue;
    let section = sectionOf(run, dialect, state);
    next = section.isCutShort ? completingRun(runs, i, section) + 1 : 0;
    if (next > 0) {
      const parts = runs.slice(i, next);
      const known = section.joined?.runs;
      if (!section.joined || known?.length !== parts.length || parts.some((part, at) => part !== known[at])) {
        section.joined = { runs: parts, section: new Splitter(parts, dialect, state).split(dialect) };
      }
      section = section.joined.section;
    }
    sections.push(section);
    state = section.exit;
  }
  return sections;
}
