import type * as Oxc from 'oxc-parser';
import type { Build } from '../../compilers/build.js';
import type { Role } from '../../compilers/dialect.js';
import type { Range } from '../../text/range.js';
import { Declarations } from './declarations.js';
import { JsxTree, type Element } from './jsx-tree.js';
import { recogniseDirectives, type Directive } from './recognise.js';

/** One parsed file, as all the directive rules see it. */
export class Markup {
  readonly tree: JsxTree;
  /** In source order. */
  readonly directives: readonly Directive[];
  private readonly byElement = new Map<Element, Directive[]>();
  private declared: Declarations | undefined;

  constructor(
    readonly text: string,
    readonly build: Build,
    program: Oxc.Program,
  ) {
    this.tree = new JsxTree(program);
    this.directives = recogniseDirectives(build, this.tree, () => this.declarations);
    for (const directive of this.directives) {
      const others = this.byElement.get(directive.element);
      if (others) others.push(directive);
      else this.byElement.set(directive.element, [directive]);
    }
  }

  get declarations(): Declarations {
    return (this.declared ??= new Declarations(this.tree));
  }

  withRole(...roles: Role[]): Directive[] {
    return this.directives.filter(({ role }) => roles.includes(role));
  }

  /** An element's directives; with roles, only those that have one of them. */
  on(element: Element | undefined, ...roles: Role[]): Directive[] {
    const all = (element && this.byElement.get(element)) ?? [];
    return roles.length === 0 ? all : all.filter(({ role }) => roles.includes(role));
  }

  has(element: Element | undefined, ...roles: Role[]): boolean {
    return this.on(element, ...roles).length > 0;
  }

  sourceOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }
}
