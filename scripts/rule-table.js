// Makes docs/rules/README.md from the rules' metadata. Without --write, it fails if that page is stale.
import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { rules } from '../dist/eslint-plugin/index.js';

const file = path.join(import.meta.dirname, '../docs/rules/README.md');

function row([name, { meta }]) {
  const offers = [meta.fixable && 'fix', meta.hasSuggestions && 'suggestions'].filter(Boolean).join(', ');
  const { preset, severity, description } = meta.docs;
  return `| [${name}](${name}.md) | ${description} | ${preset} | ${severity} | ${offers} |`;
}

const page = await format(
  `<!-- Made by \`npm run docs\` from the rules' metadata. -->

# Rules

Each id starts with \`annolint/\`. The \`strict\` preset holds the \`recommended\` rules too.

| Rule | What it does | Preset | Level | Offers |
| --- | --- | --- | --- | --- |
${Object.entries(rules).map(row).join('\n')}
`,
  { ...(await resolveConfig(file)), filepath: file },
);

if (process.argv.includes('--write')) {
  fs.writeFileSync(file, page);
} else if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== page) {
  console.error('docs/rules/README.md is stale. Run `npm run docs`.');
  process.exitCode = 1;
}
