import { ResultMerger } from '../../engine/match/merge.ts';
import { Scanner, type ScannerOptions } from '../../engine/match/scanner.ts';
import { isHeaderPath } from '../../engine/preprocess/language.ts';

/** The engine's result for some files. A header is scanned alone only if no source includes it. */
export async function scan(options: ScannerOptions) {
  const scanner = new Scanner(options);
  const merger = new ResultMerger();
  for (const isHeader of [false, true]) {
    const paths = options.files.filter((path) => isHeaderPath(path) === isHeader && !(isHeader && merger.covers(path)));
    for (const path of paths) merger.add(await scanner.scanFile(path));
  }
  return merger.finish();
}
