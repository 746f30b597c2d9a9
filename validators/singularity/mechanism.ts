import type { Deck } from "../../src/deck/deck";
import { solverRule } from "../../src/lint/solver-rule";
import { elementsOf } from "../../src/model/geometry/elements";
import { type Fault, faultsOf, onlyTwists } from "../../src/model/supports/faults";
import { surveyAhead } from "../../src/model/supports/survey";
import { subcasesPhrase } from "../shared/dof-clashes";
import { beamRun } from "../shared/examples/beam";
import { SINGULAR, SINGULAR_CASES, verdictOn } from "./support/outcomes";
import { adviceOn, membersOf, motionSentence } from "./support/wording";

const deckWith = (components: number): string =>
  beamRun(`GRID,5,,20.,10.,0.\nGRID,6,,30.,10.,0.\nCBAR,4,1,5,6,0.,0.,1.\nRBE2,5,4,${components},5`);

/** Hinges of one kind, on cards of one name and property, have one cure. */
function causeOf(deck: Deck, { hinge, looseness }: Fault): string | undefined {
  const property = hinge?.element === undefined ? -1 : elementsOf(deck).property[hinge.element];
  return hinge && `${hinge.kind} ${deck.contents.store.nameOf(hinge.card)} ${property} ${looseness.isNearly}`;
}

/** Rotations that only an RBE3 or an MPC gives stiffness may be fixed before that is applied. */
const isOnlyLinked = (fault: Fault): boolean =>
  (fault.hinge?.kind === "link" || fault.hinge?.kind === "mpc") && onlyTwists(fault);

export default solverRule({
  id: "singularity/mechanism",
  outcomes: SINGULAR,
  cases: SINGULAR_CASES,
  summary: "No piece of a model can move against the rest without straining something.",
  why: "Elements resist only what their cards give them. Solids have no rotations, a shell without MID2 has no bending, a blank J, I2 or bush stiffness is absent, and pin flags release. AUTOSPC fixes a direction in which one grid has no stiffness, but not a motion of several grids together. In normal modes each mechanism is a mode at zero frequency.",
  examples: { faulty: deckWith(12345), sound: deckWith(123456) },
  ahead: surveyAhead,
  check({ deck, report }) {
    for (const fault of faultsOf(deck).filter(({ kind }) => kind === "mechanism")) {
      const { subcases, looseness, card, field } = fault;
      const describe = () => ({
        message: `in ${subcasesPhrase(subcases)}, ${motionSentence(deck, fault, looseness.isNearly ? "can almost freely" : "can")}`,
        ...adviceOn(deck, fault),
      });
      report(card, field, describe, {
        ...(isOnlyLinked(fault) && { doubt: "AUTOSPC may fix these rotations, which no element stiffens" }),
        ...verdictOn(deck, fault),
        members: () => membersOf(deck, fault),
        cause: causeOf(deck, fault),
      });
    }
  },
});
