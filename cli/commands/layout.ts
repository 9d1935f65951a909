import { targetsFor } from '../../engine/match/file-targets.ts';
import { type Inspection, parseTypeName, TypeInspector } from '../../engine/match/type-inspector.ts';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { UnreadableSource } from '../../engine/source/decode.ts';
import { cudaTargetFor, TARGETS } from '../../engine/targets/index.ts';
import type { Target } from '../../engine/targets/target.ts';
import type { Invocation } from '../arguments/commands.ts';
import { discover } from '../discovery/discover.ts';
import { DISK } from '../disk.ts';
import { EXIT, type ExitStatus, UsageError } from '../errors.ts';
import { areAlike } from '../formats/layout-grid.ts';
import { layoutText } from '../formats/layout-text.ts';
import { describeProblem, mostSeriousFirst } from '../formats/report.ts';
import { placeOf } from '../formats/style.ts';
import { writeStream } from '../output.ts';
import { existingPath, statOf } from '../paths.ts';
import { readSettings } from '../settings.ts';
import { nearest } from '../spelling.ts';
import { inferTargets } from '../targets/choose.ts';
import { coloursFor, counted, harmless } from '../terminal.ts';
import { forLog } from '../workflow-commands.ts';

const MOST_LISTED = 8;

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const { cwd } = invocation;
  const [given = '', ...words] = invocation.operands;
  const typeName = typeNameIn(words);
  const { inspections, notices } = await inspect({ ...invocation, operands: [given] }, given, typeName);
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
  const notes = [...new Set(problems.map((each) => `${placeOf(each.span, cwd)}: ${describeProblem(each)}`))];
  const more = notes.length > MOST_LISTED ? [`and ${counted(notes.length - MOST_LISTED, 'more problem')}`] : [];
  const remarks = [
    ...failures.map((text) => `castlint: ${text}`),
    ...[...notices, ...notes.slice(0, MOST_LISTED), ...more].map((text) => `note: ${text}`),
  ];
  await writeStream(process.stderr, forLog(remarks.map((text) => `${harmless(text)}\n`).join('')));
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

async function inspect(
  invocation: Invocation,
  given: string,
  typeName: string,
): Promise<{ inspections: Inspection[]; notices: readonly string[] }> {
  const { cwd } = invocation;
  const location = existingPath(cwd, given, 'file');
  if (!statOf(location)?.isFile() || !languageOfPath(location)) {
    throw new UsageError(`'${given}' is not a C, C++, OpenCL or CUDA file`);
  }
  const settings = await readSettings(invocation);
  const discovery = discover([given], () => false, cwd);
  const path = discovery.files[0] ?? location;
  const { choice, flags } = settings.forFile(path);
  const selected = (choice ?? inferTargets(discovery, cwd)).targets;
  let inspector: TypeInspector;
  try {
    inspector = new TypeInspector(DISK, path, discovery.projectFiles, flags);
  } catch (error) {
    throw error instanceof UnreadableSource ? new UsageError(`cannot read '${given}': ${error.reason}`) : error;
  }
  // A header may be shared with kernels, so it is shown on the project's OpenCL targets too.
  const shared = selected.filter(({ kind }) => kind === 'opencl' && isHeaderPath(path));
  const following = (target: Target): Target =>
    target.kind === 'cuda' && TARGETS.includes(target) ? cudaTargetFor(selected) : target;
  const targets = invocation.has('target')
    ? selected.map(following)
    : [...targetsFor(inspector.language, selected), ...shared];
  const inspections: Inspection[] = [];
  for (const target of new Set(targets)) inspections.push(await inspector.inspect(typeName, target));
  return { inspections, notices: settings.notices };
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
