/** Past one of these, a page gets one finding instead of being checked. */

/** Uses of components that differ in their props, on one page. Equal uses count once. */
export const MAX_PAGE_COMPONENTS = 20_000;
export const MAX_PAGE_ELEMENTS = 300_000;
export const MAX_COMPONENT_DEPTH = 200;
