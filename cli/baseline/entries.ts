/** The entries that would list a report's findings, for the formats from which a baseline can be made. */
import path from 'node:path';
import type { Finding } from '../../engine/match/finding.ts';
import { repositoryRoot } from '../discovery/project.ts';
import type { Report } from '../formats/report.ts';
import { type Identity, relativePath } from '../identity.ts';
import { type Entry, entryOf } from './format.ts';

/** The folder that the entries' paths start from: the baseline's, else the root of our repository or the code's. */
export function baseOf({ baseline, findings, hidden }: Report, root: string): string {
  if (baseline?.base !== undefined) return baseline.base;
  const file = (findings[0] ?? hidden[0]?.finding)?.span.path ?? '';
  return repositoryRoot(root) ?? (path.isAbsolute(file) ? repositoryRoot(path.dirname(file)) : undefined) ?? root;
}

export function entryWriter(report: Report, root: string): (finding: Finding, identity: Identity) => Entry {
  const base = baseOf(report, root);
  return ({ span, targets }, identity) => {
    const names = targets.map(({ name }) => name);
    const entry = entryOf({ ...identity, path: relativePath(base, span.path) }, names);
    return report.isStrict?.(span.path) ? { ...entry, profile: 'strict' } : entry;
  };
}
