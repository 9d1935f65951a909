/** Facts in a row, as in `from.type.pointee.isVoid`. They are most of a scan's conditions, so a row is one closure. */
import type { Value, ValueType } from '../facts/fact.ts';
import { absentValue, type Expression, type Getter } from './expression.ts';

export function captured(name: string): Expression {
  return { type: 'node', evaluate: (frame) => frame.captures.get(name) ?? null, shape: { kind: 'capture', name } };
}

/** A fact without arguments, of the value of `owner`. */
export function chained(owner: Expression, type: ValueType, get: Getter): Expression {
  const { subject, getters: earlier } = owner.shape?.kind === 'facts' ? owner.shape : { subject: owner, getters: [] };
  const getters = [...earlier, get];
  const capture = subject.shape?.kind === 'capture' ? subject.shape.name : undefined;
  const start = subject.evaluate;
  const absent = absentValue(type);
  return {
    type,
    shape: { kind: 'facts', subject, getters },
    evaluate: (frame): Value => {
      let value = capture === undefined ? start(frame) : (frame.captures.get(capture) ?? null);
      for (let at = 0; at < getters.length; at++) {
        if (value === undefined) return undefined;
        if (value === null) return absent;
        value = (getters[at] as Getter)(value, frame.analysis);
      }
      return value;
    },
  };
}
