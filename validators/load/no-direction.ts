import { named } from "../../src/deck/card-label";
import { solverRule } from "../../src/lint/solver-rule";
import { counted } from "../../src/support/phrases";
import { loadRun } from "./support/examples";

/** The slot of each card's scale factor, which N1, N2 and N3 follow. */
const FACTOR_SLOTS = { FORCE: 3, MOMENT: 3, GRAV: 2 };

export default solverRule({
  id: "load/no-direction",
  summary: "A FORCE, MOMENT or GRAV that has a scale factor has a direction.",
  why: "The load is the factor times the vector, so with N1, N2 and N3 all zero nothing is applied. MSC's manual asks for one that is not zero. Often the values have slipped by a field.",
  outcomes: {},
  examples: { faulty: loadRun("FORCE,10,1,,100."), sound: loadRun("FORCE,10,1,,100.,1.") },
  check({ deck, report }) {
    const { contents } = deck;
    const { first, count, fields } = contents.store;
    const isZero = (card: number, slot: number): boolean =>
      slot >= count[card] || fields.value(first[card] + slot) === 0;
    for (const [name, slot] of Object.entries(FACTOR_SLOTS)) {
      const empty = deck
        .indicesOf(name)
        .filter(
          (card) =>
            isZero(card, slot + 1) &&
            isZero(card, slot + 2) &&
            isZero(card, slot + 3) &&
            !isZero(card, slot) &&
            contents.typedLayout(card),
        );
      if (empty.length === 0) continue;
      const others = empty.length > 1 ? ` (${counted(empty.length, "such card")})` : "";
      report(empty[0], slot, `${named(deck, empty[0])} has a scale factor, but no direction${others}`, {
        count: empty.length,
        members: () => empty,
        help: "give N1, N2 or N3, or remove the card",
      });
    }
  },
});
