/** Works out what the string under the cursor is for: a key, and of which pages, or a page's slug. */
import { syntaxOf } from '../../../eslint-plugin/readers/syntax.js';
import { KEY } from '../../../eslint-plugin/site/expand/props.js';
import type { View } from '../../../eslint-plugin/site/facts/model.js';
import { camelCase } from '../../../eslint-plugin/template/names.js';
import type { Range } from '../../../eslint-plugin/text/range.js';
import { isCall, type Use } from '../../keys/uses.js';
import { parseDraft } from '../../syntax/parse.js';
import { supposing, type FileContext } from '../../workspace/context.js';
import { repairs } from './repair.js';
import type { TypedString } from './typed-string.js';

/** One way in which the string becomes a key. A wrapper may put text round it, as in `${page}.${textKey}`. */
export interface Reading {
  slug: string | undefined;
  prefix: string;
  suffix: string;
  kind: 'marker' | 'call' | 'array';
}

export interface KeyPurpose {
  kind: 'key';
  readings: Reading[];
  /** The analysis that the readings come from, and the uses in it that the string has replaced. */
  views: View[];
  own: Set<Use>;
}

export type Purpose = KeyPurpose | { kind: 'slug' };

const SENTINEL = 'annolintcursor';
/** A lenient parser accepts a wrong repair too, so more than one may have to be analysed. */
const MAX_ANALYSES = 2;

/** How `written` takes part in a use's key. A hole round it is taken for a page that is not known. */
function readingOf(use: Use, written: string): Reading | undefined {
  const piece = use.key.pieces.findLast((one) => one.includes(written));
  if (piece === undefined) return undefined;
  const kind = !isCall(use) ? 'marker' : use.isArray ? 'array' : 'call';
  const index = piece.lastIndexOf(written);
  const [prefix, suffix] = [piece.slice(0, index), piece.slice(index + written.length)];
  if (use.key.isExact) return { slug: use.slug, prefix, suffix, kind };
  return { slug: use.slug, prefix: prefix.replace(/^\./, ''), suffix: '', kind };
}

function keyPurpose(views: View[], own: Use[], readings: (Reading | undefined)[]): KeyPurpose | undefined {
  const distinct = new Map(
    readings.flatMap((reading) => (reading ? [[JSON.stringify(reading), reading]] : [])),
  );
  return distinct.size > 0
    ? { kind: 'key', readings: [...distinct.values()], views, own: new Set(own) }
    : undefined;
}

function usesBlamedOnFile({ site, document }: FileContext): Use[] {
  const { markers, calls } = site.factsIn(document.file);
  return [...markers, ...calls].map(({ fact }) => fact);
}

/** Those of the last analysis that the string stands in place of. */
function replacedUses(context: FileContext, range: Range): Use[] {
  return usesBlamedOnFile(context).filter(({ blame }) => {
    const now = context.document.current(blame.place);
    return now ? now.start <= range.end && range.start <= now.end : context.document.isSlightlyAhead;
  });
}

/** For a text that parses: the analysis that its diagnostics need anyway. */
function fromFacts(context: FileContext, { range }: TypedString): Purpose | undefined {
  const { site, document } = context;
  if (document.isAhead) return undefined;
  const written = document.text.slice(range.start, range.end);
  const isHere = (place: Range): boolean => place.start === range.start && place.end === range.end;
  const own = usesBlamedOnFile(context).filter(
    ({ blame, key }) => blame.isLiteral && isHere(blame.place) && key.isExact,
  );
  // Where a wrapper adds to the string, its end is the only part that can be told from the rest.
  const isPlain = ({ key }: Use): boolean =>
    key.text === written || (written !== '' && key.text.endsWith(`.${written}`));
  if (!own.every(isPlain)) return undefined;
  return keyPurpose(
    site.analysed.views,
    own,
    own.map((use) => readingOf(use, written)),
  );
}

function viewsShowingFile({ site, document: { file } }: FileContext): View[] {
  return site.analysed.views.filter(
    ({ components, entry }) => entry.file === file || components.includes(file),
  );
}

/** The pages that show the file, as of the last time that it parsed. */
function markerOfFile(context: FileContext, { range }: TypedString): KeyPurpose {
  const { site, document } = context;
  const { views } = site.analysed;
  const markers = site.factsIn(document.file).markers.map(({ fact }) => fact);
  const slugs = (markers.length > 0 ? markers : viewsShowingFile(context)).map(({ slug }) => slug);
  const known = slugs.filter((slug) => slug !== undefined);
  const readings = (known.length > 0 ? known : [undefined]).map((slug): Reading => ({
    slug,
    prefix: '',
    suffix: '',
    kind: 'marker',
  }));
  return keyPurpose(views, replacedUses(context, range), readings)!;
}

/** Whether any new marker in the file is on the same pages as those that it has. */
function hasOneAudience(context: FileContext): boolean {
  const { file } = context.document;
  const hasMarkers = context.site.factsIn(file).markers.length > 0;
  return hasMarkers && (syntaxOf(file) !== 'script' || viewsShowingFile(context).length === 1);
}

