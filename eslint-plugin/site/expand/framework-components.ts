/** Components of frameworks and routers whose behaviour is known. */
import type { Value } from '../../template/evaluate/values.js';
import { isOutlet, showOutlet } from './outlets.js';
import { REACT_ROUTER, routeComponent } from './route-elements.js';
import type { Show } from './surroundings.js';
import { showDefaultLayout } from './vitepress-layout.js';

/** These add no section and no key. They show their children, if they have any. */
const PASS_THROUGH_MODULES =
  /^(?:vue|vue-router|react|preact|react-helmet.*|next\/.*|astro:.*|framer-motion|motion\/.*|styled-components|@emotion\/.*|lucide-.*|react-icons\/.*|@heroicons\/.*|react-redux|@tanstack\/.*-query)$/;
const PASS_THROUGH_GLOBALS =
  /^(?:Fragment|Transition|TransitionGroup|KeepAlive|Suspense|Teleport|ClientOnly|RouterLink|Nuxt[A-Z]\w*|Badge|Head|Title|Meta)$/;

export function frameworkComponent(type: Value): Show | undefined {
  if (isOutlet(type)) return showOutlet;
  if (type.kind !== 'unknown' || !type.external) return undefined;
  const { from = '', name } = type.external;
  if (REACT_ROUTER.test(from)) return routeComponent(from, name);
  return from.startsWith('vitepress/theme') && name === 'Layout' ? showDefaultLayout : undefined;
}

export function isPassThrough(type: Value): boolean {
  if (type.kind !== 'unknown') return false;
  // A context's provider, or a styled element.
  if (!type.external) return /^(?:react:createContext|styled-components:|@emotion\/styled:)/.test(type.id);
  const { from, name } = type.external;
  return from === undefined || from === '#components'
    ? PASS_THROUGH_GLOBALS.test(name)
    : PASS_THROUGH_MODULES.test(from) || REACT_ROUTER.test(from);
}
