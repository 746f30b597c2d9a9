import { named } from "../../src/deck/card-label";
import type { Deck } from "../../src/deck/deck";
import { forbids } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import type { Claim } from "../../src/model/constraints/dependents";
import { othersOf, partiesOf, subjectOf, whereOf } from "../shared/dof-clashes";
import { beamRun } from "../shared/examples/beam";
import { optistructHelp, stopsAsNastran95 } from "../shared/sources";
import { repeatsOf } from "./support/repeats";

/** Whether an SPC gives the point a value other than zero. */
const isEnforced = ({ contents: { store } }: Deck, { card, slot }: Claim): boolean =>
  store.nameOf(card) === "SPC" &&
  slot + 2 < store.count[card] &&
  store.fields.value(store.first[card] + slot + 2) !== 0;

export default solverRule({
  id: "constraint/conflicting-values",
  summary: "A subcase's SPC and SPC1 cards hold each component at one value.",
  why: "Both values cannot hold. Where one of them is zero, nothing is known of what Nastran does.",
  outcomes: { optistruct: forbids(optistructHelp("SPC1")) },
  cases: { "two-enforced-values": { optistruct: forbids(optistructHelp("SPC1")), nastran: stopsAsNastran95(3147) } },
  examples: { faulty: beamRun("SPC,1,1,3,0.5"), sound: beamRun("SPC,1,4,3,0.5") },
  check({ deck, report }) {
    for (const clash of repeatsOf(deck).unequal.byParties.values()) {
      const { dependent: first, other } = clash;
      const describe = () => ({
        message: `${subjectOf(deck, other)} held at one value by ${named(deck, first.card)} and at another by ${named(deck, other.card)}${othersOf(clash)}`,
        label: `another value here${whereOf(clash)}`,
        related: [{ at: first.card, field: first.slot, message: "first held here" }],
        help: "keep one of them, or enforce the motion with an SPCD, which overrides the SPC",
      });
      report(other.card, other.slot, describe, {
        case: [first, other].every((claim) => isEnforced(deck, claim)) ? "two-enforced-values" : undefined,
        doubt: deck.isFragment ? "no subcase in this file selects the set" : undefined,
        members: partiesOf(clash),
      });
    }
  },
});
