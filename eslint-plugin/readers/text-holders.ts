const WITHOUT_TEXT = new Set(
  'area audio base br canvas col embed hr iframe img input link meta picture source svg track video wbr'.split(
    ' ',
  ),
);

/** Whether a script could put text into the element. */
export function canHoldText(tag: string): boolean {
  return !WITHOUT_TEXT.has(tag);
}
