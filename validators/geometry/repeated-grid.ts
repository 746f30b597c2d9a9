import { named } from "../../src/deck/card-label";
import { forbids, stops } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { elementsOf } from "../../src/model/geometry/elements";
import { gridsOf } from "../../src/model/geometry/grids";
import { surveyOf } from "../../src/model/geometry/quality/survey";
import { repeatAmong } from "../../src/model/geometry/quality/surveyor";
import { quadWith } from "../shared/examples/shapes";
import { gridField } from "../shared/placed-elements";
import { mscGuide, optistructHelp } from "../shared/sources";
import { isHandedOn } from "./support/handed-on";

export default solverRule({
  id: "geometry/repeated-grid",
  summary: "The grids of an element are all different.",
  why: "Unlike some other solvers, Nastran and OptiStruct do not take a collapsed quadrilateral for a triangle, or a collapsed hexahedron for a wedge.",
  outcomes: {
    nastran: stops("related-solver", "NASTRAN-95, User's Manual, the connection cards"),
    msc: forbids(mscGuide("CQUAD4 and CTRIA3")),
    optistruct: stops("manual", optistructHelp("Element Quality Check")),
  },
  examples: { faulty: quadWith("10 10 0", "1,2,3,3"), sound: quadWith("10 10 0") },
  check({ deck, report }) {
    const elements = elementsOf(deck);
    const { nodes, nodeStart } = elements;
    const doubt = isHandedOn(deck)
      ? "this solution hands the mesh to a solver that may take collapsed elements"
      : undefined;
    for (const element of surveyOf(deck).repeating) {
      const first = nodeStart[element];
      const again = repeatAmong(nodes, first, nodeStart[element + 1]) - first;
      const [card, slot] = gridField(deck, element, again);
      report(
        card,
        slot,
        () => ({
          message: `${named(deck, card)} names grid ${gridsOf(deck).ids[nodes[first + again]]} twice`,
          help:
            elements.type(element).corners > 3
              ? "correct the grid, or use the element with fewer corners"
              : "correct the grid",
        }),
        { cause: elements.type(element).name, doubt },
      );
    }
  },
});
