/** The shape of `castlint.yaml`. The descriptions reach editors through the generated JSON Schema. */
import { z } from 'zod';
import { fields, oneOf } from '../../engine/match/loading/schema.ts';
import { PROFILES } from '../../engine/match/rule.ts';
import { targetSchema } from '../../engine/targets/schema.ts';
import { THRESHOLDS } from '../arguments/commands.ts';

export const CONFIG_VERSION = 1;

const word = z.string().min(1);
const words = (description: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(word).describe(description).optional();
const level = oneOf(['off', 'error', 'warning', 'note']);

const perFolder = {
  targets: words('The targets to judge on; `castlint targets` lists them.'),
  std: words('Language standards, one for each language: c11, gnu++20, cl2.0.'),
  includePaths: words('Header folders, like -I.'),
  systemIncludePaths: words('System header folders, like -isystem.'),
  forcedIncludes: words('Headers to read before each file, like -include.'),
  defines: words('Macros as NAME or NAME=VALUE, like -D.'),
  undefines: words('Macros to undefine, like -U.'),
  strictAliasing: z.boolean().describe('False for code built with -fno-strict-aliasing.').optional(),
  profile: oneOf(PROFILES).describe('How much to report.').optional(),
};

const ruleSetting = z.union([
  level,
  fields({
    level: level.optional(),
    options: z.record(z.string(), z.union([z.int(), z.boolean(), z.string()])).optional(),
  }),
]);

const base = targetSchema.omit({ name: true }).partial().shape;
const customTarget = fields({
  extends: word.describe('The built-in target that gives whatever is not set here.'),
  ...base,
  scalars: z.partialRecord(targetSchema.shape.scalars.keyType, targetSchema.shape.scalars.valueType).optional(),
  typedefs: z.partialRecord(targetSchema.shape.typedefs.keyType, targetSchema.shape.typedefs.valueType).optional(),
  libraryTypedefs: z
    .partialRecord(targetSchema.shape.libraryTypedefs.keyType, targetSchema.shape.libraryTypedefs.valueType)
    .optional(),
  layout: targetSchema.shape.layout.partial().optional(),
  macros: z
    .record(
      z.string().regex(/^[A-Za-z_]\w*$/, 'is no macro name'),
      z.union([z.string().regex(/^[^\r\n]*$/), z.int(), z.null()]),
    )
    .describe('Predefined macros, added to those of the base. Null removes one.')
    .optional(),
});

const override = fields({
  paths: z.array(word).min(1).describe('Folders or .gitignore patterns.'),
  ...perFolder,
  rules: z.record(word, level).describe('Levels by rule or family.').optional(),
});

export const configSchema = fields({
  version: z.literal(CONFIG_VERSION).describe('The version of this format.'),
  ...perFolder,
  customTargets: z.record(targetSchema.shape.name, customTarget).describe('Targets of your own, by name.').optional(),
  compileCommands: z
    .union([word, z.literal(false)])
    .describe('The compile database or its folder, like -p. False ignores any that is found.')
    .optional(),
  exclude: words('Paths or .gitignore patterns to leave out.'),
  ruleFolders: words('Folders of your own rules, like --rules.'),
  rules: z.record(word, ruleSetting).describe('Levels by rule or family, and options by rule.').optional(),
  failOn: oneOf(THRESHOLDS).describe('The lowest level that exits with 1.').optional(),
  baseline: word.describe('The baseline file, like --baseline.').optional(),
  reportUnusedSuppressions: z.boolean().describe('Report `castlint-ignore` comments that suppress nothing.').optional(),
  overrides: z.array(override).describe('Settings for some paths. Later ones win.').optional(),
});

export type ConfigData = z.infer<typeof configSchema>;
export type CustomTarget = z.infer<typeof customTarget>;
export type Layer = Omit<z.infer<typeof override>, 'paths' | 'rules'>;
export type RuleLevel = z.infer<typeof level>;
