/** The fields of a component that its caller sets. */
import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import type { Call, Expression } from '../../template/tree.js';
import { importedName } from '../script/create-element.js';
import { propertiesOf, staticText } from '../script/expressions.js';
import { decoratorArguments, type Metadata } from './decorators.js';

type Field = ES.PropertyDefinition | ES.AccessorProperty;

const SIGNAL_INPUT = /^@angular\/core\.(?:input|model)(\.required)?$/;

export class Inputs {
  /** The `inputs` of the metadata: each field's public name, or its options. */
  private readonly listed = new Map<string, string | ES.Node>();

  constructor(
    metadata: Metadata,
    private readonly props: Expression,
  ) {
    const list = metadata.get('inputs');
    for (const item of list?.type === 'ArrayExpression' ? list.elements : []) {
      const [name = '', alias = name] = staticText(item)?.split(/\s*:\s*/) ?? [];
      if (name !== '') this.listed.set(name, alias);
      else if (item) this.listed.set(staticText(propertiesOf(item).get('name')) ?? '', item);
    }
  }

  /** The field's value, if it is an input. `init` is its initial value as read. */
  valueOf(node: Field, name: string, init: Expression): Expression | undefined {
    const decorated = decoratorArguments(node, 'Input');
    if (decorated || this.listed.has(name)) {
      const given = this.given(name, decorated?.[0] ?? this.listed.get(name), init);
      return given.kind === 'unknown' ? given : build.withDefault(given, node.value ? init : undefined);
    }
    return init.kind === 'call' ? this.signal(node, name, init) : undefined;
  }

  private signal(node: Field, name: string, call: Call): Expression | undefined {
    const [isInput, isRequired] = SIGNAL_INPUT.exec(importedName(call.callee) ?? '') ?? [];
    if (!isInput || node.value?.type !== 'CallExpression') return undefined;
    const given = this.given(name, node.value.arguments[isRequired ? 0 : 1], call);
    if (given.kind === 'unknown') return given;
    const [first] = isRequired ? [] : call.args;
    return build.unary('box', build.withDefault(given, first?.kind === 'spread' ? undefined : first));
  }

  /** `options` is an alias, or an object that may hold one. With a transform of its own, the value is unknown. */
  private given(name: string, options: string | ES.Node | undefined, init: Expression): Expression {
    if (typeof options === 'string') return build.member(this.props, options, init);
    const fields = propertiesOf(options);
    const given = build.member(this.props, staticText(fields.get('alias') ?? options) ?? name, init);
    const transform = fields.get('transform');
    if (!transform) return given;
    if (transform.type !== 'Identifier' || transform.name !== 'booleanAttribute')
      return build.unknown(init, [init]);
    // An attribute with no value is the empty text.
    const is = (value: string): Expression => build.binary('===', given, build.literal(value, init));
    return build.conditional(
      is(''),
      build.literal(true, init),
      build.conditional(is('false'), build.literal(false, init), given),
    );
  }
}
