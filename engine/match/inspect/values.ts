/** Writes the values of facts for a rule's author, who must tell unknown from null, and text from a name. */
import type { Analysis } from '../../semantics/analysis.ts';
import { elementTypeOf, isUnknown, own } from '../conditions/expression.ts';
import type { Value, ValueType } from '../facts/fact.ts';
import { KINDS } from '../facts/index.ts';

export interface Answer {
  /** An expression, or the name of a fact. */
  readonly question: string;
  readonly value: string;
  /** Whether it is one of a list of all facts, rather than asked for by name. */
  readonly isListed?: boolean | undefined;
}

const MOST_ELEMENTS = 8;
const MOST_CHARACTERS = 80;

export function describeValue(value: Value, type: ValueType, analysis: Analysis): string {
  if (isUnknown(value, own(KINDS, type))) return 'unknown';
  if (value === null) return 'null';
  if (typeof value === 'string')
    return `'${value.length > MOST_CHARACTERS ? `${value.slice(0, MOST_CHARACTERS - 1)}…` : value}'`;
  const element = elementTypeOf(type);
  if (element !== undefined) {
    const list = value as readonly Value[];
    const shown = list.slice(0, MOST_ELEMENTS).map((each) => describeValue(each, element, analysis));
    return `[${[...shown, ...(list.length > shown.length ? [`${list.length - shown.length} more`] : [])].join(', ')}]`;
  }
  const text = own(KINDS, type)?.show(value as never, analysis) ?? (value as bigint | boolean | number).toString();
  return type === 'node' ? `\`${text}\`` : text;
}

/** Every fact that takes no argument, each named after `prefix`. */
export function factsOf(subject: Value, type: ValueType, analysis: Analysis, prefix: string): Answer[] {
  if (subject === undefined || subject === null) return [];
  return Object.entries(own(KINDS, type)?.facts ?? {})
    .filter(([, { parameters }]) => !parameters)
    .map(([name, fact]) => ({
      question: prefix + name,
      value: describeValue(fact.get(subject as never, analysis), fact.type, analysis),
      isListed: true,
    }));
}
