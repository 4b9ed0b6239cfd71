import type * as Compiler from '@astrojs/compiler-rs';
import type * as ES from 'oxc-parser';
import * as build from '../template/build.js';
import type { Block, Expression, SourceError } from '../template/tree.js';
import { onDemand } from '../text/on-demand.js';
import type { Range } from '../text/range.js';
import { gatherFrontMatterComments, gatherMarkupComments } from './astro-comments.js';
import { UnreadableSource, type ModuleBuilder } from './module-builder.js';
import { readJsx } from './script/jsx.js';
import { readStatements } from './script/statements.js';

const compiler = onDemand<typeof Compiler>('@astrojs/compiler-rs');

interface AstroRoot {
  frontmatter?: (Range & { program: ES.Program }) | null;
  body: ES.JSXChild[];
}

/** The compiler counts UTF-8 bytes. */
function byteOffsets(text: string): (byte: number) => number {
  const byteLength = Buffer.byteLength(text);
  if (byteLength === text.length) return (byte) => byte;
  const offsets = new Uint32Array(byteLength + 1);
  let byte = 0;
  let offset = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    byte += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    offset += character.length;
    offsets[byte] = offset;
  }
  return (at) => offsets[Math.min(at, byteLength)]!;
}

const SCRIPT_BODY = /(?<=<script\b[^>]{0,1000}>)[^]*?(?=<\/script)/g;
/** HTML lets these go without an end tag, and so does Astro up to version 5. */
const OMITTED_END_TAG = /closing tag for '(?:li|dt|dd|option|tr|td|th|thead|tbody)'/;

function parseText(builder: ModuleBuilder, text: string): AstroRoot | SourceError {
  builder.toOffset = byteOffsets(text);
  try {
    const { ast, diagnostics } = compiler().parse(text);
    const error = diagnostics.find(({ severity }) => severity === 'error');
    return error
      ? { message: error.text, ...builder.range(error.labels[0] ?? { start: 0, end: 0 }) }
      : (ast as AstroRoot);
  } catch (error) {
    // The compiler hands its tree over as JSON, and does not escape a quote in a tag's name.
    if (!(error instanceof SyntaxError)) throw error;
    const start = Math.max(0, text.search(/<[\w.:-]+["'\\]/));
    return { message: 'A tag is malformed.', start, end: start };
  }
}

/** Undefined for markup that is valid, but that the compiler does not take. */
function parse(builder: ModuleBuilder): AstroRoot | undefined {
  let parsed = parseText(builder, builder.text);
  // A script for the browser is no part of the page's markup, and may be more than a module allows.
  if ('message' in parsed && builder.text.includes('</script')) {
    parsed = parseText(
      builder,
      builder.text.replace(SCRIPT_BODY, (body) => body.replace(/\S/g, ' ')),
    );
  }
  if (!('message' in parsed)) return parsed;
  if (OMITTED_END_TAG.test(parsed.message)) return undefined;
  throw new UnreadableSource(parsed);
}

/** The global `Astro`, as far as it is known. */
function astroGlobal(builder: ModuleBuilder, props: Expression, slots: Expression): Expression {
  const { wholeFile } = builder;
  const slotMethod = (use: (slot: Expression) => Expression): Expression =>
    builder.inFunction(wholeFile, 1, ([name]) =>
      use({ kind: 'member', object: slots, property: build.read(name!, wholeFile), ...wholeFile }),
    );
  const slotMethods = Object.entries({
    has: slotMethod((slot) => build.unary('!', build.unary('!', slot))),
    render: slotMethod((slot) => build.call(slot, [])),
  });
  const fields = new Map([
    ['props', builder.temporary(props)],
    ['slots', builder.temporary(build.object(slotMethods, wholeFile))],
    ['self', builder.temporary(builder.importOf(builder.file, 'default', wholeFile))],
  ]);
  return { kind: 'instance', fields, base: build.global('Astro', wholeFile), ...wholeFile };
}

function isModuleLevel({ type }: ES.Node): boolean {
  return /^(?:Import|Export)/.test(type);
}

export function readAstro(builder: ModuleBuilder): Block['steps'] {
  const { text, wholeFile } = builder;
  const root = parse(builder);
  if (!root) return builder.leaveUnread('the markup leaves out an end tag');
  const { frontmatter, body } = root;
  // Only ESLint's own comments matter, and most files have none.
  if (text.includes('eslint')) {
    if (frontmatter) gatherFrontMatterComments(builder, builder.range(frontmatter));
    gatherMarkupComments(builder, body);
  }

  const statements = frontmatter?.program.body ?? [];
  const steps = readStatements(builder, statements.filter(isModuleLevel));
  const component = builder.inFunction(wholeFile, 2, ([props, slots]) => {
    const astroSlots = build.read(slots!, wholeFile);
    builder.declare('Astro', astroGlobal(builder, build.read(props!, wholeFile), astroSlots));
    return builder.with({ astroSlots }, () => {
      const setUp = readStatements(
        builder,
        statements.filter((statement) => !isModuleLevel(statement)),
      );
      const view = build.markup(readJsx(builder, body), wholeFile);
      return build.block([...setUp, build.result(view)], wholeFile);
    });
  });
  builder.exportValue('default', component);
  return steps;
}
