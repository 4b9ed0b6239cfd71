/** Most scripts could not pass the limits even if all their tokens nested, and adding those up is quick. */
import { MAX_NODES } from '../limits.js';
import { BUDGET, LEVEL, OPERATOR } from './gauge.js';
import { KEYWORDS } from './keywords.js';

/** The most that the scan can charge for each ASCII character. */
const COSTS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[\w\s"',;)\]}]/.test(character)) return 0;
  if (character === '<') return 2 * LEVEL + OPERATOR;
  if ('([{'.includes(character)) return LEVEL + OPERATOR;
  return '?:=*'.includes(character) ? LEVEL : OPERATOR;
});
const KEYWORD = new RegExp(String.raw`\b(?:${[...KEYWORDS.keys()].join('|')})\b`, 'g');

export function isSurelyShallow(script: string): boolean {
  if (script.length > MAX_NODES) return false;
  let cost = 0;
  for (let index = 0; index < script.length && cost <= BUDGET; index++) {
    const code = script.charCodeAt(index);
    if (code < COSTS.length) cost += COSTS[code]!;
  }
  return cost <= BUDGET && cost + (script.match(KEYWORD)?.length ?? 0) * LEVEL <= BUDGET;
}
