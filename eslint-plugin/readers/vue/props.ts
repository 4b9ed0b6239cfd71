import type * as ES from 'oxc-parser';
import * as build from '../../template/build.js';
import { camelCase } from '../../template/names.js';
import type { Expression, Property, Spread } from '../../template/tree.js';
import { rangeOf } from '../../text/range.js';
import type { ModuleBuilder } from '../module-builder.js';
import { keyName, propertiesOf, readExpression, staticText, withoutTypes } from '../script/expressions.js';
import { propertiesOfType } from './prop-types.js';

const CONSTRUCTOR = /^(?:String|Number|Boolean|Array|Object|Function|Date|Symbol)$/;
const ANNOTATION_PROP = /^data(?:TextKey|Section(?:Label|Type)?)$/;

/** Whether it is an object literal that takes nothing from elsewhere. */
function isSpeltOut(node: ES.Node): boolean {
  return node.type === 'ObjectExpression' && node.properties.every(({ type }) => type === 'Property');
}

/** A component's declared props, each with its default if it has one. */
export class DeclaredProps {
  private readonly defaults = new Map<string, Expression | undefined>();
  /** Definitions from elsewhere may give any prop a default. */
  mayHaveOthers = false;

  /** `statements` are searched for types. */
  constructor(
    private readonly builder: ModuleBuilder,
    private readonly statements: readonly ES.Node[],
  ) {}

  get names(): string[] {
    return [...this.defaults.keys()];
  }

  /** Such an attribute is a prop like any other, and does not fall through. */
  get takesAnnotation(): boolean {
    return this.names.some((name) => ANNOTATION_PROP.test(name));
  }

  /** From `props: […]` or `props: {…}`. */
  addDefinitions(written: ES.Node | undefined): void {
    const node = written && withoutTypes(written);
    if (node?.type === 'ArrayExpression') {
      for (const item of node.elements) this.defaults.set(camelCase(staticText(item) ?? ''), undefined);
      return;
    }
    if (node && !isSpeltOut(node)) this.mayHaveOthers = true;
    for (const [name, definition] of propertiesOf(node))
      this.defaults.set(camelCase(name), this.defaultOf(definition));
  }

  /** From `defineProps<Type>()`. */
  addType(type: ES.Node | undefined): void {
    for (const property of type ? propertiesOfType(type, this.statements) : []) {
      const isFlag = property.typeAnnotation?.typeAnnotation.type === 'TSBooleanKeyword';
      const implied = isFlag ? build.literal(false, this.builder.range(property)) : undefined;
      this.defaults.set(camelCase(keyName(property) ?? ''), implied);
    }
  }

  /** From `withDefaults`. */
  addDefaults(node: ES.Node | undefined): void {
    if (node && !isSpeltOut(withoutTypes(node))) this.mayHaveOthers = true;
    for (const [name, value] of propertiesOf(node))
      this.defaults.set(camelCase(name), this.readDefault(value));
  }

  addDestructuredDefaults({ properties }: Extract<ES.Node, { type: 'ObjectPattern' }>): void {
    for (const property of properties) {
      if (property.type !== 'Property' || property.value.type !== 'AssignmentPattern') continue;
      this.defaults.set(keyName(property) ?? '', readExpression(this.builder, property.value.right));
    }
  }

  /** The props as the component sees them: those given, with defaults filled in. */
  appliedTo(given: Expression): Expression {
    const range = rangeOf(given);
    const sources = this.mayHaveOthers ? [build.unknown(range), given] : [given];
    const entries: (Property | Spread)[] = sources.map((value) => ({ kind: 'spread', value, ...range }));
    for (const [name, fallback] of this.defaults) {
      // Annotations keep their hyphens on the way to a component.
      const givenAs = ANNOTATION_PROP.test(name) ? name.replace(/[A-Z]/g, '-$&').toLowerCase() : name;
      if (!fallback && givenAs === name) continue;
      const value = build.withDefault(build.member(given, givenAs), fallback);
      entries.push({ kind: 'property', key: build.literal(name, range), value });
    }
    return entries.length === 1 ? given : { kind: 'object', entries, ...range };
  }

  private readDefault(node: ES.Node): Expression {
    const value = readExpression(this.builder, node);
    // Vue takes an array's or an object's default from a function.
    return value.kind === 'function' ? build.call(value, []) : value;
  }

  private defaultOf(definition: ES.Node): Expression | undefined {
    const options = propertiesOf(definition);
    const given = options.get('default');
    if (given) return this.readDefault(given);
    const range = this.builder.range(definition);
    const type = options.get('type') ?? definition;
    if (type.type === 'Identifier' && type.name === 'Boolean') return build.literal(false, range);
    const isTypeAlone =
      definition.type === 'Identifier'
        ? CONSTRUCTOR.test(definition.name)
        : /^(?:ArrayExpression|Literal)$/.test(definition.type);
    return isTypeAlone || isSpeltOut(definition) ? undefined : build.unknown(range);
  }
}
