import { readPages } from '../content/read-pages.js';
import { createRule } from './support/create-rule.js';
import { checkYamlFile, YAML_MESSAGES } from './support/yaml-file.js';

export default createRule({
  name: 'valid-pages',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require pages.yaml to list complete pages with distinct slugs and paths',
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      ...YAML_MESSAGES,
      empty: "This file {{cause}}. List the site's pages under pages.",
      rootShape: 'This file {{cause}}. Put the list of pages under pages.',
      noPages: "This file {{cause}}. List the site's pages under that name.",
      pagesShape: 'This file {{cause}}. Start each page with a dash and its slug field.',
      pageShape: 'This page is {{shape}}, not a map. Give it a slug, path, type and title.',
      missingField: 'This page has no {{fields}}. Give every page a slug, path, type and title.',
      misspeltField: 'This page has "{{written}}" but no {{field}}. Rename the field to {{field}}.',
      fieldShape: 'The {{field}} of this page is {{shape}}. Write it as text.',
      slugSpace: 'Slug "{{value}}" has a space in it. Remove it, or join the words with a hyphen.',
      repeatedSlug: 'Slug "{{value}}" is already used on line {{line}}. Give each page its own slug.',
      relativePath: 'Path "{{value}}" does not start with a slash. Write it from the root of the site.',
      repeatedPath:
        'Path "{{value}}" already belongs to page "{{slug}}" on line {{line}}. Give each page its own path.',
      unknownType: 'Page type "{{value}}" is not known. Use static, index or dynamic.',
      excludedShape: 'This is not a list of path globs. Write each excluded glob as text after a dash.',
    },
  },
  create(context) {
    checkYamlFile(context, { name: 'pages.yaml', configured: context.settings.pagesFile, read: readPages });
  },
});
