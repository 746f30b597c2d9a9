import { solverRule } from "../../src/lint/solver-rule";
import { undefinedNamesIn } from "../../src/model/ids/completeness";
import { counted } from "../../src/support/phrases";
import { knownCardNames } from "../../src/syntax/known-cards";
import { statementsInBulk } from "../shared/statements-in-bulk";

export default solverRule({
  id: "card/unchecked",
  outcomes: {},
  housekeeping: true,
  scope: "deck",
  summary: "Says which of the solvers' cards bulkdeck keeps without checking them.",
  why: "The card has no definition here. It is read, converted and written whole, but its fields and references are not checked.",
  examples: { faulty: "EOSGAM,1,1.4", sound: "PSHELL,1,1,0.5,1" },
  check({ deck, report }) {
    for (const { name, cards } of undefinedNamesIn(deck))
      if (knownCardNames().has(name) && !statementsInBulk(deck).has(cards[0]))
        report(cards[0], undefined, `${name} is kept but not checked (${counted(cards.length, "card")})`);
  },
});
