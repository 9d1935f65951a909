/** The baseline with the page's decisions in it. Entries are added and amended, and never removed. */
import { type BaselineFile, type Entry, serializeBaseline } from '../../cli/baseline/format.ts';
import { type Row, triageBar } from './rows.ts';
import { decisionOn, type Decisions, isPending } from './triage.ts';

export interface Export {
  readonly text: string;
  readonly kept: number;
  /** Of those kept. */
  readonly amended: number;
  readonly added: number;
}

export function exportBaseline(file: BaselineFile, rows: readonly Row[], decisions: Decisions): Export {
  const entries = [...file.entries];
  let amended = 0;
  for (const row of rows.filter((each) => isPending(each, decisions) && triageBar(each) === undefined)) {
    const { decision, reason } = decisionOn(row, decisions) ?? {};
    const entry = (row.listed?.entry ?? row.finding?.entry) as Entry;
    entries[row.listed?.index ?? entries.length] = { ...entry, decision, reason: reason || undefined };
    if (row.listed) amended++;
  }
  const kept = file.entries.length;
  return { text: serializeBaseline({ ...file, entries }), kept, amended, added: entries.length - kept };
}
