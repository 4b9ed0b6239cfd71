/** Finds what templates can use without importing it. */
import path from 'node:path';
import { SCRIPT_EXTENSIONS } from '../../readers/syntax.js';
import { stringOf } from '../../template/evaluate/make.js';
import type { Lazy } from '../../template/evaluate/values.js';
import { pascalCase } from '../../template/names.js';
import type { SourceModule, Variable } from '../../template/tree.js';
import { partsOf } from '../../template/walk.js';
import type { Recorder } from '../expand/recorder.js';
import { exportOf, type Registration } from '../expand/registry.js';
import type { Sources } from '../files/sources.js';
import { filesUnder } from './file-routes.js';
import { nuxtFolders } from './nuxt.js';
import { outsideCalls, type RouterContext } from './router.js';

const REGISTERS_COMPONENT = /\.component\s*\(/;
const DECLARES_COMPONENT = /@Component\s*\(/;

function componentVariables({ body }: SourceModule): Variable[] {
  const variables = partsOf(body).flatMap((step) => (step.kind === 'variable' ? step.variable : []));
  return [...new Set(variables)].filter(
    ({ init }) => init?.kind === 'function' && init.selector !== undefined,
  );
}

export function angularComponents(context: RouterContext): Registration[] {
  const { sources } = context;
  return context.mentioning(DECLARES_COMPONENT).flatMap((module) =>
    componentVariables(module).map(({ name, init }): Registration => {
      const load: Lazy['load'] = (evaluator) => {
        const now = sources.module(module.file)!;
        const variable = componentVariables(now).find((one) => one.name === name)!;
        return evaluator.read(variable, (evaluator.host as Recorder).runOf(now).frame);
      };
      const selector = init?.kind === 'function' ? init.selector! : '';
      return {
        name: selector,
        file: module.file,
        value: { kind: 'lazy', id: `${module.file}:${name}`, load },
      };
    }),
  );
}

/** `base/form/BaseFormInput.vue` is `BaseFormInput`: Nuxt does not repeat what the file's name starts with. */
function nuxtName(name: string): string {
  const words = (text: string): string[] =>
    text
      .split(/[-_/]|(?<=[a-z\d])(?=[A-Z])/)
      .filter(Boolean)
      .map(pascalCase);
  const folders = words(name.slice(0, name.lastIndexOf('/') + 1).replace(/^global\//, ''));
  const own = words(
    path.posix
      .basename(name)
      .replace(/\.(?:client|server|global)$/, '')
      .replace(/^index$/, ''),
  );
  const overlap = folders.findIndex((_, start) =>
    folders.slice(start).every((word, index) => word === own[index]),
  );
  return [...(overlap < 0 ? folders : folders.slice(0, overlap)), ...own].join('');
}

function byFileName(sources: Sources, folder: string): Registration[] {
  return filesUnder(sources, folder, ['.vue']).map(({ file }) => ({
    name: pascalCase(path.basename(file, '.vue')),
    file,
    value: exportOf(sources, file),
  }));
}

function foundByBuild(context: RouterContext): Registration[] {
  const { sources } = context;
  const folders = nuxtFolders(context);
  return context.remember('components by name', [], [], () => {
    const ofNuxt = folders.flatMap((folder) =>
      filesUnder(sources, path.join(folder, 'components'), ['.vue', '.tsx']),
    );
    const named = ofNuxt.flatMap(({ file, name }) =>
      ['', 'Lazy'].map((prefix) => ({ name: prefix + nuxtName(name), file, value: exportOf(sources, file) })),
    );
    const plugged = context
      .appFolders('unplugin-vue-components')
      .flatMap((app) => byFileName(sources, path.join(app, 'src', 'components')));
    return [...named, ...plugged];
  });
}

export function vueComponents(context: RouterContext): Registration[] {
  const modules = context.mentioning(REGISTERS_COMPONENT);
  const called = context.remember('app.component', modules, [], (recorder) =>
    outsideCalls(recorder, modules).flatMap(
      ({ name: method, invocation: { args, node, frame } }): Registration[] => {
        const [name, written] = [stringOf(args[0]), node.args[1]];
        if (method !== 'component' || !args[1] || !written) return [];
        // Names that a loop over `import.meta.glob` computes are, by custom, the files' names.
        if (name === undefined)
          return frame.module.text.includes('import.meta.glob')
            ? byFileName(context.sources, context.sources.files.root)
            : [];
        // An import stays unread, so that a change to one component does not touch every page.
        const value =
          written.kind === 'variable' ? recorder.evaluator.evaluateLazily(written, frame) : args[1];
        return [{ name: pascalCase(name), file: frame.module.file, value }];
      },
    ),
  );
  // The first registration of a name in a folder holds.
  const all = new Map(
    [...called, ...foundByBuild(context)]
      .reverse()
      .map((entry) => [`${entry.name} ${path.dirname(entry.file)}`, entry]),
  );
  return [...all.values()];
}

export function autoImports(context: RouterContext): Registration[] {
  const { sources } = context;
  const folders = nuxtFolders(context).flatMap((folder) =>
    ['composables', 'utils'].map((name) => path.join(folder, name)),
  );
  const files = folders.flatMap((folder) =>
    filesUnder(sources, folder, SCRIPT_EXTENSIONS).filter(({ name }) => !name.includes('/')),
  );
  return files.flatMap(({ file, name: own }) =>
    [...(sources.module(file)?.exports.keys() ?? [])].map((name) => ({
      name: name === 'default' ? own : name,
      file,
      value: exportOf(sources, file, name),
    })),
  );
}
