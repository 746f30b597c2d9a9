import type { Deck } from "../../../src/deck/deck";
import { BLANK, WORD } from "../../../src/syntax/field-store";

/** Visits each grid ID that a TEMP card lists, with its temperature. False for a card of any other form. */
export function forEachTemperature(
  { contents }: Deck,
  card: number,
  visit: (id: number, value: number, slot: number) => void,
): boolean {
  const { first, count, fields } = contents.store;
  const [start, length] = [first[card], count[card]];
  if (contents.store.nameOf(card) !== "TEMP" || !contents.typedLayout(card) || length > 7) return false;
  for (let slot = 1; slot < length; slot++) if (fields.kinds[start + slot] === WORD) return false;
  for (let slot = 1; slot < length; slot += 2)
    if (fields.kinds[start + slot] !== BLANK && fields.value(start + slot) > 0)
      visit(fields.value(start + slot), slot + 1 < length ? fields.value(start + slot + 1) : 0, slot);
  return true;
}
