/**
 * What a page keeps in the browser. All file:// pages may share one storage, so each report has keys of its own, named
 * by a hash of its data. Another report's decisions are only ever offered.
 */
import { type BaselineFile, DECISIONS, parseBaseline, serializeBaseline } from '../../cli/baseline/format.ts';
import { groupBy } from './group.ts';
import type { Decision, Decisions } from './triage.ts';

export type Backing = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;
export type Trouble = 'unavailable' | 'full';
type Preference = 'theme' | 'shortcuts';

const PREFIX = 'castlint/1/';
const DECISIONS_KEY = `${PREFIX}decisions/`;
const BASELINE_KEY = `${PREFIX}baseline/`;

export class Shelf {
  readonly #troubles = new Map<string, Trouble>();
  readonly #backing: Backing | undefined;

  /** `open` throws where a browser forbids storage. */
  constructor(
    open: () => Backing,
    private readonly report: string,
  ) {
    try {
      const backing = open();
      backing.getItem(PREFIX);
      this.#backing = backing;
    } catch {
      this.#backing = undefined;
    }
  }

  /** Why something would not outlive the page. */
  get trouble(): Trouble | undefined {
    return this.#backing ? [...this.#troubles.values()][0] : 'unavailable';
  }

  isOwnKey(key: string): boolean {
    return key === DECISIONS_KEY + this.report || key === BASELINE_KEY + this.report;
  }

  decisions(): Decisions {
    return unpack(this.#read(DECISIONS_KEY + this.report));
  }

  keepDecisions(decisions: Decisions): void {
    this.#write(DECISIONS_KEY + this.report, decisions.size > 0 ? pack(decisions) : undefined);
  }

  /** The one that the user loaded. */
  baseline(): BaselineFile | undefined {
    try {
      return parseBaseline(this.#read(BASELINE_KEY + this.report) ?? '');
    } catch {
      return undefined;
    }
  }

  keepBaseline(file: BaselineFile | undefined): void {
    this.#write(BASELINE_KEY + this.report, file && serializeBaseline(file));
  }

  othersDecisions(): Decisions {
    const keys = this.#othersKeys().filter((key) => key.startsWith(DECISIONS_KEY));
    return new Map(keys.flatMap((key) => [...unpack(this.#read(key))]));
  }

  get holdsOthers(): boolean {
    return this.#othersKeys().length > 0;
  }

  dropOthers(): void {
    for (const key of this.#othersKeys()) this.#backing?.removeItem(key);
  }

  preference(name: Preference): string | undefined {
    return this.#read(PREFIX + name);
  }

  keepPreference(name: Preference, value: string): void {
    this.#write(PREFIX + name, value);
    this.#troubles.delete(PREFIX + name);
  }

  #othersKeys(): string[] {
    return Array.from({ length: this.#backing?.length ?? 0 }, (_, index) => this.#backing?.key(index) ?? '')
      .filter((key) => (key.startsWith(DECISIONS_KEY) || key.startsWith(BASELINE_KEY)) && !this.isOwnKey(key))
      .sort();
  }

  #read(key: string): string | undefined {
    return this.#backing?.getItem(key) ?? undefined;
  }

  #write(key: string, text: string | undefined): void {
    try {
      if (text === undefined) this.#backing?.removeItem(key);
      else this.#backing?.setItem(key, text);
      this.#troubles.delete(key);
    } catch (error) {
      this.#troubles.set(key, (error as Error).name === 'QuotaExceededError' ? 'full' : 'unavailable');
    }
  }
}

/** A reason is written once, however many findings it was given for. */
function pack(decisions: Decisions): string {
  const groups = groupBy([...decisions], ([, { decision, reason }]) => `${decision} ${reason}`);
  return JSON.stringify([...groups.values()].map((some) => ({ ...some[0]?.[1], keys: some.map(([key]) => key) })));
}

/** Any page may have written the text, so what is not a decision is passed over. */
function unpack(text: string | undefined): Decisions {
  const decisions = new Map<string, Decision>();
  let groups: unknown;
  try {
    groups = JSON.parse(text ?? '');
  } catch {
    return decisions;
  }
  for (const group of Array.isArray(groups) ? (groups as (Record<string, unknown> | null)[]) : []) {
    const { reason, keys, decision: named } = group ?? {};
    const decision = DECISIONS.find((each) => each === named);
    if (!decision || typeof reason !== 'string' || !Array.isArray(keys)) continue;
    for (const key of keys as unknown[]) if (typeof key === 'string') decisions.set(key, { decision, reason });
  }
  return decisions;
}
