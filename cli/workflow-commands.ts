/**
 * The lines that GitHub's runner obeys: `::name ...::` at the start of a line, and the legacy `##[name]` anywhere.
 * Other text is broken up with a space rather than wrapped in `::stop-commands::`, because the runner reads standard
 * output and standard error in no fixed order, so that a pause on one could swallow the annotations on the other.
 */
import { harmless } from './terminal.ts';

/** A comparison that follows a locale passes over invisible characters, so they do not make a marker safe. */
const LEGACY_MARKER = /#\p{DI}*#\p{DI}*(?=\[)/gu;
const LEADING_MARKER = /^((?:[^\S\r\n]|[\x85\p{DI}])*:)(?=\p{DI}*:)/gmu;
const LONGEST_MESSAGE = 4096;

export type AnnotationKind = 'error' | 'warning' | 'notice';

export interface Annotation {
  readonly kind: AnnotationKind;
  readonly lines: readonly string[];
  readonly properties?: Readonly<Record<string, string | number | undefined>>;
}

/** Text in which the runner finds no command. */
export function defuse(text: string): string {
  return text.replace(LEGACY_MARKER, '$& ').replace(LEADING_MARKER, '$1 ');
}

/** Text for a stream that the runner may be reading. */
export function forLog(text: string): string {
  return process.env.GITHUB_ACTIONS === 'true' ? defuse(text) : text;
}

/** Cuts to a length in UTF-16 code units, without splitting a surrogate pair. */
export function clip(text: string, longest: number): string {
  return text.length <= longest ? text : `${text.slice(0, longest - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}

export function annotationLine({ kind, lines, properties = {} }: Annotation): string {
  const pairs = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${percentEncode(String(value).replace(LEGACY_MARKER, '$& '), /[%\r\n:,]/g)}`],
  );
  const message = clip(defuse(lines.map(harmless).join('\n')), LONGEST_MESSAGE);
  return `::${kind}${pairs.length > 0 ? ' ' : ''}${pairs.join(',')}::${percentEncode(message, /[%\r\n]/g)}\n`;
}

function percentEncode(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
