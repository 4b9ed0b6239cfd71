import { annotationRules } from './annotation-rules.js';
import { directiveRules } from './directive-rules.js';
import type { AnnolintRule } from './support/create-rule.js';

export const rules: Record<string, AnnolintRule> = Object.fromEntries(
  [...annotationRules, ...directiveRules].map((rule) => [rule.name, rule]),
);
