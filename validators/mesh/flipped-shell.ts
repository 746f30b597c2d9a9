import { named } from "../../src/deck/card-label";
import type { Deck } from "../../src/deck/deck";
import { derived } from "../../src/deck/derive";
import { runs } from "../../src/lint/outcomes";
import type { Fix } from "../../src/lint/rule";
import { solverRule } from "../../src/lint/solver-rule";
import { cornersOf, normalOf } from "../../src/model/geometry/element-geometry";
import { elementsOf } from "../../src/model/geometry/elements";
import { crewOf, plainMeshOf } from "../../src/model/geometry/plain-mesh";
import { shellMatesOf } from "../../src/model/geometry/shell-edges";
import { offer } from "../../src/support/jobs";
import { counted } from "../../src/support/phrases";
import { DEGREE, dot } from "../../src/support/vector";
import { REAL } from "../../src/syntax/field-store";
import { gridsAt } from "../shared/examples/shapes";
import { reordering } from "../shared/fixes";
import { SCREEN_SHELLS } from "./support/shell-facing";

const STRIP = `${gridsAt("0 0 0", "10 0 0", "20 0 0", "0 10 0", "10 10 0", "20 10 0")}CQUAD4,1,1,1,2,5,4\n`;

const screening = derived((deck) => offer(crewOf(deck), SCREEN_SHELLS, plainMeshOf(deck)));

interface Patch {
  /** The shells that face like the first, and those that face the other way. */
  readonly sides: readonly [number[], number[]];
  /** Two neighbours that disagree, one of each side. */
  readonly seam: readonly [number, number];
}

/** The smooth stretches of shell within which neighbours disagree. Only those are walked. */
function* mixedPatches(deck: Deck, leastCosine: number): Generator<Patch> {
  const { nodes, nodeStart, count } = elementsOf(deck);
  const mates = shellMatesOf(deck);
  // Neighbours that face the same way run along their common edge in opposite directions.
  const disagree = (side: number, mate: number): boolean =>
    nodes[nodeStart[side >> 2] + (side & 3)] === nodes[nodeStart[mate >> 2] + (mate & 3)];
  const isSmooth = (side: number, mate: number): boolean =>
    dot(normalOf(cornersOf(deck, side >> 2)), normalOf(cornersOf(deck, mate >> 2))) * (disagree(side, mate) ? -1 : 1) >
    leastCosine;

  const facing = new Uint8Array(count);
  for (const start of sidesWhere(mates, disagree)) {
    if (facing[start >> 2] !== 0 || !isSmooth(start, mates[start])) continue;
    const queue = [start >> 2];
    facing[start >> 2] = 1;
    for (const element of queue)
      for (let side = 4 * element; side < 4 * element + 4; side++) {
        const mate = mates[side];
        if (mate < 0 || facing[mate >> 2] !== 0 || !isSmooth(side, mate)) continue;
        facing[mate >> 2] = disagree(side, mate) ? 3 - facing[element] : facing[element];
        queue.push(mate >> 2);
      }
    const sideOf = (way: number): number[] => queue.filter((element) => facing[element] === way);
    yield { sides: [sideOf(1), sideOf(2)], seam: [start >> 2, mates[start] >> 2] };
  }
}

function sidesWhere(mates: Int32Array, holds: (side: number, mate: number) => boolean): number[] {
  const sides: number[] = [];
  for (let side = 0; side < mates.length; side++) if (mates[side] > side && holds(side, mates[side])) sides.push(side);
  return sides;
}

/** G1 and G2 change places, so that the x-axis stays along their edge. */
function turningOver(deck: Deck, shells: readonly number[]): Fix | undefined {
  const elements = elementsOf(deck);
  const { first, count, fields } = deck.contents.store;
  // An angle, an offset or the thicknesses at the corners would mean something else afterwards.
  const hasReals = (card: number): boolean =>
    fields.kinds
      .subarray(first[card], first[card] + count[card])
      .some((kind, slot) => kind === REAL && fields.value(first[card] + slot) !== 0);
  if (shells.some((shell) => hasReals(elements.cards[shell]))) return undefined;
  const changes = shells.flatMap((shell) => {
    const { corners } = elements.type(shell);
    const hasEdgeGrids = elements.nodesOf(shell).some((node, at) => at >= corners && node >= 0);
    const order = Array.from({ length: hasEdgeGrids ? 2 * corners : corners }, (_, node) =>
      node < corners ? (corners + 1 - node) % corners : corners + ((2 * corners - node) % corners),
    );
    return reordering(deck, shell, order);
  });
  return { title: `Turn ${counted(shells.length, "shell")} over`, changes };
}

export default solverRule({
  id: "mesh/flipped-shell",
  summary: "Neighbouring shells of a smooth surface have their normals on the same side.",
  why: "The normal decides the direction of pressure, the side of an offset, the order of plies and which face is the top in the results. Shells that meet at a fold or a junction are not compared.",
  outcomes: { msc: runs("takes each normal as it is", "run", "the published results of pyNastran's model freedlm") },
  options: {
    featureAngle: { default: 30, description: "Shells that meet at more than this many degrees form a fold" },
  },
  examples: { faulty: `${STRIP}CQUAD4,2,1,2,5,6,3`, sound: `${STRIP}CQUAD4,2,1,2,3,6,5` },
  ahead: screening,
  check({ deck, report, options }) {
    const mayDisagree = screening(deck);
    if (!mayDisagree()) return;
    const { cards } = elementsOf(deck);
    for (const { sides, seam } of mixedPatches(deck, Math.cos(options.featureAngle * DEGREE))) {
      const fewer = sides[0].length < sides[1].length ? 0 : 1;
      const [flipped, neighbour] = [cards[seam[fewer]], cards[seam[1 - fewer]]];
      const share = `${sides[fewer].length} of the ${counted(sides[0].length + sides[1].length, "shell")} of this surface`;
      report(flipped, 0, `${named(deck, flipped)} faces the other way from ${named(deck, neighbour)} (${share})`, {
        related: [{ at: neighbour, field: 0, message: "its neighbour" }],
        cause: "flipped",
        members: () => sides[fewer].map((element) => cards[element]),
        help: "reverse the order of its grids",
        fix: () => turningOver(deck, sides[fewer]),
      });
    }
  },
});
