/** GitLab's Code Quality report. GitLab merges equal fingerprints, and tells new from old by them. */
import type { Level } from '../../engine/match/finding.ts';
import { identify, type Identity } from '../identity.ts';
import { type FormatContext, type Report, verdictOf } from './report.ts';

const SEVERITIES: Readonly<Record<Level, string>> = { error: 'critical', warning: 'major', note: 'minor' };

export function formatGitlab({ findings, hidden }: Report, context: FormatContext): string {
  // Hidden findings take part, so that a second copy of a fault never takes the fingerprint of the first.
  const identities = identify([...findings, ...hidden.map(({ finding }) => finding)], context);
  const entries = findings.map((finding, index) => {
    const { path, fingerprint } = identities[index] as Identity;
    return {
      description: `${finding.message} (${verdictOf(finding)})`,
      check_name: finding.ruleId,
      fingerprint,
      severity: SEVERITIES[finding.level],
      location: { path, lines: { begin: finding.span.startLine } },
    };
  });
  return `${JSON.stringify(entries, undefined, 2)}\n`;
}
