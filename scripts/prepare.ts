/** Works out the data that the bundle carries. The same sources give the same bytes, wherever they lie. */
import { z } from 'zod';
import { digestOf, readRuleFiles } from '../cli/catalogue.ts';
import type { JsonSchema } from '../cli/config/fits.ts';
import { configSchema } from '../cli/config/schema.ts';
import { BUILTIN_RULES } from '../cli/installation.ts';
import type { Prepared } from '../cli/prepared.ts';
import { storeRules } from '../engine/match/load-rules.ts';

export function prepare(): Prepared {
  const files = readRuleFiles(BUILTIN_RULES, process.cwd());
  return {
    rulesDigest: digestOf(files),
    rules: storeRules(files.map(({ name, text }) => ({ path: name, text }))),
    quickConfigSchema: quickConfigSchema(),
  };
}

/** JSON Schema cannot say what a `refine` checks. Only custom targets have one, so a file with those is read in full. */
export function quickConfigSchema(): JsonSchema {
  return z.toJSONSchema(configSchema.omit({ customTargets: true }), {
    target: 'draft-7',
    override: ({ zodSchema, path }) => {
      if (zodSchema._zod.def.checks?.some((check) => check._zod.def.check === 'custom')) {
        throw new Error(`the quick reading of a configuration would miss the refinement at ${path.join('.')}`);
      }
    },
  });
}
