import type { LineRange } from '../preprocess/unit.ts';
import type { LayoutRow } from '../semantics/layout-rows.ts';
import type { Span } from '../source/source-file.ts';
import type { Language } from '../targets/dialect.ts';

export type Level = 'error' | 'warning' | 'note';

export interface Note {
  readonly span: Span;
  readonly message: string;
}

export interface Edit {
  /** An empty span inserts. */
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly description: string;
  /** Whether it keeps the meaning wherever the code already worked. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

/** Where the members of a type lie on one target. */
export interface LayoutTable {
  /** The target's name. */
  readonly label: string;
  readonly typeName: string;
  /** In bytes. */
  readonly size: number;
  readonly align: number;
  /** Where a struct is defined, unless that is in a built-in or system header. */
  readonly span: Span | undefined;
  readonly rows: readonly LayoutRow[];
}

/** One fault at one place, on however many targets. Plain data, like all of this file. */
export interface Finding {
  readonly ruleId: string;
  readonly level: Level;
  /** As it reads on the first of `targets`. */
  readonly message: string;
  readonly span: Span;
  /** The function, object, type or macro that holds the finding, if it has a name. */
  readonly container: string | undefined;
  /** The targets on which it breaks, in the order selected, each with its own message. */
  readonly targets: readonly { readonly name: string; readonly message: string }[];
  /** The targets that compile this code and on which the rule answered no. */
  readonly fineOn: readonly string[];
  /** One line on what to write instead. */
  readonly advice: string | undefined;
  /** Macro definitions and uses, and places that the rule names. */
  readonly related: readonly Note[];
  /** The way that the value took, in order. */
  readonly flow: readonly Note[];
  readonly fix: Fix | undefined;
  /** To be shown side by side: those of all `targets`, each once. */
  readonly layouts?: readonly LayoutTable[];
}

/** How much was understood. A function, site or line counts once, however many targets and includers read it. */
export interface Coverage {
  readonly files: number;
  readonly functions: number;
  readonly functionsUnparsed: number;
  readonly sites: number;
  readonly sitesUndecided: number;
  /** Lines that `#if` left out on every target. */
  readonly inactiveLines: number;
  /** The number of distinct headers that were not found. */
  readonly missingHeaders: number;
}

/** The detail of a `limit` that a deeper stack may get past. */
export const TOO_DEEP = 'expressions or definitions nest too deeply to analyse';

/** Something that was not understood. */
export interface Problem {
  readonly kind: 'missing-header' | 'error-directive' | 'malformed' | 'limit' | 'unparsed' | 'unreadable' | 'internal';
  /** The header's name for `missing-header`, else the cause. */
  readonly detail: string;
  readonly span: Span;
}

export interface ScanResult {
  /** Sorted by path, position and rule. */
  readonly findings: readonly Finding[];
  readonly coverage: Coverage;
  readonly problems: readonly Problem[];
  /** The targets that some file was judged on. */
  readonly targets: readonly string[];
  /** Absent from a result that was read back from a report. */
  readonly details?: CoverageDetails;
  /** For each file with findings, translation units that between them give all of those. Absent like `details`. */
  readonly witnesses?: Readonly<Record<string, readonly string[]>>;
}

export type SiteCounts = Pick<Coverage, 'sites' | 'sitesUndecided'>;

export interface CoverageDetails {
  /** A header that several languages read counts under the first of C, C++, OpenCL and CUDA. */
  readonly byLanguage: Readonly<Partial<Record<Language, Omit<Coverage, 'missingHeaders'>>>>;
  /** Empty unless the scan was asked to `measureRules`. */
  readonly byRule: Readonly<Record<string, SiteCounts>>;
  /** By path, the lines that `inactiveLines` counts. */
  readonly inactive: Readonly<Record<string, readonly LineRange[]>>;
}
