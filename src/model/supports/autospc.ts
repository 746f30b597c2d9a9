/**
 * What AUTOSPC fixes. After the dependent components are eliminated, the solver looks at the translations and at the
 * rotations of each grid by themselves, and fixes every direction in which they have no stiffness.
 */
import { entryOf } from "../../support/grouping";
import { type Vector, add, dot, norm, scale, unit, vectorOf } from "../../support/vector";
import { elementsOf } from "../geometry/elements";
import { gridsOf } from "../geometry/grids";
import { BODY, SCALAR } from "./blocks";
import { hasK6rot } from "./drilling";
import { addSquare, isDefinite, nullsOf, traceOf } from "./gram";
import { axesOfPoint } from "./line-strains";
import { type Measure, type Term, bitsIn } from "./measures";
import { FRAME, PLATE, SOLID } from "./classes";
import { classesOf, kindOf } from "./stiffness";
import { drillingStrains, gridsOfElement, strainsOf } from "./strains";
import { type System, typicalLengthOf } from "./system";

/** The solvers' own ratio is 1e-8, on stiffnesses that are not known here. A wider one can only hold more. */
const LIMP = 1e-6;

/** Chains of links are followed for so many steps in all, and for so many more for each grid that links name. */
const [MOST_STEPS, STEPS_PER_GRID] = [200_000, 20];

type Field = Map<number, Vector>;

/** A direction of one triple that nothing resists. */
export interface LimpDirection extends Term {
  /** The motion of that triple and of all that depend on it. */
  readonly moves: ReadonlyMap<number, Vector>;
}

/** The mask of a grid's fixed components. */
export type FixedAt = (grid: number) => number;

const bitsOfTriple = (mask: number, triple: number): number => (triple & 1 ? mask >> 3 : mask) & 7;

const alone = (triple: number, direction: Vector): LimpDirection => ({
  triple,
  along: direction,
  moves: new Map([[triple, direction]]),
});

/** Adds the square of what a measure gives for each of three fields, with its largest term scaled to 1. */
function addStrain(gram: Float64Array, measure: Measure, fields: readonly Field[], typical: number): void {
  let weight = 0;
  STRAINED.fill(0);
  for (let at = 0; at < measure.length; at++) {
    const { triple, along } = measure[at];
    weight = Math.max(weight, norm(along) / (triple & 1 ? typical : 1));
    for (let axis = 0; axis < 3; axis++) {
      const motion = fields[axis].get(triple);
      if (motion) STRAINED[axis] += dot(along, motion);
    }
  }
  for (let axis = 0; axis < 3; axis++) STRAINED[axis] /= weight;
  if (weight > 0) addSquare(gram, 3, STRAINED);
}

const STRAINED = new Float64Array(3);

export class AutoSpc {
  /** The loose blocks whose own rows leave them some direction. */
  private readonly limpBlocks: number[] = [];
  /** Along each displacement axis of a triple: how it moves the dependent grids, and how much that strains. */
  private readonly trials = new Map<number, { fields: Field[]; gram: Float64Array } | undefined>();

  private steps = 0;
  private readonly spent = new Set<number>();

  constructor(private readonly system: System) {
    const { blocks, ownGrams } = system;
    for (let block = 0; block < blocks.count; block++)
      if (blocks.kinds[block] !== BODY && !isDefinite(ownGrams, 3, 100 * LIMP, 9 * block)) this.limpBlocks.push(block);
  }

  /** The directions that no element and no link acts on, among the triples that have a block. */
  plain(fixedAt: FixedAt): LimpDirection[] {
    const { blocks, ownGrams, deck } = this.system;
    return this.limpBlocks.flatMap((block) => {
      const [triple, gram] = [blocks.triples[block], ownGrams.slice(9 * block, 9 * block + 9)];
      for (const bit of bitsIn(bitsOfTriple(fixedAt(triple >> 1), triple)))
        addSquare(gram, 3, axesOfPoint(deck, triple >> 1)[bit]);
      return nullsOf(gram, 3, LIMP).map((direction) => alone(triple, vectorOf(direction)));
    });
  }

  /** Following its links took too many steps, so that `linked` may have missed directions of this triple. */
  isSpentAt(triple: number): boolean {
    return this.spent.has(triple);
  }

  /** The directions in which a triple that links name moves its dependent grids and strains nothing. */
  linked(triple: number, fixedAt: FixedAt): LimpDirection[] {
    const { deck, linkage } = this.system;
    const trial = entryOf(this.trials, triple, () => this.tryAxes(triple));
    if (!trial) return [];
    const [grid, gram] = [triple >> 1, trial.gram.slice()];
    const least = LIMP * Math.max(1, traceOf(gram, 3));
    for (const bit of bitsIn(bitsOfTriple(fixedAt(grid) | linkage.dependentAt(grid), triple)))
      gram[4 * bit] += 1e6 * least;
    return nullsOf(gram, 3, least).map((shares) => {
      const moves: Field = new Map();
      trial.fields.forEach((field, axis) => {
        for (const [moved, vector] of Math.abs(shares[axis]) > 1e-9 ? field : [])
          moves.set(moved, add(moves.get(moved) ?? [0, 0, 0], scale(vector, shares[axis])));
      });
      return { triple, along: unit(moves.get(triple) ?? axesOfPoint(deck, grid)[shares.findIndex(Boolean)]), moves };
    });
  }

