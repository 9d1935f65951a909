import type { Invocation } from '../arguments/commands.ts';
import { writeAtomically, writeStream } from '../output.ts';
import { defuse, forLog } from '../workflow-commands.ts';

/** Writes a report where it was asked for, and its summary to standard error. */
export async function deliver(
  invocation: Invocation,
  destination: string | undefined,
  { text, summary }: { readonly text: string; readonly summary: string },
): Promise<void> {
  const format = invocation.value('format');
  if (destination === undefined) await writeStream(process.stdout, format === 'text' ? forLog(text) : text);
  else writeAtomically(destination, text);
  await writeStream(process.stderr, format === 'github' ? defuse(summary) : summary);
}
