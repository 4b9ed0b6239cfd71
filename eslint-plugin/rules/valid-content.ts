import { readContent } from '../content/read-content.js';
import { createRule } from './support/create-rule.js';
import { checkYamlFile, YAML_MESSAGES } from './support/yaml-file.js';

export default createRule({
  name: 'valid-content',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require content.yaml to be valid YAML with flat, distinct keys',
      preset: 'recommended',
      severity: 'error',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      ...YAML_MESSAGES,
      empty: 'This file {{cause}}. Add text keys under global, or under a slug in pages.',
      rootShape: 'This file {{cause}}. Put its keys under global and pages.',
      noScopes: 'This file {{cause}}. Put text keys under global, or under a slug in pages.',
      globalShape: 'This file {{cause}}. Write one key: text on each line below it.',
      pagesShape:
        'This file {{cause}}. Write each page as its slug and a colon, with its keys indented below.',
      pageShape: 'Page "{{key}}" holds {{shape}}, not a map. Write one key: text on each line below it.',
      keyOutsidePage: 'Key "{{key}}" stands directly under pages. Indent it under the slug of its page.',
      emptyKey: 'This key is empty. Give it a name or remove it.',
      straySpace: 'Key "{{key}}" has a stray space, so nothing finds it as "{{tidy}}". Remove the space.',
      caseClash:
        'Key "{{key}}" differs only by case from "{{other}}" on line {{line}}. Remove or rename one of the two.',
      retypedKey: 'Key "{{key}}" is read by YAML as {{loaded}}. Put it in quotes.',
      nestedKeys:
        'Key "{{key}}" is written nested under "{{parent}}", where the editor does not look. Write each key in full, with its dots.',
    },
  },
  create(context) {
    checkYamlFile(context, {
      name: 'content.yaml',
      configured: context.settings.contentFile,
      read: readContent,
    });
  },
});
