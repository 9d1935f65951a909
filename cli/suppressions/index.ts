/**
 * Sets aside the findings that `castlint-ignore` comments speak for. A comment counts at the finding itself; at the
 * definition of the macro whose use the finding is; or, for a finding inside a definition, at every use that breaks.
 */
import type { Finding, Note } from '../../engine/match/finding.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { type HiddenFinding, type Report, type SourceReader, sourceReader } from '../formats/report.ts';
import { compareByPlace } from '../identity.ts';
import { displayPath } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { WrittenCode } from '../written-code.ts';
import { KEYWORD, namesRule, readSuppressions, type Suppression } from './read.ts';
import { UNUSED_SUPPRESSION, unusedFindings } from './unused.ts';

export interface SuppressionContext {
  readonly settings: Settings;
  /** The checked files. */
  readonly files: readonly string[];
  readonly fileSystem: FileSystem;
  readonly reportsUnused: boolean;
}

interface CommentedFile {
  readonly written: WrittenCode;
  readonly suppressions: readonly Suppression[];
  readonly faults: readonly Note[];
}

const USE_NOTE = /^`[^`]+` is expanded here$/;
const DEFINITION_NOTE = /^`([^`]+)` is defined here$/;
/** A finding lists no more uses than this, so one that lists as many may have others. */
const MOST_USES_LISTED = 10;

export function applySuppressions(report: Report, context: SuppressionContext): Report {
  const { settings, files, reportsUnused } = context;
  const comments = new Comments(context);
  const used = new Set<Suppression>();
  const findings: Finding[] = [];
  const hidden: HiddenFinding[] = [];
  for (const finding of report.findings) {
    const { ruleId, span, related } = finding;
    const direct = [...comments.at(span, ruleId), ...comments.atDefinitions(finding)];
    const atUses = related.filter(({ message }) => USE_NOTE.test(message)).map((use) => comments.at(use.span, ruleId));
    const coversUses = atUses.length < MOST_USES_LISTED && atUses.every((each) => each.length > 0);
    const [decisive] = [...direct, ...(coversUses ? atUses.flat() : [])];
    for (const suppression of [...direct, ...atUses.flat()]) used.add(suppression);
    if (decisive) hidden.push({ finding, by: 'comment', reason: decisive.reason });
    else findings.push(finding);
  }

  for (const path of reportsUnused ? files : []) {
    const file = comments.of(path);
    const idle = file?.suppressions.filter((suppression) => !used.has(suppression)) ?? [];
    if (file) findings.push(...unusedFindings(idle, file.written, report, settings));
  }
  const notices = comments
    .faults()
    .map(
      ({ span, message }) =>
        `${displayPath(settings.cwd, span.path)}:${span.startLine}:${span.startColumn}: ${message}`,
    );
  return {
    ...report,
    findings: findings.sort(compareByPlace),
    hidden: [...report.hidden, ...hidden],
    notices: [...report.notices, ...notices],
    rules: reportsUnused ? [...report.rules, UNUSED_SUPPRESSION] : report.rules,
  };
}

/** Reads a file when first asked about it, and cuts it into tokens only if it holds the keyword. */
class Comments {
  readonly #sourceOf: SourceReader;
  readonly #ruleIds: readonly string[];
  readonly #files = new Map<string, CommentedFile | undefined>();
  #latest: WrittenCode | undefined;

  constructor({ fileSystem, settings }: SuppressionContext) {
    this.#sourceOf = sourceReader(fileSystem);
    this.#ruleIds = settings.catalogue.map(({ id }) => id);
  }

  of(path: string): CommentedFile | undefined {
    if (!this.#files.has(path)) {
      const written = this.#sourceOf(path)?.text.includes(KEYWORD) ? this.#written(path) : undefined;
      this.#files.set(path, written && { written, ...readSuppressions(written, this.#ruleIds) });
    }
    return this.#files.get(path);
  }

  faults(): Note[] {
    return [...this.#files.keys()]
      .sort()
      .flatMap((path) => this.of(path)?.faults.toSorted((a, b) => a.span.startLine - b.span.startLine) ?? []);
  }

  /** The narrowest first. A formatter may leave a comment after the last line of what it is about. */
  at({ path, startLine, endLine }: Span, ruleId: string): Suppression[] {
    return this.#naming(path, ruleId).filter(
      ({ form, lines, comment }) =>
        (lines && lines.first <= startLine && startLine <= lines.last) ||
        (form === 'line' && comment.startLine === endLine),
    );
  }

  /** Those in the definitions of the macros that wrote all of a finding's code, apart from the arguments. */
  atDefinitions({ ruleId, span, related }: Finding): Suppression[] {
    const noted = related.filter(({ message }) => DEFINITION_NOTE.test(message)).map((note) => note.span);
    if (![span, ...noted].some(({ path }) => this.#naming(path, ruleId).length > 0)) return [];
    const [macro, ...rest] = this.#macroUseAt(span);
    if (macro === undefined) return [];
    // A finding inside another macro has no notes of definitions.
    return (noted.length > 0 ? noted : this.#definitionsOf(macro, span.path)).flatMap(
      ({ path, startLine, startColumn }) => {
        const written = this.of(path)?.written;
        const index = written?.indexAt(startLine, startColumn) ?? 0;
        const [name = '', directive] = [written?.tokens[index]?.text, written?.directiveAt(index)];
        if (!written || !directive || (name !== macro && rest.includes(name))) return [];
        const [first, last] = [written.spanOf(directive.from).startLine, written.spanOf(directive.to - 1).endLine];
        return this.#naming(path, ruleId).filter(({ lines }) => lines && lines.first <= last && first <= lines.last);
      },
    );
  }

  /** The tokens of a span that reads `NAME` or `NAME(...)`, else none. */
  #macroUseAt({ path, startLine, startColumn, endLine, endColumn }: Span): string[] {
    const written = this.#written(path);
    const tokens = written?.tokens.slice(written.indexAt(startLine, startColumn), written.indexAt(endLine, endColumn));
    if (tokens?.[0]?.kind !== 'identifier') return [];
    const texts = tokens.map(({ text }) => text);
    let depth = 0;
    for (const text of texts.slice(1, -1)) {
      depth += Number(text === '(') - Number(text === ')');
      if (depth === 0) return [];
    }
    return texts;
  }

  #definitionsOf(macro: string, path: string): Span[] {
    const written = this.of(path)?.written;
    const isDefined = (index: number): boolean =>
      written?.tokens[index - 1]?.text === 'define' && written.directiveAt(index)?.from === index - 2;
    return (
      written?.tokens.flatMap(({ text }, index) =>
        text === macro && isDefined(index) ? [written.spanOf(index)] : [],
      ) ?? []
    );
  }

  #naming(path: string, ruleId: string): Suppression[] {
    const height = ({ lines }: Suppression): number => (lines ? lines.last - lines.first : 0);
    const suppressions = this.of(path)?.suppressions ?? [];
    return suppressions.filter(({ name }) => namesRule(name, ruleId)).sort((a, b) => height(a) - height(b));
  }

  /** Findings come sorted by file, so of the files without comments the latest is enough to keep. */
  #written(path: string): WrittenCode | undefined {
    const known = this.#files.get(path)?.written ?? this.#latest;
    if (known?.file.path === path) return known;
    const file = this.#sourceOf(path);
    this.#latest = file && WrittenCode.of(file);
    return this.#latest;
  }
}
