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

/** Reads as the current target. Each field, at any depth, varies on the targets that have another value there. */
export function jointTarget(targets: readonly Target[]): Target {
  return targets.length === 1
    ? (targets[0] as Target)
    : (joint(targets as readonly unknown[] as Data[]) as unknown as Target);
}
