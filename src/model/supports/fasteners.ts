/** A CFAST that lacks some stiffness, as a bush between the two shells that it pierces. */
import type { Card } from "../../deck/card-types";
import type { Deck } from "../../deck/deck";
import { type Vector, add, centroidOf, distance, dot, scale, subtract } from "../../support/vector";
import { ALL_COMPONENTS, ROTATIONS, TRANSLATIONS } from "../constraints/components";
import { Datum } from "../constraints/motions";
import { cornersOf, normalOf } from "../geometry/element-geometry";
import { elementsOf } from "../geometry/elements";
import { BASIC } from "../geometry/frame";
import { gridsOf } from "../geometry/grids";
import { elementsOfProperties } from "../ids/sets";
import { bestFit, rigidRow } from "./equations";
import { type Measure, axesAlong, bitsIn, difference, rotation, translation } from "./measures";
import { FRAME, PLATE } from "./classes";
import { classesOf } from "./stiffness";
import { gridsOfElement } from "./strains";

/** Where the axes are not followed, stiffness in one direction of a group counts for the whole group. */
function componentsOf({ mcid, kt1, kt2, kt3, kr1, kr2, kr3 }: Card<"PFAST">): number {
  const mask = [kt1, kt2, kt3, kr1, kr2, kr3].reduce((sum, k, at) => (k ? sum | (1 << at) : sum), 0);
  const groups = mcid === -1 ? [0b000110, 0b110000] : [TRANSLATIONS, ROTATIONS];
  return groups.reduce((sum, group) => (sum & group ? sum | group : sum), mask);
}

function piercedShell(deck: Deck, { type }: Card<"CFAST">, id: number | string, point: Vector): number {
  if (type === "ELEM") return elementsOf(deck).indexOf(Number(id));
  let [nearest, least] = [-1, Infinity];
  for (const element of elementsOfProperties(deck, [id])) {
    const gap = distance(centroidOf(cornersOf(deck, element)), point);
    if (gap < least) [nearest, least] = [element, gap];
  }
  return nearest;
}

/** Undefined for a fastener that is stiff in all directions, or that cannot be placed between two parallel plates. */
export function fastenerStrains(deck: Deck, card: Card<"CFAST">): Measure[] | undefined {
  const [property, grids] = [deck.get("PFAST", card.pid), gridsOf(deck)];
  const mask = property && !deck.get("PFASTT", card.pid) ? componentsOf(property) : ALL_COMPONENTS;
  if (mask === ALL_COMPONENTS || card.idb === undefined || card.ga || card.gb) return undefined;
  const point = card.gs
    ? grids.position(grids.indexOf(card.gs))
    : ([card.xs ?? 0, card.ys ?? 0, card.zs ?? 0] as const);
  if (!point || card.ida === card.idb) return undefined;
  const shells = [card.ida, card.idb].map((id) => piercedShell(deck, card, id, point));
  if (shells.some((shell) => ![PLATE, FRAME].includes(classesOf(deck)[shell]))) return undefined;
  const corners = shells.map((shell) => cornersOf(deck, shell));
  const normals = corners.map((points) => (points.length > 2 ? normalOf(points) : ([0, 0, 0] as const)));
  if (!(Math.abs(dot(normals[0], normals[1])) > 0.99)) return undefined;
  const gaps = corners.map((points) => dot(subtract(centroidOf(points), point), normals[0]));
  const middle = add(point, scale(normals[0], (gaps[0] + gaps[1]) / 2));
  const [datum, axes] = [Datum.around([middle, ...corners.flat()]), axesAlong(normals[0])];
  const [onA, onB] = shells.map((shell) => {
    const terms = gridsOfElement(deck, shell).flatMap((grid) => BASIC.axes.map((axis) => translation(grid, axis)));
    return bestFit(
      deck,
      datum,
      terms.map((term) => ({ term, weight: 1 })),
    );
  });
  return bitsIn(mask).map((bit) => {
    const wanted = bit < 3 ? datum.along(middle, axes[bit]) : rigidRow(deck, datum, rotation(0, axes[bit - 3]));
    return difference(onB(wanted) ?? [], onA(wanted) ?? []);
  });
}
