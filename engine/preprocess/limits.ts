/** Bounds that keep any input from hanging the preprocessor. Passing one is reported as a `limit` problem. */
export const LIMITS = {
  /** Tokens read and made for one use of a macro in running text, with all the macros inside it. */
  expansionTokens: 8_000_000,
  /** The same, summed over a translation unit. */
  unitExpansionTokens: 24_000_000,
  /** Tokens that a translation unit comes to. */
  unitTokens: 16_000_000,
  /** Macro calls inside the arguments of macro calls. */
  argumentNesting: 400,
  /** Parentheses and operators inside one another in an `#if`. */
  conditionNesting: 400,
  includeDepth: 200,
  /** Files entered for one translation unit. A header that its guard skips is not entered. */
  includeCount: 50_000,
  /** Problems kept for one stretch of a file, and for a translation unit. */
  problems: 2_000,
} as const;

/** Abandons the macro use or condition in hand. */
export class LimitExceeded extends Error {}
