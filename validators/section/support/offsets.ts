import type { Deck } from "../../../src/deck/deck";
import { derived } from "../../../src/deck/derive";
import { elementsOf } from "../../../src/model/geometry/elements";
import { shellThicknessesOf } from "../../../src/model/sections/shell-thickness";
import { BLANK, WORD } from "../../../src/syntax/field-store";

const OFFSET_FIELDS = ["zoffs", "w1a", "w2a", "w3a", "w1b", "w2b", "w3b"];

/** The shells, bars and beams that have an offset, and the slot of each that gives it; -1 if its PSHELL does. */
export const offsetElementsOf = derived((deck: Deck) => {
  const { count, types, typeIndex, cards, property } = elementsOf(deck);
  const { store } = deck.contents;
  const { fields } = store;
  const { kinds } = fields;
  const slotsOfType = types.map(({ layout }) => OFFSET_FIELDS.flatMap((name) => layout.slots.get(name) ?? []));
  const offsetProperties = new Set(
    Array.from(deck.dialect === "optistruct" ? deck.cards("PSHELL") : []).flatMap(({ zoffs, meta }) =>
      zoffs ? meta.index : [],
    ),
  );
  const [elements, slots]: number[][] = [[], []];
  for (let element = 0; element < count; element++) {
    const own = slotsOfType[typeIndex[element]];
    const card = cards[element];
    let slot =
      offsetProperties.size > 0 && offsetProperties.has(property[element]) && shellThicknessesOf(deck).offset(element)
        ? -1
        : -2;
    for (let at = 0; slot < 0 && at < own.length && own[at] < store.count[card]; at++) {
      const field = store.first[card] + own[at];
      if (kinds[field] === WORD || (kinds[field] !== BLANK && fields.value(field) !== 0)) slot = own[at];
    }
    if (slot === -2) continue;
    elements.push(element);
    slots.push(slot);
  }
  return { elements, slots };
});
