import type { Language } from '../targets/dialect.ts';
import { cudaTargetFor, DEFAULT_TARGETS, TARGETS } from '../targets/index.ts';
import type { Target } from '../targets/target.ts';

const DEFAULT_OPENCL = TARGETS.filter(({ kind, scalars }) => kind === 'opencl' && scalars.pointer.size === 8);

/** The targets that judge a language: the selected ones of its kind, or else its defaults. */
export function targetsFor(language: Language, selected: readonly Target[]): readonly Target[] {
  const ofKind = (kind: Target['kind'], defaults: readonly Target[]): readonly Target[] => {
    const chosen = selected.filter((target) => target.kind === kind);
    return chosen.length > 0 ? chosen : defaults;
  };
  if (language === 'opencl') return ofKind('opencl', DEFAULT_OPENCL);
  const hosts = ofKind('host', DEFAULT_TARGETS);
  if (language !== 'cuda') return hosts;
  // The built-in CUDA target is listed with its default host, and must follow the selected one.
  const device = cudaTargetFor(selected);
  return [...hosts, ...ofKind('cuda', [device]).map((target) => (TARGETS.includes(target) ? device : target))];
}

/** The place of a target in reports: the selected ones in their order, then the defaults. */
export function rankOf({ name }: Pick<Target, 'name'>, selected: readonly Target[]): number {
  return [...selected, ...TARGETS].findIndex((target) => target.name === name);
}
