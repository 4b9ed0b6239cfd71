import type { RuleContext } from '../../support/create-rule.js';
import { replace } from '../edits.js';
import { stringIn } from '../expressions.js';
import { listedIn, repeatedNames } from '../loop-head.js';
import type { Directive } from '../recognise.js';

export const listMessages = {
  paramNotName:
    '{{name}} takes plain names only, such as {{name}}={(user, index)}. Anything else crashes the compiler.',
  repeatedParam:
    '"{{param}}" is already a name in this {{name}}, so the output is a syntax error. Rename it.',
  notPair: '{{name}} needs an array of two, written in place: {{name}}={[name, value]}.',
  extraItem: '{{name}} drops everything after its second item. Remove this.',
  bareEvent:
    '{{name}} uses "{{event}}" as the prop name just as it is, so nothing listens. Write a prop name such as "onClick".',
  useListener: 'Write "{{listener}}".',
};

type Context = RuleContext<keyof typeof listMessages>;

/** DOM events whose React names have a capital inside, by their parts. */
const EVENT_PARTS =
  /^(mouse|key|pointer|touch|drag(?=.)|context|animation|transition|composition|before)?(.+)$/;

function listenerFor(event: string): string {
  const parts =
    EVENT_PARTS.exec(event.replace(/^on/, '').replace(/^dblclick$/, 'doubleClick'))?.slice(1) ?? [];
  return `on${parts.map((part = '') => part.charAt(0).toUpperCase() + part.slice(1)).join('')}`;
}

export function checkParams(context: Context, { name, code }: Directive): void {
  const params = code ? listedIn(code) : [];
  for (const param of params.filter(({ type }) => type !== 'Identifier')) {
    context.report({ range: param, messageId: 'paramNotName', data: { name } });
  }
  for (const param of repeatedNames(params)) {
    context.report({ range: param, messageId: 'repeatedParam', data: { name, param: param.name } });
  }
}

export function checkPair(context: Context, { name, role, code, element }: Directive): void {
  if (!code) return;
  const items = code.type === 'ArrayExpression' ? code.elements : [];
  const [first, second, third] = items;
  if (!first || !second || first.type === 'SpreadElement' || second.type === 'SpreadElement') {
    return context.report({ range: code, messageId: 'notPair', data: { name } });
  }
  if (third) {
    const range = { start: third.start, end: (items.at(-1) ?? third).end };
    context.report({ range, messageId: 'extraItem', data: { name } });
  }
  // A component or a custom element may call its listeners anything.
  const event =
    role === 'dynamicEvent' && element.kind === 'host' && !element.tag.includes('-')
      ? stringIn(first)
      : undefined;
  if (event === undefined || /^on[A-Z]/.test(event)) return;
  const listener = listenerFor(event);
  const fix = replace({ start: first.start + 1, end: first.end - 1 }, listener);
  const suggest = /^[a-z]{3,}$/i.test(event)
    ? [{ messageId: 'useListener' as const, data: { listener }, fix }]
    : [];
  context.report({ range: first, messageId: 'bareEvent', data: { name, event }, suggest });
}
