/** Where OpenCL hosts and kernels are sought, and the hosts that a hook must scan for the kernels that it is handed. */
import path from 'node:path';
import { isKernelFile, KernelProject, type KernelScope } from '../engine/match/kernels/project.ts';
import type { FileSystem } from '../engine/source/file-system.ts';
import type { Settings } from './settings.ts';

/** The tag of the rules whose findings in a host depend on a kernel. */
export const TIES_HOST_TO_KERNEL = 'kernel-interface';

/** The project is listed only once a unit asks. */
export function kernelScopeOf(
  { isExcluded, isHook }: Settings,
  files: readonly string[],
  projectFiles: Iterable<string>,
): KernelScope {
  const list = (): string[] => {
    const all = [...projectFiles];
    return all.some(isKernelFile) ? all.filter((file) => !isExcluded(file, path.dirname(file))) : [];
  };
  let listed: readonly string[] | undefined;
  return { files, isSample: isHook, searched: { [Symbol.iterator]: () => (listed ??= list()).values() } };
}

/** Those that are not checked anyway. */
export function hostsToAdd(scope: KernelScope, units: readonly string[], fileSystem: FileSystem): string[] {
  if (!scope.isSample) return [];
  const project = new KernelProject(fileSystem, scope);
  const hosts = new Set(units.filter(isKernelFile).flatMap((kernel) => project.dependentsOf(kernel)));
  return [...hosts].filter((host) => !scope.files.includes(host)).sort();
}
