/** The attributes that the site's Angular directives add to an element. */
import { NEVER } from '../../template/evaluate/conditions.js';
import { fields } from '../../template/evaluate/make.js';
import { spreadInto } from '../../template/evaluate/objects.js';
import type { Fields } from '../../template/evaluate/values.js';
import { propsOf } from './props.js';
import type { Renderer } from './renderer.js';
import type { Use } from './surroundings.js';

export function withDirectives<Props extends Fields | undefined>(
  { evaluator, recorder }: Renderer,
  { element, frame }: Use,
  props: Props,
): Props | Fields {
  if (element.convention !== 'angular' || evaluator.path === NEVER) return props;
  const directives = recorder.linker.registry.directivesOn(element);
  if (directives.length === 0) return props;
  const inputs = propsOf(evaluator, element, frame, false)!;
  const merged = { ...inputs, ...props, fields: new Map(props?.fields) };
  for (const directive of directives.map((lazy) => evaluator.force(lazy))) {
    if (directive.kind === 'closure')
      spreadInto(evaluator, merged, evaluator.enter(directive, [inputs, fields()]));
  }
  return merged;
}
