import type { FieldNode } from "../../../cards/define";
import type { Deck } from "../../deck/deck";
import type { CardStore } from "../../syntax/card-store";
import { INTEGER, WORD } from "../../syntax/field-store";
import { type ElementType, elementsOf } from "../geometry/elements";

const takesGrids = ({ refers }: FieldNode): boolean =>
  refers?.target?.spaces[0] === "grid" && (refers.target.kinds?.includes("GRID") ?? true);

/** The slots that may refer to something else than the element's property and grids, such as that of THETA and MCID. */
const otherSlots = ({ layout, nodeSlots, propertySlot }: ElementType): number[] =>
  layout.prefix.flatMap((meanings, slot) => {
    const isOther = nodeSlots.includes(slot)
      ? !meanings.every(takesGrids)
      : (slot !== propertySlot || meanings.length > 1) && meanings.some((node) => node.refers);
    return isOther ? slot : [];
  });

function refersInAny({ first, count, fields }: CardStore, card: number, slots: readonly number[]): boolean {
  for (let at = 0; at < slots.length && slots[at] < count[card]; at++) {
    const kind = fields.kinds[first[card] + slots[at]];
    if (kind === WORD || (kind === INTEGER && fields.codes[first[card] + slots[at]] !== 0)) return true;
  }
  return false;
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
  const lengths = types.map(({ layout }) => layout.prefix.length);
  const others = types.map(otherSlots);
  const settled = new Uint8Array(used.length);
  // The nodes of a run of sound elements lie together.
  let from = 0;
  for (let element = 0; element < count; element++) {
    const card = cards[element];
    const isSettled =
      placed[element] === 1 &&
      property[element] >= 0 &&
      fieldCounts[card] <= lengths[typeIndex[element]] &&
      !refersInAny(store, card, others[typeIndex[element]]) &&
      !(fieldCounts[card] > 8 && hasKeywordLine(store, card));
    if (isSettled) settled[card] = used[property[element]] = 1;
    else {
      markNodes(nodes, from, nodeStart[element], gridCards, used);
      from = nodeStart[element + 1];
    }
  }
  markNodes(nodes, from, nodes.length, gridCards, used);
  return settled;
}
