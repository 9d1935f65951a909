/**
 * Reads SARIF back into reports. Of castlint's own it recovers all that the writer put in, so that writing it again
 * gives the same bytes; of another tool's, the places and messages. It uses no Node API and reads no source file.
 */
import type { ZodType } from 'zod';
import type { Coverage, Finding, Fix, Note, Problem } from '../../engine/match/finding.ts';
import { isAbsolute, joinPath } from '../../engine/preprocess/paths.ts';
import type { Span } from '../../engine/source/source-file.ts';
import { BaselineError, checkedBaseline } from '../baseline/format.ts';
import type { Snippet } from './html/page-data.ts';
import {
  type Marks,
  PROBLEM_LABELS,
  type Report,
  type ReportedFinding,
  type UsedBaseline,
  verdictOf,
} from './report.ts';
import {
  type ArtifactShape,
  type BaselineShape,
  type LocationShape,
  LOG,
  type MessageShape,
  type RegionShape,
  RESULT_PROPERTIES,
  type ResultShape,
  type RuleShape,
  RUN,
  RUN_PROPERTIES,
  type RunShape,
} from './sarif-shape.ts';
import { snippetIn } from './sarif-snippets.ts';
import type { Quotation, Role } from './snippets.ts';

export type { Marks };

export interface RecordedFinding extends ReportedFinding {
  readonly marks: Marks;
}

export interface RecordedReport extends Report {
  readonly findings: readonly RecordedFinding[];
  readonly hiddenCounts: NonNullable<Report['hiddenCounts']>;
  readonly remarks: readonly string[];
}

export interface SarifRun {
  readonly tool: string;
  readonly version: string | undefined;
  readonly report: RecordedReport;
  readonly properties: Readonly<Record<string, unknown>>;
  /** The run as it was written. */
  readonly original: unknown;
}

/** Its message is one line, and completes a sentence that starts with the file's name. */
export class SarifError extends Error {}

export const OWN_TOOL = 'castlint';
export const NO_COVERAGE: Coverage = {
  files: 0,
  functions: 0,
  functionsUnparsed: 0,
  sites: 0,
  sitesUndecided: 0,
  inactiveLines: 0,
  missingHeaders: 0,
};
const NOWHERE = '(no file)';
const MOST_BASES = 8;

/** Relative paths count from `root`. */
export function readSarif(text: string, root: string): SarifRun[] {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new SarifError(text.trim() === '' ? 'is empty' : `is not JSON: ${cause}`);
  }
  return checked(LOG, json, []).runs.map((original, index) => {
    const run = checked(RUN, original, ['runs', index]);
    const { name, version } = run.tool.driver;
    const report = new RunReader(run, root, ['runs', index]).read();
    return { tool: name, version, report, properties: run.properties ?? {}, original };
  });
}

function checked<Shape>(shape: ZodType<Shape>, value: unknown, at: readonly PropertyKey[]): Shape {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = [...at, ...(issue?.path ?? [])].map(String).join('.') || 'the top level';
  throw new SarifError(`is not a SARIF 2.1.0 report: at ${place}: ${issue?.message.replace(/^Invalid \w+: /, '')}`);
}

function unescaped(text: string, values: readonly string[] = []): string {
  return text.replace(/\{\{|\}\}|\{(\d+)\}/g, (whole, index: string | undefined) =>
    index === undefined ? whole.charAt(0) : (values[Number(index)] ?? whole),
  );
}

function textOf(message: MessageShape | undefined, rule?: RuleShape): string {
  return unescaped(message?.text ?? rule?.messageStrings?.[message?.id ?? '']?.text ?? '', message?.arguments);
}

function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

function spanIn(path: string, region: RegionShape = {}): Span {
  const { startLine = 1, startColumn = 1, endLine = startLine, endColumn = startColumn } = region;
  return { path, startLine, startColumn, endLine: Math.max(startLine, endLine), endColumn };
}

function ruleOf({ id, shortDescription, help, defaultConfiguration, ...rule }: RuleShape): Report['rules'][number] {
  const level = defaultConfiguration?.level ?? 'warning';
  const listed = rule.properties?.tags?.filter((tag) => !tag.startsWith('external/cwe/')) ?? [];
  // The list of tags may have been cut short, but the weaknesses are all among the relationships.
  const weaknesses = rule.relationships?.map(({ target }) => `cwe-${target.id}`) ?? [];
  const prose = help?.markdown ?? help?.text ?? rule.fullDescription?.markdown ?? rule.fullDescription?.text ?? '';
  const more = rule.helpUri === undefined ? '' : `\n\n<${rule.helpUri}>`;
  return {
    id,
    level: level === 'none' ? 'note' : level,
    summary: textOf(shortDescription),
    tags: [...new Set([...listed, ...weaknesses])],
    help: unescaped(prose).replace(/\n\nRun `castlint explain \S+` for examples\.$/, '') + more,
  };
}

