import { printable } from '../../text/printable.js';

/** JSON leaves some control characters as they are. Spelled out, they read back the same. */
export function format(value: unknown): string {
  return `${printable(JSON.stringify(value))}\n`;
}
