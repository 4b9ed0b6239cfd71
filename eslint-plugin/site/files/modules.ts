/** Parses each text once, for the light parser and for every site that reads the file. */
import path from 'node:path';
import { controlFlowFor, type ControlFlow } from '../../compilers/control-flow.js';
import { readModule, type ReaderName } from '../../readers/read-module.js';
import { syntaxOf } from '../../readers/syntax.js';
import type { Settings } from '../../settings.js';
import type { SourceModule } from '../../template/tree.js';

const NO_FLOWS: readonly ControlFlow[] = [];
/** Every dialect's branches and loops have one of these words, whatever the prefix. */
const MAY_HAVE_DIRECTIVE = /(?:if|for|switch|params)\s*=\s*\{/;
const MAX_CACHED_FILES = 50_000;

const cache = new Map<string, { reader: ReaderName; flows: readonly ControlFlow[]; module: SourceModule }>();

export function readerFor(file: string, isAngularTemplate: () => boolean): ReaderName | undefined {
  const syntax = syntaxOf(file);
  if (syntax === 'html' && (file.endsWith('.component.html') || isAngularTemplate())) return 'angular';
  return syntax ?? (path.extname(file) === '.json' ? 'json' : undefined);
}

export function moduleOf(file: string, text: string, reader: ReaderName, settings: Settings): SourceModule {
  const flows =
    reader === 'script' && MAY_HAVE_DIRECTIVE.test(text) ? controlFlowFor(file, settings) : NO_FLOWS;
  const cached = cache.get(file);
  if (cached?.module.text === text && cached.reader === reader && cached.flows === flows)
    return cached.module;
  const module = readModule(file, text, reader, flows);
  if (cache.size >= MAX_CACHED_FILES) cache.clear();
  cache.set(file, { reader, flows, module });
  return module;
}
