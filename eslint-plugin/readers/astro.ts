import type * as Compiler from '@astrojs/compiler-rs';
import type * as ES from 'oxc-parser';
import * as build from '../template/build.js';
import type { Block, Expression } from '../template/tree.js';
import { onDemand } from '../text/on-demand.js';
import type { Range } from '../text/range.js';
import { UnreadableSource, type ModuleBuilder } from './module-builder.js';
import { parseScript } from './parse-script.js';
import { readJsx } from './script/jsx.js';
import { hoist, readStatement, readStatements } from './script/statements.js';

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

function gatherScriptComments(builder: ModuleBuilder, { start, end }: Range): void {
  for (const comment of parseScript(builder.text.slice(start, end), 'tsx').comments) {
    const range = { start: start + comment.start, end: start + comment.end };
    builder.comments.push({ text: comment.value, isBlock: comment.type === 'Block', ...range });
  }
}

/** The compiler lists no comments, so those in code are found by parsing that code again. */
function gatherComments(builder: ModuleBuilder, node: unknown): void {
  if (typeof node !== 'object' || node === null) return;
  const { type, value } = node as { type?: string; value?: string };
  if (type === 'AstroComment') {
    builder.comments.push({ text: value ?? '', isBlock: true, ...builder.range(node as Range) });
  } else if (type === 'JSXEmptyExpression') {
    gatherScriptComments(builder, builder.range(node as Range));
  } else {
    for (const child of Object.values(node)) gatherComments(builder, child);
  }
}

export function readAstro(builder: ModuleBuilder): Block['steps'] {
  const { text, wholeFile } = builder;
  builder.toOffset = byteOffsets(text);
  const { ast, diagnostics } = compiler().parse(text);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) {
    throw new UnreadableSource({
      message: error.text,
      ...builder.range(error.labels[0] ?? { start: 0, end: 0 }),
    });
  }
  const { frontmatter, body } = ast as AstroRoot;
  // Only ESLint's own comments matter, and most files have none.
  if (text.includes('eslint')) {
    if (frontmatter) {
      const { start, end } = builder.range(frontmatter);
      const fenced = text.slice(start, end);
      gatherScriptComments(builder, {
        start: start + fenced.indexOf('---') + 3,
        end: start + fenced.lastIndexOf('---'),
      });
    }
    gatherComments(builder, body);
  }

  const statements = frontmatter?.program.body ?? [];
  const isModuleLevel = ({ type }: ES.Node): boolean => /^(Import|Export)/.test(type);
  hoist(builder, statements.filter(isModuleLevel));
  const steps = statements.filter(isModuleLevel).flatMap((statement) => readStatement(builder, statement));
  const component = builder.inFunction(wholeFile, 2, (parameters) => {
    const [props, slots] = parameters.map((parameter) => build.read(parameter, wholeFile)) as [
      Expression,
      Expression,
    ];
    const slotMethod = (use: (slot: Expression) => Expression): Expression =>
      builder.inFunction(wholeFile, 1, ([name]) =>
        use({ kind: 'member', object: slots, property: build.read(name!, wholeFile), ...wholeFile }),
      );
    const slotMethods: [string, Expression][] = [
      ['has', slotMethod((slot) => build.unary('!', build.unary('!', slot)))],
      ['render', slotMethod((slot) => build.call(slot, []))],
    ];
    const fields = new Map([
      ['props', builder.temporary(props)],
      ['slots', builder.temporary(build.object(slotMethods, wholeFile))],
      ['self', builder.temporary(builder.importOf(builder.file, 'default', wholeFile))],
    ]);
    builder.declare('Astro', {
      kind: 'instance',
      fields,
      base: build.global('Astro', wholeFile),
      ...wholeFile,
    });
    return builder.with({ astroSlots: slots }, () => {
      const setUp = readStatements(
        builder,
        statements.filter((statement) => !isModuleLevel(statement)),
      );
      return build.block(
        [...setUp, build.result(build.markup(readJsx(builder, body), wholeFile))],
        wholeFile,
      );
    });
  });
  builder.exportValue('default', component);
  return steps;
}
