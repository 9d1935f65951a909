import type { GrammarName } from '../check.ts';
import { FUNCTIONS } from '../conditions/builtins.ts';
import { compileExpression, type Definition, type Names } from '../conditions/compile.ts';
import { ConditionError, own, type Expression, type Vocabulary } from '../conditions/expression.ts';
import { suggest } from '../spelling.ts';
import type { DataFile, Path } from './data-file.ts';
import { fillPatterns } from './query-text.ts';
import type { PatternsData } from './schema.ts';

interface Entry {
  readonly file: DataFile;
  readonly path: Path;
}

interface Pattern extends Entry {
  readonly texts: Partial<Record<GrammarName, string>>;
}

interface DefinitionSource extends Entry {
  readonly parameters: ReadonlyMap<string, string>;
  readonly body: string;
  compiled?: Definition | 'in progress';
}

const SIGNATURE = /^\s*([A-Za-z_]\w*)\s*\((.*)\)\s*$/;
const PARAMETER = /^\s*([A-Za-z_]\w*)\s*:\s*((\w+)(?:\[\])*)\s*$/;

/** The shared patterns and definitions of every `patterns.yaml`. Each may use the others, in any order. */
export class Library {
  private readonly patterns = new Map<string, Pattern>();
  private readonly sources = new Map<string, DefinitionSource>();

  readonly definitions: Names<Definition> = {
    get: (name) => this.definition(name),
    keys: () => this.sources.keys(),
  };

  constructor(
    files: readonly { readonly file: DataFile; readonly data: PatternsData }[],
    readonly vocabulary: Vocabulary,
  ) {
    for (const { file, data } of files) this.add(file, data);
  }

  /** Throws for the first faulty entry, used or not. */
  validate(): void {
    for (const name of this.patterns.keys())
      for (const grammar of ['c', 'cpp'] as const) this.pattern(name, grammar, []);
    for (const name of this.sources.keys()) this.definition(name);
  }

  /** The query with its patterns filled in; undefined if one of them has no spelling for the grammar. */
  expand(query: string, grammar: GrammarName): string | undefined {
    return fillPatterns(query, (name) => this.pattern(name, grammar, []));
  }

  private add(file: DataFile, { patterns = {}, definitions = {} }: PatternsData): void {
    for (const [name, text] of Object.entries(patterns)) {
      const texts = typeof text === 'string' ? { c: text, cpp: text } : text;
      insert(this.patterns, name, { file, path: ['patterns', name], texts });
    }
    for (const [signature, body] of Object.entries(definitions)) {
      const path = ['definitions', signature];
      const { name, parameters } = file.at(path, () => this.readSignature(signature));
      insert(this.sources, name, { file, path, parameters, body: String(body) });
    }
  }

  private readSignature(signature: string): { name: string; parameters: Map<string, string> } {
    const malformed = new ConditionError(`\`${signature}\` must read like \`name(a: node, b: type)\``);
    const [, name, list = ''] = SIGNATURE.exec(signature) ?? [];
    if (name === undefined) throw malformed;
    if (own(FUNCTIONS, name) ?? own(this.vocabulary.globals, name)) throw new ConditionError(`\`${name}\` is built in`);
    const types = ['bool', 'int', 'text', ...Object.keys(this.vocabulary.kinds)];
    const parameters = new Map<string, string>();
    for (const parameter of list.trim() === '' ? [] : list.split(',')) {
      const [, word, type = '', base = ''] = PARAMETER.exec(parameter) ?? [];
      if (word === undefined) throw malformed;
      if (parameters.has(word)) throw new ConditionError(`there are two parameters named \`${word}\``);
      if (!types.includes(base)) throw new ConditionError(`unknown type \`${base}\`${suggest(base, types)}`);
      parameters.set(word, type);
    }
    return { name, parameters };
  }

  private pattern(name: string, grammar: GrammarName, users: readonly string[]): string | undefined {
    const pattern = this.patterns.get(name);
    if (!pattern) throw new ConditionError(`unknown pattern \`%${name}\`${suggest(name, this.patterns.keys())}`);
    if (users.includes(name)) throw new ConditionError(`the pattern \`%${name}\` contains itself`);
    const text = pattern.texts[grammar];
    if (text === undefined) return undefined;
    return pattern.file.at(pattern.path, () =>
      fillPatterns(text, (inner) => this.pattern(inner, grammar, [...users, name])),
    );
  }

  private definition(name: string): Definition | undefined {
    const source = this.sources.get(name);
    if (!source) return undefined;
    if (source.compiled === 'in progress') throw new ConditionError(`the definition \`${name}\` uses itself`);
    if (source.compiled) return source.compiled;
    source.compiled = 'in progress';
    const variables = new Map<string, Expression>();
    [...source.parameters].forEach(([word, type], slot) => {
      variables.set(word, { type, evaluate: (frame) => frame.slots[slot] });
    });
    let slots = variables.size;
    const { vocabulary, definitions } = this;
    const body = source.file.at(source.path, () =>
      compileExpression(source.body, { vocabulary, variables, definitions, options: {}, newSlot: () => slots++ }),
    );
    source.compiled = { parameters: [...source.parameters.values()], body };
    return source.compiled;
  }
}

function insert<Value extends Entry>(table: Map<string, Value>, name: string, entry: Value): void {
  const earlier = table.get(name);
  if (earlier) {
    const { file, line } = earlier.file.origin(earlier.path);
    entry.file.fail(entry.path, `\`${name}\` is already defined at ${file}:${line}`);
  }
  table.set(name, entry);
}
