import { targetsFor } from '../../engine/match/file-targets.ts';
import { NOT_PARSED, type Position } from '../../engine/match/inspect/declaration-rows.ts';
import { inspect, type Inspected, type InspectRequest } from '../../engine/match/inspect/inspect.ts';
import { QuestionError } from '../../engine/match/inspect/questions.ts';
import type { LoneFile } from '../../engine/match/lone-file.ts';
import { isPatternsFile } from '../../engine/match/rule.ts';
import type { SourceFile } from '../../engine/source/source-file.ts';
import type { Target } from '../../engine/targets/target.ts';
import type { Invocation } from '../arguments/commands.ts';
import { readRuleFiles } from '../catalogue.ts';
import { EXIT, type ExitStatus, UsageError } from '../errors.ts';
import { describeProblem, mostSeriousFirst } from '../formats/report.ts';
import { placeOf } from '../formats/style.ts';
import { inspectText } from '../inspect-text.ts';
import { BUILTIN_RULES } from '../installation.ts';
import { kernelScopeOf } from '../kernel-scope.ts';
import { openLoneFile, problemNotes, usualTargets, writeRemarks } from '../lone-file.ts';
import { writeStream } from '../output.ts';
import { absolutePath, realPath, statOf } from '../paths.ts';
import { coloursFor, counted } from '../terminal.ts';
import { forLog } from '../workflow-commands.ts';

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const { cwd } = invocation;
  const { given, line, column } = splitPlace(invocation.operands[0] ?? '', cwd);
  const opened = await openLoneFile(invocation, given);
  const { file, settings, selected } = opened;
  const { path } = file.source;
  const folders = new Set([BUILTIN_RULES, ...settings.ruleFolders.map((folder) => realPath(folder))]);
  const request: InspectRequest = {
    position: line === undefined ? undefined : checkedPosition(file.source, given, line, column),
    query: invocation.value('query'),
    expressions: invocation.values('eval'),
    listsFacts: invocation.has('facts'),
    shared: [...folders].flatMap((folder) => readRuleFiles(folder, cwd)).filter(({ name }) => isPatternsFile(name)),
    targets: usualTargets(opened),
    device: targetsFor('opencl', selected)[0] as Target,
    // As for a commit's files, the kernels of the whole project count.
    kernelScope: kernelScopeOf({ ...settings, isHook: true }, [path], file.projectFiles),
  };
  const inspected = await inspect(file, request).catch(explain);
  const targets = request.targets.map(({ name }) => name);
  const options = { targets, path, cwd, colours: coloursFor(process.stdout) };
  await writeStream(process.stdout, forLog(inspectText(inspected.rows, options)));
  const notes = [...settings.notices, ...notesOn(inspected, request, cwd)];
  await writeRemarks([...notes.map((text) => `note: ${text}`), summaryOf(inspected, request, file)]);
  return isUnfinished(inspected) ? EXIT.trouble : EXIT.clean;
}

/** `FILE:LINE:COLUMN`, unless a file has that very name. */
function splitPlace(operand: string, cwd: string): { given: string; line?: number; column?: number } {
  const [, given, place] = /^(.+?\.\w[\w+]*):([^/\\]*)$/s.exec(operand) ?? [];
  if (given === undefined || place === undefined || statOf(absolutePath(cwd, operand))) return { given: operand };
  const [, line, column] = /^([1-9]\d*)(?::([1-9]\d*))?:?$/.exec(place) ?? [];
  if (line === undefined) throw new UsageError(`'${place}' is no place; write FILE:LINE or FILE:LINE:COLUMN, from 1`);
  return { given, line: Number(line), ...(column !== undefined && { column: Number(column) }) };
}

function checkedPosition(source: SourceFile, given: string, line: number, column: number | undefined): Position {
  const lines = source.lineCount - Number(source.line(source.lineCount) === '');
  if (line > lines) throw new UsageError(`'${given}' has ${counted(lines, 'line')}`);
  const columns = source.line(line).length;
  if ((column ?? 0) > columns) throw new UsageError(`line ${line} of '${given}' has ${counted(columns, 'column')}`);
  return { path: source.path, line, column };
}

function explain(error: unknown): never {
  if (!(error instanceof QuestionError)) throw error;
  const flag = error.expression === undefined ? '--query' : `--eval '${error.expression}'`;
  throw new UsageError(`${flag}: ${error.message}`);
}

function isUnfinished({ problems }: Inspected): boolean {
  return [...problems.values()].flat().some(({ kind }) => kind === 'limit' || kind === 'internal');
}

function notesOn(inspected: Inspected, request: InspectRequest, cwd: string): string[] {
  const { rows, problems, inactiveOn } = inspected;
  const { position, query, targets } = request;
  const sufferers = new Map<string, Set<string>>();
  for (const problem of mostSeriousFirst([...problems.values()].flat())) {
    const text = `${placeOf(problem.span, cwd)}: ${describeProblem(problem)}`;
    const names = sufferers.get(text) ?? new Set<string>();
    for (const [target, own] of problems) if (own.includes(problem)) names.add(target);
    sufferers.set(text, names);
  }
  const notes = problemNotes(
    [...sufferers].map(([text, names]) =>
      names.size < targets.length ? `${text} (on ${[...names].join(', ')})` : text,
    ),
  );
  if (inactiveOn.length > 0) return [...notes, `#if leaves line ${position?.line} out on ${inactiveOn.join(', ')}`];
  if (rows.length > 0 || query !== undefined || isUnfinished(inspected)) return notes;
  return [...notes, "no code is there after preprocessing; a macro's body shows where the macro is used"];
}

function summaryOf({ rows }: Inspected, { query, targets }: InspectRequest, { language }: LoneFile): string {
  const matches = rows.filter(({ depth }) => depth === 0).length;
  const nodes = rows.filter(({ label }) => label !== NOT_PARSED).length;
  const found = query === undefined ? counted(nodes, 'node') : matches === 1 ? '1 match' : `${matches} matches`;
  return `${found}, read as ${language} on ${targets.map(({ name }) => name).join(', ')}`;
}
