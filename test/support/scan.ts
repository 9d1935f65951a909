import { isHeaderPath } from '../../engine/preprocess/language.ts';
import type { ScanResult } from '../../engine/match/finding.ts';
import { ResultMerger } from '../../engine/match/merge.ts';
import { Scanner, type ScannerOptions } from '../../engine/match/scanner.ts';

export interface ScanOptions extends ScannerOptions {
  /** The checked files to start from, if not all. The others are checked only where these include them. */
  readonly units?: readonly string[] | undefined;
  /** Called after each checked file. */
  readonly onProgress?: (done: number, total: number, path: string) => void;
}

/** Scans the sources, and then the checked headers that none of them included. */
export async function scan(options: ScanOptions): Promise<ScanResult> {
  const scanner = new Scanner(options);
  const merger = new ResultMerger();
  const units = options.units ?? options.files;
  const sources = units.filter((path) => !isHeaderPath(path));
  const headers = units.filter(isHeaderPath);
  let done = 0;
  const scanAll = async (paths: readonly string[]): Promise<void> => {
    for (const path of paths) {
      merger.add(await scanner.scanFile(path));
      options.onProgress?.(++done, units.length, path);
      // Weakly held sources are only freed between turns of the event loop.
      await new Promise((resolve) => setImmediate(resolve));
    }
  };
  await scanAll(sources);
  const alone = headers.filter((path) => !merger.covers(path));
  for (const path of headers.filter((header) => merger.covers(header)))
    options.onProgress?.(++done, units.length, path);
  await scanAll(alone);
  return merger.finish();
}
