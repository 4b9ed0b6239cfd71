/** What the linter has worked out about a page. Rules read nothing else. */
import type { Condition } from '../../template/evaluate/conditions.js';
import type { Blame } from '../../template/evaluate/values.js';
import type { Convention } from '../../template/tree.js';
import type { Place, Range } from '../../text/range.js';
import type { Key } from './keys.js';

/** A key where it is written. */
export interface KeyUse {
  key: Key;
  blame: Blame;
  /** The literal that spells all of the key, if one does. */
  origin: Place | undefined;
  /** The page in which it is looked up. Undefined: any page's key will do. */
  slug: string | undefined;
}

export interface TextCall extends KeyUse {
  /** With `getArray`, the key is the pattern of the array's entries. */
  isArray: boolean;
  call: Place;
  /** Where the key argument is written, quotes included. */
  argument: Place;
  /** The text from the fallback or the defaults. Null if one is given but not known; undefined if none is. */
  fallback: string | null | undefined;
  /** Where the key is written in `defaults`. */
  defaultKey: Place | undefined;
  /** Where each key of those `defaults` is written. */
  defaultKeys: ReadonlyMap<string, Place> | undefined;
  /** Whether one more argument would be the fallback. */
  takesFallbackNext: boolean;
}

/** The component uses that lead to something, innermost first. */
export interface Trail {
  place: Place;
  outer: Trail | undefined;
}

/** One way in which a page can show an element. */
export interface Showing {
  key: Key;
  blame: Blame;
  /** `NEVER` for markup that is switched off. */
  when: Condition;
  trail: Trail | undefined;
  /** Whether this alone can show twice: in a loop, or by two uses of its component. */
  repeats: 'loop' | [Place, Place] | undefined;
}

/** What is inside an element. */
export interface Contents {
  /** Its written text. */
  text: string;
  /** The text is made of pieces that may not show together, or not as they are joined. */
  isPieced: boolean;
  /** It shows something that is not known. */
  isOpen: boolean;
  prints: TextCall[];
  /** When it holds a marked element. */
  holdsMarker: Condition;
}

/** The ids that the innermost section can have. Null where a component that is not known may add one. */
export type Enclosure = string[] | null;

/** A `data-text-key`. */
export interface Marker extends KeyUse, Showing {
  tag: string;
  contents: Contents;
  sections: Enclosure;
}

/** A `data-section`. Its `key` is the id. */
export interface Section extends Showing {
  origin: Place | undefined;
  /** Undefined if it is not known. */
  label: string | undefined;
  /** Where a label is absent or blank. */
  missingLabel: Blame | undefined;
  /** The element that has the attribute. */
  element: Place;
  /** The section around it. */
  sections: Enclosure;
}

/** An element that prints one text call and has no marker. */
export interface Unmarked extends Showing {
  call: TextCall;
  tag: Place;
  element: Range;
  convention: Convention;
  slug: string | undefined;
}

/** A label or a type on an element that is no section. */
export interface StrayAttribute {
  name: string;
  blame: Blame;
  element: Place;
}

export interface Unresolved {
  place: Place;
  reason: string;
  /** It may show annotations that were not seen. */
  hidesMarkup: boolean;
  /** Texts that it is given and that look like keys. */
  mentions: string[];
}

export interface Facts {
  markers: Marker[];
  sections: Section[];
  calls: TextCall[];
  unmarked: Unmarked[];
  strays: StrayAttribute[];
  unresolved: Unresolved[];
}

export interface RouteInfo {
  path: string;
  /** Where the route is declared, unless its file's name declares it. */
  place: Place | undefined;
}

/** A page, or markup on no page that is checked as a page of its own. */
export interface View extends Facts {
  route: RouteInfo | undefined;
  slug: string | undefined;
  /** Where its own component starts. */
  entry: Place;
  /** Whether the page's own component, leaving out its layouts, has annotations. */
  isAnnotated: boolean;
  /** The files whose components it shows. */
  components: string[];
  /** The files whose change can change it. */
  files: string[];
  /** Why it was too large to work out. */
  overLimit: string | undefined;
}

export function noFacts(): Facts {
  return { markers: [], sections: [], calls: [], unmarked: [], strays: [], unresolved: [] };
}

export function isPage(view: View): boolean {
  return view.route !== undefined || view.slug !== undefined;
}
