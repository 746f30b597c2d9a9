/** Elements gathered by what decides their formulation, so that a rule judges each group once. */
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { keyAt } from "../../deck/id-spaces";
import { append } from "../../support/grouping";
import { type ElementType, elementsOf } from "./elements";

/** The elements of one type, order and property. */
export interface ElementGroup {
  readonly type: ElementType;
  readonly secondOrder: boolean;
  /** The card that names their material: the property, or for CONROD and CTRIAX6 the first element. Else negative. */
  readonly owner: number;
  /** The number in `Elements` of the first of them, and its card. */
  readonly first: number;
  readonly card: number;
  readonly count: number;
}

/** In the order of their first elements. */
export const groupsOf = derived((deck): readonly ElementGroup[] => {
  const { store } = deck.contents;
  const { count, types, typeIndex, property, cards, nodeStart } = elementsOf(deck);
  const corners = Int32Array.from(types, (type) => type.corners);
  const materialSlots = Int32Array.from(types, (type) => type.layout.slots.get("mid")?.[0] ?? -1);
  const groups = new Map<number, ElementGroup & { count: number }>();
  let lastKey = NaN;
  let last: { count: number } | undefined;
  for (let element = 0; element < count; element++) {
    const type = typeIndex[element];
    const secondOrder = nodeStart[element + 1] - nodeStart[element] > corners[type];
    const slot = materialSlots[type];
    const shared = slot < 0 ? property[element] : keyAt(store, cards[element], slot);
    const key = shared * 512 + type * 2 + (secondOrder ? 1 : 0);
    if (key !== lastKey) {
      let group = groups.get(key);
      if (!group) {
        const [card, owner] = [cards[element], slot < 0 ? shared : cards[element]];
        groups.set(key, (group = { type: types[type], secondOrder, owner, first: element, card, count: 0 }));
      }
      lastKey = key;
      last = group;
    }
    if (last) last.count++;
  }
  return [...groups.values()];
});

/** The groups of each property card that has elements. */
export const groupsByOwner = derived((deck): ReadonlyMap<number, readonly ElementGroup[]> => {
  const byOwner = new Map<number, ElementGroup[]>();
  for (const group of groupsOf(deck)) if (group.owner >= 0) append(byOwner, group.owner, group);
  return byOwner;
});

/** Visits the elements of the types that pass a test, and costs nothing where there are none. */
export function forEachOfType(
  deck: Deck,
  wanted: (type: ElementType) => boolean,
  visit: (element: number) => void,
): void {
  const { count, types, typeIndex } = elementsOf(deck);
  const visited = Uint8Array.from(types, (type) => Number(deck.scope.indicesOf(type.name).length > 0 && wanted(type)));
  if (!visited.includes(1)) return;
  for (let element = 0; element < count; element++) if (visited[typeIndex[element]] === 1) visit(element);
}
