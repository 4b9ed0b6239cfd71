import type { AnnolintRule } from './support/create-rule.js';
import validContent from './valid-content.js';
import validPages from './valid-pages.js';

export const annotationRules: AnnolintRule[] = [validContent, validPages];
