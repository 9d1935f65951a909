import type { FileSystem } from '../../engine/source/file-system.ts';
import type { Report } from '../formats/report.ts';
import type { Settings } from '../settings.ts';

export interface SuppressionContext {
  readonly settings: Settings;
  /** The checked files. */
  readonly files: readonly string[];
  readonly fileSystem: FileSystem;
  readonly reportsUnused: boolean;
}

export function applySuppressions(report: Report, context: SuppressionContext): Report {
  void context;
  return report;
}
