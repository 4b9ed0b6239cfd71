import type { Role } from '../../compilers/dialect.js';

/* Directives by the props that they write. */

export const STYLE_ROLES: readonly Role[] = ['show', 'hide', 'hidden', 'styleProperty'];
export const CLASS_ROLES: readonly Role[] = ['classes', 'classToggle'];
export const MODEL_ROLES: readonly Role[] = ['statePath', 'hookPath', 'stateKey'];
export const PAIR_ROLES: readonly Role[] = ['dynamicProp', 'dynamicEvent'];
