import type { Deck } from "../../../src/deck/deck";
import { NO_NAME } from "../../../src/syntax/card-names";

/** The cards that the reader gave this flag. */
export function cardsFlagged({ contents: { store } }: Deck, flag: number): number[] {
  return store.flagged(flag).filter((card) => store.name[card] !== NO_NAME);
}
