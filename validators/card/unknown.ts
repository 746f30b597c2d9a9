import { solverRule } from "../../src/lint/solver-rule";
import { undefinedNamesIn, whyPartial } from "../../src/model/ids/completeness";
import { counted } from "../../src/support/phrases";
import { knownCardNames } from "../../src/syntax/known-cards";
import { respelling } from "../shared/fixes";
import { ILLEGAL_NAME } from "../shared/illegal-name";
import { statementsInBulk } from "../shared/statements-in-bulk";
import { isMisspelling, likelyName } from "./support/likely-name";

export default solverRule({
  id: "card/unknown",
  outcomes: ILLEGAL_NAME,
  scope: "deck",
  summary: "Each card has a name that some solver knows.",
  why: "The card is kept, unchecked. Its name may be newer than bulkdeck's list or belong to another program, so the finding is an error only for a plain misspelling in a whole deck.",
  examples: { faulty: "GIRD,1,,0.,0.,0.", sound: "GRID,1,,0.,0.,0." },
  check({ deck, report }) {
    undefinedNamesIn(deck)
      .filter(({ name, cards }) => !knownCardNames().has(name) && !statementsInBulk(deck).has(cards[0]))
      .forEach(({ name, cards }, rank) => {
        const likely = likelyName(name, rank);
        report(
          cards[0],
          undefined,
          `${name} is no known card, so it is kept unchecked (${counted(cards.length, "card")})`,
          {
            help: likely && `did you mean ${likely}?`,
            fix: () => Array.from(cards).flatMap((card) => respelling(card, undefined, likely) ?? []),
            doubt:
              likely && isMisspelling(name, likely) ? whyPartial(deck) : "the name may be newer than bulkdeck's list",
          },
        );
      });
  },
});
