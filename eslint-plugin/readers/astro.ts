import type * as Compiler from '@astrojs/compiler-rs';
import type * as ES from 'oxc-parser';
import * as build from '../template/build.js';
import type { Block, Expression } from '../template/tree.js';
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

function parse(builder: ModuleBuilder): AstroRoot {
  const { ast, diagnostics } = compiler().parse(builder.text);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return ast as AstroRoot;
  throw new UnreadableSource({
    message: error.text,
    ...builder.range(error.labels[0] ?? { start: 0, end: 0 }),
  });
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
  builder.toOffset = byteOffsets(text);
  const { frontmatter, body } = parse(builder);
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
