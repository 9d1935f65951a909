/** Tells whether data surely fits a JSON Schema. A keyword that is not known here makes the answer no. */

export type JsonSchema = boolean | { readonly [keyword: string]: unknown };

type Table = Readonly<Record<string, unknown>>;
type Test = (value: unknown, argument: never, schema: Table) => boolean;

function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function typesOf(value: unknown): string[] {
  if (Array.isArray(value)) return ['array'];
  if (value === null) return ['null'];
  return Number.isInteger(value) ? ['integer', 'number'] : [typeof value];
}

const KEYWORDS: Readonly<Record<string, Test>> = {
  $schema: () => true,
  description: () => true,
  type: (value, type: string | string[]) => typesOf(value).some((each) => [type].flat().includes(each)),
  const: (value, only: unknown) => value === only,
  enum: (value, choices: unknown[]) => choices.includes(value),
  anyOf: (value, choices: JsonSchema[]) => choices.some((choice) => surelyFits(value, choice)),
  minimum: (value, least: number) => typeof value === 'number' && value >= least,
  maximum: (value, most: number) => typeof value === 'number' && value <= most,
  minLength: (value, least: number) => typeof value === 'string' && [...value].length >= least,
  minItems: (value, least: number) => Array.isArray(value) && value.length >= least,
  items: (value, item: JsonSchema) => Array.isArray(value) && value.every((each) => surelyFits(each, item)),
  required: (value, names: string[]) => isTable(value) && names.every((name) => Object.hasOwn(value, name)),
  propertyNames: (value, name: JsonSchema) =>
    isTable(value) && Object.keys(value).every((key) => surelyFits(key, name)),
  properties: (value, fields: Record<string, JsonSchema>) =>
    isTable(value) &&
    Object.entries(fields).every(([name, field]) => !Object.hasOwn(value, name) || surelyFits(value[name], field)),
  additionalProperties: (value, other: JsonSchema, { properties = {} }) =>
    isTable(value) &&
    Object.entries(value).every(([name, each]) => Object.hasOwn(properties as Table, name) || surelyFits(each, other)),
};

export function surelyFits(value: unknown, schema: JsonSchema): boolean {
  if (typeof schema === 'boolean') return schema;
  return Object.entries(schema).every(([keyword, argument]) => KEYWORDS[keyword]?.(value, argument as never, schema));
}
