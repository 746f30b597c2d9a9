import type { Deck } from "../../../src/deck/deck";
import { derived } from "../../../src/deck/derive";
import { entryOf } from "../../../src/support/grouping";
import { WORD } from "../../../src/syntax/field-store";

export interface Matrix {
  readonly card: string;
  readonly headers: number[];
  readonly columns: number[];
}

/** The cards of each matrix, without making objects of them. */
export const matricesOf = derived((deck: Deck): Matrix[] => {
  const { first, count, fields } = deck.contents.store;
  const matrices = new Map<string, Matrix>();
  for (const name of ["DMIG", "DMI", "DMIJ", "DMIJI", "DMIK", "DMIAX"])
    for (const card of deck.indicesOf(name)) {
      const at = first[card];
      if (count[card] < 2 || fields.kinds[at] !== WORD) continue;
      const key = `${name} ${fields.words.upper[fields.value(at)]}`;
      const { headers, columns } = entryOf(matrices, key, () => ({ card: name, headers: [], columns: [] }));
      (fields.value(at + 1) === 0 ? headers : columns).push(card);
    }
  return [...matrices.values()];
});
