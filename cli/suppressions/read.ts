/** Reads a file's `castlint-ignore` comments. What is not understood is told, and suppresses nothing. */
import type { Note } from '../../engine/match/finding.ts';
import type { LineRange } from '../../engine/preprocess/unit.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { unknownWord } from '../spelling.ts';
import type { Comment, WrittenCode } from '../written-code.ts';
import { linesOf, tokenBeside } from './lines.ts';

export const KEYWORD = 'castlint-ignore';

/** One rule or family of one comment. */
export interface Suppression {
  readonly form: 'line' | 'range' | 'file';
  /** A rule's id or a family's name. */
  readonly name: string;
  readonly reason: string | undefined;
  readonly comment: Span;
  /** Undefined for a comment that no code follows. */
  readonly lines: LineRange | undefined;
}

interface Instruction {
  readonly suffix: string;
  readonly names: readonly string[];
  readonly reason: string | undefined;
}

const SUFFIXES = ['', '-start', '-end', '-file'];
const INSTRUCTION = /^castlint-ignore([\w-]*)\s*([^\s,:]+(?:\s*,\s*[^\s,:]+|\s+[\w-]+\/[^\s,:]+)*)?[\s,:-]*(.*)$/;

export function familyOf(ruleId: string): string {
  return ruleId.slice(0, ruleId.indexOf('/'));
}

export function namesRule(name: string, ruleId: string): boolean {
  return name === ruleId || name === familyOf(ruleId);
}

export function readSuppressions(
  written: WrittenCode,
  ruleIds: readonly string[],
): { suppressions: Suppression[]; faults: Note[] } {
  const choices = [...ruleIds, ...new Set(ruleIds.map(familyOf))];
  const suppressions: Suppression[] = [];
  const faults: Note[] = [];
  /** For each start that has not ended, the names that are still open. */
  let ranges: Omit<Suppression, 'lines'>[][] = [];

  for (const comment of written.commentsWith(KEYWORD)) {
    const span = written.file.span(comment.start, comment.end);
    const tell = (message: string): void => void faults.push({ span, message });
    for (const { suffix, names, reason } of instructionsIn(comment, written)) {
      if (!SUFFIXES.includes(suffix)) {
        tell(`unknown form '${KEYWORD}${suffix}'; use one of ${SUFFIXES.map((each) => KEYWORD + each).join(', ')}`);
        continue;
      }
      const unknown = names.filter((name) => !choices.includes(name));
      for (const name of unknown)
        tell(`${KEYWORD}${suffix}: ${unknownWord('rule', name, choices, 'castlint rules').message}`);
      if (suffix === '-end') {
        const ended = endedBy(names, ranges);
        if (ended.length === 0 && unknown.length === 0) tell(`${KEYWORD}-end has no ${KEYWORD}-start to end`);
        const isBare = names.length === 0;
        for (const start of ended.filter(({ name }) => choices.includes(name))) {
          suppressions.push({ ...start, lines: { first: start.comment.startLine, last: span.endLine } });
        }
        ranges = isBare
          ? ranges.slice(0, -1)
          : ranges
              .map((range) => ({ range, rest: range.filter((start) => !ended.includes(start)) }))
              .filter(({ range, rest }) => rest.length > 0 || range.length === 0)
              .map(({ rest }) => rest);
        continue;
      }
      if (names.length === 0) tell(`${KEYWORD}${suffix} names no rule; write '${KEYWORD}${suffix} RULE: reason'`);
      if (suffix === '-start') {
        // A faulty start is listed too, or its end would close the range around it.
        ranges.push(names.map((name) => ({ form: 'range', name, reason, comment: span })));
        continue;
      }
      const form = suffix === '-file' ? 'file' : 'line';
      const lines = form === 'file' ? { first: 1, last: written.file.lineCount } : linesOf(comment, written);
      for (const name of names)
        if (choices.includes(name)) suppressions.push({ form, name, reason, comment: span, lines });
    }
  }
  for (const [start] of ranges) {
    if (start)
      faults.push({ span: start.comment, message: `${KEYWORD}-start has no ${KEYWORD}-end, so it suppresses nothing` });
  }
  return { suppressions, faults };
}

/** A bare end closes the latest start; one with names closes the latest start of each. */
function endedBy<Start extends { name: string }>(names: readonly string[], ranges: readonly Start[][]): Start[] {
  if (names.length === 0) return ranges.at(-1) ?? [];
  return names.flatMap((name) => ranges.flat().findLast((start) => start.name === name) ?? []);
}

/**
 * The keyword must open a line of the comment, so that prose about it and code that was commented out do nothing.
 * Beside code it may also follow another remark's `//` or `;`.
 */
function instructionsIn(comment: Comment, written: WrittenCode): Instruction[] {
  const isBesideCode = tokenBeside(comment, written) !== undefined;
  const parts = comment.text.split(isBesideCode ? /[\r\n]+|(?:\/\/|;)(?=\s*castlint-ignore)/ : /[\r\n]+/);
  return parts.flatMap((part, index): Instruction[] => {
    const match = INSTRUCTION.exec(part.replace(index === 0 ? /^[/*!<]*\s*/ : /^[\s*]*/, '').trimEnd());
    if (!match) return [];
    const [, suffix = '', list = '', reason] = match;
    const names = list.split(/[\s,]+/).filter((name) => /[^-]/.test(name));
    return [
      { suffix, names: [...new Set(names.map((name) => name.replace(/\/\*$/, '')))], reason: reason || undefined },
    ];
  });
}
