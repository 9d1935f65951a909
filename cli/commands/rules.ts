import type { Rule } from '../../engine/match/rule.ts';
import type { Invocation } from '../arguments/commands.ts';
import { loadConfig } from '../config/find.ts';
import { EXIT, type ExitStatus } from '../errors.ts';
import { writeStream } from '../output.ts';
import { catalogueFor } from '../settings.ts';
import { coloursFor, table } from '../terminal.ts';

const HEADINGS = ['Rule', 'Level', 'Profile', 'Summary'];

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const rules = await catalogueFor(invocation, await loadConfig(invocation));
  const row = ({ id, level, profile, summary }: Rule): string[] => [id, level, profile, summary];
  await writeStream(process.stdout, table([HEADINGS, ...rules.map(row)], coloursFor(process.stdout)));
  return EXIT.clean;
}
