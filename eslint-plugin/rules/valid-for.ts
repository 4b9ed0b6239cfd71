import type * as Oxc from 'oxc-parser';
import { contains } from '../text/range.js';
import { bindingsOf } from './directives/bindings.js';
import { surround } from './directives/edits.js';
import { dottedPath, keyName } from './directives/expressions.js';
import { readLoopHead, repeatedNames, type LoopHead } from './directives/loop-head.js';
import type { Markup } from './directives/markup.js';
import type { Directive } from './directives/recognise.js';
import { directiveMarkupOf } from './directives/script-file.js';
import { createRule, type AnnolintRule, type RuleContext } from './support/create-rule.js';

const messages = {
  notALoop:
    '{{name}} needs a name and a source. Write {{name}}={item in list} or {{name}}={(item, index) in list}.',
  looseSource:
    '"in" binds more tightly than the operator in this source, so {{name}} sees no loop. Put the source in parentheses.',
  bareNames: 'Without parentheses round these names, {{name}} sees no loop. Write (item, index) in list.',
  notAName: '{{name}} binds plain names only. Name the item, and read its fields where they are used.',
  extraName: '{{name}} binds an item and an index only, and drops this. Remove it.',
  repeatedName:
    '"{{binding}}" is already bound by this {{name}}, so the output is a syntax error. Rename it.',
  notAnArray:
    '{{name}} calls map on its source, and this has no such method. Give an array, such as {{instead}}.',
  readTooEarly:
    '"{{binding}}" does not exist here, since {{reader}} is evaluated outside the loop. Move the test to a child element.',
  readOutside: '"{{binding}}" does not exist here. {{name}} binds it only {{reach}}.',
};

type Context = RuleContext<keyof typeof messages>;

/** Browser globals that code does read, and that a loop may name its item after. */
const GLOBALS =
  /^(document|event|history|location|navigator|origin|parent|performance|process|screen|self|window|Image|Option|Text)$/;

function arrayInsteadOf(value: Oxc.Expression): string | undefined {
  if (value.type === 'ObjectExpression') {
    const mayHaveMap = value.properties.some(
      (it) => it.type !== 'Property' || (keyName(it.key, it.computed) ?? 'map') === 'map',
    );
    return mayHaveMap ? undefined : 'Object.entries(source)';
  }
  if (value.type === 'Literal' && typeof value.value === 'number') return `[...Array(${value.value}).keys()]`;
  const isCollection =
    value.type === 'NewExpression' && /^(Set|Map)$/.test(dottedPath(value.callee)?.join('.') ?? '');
  if (isCollection || value.type === 'TemplateLiteral') return '[...source]';
  if (value.type === 'Literal') return typeof value.value === 'string' ? '[...source]' : '[]';
  return /^(Unary|ArrowFunction|Function)Expression$/.test(value.type) ? '[]' : undefined;
}

function checkShape(
  context: Context,
  { name, code }: Directive,
  { fault, targets, source, core }: LoopHead,
): void {
  const data = { name };
  if (fault === 'bareNames') {
    const range = { start: targets[0]!.start, end: targets.at(-1)!.end };
    const isPlain =
      /^[\w$\s,]+$/.test(context.text.slice(range.start, range.end)) && core.start === targets.at(-1)!.start;
    context.report({
      range,
      messageId: 'bareNames',
      data,
      fix: isPlain ? surround(range, '(', ')') : undefined,
    });
  } else if (fault) {
    // Parentheses are no part of a node, so take along those that open before the source.
    const opening = /[(\s]*$/.exec(context.text.slice(core.start, source.start))![0].trimStart();
    const range = { start: source.start - opening.length, end: code!.end };
    const fix = core.start === code!.start ? surround(range, '(', ')') : undefined;
    context.report({ range, messageId: 'looseSource', data, fix });
  }
}

function checkHead(context: Context, markup: Markup, directive: Directive, code: Oxc.Expression): void {
  const { name, dialect } = directive;
  const data = { name };
  const needsArray = dialect.loopsOver === 'array';
  const head = readLoopHead(code);
  if (!head) return needsArray ? context.report({ range: code, messageId: 'notALoop', data }) : undefined;
  checkShape(context, directive, head);
  for (const [index, target] of head.targets.entries()) {
    if (target.type !== 'Identifier') context.report({ range: target, messageId: 'notAName', data });
    else if (index > 1 && needsArray) context.report({ range: target, messageId: 'extraName', data });
  }
  for (const target of repeatedNames(head.targets)) {
    context.report({ range: target, messageId: 'repeatedName', data: { name, binding: target.name } });
  }
  const instead = needsArray && !head.fault && arrayInsteadOf(bindingsOf(markup).valueOf(head.source));
  if (instead) context.report({ range: head.source, messageId: 'notAnArray', data: { name, instead } });
}

function checkReads(context: Context, markup: Markup): void {
  const bindings = bindingsOf(markup);
  for (const read of bindings.reads) {
    const { scope, declaration } = bindings.resolve(read);
    if (scope || (declaration && !declaration.isAmbient)) continue;
    const binding = read.name;
    const [own] = bindings.scopesRound(read);
    const reader = own?.holes.find((hole) => hole.role !== 'for' && contains(hole, read));
    if (reader) {
      context.report({ range: read, messageId: 'readTooEarly', data: { binding, reader: reader.name } });
      continue;
    }
    // In another statement, or under a global's name, the read need have nothing to do with the loop.
    const statement = [...markup.tree.ancestorsOf(read)].at(-2) ?? read;
    const near =
      own ??
      bindings.scopes.find(
        (it) => contains(statement, it.directive) && it.names.some(({ name }) => name === binding),
      );
    if (!near || GLOBALS.test(binding)) continue;
    const { name, role } = near.directive;
    const reach =
      role === 'params' ? "in its element's children" : 'inside its element, and not in its own source';
    context.report({ range: read, messageId: 'readOutside', data: { binding, name, reach } });
  }
}

export const validFor: AnnolintRule = createRule({
  name: 'valid-for',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a loop head that compiles, and bindings read only where they exist',
      preset: 'recommended',
      severity: 'error',
    },
    fixable: 'code',
    schema: [],
    messages,
  },
  create(context) {
    const markup = directiveMarkupOf(context);
    if (!markup || markup.withRole('for', 'params').length === 0) return;
    for (const directive of markup.withRole('for')) {
      if (directive.code) checkHead(context, markup, directive, directive.code);
    }
    checkReads(context, markup);
  },
});
