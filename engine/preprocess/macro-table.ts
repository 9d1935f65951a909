import type { Macro } from './macro.ts';
import type { Name } from './pp-token.ts';

/** What a stretch of a file needed of the macros that were there before it, and what it did to them. */
export class MacroTrace {
  /** Names that were no macro. */
  readonly absent: Name[] = [];
  /** Macros that were looked into. */
  readonly used: Macro[] = [];
  /** Names that only had to be some macro. */
  readonly present: Name[] = [];
  /** In order: a macro that was defined, or a name that was undefined. */
  readonly writes: (Macro | Name)[] = [];

  get size(): number {
    return this.absent.length + this.used.length + this.present.length + this.writes.length;
  }

  /** Whether reading the stretch now would see the same macros. */
  holds(): boolean {
    for (const name of this.present) if (name.macro === undefined) return false;
    for (const macro of this.used) if (macro.key.macro !== macro) return false;
    for (const name of this.absent) if (name.macro !== undefined) return false;
    return true;
  }
}

/** The macros in force. They hang on the interned names; every access goes through here, so that it is traced. */
export class MacroTable {
  #trace = new MacroTrace();
  #recording = 1;
  /** The traces whose writes are in force. */
  #applied: MacroTrace[] = [this.#trace];

  /** Starts a new trace, which grows until the next one starts. */
  record(): MacroTrace {
    this.#recording++;
    this.#trace = new MacroTrace();
    this.#applied.push(this.#trace);
    return this.#trace;
  }

  lookUp(name: Name): Macro | undefined {
    const { macro } = name;
    if (name.seenIn !== this.#recording) {
      name.seenIn = this.#recording;
      if (macro === undefined) this.#trace.absent.push(name);
      else this.#trace.used.push(macro);
    }
    return macro;
  }

  isDefined(name: Name): boolean {
    if (name.macro === undefined) return this.lookUp(name) !== undefined;
    if (name.seenIn !== this.#recording) this.#trace.present.push(name);
    return true;
  }

  set(name: Name, macro: Macro | undefined): void {
    name.macro = macro;
    name.seenIn = this.#recording;
    this.#trace.writes.push(macro ?? name);
  }

  replay(trace: MacroTrace): void {
    for (const write of trace.writes) {
      if ('key' in write) write.key.macro = write;
      else write.macro = undefined;
    }
    this.#applied.push(trace);
  }

  /** Undefines everything. */
  clear(): void {
    for (const trace of this.#applied) {
      for (const write of trace.writes) if ('key' in write) write.key.macro = undefined;
    }
    this.#applied = [];
    this.record();
  }
}
