import { explainMissing, nearKeys } from '../content/diagnose.js';
import { GLOBAL } from '../content/lookup.js';
import type { Content } from '../content/model.js';
import { isCheckable } from '../site/facts/keys.js';
import type { KeyUse } from '../site/facts/model.js';
import { isMissing } from '../site/facts/usage.js';
import type { Site } from '../site/site.js';
import { placeIn } from '../text/range.js';
import { createRule, type Finding } from './support/create-rule.js';
import { keySuggestions } from './support/key-edits.js';
import { keyFault, withoutPage } from './support/key-syntax.js';
import { factsFor, onceEach, siteFor } from './support/linted-site.js';

const messages = {
  missing: 'Text key "{{key}}" is not in content.yaml{{scope}}. Add it there, or correct the key.',
  nearMiss: 'Text key "{{key}}" is not in content.yaml{{scope}}. Did you mean "{{near}}"?',
  otherPage:
    'Text key "{{key}}" is not in content.yaml{{scope}}, but it is on {{pages}}. Add it here too, or move it to global.',
  nested:
    'Text key "{{key}}" is written as nested maps in content.yaml, which the editor does not read. Write it there as one dotted key.',
  noPage:
    'Text key "{{key}}" is not in content.yaml, which has no page "{{page}}". Add the page, or correct its slug.',
  straySpace:
    'Text key "{{key}}" has a stray space in {{place}}, so it is not found. Remove the space there.',
  absentProp: 'Text key "{{key}}" is built from the prop {{prop}}, which is not given here. Pass it.',
  noMatch:
    'Text key "{{key}}" matches nothing in content.yaml{{scope}}. Add the keys, or correct the pattern.',
  noContent: 'The text keys in this file cannot be checked, because {{file}} {{cause}}.',
  useKey: 'Change it to "{{key}}".',
};

type MessageId = keyof typeof messages;

const MOST_NAMED_PAGES = 3;

function whyUnreadable({ content, location, files }: Site): string {
  if (content) return `${content.unreadable}. Mend that file`;
  const isMisnamed = files.text(location.contentFile.replace(/\.yaml$/, '.yml')) !== undefined;
  return isMisnamed
    ? 'does not exist. Rename content.yml to content.yaml'
    : 'does not exist. Create it, or set settings.annolint.contentFile';
}

function scopeName(slug: string | undefined): string {
  if (slug === undefined) return '';
  return slug === GLOBAL ? ' under global' : ` for page "${slug}"`;
}

function pageNames(slugs: string[]): string {
  const named = slugs.slice(0, MOST_NAMED_PAGES).map((slug) => `"${slug}"`);
  const others = slugs.length > named.length ? ' and others' : '';
  return `${slugs.length > 1 ? 'pages' : 'page'} ${named.join(', ')}${others}`;
}

function describe(
  site: Site,
  content: Content,
  { key, slug, blame }: KeyUse,
  text: string,
): Finding<MessageId> {
  const finding = (messageId: MessageId, data = {}): Finding<MessageId> => ({
    range: blame.place,
    messageId,
    data: { key: key.text, scope: scopeName(slug), ...data },
  });
  if (!key.isExact) return finding('noMatch');
  if (blame.isAbsent && key.text.includes('undefined')) return finding('absentProp', { prop: blame.prop });
  const cause = explainMissing(content, slug, key.text);
  if (cause.kind === 'nested') return finding('nested');

  if (cause.kind === 'spelling' && /\s/.test(cause.entry.key)) {
    return finding('straySpace', {
      place: site.describe(placeIn(site.location.contentFile, cause.entry.keyRange)),
    });
  }
  const isRegistered = site.registry?.pages.some((page) => page.slug === slug);
  const isNoPage = slug !== undefined && slug !== GLOBAL && !content.pages.has(slug) && !isRegistered;
  if (isNoPage && isRegistered === false) return finding('noPage', { page: slug });

  const near = nearKeys(content, slug, key.text);
  if (cause.kind === 'spelling' && near.length === 0) near.push(cause.entry.key);
  const suggest = keySuggestions(text, blame, key.text, near);
  if (cause.kind === 'other-page')
    return { ...finding('otherPage', { pages: pageNames(cause.pages) }), suggest };
  if (near.length > 0) return { ...finding('nearMiss', { near: near[0] }), suggest };
  return isNoPage ? finding('noPage', { page: slug }) : finding('missing');
}

export default createRule({
  name: 'no-missing-key',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow text keys that content.yaml lacks',
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const { markers, calls } = factsFor(context);
    if (markers.length + calls.length === 0) return;
    const site = siteFor(context);
    const content = site.readableContent;
    // A marker that is malformed has its finding from valid-text-key.
    const uses = [...markers.filter(({ fact }) => !keyFault(fact, content)), ...calls]
      .map(({ fact }): KeyUse => fact)
      .filter(({ key }) => isCheckable(key));
    if (!content) {
      const [first] = uses.sort((a, b) => a.blame.place.start - b.blame.place.start);
      const data = { file: site.nameOf(site.location.contentFile), cause: whyUnreadable(site) };
      if (first) context.report({ range: first.blame.place, messageId: 'noContent', data });
      return;
    }
    const missing = uses.filter((use) => isMissing(content, use));
    // Where a page is known, its finding says more.
    missing.sort((a, b) => Number(a.slug === undefined) - Number(b.slug === undefined));
    const isNew = onceEach();
    for (const use of missing) {
      const spellings = new Set([use.key.text, withoutPage(use.key.text, use.slug)]);
      const unseen = [...spellings].filter((spelling) => isNew(use.blame.place, spelling));
      if (unseen.length === spellings.size) context.report(describe(site, content, use, context.text));
    }
  },
});
