import { named } from "../../src/deck/card-label";
import { stops } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { BLANK_SEPARATED } from "../../src/syntax/card-store";
import { BULK_GUIDELINES } from "./support/syntax-rule";

export default solverRule({
  id: "syntax/blank-separated",
  scope: "deck",
  dialects: ["optistruct"],
  outcomes: {
    optistruct: stops("manual", `${BULK_GUIDELINES}; the number is from a user's notes on OptiStruct 2020`, 1484),
  },
  summary: "The values of a card stand in their columns, or have commas between them.",
  why: "OptiStruct reads a line with no comma in its first ten columns as fixed field. A web page or e-mail that drops repeated blanks leaves such lines.",
  examples: { dialect: "optistruct", faulty: "GRID 1 0 5. 0. 0.", sound: "GRID,1,0,5.,0.,0." },
  check({ deck, report }) {
    const { store, binding } = deck.contents;
    for (const card of store.flagged(BLANK_SEPARATED))
      if (binding.layoutOf(card) && store.count[card] > 0)
        report(
          card,
          0,
          () => ({
            message: `the values of ${named(deck, card)} are set off by blanks, and not in their columns`,
            help: "put commas between them, or run `bulkdeck format`; check first that no blank field was lost",
          }),
          { cause: "blanks" },
        );
  },
});
