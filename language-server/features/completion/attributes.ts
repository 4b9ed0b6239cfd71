/** The annotation attributes and the dialect's directives, inside a tag. */
import { CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import { buildFor } from '../../../eslint-plugin/compilers/build.js';
import type { DirectiveSpec, Role } from '../../../eslint-plugin/compilers/dialect.js';
import { syntaxOf } from '../../../eslint-plugin/readers/syntax.js';
import { KEY, LABEL, SECTION, TYPE } from '../../../eslint-plugin/site/expand/props.js';
import { endOfTag, openConstructs } from '../../syntax/open-constructs.js';
import type { FileContext } from '../../workspace/context.js';
import { listOf, type Offer } from './offer.js';

interface AttributeName extends Pick<DirectiveSpec, 'name' | 'value' | 'takesSuffix' | 'repeats'> {
  detail: string;
}

const ANNOTATIONS: AttributeName[] = [
  { name: KEY, value: 'text', detail: 'Makes the text editable' },
  { name: SECTION, value: 'text', detail: 'Makes the element a section' },
  { name: LABEL, value: 'text', detail: "The section's name in the editor" },
  { name: TYPE, value: 'text', detail: 'The kind of section' },
  { name: 'data-dynamic', value: 'none', detail: 'The content comes from data' },
];

const ROLES: Record<Role, string> = {
  if: 'Renders the element if the condition holds',
  elseIf: 'Continues a chain of conditions',
  else: 'Ends a chain of conditions',
  for: 'Repeats the element',
  switch: 'Chooses one child by a value',
  case: 'One choice of a switch',
  default: 'The last choice of a switch',
  params: 'Makes the children a function',
  show: 'Displays the element if the condition holds',
  hide: 'Hides the element if the condition holds',
  hidden: 'Sets the hidden attribute',
  classes: 'Adds class names',
  classToggle: 'Adds one class name if the condition holds',
  styleProperty: 'Sets one style property',
  statePath: 'Binds the value to state',
  hookPath: 'Binds the value to a state hook',
  stateKey: 'Binds the value to a field of the state',
  dynamicProp: 'Sets a prop whose name is computed',
  dynamicEvent: 'Sets a handler whose event is computed',
  memo: 'Renders the element only once',
  slot: 'Fills a slot',
};

function directivesFor({ document, site }: FileContext, typed: string): AttributeName[] {
  // The same names in other syntaxes belong to Alpine.js, and a .ts file has no JSX.
  if (syntaxOf(document.file) !== 'script' || /\.[cm]?ts$/.test(document.file)) return [];
  const { dialects, assumed, custom = [] } = buildFor(document.file, site.settings);
  return [
    ...dialects
      .filter(({ prefix }) => !assumed || typed.startsWith(prefix[0]!))
      .flatMap(({ directives }) => directives.map((spec) => ({ ...spec, detail: ROLES[spec.role] }))),
    ...custom
      .filter(({ type }) => type === 'attribute')
      .map(({ name }): AttributeName => ({ name, value: 'any', detail: "A directive of this project's" })),
  ];
}

function offerOf({ client }: FileContext, attribute: AttributeName, hasValue: boolean): Offer {
  const { name, value, takesSuffix, detail } = attribute;
  const { suggestCommand } = client.settings;
  const command =
    name === KEY && suggestCommand ? { title: 'Suggest keys', command: suggestCommand } : undefined;
  const isBare = hasValue || value === 'none' || value === 'any';
  const valueSnippet = takesSuffix ? '$1={$2}' : value === 'text' ? '="$1"' : '={$1}';
  return {
    label: name,
    snippet: isBare ? undefined : name.replaceAll('$', '\\$') + valueSnippet,
    describe: () => ({ kind: CompletionItemKind.Property, detail, command }),
  };
}

export function attributeCompletions(context: FileContext, offset: number): CompletionList | undefined {
  const { document, site } = context;
  const { text } = document;
  const [, binding, typed] =
    /\s(:|v-bind:|\[attr\.)?([\w$-]*)$/.exec(text.slice(Math.max(0, offset - 100), offset)) ?? [];
  const tag = typed === undefined ? undefined : openConstructs(text, offset).at(-1);
  if (typed === undefined || tag?.kind !== 'tag') return undefined;

  const range = {
    start: offset - typed.length,
    end: offset + /^[\w$-]*/.exec(text.slice(offset, offset + 100))![0].length,
  };
  const others =
    text.slice(tag.start, range.start) + text.slice(range.end, endOfTag(text, tag.start) ?? range.end);
  const present = new Set(others.replace(/"[^"]*"|'[^']*'/g, '').match(/[\w$-]+/g));
  const hasValue = binding === '[attr.' || /^\s*=/.test(text.slice(range.end, range.end + 10));
  const offers = [...(site.content || site.registry ? ANNOTATIONS : []), ...directivesFor(context, typed)]
    .filter(({ name, repeats }) => repeats || !present.has(name))
    .map((attribute) => offerOf(context, attribute, hasValue));
  return listOf(context, offers, range, offset);
}
