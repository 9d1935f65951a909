/** What the bundle works out beforehand, so that a run need not load a YAML reader and zod. From source there is none. */
import type { StoredRules } from '../engine/match/stored-rules.ts';
import type { JsonSchema } from './config/fits.ts';

export interface Prepared {
  /** Of the files that `rules` were read from. */
  readonly rulesDigest: string;
  readonly rules: StoredRules;
  /** Whatever fits it is a valid configuration. */
  readonly quickConfigSchema: JsonSchema;
}

/** scripts/bundle.ts fills this in, as JSON, which is quicker to parse than code. */
declare const PREPARED_JSON: string | undefined;

export const PREPARED = typeof PREPARED_JSON === 'undefined' ? undefined : (JSON.parse(PREPARED_JSON) as Prepared);
