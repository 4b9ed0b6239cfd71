/** Angular's components and directives, by their selectors. */
import type { Lazy } from '../../template/evaluate/values.js';
import type { SourceModule, Variable } from '../../template/tree.js';
import { partsOf } from '../../template/walk.js';
import type { Recorder } from '../expand/recorder.js';
import type { Registration } from '../expand/registry.js';
import type { RouterContext } from './router.js';

const DECLARES_COMPONENT = /@(?:Component|Directive)\s*\(/;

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
        isDirective: init?.kind === 'function' && init.isDirective,
        value: { kind: 'lazy', id: `${module.file}:${name}`, load },
      };
    }),
  );
}
