import type { Check, FixRecipe, Query, Replacement, Template } from '../check.ts';
import { compileExpression } from '../conditions/compile.ts';
import { ConditionError, expectType, type Evaluate } from '../conditions/expression.ts';
import { all, not } from '../conditions/operators.ts';
import { compileCodeTemplate, compileTemplate } from '../conditions/template.ts';
import type { ValueType } from '../facts/fact.ts';
import { suggest } from '../spelling.ts';
import { CheckScope, type Written } from './check-scope.ts';
import type { Library } from './library.ts';
import { capturesOf, patternsOf } from './query-text.ts';
import type { CheckData, ExpressionData, FixData, RuleData } from './schema.ts';
import type { Path, YamlFile } from './yaml-file.ts';

/** The fields that one place in the file gives to a check. */
interface Layer {
  readonly data: CheckData;
  readonly path: Path;
}

export function compileChecks(file: YamlFile, rule: RuleData, library: Library): Check[] {
  const shared: Layer = { data: { ...rule, level: undefined }, path: [] };
  const stacks = rule.checks?.map((data, index) => [shared, { data, path: ['checks', index] }]) ?? [[shared]];
  const compilers = stacks.map((layers) => new CheckCompiler(file, layers, rule, library));
  const checks = compilers.map((compiler) => compiler.compile());
  // A shared `let` may name a capture that only some checks have, so it is compiled for those that use it.
  for (const name of Object.keys(rule.let ?? {})) {
    if (!compilers.some(({ scope }) => scope.isUsed(name))) compilers[0]?.scope.variables.get(name);
  }
  return checks;
}

class CheckCompiler {
  readonly scope: CheckScope;
  private readonly own: Layer;
  private readonly data: CheckData;
  private readonly query: Query;

  constructor(
    private readonly file: YamlFile,
    private readonly layers: readonly Layer[],
    rule: RuleData,
    library: Library,
  ) {
    this.own = layers.at(-1) as Layer;
    this.data = { ...layers[0]?.data, ...this.own.data };
    this.query = this.compileQuery(library);
    const captures = new Set(Object.values(this.query.texts).flatMap(capturesOf));
    if (!captures.has('finding')) {
      const hint = [...captures].find((name) => suggest(name, ['finding']).endsWith('?'));
      file.fail(this.pathOf('query'), `the query must capture \`@finding\`${hint ? `, not \`@${hint}\`` : ''}`);
    }
    for (const words of Object.values(this.query.texts).flatMap(patternsOf)) {
      if (words[1]?.startsWith('#')) {
        file.fail(this.pathOf('query'), `\`${words[1]}\` must stand inside the parentheses of its pattern`);
      }
      if (!words.includes('@finding'))
        file.fail(this.pathOf('query'), 'each pattern of the query must capture `@finding`');
    }
    const lets = new Map(layers.flatMap(({ data, path }) => written(data.let, [...path, 'let'])));
    const eaches = new Map(written(this.data.each, this.pathOf('each')));
    this.scope = new CheckScope(file, library, rule.options ?? {}, captures, lets, eaches);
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
    for (const name of Object.keys(own.data.let ?? {})) this.scope.variables.get(name);
    const report = data.silent ? {} : data;
    return {
      query: this.query,
      languages: data.languages,
      profile: data.profile ?? 'recommended',
      level: data.level,
      unevaluated: data.unevaluated ?? false,
      loops: this.scope.loops,
      holds: all([...this.conditions('where'), ...this.conditions('unless').map(not)]),
      at: this.expression(data.at ?? 'finding', this.pathOf('at'), 'node'),
      atUse: data.atUse ?? false,
      message: this.optionalTemplate(report.message, this.pathOf('message')),
      advice: this.optionalTemplate(report.advice, this.pathOf('advice')),
      related: (report.related ?? []).map(({ at, message }, index) => ({
        at: this.expression(at, [...this.pathOf('related'), index, 'at'], 'node'),
        message: this.template(message, [...this.pathOf('related'), index, 'message']),
      })),
      flow: report.flow === undefined ? undefined : this.expression(report.flow, this.pathOf('flow'), 'step[]'),
      fixes: Array.isArray(report.fix)
        ? report.fix.map((fix, index) => this.compileFix(fix, [...this.pathOf('fix'), index]))
        : (report.fix ? [report.fix] : []).map((fix) => this.compileFix(fix, this.pathOf('fix'))),
      replaces,
    };
  }

  private pathOf(field: keyof CheckData): Path {
    const layer = this.layers.findLast(({ data }) => data[field] !== undefined) ?? this.own;
    return [...layer.path, field];
  }

  private compileQuery(library: Library): Query {
    const path = this.pathOf('query');
    const source = this.data.query ?? this.file.fail(path, '`query` is missing');
    const texts: { c?: string; cpp?: string } = {};
    for (const grammar of ['c', 'cpp'] as const) {
      const text = this.file.at(path, () => library.expand(source, grammar));
      if (text) texts[grammar] = text;
    }
    if (!texts.c && !texts.cpp) this.file.fail(path, 'the query has no spelling for C or for C++');
    return { ...this.file.textOrigin(path), texts, source };
  }

  private conditions(field: 'where' | 'unless'): Evaluate[] {
    return this.layers.flatMap(({ data, path }) =>
      (data[field] ?? []).map((source, index) => this.expression(source, [...path, field, index], 'bool')),
    );
  }

  private compileFix(fix: FixData, path: Path): FixRecipe {
    return {
      when: this.expression(fix.when ?? true, [...path, 'when'], 'bool'),
      replace: this.expression(fix.replace, [...path, 'replace'], 'node'),
      parts: this.file.at([...path, 'with'], () => compileCodeTemplate(fix.with, this.scope)),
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
    return this.file.at(path, () => expectType(compileExpression(String(source), this.scope), type, `\`${field}\``));
  }

  private nodes(source: ExpressionData, path: Path): Evaluate {
    return this.file.at(path, () => {
      const { type, evaluate } = compileExpression(String(source), this.scope);
      if (['node', 'node[]', 'null', 'null[]'].includes(type)) return evaluate;
      throw new ConditionError(`\`${String(path.at(-1))}\` must be node or node[], not ${type}`);
    });
  }

  private template(source: string, path: Path): Template {
    return this.file.at(path, () => compileTemplate(source, this.scope));
  }

  private optionalTemplate(source: string | undefined, path: Path): Template | undefined {
    return source === undefined ? undefined : this.template(source, path);
  }
}

function written(table: Readonly<Record<string, ExpressionData>> | undefined, path: Path): [string, Written][] {
  return Object.entries(table ?? {}).map(([name, source]) => [name, { source, path: [...path, name] }]);
}
