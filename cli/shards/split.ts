/**
 * Shares the checked files out. They are put in order of their paths and cut into runs of about equal weight, so
 * that neighbours, which include the same headers, stay together. Every shard comes to the same cuts by itself.
 */
import { isHeaderPath } from '../../engine/preprocess/language.ts';
import { UsageError } from '../errors.ts';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface SizedFile {
  /** The same in every checkout. */
  readonly name: string;
  readonly size: number;
}

export const MOST_SHARDS = 10_000;
/** What a unit costs beyond its own text, in bytes of text: its headers have to be read. */
const UNIT_WEIGHT = 16_384;
/** Most headers are covered by a source and never become a unit. */
const SOURCE_FACTOR = 8;

export function parseShard(given: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new UsageError(`--shard is '${given}'; write I/N with I from 1 to N and N up to ${MOST_SHARDS}, as in 2/4`);
}

export function shareOf<File extends SizedFile>(files: readonly File[], { index, count }: Shard): File[] {
  const weightOf = ({ name, size }: File): number => (UNIT_WEIGHT + size) * (isHeaderPath(name) ? 1 : SOURCE_FACTOR);
  const total = files.reduce((sum, file) => sum + weightOf(file), 0);
  let before = 0;
  return files
    .toSorted((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))
    .filter((file) => {
      const middle = before + weightOf(file) / 2;
      before += weightOf(file);
      return Math.floor((middle * count) / total) === index - 1;
    });
}
