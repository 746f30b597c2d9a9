import { named } from "../../src/deck/card-label";
import type { Deck } from "../../src/deck/deck";
import { solverRule } from "../../src/lint/solver-rule";
import { elementsOf } from "../../src/model/geometry/elements";
import { gridsOf } from "../../src/model/geometry/grids";
import { curvedJacobianOf } from "../../src/model/geometry/quality/solver-measures";
import { surveyOf } from "../../src/model/geometry/quality/survey";
import { isContinuum } from "../../src/model/geometry/roles";
import { SHAPES } from "../../src/model/geometry/shapes";
import { rounded } from "../../src/support/numbers";
import { vectorOf } from "../../src/support/vector";
import { gridsAt } from "../shared/examples/shapes";
import { forEachPlaced, gridField } from "../shared/placed-elements";
import { EdgeOffset, safeOffsetOf } from "./support/edge-offset";
import { testsAreOff, treatmentOf } from "./support/geomcheck";
import { LIMIT_CASES, type Limit, adviceOn, detailsOf, isFatal } from "./support/limits";
import { limitsInForce } from "./support/limits-in-force";

const GRIDS = gridsAt("0 0 0", "10 0 0", "0 10 0", "5 0 0", "5 5 0", "0 5 0");

const LIMIT = 0.26;

/** A tetrahedron is searched for a negative Jacobian only if some edge grid is further than this from its middle. */
const CURVED = 0.1;

const PLACES: Partial<Record<Limit["measure"], (value: string) => string>> = {
  along: (value) => `is shifted by ${value} of the length along`,
  across: (value) => `lies ${value} of the length to the side of`,
  away: (value) => `lies ${value} of the length from the middle of`,
  edgeGridAngle: (value) => `makes an angle of ${value} degrees in`,
};

/** Whether the edge grids of a tetrahedron turn it inside out at a Gauss point. */
function isFolded(deck: Deck, element: number): boolean {
  const nodes = Array.from(elementsOf(deck).nodesOf(element));
  if (nodes.length < 10 || nodes.some((node) => node < 0) || Number.isNaN(surveyOf(deck).value("aspect", element)))
    return false;
  return curvedJacobianOf(nodes.map((node) => vectorOf(gridsOf(deck).xyz, 3 * node))) < 0;
}

function foldingLimit(deck: Deck): Limit {
  const limit = { measure: "away", value: 0, name: "" } as const;
  if (deck.dialect === "optistruct") return { ...limit, case: "past-error-limit" };
  // Nothing shows that a run goes on with a negative Jacobian, so only a fatal test has an outcome.
  const treated = { ...limit, ...treatmentOf(deck, "TET_DETJ") };
  return isFatal(treated) && !testsAreOff(deck) ? treated : limit;
}

export default solverRule({
  id: "quality/edge-grid",
  summary: "Each edge grid of a second-order element lies near the middle of its edge.",
  why: "The manuals advise the middle third. The Jacobian turns negative past the quarter point, which crack-tip meshes use, and where an edge bends far into the element. Edge grids listed in another program's order are the usual cause.",
  outcomes: {},
  cases: LIMIT_CASES,
  options: {
    limit: {
      default: LIMIT,
      description:
        "The greatest shift from the middle along the edge, as a share of its length, where the solver sets none; any other value replaces the solver's warning limits",
    },
  },
  examples: { faulty: `${GRIDS}CTRIA6,1,1,1,2,3,4,6,5`, sound: `${GRIDS}CTRIA6,1,1,1,2,3,4,5,6` },
  check({ deck, report, options }) {
    const elements = elementsOf(deck);
    if (!elements.hasSecondOrder) return;
    const { nodes, nodeStart, typeIndex } = elements;
    const { xyz, ids } = gridsOf(deck);
    const own: Limit[] = [
      { measure: "along", value: options.limit, name: "the limit" },
      { measure: "away", value: 0.4999, name: "the limit" },
    ];
    const limits = limitsInForce(deck, "edge-grid", { limits: own, isConfigured: options.limit !== LIMIT });
    const safe = limits.map(([, each]) => Math.min(CURVED, ...each.map(safeOffsetOf)) ** 2);
    const [offset, folding] = [new EdgeOffset(), foldingLimit(deck)];

    /** The first edge of an element whose grid passes the test, or -1. */
    const edgeWhere = (element: number, test: (element: number) => boolean): number => {
      const first = nodeStart[element];
      const { shape, corners } = elements.type(element);
      const { edges } = SHAPES[shape];
      for (let edge = 0; edge < edges.length && first + corners + edge < nodeStart[element + 1]; edge++) {
        const a = nodes[first + edges[edge][0]];
        const b = nodes[first + edges[edge][1]];
        const middle = nodes[first + corners + edge];
        if (middle < 0 || middle === a || middle === b) continue;
        offset.measure(xyz, a, b, middle);
        if (test(element)) return edge;
      }
      return -1;
    };
    const isCurved = (element: number): boolean => offset.along ** 2 + offset.acrossSquared > safe[typeIndex[element]];

    forEachPlaced(deck, isContinuum, (element) => {
      const curved = edgeWhere(element, isCurved);
      if (curved < 0) return;
      const { shape, corners } = elements.type(element);
      const broken = limits[typeIndex[element]][1].find((each) => edgeWhere(element, () => offset.isPast(each)) >= 0);
      const folded = shape === "tetra" && (isFatal(folding) || !broken || !isFatal(broken)) && isFolded(deck, element);
      const limit = folded ? folding : broken;
      if (!limit) return;
      // A baseline knows the finding by the first grid that is past the rule's own limits.
      const astray = edgeWhere(element, () => own.some((each) => offset.isPast(each)));
      const edge = broken ? edgeWhere(element, () => offset.isPast(broken)) : curved;
      const value = offset.value(limit.measure);
      const [card, slot] = gridField(deck, element, corners + (astray < 0 ? edge : astray));
      const describe = () => {
        const [a, b, middle] = [...SHAPES[shape].edges[edge], corners + edge].map(
          (at) => ids[elements.nodesOf(element)[at]],
        );
        const place = `${PLACES[limit.measure]?.(rounded(value))} the edge from ${a} to ${b}`;
        return {
          message: folded
            ? `the edge grids of ${named(deck, card)} give it a negative Jacobian`
            : `grid ${middle} of ${named(deck, card)} ${place}; ${limit.name} is ${rounded(limit.value)}`,
          related: adviceOn(limit).related,
          help: "check the order of the edge grids, or move the grid",
        };
      };
      report(card, slot, describe, folded ? { ...detailsOf(limit), cause: "folded" } : detailsOf(limit));
    });
  },
});
