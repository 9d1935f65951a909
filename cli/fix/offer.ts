import type { Report } from '../formats/report.ts';
import { counted, formatNumber } from '../terminal.ts';
import { fixable } from './plan.ts';

/** Adds a notice of what `--fix` and `--unsafe-fixes` would mend. After `--fix`, only the latter is news. */
export function withFixOffer(report: Report, files: readonly string[], isAfterFix = false): Report {
  const offered = fixable(report.findings, true, new Set(files));
  const unsafe = offered.filter(({ fix }) => !fix.safe).length;
  const safe = isAfterFix ? 0 : offered.length - unsafe;
  if (safe + unsafe === 0) return report;
  const more = unsafe === 0 ? '' : `, and --unsafe-fixes ${formatNumber(unsafe)} more`;
  const notice =
    safe === 0
      ? `--unsafe-fixes would mend ${counted(unsafe, 'finding')}`
      : `--fix would mend ${counted(safe, 'finding')}${more}`;
  return { ...report, notices: [...report.notices, notice] };
}