function sentinelPurpose({ site }: FileContext, { attribute }: TypedString): Purpose | undefined {
  const { views } = site.analysed;
  const uses = views.flatMap(({ markers, calls }): Use[] => [...markers, ...calls]);
  const own = uses.filter(({ key }) => key.text.includes(SENTINEL));
  const isPageProp =
    /^page/i.test(attribute?.name ?? '') && own.some(({ key }) => key.text.startsWith(`${SENTINEL}.`));
  if (isPageProp || [...views, ...uses].some(({ slug }) => slug === SENTINEL)) return { kind: 'slug' };
  return keyPurpose(
    views,
    own,
    own.map((use) => readingOf(use, SENTINEL)),
  );
}

/** Null if the repaired text shows that the string is neither. Undefined if no repair parses. */
function fromRepair(context: FileContext, typed: TypedString): Purpose | null | undefined {
  const { site, document } = context;
  let analyses = 0;
  for (const text of repairs(document.text, typed, SENTINEL)) {
    if (parseDraft(site, document.file, text)?.error) continue;
    const purpose = supposing(context, new Map([[document.file, text]]), () =>
      sentinelPurpose(context, typed),
    );
    if (purpose) return purpose;
    if (++analyses === MAX_ANALYSES || (typed.isClosed && !document.isAhead)) break;
  }
  return analyses > 0 ? null : undefined;
}

/** A use that was written the same way when the file last parsed. */
function fromLookalike(context: FileContext, { call, attribute, range }: TypedString): Purpose | undefined {
  const { site, document } = context;
  const text = document.analysedText;
  const compact = (code: string): string => code.replace(/\s/g, '').replace(/["`]/g, "'");
  const isAlike = (use: Use): boolean =>
    call
      ? isCall(use) &&
        use.call.file === document.file &&
        compact(text.slice(use.call.start, use.argument.start)) === compact(call.head)
      : attribute !== undefined && camelCase(use.blame.prop ?? '') === camelCase(attribute.name);
  const readings = usesBlamedOnFile(context)
    .filter(isAlike)
    .map((use): Reading | undefined => {
      const { start, end } = use.blame.place;
      const reading = readingOf(use, use.blame.isLiteral ? text.slice(start, end) : use.key.pieces[0]!);
      return reading && call ? { ...reading, prefix: '', suffix: '' } : reading;
    });
  return keyPurpose(site.analysed.views, replacedUses(context, range), readings);
}

/** For a file that has never parsed: the usual name of a text call, with the page that the text names. */
function fromConvention({ site, document }: FileContext, { call }: TypedString): Purpose | undefined {
  if (call?.callee !== 't' || !/useTextContent|@duffcloudservices\/|__DCS_CONTENT__/.test(document.text))
    return undefined;
  const takesPage = !document.text.includes('useTextContent');
  if (takesPage && call.argument === 0) return { kind: 'slug' };
  if (call.argument !== Number(takesPage)) return undefined;
  const slug = takesPage
    ? /["'`]([^"'`]+)/.exec(call.head)?.[1]
    : /(?:pageSlug\s*:|useTextContent\()\s*["'`]([^"'`]+)/.exec(document.text)?.[1];
  return keyPurpose(site.analysed.views, [], [{ slug, prefix: '', suffix: '', kind: 'call' }]);
}

/** Most strings are neither, and are spared an analysis. */
function mayMatter({ attribute, call, holder, open }: TypedString): boolean {
  if (call) return !/^(?:import|require)$/.test(call.callee);
  if (attribute) return attribute.name === KEY || /[A-Z.-]/.test(attribute.tag);
  return holder !== undefined || open.at(-1)?.kind === 'bracket';
}

/** Spares the analysis of a repaired text where that could say nothing else. */
function fromLastAnalysis(context: FileContext, typed: TypedString, isMarker: boolean): Purpose | undefined {
  if (isMarker) return hasOneAudience(context) ? markerOfFile(context, typed) : undefined;
  const { isSlightlyAhead, text } = context.document;
  const hasOneBinding = text.split('useTextContent(').length <= 2;
  return isSlightlyAhead && typed.call && hasOneBinding ? fromLookalike(context, typed) : undefined;
}

export function purposeOf(context: FileContext, typed: TypedString): Purpose | undefined {
  const { attribute, call, holder } = typed;
  if (holder === 'pageSlug' || (call?.callee === 'useTextContent' && call.argument === 0))
    return { kind: 'slug' };
  if (!mayMatter(typed)) return undefined;
  const isMarker = attribute?.name === KEY && !call;
  const quick = fromFacts(context, typed) ?? fromLastAnalysis(context, typed, isMarker);
  if (quick) return quick;
  const repaired = fromRepair(context, typed);
  if (repaired === null && !isMarker) return undefined;
  return (
    repaired ??
    (isMarker
      ? markerOfFile(context, typed)
      : (fromLookalike(context, typed) ?? fromConvention(context, typed)))
  );
}
