/**
 * The lines that a plain `castlint-ignore` speaks for: its own, or the next line of code if it stands alone. Where a
 * `#define` or an expression starts on that line and goes on, so does the comment. It never reaches into a block.
 */
import type { LineRange } from '../../engine/preprocess/unit.ts';
import type { Comment, WrittenCode } from '../written-code.ts';

const HEADS = new Set(['if', 'for', 'while', 'switch']);
const BEFORE_EXPRESSION = new Set([',', '(', ')', ':', 'else', 'do']);
const AWAITS_OPERAND = /^(?:[-+*/%&|^<>=!~?.]|<<|>>|&&|\|\||->|.{1,2}=|return)$/;
const FOLLOWS_OPERAND = /^(?:[-+*/%&|^<>=?:.]|<<|>>|&&|\|\||->|.{1,2}=)$/;

/** The index of a token on the comment's own line, if it has one. */
export function tokenBeside({ start, end, next }: Comment, written: WrittenCode): number | undefined {
  const { startLine, endLine } = written.file.span(start, end);
  if (next > 0 && written.spanOf(next - 1).endLine === startLine) return next - 1;
  return next < written.tokens.length && written.spanOf(next).startLine === endLine ? next : undefined;
}

/** Undefined if no code follows. */
export function linesOf(comment: Comment, written: WrittenCode): LineRange | undefined {
  const anchor = tokenBeside(comment, written) ?? comment.next;
  if (anchor === written.tokens.length) return undefined;
  const first = written.spanOf(anchor).startLine;
  const from = written.indexAt(first, 1);
  const directive = written.directiveAt(from);
  const last = directive?.from === from ? directive.to - 1 : expressionEnd(from, written);
  return { first, last: written.spanOf(last).endLine };
}

/** Goes on past the end of a line while a bracket is open or an operator joins it to the next. */
function expressionEnd(from: number, written: WrittenCode): number {
  const textAt = (index: number): string => written.tokens[index]?.text ?? '';
  const startsExpression = written.endsStatement(from - 1) || BEFORE_EXPRESSION.has(textAt(from - 1));
  const open: number[] = [];
  const isInList = (): boolean => open.some((index) => textAt(index) === '{');
  for (let index = from; ; index++) {
    const text = textAt(index);
    const opensList = text === '{' && (textAt(index - 1) === '=' || isInList());
    const opener = text === ')' || text === ']' || (text === '}' && isInList()) ? open.pop() : undefined;
    if (text === '(' || text === '[' || opensList) open.push(index);

    if (index + 1 === written.tokens.length) return index;
    if (written.spanOf(index + 1).startLine === written.spanOf(index).endLine) continue;
    const endsHead = opener !== undefined && HEADS.has(textAt(opener - 1));
    const endsStatement = text === ';' ? textAt((open.at(-1) ?? 0) - 1) !== 'for' : text === '{' && !opensList;
    if (endsHead || endsStatement || written.directiveAt(index) !== written.directiveAt(index + 1)) return index;
    const isJoined =
      AWAITS_OPERAND.test(text) || (!/^(?:[,:}]|else)$/.test(text) && FOLLOWS_OPERAND.test(textAt(index + 1)));
    if (open.length === 0 && !(startsExpression && isJoined)) return index;
  }
}
