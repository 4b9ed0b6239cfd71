/** The ways in which a file might print a new key with a text call. */
import path from 'node:path';
import type { Addition } from '../../../eslint-plugin/content/edit.js';
import { GLOBAL } from '../../../eslint-plugin/content/lookup.js';
import type { Site } from '../../../eslint-plugin/site/site.js';
import { camelCase } from '../../../eslint-plugin/template/names.js';
import type { FileContext } from '../../workspace/context.js';
import type { FileEdit } from '../../workspace/edits.js';
import type { PlainText } from './plain-text.js';
import { setUpFor } from './text-set-up.js';

/** Safe in `{{ }}` and in a template literal too, where a character reference or a brace would be read. */
function stringLiteral(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text
    .replace(new RegExp(`[\\\\${quote}]`, 'g'), '\\$&')
    .replace(
      /[{}<`\p{Cc}\u2028\u2029]|&(?=#?\w+;)/gu,
      (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return quote + escaped + quote;
}

/** How the file's own calls start, such as `t(` or `text('home', `, and then how most do. */
function headsIn(site: Site, file: string, page: string): string[] {
  const source = site.files.text(file) ?? '';
  const own = site
    .factsIn(file)
    .calls.filter(({ fact }) => fact.call.file === file && !fact.isArray)
    .map(({ fact }) =>
      source.slice(fact.call.start, fact.argument.start).replace(/\s+/g, ' ').replace('( ', '('),
    )
    .map((head) => head.replace(/(["'`]).*\1/, () => stringLiteral(page)));
  const usual = !/\bt\b(?=\s*[(,}=])/.test(source)
    ? []
    : [source.includes('useTextContent') ? 't(' : `t(${stringLiteral(page)}, `];
  return [...new Set([...own, ...usual])];
}

function componentFileOf(site: Site, file: string): string | undefined {
  const namesTemplate = (owner: string): boolean =>
    owner.endsWith('.ts') &&
    site.sources
      .module(owner)
      ?.imports.some((specifier) => path.resolve(path.dirname(owner), specifier) === file) === true;
  return file.endsWith('.html') ? site.files.sources.find(namesTemplate) : file;
}

/** An Angular template sees only its component's fields, so the call goes into a new one. */
function* throughField(
  { site, document }: FileContext,
  { element }: PlainText,
  { page, key }: Addition,
  tail: string,
): Generator<[string, FileEdit]> {
  const file = componentFileOf(site, document.file);
  const source = file && site.files.text(file);
  if (!file || !source) return;
  const classStart = /\bclass\s[^{]*\{(\r?\n[ \t]+)?/g;
  classStart.lastIndex = file === document.file ? element.end : source.indexOf('templateUrl');
  const found = classStart.exec(source);
  const name = camelCase(key.replace(/[^\w]+/g, '-')).replace(/^(?=\d)|-/g, '_');
  if (!found || new RegExp(`\\b${name}\\b`).test(source)) return;
  const [lineBreak, gap = ''] = [/\r?\n/.exec(source)?.[0] ?? '\n', found[1]];
  const start = classStart.lastIndex - gap.length;
  for (const head of headsIn(site, file, page ?? GLOBAL)) {
    const field = `${name} = ${head}${tail};`;
    yield [name, { file, start, end: start, text: gap ? gap + field : `${lineBreak}  ${field}${lineBreak}` }];
  }
}

/** The least intrusive first. Whether one works is for the caller to check. */
export function* textCallEdits(
  context: FileContext,
  plain: PlainText,
  addition: Addition,
): Generator<FileEdit[]> {
  const { site, document } = context;
  const { file } = document;
  const { convention } = plain.element;
  if (convention === 'html') return;
  const tail = `${stringLiteral(addition.key)}, ${stringLiteral(addition.text)})`;
  const print = (code: string): FileEdit => ({
    file,
    ...plain.range,
    text: convention === 'jsx' || convention === 'astro' ? `{${code}}` : `{{ ${code} }}`,
  });
  for (const head of headsIn(site, file, addition.page ?? GLOBAL)) yield [print(head + tail)];
  if (convention === 'angular') {
    for (const [name, field] of throughField(context, plain, addition, tail)) yield [print(name), field];
    return;
  }
  const setUp = setUpFor(context, plain.element, stringLiteral(addition.page ?? GLOBAL));
  if (setUp) yield [print(setUp.head + tail), ...setUp.edits];
}
