import {
  ConditionError,
  suggest
} from "./chunk-I73QRWO2.js";
import {
  LANGUAGES,
  PROFILES,
  RuleError
} from "./chunk-5G3PZNLW.js";

// engine/match/loading/yaml-file.ts
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";

// engine/match/loading/schema.ts
import { z } from "zod";
var RULE_FORMAT = { name: "rule", version: 1 };
function fields(shape) {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys") return void 0;
      const [key = ""] = issue.keys;
      return `unknown field \`${key}\`${suggest(key, Object.keys(shape))}`;
    }
  });
}
function oneOf(words) {
  return z.enum(words, {
    error: ({ input }) => typeof input === "string" ? `cannot be \`${input}\`${suggest(input, words)}` : void 0
  });
}
var name = z.string().regex(/^[A-Za-z_]\w*$/, "must be made of letters, digits and `_`");
var text = z.string().regex(/\S/, "must not be empty");
var expression = z.union([z.string(), z.boolean(), z.number()], {
  error: "must be an expression; put it in quotes if it starts with `[` or holds `: `"
});
var level = oneOf(["error", "warning", "note"]);
var version = z.literal(RULE_FORMAT.version).optional();
var fix = fields({
  replace: expression,
  with: z.string(),
  safe: expression,
  when: expression.optional(),
  description: text.optional(),
  include: z.string().regex(/^(?:<[\w./+-]+>|"[\w./+-]+"|[\w./+-]+)$/, "must be the name of a header").optional()
});
var replacement = fields({ rules: z.array(text).min(1), at: expression.optional(), inside: expression.optional() });
var check = fields({
  query: text,
  languages: z.array(oneOf(LANGUAGES)).min(1),
  profile: oneOf(PROFILES),
  level,
  unevaluated: z.boolean(),
  let: z.record(name, expression),
  each: z.record(name, expression),
  where: z.array(expression),
  unless: z.array(expression),
  differs: expression,
  at: expression,
  atUse: z.boolean(),
  silent: z.boolean(),
  message: text,
  advice: text,
  related: z.array(fields({ at: expression, message: text })),
  flow: expression,
  layouts: expression,
  fix: z.union([fix, z.array(fix)], { error: "must be a fix or a list of fixes" }),
  replaces: z.array(replacement)
}).partial();
var example = z.union(
  [
    text,
    fields({
      code: text,
      language: oneOf(LANGUAGES).optional(),
      targets: z.array(text).min(1).optional(),
      std: text.optional(),
      profile: oneOf(PROFILES).optional()
    })
  ],
  { error: "must be code, or a map with `code`" }
);
var RULE_SCHEMA = fields({
  ...check.shape,
  version,
  id: z.string().regex(/^[a-z\d][a-z\d-]*\/[a-z\d][a-z\d-]*$/, "must be `family/name`, in lower case with hyphens"),
  level,
  summary: text,
  tags: z.array(text).optional(),
  help: z.string().optional(),
  examples: fields({ bad: z.array(example).optional(), good: z.array(example).optional() }).optional(),
  options: z.record(name, z.union([z.int(), z.boolean(), z.string()], { error: "must be an int, a bool or text" })).optional(),
  checks: z.array(check).min(1).optional()
});
var PATTERNS_SCHEMA = fields({
  version,
  patterns: z.record(
    z.string().regex(/^[A-Za-z_][\w-]*$/, "must be made of letters, digits, `_` and `-`"),
    z.union([z.string(), fields({ c: z.string().optional(), cpp: z.string().optional() })], {
      error: "must be text, or a map with `c` and `cpp`"
    })
  ).optional(),
  definitions: z.record(z.string(), expression).optional()
});

