import { type Target, spaceTraits } from "../../../cards/define";
import type { Deck } from "../../../src/deck/deck";
import { generatorOf, untypedSupplier } from "../../../src/model/ids/completeness";
import { listed } from "../../../src/support/phrases";
import type { BrokenReference } from "../../../src/model/ids/broken-references";
import { whyLayoutMayDiffer } from "../../shared/untried-layout";

/** `property`, or `PSHELL` where only one card will do. */
export const nounOf = ({ spaces, kinds }: Target): string =>
  kinds?.length === 1 && spaces[0] !== "grid"
    ? kinds[0]
    : listed(
        spaces.map((space) => spaceTraits(space).noun),
        "or",
      );

/** A card that could supply the entity although bulkdeck cannot tell that it does. */
export function possibleSupplier(deck: Deck, { spaces }: Target, key: number): number | undefined {
  for (const space of spaces) {
    const card = untypedSupplier(deck, space, key) ?? generatorOf(deck, space, key);
    if (card !== undefined) return card;
  }
  return undefined;
}

export const MAY_BE_SUPPLIED = "a card that is not checked may supply it";

/** Whether such a card is one of the very kinds that are looked for, so that its ID is all that matters. */
export const isOfOwnSpace = (deck: Deck, { spaces, kinds = [] }: Target, supplier: number | undefined): boolean =>
  supplier !== undefined && [...spaces, ...kinds].includes(deck.contents.store.nameOf(supplier));

/** A field that only rare cards take for this reference may hold something else. */
export const whyAllMayBeMisread = (deck: Deck, { card, referrers }: BrokenReference): string | undefined =>
  referrers.every((each) => whyLayoutMayDiffer(deck, each)) ? whyLayoutMayDiffer(deck, card) : undefined;
