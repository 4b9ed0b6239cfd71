import { explainMissing, nearKeys } from '../content/diagnose.js';
import { GLOBAL } from '../content/lookup.js';
import type { Content } from '../content/model.js';
import { isCheckable } from '../site/facts/keys.js';
import type { KeyUse } from '../site/facts/model.js';
import { isMissing } from '../site/facts/usage.js';
import type { Site } from '../site/site.js';
import { createRule, type Finding } from './support/create-rule.js';
import { respell } from './support/key-edits.js';
import { keyFault } from './support/key-syntax.js';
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
  noMatch: 'No key in content.yaml{{scope}} matches "{{key}}". Add the keys, or correct the pattern.',
  noContent: 'The text keys in this file cannot be checked, because {{file}} {{cause}}.',
  useKey: 'Change it to "{{key}}".',
};

function whyUnreadable({ content, location, files }: Site): string {
  if (content) return `${content.unreadable}. Mend that file`;
  const isMisnamed = files.text(location.contentFile.replace(/\.yaml$/, '.yml')) !== undefined;
  return isMisnamed
    ? 'does not exist. Rename content.yml to content.yaml'
    : 'does not exist. Create it, or set settings.annolint.contentFile';
}

function describe(
  content: Content,
  { key, slug, blame }: KeyUse,
  text: string,
): Finding<keyof typeof messages> {
  const scope = slug === undefined ? '' : slug === GLOBAL ? ' under global' : ` for page "${slug}"`;
  const finding = { range: blame.place, data: { key: key.text, scope } };
  if (!key.isExact) return { ...finding, messageId: 'noMatch' };

  const cause = explainMissing(content, slug, key.text);
  if (cause.kind === 'nested') return { ...finding, messageId: 'nested' };
  const near = [
    ...new Set([
      ...(cause.kind === 'spelling' ? [cause.entry.key] : []),
      ...nearKeys(content, slug, key.text),
    ]),
  ];
  const suggest = near.flatMap((other) => {
    const fix = respell(text, blame, key.text, other);
    return fix ? { messageId: 'useKey' as const, data: { key: other }, fix } : [];
  });
  const hasPage = slug === undefined || slug === GLOBAL || content.pages.has(slug);
  if (cause.kind === 'other-page') {
    const shown = cause.pages
      .slice(0, 3)
      .map((page) => `"${page}"`)
      .join(', ');
    const pages = `${cause.pages.length > 1 ? 'pages' : 'page'} ${shown}${cause.pages.length > 3 ? ' and others' : ''}`;
    return { ...finding, messageId: 'otherPage', data: { ...finding.data, pages }, suggest };
  }
  if (near[0] !== undefined)
    return { ...finding, messageId: 'nearMiss', data: { ...finding.data, near: near[0] }, suggest };
  return hasPage
    ? { ...finding, messageId: 'missing' }
    : { ...finding, messageId: 'noPage', data: { key: key.text, page: slug } };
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
      const bare =
        use.slug !== undefined && use.key.text.startsWith(`${use.slug}.`)
          ? use.key.text.slice(use.slug.length + 1)
          : use.key.text;
      if (isNew(use.blame.place, bare)) context.report(describe(content, use, context.text));
    }
  },
});
