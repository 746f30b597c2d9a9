import type { FieldNode } from "../../../cards/define";
import type { Deck } from "../../deck/deck";
import type { CardStore } from "../../syntax/card-store";
import { WORD } from "../../syntax/field-store";
import { type ElementType, elementsOf } from "../geometry/elements";

const takesGrids = ({ refers }: FieldNode): boolean =>
  refers?.target?.spaces[0] === "grid" && (refers.target.kinds?.includes("GRID") ?? true);

/** How many leading fields refer to nothing but the element's property and grids. */
function plainLength({ layout, nodeSlots, propertySlot }: ElementType): number {
  const other = layout.prefix.findIndex((meanings, slot) =>
    nodeSlots.includes(slot)
      ? !meanings.every(takesGrids)
      : (slot !== propertySlot || meanings.length > 1) && meanings.some((node) => node.refers),
  );
  return other < 0 ? layout.prefix.length : other;
}

/** A keyword line such as CORDM may stand where a second-order element has edge grids. */
function hasKeywordLine({ first, count, fields }: CardStore, card: number): boolean {
  for (let slot = 8; slot < count[card]; slot += 8) if (fields.kinds[first[card] + slot] === WORD) return true;
  return false;
}

function markNodes(nodes: Int32Array, from: number, to: number, gridCards: Uint32Array, used: Uint8Array): void {
  for (let at = from; at < to; at++) if (nodes[at] >= 0) used[gridCards[nodes[at]]] = 1;
}

/**
 * Most references are those of elements to their grids and property, which `Elements` has resolved already. Marks in
 * `used` what the sound ones refer to, and gives a 1 for each card that needs no second look.
 */
export function settleElements(deck: Deck, used: Uint8Array): Uint8Array {
  const { count, types, typeIndex, cards, nodeStart, nodes, property, placed } = elementsOf(deck);
  const { store } = deck.contents;
  const fieldCounts = store.count;
  const gridCards = deck.ids("grid").cards;
  const lengths = types.map(plainLength);
  const settled = new Uint8Array(used.length);
  // The nodes of a run of sound elements lie together.
  let from = 0;
  for (let element = 0; element < count; element++) {
    const card = cards[element];
    const isPlain = placed[element] === 1 && property[element] >= 0 && fieldCounts[card] <= lengths[typeIndex[element]];
    if (isPlain && !(fieldCounts[card] > 8 && hasKeywordLine(store, card))) settled[card] = used[property[element]] = 1;
    else {
      markNodes(nodes, from, nodeStart[element], gridCards, used);
      from = nodeStart[element + 1];
    }
  }
  markNodes(nodes, from, nodes.length, gridCards, used);
  return settled;
}
