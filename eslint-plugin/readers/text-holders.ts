const WITHOUT_TEXT = new Set(
  'area audio base br canvas col embed hr iframe img input link meta picture source track video wbr'.split(
    ' ',
  ),
);

/** Whether the element can show text of its own, whoever puts it there. */
export function canHoldText(tag: string): boolean {
  return !WITHOUT_TEXT.has(tag);
}
