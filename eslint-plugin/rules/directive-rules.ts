import { directiveScope } from './directive-scope.js';
import { noDirectiveMiscompile } from './no-directive-miscompile.js';
import { noGeneratedAttribute } from './no-generated-attribute.js';
import { noUnknownDirective } from './no-unknown-directive.js';
import { requireForKey } from './require-for-key.js';
import { requireLiveEditable } from './require-live-editable.js';
import type { AnnolintRule } from './support/create-rule.js';
import { validDataBinding } from './valid-data-binding.js';
import { validDirective } from './valid-directive.js';
import { validFor } from './valid-for.js';
import { validIf } from './valid-if.js';
import { validLitBinding } from './valid-lit-binding.js';
import { validSwitch } from './valid-switch.js';

export const directiveRules: AnnolintRule[] = [
  validDirective,
  validIf,
  validSwitch,
  validFor,
  requireForKey,
  noUnknownDirective,
  noDirectiveMiscompile,
  directiveScope,
  validLitBinding,
  validDataBinding,
  noGeneratedAttribute,
  requireLiveEditable,
];
