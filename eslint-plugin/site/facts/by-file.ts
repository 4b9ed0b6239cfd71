/** Sorts facts by the file in which their findings go. */
import { addTo } from '../../multimap.js';
import type { Range } from '../../text/range.js';
import type { Marker, Section, StrayAttribute, TextCall, Unmarked, View } from './model.js';

export interface Located<Fact> {
  fact: Fact;
  view: View;
}

export interface FileFacts {
  markers: Located<Marker>[];
  calls: Located<TextCall>[];
  sections: Located<Section>[];
  /** Sections whose missing label is to be mended here. */
  unlabelled: Located<Section>[];
  unmarked: Located<Unmarked>[];
  strays: Located<StrayAttribute>[];
  /** The views whose own component, or whose route, is here. */
  views: View[];
}

function noFileFacts(): FileFacts {
  return { markers: [], calls: [], sections: [], unlabelled: [], unmarked: [], strays: [], views: [] };
}

const sorted = new WeakMap<View, Map<string, FileFacts>>();

function sort(view: View): Map<string, FileFacts> {
  if (sorted.has(view)) return sorted.get(view)!;
  const files = new Map<string, FileFacts>();
  sorted.set(view, files);
  const of = ({ file }: { file: string }): FileFacts => {
    if (!files.has(file)) files.set(file, noFileFacts());
    return files.get(file)!;
  };
  for (const fact of view.markers) of(fact.blame.place).markers.push({ fact, view });
  for (const fact of view.calls) of(fact.blame.place).calls.push({ fact, view });
  for (const fact of view.unmarked) of(fact.blame.place).unmarked.push({ fact, view });
  for (const fact of view.strays) of(fact.blame.place).strays.push({ fact, view });
  for (const fact of view.sections) {
    of(fact.blame.place).sections.push({ fact, view });
    if (fact.missingLabel) of(fact.missingLabel.place).unlabelled.push({ fact, view });
  }
  for (const holder of new Set([of(view.entry), of(view.route?.place ?? view.entry)]))
    holder.views.push(view);
  return files;
}

export class FactIndex {
  private readonly parts = new Map<string, FileFacts[]>();

  /** The sections that callers bring about, by the file of their element. */
  private readonly fromCallers = new Map<string, Range[]>();

  constructor(views: View[]) {
    for (const view of views) {
      for (const { element, trail } of view.route ? [] : view.sections) {
        if (!trail) continue;
        addTo(this.fromCallers, element.file, element);
      }
      for (const [file, facts] of sort(view)) {
        addTo(this.parts, file, facts);
      }
    }
  }

  has(file: string): boolean {
    return this.parts.has(file);
  }

  /** Those of pages come first. */
  in(file: string): FileFacts {
    const parts = this.parts.get(file) ?? [];
    if (parts.length > 1) {
      const kinds = Object.keys(noFileFacts()) as (keyof FileFacts)[];
      const merged = Object.fromEntries(
        kinds.map((kind) => [kind, parts.flatMap((part): unknown[] => part[kind])]),
      );
      parts.splice(0, parts.length, merged as unknown as FileFacts);
    }
    const facts = parts[0] ?? noFileFacts();
    const used = this.fromCallers.get(file);
    if (!used) return facts;
    // Checked alone, an element lacks the id or the label that its callers give it. Their views judge it.
    const stands = ({ fact, view }: Located<{ element: Range }>): boolean =>
      view.route !== undefined ||
      view.entry.file !== file ||
      !used.some(({ start }) => start === fact.element.start);
    return {
      ...facts,
      strays: facts.strays.filter(stands),
      unlabelled: facts.unlabelled.filter((one) => one.fact.trail !== undefined || stands(one)),
    };
  }
}
