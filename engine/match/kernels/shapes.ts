// A type reduced to where its scalars lie. It is plain data, so a host's type can be held against a device's.
import type { Analysis } from '../../semantics/analysis.ts';
import { sizeOf } from '../../semantics/layout.ts';
import { placementOf } from '../../semantics/members.ts';
import { spell } from '../../semantics/type-spelling.ts';
import type { RecordType, Type } from '../../semantics/types.ts';
import { classIn, isHostVector } from '../../semantics/opencl/api.ts';
import { amended } from '../../semantics/types.ts';
import type { LayoutTable } from '../finding.ts';
import { layoutTableOf } from '../layout-table.ts';

/** Scalars of one type in a row. Offsets and sizes are in bytes. */
export interface Run {
  /** Dotted for nested members; empty outside a struct. */
  readonly name: string;
  readonly offset: number;
  readonly size: number;
  readonly count: number;
  readonly isFloating: boolean;
  readonly isInUnion: boolean;
}

export interface Shape {
  readonly name: string;
  readonly kind: 'scalar' | 'vector' | 'array' | 'record' | 'pointer' | 'handle';
  readonly size: number;
  /** Undefined where the inside is not known, or is too long to list. */
  readonly runs: readonly Run[] | undefined;
  readonly layout: LayoutTable | undefined;
}

const MAX_RUNS = 2048;

/** A `cl_mem` or one of its kin, or a class that starts with one. */
function isHandle(type: Type): boolean {
  if (type.kind === 'pointer')
    return type.pointee.kind === 'record' && (type.pointee.definition.name ?? '').startsWith('_cl_');
  const body = type.kind === 'record' ? type.definition.body() : undefined;
  const first = body?.bases[0] ?? body?.fields[0];
  return first !== undefined && isHandle(first.type);
}

function kindOf(type: Type): Shape['kind'] {
  if (isHandle(type)) return 'handle';
  if (isHostVector(type)) return 'vector';
  const { kind } = type;
  return kind === 'vector' || kind === 'array' || kind === 'record' || kind === 'pointer' ? kind : 'scalar';
}

function runsOfRecord(
  type: RecordType,
  at: Omit<Run, 'size' | 'count' | 'isFloating'>,
  analysis: Analysis,
): Run[] | undefined {
  const body = type.definition.body();
  if (!body || body.bases.length > 0) return undefined;
  const isVector = isHostVector(type);
  const runs: Run[] = [];
  for (const field of isVector ? body.fields.slice(0, 1) : body.fields) {
    if (field.name === undefined || field.bitWidth !== undefined) return undefined;
    const offset = placementOf(type, field.name, analysis)?.bitOffset;
    const name = isVector ? at.name : [at.name, field.name].filter(Boolean).join('.');
    const isInUnion = at.isInUnion || (!isVector && type.definition.keyword === 'union');
    const inner =
      offset === undefined
        ? undefined
        : runsOf(field.type, { name, offset: at.offset + offset / 8, isInUnion }, analysis);
    if (!inner || runs.push(...inner) > MAX_RUNS) return undefined;
  }
  return runs;
}

function runsOf(type: Type, at: Omit<Run, 'size' | 'count' | 'isFloating'>, analysis: Analysis): Run[] | undefined {
  if (type.kind === 'record') return runsOfRecord(type, at, analysis);
  const isRow = type.kind === 'array' || type.kind === 'vector';
  const size = sizeOf(isRow ? type.element : type, analysis.target);
  if (size === undefined) return undefined;
  if (!isRow) return [{ ...at, size, count: 1, isFloating: type.kind === 'float' }];
  const { length } = type;
  const runs = runsOf(type.element, at, analysis);
  if (!runs || typeof length !== 'number') return undefined;
  const [only] = runs;
  if (only && runs.length === 1 && only.size * only.count === size) return [{ ...only, count: only.count * length }];
  if (runs.length * length > MAX_RUNS) return undefined;
  return Array.from({ length }, (_, index) =>
    runs.map((run) => ({ ...run, offset: run.offset + index * size })),
  ).flat();
}

export function shapeOf(type: Type, analysis: Analysis): Shape | undefined {
  const size = sizeOf(type, analysis.target);
  if (size === undefined || classIn('std', type)) return undefined;
  const plain = amended(type, { space: undefined, isConst: false });
  return {
    name: spell(plain),
    kind: kindOf(type),
    size,
    runs: runsOf(type, { name: '', offset: 0, isInUnion: false }, analysis),
    layout: layoutTableOf(plain, analysis),
  };
}

/** Whether scalars of a run's size, or plain bytes, lie at its first and last place. */
export function hasRoomFor({ runs }: Shape, wanted: Run): boolean | undefined {
  const covers = (run: Run, at: number): boolean =>
    at >= run.offset &&
    at < run.offset + run.size * run.count &&
    ((run.size === wanted.size && (at - run.offset) % run.size === 0) || (run.size === 1 && run.count >= wanted.size));
  const places = [wanted.offset, wanted.offset + wanted.size * (wanted.count - 1)];
  return runs && places.every((at) => runs.some((run) => covers(run, at)));
}
