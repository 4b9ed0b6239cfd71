import type * as Oxc from 'oxc-parser';
import { isFunction, keyName, withoutTypes } from './expressions.js';
import type { JsxTree } from './jsx-tree.js';

export interface Declaration {
  /** The node throughout which the name is visible. */
  scope: Oxc.Node;
  declarator?: Oxc.VariableDeclarator;
  /** The keys that lead to the name through a destructuring pattern; undefined past a default or a rest. */
  path: (string | undefined)[];
  isConstant?: boolean;
  /** `declare let item`, which keeps TypeScript quiet and declares nothing at run time. */
  isAmbient?: boolean;
}

export type Reference = Oxc.IdentifierReference | Oxc.JSXIdentifier;

const BLOCK = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchStatement|For(In|Of)?Statement)$/;
const TYPESCRIPT_VALUE = /^TS(As|Satisfies|NonNull|Instantiation)Expression$/;

function* namesIn(
  node: Oxc.Node | null,
  path: Declaration['path'],
): Generator<[string, Declaration['path']], void, void> {
  switch (node?.type) {
    case 'Identifier':
      return yield [node.name, path];
    case 'ObjectPattern':
      for (const property of node.properties) {
        if (property.type !== 'Property') yield* namesIn(property, path);
        else yield* namesIn(property.value, [...path, keyName(property.key, property.computed)]);
      }
      return;
    case 'ArrayPattern':
      for (const [index, item] of node.elements.entries()) yield* namesIn(item, [...path, String(index)]);
      return;
    case 'AssignmentPattern':
      return yield* namesIn(node.left, [...path, undefined]);
    case 'RestElement':
      return yield* namesIn(node.argument, [...path, undefined]);
    case 'TSParameterProperty':
      return yield* namesIn(node.parameter, path);
  }
}

/** The variables that JavaScript itself declares in a script. */
export class Declarations {
  private readonly byScope = new Map<Oxc.Node, Map<string, Declaration>>();

  constructor(private readonly tree: JsxTree) {
    for (const node of tree.nodes) this.collect(node);
  }

  private declare(pattern: Oxc.Node | null, declaration: Omit<Declaration, 'path'>): void {
    let names = this.byScope.get(declaration.scope);
    if (!names) this.byScope.set(declaration.scope, (names = new Map<string, Declaration>()));
    for (const [name, path] of namesIn(pattern, [])) names.set(name, { ...declaration, path });
  }

  private scopeRound(node: Oxc.Node, hoists = false): Oxc.Node {
    for (const above of this.tree.ancestorsOf(node)) {
      if (hoists ? isFunction(above) || above.type === 'Program' : BLOCK.test(above.type)) return above;
    }
    return node;
  }

  private collect(node: Oxc.Node): void {
    if (isFunction(node)) for (const param of node.params) this.declare(param, { scope: node });
    switch (node.type) {
      case 'VariableDeclaration': {
        const scope = this.scopeRound(node, node.kind === 'var');
        const traits = { isConstant: node.kind === 'const', isAmbient: node.declare };
        for (const declarator of node.declarations)
          this.declare(declarator.id, { scope, declarator, ...traits });
        return;
      }
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        return this.declare(node.id, { scope: this.scopeRound(node) });
      case 'FunctionExpression':
      case 'ClassExpression':
        return this.declare(node.id, { scope: node });
      case 'CatchClause':
        return this.declare(node.param, { scope: node });
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.declare(node.local, { scope: this.scopeRound(node) });
    }
  }

  find(reference: Reference): Declaration | undefined {
    for (const above of this.tree.ancestorsOf(reference)) {
      const found = this.byScope.get(above)?.get(reference.name);
      if (found) return found;
    }
    return undefined;
  }

  /** Whether the node reads a variable, or declares one, as opposed to naming a property, label or type. */
  isReference(node: Oxc.Node): node is Reference {
    const parent = this.tree.parentOf(node);
    if (node.type === 'JSXIdentifier') {
      if (parent?.type === 'JSXMemberExpression') return parent.object === node;
      return parent?.type === 'JSXOpeningElement' && !/^[a-z]|-/.test(node.name);
    }
    if (node.type !== 'Identifier' || !parent) return false;
    if (parent.type.startsWith('TS')) return TYPESCRIPT_VALUE.test(parent.type);
    if (/Specifier$|^(Labeled|Break|Continue)Statement$|^MetaProperty$/.test(parent.type)) return false;
    if (parent.type === 'MemberExpression') return parent.computed || parent.object === node;
    if (!('key' in parent) || parent.key !== node) return true;
    return 'computed' in parent && parent.computed;
  }
}

export function initialValue(declaration: Declaration | undefined): Oxc.Expression | undefined {
  const init = declaration?.path.length === 0 ? declaration.declarator?.init : undefined;
  return init ? withoutTypes(init) : undefined;
}
