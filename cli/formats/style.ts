import type { Level } from '../../engine/match/finding.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { displayPath } from '../paths.ts';
import { type Colours, harmless } from '../terminal.ts';

/** `path:line:column`, which terminals and editors turn into a link. */
export function placeOf({ path, startLine, startColumn }: Span, cwd: string): string {
  return `${harmless(displayPath(cwd, path))}:${startLine}:${startColumn}`;
}

export function paintLevel(level: Level, text: string, colours: Colours): string {
  return colours.bold({ error: colours.red, warning: colours.yellow, note: colours.cyan }[level](text));
}
