import type { Scope, SourceCode } from 'eslint';
import { contains, type Range } from '../../text/range.js';
import { covers, type BindingScope } from './bindings.js';

/*
 * Adds scopes to the host parser's scope manager. ESLint has no API for this, so the objects are plain ones with
 * the fields that eslint-scope and typescript-eslint's scope manager share.
 */

type HostNode = NonNullable<ReturnType<SourceCode['getNodeByRangeIndex']>>;

export interface HostVariable extends Scope.Variable {
  eslintUsed?: boolean;
}

function rangeIn(node: { range?: [number, number] | undefined }): Range {
  const [start, end] = node.range ?? [0, 0];
  return { start, end };
}

function removeWhere<Item>(list: Item[], test: (item: Item) => boolean): Item[] {
  const removed: Item[] = [];
  let kept = 0;
  for (const item of list) {
    if (test(item)) removed.push(item);
    else list[kept++] = item;
  }
  list.length = kept;
  return removed;
}

export class HostScopes {
  private readonly added = new Map<Scope.Scope, BindingScope>();
  private readonly byNode = new Map<unknown, Scope.Scope>();
  private readonly tellsTypesApart: boolean;

  constructor(private readonly sourceCode: SourceCode) {
    // `sourceCode.getScope` goes through this, and rules that look names up go through that.
    const { scopeManager } = sourceCode;
    const acquire = scopeManager.acquire.bind(scopeManager);
    scopeManager.acquire = (node, inner) => this.byNode.get(node) ?? acquire(node, inner);
    this.tellsTypesApart = scopeManager.scopes.some(({ variables }) =>
      variables.some((it) => 'isValueVariable' in it),
    );
  }

  private scopeAt(range: Range): Scope.Scope {
    const holds = (scope: Scope.Scope): boolean => {
      const binding = this.added.get(scope);
      return binding ? covers(binding, range) : contains(rangeIn(scope.block), range);
    };
    let scope = this.sourceCode.scopeManager.scopes[0]!;
    for (let inner: Scope.Scope | undefined = scope; inner; inner = scope.childScopes.find(holds))
      scope = inner;
    return scope;
  }

  variableAt(range: Range, name: string): HostVariable | undefined {
    let scope: Scope.Scope | null = this.scopeAt(range);
    while (scope && !scope.set.has(name)) scope = scope.upper;
    return scope?.set.get(name);
  }

  /** Makes the scopes from `start` outwards, and the variables there, forget these references. */
  private detach(start: Scope.Scope, references: readonly Scope.Reference[]): void {
    const gone = new Set(references);
    for (const variable of new Set(references.map(({ resolved }) => resolved))) {
      if (variable) removeWhere(variable.references, (it) => gone.has(it));
    }
    for (let scope: Scope.Scope | null = start; scope; scope = scope.upper) {
      removeWhere(scope.through, (it) => gone.has(it));
    }
  }

  private declare(scope: Scope.Scope, name: Range & { name: string }): void {
    const identifier = this.sourceCode.getNodeByRangeIndex(name.start);
    // A name in quotes has no node of its own, and becomes a variable with no definition, as `arguments` is.
    const identifiers = identifier?.type === 'Identifier' ? [identifier] : [];
    // To the parser the name in the head is a read.
    const home = this.scopeAt(name);
    this.detach(
      home,
      removeWhere(home.references, (it) => it.identifier === identifier),
    );
    if (scope.set.has(name.name)) return;
    const variable = {
      name: name.name,
      scope,
      identifiers,
      references: [],
      // It compiles to a callback's parameter, so the options for arguments apply.
      defs: identifiers.map((node) => ({
        type: 'Parameter',
        name: node,
        node: scope.block,
        parent: null,
        isVariableDefinition: true,
      })),
      // no-shadow compares this flag between variables, so it must be absent where the others lack it.
      ...(this.tellsTypesApart && { isValueVariable: true, isTypeVariable: false }),
    } as unknown as HostVariable;
    scope.variables.push(variable);
    scope.set.set(name.name, variable);
  }

  private elementNode(range: Range): HostNode | undefined {
    let node = this.sourceCode.getNodeByRangeIndex(range.start) as
      (HostNode & { parent?: HostNode }) | undefined;
    while (node && (node.type as string) !== 'JSXElement') node = node.parent;
    return node;
  }

  /** Gives the new variables, in the order of their names. Outer scopes must be added first. */
  add(binding: BindingScope): HostVariable[] {
    const { node } = binding.directive.element;
    const block = this.elementNode(node);
    if (!block) return [];
    const upper = this.scopeAt(
      binding.range === node ? { start: node.start, end: node.start + 1 } : binding.range,
    );
    const isInside = (it: Parameters<typeof rangeIn>[0]): boolean => covers(binding, rangeIn(it));
    const scope = {
      type: 'block',
      block,
      upper,
      isStrict: upper.isStrict,
      variableScope: upper.variableScope,
      functionExpressionScope: false,
      set: new Map(),
      variables: [],
      references: removeWhere(upper.references, ({ identifier }) => isInside(identifier)),
      childScopes: removeWhere(upper.childScopes, (child) => isInside(child.block)),
      through: [],
    } as unknown as Scope.Scope;
    for (const reference of scope.references) reference.from = scope;
    for (const child of scope.childScopes) child.upper = scope;
    upper.childScopes.push(scope);
    this.sourceCode.scopeManager.scopes.push(scope);
    this.added.set(scope, binding);
    this.byNode.set(block, scope);
    for (const name of binding.names) this.declare(scope, name);

    const open = [...scope.references, ...scope.childScopes.flatMap(({ through }) => through)];
    const bound = removeWhere(open, ({ identifier }) => scope.set.has(identifier.name));
    scope.through = open;
    this.detach(upper, bound);
    for (const reference of bound) {
      const variable = scope.set.get(reference.identifier.name)!;
      reference.resolved = variable;
      variable.references.push(reference);
      // An attribute may come before the loop's; no-use-before-define passes over a reference with this flag.
      if (rangeIn(reference.identifier).start < binding.directive.start) reference.init = true;
    }
    return scope.variables;
  }
}
