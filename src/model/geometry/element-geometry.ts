import type { Deck } from "../../deck/deck";
import { type Vector, cross, subtract, unit, vectorOf } from "../../support/vector";
import { elementsOf } from "./elements";
import { gridsOf } from "./grids";

/** The basic positions of a placed element's corners. */
export function cornersOf(deck: Deck, element: number): Vector[] {
  const elements = elementsOf(deck);
  const { xyz } = gridsOf(deck);
  const { nodes, nodeStart } = elements;
  const end = Math.min(nodeStart[element + 1], nodeStart[element] + elements.type(element).corners);
  const corners: Vector[] = [];
  for (let at = nodeStart[element]; at < end; at++) corners.push(vectorOf(xyz, 3 * nodes[at]));
  return corners;
}

/** The unit normal of a triangle or quadrilateral, by the right-hand rule. */
export function normalOf(corners: readonly Vector[]): Vector {
  return unit(cross(subtract(corners[2], corners[0]), subtract(corners[3] ?? corners[0], corners[1])));
}
