import type { Macro } from './macro.ts';
import type { Name } from './pp-token.ts';

/** In place of a macro's serial number. */
const UNDEFINED = 0;
const ANY_MACRO = -1;

/**
 * What a stretch of a file needed of the macros that were there before it, and what it did to them. Each list has
 * pairs of a name's number and a macro's, so that checking and replaying follow no pointers.
 */
export class MacroTrace {
  readonly reads: number[] = [];
  readonly writes: number[] = [];

  get size(): number {
    return this.reads.length + this.writes.length;
  }
}

/** The macros in force. Every access goes through here, so that it is traced. */
export class MacroTable {
  /** By a name's number, the serial number of its macro. */
  #serials = new Int32Array(4096);
  readonly #bySerial: (Macro | undefined)[] = [undefined];
  #trace = new MacroTrace();
  #recording = 1;

  /** Starts a new trace, which grows until the next one starts. */
  record(): MacroTrace {
    this.#recording++;
    return (this.#trace = new MacroTrace());
  }

  /** Without tracing it. */
  peek(name: Name): Macro | undefined {
    return this.#bySerial[this.#serialOf(name)];
  }

  lookUp(name: Name): Macro | undefined {
    const serial = this.#serialOf(name);
    if (name.seenIn !== this.#recording) {
      name.seenIn = this.#recording;
      this.#trace.reads.push(name.number, serial);
    }
    return this.#bySerial[serial];
  }

  isDefined(name: Name): boolean {
    if (this.#serialOf(name) === UNDEFINED) return this.lookUp(name) !== undefined;
    if (name.seenIn !== this.#recording) this.#trace.reads.push(name.number, ANY_MACRO);
    return true;
  }

  set(name: Name, macro: Macro | undefined): void {
    const serial = macro ? (macro.serial ||= this.#bySerial.push(macro) - 1) : UNDEFINED;
    this.#makeRoomFor(name);
    this.#serials[name.number] = serial;
    name.seenIn = this.#recording;
    this.#trace.writes.push(name.number, serial);
  }

  /** Whether reading a stretch now would see the macros that it saw then. */
  holds({ reads }: MacroTrace): boolean {
    const serials = this.#serials;
    for (let at = 0; at < reads.length; at += 2) {
      const serial = serials[reads[at] as number];
      const seen = reads[at + 1];
      if (serial !== seen && (seen !== ANY_MACRO || serial === UNDEFINED)) return false;
    }
    return true;
  }

  replay({ writes }: MacroTrace): void {
    const serials = this.#serials;
    for (let at = 0; at < writes.length; at += 2) serials[writes[at] as number] = writes[at + 1] as number;
  }

  /** Undefines everything. */
  clear(): void {
    this.#serials.fill(UNDEFINED);
    this.record();
  }

  #serialOf(name: Name): number {
    this.#makeRoomFor(name);
    return this.#serials[name.number] as number;
  }

  #makeRoomFor({ number }: Name): void {
    if (number < this.#serials.length) return;
    const larger = new Int32Array(2 * number);
    larger.set(this.#serials);
    this.#serials = larger;
  }
}
