import type { Edit } from '../../text/range.js';
import type { YamlNode } from './nodes.js';
import { writeScalar, type CanEncode } from './write-scalar.js';

/** Gives a key or a value new text, in the quotes that it has. The result is valid between braces too. */
export function respell(node: YamlNode, text: string, canEncode?: CanEncode): Edit {
  const style = node.kind === 'scalar' ? node.style : undefined;
  const quotes = style === 'single' || style === 'double' ? style : undefined;
  return { start: node.start, end: node.end, text: writeScalar(text, { quotes, flow: true, canEncode }) };
}
