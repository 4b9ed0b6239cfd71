import type { AnnolintRule } from './support/create-rule.js';

export const directiveRules: AnnolintRule[] = [];
