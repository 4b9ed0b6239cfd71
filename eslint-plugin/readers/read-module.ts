import type { ControlFlow } from '../compilers/control-flow.js';
import type { Block, SourceError, SourceModule } from '../template/tree.js';
import { readAngularTemplate } from './angular/component.js';
import { readAstro } from './astro.js';
import { hasForeignLogic, readHtml } from './html.js';
import { readMarkdown } from './markdown/read-markdown.js';
import { ModuleBuilder, UnreadableSource } from './module-builder.js';
import { readJson } from './json.js';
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

export function unreadableModule(file: string, text: string, error: SourceError): SourceModule {
  return new ModuleBuilder(file, text).finish([], error);
}

/** Text in, tree out. A file that does not parse gives an empty module with an `error`. */
export function readModule(
  file: string,
  text: string,
  reader: ReaderName,
  controlFlows: readonly ControlFlow[] = [],
): SourceModule {
  const builder = new ModuleBuilder(file, text, controlFlows);
  try {
    const module = builder.finish(READERS[reader](builder));
    if (reader === 'html' && hasForeignLogic(text)) module.hasForeignLogic = true;
    return module;
  } catch (error) {
    if (error instanceof UnreadableSource) return unreadableModule(file, text, error.error);
    if (!(error instanceof RangeError)) throw error;
    const message = 'The file is nested too deeply to check. Split it up, or have annolint ignore it.';
    return unreadableModule(file, text, { message, start: 0, end: 0 });
  }
}