// engine/match/loading/yaml-file.ts
var TYPE_NAMES = {
  string: "text",
  array: "a list",
  object: "a map",
  record: "a map",
  boolean: "`true` or `false`"
};
var NEEDS_QUOTES = /^(Plain value cannot start|Unexpected scalar at node end|Nested mappings are not allowed)/;
var QUOTE_IT = "put the text in quotes";
var YamlFile = class {
  constructor(path, text2) {
    this.path = path;
    this.document = parseDocument(text2, { lineCounter: this.lines, prettyErrors: false });
    const { errors, warnings } = this.document;
    const fault = warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED") ?? errors[0];
    if (fault) {
      const cause = fault.code === "TAG_RESOLVE_FAILED" ? "YAML takes a leading `!` for a tag; put the text in quotes" : fault.message + (NEEDS_QUOTES.test(fault.message) ? `; ${QUOTE_IT}` : "");
      throw new RuleError(this.originAt(fault.pos[0]), cause);
    }
    visit(this.document, {
      Scalar: (_, scalar) => {
        if (scalar.tag === "!") {
          throw new RuleError(
            this.originAt(scalar.range?.[0] ?? 0),
            "YAML takes a leading `!` for a tag; put the text in quotes"
          );
        }
        if (typeof scalar.value === "number" && Math.abs(scalar.value) > Number.MAX_SAFE_INTEGER)
          scalar.value = scalar.source;
      }
    });
  }
  path;
  lines = new LineCounter();
  document;
  read(schema, format = RULE_FORMAT) {
    const data = this.toData();
    const version2 = this.document.get("version");
    if (typeof version2 === "number" && version2 > format.version) {
      this.fail(
        ["version"],
        `this is version ${version2} of the ${format.name} format, and this castlint reads version ${format.version}; upgrade castlint`
      );
    }
    const result = schema.safeParse(data, { reportInput: true });
    if (result.success) return result.data;
    const issues = result.error.issues.flatMap(innermost);
    const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
    if (issue.code === "unrecognized_keys") {
      const [key = ""] = issue.keys;
      const isText = /\s/.test(key) && typeof issue.path.at(-1) === "number";
      this.fail(
        [...issue.path, key],
        isText ? `YAML takes the \`: \` for the end of a key; ${QUOTE_IT}` : issue.message
      );
    }
    const field = issue.path.findLast((key) => typeof key === "string");
    const subject = field === void 0 ? "the file" : `${typeof issue.path.at(-1) === "number" ? "an entry of " : ""}\`${field}\``;
    return this.fail(issue.path, `${subject} ${complaint(issue)}`);
  }
  origin(path) {
    return this.originAt(this.follow(path).offset);
  }
  /** The line on which the text at the path starts, which for a `|` block is the one after its key. */
  textOrigin(path) {
    const { node, offset } = this.follow(path);
    if (!isScalar(node)) return this.originAt(offset);
    const { file, line } = this.originAt(node.range?.[0] ?? offset);
    return { file, line: node.type?.startsWith("BLOCK") ? line + 1 : line };
  }
  fail(path, cause) {
    throw new RuleError(this.origin(path), cause);
  }
  at(path, compile) {
    try {
      return compile();
    } catch (error) {
      if (error instanceof ConditionError) this.fail(path, error.message);
      throw error;
    }
  }
  toData() {
    try {
      return this.document.toJS();
    } catch (error) {
      return this.fail([], error.message);
    }
  }
  follow(path) {
    let node = this.document.contents;
    let offset = this.document.contents?.range?.[0] ?? 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : void 0;
      const marker = isSeq(node) && typeof step === "number" ? node.items[step] : pair?.key;
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
      node = pair ? pair.value : marker;
    }
    return { node, offset };
  }
  originAt(offset) {
    return { file: this.path, line: Math.max(1, this.lines.linePos(offset).line) };
  }
};
function innermost(issue) {
  if (issue.code !== "invalid_union") return [issue];
  const branch = issue.errors.find(
    (issues) => !issues.some(({ code, path }) => code === "invalid_type" && path.length === 0)
  );
  return branch?.flatMap((inner) => innermost({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}
function complaint(issue) {
  if (issue.code === "invalid_key") return issue.issues[0]?.message ?? issue.message;
  if (issue.input === void 0) return "is missing";
  if (issue.code === "invalid_type" && issue.expected === "string" && issue.input?.constructor === Object)
    return `must be text; if it starts with \`{\` or holds \`: \`, ${QUOTE_IT}`;
  if (issue.code === "invalid_type") return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
  if (issue.code === "too_small") return "must not be empty";
  if (issue.code === "invalid_value" && typeof issue.input !== "string") return `must be ${issue.values.join(" or ")}`;
  return issue.message;
}

export {
  fields,
  oneOf,
  RULE_SCHEMA,
  PATTERNS_SCHEMA,
  YamlFile
};
