/** What fixes the material x-axis of each laminated element whose plies have a direction. */
import type { Card } from "../../../src/deck/card-types";
import type { Deck } from "../../../src/deck/deck";
import { elementsOf } from "../../../src/model/geometry/elements";
import { ownersNamed } from "../../../src/model/materials/uses";
import { INTEGER } from "../../../src/syntax/field-store";
import { shellLaminatesOf } from "./laminates";

/** `system` is undefined where the axis follows the element's grids, turned by `angle`. */
export type AxisVisitor = (element: number, property: Card, system: number | undefined, angle: number) => void;

/** Past the grids of a first-order solid, a card can only have a CORDM line. */
function ownSystem(deck: Deck, card: number, grids: number): { cid?: number; theta?: number } | undefined {
  if (deck.contents.store.count[card] <= grids + 2) return undefined;
  return deck.contents.values(card).cordm as { cid?: number; theta?: number } | undefined;
}

export function forEachMaterialAxis(deck: Deck, visit: AxisVisitor): void {
  const directional = [...shellLaminatesOf(deck), ...ownersNamed(deck, "PCOMPLS")].filter(
    ({ uses, groups }) => groups.length > 0 && uses.some(({ material }) => /^MAT(2|8|9|9ORT?)$/.test(material.card)),
  );
  if (directional.length === 0) return;
  const properties = new Map<number, Card>(directional.map(({ card }) => [card.meta.index, card]));
  const { count, cards, property, types, typeIndex } = elementsOf(deck);
  const { first, count: lengths, fields } = deck.contents.store;
  const slots = types.map(({ layout }) => layout.slots.get("mcid")?.[0] ?? Infinity);
  let owner: Card | undefined;
  for (let element = 0; element < count; element++) {
    if (element === 0 || property[element] !== property[element - 1]) owner = properties.get(property[element]);
    if (!owner) continue;
    const card = cards[element];
    if (owner.card === "PCOMPLS") {
      const own = ownSystem(deck, card, types[typeIndex[element]].corners);
      const system = own?.theta === undefined ? (own?.cid ?? owner.cordm) : -1;
      visit(element, owner, system < 0 ? undefined : system, own?.theta ?? 0);
      continue;
    }
    const slot = slots[typeIndex[element]];
    const value = slot < lengths[card] ? fields.value(first[card] + slot) : 0;
    if (slot < lengths[card] && fields.kinds[first[card] + slot] === INTEGER) visit(element, owner, value, 0);
    else visit(element, owner, undefined, value);
  }
}
