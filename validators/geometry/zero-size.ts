import { named } from "../../src/deck/card-label";
import { stops } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { elementsOf } from "../../src/model/geometry/elements";
import { Flaw } from "../../src/model/geometry/quality/element-measurer";
import { surveyAhead, surveyOf } from "../../src/model/geometry/quality/survey";
import { gridsAt } from "../shared/examples/shapes";

import { gridField } from "../shared/placed-elements";
import { optistructHelp, stopsAsNastran95 } from "../shared/sources";
import { lineFaultsOf } from "./support/line-faults";

export default solverRule({
  id: "geometry/zero-size",
  summary: "A rod or beam has a length, a shell an area, and a solid a volume.",
  why: "The solver divides by the size. Springs, bushes, gaps, gaskets and cohesive elements may have none.",
  outcomes: {
    nastran: stopsAsNastran95(2026),
    optistruct: stops("necessity", "the stiffness of an element is divided by its size"),
  },
  cases: {
    "no-volume": {
      nastran: stops("related-solver", "NASTRAN-95, fatal 3306"),
      optistruct: stops("manual", optistructHelp("Element Quality Check")),
    },
  },
  examples: {
    faulty: `${gridsAt("0 0 0", "10 0 0", "20 0 0")}CTRIA3,1,1,1,2,3`,
    sound: `${gridsAt("0 0 0", "10 0 0", "5 8 0")}CTRIA3,1,1,1,2,3`,
  },
  ahead: surveyAhead,
  check({ deck, report }) {
    const flag = (element: number, size: string, cause: string): void => {
      const [card, slot] = gridField(deck, element);
      report(
        card,
        slot,
        () => ({
          message: `${named(deck, card)} has no ${size}: ${cause}`,
          help: "correct its grids or their positions, or delete it",
        }),
        { case: size === "volume" ? "no-volume" : undefined, cause: size },
      );
    };
    for (const element of lineFaultsOf(deck).lengthless) flag(element, "length", "its ends coincide");
    for (const element of surveyOf(deck).flawed[Flaw.zeroSize])
      if (elementsOf(deck).type(element).role === "solid") flag(element, "volume", "its corners lie in one plane");
      else flag(element, "area", "its corners lie on one line");
  },
});
