import type { ControlFlow } from '../compilers/control-flow.js';
import type { Block, SourceError, SourceModule } from '../template/tree.js';
import { readAngularTemplate } from './angular/component.js';
import { readAstro } from './astro.js';
import { hasForeignLogic, readHtml } from './html.js';
import { readMarkdown } from './markdown/read-markdown.js';
import { ModuleBuilder, UnreadableSource } from './module-builder.js';
import { readJson } from './json.js';
import { MAX_FILE_CHARACTERS, MAX_NESTING, tooDeep, tooLarge } from './limits.js';
import {
  angularExcess,
  astroExcess,
  htmlExcess,
  inlineTemplateExcess,
  markdownExcess,
  vueExcess,
} from './nesting/documents.js';
import { readScript } from './script/read-script.js';
import type { Syntax } from './syntax.js';
import { readVue } from './vue/single-file.js';

export type ReaderName = Syntax | 'angular' | 'json';

const READERS: Record<ReaderName, (builder: ModuleBuilder) => Block['steps']> = {
  script: readScript,
  vue: readVue,
  astro: readAstro,
  markdown: readMarkdown,
  html: readHtml,
  angular: readAngularTemplate,
  json: readJson,
};

/** Code, wherever it stands, is guarded by `parseScript`. */
const GUARDS: Partial<Record<ReaderName, (text: string) => SourceError | undefined>> = {
  script: inlineTemplateExcess,
  vue: vueExcess,
  astro: astroExcess,
  markdown: markdownExcess,
  html: htmlExcess,
  angular: angularExcess,
};

export function excessOf(text: string, reader: ReaderName): SourceError | undefined {
  if (text.length > MAX_FILE_CHARACTERS) return tooLarge();
  return text.length > MAX_NESTING ? GUARDS[reader]?.(text) : undefined;
}

function unreadableModule(file: string, text: string, error: SourceError): SourceModule {
  return new ModuleBuilder(file, text).finish([], error);
}

/** Text in, tree out. A file that does not parse gives an empty module with an `error`. */
export function readModule(
  file: string,
  text: string,
  reader: ReaderName,
  controlFlows: readonly ControlFlow[] = [],
): SourceModule {
  const excess = excessOf(text, reader);
  if (excess) return unreadableModule(file, text, excess);
  const builder = new ModuleBuilder(file, text, controlFlows);
  try {
    const module = builder.finish(READERS[reader](builder));
    if (reader === 'html' && hasForeignLogic(text)) module.hasForeignLogic = true;
    return module;
  } catch (error) {
    // Angular's parser catches an overflow of the stack, and passes it on as an error in the template.
    if (error instanceof UnreadableSource && !error.message.startsWith(RangeError.name))
      return unreadableModule(file, text, error.error);
    if (!(error instanceof RangeError || error instanceof UnreadableSource)) throw error;
    return unreadableModule(file, text, tooDeep(0));
  }
}
