import type { AnnolintRule } from './support/create-rule.js';

export const annotationRules: AnnolintRule[] = [];
