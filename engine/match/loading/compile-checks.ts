import type { Check, FixRecipe, Query, Replacement, Template } from '../check.ts';
import { compileExpression } from '../conditions/compile.ts';
import { ConditionError, expectType, type Evaluate, type Frame } from '../conditions/expression.ts';
import { all, not } from '../conditions/operators.ts';
import { compileCodeTemplate, compileTemplate } from '../conditions/template.ts';
import type { ValueType } from '../facts/fact.ts';
import { suggest } from '../spelling.ts';
import { CheckScope, type Written } from './check-scope.ts';
import type { DataFile, Path } from './data-file.ts';
import type { Library } from './library.ts';
import { capturesOf, patternsOf } from './query-text.ts';
import type { CheckData, ChecksData, ExpressionData, FixData } from './schema.ts';
import type { YamlFile } from './yaml-file.ts';

/** The fields that one place in the file gives to a check. */
interface Layer {
  readonly data: CheckData;
  readonly path: Path;
}

/** Each check is what the whole rule shares, and then its own fields. */
function stacksOf(rule: ChecksData): Layer[][] {
  const shared: Layer = { data: { ...rule, level: undefined }, path: [] };
  return rule.checks?.map((data, index) => [shared, { data, path: ['checks', index] }]) ?? [[shared]];
}

function pathOf(layers: readonly Layer[], field: keyof CheckData): Path {
  const layer = layers.findLast(({ data }) => data[field] !== undefined) ?? (layers.at(-1) as Layer);
  return [...layer.path, field];
}

/** Compiles everything at once, so that every fault is found. */
export function compileChecks(file: YamlFile, rule: ChecksData, library: Library): Check[] {
  const compilers = stacksOf(rule).map(
    (layers) => new CheckCompiler(file, layers, rule, library, compileQuery(file, layers, library), false),
  );
  const checks = compilers.map((compiler) => compiler.compile());
  // A shared `let` may name a capture that only some checks have, so it is compiled for those that use it.
  for (const name of Object.keys(rule.let ?? {})) {
    if (!compilers.some(({ scope }) => scope.isUsed(name))) compilers[0]?.scope.variables.get(name);
  }
  return checks;
}

/** For a rule that `compileChecks` has accepted, with the queries that it gave. Each part is compiled on first use. */
export function compileStoredChecks(
  file: DataFile,
  rule: ChecksData,
  queries: readonly Query[],
  library: Library,
): Check[] {
  return stacksOf(rule).map((layers, index) =>
    new CheckCompiler(file, layers, rule, library, queries[index] as Query, true).compile(),
  );
}

function compileQuery(file: YamlFile, layers: readonly Layer[], library: Library): Query {
  const path = pathOf(layers, 'query');
  const source = layers.findLast(({ data }) => data.query)?.data.query ?? file.fail(path, '`query` is missing');
  const texts: { c?: string; cpp?: string } = {};
  for (const grammar of ['c', 'cpp'] as const) {
    const text = file.at(path, () => library.expand(source, grammar));
    if (text) texts[grammar] = text;
  }
  if (!texts.c && !texts.cpp) file.fail(path, 'the query has no spelling for C or for C++');
  const captures = [...new Set(Object.values(texts).flatMap(capturesOf))];
  if (!captures.includes('finding')) {
    const hint = captures.find((name) => suggest(name, ['finding']).endsWith('?'));
    file.fail(path, `the query must capture \`@finding\`${hint ? `, not \`@${hint}\`` : ''}`);
  }
  for (const words of Object.values(texts).flatMap(patternsOf)) {
    if (words[1]?.startsWith('#')) file.fail(path, `\`${words[1]}\` must stand inside the parentheses of its pattern`);
    if (!words.includes('@finding')) file.fail(path, 'each pattern of the query must capture `@finding`');
  }
  return { ...file.textOrigin(path), texts, source, captures };
}

class CheckCompiler {
  readonly scope: CheckScope;
  private readonly own: Layer;
  private readonly data: CheckData;

  constructor(
    private readonly file: DataFile,
    private readonly layers: readonly Layer[],
    rule: ChecksData,
    library: Library,
    private readonly query: Query,
    private readonly isLazy: boolean,
  ) {
    this.own = layers.at(-1) as Layer;
    this.data = { ...layers[0]?.data, ...this.own.data };
    const lets = new Map(layers.flatMap(({ data, path }) => written(data.let, [...path, 'let'])));
    const eaches = new Map(written(this.data.each, this.pathOf('each')));
    this.scope = new CheckScope(file, library, rule.options ?? {}, new Set(query.captures), lets, eaches);
  }

