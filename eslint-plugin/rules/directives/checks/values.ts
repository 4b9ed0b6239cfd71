import { nameFor } from '../../../compilers/dialect.js';
import type { RuleContext, Suggestion } from '../../support/create-rule.js';
import { removeValue, replace } from '../edits.js';
import { dottedPath, isExpressionText, stringIn } from '../expressions.js';
import { decodeEntities } from '../jsx-tree.js';
import type { Directive } from '../recognise.js';

export const valueMessages = {
  missingValue: '{{name}} needs a value. Write {{name}}={{example}}.',
  quotedValue: '{{name}} takes code in braces, and quoted text is not evaluated. Write {{name}}={…}.',
  bracedValue: '{{name}} takes one key of this.state in quotes. Write {{name}}="key".',
  unexpectedValue: '{{name}} takes no value, and the compiler throws this one away. Remove it.',
  missingSuffix: '{{name}} needs a name after the hyphen.',
  useBraces: 'Put it in braces.',
  useQuotes: 'Write the key in quotes.',
  removeValue: 'Remove the value.',
  useCondition: 'Use {{meant}}.',
};

type Id = keyof typeof valueMessages;

function bracesFor({ quoted = '', value, role }: Directive): Suggestion<Id>[] {
  const text = decodeEntities(quoted).trim();
  // A quoted case was most likely meant as that string, and a quoted number as the number.
  const code = role === 'case' && !/^-?\d+$/.test(text) ? JSON.stringify(decodeEntities(quoted)) : text;
  return isExpressionText(code) ? [{ messageId: 'useBraces', fix: replace(value!, `{${code}}`) }] : [];
}

function quotesFor({ code, value }: Directive): Suggestion<Id>[] {
  const isOnState =
    code?.type === 'MemberExpression' &&
    !code.computed &&
    code.object.type === 'MemberExpression' &&
    code.object.object.type === 'ThisExpression' &&
    dottedPath(code.object.property)?.[0] === 'state';
  const key = isOnState ? dottedPath(code.property)?.[0] : stringIn(code);
  return key && /^[\w$]+$/.test(key) ? [{ messageId: 'useQuotes', fix: replace(value!, `"${key}"`) }] : [];
}

function waysWithoutValue(directive: Directive): Suggestion<Id>[] {
  const meant = nameFor(directive.dialect, directive.role === 'else' ? 'elseIf' : 'case')!;
  const rename: Suggestion<Id> = {
    messageId: 'useCondition',
    data: { meant },
    fix: replace(directive.nameRange, meant),
  };
  return [...(directive.code ? [rename] : []), { messageId: 'removeValue', fix: removeValue(directive) }];
}

/** Whether the directive has the kind of value that its table entry asks for. */
export function checkValue(context: RuleContext<Id>, directive: Directive): void {
  const { name, spec, value, code, quoted, role } = directive;
  const data = { name };
  if (spec.takesSuffix && name === spec.name) {
    context.report({ range: directive.nameRange, messageId: 'missingSuffix', data });
  } else if (spec.value === 'none') {
    if (value)
      context.report({
        range: value,
        messageId: 'unexpectedValue',
        data,
        suggest: waysWithoutValue(directive),
      });
  } else if (spec.value !== 'any' && !code && quoted === undefined) {
    const example = spec.value === 'text' ? '"key"' : role === 'for' ? '{item in list}' : '{…}';
    context.report({ range: directive, messageId: 'missingValue', data: { name, example } });
  } else if (spec.value === 'code' && !code) {
    context.report({ range: value!, messageId: 'quotedValue', data, suggest: bracesFor(directive) });
  } else if (spec.value === 'text' && code) {
    context.report({ range: value!, messageId: 'bracedValue', data, suggest: quotesFor(directive) });
  }
}
