import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Loads a package at its first use. Rules are synchronous, so `import()` cannot do this. */
export function onDemand<Exports>(name: string): () => Exports {
  let loaded: Exports | undefined;
  return () => (loaded ??= require(name) as Exports);
}
