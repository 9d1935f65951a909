/** The part of SARIF 2.1.0 that is read back. Other fields are let through unchecked. */
import { z } from 'zod';

const level = z.enum(['error', 'warning', 'note', 'none']);
const count = z.number().int().nonnegative();
const position = z.number().int().positive().optional();
const text = z.object({ text: z.string().optional(), markdown: z.string().optional() });
const message = text.extend({ id: z.string().optional(), arguments: z.array(z.string()).optional() });
const artifact = z.object({
  uri: z.string().optional(),
  uriBaseId: z.string().optional(),
  index: z.number().optional(),
});
const region = z.object({
  startLine: position,
  startColumn: position,
  endLine: position,
  endColumn: position,
  snippet: text.optional().catch(undefined),
});
/** A report is of use without its snippets, so a faulty one is passed over. */
const context = region.optional().catch(undefined);
const quoted = z.object({ quoted: context }).optional().catch(undefined);

const location = z.object({
  physicalLocation: z
    .object({
      artifactLocation: artifact.optional(),
      region: region.optional(),
      contextRegion: context,
      properties: quoted,
    })
    .optional(),
  logicalLocations: z.array(z.object({ name: z.string().optional() })).optional(),
  message: message.optional(),
});

const rule = z.object({
  id: z.string(),
  shortDescription: text.optional(),
  fullDescription: text.optional().catch(undefined),
  help: text.optional(),
  helpUri: z.string().optional().catch(undefined),
  messageStrings: z.record(z.string(), text).optional(),
  defaultConfiguration: z.object({ level: level.optional() }).optional(),
  relationships: z.array(z.object({ target: z.object({ id: z.string().optional() }) })).optional(),
  properties: z.object({ tags: z.array(z.string()).optional() }).optional(),
});

const fix = z.object({
  description: message.optional(),
  artifactChanges: z.array(
    z.object({
      artifactLocation: artifact,
      replacements: z.array(z.object({ deletedRegion: region, insertedContent: text.optional(), properties: quoted })),
    }),
  ),
  properties: z.object({ safe: z.unknown().optional() }).optional(),
});

const steps = z.object({ locations: z.array(z.object({ location: location.optional() })) });

const result = z.object({
  ruleId: z.string().optional(),
  ruleIndex: z.number().optional(),
  rule: z.object({ id: z.string().optional() }).optional(),
  kind: z.string().optional(),
  level: level.optional(),
  baselineState: z.string().optional(),
  message,
  locations: z.array(location).optional(),
  relatedLocations: z.array(location).optional(),
  codeFlows: z.array(z.object({ threadFlows: z.array(steps) })).optional(),
  fixes: z.array(fix).optional(),
  suppressions: z.array(z.object({ status: z.string().optional() })).nullish(),
  partialFingerprints: z.record(z.string(), z.string()).optional(),
  properties: z.record(z.string(), z.unknown()).optional(),
});

const notification = z.object({
  message,
  locations: z.array(location).optional(),
  properties: z.object({ kind: z.unknown().optional() }).optional(),
});

export const RUN = z.object({
  tool: z.object({
    driver: z.object({ name: z.string(), version: z.string().optional(), rules: z.array(rule).optional() }),
    extensions: z.array(z.object({ rules: z.array(rule).optional() })).optional(),
  }),
  invocations: z
    .array(z.object({ executionSuccessful: z.boolean(), toolExecutionNotifications: z.array(notification).optional() }))
    .optional(),
  originalUriBaseIds: z.record(z.string(), artifact).optional(),
  artifacts: z.array(z.object({ location: artifact.optional() })).optional(),
  // In SARIF a run without this list is one that failed to start, so it must not pass for a clean one.
  results: z.array(result),
  properties: z.record(z.string(), z.unknown()).optional(),
});

export const LOG = z.object({ version: z.literal('2.1.0'), runs: z.array(z.unknown()).min(1) });

/** What castlint itself puts in `properties`. */
export const RUN_PROPERTIES = z.object({
  targets: z.array(z.string()),
  coverage: z.object({
    files: count,
    functions: count,
    functionsUnparsed: count,
    sites: count,
    sitesUndecided: count,
    inactiveLines: count,
    missingHeaders: count,
  }),
  hidden: z.object({ comment: count, baseline: count, diff: count }),
  skipped: z.object({ ignored: count, excluded: count }).optional(),
  baseline: z
    .object({
      name: z.string(),
      file: z.unknown(),
      fixed: z.array(count),
      known: z.array(z.object({ entry: count, result: result.optional() })),
    })
    .optional(),
});

const layoutRow = z.object({
  name: z.string(),
  type: z.string(),
  bitOffset: count,
  bitSize: count,
  isPadding: z.boolean(),
  isBitField: z.boolean().optional(),
});

const layout = z.object({
  label: z.string(),
  typeName: z.string(),
  size: count,
  align: count,
  location: location.optional(),
  rows: z.array(layoutRow),
});

export const RESULT_PROPERTIES = z.object({
  targets: z.array(z.string()),
  fineOn: z.array(z.string()),
  layouts: z.array(layout).optional(),
});

export type RunShape = z.infer<typeof RUN>;
export type BaselineShape = NonNullable<z.infer<typeof RUN_PROPERTIES>['baseline']>;
export type ResultShape = z.infer<typeof result>;
export type RuleShape = z.infer<typeof rule>;
export type LocationShape = z.infer<typeof location>;
export type ArtifactShape = z.infer<typeof artifact>;
export type RegionShape = z.infer<typeof region>;
export type MessageShape = z.infer<typeof message>;
