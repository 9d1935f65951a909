import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from 'yaml';
import type { z } from 'zod';
import { ConditionError } from '../conditions/expression.ts';
import { RuleError, type Origin } from '../rule.ts';
import type { DataFile, Path } from './data-file.ts';
import { RULE_FORMAT } from './schema.ts';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  array: 'a list',
  object: 'a map',
  record: 'a map',
  boolean: '`true` or `false`',
};

/** What YAML says of a query, condition or message that it took for something else. */
const NEEDS_QUOTES = /^(Plain value cannot start|Unexpected scalar at node end|Nested mappings are not allowed)/;
const QUOTE_IT = 'put the text in quotes';

export class YamlFile implements DataFile {
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false });
    const { errors, warnings } = this.document;
    const fault = warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED') ?? errors[0];
    if (fault) {
      const cause =
        fault.code === 'TAG_RESOLVE_FAILED'
          ? 'YAML takes a leading `!` for a tag; put the text in quotes'
          : fault.message + (NEEDS_QUOTES.test(fault.message) ? `; ${QUOTE_IT}` : '');
      throw new RuleError(this.originAt(fault.pos[0]), cause);
    }
    visit(this.document, {
      Scalar: (_, scalar) => {
        // YAML drops the `!` of `! x` without a word, and rounds large numbers.
        if (scalar.tag === '!') {
          throw new RuleError(
            this.originAt(scalar.range?.[0] ?? 0),
            'YAML takes a leading `!` for a tag; put the text in quotes',
          );
        }
        if (typeof scalar.value === 'number' && Math.abs(scalar.value) > Number.MAX_SAFE_INTEGER)
          scalar.value = scalar.source;
      },
    });
  }

  read<Data>(schema: z.ZodType<Data>, format: { name: string; version: number } = RULE_FORMAT): Data {
    const data = this.toData();
    const version = this.document.get('version');
    if (typeof version === 'number' && version > format.version) {
      this.fail(
        ['version'],
        `this is version ${version} of the ${format.name} format, and this castlint reads version ${format.version}; upgrade castlint`,
      );
    }
    const result = schema.safeParse(data, { reportInput: true });
    if (result.success) return result.data;
    const issues = result.error.issues.flatMap(innermost);
    // A misspelt field also shows as a missing one.
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? (issues[0] as Issue);
    if (issue.code === 'unrecognized_keys') {
      const [key = ''] = issue.keys;
      const isText = /\s/.test(key) && typeof issue.path.at(-1) === 'number';
      this.fail(
        [...issue.path, key],
        isText ? `YAML takes the \`: \` for the end of a key; ${QUOTE_IT}` : issue.message,
      );
    }
    const field = issue.path.findLast((key) => typeof key === 'string');
    const subject =
      field === undefined ? 'the file' : `${typeof issue.path.at(-1) === 'number' ? 'an entry of ' : ''}\`${field}\``;
    return this.fail(issue.path, `${subject} ${complaint(issue)}`);
  }

  origin(path: Path): Origin {
    return this.originAt(this.follow(path).offset);
  }

  /** The line on which the text at the path starts, which for a `|` block is the one after its key. */
  textOrigin(path: Path): Origin {
    const { node, offset } = this.follow(path);
    if (!isScalar(node)) return this.originAt(offset);
    const { file, line } = this.originAt(node.range?.[0] ?? offset);
    return { file, line: node.type?.startsWith('BLOCK') ? line + 1 : line };
  }

  fail(path: Path, cause: string): never {
    throw new RuleError(this.origin(path), cause);
  }

  at<Result>(path: Path, compile: () => Result): Result {
    try {
      return compile();
    } catch (error) {
      if (error instanceof ConditionError) this.fail(path, error.message);
      throw error;
    }
  }

  private toData(): unknown {
    try {
      return this.document.toJS();
    } catch (error) {
      return this.fail([], (error as Error).message);
    }
  }

  private follow(path: Path): { node: unknown; offset: number } {
    let node: unknown = this.document.contents;
    let offset = this.document.contents?.range?.[0] ?? 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
      const marker: unknown = isSeq(node) && typeof step === 'number' ? node.items[step] : pair?.key;
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
      node = pair ? pair.value : marker;
    }
    return { node, offset };
  }

  private originAt(offset: number): Origin {
    return { file: this.path, line: Math.max(1, this.lines.linePos(offset).line) };
  }
}

/** Of a union's branches, the one of the right basic type tells what is wrong. */
function innermost(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const branch = issue.errors.find(
    (issues) => !issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0),
  );
  return branch?.flatMap((inner) => innermost({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function complaint(issue: Issue): string {
  if (issue.code === 'invalid_key') return issue.issues[0]?.message ?? issue.message;
  if (issue.input === undefined) return 'is missing';
  if (issue.code === 'invalid_type' && issue.expected === 'string' && issue.input?.constructor === Object)
    return `must be text; if it starts with \`{\` or holds \`: \`, ${QUOTE_IT}`;
  if (issue.code === 'invalid_type') return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
  if (issue.code === 'too_small') return 'must not be empty';
  if (issue.code === 'invalid_value' && typeof issue.input !== 'string') return `must be ${issue.values.join(' or ')}`;
  return issue.message;
}
