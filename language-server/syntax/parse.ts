import { controlFlowFor } from '../../eslint-plugin/compilers/control-flow.js';
import { readModule } from '../../eslint-plugin/readers/read-module.js';
import { readerFor } from '../../eslint-plugin/site/files/modules.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import type { SourceModule } from '../../eslint-plugin/template/tree.js';

/** Reads a text that a file might have. Unlike laying it over the site, this leaves every cache as it is. */
export function parseDraft(site: Site, file: string, text: string): SourceModule | undefined {
  const reader = readerFor(file, () => site.sources.angularTemplates().has(file));
  return (
    reader && readModule(file, text, reader, reader === 'script' ? controlFlowFor(file, site.settings) : [])
  );
}
