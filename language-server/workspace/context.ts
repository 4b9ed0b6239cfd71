/** What a feature is given to work with. */
import type { FileConfig } from '../../eslint-plugin/cli/file-config.js';
import { openBuffers } from '../../eslint-plugin/site/files/buffers.js';
import type { Site } from '../../eslint-plugin/site/site.js';
import { siteOf } from '../../eslint-plugin/site/sites.js';
import type { Client } from './client.js';
import type { Document } from './document.js';
import type { Documents } from './documents.js';

export interface SiteContext {
  site: Site;
  documents: Documents;
}

export interface FileContext extends SiteContext {
  document: Document;
  config: FileConfig;
  /** False if the config ignores the file, or the editor's ESLint extension shows its findings. */
  showsFindings: boolean;
  client: Client;
}

/** Runs `work` while the site has other texts for some files, to see what an edit would do. */
export function supposing<Result>(
  { document, site }: FileContext,
  texts: ReadonlyMap<string, string>,
  work: () => Result,
): Result {
  const before = [...texts.keys()].map((file) => [file, openBuffers.get(file)] as const);
  for (const [file, text] of texts) openBuffers.set(file, text);
  try {
    siteOf(document.file, site.settings);
    return work();
  } finally {
    for (const [file, text] of before) {
      if (text === undefined) openBuffers.delete(file);
      else openBuffers.set(file, text);
    }
    siteOf(document.file, site.settings);
  }
}
