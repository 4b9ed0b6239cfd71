import type * as Oxc from 'oxc-parser';
import { contains, type Range } from '../../text/range.js';
import { initialValue, type Declaration, type Reference } from './declarations.js';
import { withoutTypes } from './expressions.js';
import { listedIn, namesBoundBy, readLoopHead } from './loop-head.js';
import type { Markup } from './markup.js';
import type { Directive } from './recognise.js';

/** The names that one loop, slot or `$params` brings in, and where they exist. */
export interface BindingScope {
  directive: Directive;
  names: Oxc.IdentifierReference[];
  range: Range;
  /** The attributes inside `range` that are evaluated outside the loop. */
  holes: Directive[];
}

export function covers({ range, holes }: BindingScope, inner: Range): boolean {
  return contains(range, inner) && !holes.some((hole) => contains(hole, inner));
}

function loopScopes(markup: Markup, { element, dialect }: Directive): BindingScope[] {
  const conditions = dialect.loopOutsideIf
    ? markup.on(element, 'elseIf', 'else')
    : markup.on(element, 'if', 'elseIf', 'else', 'case');
  const written = markup.on(element, 'for');
  const outermostFirst = written[0]!.spec.repeats ? written : written.toReversed();
  return outermostFirst.map((directive, index) => ({
    directive,
    names: (directive.code && readLoopHead(directive.code)?.targets.flatMap(namesBoundBy)) ?? [],
    range: element.node,
    holes: [...conditions, ...outermostFirst.slice(0, index + 1)],
  }));
}

function paramsScope(directive: Directive): BindingScope {
  const { openingElement, closingElement } = directive.element.node;
  return {
    directive,
    names: directive.code ? listedIn(directive.code).flatMap(namesBoundBy) : [],
    range: { start: openingElement.end, end: closingElement?.start ?? openingElement.end },
    holes: [],
  };
}

/** JSX+ names a slot's props in quotes: `x-slot:item="props"`. */
function slotScopes(directive: Directive): BindingScope[] {
  const { quoted: name, value, element } = directive;
  if (!name || !/^[A-Za-z$_][\w$]*$/.test(name)) return [];
  const names = [{ type: 'Identifier' as const, name, start: value!.start + 1, end: value!.end - 1 }];
  return [{ directive, names, range: element.node, holes: [] }];
}

/** Resolves names with both JavaScript's declarations and the directives' bindings in view. */
export class Bindings {
  /** Each after those that it lies in. */
  readonly scopes: BindingScope[] = [];
  /** Every read of a name that some directive binds. */
  readonly reads: Reference[];
  private readonly byElement = new Map<Oxc.Node, BindingScope[]>();

  constructor(private readonly markup: Markup) {
    for (const element of markup.tree.elements) {
      const [loop] = markup.on(element, 'for');
      const scopes = [
        ...(loop ? loopScopes(markup, loop) : []),
        ...markup.on(element, 'params').map(paramsScope),
        ...markup.on(element, 'slot').flatMap(slotScopes),
      ];
      this.scopes.push(...scopes);
      if (scopes.length > 0) this.byElement.set(element.node, scopes);
    }
    const written = new Set<Oxc.Node>(this.scopes.flatMap(({ names }) => names));
    const names = new Set(this.scopes.flatMap((scope) => scope.names.map(({ name }) => name)));
    this.reads = markup.tree.nodes.filter(
      (node): node is Reference =>
        (node.type === 'Identifier' || node.type === 'JSXIdentifier') &&
        names.has(node.name) &&
        !written.has(node) &&
        markup.declarations.isReference(node),
    );
  }

  /** The scopes of the elements round a node that bind its name, whether or not they reach it; nearest first. */
  *scopesRound(reference: Reference, until?: Oxc.Node): Generator<BindingScope> {
    for (const above of this.markup.tree.ancestorsOf(reference)) {
      if (above === until) return;
      yield* (this.byElement.get(above) ?? [])
        .filter(({ names }) => names.some(({ name }) => name === reference.name))
        .reverse();
    }
  }

  resolve(reference: Reference): { scope?: BindingScope; declaration?: Declaration } {
    const declaration = this.markup.declarations.find(reference);
    for (const scope of this.scopesRound(reference, declaration?.scope)) {
      if (covers(scope, reference)) return { scope };
    }
    return { declaration };
  }

  /** The expression itself, or what a constant of that name was given. */
  valueOf(code: Oxc.Expression): Oxc.Expression {
    const value = withoutTypes(code);
    const declaration = value.type === 'Identifier' ? this.resolve(value).declaration : undefined;
    return (declaration?.isConstant ? initialValue(declaration) : undefined) ?? value;
  }
}

const cache = new WeakMap<Markup, Bindings>();

export function bindingsOf(markup: Markup): Bindings {
  let bindings = cache.get(markup);
  if (!bindings) cache.set(markup, (bindings = new Bindings(markup)));
  return bindings;
}
