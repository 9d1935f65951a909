import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A package that is loaded on first use. For a CommonJS one this also spares the search for its exports. */
export function lazyPackage<Exports>(name: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= require(name) as Exports);
}
