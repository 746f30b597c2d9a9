/** What fixed components hold, as a sum of squares for each block. A component holds only what acts on it. */
import { entryOf } from "../../support/grouping";
import { type Vector, add, cross, dot, norm, scale, unit } from "../../support/vector";
import { ALL_COMPONENTS, ROTATIONS, TRANSLATIONS, maskOf } from "../constraints/components";
import { type FixedList, forEachFixed } from "../constraints/fixed";
import { gridsOf } from "../geometry/grids";
import { addInto, addSquare, isDefinite } from "./gram";
import { axesOfPoint } from "./line-strains";
import { type Term, bitsIn } from "./measures";
import { PLATE } from "./classes";
import type { System } from "./system";

/** A block whose pivots are all above this needs no more supports, so further ones are not read. */
const AMPLE = 1e-2;

const MOST_PLATE_GRIDS = 2000;

export interface Hold {
  readonly card: number;
  readonly slot?: number;
}

/** What a term measures of the unknowns of a root. Rotations are scaled to weigh like translations. */
export function columnsOf({ blocks, deck }: System, root: number, { triple, along }: Term): Float64Array {
  const wrench = new Float64Array(6);
  wrench.set(triple & 1 ? scale(along, blocks.sizes[root]) : along, triple & 1 ? 3 : 0);
  const columns = new Float64Array(6);
  blocks.project(root, gridsOf(deck).xyz, 3 * (triple >> 1), wrench, 0, columns, 0);
  return columns;
}

/** Of some fixed axes of rotation, the combinations that lie in a plate. */
function axesInPlane(fixed: readonly Vector[], normal: Vector): readonly Vector[] {
  const across = fixed.reduce<Vector>((sum, axis) => add(sum, scale(axis, dot(axis, normal))), [0, 0, 0]);
  if (norm(across) < 1e-4) return fixed;
  const direction = unit(across);
  return fixed.map((axis) => cross(direction, cross(axis, direction)));
}

export class Holds {
  /** By root. */
  readonly grams = new Map<number, Float64Array>();
  /** The first field that held each root. */
  readonly first = new Map<number, Hold>();
  private readonly ample = new Set<number>();
  /** For each root, the rotations about basic axes that are held already; and how many grids of plates were looked at. */
  private readonly turnsHeld = new Map<number, number>();
  private plateGrids = 0;

  constructor(private readonly system: System) {}

  addColumns(root: number, columns: ArrayLike<number>): void {
    const width = this.system.blocks.widthOf(root);
    const gram = entryOf(this.grams, root, () => new Float64Array(width * width));
    addSquare(gram, width, columns);
    if (isDefinite(gram, width, AMPLE)) this.ample.add(root);
  }

  addAll({ grams, first }: Holds): void {
    for (const [root, gram] of grams)
      addInto(
        entryOf(this.grams, root, () => new Float64Array(gram.length)),
        gram,
      );
    for (const [root, hold] of first) if (!this.first.has(root)) this.first.set(root, hold);
  }

  /** Translations go first, since they mostly leave nothing for the rotations of plates to hold. */
  addFixed(list: FixedList): void {
    for (const components of [TRANSLATIONS, ROTATIONS].filter((each) =>
      list.digits.some((_, at) => list.mask(at) & each),
    ))
      forEachFixed(this.system.deck, list, (grid, at) =>
        this.fix(grid, list.mask(at) & components, list.cards[at], list.slots[at]),
      );
  }

  addPermanent(): void {
    const { deck } = this.system;
    const [grids, { count }] = [gridsOf(deck), deck.contents.store];
    const hasDefault = deck.indicesOf("GRDSET").length > 0;
    for (let grid = 0; grid < grids.count; grid++) {
      const mask = hasDefault || count[grids.cards[grid]] > 6 ? maskOf(grids.permanentConstraints(grid)) : 0;
      if (mask === 0) continue;
      this.fix(grid, mask & TRANSLATIONS, grids.cards[grid]);
      this.fix(grid, mask & ROTATIONS, grids.cards[grid]);
    }
  }

  /** Holds the whole of every block that a grid is in. */
  addWhole(grid: number): void {
    const { system } = this;
    const blocks = [
      system.blockAt(2 * grid),
      system.blockAt(2 * grid + 1),
      ...system.turnersAt(grid).map(({ body }) => body),
    ];
    for (const root of blocks.map((block) => system.blocks.rootOf(block)))
      for (const bit of root === 0 || this.ample.has(root) ? [] : bitsIn(ALL_COMPONENTS))
        this.addColumns(
          root,
          bitsIn(ALL_COMPONENTS).map((at) => Number(at === bit)),
        );
  }

  /** The mask has translations or rotations, and not both. */
  private fix(grid: number, mask: number, card: number, slot?: number): void {
    if (mask === 0) return;
    const { system } = this;
    const triple = 2 * grid + Number(mask > TRANSLATIONS);
    const own = system.blockAt(triple);
    const { grip, ofGrid } = system.bodies;
    if (
      own === 0 &&
      (ofGrid[grid] === 0 || (grip[grid] === PLATE && this.ample.has(system.blocks.rootOf(ofGrid[grid]))))
    )
      return;
    const isBasic = triple & 1 && gridsOf(system.deck).displacementSystem(grid) === 0;
    const held = isBasic ? (this.turnsHeld.get(system.blocks.rootOf(own || ofGrid[grid])) ?? 0) : 0;
    if ((mask & ~held) === 0 && (own !== 0 || grip[grid] === PLATE)) return;
    // Leaving supports out could make up a motion, so they are sampled only where the most that can follow is a warning.
    if (own === 0 && !system.drills && ++this.plateGrids > MOST_PLATE_GRIDS && this.plateGrids % 61 > 0) return;
    const plates = own === 0 ? system.turnersAt(grid).at(0) : undefined;
    const root = system.blocks.rootOf(plates?.body ?? own);
    if (root === 0 || this.ample.has(root)) return;
    const axes = axesOfPoint(system.deck, grid);
    const fixed = bitsIn(mask).map((bit) => axes[bit % 3]);
    const normal = plates && system.plateNormalAt(plates);
    (normal ? axesInPlane(fixed, normal) : fixed).forEach((along) =>
      this.addColumns(root, columnsOf(system, root, { triple, along })),
    );
    if (isBasic && !normal) this.turnsHeld.set(root, (this.turnsHeld.get(root) ?? 0) | mask);
    if (!this.first.has(root)) this.first.set(root, { card, slot });
  }
}
