/** The findings of files that need not be open. A whole site is linted once, and then only what changes. */
import type { Site } from '../../../eslint-plugin/site/site.js';
import type { SourceModule } from '../../../eslint-plugin/template/tree.js';
import type { Configured } from '../../workspace/configs.js';
import { findingsOf, type Finding } from '../findings.js';

const cache = new WeakMap<SourceModule, { inputs: unknown[]; findings: Finding[] }>();

export function faultsIn(site: Site, file: string, { config, isLinted }: Configured): Finding[] {
  const module = site.sources.module(file);
  if (!module || !isLinted) return [];
  const { views, ...facts } = site.factsIn(file);
  const showing = new Set([
    ...views,
    ...Object.values(facts).flatMap((located) => located.map(({ view }) => view)),
  ]);
  const inputs = [config, site.content, site.registry, ...showing];
  const known = cache.get(module);
  if (known?.inputs.length !== inputs.length || known.inputs.some((input, index) => input !== inputs[index]))
    cache.set(module, { inputs, findings: findingsOf(file, module.text, config) });
  return cache.get(module)!.findings;
}
