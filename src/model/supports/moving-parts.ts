/** From blocks back to the elements and grids that they stand for. */
import { append, entryOf } from "../../support/grouping";
import { type Vector, add, cross, dot, scale, subtract, vectorOf } from "../../support/vector";
import { elementsOf } from "../geometry/elements";
import { gridsOf } from "../geometry/grids";
import { BODY, TURNS } from "./blocks";
import type { BlockMotion } from "./elimination";
import type { Measure } from "./measures";
import { FRAME, PARTIAL } from "./classes";
import { classesOf } from "./stiffness";
import { gridsOfElement } from "./strains";
import type { System } from "./system";

const STILL: Vector = [0, 0, 0];

const rootAt = (system: System, triple: number): number => system.blocks.rootOf(system.blockAt(triple));

const rootsAt = (system: System, grid: number): number[] => [rootAt(system, 2 * grid), rootAt(system, 2 * grid + 1)];

interface Contents {
  readonly elements: Map<number, number[]>;
  readonly grids: Map<number, number[]>;
}

const known = new WeakMap<System, Contents>();

/** The elements and grids that touch each root. */
function contentsOf(system: System): Contents {
  if (known.has(system)) return known.get(system) as Contents;
  const { deck, bodies, blocks } = system;
  const [classes, contents] = [
    classesOf(deck),
    { elements: new Map<number, number[]>(), grids: new Map<number, number[]>() },
  ];
  const file = (lists: Map<number, number[]>, root: number, member: number): void => {
    if (root !== 0 && lists.get(root)?.at(-1) !== member) append(lists, root, member);
  };
  for (let element = 0; element < classes.length; element++)
    if (classes[element] !== PARTIAL) file(contents.elements, blocks.rootOf(bodies.ofPiece[element]), element);
    else
      for (const grid of gridsOfElement(deck, element))
        for (const root of rootsAt(system, grid)) file(contents.elements, root, element);
  for (let grid = 0; grid < bodies.ofGrid.length; grid++) {
    file(contents.grids, rootAt(system, 2 * grid), grid);
    file(contents.grids, rootAt(system, 2 * grid + 1), grid);
  }
  for (const { grid, body } of bodies.shares) file(contents.grids, blocks.rootOf(body), grid);
  known.set(system, contents);
  return contents;
}

const gathered = (lists: Map<number, number[]>, roots: readonly number[]): number[] => [
  ...new Set(Uint32Array.from(roots.flatMap((root) => lists.get(root) ?? [])).sort()),
];

export const gridsIn = (system: System, roots: readonly number[]): number[] =>
  gathered(contentsOf(system).grids, roots);

/** The elements that move with some roots. A spring or joint to the rest counts only if there is nothing else. */
export function elementsIn(system: System, roots: readonly number[]): number[] {
  const { deck } = system;
  const [all, within, classes] = [gathered(contentsOf(system).elements, roots), new Set(roots), classesOf(deck)];
  const own = all.filter(
    (element) =>
      classes[element] <= FRAME ||
      !["spring", "joint"].includes(elementsOf(deck).type(element).role) ||
      gridsOfElement(deck, element).every((grid) => rootsAt(system, grid).some((root) => within.has(root))),
  );
  return own.length > 0 ? own : all;
}

/** The translation or rotation of a triple, in basic. */
export function displacementAt(system: System, motion: BlockMotion, triple: number): Vector {
  const { blocks, deck } = system;
  const plates = triple & 1 && system.blockAt(triple) === 0 ? system.turnersAt(triple >> 1).at(0) : undefined;
  const root = plates ? blocks.rootOf(plates.body) : rootAt(system, triple);
  const unknowns = motion.get(root);
  if (!unknowns) return STILL;
  if (blocks.kinds[root] !== BODY)
    return scale(vectorOf(unknowns), blocks.kinds[root] === TURNS ? 1 / blocks.sizes[root] : 1);
  const turn = scale(vectorOf(unknowns, 3), 1 / blocks.sizes[root]);
  const arm = subtract(vectorOf(gridsOf(deck).xyz, 3 * (triple >> 1)), blocks.originOf(root));
  return triple & 1 ? turn : add(vectorOf(unknowns), cross(turn, arm));
}

export const measureIn = (system: System, motion: BlockMotion, measure: Measure): number =>
  measure.reduce((sum, { triple, along }) => sum + dot(along, displacementAt(system, motion, triple)), 0);

/** The motion of every triple of some roots' grids, and of the grids that only follow them through an RBE3. */
export function displacementsIn(
  system: System,
  motion: BlockMotion,
  roots: readonly number[],
): Map<number, [Vector, Vector]> {
  const { deck, linkage } = system;
  const ofGrid = (grid: number): [Vector, Vector] => [
    displacementAt(system, motion, 2 * grid),
    displacementAt(system, motion, 2 * grid + 1),
  ];
  const moving = gridsIn(system, roots).filter((grid) => gridsOf(deck).isGrid(grid));
  const field = new Map(moving.map((grid) => [grid, ofGrid(grid)]));
  for (const link of system.idleLinks.filter((each) => linkage.gridsOf(each).some((grid) => field.has(grid))))
    for (const { dependent, equals } of linkage.equationsOf(link) ?? []) {
      const [own, at] = [
        entryOf(field, dependent.triple >> 1, (): [Vector, Vector] => [STILL, STILL]),
        dependent.triple & 1,
      ];
      own[at] = add(own[at], scale(dependent.along, measureIn(system, motion, equals)));
    }
  return field;
}