/** Takes `MESSAGE It breaks on a, b. On b: OTHER Help: ADVICE. See LINKS.` apart. */
function withWording(finding: Finding): Finding {
  const prose =
    finding.related.length > 0 ? finding.message.replace(/ See \[(?!.* See \[).*\]\(\d+\)\.$/s, '') : finding.message;
  const verdict = ` It ${verdictOf(finding)}.`;
  const at = prose.indexOf(verdict);
  const message = at < 0 ? prose : prose.slice(0, at);
  const [others = '', ...help] = (at < 0 ? '' : prose.slice(at + verdict.length)).split(' Help: ');
  const messages = new Map<string, string>();
  let names: string[] = [];
  for (const part of others.split(/(?<=^|[.!?])(?= On [^:]+: )/)) {
    const [, list = '', rest = ''] = /^ On ([^:]+): (.*)$/s.exec(part) ?? [];
    const isNew = list.split(', ').every((each) => finding.targets.some(({ name }) => name === each));
    if (isNew) names = list.split(', ');
    for (const name of names) messages.set(name, isNew ? rest : (messages.get(name) ?? '') + part);
  }
  return {
    ...finding,
    message,
    targets: finding.targets.map(({ name }) => ({ name, message: messages.get(name) ?? message })),
    advice: help.length > 0 ? help.join(' Help: ').replace(/(?<![.!?])\.$/, '') : undefined,
  };
}

class RunReader {
  readonly #isOwn: boolean;
  readonly #rules: ReadonlyMap<string, RuleShape>;
  /** Those of the finding that is being read. */
  #quotations: Quotation[] = [];

  constructor(
    private readonly run: RunShape,
    private readonly root: string,
    private readonly at: readonly PropertyKey[],
  ) {
    const { driver, extensions = [] } = run.tool;
    this.#isOwn = driver.name === OWN_TOOL;
    this.#rules = new Map([driver, ...extensions].flatMap(({ rules = [] }) => rules.map((rule) => [rule.id, rule])));
  }

  read(): RecordedReport {
    const { results, properties, invocations = [] } = this.run;
    const own = this.#isOwn ? checked(RUN_PROPERTIES, properties, [...this.at, 'properties']) : undefined;
    const findings = results.flatMap((result, index) => {
      const isSuppressed = result.suppressions?.some(({ status = 'accepted' }) => status === 'accepted');
      const isGone = result.baselineState === 'absent' || result.kind === 'pass' || result.kind === 'notApplicable';
      return isSuppressed || isGone ? [] : [this.#finding(result, ['results', index])];
    });
    const notifications = own ? invocations.flatMap((each) => each.toolExecutionNotifications ?? []) : [];
    const problems = notifications.flatMap(({ message, locations: [location] = [], properties: { kind } = {} }) =>
      location ? [this.#problem(textOf(message), location, kind)] : [],
    );
    const isExplained = problems.some(({ kind }) => kind === 'internal' || kind === 'unreadable');
    if (!isExplained && invocations.some(({ executionSuccessful }) => !executionSuccessful)) {
      problems.push({ kind: 'internal', detail: `${this.run.tool.driver.name} did not finish`, span: spanIn(NOWHERE) });
    }
    return {
      findings,
      problems,
      coverage: own?.coverage ?? NO_COVERAGE,
      targets: own?.targets ?? [],
      targetReason: 'as reported',
      rules: [...this.#rules.values()].map(ruleOf),
      notices: [],
      hidden: [],
      baseline: own?.baseline && this.#baseline(own.baseline),
      skipped: own?.skipped,

      hiddenCounts: own?.hidden ?? { comment: 0, baseline: 0, diff: 0 },
      remarks: notifications.filter(({ locations }) => !locations?.length).map(({ message }) => textOf(message)),
    };
  }

  #baseline({ name, file: written, fixed, known }: BaselineShape): UsedBaseline {
    try {
      const file = checkedBaseline(written);
      if ([...fixed, ...known.map(({ entry }) => entry)].some((index) => index >= file.entries.length)) {
        throw new BaselineError('lacks an entry that the run refers to');
      }
      const findings = known.map(({ entry, result }, index) => ({
        entry,
        finding: result && this.#finding(result, ['properties', 'baseline', 'known', index, 'result']),
      }));
      return { name, file, fixed, known: findings };
    } catch (error) {
      throw error instanceof BaselineError ? new SarifError(`holds a baseline that ${error.message}`) : error;
    }
  }

  #finding(result: ResultShape, within: readonly PropertyKey[]): RecordedFinding {
    const { name: tool, rules } = this.run.tool.driver;
    const ruleId = result.ruleId ?? result.rule?.id ?? rules?.[result.ruleIndex ?? -1]?.id ?? tool;
    const rule = this.#rules.get(ruleId);
    const isFault = (result.kind ?? 'fail') === 'fail';
    const level = result.level ?? (isFault ? (rule?.defaultConfiguration?.level ?? 'warning') : 'none');
    const [location] = result.locations ?? [];
    const steps = result.codeFlows?.[0]?.threadFlows[0]?.locations ?? [];
    const quotations: Quotation[] = (this.#quotations = []);
    const plain: Finding = {
      ruleId,
      level: level === 'none' ? 'note' : level,
      message: textOf(result.message, rule),
      span: this.#quotedSpan(location, 'finding'),
      container: location?.logicalLocations?.[0]?.name,
      targets: [],
      fineOn: [],
      advice: undefined,
      related: result.relatedLocations?.map((each) => this.#note(each)) ?? [],
      flow: steps.map((step) => this.#note(step.location)),
      fix: undefined,
    };
    const marks = {
      partialFingerprints: result.partialFingerprints,
      baselineEntry: result.properties?.baselineEntry,
      quotations,
    };
    if (!this.#isOwn) return { ...plain, tool, marks };
    const at = [...this.at, ...within, 'properties'];
    const { targets, fineOn, layouts } = checked(RESULT_PROPERTIES, result.properties, at);
    const judged = { ...plain, targets: targets.map((name) => ({ name, message: '' })), fineOn };
    const tables = layouts?.map(({ location: place, ...table }) => ({ ...table, span: place && this.#span(place) }));
    return { ...withWording(judged), fix: this.#fix(result), ...(tables && { layouts: tables }), marks };
  }

  #fix({ fixes: [fix] = [] }: ResultShape): Fix | undefined {
    if (!fix) return undefined;
    const edits = fix.artifactChanges.flatMap(({ artifactLocation, replacements }) =>
      replacements.map(({ deletedRegion, insertedContent, properties }) => ({
        span: this.#keep(spanIn(this.#path(artifactLocation), deletedRegion), 'edit', snippetIn(properties?.quoted)),
        text: insertedContent?.text ?? '',
      })),
    );
    return { description: textOf(fix.description), safe: fix.properties?.safe === true, edits };
  }

  #problem(text: string, location: LocationShape, named: unknown): Problem {
    // A kind that a later castlint brings is at least something that was not understood.
    const kind =
      typeof named === 'string' && Object.hasOwn(PROBLEM_LABELS, named) ? (named as Problem['kind']) : 'unparsed';
    const label = PROBLEM_LABELS[kind];
    return { kind, detail: text.startsWith(label) ? text.slice(label.length + 2) : text, span: this.#span(location) };
  }

  #note(location: LocationShape | undefined): Note {
    return { span: this.#quotedSpan(location, 'note'), message: textOf(location?.message) };
  }

  #quotedSpan(location: LocationShape | undefined, role: Role): Span {
    const { contextRegion, properties, region } = location?.physicalLocation ?? {};
    const snippet = snippetIn(contextRegion) ?? snippetIn(properties?.quoted) ?? snippetIn(region);
    return this.#keep(this.#span(location), role, snippet);
  }

  #keep(span: Span, role: Role, snippet: Snippet | undefined): Span {
    if (snippet) this.#quotations.push({ span, role, snippet });
    return span;
  }

  #span(location: LocationShape | undefined): Span {
    const { artifactLocation = {}, region } = location?.physicalLocation ?? {};
    return spanIn(this.#path(artifactLocation), region);
  }

  #path(artifact: ArtifactShape): string {
    const listed = artifact.uri === undefined ? this.run.artifacts?.[artifact.index ?? -1]?.location : artifact;
    if (listed?.uri === undefined) return NOWHERE;
    let { uri, uriBaseId } = listed;
    for (let depth = 0; depth < MOST_BASES && uriBaseId !== undefined && !/^(?:\w+:|\/)/.test(uri); depth++) {
      const base = this.run.originalUriBaseIds?.[uriBaseId];
      [uri, uriBaseId] = [(base?.uri ?? '') + uri, base?.uriBaseId];
    }
    if (/^(?!file:)\w{2,}:/i.test(uri)) return uri;
    const path = decoded(uri.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?(?:\/(?=[a-z]:))?/i, ''));
    return isAbsolute(path) ? path : joinPath(this.root, path);
  }
}