  /** The directions of a triple that has no block: all that are free, or the normal of plates without drilling. */
  untouched(triple: number, fixedAt: FixedAt): LimpDirection[] {
    const { system } = this;
    const grid = triple >> 1;
    if (system.blockAt(triple) !== 0 || !gridsOf(system.deck).isGrid(grid)) return [];
    const plates = triple & 1 ? system.turnersAt(grid).at(0) : undefined;
    const normal = plates && system.plateNormalAt(plates);
    if (plates && !normal) return [];
    const [axes, taken] = [
      axesOfPoint(system.deck, grid),
      bitsOfTriple(fixedAt(grid) | system.linkage.dependentAt(grid), triple),
    ];
    if (!normal) return bitsIn(7 & ~taken).map((bit) => alone(triple, axes[bit]));
    return bitsIn(taken).some((bit) => Math.abs(dot(axes[bit], normal)) > 1e-3) ? [] : [alone(triple, normal)];
  }

  /** The usual case, which needs no arithmetic: an element stiffens the triple against grids that it does not move. */
  private isPlainlyStiff(triple: number): boolean {
    const { deck, bodies, linkage, drills } = this.system;
    const classes = classesOf(deck);
    return bodies.piecesAt(triple >> 1).some((piece) => {
      if (piece >= classes.length) return piece >= bodies.firstTie;
      const own = classes[piece];
      const isStiff =
        own === FRAME ||
        (triple & 1 ? own === PLATE && drills && hasK6rot(deck, piece) : own === SOLID || own === PLATE);
      const others = isStiff
        ? gridsOfElement(deck, piece).filter((grid) => !linkage.dependentAt(grid) && grid !== triple >> 1)
        : [];
      return others.length >= (own === FRAME ? 1 : 3 - Number(own === PLATE));
    });
  }

  private tryAxes(triple: number): { fields: Field[]; gram: Float64Array } | undefined {
    const { deck, linkage, blocks } = this.system;
    const dependent = bitsOfTriple(linkage.dependentAt(triple >> 1), triple);
    if (dependent === 7 || this.isPlainlyStiff(triple)) return undefined;
    const [typical, isScalar] = [typicalLengthOf(deck), blocks.kinds[this.system.blockAt(triple)] === SCALAR];
    const fields: Field[] = [];
    for (const [bit, axis] of axesOfPoint(deck, triple >> 1).entries()) {
      const isIdle = dependent & (1 << bit) || (isScalar && bit > 0);
      const field = isIdle ? new Map<number, Vector>() : this.follow(triple, scale(axis, triple & 1 ? 1 / typical : 1));
      if (!field) return undefined;
      fields.push(field);
    }
    const gram = new Float64Array(9);
    for (const strains of this.strainsRound(fields)) {
      if (!strains) return undefined;
      for (const measure of strains) addStrain(gram, measure, fields, typical);
      if (isDefinite(gram, 3, 1e-2)) return undefined;
    }
    return { fields, gram };
  }

  /** The motion of all that depends on a triple. */
  private follow(triple: number, motion: Vector): Field | undefined {
    const field: Field = new Map();
    const pending: Field = new Map([[triple, motion]]);
    const most = MOST_STEPS + STEPS_PER_GRID * this.system.linkage.byGrid.size;
    for (const [moved, change] of pending) {
      pending.delete(moved);
      field.set(moved, add(field.get(moved) ?? [0, 0, 0], change));
      if (this.steps > most) return void this.spent.add(triple);
      const followers = this.system.linkage.followersOf(moved);
      if (!followers) return undefined;
      this.steps += 1 + followers.length;
      for (const { dependent, term } of followers) {
        const share = dot(term.along, change);
        if (Math.abs(share) > 1e-12 * norm(term.along) * norm(change))
          pending.set(dependent.triple, add(pending.get(dependent.triple) ?? [0, 0, 0], scale(dependent.along, share)));
      }
    }
    return field;
  }

  /** The strains of each piece at the grids that move; undefined for one whose strains cannot be told. */
  private *strainsRound(fields: readonly Field[]): Generator<readonly Measure[] | undefined> {
    const { deck, bodies, drills } = this.system;
    const [classes, seen] = [classesOf(deck), new Set<number>()];
    const moves = (triple: number): boolean => fields.some((field) => field.has(triple));
    for (const field of fields)
      for (const triple of field.keys())
        for (const piece of bodies.piecesAt(triple >> 1)) {
          if (seen.size === seen.add(piece).size) continue;
          if (piece >= bodies.firstTie) yield undefined;
          else if (piece < elementsOf(deck).count && kindOf(deck, piece) !== "connector") {
            yield strainsOf(deck, piece, moves);
            if (drills && classes[piece] === PLATE && hasK6rot(deck, piece)) yield drillingStrains(deck, piece);
          }
        }
  }
}
