/** Gives a file a `t`, in the way that the rest of its site gets one. */
import path from 'node:path';
import type { Site } from '../../../eslint-plugin/site/site.js';
import { foldersAbove, relativePath } from '../../../eslint-plugin/paths.js';
import type { Element } from '../../../eslint-plugin/template/tree.js';
import { contains, type Edit } from '../../../eslint-plugin/text/range.js';
import { functionsIn } from '../../syntax/elements.js';
import type { FileContext } from '../../workspace/context.js';
import { editsIn, type FileEdit } from '../../workspace/edits.js';

export interface SetUp {
  /** A call up to its key. */
  head: string;
  edits: FileEdit[];
}

const ASTRO_PACKAGE = '@duffcloudservices/cms-astro';
const HOOK_PACKAGES = ['@duffcloudservices/cms-react', '@duffcloudservices/cms'];
const HOOK_IMPORT = /import\s*\{[^}]*\buseTextContent\b[^}]*\}\s*from\s*["']([^"']+)["']/;

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

function dependsOn(site: Site, file: string, name: string): boolean {
  return foldersAbove(file).some((folder) => site.sources.dependsOn(folder, name));
}

/** The specifier of the hook as seen from `file`, and whether the site calls it with a bare slug. */
function hookOf(site: Site, file: string): { specifier: string; takesSlug: boolean } | undefined {
  for (const other of [file, ...site.files.sources]) {
    const text = other.endsWith('.md') ? '' : (site.files.text(other) ?? '');
    const written = text.includes('useTextContent') ? HOOK_IMPORT.exec(text)?.[1] : undefined;
    if (written === undefined) continue;
    const fromHere = relativePath(path.dirname(file), path.resolve(path.dirname(other), written));
    const specifier = written.startsWith('.') ? fromHere.replace(/^(?!\.\.\/)/, './') : written;
    return { specifier, takesSlug: /\w\s*=\s*useTextContent\(\s*[^\s{]/.test(text) };
  }
  const specifier = HOOK_PACKAGES.find((name) => dependsOn(site, file, name));
  return specifier === undefined ? undefined : { specifier, takesSlug: false };
}

function inAstro({ site, document }: FileContext): Edit[] | undefined {
  const { file, text, lineBreak } = document;
  const isUsed = (other: string): boolean => site.files.text(other)?.includes(ASTRO_PACKAGE) === true;
  if (!dependsOn(site, file, ASTRO_PACKAGE) && !site.files.sources.some(isUsed)) return undefined;
  const statement = `import { t } from '${ASTRO_PACKAGE}';`;
  const fence = /^\s*---/.exec(text)?.[0];
  return [
    fence
      ? insertion(fence.length, lineBreak + statement)
      : insertion(0, ['---', statement, '---', '', ''].join(lineBreak)),
  ];
}

function inVue({ document }: FileContext, imports: string[], declaration: string): Edit[] {
  const { file, text, lineBreak } = document;
  const script = /(<script\b[^>]*\bsetup\b(?:"[^"]*"|[^>"])*>)(.*?)\s*<\/script>/s.exec(text);
  if (script) {
    const start = script.index + script[1]!.length;
    const end = start + script[2]!.length;
    const [first, last] = [imports.map((line) => lineBreak + line).join(''), lineBreak + declaration];
    return start === end
      ? [insertion(start, first + last)]
      : [insertion(start, first), insertion(end, last)].filter(({ text }) => text);
  }
  // Both script blocks of a component must have one language.
  const language = /<script\b[^>]*?(\slang=["']\w+["'])/.exec(text)?.[1] ?? '';
  const block = [`<script setup${language}>`, ...imports, declaration, '</script>', '', ''].join(lineBreak);
  const frontMatter = file.endsWith('.md') ? /^---\r?\n.*?\n---[ \t]*\r?\n/s.exec(text)?.[0] : undefined;
  return [insertion(frontMatter?.length ?? 0, frontMatter ? lineBreak + block : block)];
}

/** A hook must stand at the top of a function component. */
function inJsx(
  { site, document }: FileContext,
  element: Element,
  imports: string[],
  declaration: string,
): Edit[] | undefined {
  const { file, text, lineBreak } = document;
  const component = functionsIn(site.sources.module(file)).find((one) => contains(one, element));
  if (!component || /^[a-z]/.test(component.name.replace('default', ''))) return undefined;
  const head = text.slice(component.start, element.start);
  const opening =
    /^(?:function\b[^(]*)?(?:\((?:[^()]|\([^()]*\))*\)|[\w$]+)[^{=(]*(?:=>\s*)?\{(\r?\n[ \t]*)?/.exec(head);
  const isServerComponent =
    /[\\/]app[\\/]/.test(file) && dependsOn(site, file, 'next') && !/["']use client["']/.test(text);
  if (!opening || isServerComponent || /^class\b|^\(\)\s*\{/.test(head)) return undefined;
  const gap = opening[1] ?? '';
  const directives = /^(?:\s*(["'])use \w+\1;?[ \t]*\r?\n)*/.exec(text)![0];
  return [
    ...imports.map((line) => insertion(directives.length, line + lineBreak)),
    insertion(component.start + opening[0].length - gap.length, (gap || ' ') + declaration),
  ];
}

/** `slug` is a string literal. Undefined if the site has no text function to copy, or this file no place for it. */
export function setUpFor(context: FileContext, element: Element, slug: string): SetUp | undefined {
  const { file, text } = context.document;
  if (element.convention === 'astro') {
    const edits = inAstro(context);
    return edits && { head: `t(${slug}, `, edits: editsIn(file, edits) };
  }
  const hook = hookOf(context.site, file);
  if (!hook) return undefined;
  const imports = HOOK_IMPORT.test(text) ? [] : [`import { useTextContent } from '${hook.specifier}';`];
  const declaration = hook.takesSlug
    ? `const t = useTextContent(${slug});`
    : `const { t } = useTextContent({ pageSlug: ${slug} });`;
  const edits =
    element.convention === 'vue'
      ? inVue(context, imports, declaration)
      : inJsx(context, element, imports, declaration);
  return edits && { head: 't(', edits: editsIn(file, edits) };
}
