import { describe } from 'vitest';
import { HOOK, missing, testCases, twice, unlabelled } from '../support/marked-site.js';

const file = 'src/Page.vue';

describe('templates', () => {
  testCases({ file }, [
    [
      'reads quoted, unquoted and bound keys',
      `<template>
  <p data-text-key="«a.w»">A</p>
  <p data-text-key=«a.x»>B</p>
  <p :data-text-key="'«a.y»'">C</p>
  <p v-bind:data-text-key.attr="\`«a.z»\`">D</p>
</template>`,
      missing('a.w'),
      missing('a.x'),
      missing('a.y'),
      missing('a.z'),
    ],
    [
      'counts places after emoji, CRLF and a byte-order mark',
      '\uFEFF<template>\r\n  <p title="🍞🍞" data-text-key="«a.x»">A</p>\r\n</template>',
      missing('a.x'),
    ],
    [
      'leaves out comments, styles, custom blocks and selector strings',
      `<script setup>
document.querySelector('[data-text-key="a.x"]');
</script>
<template><!-- <p data-text-key="a.x">A</p> --><p>B</p></template>
<style>[data-text-key='a.x'] { color: red }</style>
<docs><p data-text-key="a.x"></docs>`,
    ],
    [
      'checks the root of a component that nothing uses',
      '<template><div data-section="«hero»"><p>A</p></div></template>',
      unlabelled('hero'),
    ],
    [
      'takes a chain with comments as exclusive',
      `<template>
  <p v-if="a" data-text-key="a.one">A</p>
  <!-- otherwise -->
  <template v-else-if="b"><p data-text-key="a.one">B</p></template>
  <p v-else data-text-key="a.one">C</p>
</template>`,
    ],
    [
      'keeps what v-show hides in the page',
      `<template>
  <p v-show="a" data-text-key="«a.one»">A</p>
  <p v-show="!a" data-text-key="«a.one»">B</p>
</template>`,
      twice('a.one'),
      twice('a.one'),
    ],
    [
      'unrolls each form of v-for',
      `<script setup>
const list = [{ id: 'one' }, { id: 'x' }];
const table = { two: 2, y: 0 };
</script>
<template>
  <p v-for="{ id } of list" :data-text-key="«\`a.\${id}\`»">A</p>
  <p v-for="(_, name) in table" :data-text-key="«'a.' + name»">B</p>
  <template v-for="n in 3" :key="n"><p :data-text-key="«\`item.\${n}.title\`»">C</p></template>
  <p v-for="([name], index) in [['z']]" :data-text-key="«\`a.\${name}\${index}\`»">D</p>
</template>`,
      missing('a.x'),
      missing('a.y'),
      missing('item.3.title'),
      missing('a.z0'),
    ],
    [
      'sees a fixed key in a loop, unless the item guards it',
      `<template>
  <p v-for="post in posts" data-text-key="«a.one»">A</p>
  <div v-for="(post, index) in posts"><p v-if="index === 0" data-text-key="a.two">B</p></div>
  <p v-for="(post, index) in posts" :data-text-key="\`item.\${index}.title\`">C</p>
</template>`,
      twice('a.one'),
    ],
    [
      'reads v-bind objects and the same-name shorthand',
      `<script setup>
const dataTextKey = 'a.x';
const hero = { 'data-section': 'hero', 'data-section-label': 'Hero' };
</script>
<template>
  <div v-bind="hero"><p «:data-text-key»>A</p></div>
  <p v-bind="{ 'data-text-key': '«a.y»' }">B</p>
  <div data-section="more" v-bind="unknown" />
  <div data-section="last" :[name]="value" />
</template>`,
      missing('a.x'),
      missing('a.y'),
    ],
    [
      'takes v-text, v-html and other directives for text',
      `<template>
  <p data-text-key="a.one" v-text="title" />
  <p data-text-key="a.two" v-html="body" />
  <p data-text-key="a.three" v-t="'title'" />
  <p data-text-key="item.0.title" v-typewriter />
</template>`,
    ],
    [
      'leaves out an attribute that is null or undefined',
      `<template>
  <p :data-text-key="editing ? 'a.one' : undefined">A</p>
  <p :data-text-key="null">B</p>
</template>`,
    ],
    [
      'reads nothing as code under v-pre',
      `<script setup>
${HOOK}const { t } = useTextContent({ pageSlug: 'home' });
</script>
<template><code v-pre :data-text-key="'a.x'">{{ t('a.x') }} {{ ) }}</code></template>`,
    ],
    [
      'reads handlers of every shape, and types in expressions',
      `<script setup lang="ts" generic="T extends { id: string }">
defineProps<{ rows: T[] }>();
</script>
<template>
  <a @click="count++; save($event)" @keyup.enter="if (!open) return; close()" @[name]="async () => {}" />
  <a @click="function (event) {}" @focus="handlers.focus" @blur.stop v-on="{ drop }" @drag="" />
  <List #row="{ row = {} }: { row: T }">{{ (row as T).id! /* id */ }} {{ a &lt; b }}</List>
</template>`,
    ],
    [
      'says nothing of a template or script in another language',
      {
        'src/A.vue': `<template lang="pug">
p(data-text-key="a.x") a < b
</template>`,
        'src/B.vue': `<template><p :data-text-key="key">A</p></template>
<script lang="coffee">
export default data: -> key: 'a.x'
</script>`,
      },
    ],
  ]);
});

