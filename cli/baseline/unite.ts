/** Two copies of a baseline as one that lacks no entry of either. Uses no Node API. */
import { type BaselineFile, keyOf } from './format.ts';

export interface Union {
  /** The older copy's entries keep their indices. */
  readonly file: BaselineFile;
  /** Where each of the newer copy's entries went. */
  readonly indices: readonly number[];
}

/** Where both list a finding, the newer one's fields win. Copies of one finding are paired in order. */
export function uniteBaselines(older: BaselineFile, newer: BaselineFile): Union {
  const entries = [...older.entries];
  const unpaired = new Map<string, number[]>();
  for (const [index, entry] of [...entries.entries()].reverse()) {
    const copies = unpaired.get(keyOf(entry)) ?? [];
    copies.push(index);
    unpaired.set(keyOf(entry), copies);
  }
  const indices = newer.entries.map((entry) => {
    const index = unpaired.get(keyOf(entry))?.pop() ?? entries.length;
    entries[index] = { ...entries[index], ...entry };
    return index;
  });
  return { file: { entries, otherFields: { ...older.otherFields, ...newer.otherFields } }, indices };
}
