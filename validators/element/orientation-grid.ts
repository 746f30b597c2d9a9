import { named } from "../../src/deck/card-label";
import { changes, forbids } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { forEachOfType } from "../../src/model/geometry/element-groups";
import { elementsOf } from "../../src/model/geometry/elements";
import { BLANK, INTEGER } from "../../src/syntax/field-store";
import { mscGuide } from "../shared/sources";

/** The slots of X1 or G0, and of the CID of a bush or gap. */
const [X1, CID] = [4, 7];

const MANUAL = mscGuide("CBAR, G0 and remark 5");

export default solverRule({
  id: "element/orientation-grid",
  summary: "An orientation is a grid G0 alone, or a vector whose first component has a decimal point.",
  why: "An integer in field 6 is the ID of a grid. A vector that starts with 1 for 1.0 orients the element towards grid 1, and one that starts with 0 names no grid at all.",
  outcomes: { msc: changes("takes the grid and drops X2 and X3", "manual", MANUAL) },
  cases: { "grid-zero": { msc: forbids(MANUAL) } },
  examples: { faulty: "CBAR,1,1,2,3,1,0.,1.", sound: "CBAR,1,1,2,3,1.,0.,1." },
  check({ deck, report }) {
    const elements = elementsOf(deck);
    const { first, count, fields } = deck.contents.store;
    const { kinds } = fields;
    forEachOfType(
      deck,
      ({ name }) => ["CBAR", "CBEAM", "CBUSH", "CGAP"].includes(name),
      (element) => {
        const card = elements.cards[element];
        const at = first[card] + X1;
        if (count[card] <= X1 + 1 || kinds[at] !== INTEGER || !deck.contents.typedLayout(card)) return;
        if (fields.value(at + 1) === 0 && (count[card] <= X1 + 2 || fields.value(at + 2) === 0)) return;
        const [g0, isBeam] = [fields.value(at), elements.type(element).role === "beam"];
        if (!isBeam && count[card] > CID && kinds[first[card] + CID] !== BLANK) return;
        // OptiStruct takes an integer where a real belongs, and these cannot be grids.
        if (g0 < 0 || (g0 === 0 && (!isBeam || deck.dialect === "optistruct"))) return;
        const describe = () => ({
          message: `the orientation vector of ${named(deck, card)} starts with an integer, so it is read as grid ${g0}`,
          help: `write ${g0}. for a vector${g0 > 0 ? ", or leave X2 and X3 blank for a grid" : ""}`,
        });
        const doubt = deck.dialect === "nastran" ? "the deck may be for NX, which may take the 0 for 0.0" : undefined;
        report(card, X1, describe, g0 === 0 ? { case: "grid-zero", cause: "zero", doubt } : { cause: "grid" });
      },
    );
  },
});
