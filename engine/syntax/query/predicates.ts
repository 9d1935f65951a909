/** The text predicates of queries: `#eq?` and its kin. The parser sees no real names, so they test the user's text. */
import type { QueryPredicate } from 'web-tree-sitter';

/** Takes the texts of the nodes that a capture holds. */
export type TextTest = (textsOf: (capture: string) => readonly string[]) => boolean;

export interface Pattern {
  /** The position of its query in the list. */
  readonly query: number;
  readonly tests: readonly TextTest[];
}

/** Throws if the predicate is unknown or misused. */
export function textTest({ operator, operands }: QueryPredicate): TextTest {
  const name = operator.toLowerCase();
  const [, any, not, test] = /^(any-(?!of))?(not-)?(eq|match|any-of)\?$/.exec(name) ?? [];
  const [subject, ...rest] = operands;
  const [other] = rest;
  if (!test) throw new Error(`unknown predicate \`#${name}\``);
  if (subject?.type !== 'capture' || !other || (test !== 'any-of' && rest.length > 1)) {
    throw new Error(`\`#${name}\` takes a capture and what to compare it with`);
  }
  if (test !== 'eq' && rest.some((step) => step.type === 'capture')) throw new Error(`\`#${name}\` takes strings`);
  const strings = rest.flatMap((step) => (step.type === 'string' ? [step.value] : []));
  const pattern = test === 'match' ? new RegExp(strings.join('')) : undefined;
  return (textsOf) => {
    const accepted = other.type === 'capture' ? textsOf(other.name) : strings;
    const holds = (text: string): boolean => (pattern ? pattern.test(text) : accepted.includes(text)) === !not;
    return any ? textsOf(subject.name).some(holds) : textsOf(subject.name).every(holds);
  };
}
