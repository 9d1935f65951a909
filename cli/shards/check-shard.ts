/** `castlint check --shard I/N`. */
import { FORMAT_NAMES, type Invocation } from '../arguments/commands.ts';
import { outputFile } from '../commands/check.ts';
import type { ExitStatus } from '../errors.ts';
import { exitStatus, formatContext } from '../examine.ts';
import { FORMATS } from '../formats/index.ts';
import { formatSummary } from '../formats/summary.ts';
import { oneOf } from '../spelling.ts';
import { coloursFor } from '../terminal.ts';
import { deliver } from './deliver.ts';
import { examineShard } from './scan-shard.ts';

export async function checkShard(invocation: Invocation): Promise<ExitStatus> {
  const destination = outputFile(invocation);
  const { settings, report, sarif } = await examineShard(invocation);
  const format = oneOf('format', invocation.value('format'), FORMAT_NAMES);
  const context = formatContext(settings, coloursFor(destination === undefined ? process.stdout : undefined));
  const text = format === 'sarif' ? sarif() : (await FORMATS[format]())(report, context);
  const notice = `Shard ${invocation.value('shard')} alone; 'castlint report' merges the SARIF files of all shards`;
  const options = { cwd: settings.cwd, colours: coloursFor(process.stderr), verbose: invocation.has('verbose') };
  const summary = formatSummary({ ...report, notices: [...report.notices, notice] }, options);
  await deliver(invocation, destination, { text, summary });
  return exitStatus(report, settings.failOn);
}
