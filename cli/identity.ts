/**
 * What makes a finding the same finding in another version of the code. An identity holds no line number, message or
 * target: only the rule, the file, the enclosing name and hashes of tokens. `matchIdentities` pairs two lists of them.
 */
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Finding } from '../engine/match/finding.ts';
import { spell } from '../engine/preprocess/pp-token.ts';
import type { Token } from '../engine/preprocess/token.ts';
import type { FileSystem } from '../engine/source/file-system.ts';
import type { Traits } from './baseline/match.ts';
import { sourceReader } from './formats/report.ts';
import { NearbyCode } from './nearby-code.ts';
import { withSlashes } from './paths.ts';
import { type Stretch, WrittenCode } from './written-code.ts';

export { type Changes, matchIdentities } from './baseline/match.ts';

export interface Identity extends Traits {
  /** The start of the finding's code, for people to read. */
  readonly excerpt: string;
  /** Unique in one call of `identify`, and unchanged by moved lines and reformatting. */
  readonly fingerprint: string;
}

export interface IdentityContext {
  readonly root: string;
  readonly fileSystem: FileSystem;
}

/** A table's initializer can be one statement of a million tokens. */
const MOST_CONTEXT_TOKENS = 32;
/** More than a finding's statement and the one beside it can take. */
const TOKENS_AROUND = 3 * MOST_CONTEXT_TOKENS;
const LONGEST_EXCERPT = 80;

/** One identity for each finding, in the same order. */
export function identify(
  findings: readonly Finding[],
  { root, fileSystem }: IdentityContext,
  sourceOf = sourceReader(fileSystem),
): Identity[] {
  const identities = new Array<Identity>(findings.length);
  const copies = new Map<string, number>();
  let nearby: NearbyCode | undefined;
  for (const [index, finding] of [...findings.entries()].sort(([, a], [, b]) => compareByPlace(a, b))) {
    const { ruleId: rule, span, container } = finding;
    if (nearby?.file.path !== span.path) {
      const file = sourceOf(span.path);
      nearby = file && new NearbyCode(file);
    }
    const written = nearby?.around(span, TOKENS_AROUND);
    const traits = { rule, path: relativePath(root, span.path), container, ...describeCode(finding, written) };
    const fault = digest(JSON.stringify([rule, traits.path, container, traits.code]), 32);
    const copy = (copies.get(fault) ?? 0) + 1;
    copies.set(fault, copy);
    identities[index] = { ...traits, fingerprint: `${fault}:${copy}` };
  }
  return identities;
}

export function compareByPlace({ span: a }: Finding, { span: b }: Finding): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.startLine - b.startLine || a.startColumn - b.startColumn;
}

export function relativePath(root: string, location: string): string {
  return path.isAbsolute(location) ? withSlashes(path.relative(root, location)) : location;
}

/** Tells whether a file still seems to define a function, macro, object or type of some name. */
export function definitionFinder(fileSystem: FileSystem): (location: string, container: string) => boolean {
  const sourceOf = sourceReader(fileSystem);
  const known = new Map<string, ReadonlySet<string> | undefined>();
  return (location, container) => {
    if (!known.has(location)) {
      const file = sourceOf(location);
      known.set(location, file && definedNames(WrittenCode.of(file).tokens));
    }
    return known.get(location)?.has(ownName(container)) ?? true;
  };
}

/** Goes by what follows a name, or its parentheses: a call or a prototype has no body after it. */
function definedNames(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  const callees: (Token | undefined)[] = [];
  for (const [index, { kind, text }] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    if (text === '(') callees.push(previous);
    else if (text === ')') {
      const callee = callees.pop();
      if (callee && (next?.kind === 'identifier' || next?.text === '{' || next?.text === ':')) names.add(callee.text);
    } else if (kind === 'identifier' && (previous?.text === 'define' || /^[=[{]$/.test(next?.text ?? ''))) {
      names.add(text);
    }
  }
  return names;
}

/** `read` of `io::File<T>::read`. */
function ownName(container: string): string {
  return container.slice(container.lastIndexOf(':') + 1).replace(/^~/, '');
}

type CodeTraits = Pick<Identity, 'code' | 'statement' | 'before' | 'after' | 'excerpt'>;

function describeCode({ span, container }: Finding, written: WrittenCode | undefined): CodeTraits {
  const name = container === undefined ? undefined : ownName(container);
  const tokensOf = ({ from, to }: Stretch): readonly Token[] => written?.tokens.slice(from, to) ?? [];
  const hash = (stretch: Stretch, length: number): string => digest(normalText(tokensOf(stretch), name), length);
  const own = {
    from: written?.indexAt(span.startLine, span.startColumn) ?? 0,
    to: written?.indexAt(span.endLine, span.endColumn) ?? 0,
  };
  const startOf = (index: number): number => {
    let from = Math.max(0, index);
    while (written && index - from < MOST_CONTEXT_TOKENS && !written.endsStatement(from - 1)) from--;
    return from;
  };
  const endOf = (index: number): number => {
    let last = index;
    while (written && last - index < MOST_CONTEXT_TOKENS && !written.endsStatement(last)) last++;
    return last + 1;
  };
  const statement = { from: startOf(own.from), to: endOf(own.to - 1) };
  // A finding about a comment has no tokens.
  const comment = own.from === own.to ? written?.file.line(span.startLine).slice(span.startColumn - 1) : undefined;
  const excerpt = [...(comment ?? spell(tokensOf(own))).replace(/\s+/g, ' ')];
  return {
    code: comment === undefined ? hash(own, 12) : digest(comment.replace(/\s+/g, ''), 12),
    statement: hash(statement, 6),
    before: hash({ from: startOf(statement.from - 1), to: statement.from }, 4),
    after: hash({ from: statement.to, to: endOf(statement.to) }, 4),
    excerpt: excerpt.slice(0, LONGEST_EXCERPT).join('') + (excerpt.length > LONGEST_EXCERPT ? '...' : ''),
  };
}

/**
 * Leaves out what a formatter, an editor or a rename may change: the space between tokens, the places where a string
 * is split, the line ends in a raw string, what a legacy encoding may have garbled, and the container's own name.
 */
function normalText(tokens: readonly Token[], name: string | undefined): string {
  return tokens
    .map(({ text }) => (text === name ? '@' : text))
    .join('')
    .replaceAll('""', '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u0080-\uffff]+/g, '?');
}

function digest(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}
