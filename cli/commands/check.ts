import { languageOfPath } from '../../engine/preprocess/language.ts';
import { FORMAT_NAMES, type Invocation } from '../arguments/commands.ts';
import { type ExitStatus, UsageError } from '../errors.ts';
import { examine, exitStatus, formatContext } from '../examine.ts';
import { FORMATS } from '../formats/index.ts';
import { formatSummary } from '../formats/summary.ts';
import { writeAtomically, writeStream } from '../output.ts';
import { absolutePath, statOf } from '../paths.ts';
import { oneOf } from '../spelling.ts';
import { coloursFor } from '../terminal.ts';
import { defuse, forLog } from '../workflow-commands.ts';

export async function run(invocation: Invocation): Promise<ExitStatus> {
  if (invocation.has('shard')) return (await import('../shards/check-shard.ts')).checkShard(invocation);
  const destination = outputFile(invocation);
  const { settings, report } = await examine(invocation);

  const formatName = oneOf('format', invocation.value('format'), FORMAT_NAMES);
  const context = formatContext(settings, coloursFor(destination === undefined ? process.stdout : undefined));
  // The text format is slow to load for the common run that has nothing to show.
  const isBlank = formatName === 'text' && report.findings.length === 0;
  const text = isBlank ? '' : (await FORMATS[formatName]())(report, context);
  if (destination === undefined) await writeStream(process.stdout, formatName === 'text' ? forLog(text) : text);
  else writeAtomically(destination, text);

  const options = { cwd: settings.cwd, colours: coloursFor(process.stderr), verbose: invocation.has('verbose') };
  const summary = formatSummary(report, options);
  // In a container the runner's variables are often missing, but this format is there to be read by it.
  await writeStream(process.stderr, formatName === 'github' ? defuse(summary) : summary);
  return exitStatus(report, settings.failOn);
}

/** Checked before the scan, so that a slip costs neither the wait nor a source file. */
export function outputFile(invocation: Invocation): string | undefined {
  const given = invocation.value('output');
  if (given === undefined) return undefined;
  const location = absolutePath(invocation.cwd, given);
  const existing = statOf(location);
  if (existing?.isDirectory()) throw new UsageError(`--output '${given}' is a folder; name a file`);
  if (existing && languageOfPath(location)) throw new UsageError(`--output '${given}' would overwrite a source file`);
  return location;
}