describe('script setup', () => {
  testCases({ file }, [
    [
      'follows constants, imports and computed values',
      {
        'src/keys.ts': `export const KEYS = { title: 'a.x' } as const;`,
        'src/Page.vue': `<script lang="ts">
const base = 'a';
</script>
<script setup lang="ts">
import { computed } from 'vue';
import { KEYS } from './keys';
const key = computed(() => \`\${base}.y\`);
</script>
<template>
  <p :data-text-key="«KEYS.title»">A</p>
  <p :data-text-key="«key»">B</p>
</template>`,
      },
      missing('a.x'),
      missing('a.y'),
    ],
    [
      'takes state for unknown',
      `<script setup>
import { ref, reactive } from 'vue';
const key = ref('');
const rows = ref([{ key: 'placeholder' }]);
const state = reactive({ label: '' });
let later = '';
onMounted(async () => { rows.value = await load(); later = 'a.one'; });
</script>
<template>
  <div data-section="hero" :data-section-label="state.label">
    <p :data-text-key="key">A</p>
    <p :data-text-key="later">B</p>
    <p v-for="row in rows" :data-text-key="row.key">C</p>
  </div>
</template>`,
    ],
    [
      'lets a loop variable hide a constant',
      `<script setup>
const key = 'a.x';
</script>
<template><p v-for="key in keys" :data-text-key="key">A</p></template>`,
    ],
  ]);
});

describe('the options API', () => {
  testCases({ file }, [
    [
      'follows data, computed values, methods and setup',
      `<script>
${HOOK}export default {
  setup() {
    const { t } = useTextContent({ pageSlug: 'home' });
    return { t };
  },
  data: () => ({ base: 'a' }),
  computed: { key() { return \`\${this.base}.x\`; } },
  methods: { keyOf(name) { return \`\${this.base}.\${name}\`; } },
};
</script>
<template>
  <p :data-text-key="«key»">A</p>
  <p :data-text-key="keyOf('«y»')">{{ name }}</p>
  <p>{{ t('«a.z»') }}</p>
</template>`,
      missing('a.x'),
      missing('a.y'),
      missing('a.z'),
    ],
    [
      'takes data that changes, and mixins, for unknown',
      `<script>
export default {
  mixins: [keyed],
  data() { return { first: 'x', second: 'x', third: 'x', fourth: 'x' }; },
  mounted() { this.first = 'a.one'; },
};
</script>
<template>
  <p :data-text-key="first" @click="second = 'a.two'">A</p>
  <p :data-text-key="second">B</p>
  <Picker v-model="third" :value.sync="fourth" />
  <p :data-text-key="third">C</p>
  <p :data-text-key="fourth">D</p>
  <p :data-text-key="fromMixin">E</p>
</template>`,
    ],
    [
      'reads options that a constant holds',
      `<script>
import { defineComponent } from 'vue';
const Page = defineComponent({ data: () => ({ key: 'a.x' }) });
export default Page;
</script>
<template><p :data-text-key="«key»">A</p></template>`,
      missing('a.x'),
    ],
    [
      'reads a render function',
      {
        'src/Text.js': `import { defineComponent, h } from 'vue';
export default defineComponent({
  props: ['name'],
  setup: (props, { slots }) => () => h('p', { 'data-text-key': props.name }, slots.default?.()),
});`,
        'src/Page.vue': `<script>
import Text from './Text';
export default { components: { SiteText: Text } };
</script>
<template><site-text name="«a.x»">A</site-text><site-text name="a.one">B</site-text></template>`,
      },
      missing('a.x'),
    ],
  ]);
});

