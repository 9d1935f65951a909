/** Keeps the result of each unit, so that it is not worked out twice. */
import type { FileResult } from '../../engine/match/file-result.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import type { Settings } from '../settings.ts';
import type { UnitJob } from '../workers/job.ts';

export interface CacheScope {
  readonly settings: Settings;
  readonly files: readonly string[];
  readonly projectFiles: Iterable<string>;
  readonly fileSystem: FileSystem;
}

export interface Cache {
  lookUp(job: UnitJob): FileResult | undefined;
  store(job: UnitJob, result: FileResult): void;
  close(): void;
}

/** Undefined where there is no cache to use. */
export const openCache: (scope: CacheScope) => Cache | undefined = () => undefined;
