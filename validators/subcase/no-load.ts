import type { Deck } from "../../src/deck/deck";
import { solverRule } from "../../src/lint/solver-rule";
import { lostCards } from "../../src/model/ids/completeness";
import { analysisOf } from "../../src/model/run/analysis";
import { misspeltKeywordsOf } from "../shared/control-language";
import { withControl } from "../shared/examples/control";
import { NO_LOAD, whyMayNeedNoLoad } from "./support/no-load";
import { hasOwnRules, headOf, subcasesNamed } from "./support/places";

/** Beside forces: heat, initial strain, bolts, joints, contact that starts with interference, and what went before. */
const LOADS =
  "LOAD LOADSET DLOAD CLOAD P2G TEMPERATURE DEFORM PRETENSION BOLTLD LOADJG MOTNJG CNTNLSUB STATSUB INISTRS BCONTACT BCSET MODCHG TRIM".split(
    " ",
  );

/** An SPC card may enforce a displacement, in fields 5 and 8. */
function enforcesMotion(deck: Deck): boolean {
  const { first, count, fields } = deck.contents.store;
  return deck
    .indicesOf("SPC")
    .some((card) => [3, 6].some((slot) => slot < count[card] && fields.value(first[card] + slot) !== 0));
}

export default solverRule({
  id: "subcase/no-load",
  scope: "deck",
  summary: "A static subcase has a load.",
  why: "With no force, temperature or enforced motion, every result is zero. A nonlinear subcase after the first is left alone, since it may unload the model.",
  outcomes: { optistruct: NO_LOAD },
  examples: {
    faulty: withControl("SOL 101", "CEND", "SUBCASE 1"),
    sound: withControl("SOL 101", "CEND", "SUBCASE 1", "LOAD = 2"),
  },
  check({ deck, report }) {
    const idle = deck.subcases.filter((subcase, at) => {
      const { type } = analysisOf(deck, subcase);
      const loadable =
        type === "static" || (type === "nonlinear-static" && at === 0 && deck.indicesOf("CONTACT").length === 0);
      return loadable && !subcase.settings.some(({ keyword }) => LOADS.includes(keyword));
    });
    if (
      idle.length === 0 ||
      misspeltKeywordsOf(deck).has("LOAD") ||
      lostCards(deck) ||
      hasOwnRules(deck) ||
      enforcesMotion(deck)
    )
      return;
    report(headOf(deck, idle[0]), undefined, `nothing loads the static ${subcasesNamed(idle)}`, {
      count: idle.length,
      doubt: whyMayNeedNoLoad(deck, idle),
      help: "select a load set with LOAD",
    });
  },
});
