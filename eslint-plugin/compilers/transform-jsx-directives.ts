import { isRecord, type Compiler, type CustomDirective } from './compiler.js';

/** An entry is a declaration or a module's name, alone or paired with its bootstrap value. */
function withoutBootstrap(entry: unknown): unknown {
  return Array.isArray(entry) && entry.length <= 2 ? entry[0] : entry;
}

function declarationIn(entry: unknown): CustomDirective | undefined {
  if (!isRecord(entry)) return undefined;
  const { name, type = 'attribute' } = entry;
  if (typeof name !== 'string' || name === '') return undefined;
  return type === 'attribute' || type === 'element' ? { name, type } : undefined;
}

export const transformJsxDirectives: Compiler = {
  name: 'babel-plugin-transform-jsx-directives',
  options: {
    directives: {
      expected: 'an array of module names and of objects with a name and a type of "attribute" or "element"',
      accepts: (value) =>
        Array.isArray(value) &&
        value.map(withoutBootstrap).every((entry) => typeof entry === 'string' || declarationIn(entry)),
    },
  },
  closed: true,
  features({ directives = [] }) {
    // What a module declares stays unknown, since none of the project's code is run.
    return {
      custom: (directives as unknown[]).flatMap((entry) => declarationIn(withoutBootstrap(entry)) ?? []),
    };
  },
};
