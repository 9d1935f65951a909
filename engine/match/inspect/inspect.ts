/** Shows a rule's author what a rule would see in one file: the tree or a query's matches, with facts, on each target. */
import type { Analysis } from '../../semantics/analysis.ts';
import type { Grammar } from '../../syntax/parser.ts';
import type { Declaration } from '../../syntax/tree.ts';
import type { Target } from '../../targets/target.ts';
import { failedOutcome, unparsedProblems } from '../outcome.ts';
import type { Problem } from '../finding.ts';
import { withKernels } from '../kernels/programs.ts';
import { KernelProject, type KernelScope, withBuildOptions } from '../kernels/project.ts';
import { KernelReader } from '../kernels/reader.ts';
import type { Library } from '../loading/library.ts';
import { capturesOf } from '../loading/query-text.ts';
import type { LoneFile } from '../lone-file.ts';
import { grammarOfLanguage } from '../query-validation.ts';
import { DeclarationRows, type Position, type RowContext, spanOfTokens, touches } from './declaration-rows.ts';
import { type Ask, compileQuestions, libraryOf, queryFor, type Questions } from './questions.ts';
import { type MergedRow, Outline, type Row } from './rows.ts';

export interface InspectRequest extends Questions {
  readonly position: Position | undefined;
  readonly targets: readonly Target[];
  /** The target on which a host's kernels are read, and where they are sought. */
  readonly device: Target;
  readonly kernelScope: KernelScope;
}

export interface Inspected {
  readonly rows: readonly MergedRow[];
  /** By target: those of preprocessing, and the code at the position that was not understood. */
  readonly problems: ReadonlyMap<string, readonly Problem[]>;
  /** The targets on which `#if` leaves the position out. */
  readonly inactiveOn: readonly string[];
}

/** What is told of a node unasked: a query that picks nodes, and the facts to show for them. */
const BRIEFS: readonly (readonly [query: string, facts: readonly string[]])[] = [
  ['(expression) @finding (assignment_expression left: (_) @finding)', ['type', 'type.bits', 'value', 'convertedTo']],
  ['(type_descriptor) @finding', ['type', 'type.bits']],
  ['(_ declarator: [(identifier) (field_identifier) (type_identifier)] @finding)', ['symbol.type', 'symbol.type.bits']],
];

function compileBrief(facts: readonly string[], library: Library): Ask {
  const expressions = facts.map((fact) => `finding.${fact}`);
  const ask = compileQuestions({ expressions, listsFacts: false }, ['finding'], library);
  return (captures, analysis) =>
    ask(captures, analysis).map(({ value }, at) => ({ question: facts[at] as string, value }));
}

/** Throws a `QuestionError`, or a `RuleError` for a fault in the shared patterns. */
export async function inspect(file: LoneFile, request: InspectRequest): Promise<Inspected> {
  const { query, expressions, listsFacts, position, targets, device } = request;
  const library = libraryOf(request);
  const grammars = new Set(targets.map((target) => grammarOfLanguage(file.languageOn(target))));
  const texts = new Map<Grammar, string>();
  for (const grammar of query === undefined ? [] : grammars)
    texts.set(grammar, await queryFor(query as string, grammar, library, file.parser));
  const ask = compileQuestions(
    request,
    texts.size > 0 ? [...texts.values()].flatMap(capturesOf) : ['finding'],
    library,
  );
  // A host's kernels are read with the C grammar.
  for (const grammar of new Set<Grammar>([...grammars, 'c']))
    await file.parser.prepare(grammar, [...BRIEFS.map(([text]) => text), ...[texts.get(grammar) ?? []].flat()]);

  const { source, environment, projectFiles, parser } = file;
  const project = new KernelProject(environment.fileSystem, request.kernelScope);
  const flags = file.language === 'opencl' ? withBuildOptions(file.flags, project.buildersOf(source.path)) : file.flags;
  const kernels = new KernelReader({ ...environment, projectFiles, project, parser, host: source, flags, device });
  kernels.canParse = true;

  const briefs = BRIEFS.map(([, facts]) => compileBrief(facts, library));
  const listsNodeFacts = listsFacts && expressions.length === 0;
  const outline = new Outline();
  const problems = new Map<string, Problem[]>();
  const inactiveOn: string[] = [];
  for (const target of targets) {
    const { preprocessed, analysis } = file.read(target, flags);
    withKernels(analysis, kernels);
    const context = { analysis, position, briefs, hasQuery: query !== undefined, ask, listsNodeFacts };
    const results = declarationsAt(position, file, analysis).map((declaration) => read(declaration, context));
    outline.add(
      target.name,
      results.flatMap(({ rows }) => rows),
    );
    problems.set(target.name, [...preprocessed.problems, ...results.flatMap((each) => each.problems)]);
    const inactive = preprocessed.files.get(source) ?? [];
    if (position && inactive.some(({ first, last }) => first <= position.line && position.line <= last))
      inactiveOn.push(target.name);
  }
  return { rows: outline.rows, problems, inactiveOn };
}

function declarationsAt(position: Position | undefined, { source }: LoneFile, { unit }: Analysis): Declaration[] {
  return unit.declarations.filter((declaration) => {
    const span = declaration.file === source && spanOfTokens(declaration, { first: 0, last: Infinity });
    return span && touches(span, position);
  });
}

function read(declaration: Declaration, context: RowContext): { rows: Row[]; problems: readonly Problem[] } {
  try {
    const tree = context.analysis.unit.treeOf(declaration);
    const problems = unparsedProblems(tree).filter(({ span }) => touches(span, context.position));
    return { rows: new DeclarationRows(tree, context).rows(), problems };
  } catch (error) {
    return { rows: [], problems: failedOutcome(declaration, error).problems };
  }
}
