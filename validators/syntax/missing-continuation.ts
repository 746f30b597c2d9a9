import { named } from "../../src/deck/card-label";
import { runs } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { PLUS, STAR } from "../../src/syntax/bytes";
import { linesOf, splitCard } from "../../src/syntax/card-lines";
import { MARKED, REPLICATED } from "../../src/syntax/card-store";
import { FieldStore } from "../../src/syntax/field-store";
import { Splitter } from "../../src/syntax/splitter";

export default solverRule({
  id: "syntax/missing-continuation",
  scope: "deck",
  outcomes: {
    nastran: runs("reads the card as it stands", "related-solver", "NASTRAN-95 User's Manual, Bulk Data Deck"),
  },
  summary: "A card that ends in a named marker has a line that takes it up.",
  why: "The marker shows that more fields were to follow. If their line was deleted or cut off, they now take their defaults.",
  examples: {
    faulty: `SPC1,1,123,1,2,3,4,5,6,+S1`,
    sound: `
      SPC1,1,123,1,2,3,4,5,6,+S1
      +S1,7`,
  },
  check({ deck, report }) {
    const { store, entries } = deck.contents;
    if (entries.problems.cardsLost) return;
    const fields = new FieldStore();
    const splitter = new Splitter(fields);
    for (const card of store.flagged(MARKED)) {
      if (store.flags[card] & REPLICATED || store.flags[card + 1] & REPLICATED) continue;
      const lines = linesOf(store.spansOf(card));
      fields.clear();
      splitCard(splitter, store.nameOf(card), lines);
      const [{ markerFrom, markerTo }, { bytes, from, source, place }] = [splitter, lines[lines.length - 1]];
      if (markerTo <= markerFrom || (bytes[markerFrom - 1] !== PLUS && bytes[markerFrom - 1] !== STAR)) continue;
      const marker = source.decode(bytes, markerFrom - 1, markerTo);
      report(
        { ...place, column: markerFrom - from, length: markerTo - markerFrom + 1 },
        undefined,
        () => ({
          message: `${named(deck, card)} ends in the marker ${marker}, but its continuation never comes`,
          help: "restore the line, or delete the marker if nothing is missing",
        }),
        { cause: "marker" },
      );
    }
  },
});