const SECTION = '<template><div :data-section="id" :data-section-label="label"><slot /></div></template>';
const page = (markup) =>
  `<script setup>import Part from './Part.vue';</script><template>${markup}</template>`;
const setup = (code) => `<script setup lang="ts">${code}</script>`;

describe('props', () => {
  const declarations = {
    'an array': setup(`defineProps(['id', 'label'])`),
    'an object': setup(`const props = defineProps({ id: String, label: { type: String } })`),
    'a type': setup(`defineProps<{ id: string; label?: string }>()`),
    'an interface': setup(
      `interface Props { id: string; label?: string }\nconst { id, label } = defineProps<Props>()`,
    ),
    'an interface that extends another': setup(
      `interface Base { label?: string }\ninterface Props extends Base { id: string }\ndefineProps<Props>()`,
    ),
    'an intersection': setup(`type Base = { label?: string }\ndefineProps<Base & { id: string }>()`),
    options: `<script>export default { props: ['id', 'label'] }</script>`,
  };
  const defaults = {
    'a definition': setup(`defineProps({ id: String, label: { default: 'Part' } })`),
    withDefaults: setup(`withDefaults(defineProps<{ id: string; label?: string }>(), { label: 'Part' })`),
    destructuring: setup(`const { id, label = 'Part' } = defineProps<{ id: string; label?: string }>()`),
    'imported defaults': setup(
      `import { DEFAULTS } from 'kit';\nwithDefaults(defineProps<{ id: string; label?: string }>(), DEFAULTS)`,
    ),
    'spread defaults': setup(
      `import { DEFAULTS } from 'kit';\nwithDefaults(defineProps<{ id: string; label?: string }>(), { ...DEFAULTS })`,
    ),
    'imported definitions': setup(`import { shared } from 'kit';\nconst { id, label } = defineProps(shared)`),
    'an imported definition': setup(
      `import { labelProp } from 'kit';\ndefineProps({ id: String, label: labelProp })`,
    ),
    'a helper': `<script>import { text } from 'kit';\nexport default { props: { id: String, label: text('Part') } }</script>`,
  };
  testCases({}, [
    ...Object.entries(declarations).map(([name, script]) => [
      `misses a label that ${name} declares`,
      {
        'src/Part.vue': script + SECTION,
        [file]: page('<«Part» id="hero" /><Part id="more" label="More" />'),
      },
      unlabelled('hero'),
    ]),
    ...Object.entries(defaults).map(([name, script]) => [
      `takes a default label from ${name}`,
      { 'src/Part.vue': script + SECTION, [file]: page('<Part id="hero" />') },
    ]),
  ]);

  testCases({}, [
    [
      'passes kebab-case props, objects and flags',
      {
        'src/Part.vue': `<script setup>
const props = defineProps({ page: String, textKey: String, plain: Boolean });
const full = computed(() => \`\${props.page}.\${props.textKey}\`);
</script>
<template><span v-if="plain">A</span><span v-else :data-text-key="full">A</span></template>`,
        'src/Page.vue': page(
          `<Part page="home" text-key="«a.x»" /><Part v-bind="{ page: 'home', textKey: '«a.y»' }" /><Part plain />`,
        ),
      },
      missing('home.a.x'),
      missing('home.a.y'),
    ],
    [
      'passes props whose type is imported',
      {
        'src/Part.vue': `<script setup lang="ts">
import type { Props } from './types';
defineProps<Props>();
</script>
<template><p :data-text-key="textKey">A</p></template>`,
        'src/Page.vue': page('<Part text-key="«a.x»" /><Part /><Part />'),
      },
      missing('a.x'),
    ],
    [
      'lets an annotation fall through to the root, once',
      {
        'src/Part.vue': '<template><div data-section-label="Part"><slot /></div></template>',
        'src/Page.vue': page(
          '<Part data-section="hero"><p>A</p></Part><Part data-section="more" data-text-key="«a.x»">B</Part>',
        ),
      },
      missing('a.x'),
    ],
    [
      'follows $attrs to an inner element',
      {
        'src/Part.vue': `<script setup>defineOptions({ inheritAttrs: false });</script>
<template><div><button v-bind="$attrs"><slot /></button><p data-text-key="a.two">B</p></div></template>`,
        'src/Page.vue': page('<Part data-text-key="a.one">A</Part>'),
      },
    ],
    [
      'takes an annotation that is declared as a prop for a prop',
      {
        'src/Part.vue': `<script setup>defineProps(['dataSection', 'dataTextKey']);</script>
<template>
  <div><div :data-section="dataSection" data-section-label="Part"><p :data-text-key="dataTextKey">A</p></div></div>
</template>`,
        'src/Page.vue': page('<Part data-section="hero" data-text-key="«a.x»" />'),
      },
      missing('a.x'),
    ],
  ]);
});

