import { type Inspection, inspectType, parseTypeName } from '../../engine/match/type-inspector.ts';
import type { Invocation } from '../arguments/commands.ts';
import { EXIT, type ExitStatus, UsageError } from '../errors.ts';
import { areAlike } from '../formats/layout-grid.ts';
import { layoutText } from '../formats/layout-text.ts';
import { describeProblem, mostSeriousFirst } from '../formats/report.ts';
import { placeOf } from '../formats/style.ts';
import { namedTargets, openLoneFile, problemNotes, usualTargets, writeRemarks } from '../lone-file.ts';
import { writeStream } from '../output.ts';
import { nearest } from '../spelling.ts';
import { coloursFor, harmless } from '../terminal.ts';
import { forLog } from '../workflow-commands.ts';

const MOST_LISTED = 8;

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const { cwd } = invocation;
  const [given = '', ...words] = invocation.operands;
  const typeName = typeNameIn(words);
  const opened = await openLoneFile(invocation, given);
  const inspections: Inspection[] = [];
  for (const target of invocation.has('target') ? namedTargets(opened) : usualTargets(opened))
    inspections.push(await inspectType(opened.file, typeName, target));
  const tables = inspections.flatMap((each) => (each.kind === 'layout' ? [each.table] : []));
  if (tables.length > 0) {
    const places = tables.map(({ span, typeName: name }) => span && `${placeOf(span, cwd)}: ${name}`);
    const headings = distinct(
      places,
      tables.map(({ label }) => label),
    ).map(({ text, targets }) => harmless(targets ? `${text} on ${targets}` : text));
    const lines = [...headings, ...layoutText(tables, coloursFor(process.stdout))];
    await writeStream(process.stdout, forLog(`${lines.join('\n')}\n`));
  }
  const causes = inspections.map((each) => causeOf(each, typeName, given));
  const failures = distinct(
    causes,
    inspections.map(({ target }) => target),
  ).map(({ text, targets }) => (targets ? `on ${targets}: ${text}` : text));
  const problems = mostSeriousFirst(inspections.flatMap((each) => each.problems));
  const notes = problemNotes(problems.map((each) => `${placeOf(each.span, cwd)}: ${describeProblem(each)}`));
  await writeRemarks([
    ...failures.map((text) => `castlint: ${text}`),
    ...[...opened.settings.notices, ...notes].map((text) => `note: ${text}`),
  ]);
  return failures.length > 0 ? EXIT.trouble : EXIT.clean;
}

/** `struct s` needs no quotes. */
function typeNameIn(words: readonly string[]): string {
  const extra = words[/^(?:struct|union|class|enum)$/.test(words[0] ?? '') ? 2 : 1];
  if (extra !== undefined) throw new UsageError(`unexpected argument '${extra}'; see 'castlint layout --help'`);
  const typeName = words.join(' ').trim();
  if (typeName === '') throw new UsageError("a FILE and a TYPE are needed; see 'castlint layout --help'");
  return typeName;
}

/** Takes a text for each target, and gives each text once, with its targets unless it holds on all. */
function distinct(
  texts: readonly (string | undefined)[],
  names: readonly string[],
): { text: string; targets: string | undefined }[] {
  return [...new Set(texts.filter((text) => text !== undefined))].map((text) => ({
    text,
    targets: areAlike(texts, String) ? undefined : names.filter((_, at) => texts[at] === text).join(', '),
  }));
}

function causeOf(inspection: Inspection, typeName: string, file: string): string | undefined {
  if (inspection.kind === 'layout') return undefined;
  if (inspection.kind === 'unknown') return `the layout of '${typeName}' is not known: ${inspection.reason}`;
  const names = [...new Set(inspection.names)];
  const listed = names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ' and more' : '');
  if (inspection.kind === 'ambiguous') {
    return names.length > 1
      ? `'${typeName}' may be ${listed}`
      : `several functions define a '${typeName}' of their own`;
  }
  const { name } = parseTypeName(typeName);
  const last = (qualified: string): string => qualified.split('::').at(-1) ?? '';
  const nearestLast = nearest(last(name), names.map(last));
  const namesakes = names.filter((each) => last(each) === nearestLast);
  const guess = nearest(name, namesakes) ?? namesakes[0];
  const advice = guess !== undefined ? `; did you mean '${guess}'?` : names.length > 0 ? `; it has ${listed}` : '';
  return `no type '${typeName}' in ${file}${advice}`;
}
