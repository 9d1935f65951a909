/** The shape of rule files and of `patterns.yaml`. */
import { z } from 'zod';
import { LANGUAGES, PROFILES } from '../rule.ts';
import { suggest } from '../spelling.ts';

export const RULE_FORMAT = { name: 'rule', version: 1 } as const;

export function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [key = ''] = issue.keys;
      return `unknown field \`${key}\`${suggest(key, Object.keys(shape))}`;
    },
  });
}

export function oneOf<const Word extends string>(words: readonly Word[]): z.ZodEnum<{ [Key in Word]: Key }> {
  return z.enum(words, {
    error: ({ input }) => (typeof input === 'string' ? `cannot be \`${input}\`${suggest(input, words)}` : undefined),
  });
}

const name = z.string().regex(/^[A-Za-z_]\w*$/, 'must be made of letters, digits and `_`');
const text = z.string().regex(/\S/, 'must not be empty');
const expression = z.union([z.string(), z.boolean(), z.number()], {
  error: 'must be an expression; put it in quotes if it starts with `[` or holds `: `',
});
const level = oneOf(['error', 'warning', 'note']);
const version = z.literal(RULE_FORMAT.version).optional();

const fix = fields({
  replace: expression,
  with: z.string(),
  safe: expression,
  when: expression.optional(),
  description: text.optional(),
  include: z
    .string()
    .regex(/^(?:<[\w./+-]+>|"[\w./+-]+"|[\w./+-]+)$/, 'must be the name of a header')
    .optional(),
});

const replacement = fields({ rules: z.array(text).min(1), at: expression.optional(), inside: expression.optional() });

const check = fields({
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
  fix: z.union([fix, z.array(fix)], { error: 'must be a fix or a list of fixes' }),
  replaces: z.array(replacement),
}).partial();

const example = z.union(
  [
    text,
    fields({
      code: text,
      language: oneOf(LANGUAGES).optional(),
      targets: z.array(text).min(1).optional(),
      std: text.optional(),
      profile: oneOf(PROFILES).optional(),
    }),
  ],
  { error: 'must be code, or a map with `code`' },
);

export const RULE_SCHEMA = fields({
  ...check.shape,
  version,
  id: z.string().regex(/^[a-z\d][a-z\d-]*\/[a-z\d][a-z\d-]*$/, 'must be `family/name`, in lower case with hyphens'),
  level,
  summary: text,
  tags: z.array(text).optional(),
  help: z.string().optional(),
  examples: fields({ bad: z.array(example).optional(), good: z.array(example).optional() }).optional(),
  options: z
    .record(name, z.union([z.int(), z.boolean(), z.string()], { error: 'must be an int, a bool or text' }))
    .optional(),
  checks: z.array(check).min(1).optional(),
});

export const PATTERNS_SCHEMA = fields({
  version,
  patterns: z
    .record(
      z.string().regex(/^[A-Za-z_][\w-]*$/, 'must be made of letters, digits, `_` and `-`'),
      z.union([z.string(), fields({ c: z.string().optional(), cpp: z.string().optional() })], {
        error: 'must be text, or a map with `c` and `cpp`',
      }),
    )
    .optional(),
  definitions: z.record(z.string(), expression).optional(),
});

export type RuleData = z.infer<typeof RULE_SCHEMA>;
export type PatternsData = z.infer<typeof PATTERNS_SCHEMA>;
export type CheckData = z.infer<typeof check>;
/** The fields of a rule that its checks are made from. */
export type ChecksData = CheckData & Pick<RuleData, 'checks' | 'options'>;
export type FixData = z.infer<typeof fix>;
export type ExampleData = z.infer<typeof example>;
export type ExpressionData = z.infer<typeof expression>;
