/** Code that puts annotations on elements by hand, as a custom directive does. Which elements is not known. */
import { isTestFile } from '../../paths.js';
import { syntaxOf } from '../../readers/syntax.js';
import type { Place } from '../../text/range.js';
import type { Analysed } from '../analysis.js';
import type { Site } from '../site.js';

const BY_CALL = String.raw`\b(?:setAttribute|attr)\(\s*(?:[^,()'"\`]{1,80},\s*)?['"\`]data-(text-key|section)['"\`]\s*,`;
const BY_DATASET = String.raw`\bdataset(?:\.|\[['"])(textKey|section)(?:['"]\])?\s*=(?!=)`;
/** The `attrs` of a render function in Vue 2. */
const BY_ATTRS = String.raw`\battrs\s*:\s*\{[^{}]{0,500}?['"]data-(text-key|section)['"]\s*:`;
const PATTERNS = [BY_CALL, BY_DATASET, BY_ATTRS].map((pattern) => new RegExp(pattern, 'g'));

export interface SetFromCode {
  attribute: 'data-text-key' | 'data-section';
  place: Place;
}

function settersIn({ files, sources }: Site, file: string): SetFromCode[] {
  if (syntaxOf(file) === 'markdown' || isTestFile(files.root, file)) return [];
  const text = files.text(file) ?? '';
  const isInComment = (offset: number): boolean =>
    sources.module(file)?.comments.some(({ start, end }) => start <= offset && offset < end) ?? false;
  return PATTERNS.flatMap((pattern) => [...text.matchAll(pattern)])
    .filter(({ index }) => !isInComment(index))
    .map(({ index, 0: code, 1: name }) => ({
      attribute: name === 'section' ? 'data-section' : 'data-text-key',
      place: { file, start: index, end: index + code.length },
    }));
}

const found = new WeakMap<Analysed, SetFromCode[]>();

export function setFromCode(site: Site): SetFromCode[] {
  const { analysed } = site;
  if (!found.has(analysed))
    found.set(
      analysed,
      site.files.sources.flatMap((file) => settersIn(site, file)),
    );
  return found.get(analysed)!;
}

export function isSetFromCode(site: Site, name: SetFromCode['attribute']): boolean {
  return setFromCode(site).some(({ attribute }) => attribute === name);
}
