import type { Origin } from '../rule.ts';

/** The keys and indices that lead to a value. */
export type Path = readonly PropertyKey[];

/** A file that has been read into data, and whose faults are reported with their lines. */
export interface DataFile {
  /** The line of the deepest key or entry on the path that exists. */
  origin(path: Path): Origin;
  fail(path: Path, cause: string): never;
  /** Gives the faults of a compilation the line of a path. */
  at<Result>(path: Path, compile: () => Result): Result;
}
