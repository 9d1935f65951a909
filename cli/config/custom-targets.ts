import { findTarget } from '../../engine/targets/index.ts';
import type { IntegerRank, Target } from '../../engine/targets/target.ts';
import { UsageError } from '../errors.ts';
import { targetsNamed } from '../targets/choose.ts';
import type { CustomTarget } from './schema.ts';

const RANKS: readonly IntegerRank[] = ['char', 'short', 'int', 'long', 'long long'];

function rankIn(spelling: string): IntegerRank {
  return RANKS.findLast((rank) => spelling.includes(rank)) ?? 'int';
}

/** Where a changed size leaves an inherited typedef with the wrong width, the typedef moves to a type that has it. */
function fittedTypedefs(base: Target, scalars: Target['scalars']): Target['typedefs'] {
  const { size } = scalars.pointer;
  const wanted = { size_t: size, ptrdiff_t: size, intptr_t: size, int16_t: 2, int32_t: 4, int64_t: 8 };
  const typedefs = { ...base.typedefs };
  for (const [name, bytes] of Object.entries(wanted) as [keyof typeof wanted, number][]) {
    if (scalars[rankIn(typedefs[name])].size === bytes) continue;
    const rank = (['int', ...RANKS] as const).find(
      (each) => scalars[each].size >= bytes && scalars[each].size < bytes * 2,
    );
    if (!rank) throw new UsageError(`no integer type has the ${bytes} bytes that ${name} needs`);
    typedefs[name] = name === 'size_t' ? `unsigned ${rank}` : rank;
  }
  return typedefs;
}

export function extendTarget(name: string, { extends: baseName, ...changes }: CustomTarget): Target {
  if (findTarget(name)) throw new UsageError(`'${name}' is a built-in target; give yours another name`);
  const [base] = targetsNamed([baseName]) as [Target];
  const scalars = { ...base.scalars, ...changes.scalars };
  for (const [index, rank] of RANKS.entries()) {
    const smaller = RANKS[index - 1];
    if (smaller && scalars[rank].size < scalars[smaller].size)
      throw new UsageError(`${rank} cannot be smaller than ${smaller}`);
  }
  if (scalars.char.size !== 1) throw new UsageError('char must have the size 1');
  const macros = Object.entries({ ...base.macros, ...changes.macros }).filter(([, value]) => value !== null);
  return {
    ...base,
    description: `Based on ${base.name}`,
    ...changes,
    name,
    scalars,
    typedefs: { ...fittedTypedefs(base, scalars), ...changes.typedefs },
    libraryTypedefs: { ...base.libraryTypedefs, ...changes.libraryTypedefs },
    layout: { ...base.layout, ...changes.layout },
    macros: Object.fromEntries(macros.map(([macro, value]) => [macro, String(value)])),
  };
}
