import type { FieldAddress } from "../deck/contents";
import type { Deck } from "../deck/deck";
import { placeOfStatement } from "../syntax/control/statements";
import type { SourcePlace } from "../syntax/source-file";
import type { Subject } from "./rule";

/** A card's index, or a place that is on no card. House rules may be untyped, so nothing is taken on trust. */
export function targetOf({ contents }: Deck, at: Subject): number | SourcePlace {
  let target: number | SourcePlace | undefined;
  if (typeof at !== "object" || at === null) target = at;
  else if ("meta" in at) target = at.meta.index;
  else target = "lineStart" in at ? at : placeOfStatement(at);
  if (typeof target === "number" ? target >= 0 && target < contents.store.length : target?.source)
    return target as number | SourcePlace;
  throw new TypeError("a finding must point at a card or statement of the deck");
}

export function placeOf(deck: Deck, at: Subject, field?: FieldAddress): SourcePlace {
  const target = targetOf(deck, at);
  return typeof target === "number" ? deck.contents.locate(target, field) : target;
}
