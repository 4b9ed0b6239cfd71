import type { SelectorMatcher } from '@angular/compiler';
import { attributeOf } from '../../template/elements.js';
import type { Element } from '../../template/tree.js';
import { angular } from './expressions.js';

/** Matches elements against CSS selectors, as Angular does for components and for projected content. */
export class Selectors<Target> {
  private readonly matcher: SelectorMatcher<Target> = new (angular().SelectorMatcher)();

  add(selector: string, target: Target): this {
    try {
      this.matcher.addSelectables(angular().CssSelector.parse(selector), target);
    } catch {
      // A selector that Angular refuses matches nothing.
    }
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
    const found: Target[] = [];
    this.matcher.match(described, (_, target) => found.push(target));
    return found;
  }
}
