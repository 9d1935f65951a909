import type { Macro } from './macro.ts';
import type { Name } from './pp-token.ts';

/**
 * What a stretch of a file needed of the macros that were there before it, and what it did to them. Names and macros
 * are in parallel lists, so that checking and replaying touch the names alone.
 */
export class MacroTrace {
  readonly readNames: Name[] = [];
  readonly readMacros: (Macro | undefined)[] = [];
  /** Names that only had to be some macro. */
  readonly definedNames: Name[] = [];
  readonly writtenNames: Name[] = [];
  readonly writtenMacros: (Macro | undefined)[] = [];

  get size(): number {
    return 2 * (this.readNames.length + this.writtenNames.length) + this.definedNames.length;
  }

  /** Whether reading the stretch now would see the same macros. */
  holds(): boolean {
    const { readNames, readMacros } = this;
    for (const name of this.definedNames) if (name.macro === undefined) return false;
    for (let at = 0; at < readNames.length; at++) if ((readNames[at] as Name).macro !== readMacros[at]) return false;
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
      this.#trace.readNames.push(name);
      this.#trace.readMacros.push(macro);
    }
    return macro;
  }

  isDefined(name: Name): boolean {
    if (name.macro === undefined) return this.lookUp(name) !== undefined;
    if (name.seenIn !== this.#recording) this.#trace.definedNames.push(name);
    return true;
  }

  set(name: Name, macro: Macro | undefined): void {
    name.macro = macro;
    name.seenIn = this.#recording;
    this.#trace.writtenNames.push(name);
    this.#trace.writtenMacros.push(macro);
  }

  replay(trace: MacroTrace): void {
    const { writtenNames, writtenMacros } = trace;
    for (let at = 0; at < writtenNames.length; at++) (writtenNames[at] as Name).macro = writtenMacros[at];
    this.#applied.push(trace);
  }

  /** Undefines everything. */
  clear(): void {
    for (const trace of this.#applied) {
      for (const name of trace.writtenNames) name.macro = undefined;
    }
    this.#applied = [];
    this.record();
  }
}
