/**
 * `__COUNTER__`. Its value depends on all that came before, so a header that uses it could hardly ever be replayed,
 * and most of Linux's headers do. But they only want a fresh name. So on a header's first reading, a value that is
 * stringized or pasted onto a reserved name (`__UNIQUE_ID_`) is spelled as a label that depends on its place alone.
 * Used in any other way it is the true count, and the segment is tied to that count.
 */
import { baseNameOf } from './paths.ts';
import { Name, tokenAt, type PpToken } from './pp-token.ts';
import type { Visit } from './segment.ts';

/** The counter within one segment. */
export class Counter {
  uses = 0;
  /** Whether a true count has reached the output or a decision. */
  isObserved = false;
  readonly #first: number;
  readonly #visit: Visit;
  readonly #segmentStart: number;

  constructor(first: number, visit: Visit, segmentStart: number) {
    this.#first = first;
    this.#visit = visit;
    this.#segmentStart = segmentStart;
  }

  /** The label travels as the token's name, which no other number has. */
  take(place: PpToken): PpToken {
    const ordinal = this.uses++;
    const label = this.#visit.labelsCounter ? new Name(this.#label(ordinal)) : undefined;
    if (label === undefined) this.isObserved = true;
    return tokenAt(place, 'number', String(this.#first + ordinal), label);
  }

  /** Notes that the text of these tokens is used as it is. */
  observe(tokens: readonly PpToken[]): void {
    if (this.uses > 0) this.isObserved ||= tokens.some((token) => labelOf(token) !== undefined);
  }

  #label(ordinal: number): string {
    const { path, text } = this.#visit.outline.source.file;
    let hash = 0x811c9dc5;
    for (const character of `${baseNameOf(path)} ${text.length} ${this.#segmentStart}`) {
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
    }
    return `${1e10 + (hash >>> 0)}${ordinal}`;
  }
}

export function labelOf(token: PpToken): string | undefined {
  return token.kind === 'number' ? token.name?.text : undefined;
}
