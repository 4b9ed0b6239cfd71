import noDuplicateKey from './no-duplicate-key.js';
import noDuplicateSection from './no-duplicate-section.js';
import noGenericSectionId from './no-generic-section-id.js';
import noKeyOutsideSection from './no-key-outside-section.js';
import noMismatchedKey from './no-mismatched-key.js';
import noMissingKey from './no-missing-key.js';
import noPageDrift from './no-page-drift.js';
import noUnusedKey from './no-unused-key.js';
import requireDefault from './require-default.js';
import requireSectionLabel from './require-section-label.js';
import requireSection from './require-section.js';
import requireTextKey from './require-text-key.js';
import type { AnnolintRule } from './support/create-rule.js';
import validContent from './valid-content.js';
import validPages from './valid-pages.js';
import validSection from './valid-section.js';
import validTextKey from './valid-text-key.js';

export const annotationRules: AnnolintRule[] = [
  noMissingKey,
  noDuplicateKey,
  validTextKey,
  noMismatchedKey,
  noKeyOutsideSection,
  requireTextKey,
  requireDefault,
  noUnusedKey,
  requireSectionLabel,
  noDuplicateSection,
  validSection,
  noGenericSectionId,
  requireSection,
  validContent,
  validPages,
  noPageDrift,
];
