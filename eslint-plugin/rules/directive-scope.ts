import { bindingsOf } from './directives/bindings.js';
import { HostScopes } from './directives/host-scopes.js';
import type { Markup } from './directives/markup.js';
import { directiveMarkupOf } from './directives/script-file.js';
import { setterIn, statePathOf } from './directives/state-path.js';
import { createRule, type AnnolintRule } from './support/create-rule.js';
import { hasProgram } from './support/lint.js';

function declareBindings(markup: Markup, host: HostScopes): void {
  const bindings = bindingsOf(markup);
  for (const scope of bindings.scopes) {
    // `declare let item` is how TypeScript users get by, and it would be shadowed and unused otherwise.
    const names = scope.names.filter((name) => !markup.declarations.find(name)?.isAmbient);
    if (names.length === 0) continue;
    const variables = host.add({ ...scope, names });
    // ESLint 9's own parser does not count a tag as a use.
    const tags = bindings.reads.filter(
      (it) => it.type === 'JSXIdentifier' && bindings.resolve(it).scope === scope,
    );
    const lastUsed = variables.findLastIndex(
      ({ name, references }) => references.length > 0 || tags.some((tag) => tag.name === name),
    );
    // A name before a used one cannot be left out.
    for (const variable of variables.slice(0, lastUsed + 1)) variable.eslintUsed = true;
  }
}

/** The compiler writes the call to the setter. */
function markSettersUsed(markup: Markup, host: HostScopes): void {
  for (const { code } of markup.withRole('hookPath')) {
    const declarator = code && statePathOf(markup, code)?.declarator;
    const setter = declarator && setterIn(declarator);
    const variable = setter && host.variableAt(setter, markup.sourceOf(setter));
    if (variable) variable.eslintUsed = true;
  }
}

/** ESLint can be given one parsed file twice. */
const patched = new WeakSet<object>();

export const directiveScope: AnnolintRule = createRule({
  name: 'directive-scope',
  meta: {
    type: 'problem',
    docs: {
      description: 'Make loop and `$params` bindings known to the rules that follow variables',
      preset: 'recommended',
      severity: 'error',
    },
    schema: [],
    messages: {},
  },
  // Rules are all created before any of them runs, so their order does not matter.
  create(context) {
    const sourceCode = context.host?.sourceCode;
    if (!sourceCode || !hasProgram(sourceCode)) return;
    const markup = directiveMarkupOf(context);
    if (!markup || markup.withRole('for', 'params', 'slot', 'hookPath').length === 0) return;
    if (patched.has(sourceCode.scopeManager)) return;
    patched.add(sourceCode.scopeManager);
    const host = new HostScopes(sourceCode);
    declareBindings(markup, host);
    markSettersUsed(markup, host);
  },
});