  compile(): Check {
    const { data, own } = this;
    const replaces = this.compileReplacements();
    if (!data.silent && data.message === undefined) {
      this.file.fail(own.path, '`message` is missing; a check that only replaces findings says `silent: true`');
    }
    if (data.silent && own.data.message !== undefined) {
      this.file.fail(this.pathOf('message'), 'a silent check has no `message`');
    }
    if (!data.silent && data.differs !== undefined && replaces.length > 0) {
      this.file.fail(
        this.pathOf('differs'),
        'a check with `differs` cannot have `replaces`, which acts on each target alone',
      );
    }
    if (!this.isLazy) for (const name of Object.keys(own.data.let ?? {})) this.scope.variables.get(name);
    const report = data.silent ? {} : data;
    return {
      query: this.query,
      languages: data.languages,
      profile: data.profile ?? 'recommended',
      level: data.level,
      unevaluated: data.unevaluated ?? false,
      loops: this.scope.loops,
      holds: all([...this.conditions('where'), ...this.conditions('unless').map(not)]),
      differs: this.optionalExpression(report.differs, 'differs', 'text'),
      at: this.expression(data.at ?? 'finding', this.pathOf('at'), 'node'),
      atUse: data.atUse ?? false,
      message: this.optionalTemplate(report.message, this.pathOf('message')),
      advice: this.optionalTemplate(report.advice, this.pathOf('advice')),
      related: (report.related ?? []).map(({ at, message }, index) => ({
        at: this.place(at, [...this.pathOf('related'), index, 'at']),
        message: this.template(message, [...this.pathOf('related'), index, 'message']),
      })),
      flow: this.optionalExpression(report.flow, 'flow', 'step[]'),
      layouts: this.optionalExpression(report.layouts, 'layouts', 'layout[]'),
      fixes: Array.isArray(report.fix)
        ? report.fix.map((fix, index) => this.compileFix(fix, [...this.pathOf('fix'), index]))
        : (report.fix ? [report.fix] : []).map((fix) => this.compileFix(fix, this.pathOf('fix'))),
      replaces,
    };
  }

  private pathOf(field: keyof CheckData): Path {
    return pathOf(this.layers, field);
  }

  private part<Result>(path: Path, compile: () => (frame: Frame) => Result): (frame: Frame) => Result {
    if (!this.isLazy) return this.file.at(path, compile);
    let compiled: ((frame: Frame) => Result) | undefined;
    return (frame) => (compiled ??= compile())(frame);
  }

  private conditions(field: 'where' | 'unless'): Evaluate[] {
    return this.layers.flatMap(({ data, path }) =>
      (data[field] ?? []).map((source, index) => this.expression(source, [...path, field, index], 'bool')),
    );
  }

  private compileFix(fix: FixData, path: Path): FixRecipe {
    const compileParts = (): Evaluate[] =>
      this.file.at([...path, 'with'], () => compileCodeTemplate(fix.with, this.scope));
    let parts = this.isLazy ? undefined : compileParts();
    return {
      when: this.expression(fix.when ?? true, [...path, 'when'], 'bool'),
      replace: this.expression(fix.replace, [...path, 'replace'], 'node'),
      get parts(): Evaluate[] {
        return (parts ??= compileParts());
      },
      safe: this.expression(fix.safe, [...path, 'safe'], 'bool'),
      description: this.optionalTemplate(fix.description, [...path, 'description']),
      include: fix.include === undefined || /^[<"]/.test(fix.include) ? fix.include : `<${fix.include}>`,
    };
  }

  private compileReplacements(): Replacement[] {
    return this.layers.flatMap((layer) =>
      (layer.data.replaces ?? []).map(({ rules, at, inside }, index) => {
        const path = [...layer.path, 'replaces', index];
        return {
          ...this.file.origin([...path, 'rules']),
          rules,
          at: this.nodes(at ?? 'finding', [...path, 'at']),
          inside: inside === undefined ? undefined : this.nodes(inside, [...path, 'inside']),
        };
      }),
    );
  }

  private expression(source: ExpressionData, path: Path, type: ValueType): Evaluate {
    const field = path.findLast((key) => typeof key === 'string');
    return this.part(path, () => expectType(compileExpression(String(source), this.scope), type, `\`${field}\``));
  }

  private optionalExpression(
    source: ExpressionData | undefined,
    field: keyof CheckData,
    type: ValueType,
  ): Evaluate | undefined {
    return source === undefined ? undefined : this.expression(source, this.pathOf(field), type);
  }

  private place(source: ExpressionData, path: Path): Evaluate {
    return this.part(path, () => {
      const compiled = compileExpression(String(source), this.scope);
      return compiled.type === 'place' ? compiled.evaluate : expectType(compiled, 'node', '`at`');
    });
  }

  private nodes(source: ExpressionData, path: Path): Evaluate {
    return this.part(path, () => {
      const { type, evaluate } = compileExpression(String(source), this.scope);
      if (['node', 'node[]', 'null', 'null[]'].includes(type)) return evaluate;
      throw new ConditionError(`\`${String(path.at(-1))}\` must be node or node[], not ${type}`);
    });
  }

  private template(source: string, path: Path): Template {
    return this.part(path, () => compileTemplate(source, this.scope));
  }

  private optionalTemplate(source: string | undefined, path: Path): Template | undefined {
    return source === undefined ? undefined : this.template(source, path);
  }
}

function written(table: Readonly<Record<string, ExpressionData>> | undefined, path: Path): [string, Written][] {
  return Object.entries(table ?? {}).map(([name, source]) => [name, { source, path: [...path, name] }]);
}
