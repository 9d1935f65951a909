import type { Invocation } from '../arguments/commands.ts';
import { countedEntries, readBaseline, type Update, updateBaseline } from '../baseline/index.ts';
import { EXIT, type ExitStatus, UsageError } from '../errors.ts';
import { exitStatus, prepare, scanAndSuppress, usualBaselineFile } from '../examine.ts';
import { formatSummary } from '../formats/summary.ts';
import { writeStream } from '../output.ts';
import { absolutePath, displayPath } from '../paths.ts';
import { coloursFor, formatNumber, harmless } from '../terminal.ts';

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const { cwd } = invocation;
  const given = [invocation.value('baseline'), invocation.value('output')];
  const [named, other] = new Set(given.flatMap((each) => (each === undefined ? [] : [absolutePath(cwd, each)])));
  if (other !== undefined) throw new UsageError('--baseline and --output name different files; give one of them');
  const { settings, discovery } = await prepare(invocation);
  const location = named ?? usualBaselineFile(settings);
  // A file that cannot be updated should not cost the wait for a scan.
  readBaseline(location, cwd);

  const report = await scanAndSuppress(settings, discovery, settings.config?.data.reportUnusedSuppressions === true);
  const update = updateBaseline(location, { settings, discovery, report });
  const status = exitStatus(report, 'never');
  const options = { cwd, colours: coloursFor(process.stderr), verbose: invocation.has('verbose') };
  const caveat = status === EXIT.clean ? '' : '; nothing was removed, since the scan is incomplete';
  const outcome = `Wrote ${harmless(displayPath(cwd, location))}: ${describeUpdate(update)}${caveat}\n`;
  await writeStream(process.stderr, formatSummary(report, options) + outcome);
  return status;
}

function describeUpdate({ total, added, fixed, unseen }: Update): string {
  const kept = unseen === 0 ? '' : `, ${formatNumber(unseen)} kept from beyond this scan`;
  return `${countedEntries(total)} (${formatNumber(added)} added, ${formatNumber(fixed)} removed${kept})`;
}
