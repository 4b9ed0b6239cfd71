/** Compares paths as routers and pages.yaml spell them. */

const LANGUAGE_PARAMETER = /^:(?:locale|lang|lng|language)\b/;
/** `*`, `**`, `:rest*`, `:rest+`, `:rest(.*)`, `:rest(.*)*` and `[...rest]`. */
const CATCH_ALL = /^\*+$|^:\w+(?:\(\.[*+]\)[*+?]?|[*+])$|^\[+\.\.\./;
/** A catch-all by such a name looks its page up, as from a CMS. */
const NAMES_CONTENT = /^:(?:slugs?|pages?|uri|permalink)\b/;

function segmentsOf(path: string): string[] {
  return path
    .replace(/^\/?#!?(?=\/)/, '')
    .replace(/[?#][^/]+$/, '')
    .replace(/(?:\/index)?\.html?$/, '')
    .toLowerCase()
    .split('/')
    .filter(Boolean);
}

/** A site in several languages mostly lists its pages once, without the language. */
function withoutLanguage(segments: string[]): string[] {
  return LANGUAGE_PARAMETER.test(segments[0] ?? '') ? segments.slice(1) : segments;
}

function shapeOfSegment(segment: string): string {
  if (CATCH_ALL.test(segment)) return '*';
  return /^[:[{]|-:/.test(segment) ? ':' : segment;
}

function shapeOf(segments: string[]): string {
  return `/${withoutLanguage(segments).map(shapeOfSegment).join('/')}`;
}

/** Equal for two spellings of one path: `/blog/:id/` and `/blog/[slug]`. */
export function pathShape(path: string): string {
  return shapeOf(segmentsOf(path));
}

/** The shape of the shortest path that a route answers: `/blog` of `/blog/:page?`. */
export function shortestShape(path: string): string {
  return shapeOf(segmentsOf(path).filter((segment) => !segment.endsWith('?')));
}

export function isDynamic(path: string): boolean {
  return /[:*]/.test(pathShape(path));
}

export function isNotFoundPath(path: string): boolean {
  return pathShape(path) === '/*' && !NAMES_CONTENT.test(segmentsOf(path).at(-1)!);
}

function covers([first, ...rest]: string[], given: string[]): boolean {
  if (first === undefined) return given.length === 0;
  const shape = shapeOfSegment(first);
  const isOptional = first.endsWith('?') || LANGUAGE_PARAMETER.test(first);
  if (shape === '*' || (isOptional && covers(rest, given))) return true;
  const matches = shape === ':' || first.replace(/\?$/, '') === given[0];
  return given.length > 0 && matches && covers(rest, given.slice(1));
}

/** Whether a path with parameters answers another. */
export function pathCovers(pattern: string, path: string): boolean {
  return covers(segmentsOf(pattern), withoutLanguage(segmentsOf(path)));
}

function segmentOfFile(name: string): string {
  if (/^\[+\.\.\./.test(name)) return '*';
  const [, optional, parameter] = /^[^[]*\[(\[?)([^\]]+)\]/.exec(name) ?? [];
  return parameter === undefined ? name : `:${parameter}${optional ? '?' : ''}`;
}

/** The path of a page that its file's name declares, such as `(shop)/blog/[slug]/index`. */
export function pathOfFile(nameWithoutExtension: string): string {
  const isGroup = (name: string): boolean => /^\(.*\)$/.test(name);
  const names = nameWithoutExtension.replace(/(?:^|\/)index$/, '').split('/');
  const segments = names.filter((name) => name !== '' && !isGroup(name)).map(segmentOfFile);
  return `/${segments.join('/')}`;
}
