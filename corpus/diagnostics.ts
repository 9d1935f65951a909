// Reads diagnostics in the form that GCC and clang print, and that cppcheck can be told to.
import { resolve } from 'node:path';

export interface Place {
  /** Absolute. */
  readonly file: string;
  readonly line: number;
  /** In bytes, from 1. */
  readonly column: number;
}

export interface Diagnostic {
  readonly message: string;
  /** Its own place, then those of the macro uses and definitions that it passed through. */
  readonly places: readonly Place[];
}

const LINE = /^(.+?):(\d+):(\d+): (?:fatal )?(error|warning|note): (.*)$/;
const MACRO_NOTE = /^(?:expanded from|in (?:expansion|definition) of macro)/;

/** Every note that is not about a macro counts as a diagnostic of its own. */
export function parseDiagnostics(output: string, directory: string): Diagnostic[] {
  const diagnostics: { message: string; places: Place[] }[] = [];
  for (const text of output.split('\n')) {
    const [, file, line, column, level, message = ''] = LINE.exec(text) ?? [];
    if (file === undefined) continue;
    const place = { file: resolve(directory, file), line: Number(line), column: Number(column) };
    if (level === 'note' && MACRO_NOTE.test(message)) diagnostics.at(-1)?.places.push(place);
    else diagnostics.push({ message: `${level}: ${message}`, places: [place] });
  }
  return diagnostics;
}

export function lineKey({ file, line }: Pick<Place, 'file' | 'line'>): string {
  return `${file}:${line}`;
}
