/**
 * The baseline that a page's export starts from. The export takes that file's place, so the page is given the project's
 * own baseline even where the scan did not use it, or used an older copy.
 */
import { decodeText } from '../../baseline/decode.ts';
import { baseOf } from '../../baseline/entries.ts';
import { BaselineError, type BaselineFile, parseBaseline } from '../../baseline/format.ts';
import { uniteBaselines } from '../../baseline/unite.ts';
import { causeOf } from '../../errors.ts';
import { DEFAULT_BASELINE } from '../../examine.ts';
import { relativePath } from '../../identity.ts';
import { absolutePath, ancestorsOf, childOf, holds } from '../../paths.ts';
import type { FormatContext, Report } from '../report.ts';
import type { PageBaseline } from './page-data.ts';

const NOTHING = { name: DEFAULT_BASELINE, file: { entries: [] }, fixed: [], known: [] };

export function earlierBaseline(report: Report, context: FormatContext): PageBaseline {
  const { baseline, hiddenCounts } = report;
  const { root, cwd, fileSystem } = context;
  if (baseline) {
    const { name, file, fixed } = baseline;
    const known = baseline.known.filter(({ finding }) => !finding).map(({ entry }) => entry);
    const applied: PageBaseline = { state: 'applied', name, file, fixed, known };
    const location = absolutePath(root, name);
    const isReadBack = baseline.base === undefined;
    if (!isReadBack || !holds(root, location) || !fileSystem.isFile(location)) return applied;
    const present = read(location, context);
    if (typeof present === 'string') return { ...applied, state: 'lost', trouble: `${name} ${present}.` };
    return { ...applied, file: uniteBaselines(file, present).file };
  }
  const base = baseOf(report, root);
  const folders = base === root ? [...ancestorsOf(cwd)].filter((folder) => holds(root, folder)) : [base, root];
  const location = folders.map((folder) => childOf(folder, DEFAULT_BASELINE)).find((each) => fileSystem.isFile(each));
  if (location === undefined) {
    if (!hiddenCounts?.baseline) return { ...NOTHING, state: 'none' };
    return { ...NOTHING, state: 'lost', trouble: 'The scan used a baseline, but its SARIF does not hold the entries.' };
  }
  const name = relativePath(holds(base, location) ? base : root, location);
  const file = read(location, context);
  if (typeof file === 'string') return { ...NOTHING, name, state: 'lost', trouble: `${name} ${file}.` };
  return { ...NOTHING, name, state: 'found', file };
}

/** The file, or the rest of a sentence that says what is wrong with it. */
function read(location: string, { fileSystem }: FormatContext): BaselineFile | string {
  try {
    return parseBaseline(decodeText(fileSystem.read(location)));
  } catch (error) {
    return error instanceof BaselineError ? error.message : `cannot be read: ${causeOf(error)}`;
  }
}
