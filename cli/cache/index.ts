/**
 * Keeps the result of each unit. The key is what is known before the unit is read: castlint, its rules and the job.
 * Under it lie the latest few results, each with what it depended on and a digest of the state that this was in. A
 * result is used again if the digest comes out the same today.
 */
import { deserialize, serialize } from 'node:v8';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { FileResult } from '../../engine/match/file-result.ts';
import { leavesScanUnfinished } from '../formats/report.ts';
import { statOf } from '../paths.ts';
import type { Settings } from '../settings.ts';
import type { UnitJob } from '../workers/job.ts';
import { digestOf, toolDigest } from './digest.ts';

import { type Dependencies, Observer, type Tree } from './observer.ts';
import { Store } from './store.ts';

export interface CacheScope extends Tree {
  readonly settings: Settings;
}

/** None of its methods throws. */
export interface Cache {
  lookUp(job: UnitJob): FileResult | undefined;
  store(job: UnitJob, result: FileResult): void;
  close(): void;
}

interface Version {
  readonly result: Omit<FileResult, 'inputs'>;
  readonly dependencies: Dependencies;
  readonly state: string;
}

/** Enough for a branch, the commit that `--diff` compares it with, and a change that is undone. */
const MOST_VERSIONS = 4;
/** File times come from a clock that lags by up to a tick, and on some disks they are cut to even seconds. */
const TICK_MS = 20;
const COARSE_TICK_MS = 2000;

/** Undefined where there is no cache to use. */
export function openCache(scope: CacheScope): Cache | undefined {
  const place = scope.settings.cache;
  return place && orNothing(() => new UnitCache(new Store(place), toolDigest(scope.settings), new Observer(scope)));
}

/** The cache only saves time, so no trouble with it may end a run. */
function orNothing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

class UnitCache implements Cache {
  readonly #openedAt = Date.now();

  constructor(
    private readonly entries: Store,
    private readonly tool: string,
    private readonly observer: Observer,
  ) {}

  lookUp(job: UnitJob): FileResult | undefined {
    for (const packed of this.#versionsAt(this.#keyOf(job))) {
      const result = orNothing(() => this.#ifCurrent(job, deserialize(inflateRawSync(packed)) as Version));
      if (result) return result;
    }
    return undefined;
  }

  store(job: UnitJob, { inputs, ...result }: FileResult): void {
    if (result.problems.some(leavesScanUnfinished)) return;
    orNothing(() => {
      if (!this.observer.bearsOut(inputs)) return;

      const mayHaveRefused = result.problems.some(({ kind }) => kind === 'malformed' || kind === 'limit');
      const dependencies = { inputs, refused: mayHaveRefused ? inputs.present : [] };
      const version: Version = { result, dependencies, state: this.observer.digest(job, dependencies) };
      if ([...inputs.read, ...inputs.present].some((path) => this.#mayHaveChanged(path))) return;
      const key = this.#keyOf(job);
      const versions = [deflateRawSync(serialize(version), { level: 1 }), ...this.#versionsAt(key)];
      this.entries.write(key, serialize(versions.slice(0, MOST_VERSIONS)));
    });
  }

  close(): void {
    this.entries.trim();
  }

  #keyOf({ path, flags, targets, profile, disabled }: UnitJob): string {
    return digestOf(JSON.stringify([this.tool, path, flags, targets, profile, disabled]));
  }

  /** The latest first. */
  #versionsAt(key: string): Uint8Array[] {
    const entry = this.entries.read(key);
    return (entry && orNothing(() => [...(deserialize(entry) as Uint8Array[])])) ?? [];
  }

  #ifCurrent(job: UnitJob, { result, dependencies, state }: Version): FileResult | undefined {
    const { inputs } = dependencies;
    const isCurrent = this.observer.bearsOut(inputs) && this.observer.digest(job, dependencies) === state;
    return isCurrent ? { ...result, inputs } : undefined;
  }

  /** The scan and the hash read a file at different moments, so one that is saved during the run proves nothing. */
  #mayHaveChanged(path: string): boolean {
    const changedAt = statOf(path)?.ctimeMs ?? 0;
    return changedAt > this.#openedAt - (changedAt % 1000 === 0 ? COARSE_TICK_MS : TICK_MS);
  }
}
