import { forbids } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { fluidVolumesOf } from "../../src/model/mass/wet-surfaces";
import { demandElementSet } from "../shared/set-contents";
import { optistructHelp } from "../shared/sources";
import { FUEL, tankPair } from "./support/examples";

export default solverRule({
  id: "fluid/not-an-element-set",
  dialects: ["optistruct"],
  summary: "A set that an MFLUID names holds elements.",
  why: "The wet surface is made of faces, which a set of grids does not give.",
  outcomes: { optistruct: forbids(optistructHelp("MFLUID, WSURF1 and WSURF2")) },
  examples: tankPair(`${FUEL}\nSET,25,GRID,LIST\n,1,2,3`, `${FUEL}\nSET,25,ELEM,LIST\n,1,2,3`),
  check({ deck, report }) {
    for (const { card, lists } of fluidVolumesOf(deck))
      for (const { field, source: set } of lists)
        demandElementSet(deck, report, { card, field, set }, "name a SURF, or a set of type ELEM");
  },
});