describe('slots', () => {
  testCases({}, [
    [
      'shows a slot as often as the component does',
      {
        'src/Part.vue': '<template><slot name="title" /><slot name="title" /><slot /></template>',
        'src/Page.vue': page(
          '<Part><template #title><p data-text-key="«a.one»">A</p></template><p data-text-key="a.two">B</p></Part>',
        ),
      },
      twice('a.one'),
    ],
    [
      'shows a fallback only where the slot is empty',
      {
        'src/Part.vue': '<template><div><slot><p data-text-key="a.one">A</p></slot></div></template>',
        'src/Page.vue': page('<Part><p data-text-key="a.one">B</p></Part>'),
      },
    ],
    [
      'passes slot props',
      {
        'src/Part.vue': `<template><div v-for="name in ['one', 'x']"><slot :item-name="name" /></div></template>`,
        'src/Page.vue': page(
          '<Part v-slot="{ itemName }"><p :data-text-key="«`a.${itemName}`»">A</p></Part>',
        ),
      },
      missing('a.x'),
    ],
    [
      'takes a chain of slots as exclusive',
      {
        'src/Part.vue': '<template><slot name="top" /><slot name="end" /></template>',
        'src/Page.vue': page(
          '<Part><template v-if="a" #top><p data-text-key="a.one">A</p></template><template v-else #end><p data-text-key="a.one">A</p></template></Part>',
        ),
      },
    ],
    [
      'knows which slots are given',
      {
        'src/Part.vue':
          '<template><slot v-if="$slots.title" name="title" /><p v-else data-text-key="a.one">A</p></template>',
        'src/Page.vue': page('<Part><template #title><p data-text-key="a.one">B</p></template></Part>'),
      },
    ],
    [
      'follows a dynamic tag',
      {
        'src/Part.vue': `<script setup>defineProps({ tag: { default: 'p' }, name: String });</script>
<template><component :is="tag" :data-text-key="name"><slot /></component></template>`,
        'src/Page.vue': page('<Part tag="h1" name="«a.x»">A</Part><Part :tag="any" name="a.one">B</Part>'),
      },
      missing('a.x'),
    ],
    [
      'shows one side of Suspense',
      {
        'src/Page.vue': `<template>
  <Suspense><p data-text-key="a.one">A</p><template #fallback><p data-text-key="a.one">B</p></template></Suspense>
</template>`,
      },
    ],
  ]);
});

describe("Vue 2's slots", () => {
  const site = {
    'src/Tabs.vue': `<template>
  <div><slot v-if="isOpen" name="open" :part="{ key: 'a.two' }" /><slot v-else name="shut" /><slot :name="'more'" /><slot /></div>
</template>
<script>export default { data: () => ({ isOpen: false }) };</script>`,
  };
  const page = (children) => `<template><Tabs>${children}</Tabs></template>
<script>import Tabs from './Tabs.vue'; export default { components: { Tabs } };</script>`;

  testCases({ file, site }, [
    [
      'exclude each other where their outlets do',
      page(`<p slot="open" data-text-key="a.one">A</p>
<template slot="shut"><p data-text-key="a.one">B</p></template>`),
    ],
    [
      'show all children that name one slot',
      page('<p slot="open" data-text-key="«a.one»">A</p><p slot="open" data-text-key="«a.one»">B</p>'),
      twice('a.one'),
      twice('a.one'),
    ],
    [
      'keep a chain whose arms name different slots',
      page(`<p v-if="a" slot="open" data-text-key="a.one">A</p>
<p v-else-if="b" slot="more" data-text-key="a.one">B</p><p v-else data-text-key="a.one">C</p>`),
    ],
    [
      'bind slot-scope',
      page(`<template slot="open" slot-scope="{ part }"><p :data-text-key="«part.key»">A</p></template>
<p data-text-key="«a.two»">B</p>`),
      twice('a.two'),
      twice('a.two'),
    ],
  ]);
});
