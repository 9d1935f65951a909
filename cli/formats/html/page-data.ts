/** What the HTML format puts in a page, and the code in dashboard/ reads. Plain JSON; it needs neither Node nor a DOM. */
import type { BaselineFile, Entry } from '../../baseline/format.ts';

export type Level = 'error' | 'warning' | 'note';

/** Lines of source, joined by line feeds. `column` is where the first one starts. */
export interface Snippet {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly snippet?: Snippet;
}

export interface PageNote {
  readonly message: string;
  readonly place: Place;
}

/** Lines before and after a fix, with the offsets of what changed in each text. */
export interface Hunk {
  readonly path: string;
  readonly line: number;
  readonly before: MarkedText;
  readonly after: MarkedText;
}

export interface MarkedText {
  readonly text: string;
  readonly marks: readonly (readonly [start: number, end: number])[];
}

export interface PageFix {
  readonly description: string;
  readonly isSafe: boolean;
  /** Empty where the source of some edit is not at hand. */
  readonly hunks: readonly Hunk[];
}

export interface Member {
  /** Empty for padding. */
  readonly name: string;
  readonly declaration: string;
  readonly bitOffset: number;
  readonly bitSize: number;
  readonly offsetText: string;
  readonly sizeText: string;
}

export interface PageLayouts {
  readonly columns: readonly {
    readonly targets: readonly string[];
    readonly typeName: string;
    readonly size: number;
    readonly align: number;
  }[];
  /** Each has one cell for each column, null where that layout has no such member. */
  readonly lines: readonly { readonly differs: boolean; readonly cells: readonly (Member | null)[] }[];
  readonly linesLeftOut: number;
}

export interface PageFinding {
  /** Unique in the page, and the same in another report while the code around the finding stays as it is. */
  readonly key: string;
  readonly rule: string;
  readonly level: Level;
  readonly message: string;
  readonly place: Place;
  readonly container?: string;
  /** Set for the finding of another tool. */
  readonly tool?: string;
  readonly breaksOn: readonly string[];
  readonly fineOn: readonly string[];
  /** The messages that differ from the finding's own. */
  readonly messages?: readonly (readonly [target: string, message: string])[];
  readonly advice?: string;
  readonly macros?: readonly PageNote[];
  readonly related?: readonly PageNote[];
  readonly steps?: readonly PageNote[];
  readonly fix?: PageFix;
  readonly layouts?: PageLayouts;
  /** The line that would list it in a baseline. */
  readonly entry?: Entry;
  /** The index of the baseline's entry that the scan paired it with. */
  readonly listedAs?: number;
  readonly hiddenBy?: 'comment' | 'diff';
  /** That of the comment which hides it. */
  readonly reason?: string;
}

export const HELP_TAGS = [
  ...['p', 'h4', 'ul', 'ol', 'li', 'blockquote', 'pre', 'code', 'strong', 'em', 'del', 'a', 'br', 'hr'],
  ...['table', 'tr', 'th', 'td'],
] as const;

/** Markdown, read into the few elements that the page will make. */
export type HelpNode =
  string | { readonly tag: (typeof HELP_TAGS)[number]; readonly href?: string; readonly children: readonly HelpNode[] };

export interface PageRule {
  readonly id: string;
  readonly level: Level;
  readonly summary: string;
  readonly tags: readonly string[];
  readonly help: readonly HelpNode[];
}

export interface PageBaseline {
  /**
   * `applied`: the scan used it. `found`: it lay in the project, unused by the scan. `lost`: there is one, but its
   * entries are not at hand. `none`: there is no sign of one.
   */
  readonly state: 'applied' | 'found' | 'lost' | 'none';
  readonly name: string;
  /** Why it is `lost`, as a sentence. */
  readonly trouble?: string;
  readonly file: BaselineFile;
  /** The indices of the entries whose findings are gone. */
  readonly fixed: readonly number[];
  /** Those of the entries whose findings the scan saw, but the report does not hold. */
  readonly known: readonly number[];
}

export interface Gap {
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

export interface GapList {
  readonly total: number;
  /** The first of them. */
  readonly listed: readonly Gap[];
}

export interface PageCoverage {
  readonly files: number;
  readonly functions: number;
  readonly functionsUnparsed: number;
  readonly sites: number;
  readonly sitesUndecided: number;
  readonly inactiveLines: number;
  /** Files and folders that were passed over on purpose. */
  readonly skipped?: { readonly ignored: number; readonly excluded: number };
  /** What leaves the scan incomplete: files that could not be read, or were given up. */
  readonly unfinished: GapList;
  readonly missingHeaders: GapList;
  readonly otherProblems: GapList;
}

export interface PageData {
  readonly version: string;
  /** The other tools whose findings are here. */
  readonly tools: readonly string[];
  readonly targets: readonly string[];
  readonly targetReason: string;
  /** Those of the findings and of the fixed entries. */
  readonly rules: readonly PageRule[];
  /** In order of place. */
  readonly findings: readonly PageFinding[];
  /** The hidden findings that SARIF counts without listing them. */
  readonly unlisted: { readonly comment: number; readonly diff: number };
  readonly baseline: PageBaseline;
  readonly coverage: PageCoverage;
  readonly notices: readonly string[];
}
