import { currentOf, Lazy } from '../../semantics/variance.ts';
import type { Target } from '../../targets/target.ts';

type Data = Readonly<Record<string, unknown>>;

function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

function joint(all: readonly Data[]): Data {
  const whole = {};
  for (const key of new Set(all.flatMap(Object.keys))) {
    const fields = all.map((each) => each[key]);
    const lazy = new Lazy(() => currentOf(fields));
    const property = fields.every((each) => each === fields[0])
      ? { value: fields[0] }
      : fields.every(isData)
        ? { value: joint(fields) }
        : { get: (): unknown => lazy.value };
    Object.defineProperty(whole, key, { ...property, enumerable: true });
  }
  return whole;
}

/** The joint target of a list, and the entries of the lists that are one longer. */
interface Entry {
  target?: Target;
  readonly longer: WeakMap<Target, Entry>;
}

/** Each batch of a header's declarations asks for one. */
const known: Entry = { longer: new WeakMap() };

function entryAfter({ longer }: Entry, target: Target): Entry {
  if (!longer.has(target)) longer.set(target, { longer: new WeakMap() });
  return longer.get(target) as Entry;
}

/** Reads as the current target. Each field, at any depth, varies on the targets that have another value there. */
export function jointTarget(targets: readonly Target[]): Target {
  if (targets.length === 1) return targets[0] as Target;
  return (targets.reduce(entryAfter, known).target ??= joint(
    targets as readonly unknown[] as Data[],
  ) as unknown as Target);
}
