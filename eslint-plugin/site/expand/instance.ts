/** The graph that expansion makes. Equal uses of a component share one instance. */
import { NEVER, type Condition } from '../../template/evaluate/conditions.js';
import type { LoopRun } from '../../template/evaluate/identity.js';
import type { Place } from '../../text/range.js';
import type {
  Contents,
  Marker,
  Section,
  StrayAttribute,
  TextCall,
  Unmarked,
  Unresolved,
} from '../facts/model.js';
import type { SectionChoices } from './surroundings.js';

type Local<Fact> = Omit<Fact, 'when' | 'trail' | 'repeats' | 'slug' | 'sections'>;
type Enclosed<Fact> = Local<Fact> & { sections: SectionChoices };

export type Fact =
  | { kind: 'marker'; fact: Enclosed<Marker> & { isInDynamic: boolean } }
  | { kind: 'section'; fact: Enclosed<Section> }
  | { kind: 'unmarked'; fact: Local<Unmarked> }
  | { kind: 'call'; fact: TextCall }
  | { kind: 'stray'; fact: StrayAttribute }
  | { kind: 'unresolved'; fact: Unresolved }
  | { kind: 'use'; fact: { child: Instance; place: Place } };

/** `when` and `loops` count from the instance's own top. */
export type Entry = Fact & { when: Condition; loops: readonly LoopRun[] };

export function noContents(): Contents {
  return { text: '', isPieced: false, isOpen: false, prints: [], holdsMarker: NEVER };
}

export class Instance {
  /** In document order. */
  readonly entries: Entry[] = [];
  readonly contents: Contents = noContents();
  /** Whether it, or a component in it, has an annotation or a text call. */
  isAnnotated = false;
  /** The page slugs that its code spells out. */
  readonly slugs = new Set<string>();
  /** The identities of the top-level functions and markup that it ran. */
  readonly reached: string[] = [];
  /** The places of callers' annotations that arrived on an element. */
  readonly forwarded = new Set<string>();

  constructor(
    /** Where its component starts. */
    readonly place: Place,
    /** Whether it is the route's own component, or inside that. */
    readonly isInEntry: boolean,
  ) {}
}
