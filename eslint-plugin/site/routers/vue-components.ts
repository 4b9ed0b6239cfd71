/** The components that a Vue template can use without importing them. */
import path from 'node:path';
import picomatch from 'picomatch';
import { stringOf } from '../../template/evaluate/make.js';
import { pascalCase } from '../../template/names.js';
import type { SourceModule } from '../../template/tree.js';
import type { OutsideCall, Recorder } from '../expand/recorder.js';
import { exportOf, type Registration } from '../expand/registry.js';
import { relativePath } from '../../paths.js';
import type { Sources } from '../files/sources.js';
import { filesUnder } from './file-routes.js';
import { nuxtComponents } from './nuxt-imports.js';
import { fileOf, outsideCalls } from './outside-calls.js';
import type { RouterContext } from './router.js';

const REGISTERS_COMPONENT = /\.component\s*\(/;
const GLOB_IMPORT = /import\.meta\.glob(?:Eager)?(?:<[^(]*>)?\(\s*\[?\s*['"`]([^'"`]+)/g;
const DECLARED_NAME = /(?:defineOptions\(|defineComponent\(|export default)\s*\{\s*name:\s*['"]([\w-]+)/;

/** `Card.vue` and `Card/index.vue` are both `Card`. */
function byFileName(sources: Sources, file: string, registrar: string): Registration {
  const { name, dir } = path.parse(file);
  const own = name === 'index' ? path.basename(dir) : name;
  return { name: pascalCase(own), file: registrar, value: exportOf(sources, file) };
}

function globbedFiles({ files }: Sources, { file, text }: SourceModule): string[] {
  return [...text.matchAll(GLOB_IMPORT)].flatMap(([, glob = '']) => {
    const isRelative = glob.startsWith('.');
    const pattern = isRelative
      ? path.posix.join(relativePath(files.root, path.dirname(file)), glob)
      : `**/${glob.replace(/^[@~]?\//, '')}`;
    const matches = picomatch(pattern, { dot: true });
    return files.sources.filter((one) => matches(relativePath(files.root, one)));
  });
}

/** What a file imports, and what the barrels among those pass on. */
function importedFiles(recorder: Recorder, module: SourceModule): string[] {
  const { sources } = recorder.linker;
  const importsOf = ({ file, imports }: SourceModule): string[] =>
    imports.flatMap((specifier) => sources.resolve(file, specifier) ?? []);
  const found = new Set(importsOf(module));
  for (const file of found) {
    const barrel = /^index\.[jt]s$/.test(path.basename(file)) ? sources.module(file) : undefined;
    for (const inner of barrel ? importsOf(recorder.runOf(barrel).module) : []) found.add(inner);
  }
  return [...found];
}

/** A name that is computed is, by custom, the component's own or its file's. */
function byCustom(recorder: Recorder, module: SourceModule): Registration[] {
  const { sources } = recorder.linker;
  const files = [...globbedFiles(sources, module), ...importedFiles(recorder, module)];
  return files
    .filter((file) => file.endsWith('.vue'))
    .flatMap((file) => {
      const registration = byFileName(sources, file, module.file);
      const declared = DECLARED_NAME.exec(sources.files.text(file) ?? '')?.[1];
      return declared ? [{ ...registration, name: pascalCase(declared) }, registration] : registration;
    });
}

function registeredBy(recorder: Recorder, call: OutsideCall): Registration[] {
  const { args, node, frame } = call.invocation;
  const [name, written] = [stringOf(args[0]), node.args[1]];
  if (name === undefined || !args[1] || !written) return [];
  // An import stays unread, so that a change to one component does not touch every page.
  const value = written.kind === 'variable' ? recorder.evaluator.evaluateLazily(written, frame) : args[1];
  return [{ name: pascalCase(name), file: fileOf(call), value }];
}

function registeredByCalls(context: RouterContext): Registration[] {
  const modules = context.mentioning(REGISTERS_COMPONENT);
  return context.remember('app.component', modules, [], (recorder) => {
    const calls = outsideCalls(recorder, modules).filter(
      ({ name, invocation }) => name === 'component' && invocation.args.length > 1,
    );
    const computed = calls.filter(({ invocation }) => stringOf(invocation.args[0]) === undefined);
    const computing = new Set(computed.map(({ invocation }) => invocation.frame.module));
    return [
      ...calls.flatMap((call) => registeredBy(recorder, call)),
      ...[...computing].flatMap((module) => byCustom(recorder, module)),
    ];
  });
}

function registeredByBuildPlugin(context: RouterContext): Registration[] {
  const { sources } = context;
  return context.remember('unplugin-vue-components', [], [], () =>
    context.appFolders('unplugin-vue-components').flatMap((app) => {
      const files = filesUnder(sources, app, ['.vue']).filter(({ name }) =>
        /(?:^src|\.vitepress(?:\/theme)?)\/components\//.test(name),
      );
      return files.map(({ file }) => byFileName(sources, file, path.join(app, 'package.json')));
    }),
  );
}

export function vueComponents(context: RouterContext): Registration[] {
  const all = [
    ...registeredByCalls(context),
    ...nuxtComponents(context),
    ...registeredByBuildPlugin(context),
  ];
  // The first registration of a name in a folder holds.
  const firsts = new Map(all.reverse().map((entry) => [`${entry.name} ${path.dirname(entry.file)}`, entry]));
  return [...firsts.values()];
}
