import type { CssSelector, SelectorMatcher } from '@angular/compiler';
import { attributeOf } from '../../template/elements.js';
import type { Element } from '../../template/tree.js';
import { angular } from './expressions.js';

function parseSelector(selector: string): CssSelector[] {
  try {
    return angular().CssSelector.parse(selector);
  } catch {
    // A selector that Angular refuses matches nothing.
    return [];
  }
}

/** Matches elements against CSS selectors, as Angular does for components and for projected content. */
export class Selectors<Target> {
  private readonly matcher: SelectorMatcher<Target> = new (angular().SelectorMatcher)();

  add(selector: string, target: Target): this {
    this.matcher.addSelectables(parseSelector(selector), target);
    return this;
  }

  match(element: Element): Target[] {
    const described = new (angular().CssSelector)();
    described.setElement(element.tag);
    for (const attribute of element.attributes) {
      if (attribute.kind !== 'attribute') continue;
      described.addAttribute(
        attribute.name,
        attribute.value.kind === 'literal' ? String(attribute.value.value) : '',
      );
    }
    const classes = attributeOf(element, 'class')?.value;
    for (const name of classes?.kind === 'literal' ? String(classes.value).split(/\s+/) : [])
      described.addClassName(name);
    return this.matching(described);
  }

  /** For `<ng-content select>`, where `ngProjectAs` stands in for the element. */
  matchProjected(element: Element): Target[] {
    const alias = attributeOf(element, 'ngProjectAs')?.value;
    const [described] = alias?.kind === 'literal' ? parseSelector(String(alias.value)) : [];
    return described ? this.matching(described) : this.match(element);
  }

  private matching(described: CssSelector): Target[] {
    const found: Target[] = [];
    this.matcher.match(described, (_, target) => found.push(target));
    return found;
  }
}
