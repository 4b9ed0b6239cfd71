/** Compares paths as routers and pages.yaml spell them. */

const LANGUAGE_PARAMETER = /^:(?:locale|lang|lng|language)\b/;

function segmentsOf(path: string): string[] {
  const segments = path
    .replace(/[?#][^/]+$/, '')
    .replace(/(?:\/index)?\.html?$/, '')
    .split('/')
    .filter(Boolean);
  // A site in several languages lists its pages once, without the language.
  return LANGUAGE_PARAMETER.test(segments[0] ?? '') ? segments.slice(1) : segments;
}

function isCatchAll(segment: string): boolean {
  return /^\*+$|^:\w+(?:\(\.\*\))?[*+]$|^:\w+\(\.\*\)$|^\[+\.\.\./.test(segment);
}

function isParameter(segment: string): boolean {
  return /^[:[]/.test(segment) || isCatchAll(segment);
}

export function hasCatchAll(path: string): boolean {
  return segmentsOf(path).some(isCatchAll);
}

/** Equal for two spellings of one path: `/blog/:id/` and `/blog/[slug]`. */
export function pathShape(path: string): string {
  return `/${segmentsOf(path)
    .map((segment) => (isCatchAll(segment) ? '*' : isParameter(segment) ? ':' : segment))
    .join('/')}`;
}

/** Whether a path with parameters answers another. */
export function pathCovers(pattern: string, path: string): boolean {
  const covers = (wanted: string[], given: string[]): boolean => {
    const [first, ...rest] = wanted;
    if (first === undefined) return given.length === 0;
    if (isCatchAll(first) || (first.endsWith('?') && covers(rest, given))) return true;
    return given.length > 0 && (isParameter(first) || first === given[0]) && covers(rest, given.slice(1));
  };
  return covers(segmentsOf(pattern), segmentsOf(path));
}

/** The path of a page that its file's name declares, such as `(shop)/blog/[slug]/index`. */
export function pathOfFile(nameWithoutExtension: string): string {
  const segments = nameWithoutExtension
    .split('/')
    .filter(
      (segment, index, all) =>
        segment !== '' && !/^\(.*\)$/.test(segment) && !(segment === 'index' && index === all.length - 1),
    )
    .map((segment) => {
      if (/^\[+\.\.\./.test(segment)) return '*';
      const [, optional, name] = /^[^[]*\[(\[?)([^\]]+)\]/.exec(segment) ?? [];
      return name === undefined ? segment : `:${name}${optional ? '?' : ''}`;
    });
  return `/${segments.join('/')}`;
}
