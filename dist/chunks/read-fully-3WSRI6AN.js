import {
  YamlFile,
  fields,
  oneOf
} from "./chunk-KXB2WO7S.js";
import {
  STANDARD_RANKS,
  spell
} from "./chunk-I73QRWO2.js";
import "./chunk-OISVFMNS.js";
import {
  PROFILES,
  THRESHOLDS
} from "./chunk-5G3PZNLW.js";

// cli/config/schema.ts
import { z as z2 } from "zod";

// engine/targets/schema.ts
import { z } from "zod";
var bytes = z.int().positive();
var alignment = bytes.refine((value) => Number.isInteger(Math.log2(value)), "must be a power of two");
var scalar = z.strictObject({ size: bytes, align: alignment, preferredAlign: alignment.optional() }).refine(({ size, align }) => size % align === 0, "size must be a multiple of align");
var integer = z.enum(STANDARD_RANKS.flatMap((rank) => [true, false].map((signed) => spell({ rank, signed }))));
var targetSchema = z.strictObject({
  name: z.string().regex(/^[\w.+-]+$/),
  description: z.string().min(1),
  kind: z.enum(["host", "opencl", "cuda"]),
  scalars: z.record(
    z.enum(["bool", ...STANDARD_RANKS, "__int128", "half", "float", "double", "long double", "__float128", "pointer"]),
    scalar
  ),
  farPointer: scalar.safeExtend({ bits: z.int().positive() }).optional(),
  nearWindow: z.strictObject({ first: z.int().nonnegative(), last: z.int().nonnegative() }).optional(),
  charIsSigned: z.boolean(),
  bigEndian: z.boolean(),
  gnuExtensions: z.boolean(),
  importTables: z.boolean(),
  misalignedAccess: z.enum(["tolerated", "faults", "faults-wide"]),
  vaList: scalar.safeExtend({ form: z.enum(["array", "struct", "pointer"]) }),
  enums: z.enum(["fitted", "int", "smallest", "disputed"]),
  int32IsDisputed: z.boolean(),
  typedefs: z.record(z.enum(["size_t", "ptrdiff_t", "intptr_t", "wchar_t", "int16_t", "int32_t", "int64_t"]), integer),
  libraryTypedefs: z.record(z.enum(["wint_t", "intmax_t", "int_fast16_t", "int_fast32_t"]), integer),
  hasInt128: z.boolean(),
  longLongLiteralsWrap: z.boolean().optional(),
  longDoubleDigits: z.literal([24, 53, 64, 113]),
  layout: z.strictObject({
    bitFields: z.enum(["system-v", "aapcs", "microsoft", "unaligned", "unknown"]),
    biggestAlign: alignment,
    attributeAlign: alignment,
    maxVectorAlign: alignment.optional(),
    maxBitIntAlign: alignment.optional(),
    maxAtomicSize: z.int().nonnegative(),
    plainDataIsCxx11: z.boolean().optional()
  }),
  macros: z.record(z.string().regex(/^[A-Za-z_]\w*$/), z.string().regex(/^[^\r\n]*$/))
});

// cli/config/schema.ts
var CONFIG_VERSION = 1;
var word = z2.string().min(1);
var words = (description) => z2.array(word).describe(description).optional();
var level = oneOf(["off", "error", "warning", "note"]);
var perFolder = {
  targets: words("The targets to judge on; `castlint targets` lists them."),
  std: words("Language standards, one for each language: c11, gnu++20, cl2.0."),
  includePaths: words("Header folders, like -I."),
  systemIncludePaths: words("System header folders, like -isystem."),
  forcedIncludes: words("Headers to read before each file, like -include."),
  defines: words("Macros as NAME or NAME=VALUE, like -D."),
  undefines: words("Macros to undefine, like -U."),
  strictAliasing: z2.boolean().describe("False for code built with -fno-strict-aliasing.").optional(),
  profile: oneOf(PROFILES).describe("How much to report.").optional()
};
var ruleSetting = z2.union([
  level,
  fields({
    level: level.optional(),
    options: z2.record(z2.string(), z2.union([z2.int(), z2.boolean(), z2.string()])).optional()
  })
]);
var base = targetSchema.omit({ name: true }).partial().shape;
var customTarget = fields({
  extends: word.describe("The built-in target that gives whatever is not set here."),
  ...base,
  scalars: z2.partialRecord(targetSchema.shape.scalars.keyType, targetSchema.shape.scalars.valueType).optional(),
  typedefs: z2.partialRecord(targetSchema.shape.typedefs.keyType, targetSchema.shape.typedefs.valueType).optional(),
  libraryTypedefs: z2.partialRecord(targetSchema.shape.libraryTypedefs.keyType, targetSchema.shape.libraryTypedefs.valueType).optional(),
  layout: targetSchema.shape.layout.partial().optional(),
  macros: z2.record(
    z2.string().regex(/^[A-Za-z_]\w*$/, "is no macro name"),
    z2.union([z2.string().regex(/^[^\r\n]*$/), z2.int(), z2.null()])
  ).describe("Predefined macros, added to those of the base. Null removes one.").optional()
});
var override = fields({
  paths: z2.array(word).min(1).describe("Folders or .gitignore patterns."),
  ...perFolder,
  rules: z2.record(word, level).describe("Levels by rule or family.").optional()
});
var configSchema = fields({
  version: z2.literal(CONFIG_VERSION).describe("The version of this format."),
  ...perFolder,
  customTargets: z2.record(targetSchema.shape.name, customTarget).describe("Targets of your own, by name.").optional(),
  compileCommands: z2.union([word, z2.literal(false)]).describe("The compile database or its folder, like -p. False ignores any that is found.").optional(),
  exclude: words("Paths or .gitignore patterns to leave out."),
  ruleFolders: words("Folders of your own rules, like --rules."),
  rules: z2.record(word, ruleSetting).describe("Levels by rule or family, and options by rule.").optional(),
  failOn: oneOf(THRESHOLDS).describe("The lowest level that exits with 1.").optional(),
  baseline: word.describe("The baseline file, like --baseline.").optional(),
  reportUnusedSuppressions: z2.boolean().describe("Report `castlint-ignore` comments that suppress nothing.").optional(),
  overrides: z2.array(override).describe("Settings for some paths. Later ones win.").optional()
});

// cli/config/read-fully.ts
function readFully(name, text) {
  const file = new YamlFile(name, text);
  const data = file.read(configSchema, { name: "configuration", version: CONFIG_VERSION });
  return { data, fail: (path, cause) => file.fail(path, cause) };
}
export {
  readFully
};
