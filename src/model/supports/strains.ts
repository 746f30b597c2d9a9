/** The measures that each element keeps at zero when it is unstrained. */
import type { Deck } from "../../deck/deck";
import { type Vector, cross, dot, norm, scale, subtract } from "../../support/vector";
import { ALL_COMPONENTS } from "../constraints/components";
import { cornersOf, normalOf } from "../geometry/element-geometry";
import { elementsOf } from "../geometry/elements";
import { BASIC } from "../geometry/frame";
import { gridsOf } from "../geometry/grids";
import { Fields } from "../geometry/line-elements";
import {
  NO_ARM,
  type Strains,
  axialBushStrains,
  beamStrains,
  bushStrains,
  gapStrains,
  jointStrains,
  relative,
  rodStrains,
  springStrains,
} from "./line-strains";
import { type Measure, axesAlong, difference, rotation, stretch, times, translation } from "./measures";
import { FRAME, PLATE } from "./classes";
import { BENDING, type ElementKind, MEMBRANE, classesOf, kindOf, sectionOf } from "./stiffness";

export function gridsOfElement(deck: Deck, element: number): number[] {
  const { nodes, nodeStart } = elementsOf(deck);
  const grids: number[] = [];
  for (let at = nodeStart[element]; at < nodeStart[element + 1]; at++) if (nodes[at] >= 0) grids.push(nodes[at]);
  return grids;
}

export function spanBetween(deck: Deck, from: number, to: number): Vector {
  const { xyz } = gridsOf(deck);
  return [xyz[3 * to] - xyz[3 * from], xyz[3 * to + 1] - xyz[3 * from + 1], xyz[3 * to + 2] - xyz[3 * from + 2]];
}

/** The distances from every grid to the corners, which make a solid rigid and a flat element rigid in its plane. */
const distances: Strains = (deck, element, moves) => {
  const nodes = gridsOfElement(deck, element);
  const { corners } = elementsOf(deck).type(element);
  const moving = nodes.map((grid) => moves?.(2 * grid) ?? true);
  const strains: Measure[] = [];
  for (let to = 1; to < nodes.length; to++)
    for (let from = 0; from < to && from < corners; from++)
      if (moving[from] || moving[to])
        strains.push(...stretch(nodes[from], nodes[to], spanBetween(deck, nodes[from], nodes[to])));
  return strains;
};

/** All six components of the grids follow the first of them. */
export const frameStrains = (deck: Deck, [first, ...others]: readonly number[]): Measure[] =>
  others.flatMap((grid) => relative(first, spanBetween(deck, first, grid), grid, NO_ARM, BASIC.axes, ALL_COMPONENTS));

/** The rotation of each grid about the normal, against that of the element in its plane. */
export function drillingStrains(deck: Deck, element: number): Measure[] {
  const nodes = gridsOfElement(deck, element);
  const [normal, diagonal] = [normalOf(cornersOf(deck, element)), spanBetween(deck, nodes[0], nodes[2])];
  const across = scale(cross(normal, diagonal), 1 / dot(diagonal, diagonal));
  const turn = difference([translation(nodes[2], across)], [translation(nodes[0], across)]);
  return nodes.map((grid) => difference([rotation(grid, normal)], turn));
}

const shellStrains: Strains = (deck, element, moves) => {
  const [section, normal] = [sectionOf(deck, element), normalOf(cornersOf(deck, element))];
  // An offset makes a membrane act on the rotations of its grids.
  const isOffset = new Fields(deck, elementsOf(deck).cards[element]).number("zoffs") !== 0;
  const isPlain = !isOffset && !elementsOf(deck).type(element).name.endsWith("R");
  if (section === undefined || !(norm(normal) > 0) || !(isPlain || classesOf(deck)[element] === PLATE))
    return undefined;
  const strains = section & MEMBRANE ? (distances(deck, element, moves) ?? []) : [];
  const [first, ...others] = gridsOfElement(deck, element);
  // With the normal as the first axis, bending is the first translation and the last two rotations.
  const axes = axesAlong(normal);
  const isMoved = (grid: number): boolean => !moves || moves(2 * grid) || moves(2 * grid + 1);
  if (section & BENDING)
    for (const grid of isMoved(first) ? others : others.filter(isMoved))
      strains.push(...relative(first, spanBetween(deck, first, grid), grid, NO_ARM, axes, 0b110001));
  return strains;
};

/** Shear flows along the edges add up to forces along the diagonals. F1 and F2 make rods of the edges. */
const shearStrains: Strains = (deck, element) => {
  const [nodes, points, section] = [gridsOfElement(deck, element), cornersOf(deck, element), sectionOf(deck, element)];
  const [normal, span] = [normalOf(points), (from: number, to: number): Vector => subtract(points[to], points[from])];
  const area = (first: Vector, second: Vector): number => dot(cross(first, second), normal);
  const flow = area(span(0, 2), span(0, 3)) / area(span(0, 1), span(0, 3));
  const ratio = (flow * area(span(0, 1), span(1, 2))) / area(span(1, 3), span(1, 2));
  if (section === undefined || !Number.isFinite(ratio)) return undefined;
  const line = (from: number, to: number): Measure[] => stretch(nodes[from], nodes[to], span(from, to));
  const diagonal = (from: number, factor: number): Measure =>
    times(line(from, from + 2)[0], factor * norm(span(from, from + 2)));
  return [
    [...diagonal(0, 1), ...diagonal(1, ratio)],
    ...(section & 2 ? [...line(0, 1), ...line(2, 3)] : []),
    ...(section & 4 ? [...line(1, 2), ...line(3, 0)] : []),
  ];
};

const STRAINS: Readonly<Record<ElementKind, Strains>> = {
  solid: distances,
  plane: distances,
  shell: shellStrains,
  shear: shearStrains,
  rod: rodStrains,
  beam: beamStrains,
  bush: bushStrains,
  axialBush: axialBushStrains,
  spring: springStrains,
  gap: gapStrains,
  joint: jointStrains,
  connector: () => undefined,
};

/** Undefined if they cannot be told. The drilling stiffness of a `PLATE` is not among them. */
export const strainsOf: Strains = (deck, element, moves) => {
  if (classesOf(deck)[element] === FRAME) return frameStrains(deck, gridsOfElement(deck, element));
  const kind = kindOf(deck, element);
  return kind && STRAINS[kind](deck, element, moves);
};
