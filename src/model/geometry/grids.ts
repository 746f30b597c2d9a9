import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import type { IdIndex, Keys } from "../../deck/id-index";
import type { Vector } from "../../support/vector";
import { FAULTY } from "../../syntax/card-store";
import { INTEGER } from "../../syntax/field-store";
import { type Axes, axesAt, toBasic } from "./frame";
import { gridDefaultsOf, systemsOf } from "./systems";

const [CP, X1, CD, PS] = [1, 2, 5, 6];

export interface Bounds {
  readonly min: Vector;
  readonly max: Vector;
}

/**
 * The points of one part, numbered from 0 in the order read. Scalar points that are listed singly have numbers too,
 * as has each repeat of an ID; `indexOf` gives the first.
 */
export class Grids {
  readonly count: number;
  readonly ids: Keys;
  /** The card that defines each. */
  readonly cards: Uint32Array;
  /** Three basic coordinates a point; NaN for a scalar point, a repeat, a faulty card or an unresolved system. */
  readonly xyz: Float64Array;
  /** Of the points that have a position, if any has. */
  readonly bounds: Bounds | undefined;
  /** Every point has a position. */
  readonly allPlaced: boolean;
  private readonly index: IdIndex;
  private readonly gridName: number | undefined;

  constructor(private readonly deck: Deck) {
    this.index = deck.ids("grid");
    this.count = this.index.length;
    this.ids = this.index.keys.subarray(0, this.count);
    this.cards = this.index.cards.subarray(0, this.count);
    this.gridName = deck.contents.store.names.numberOf("GRID");
    this.xyz = this.place();
    for (const repeat of this.index.repeats) this.xyz.fill(NaN, 3 * repeat, 3 * repeat + 3);
    this.bounds = boundsOf(this.xyz);
    this.allPlaced = !hasGap(this.xyz);
  }

  /** The number of the point with this ID, or -1. */
  indexOf(id: number): number {
    return this.index.entryOf(id);
  }

  /** Whether a GRID card defines the point. */
  isGrid(index: number): boolean {
    return index >= 0 && this.deck.contents.store.name[this.cards[index]] === this.gridName;
  }

  /** In basic. Takes -1, and gives undefined where there is no position. */
  position(index: number): Vector | undefined {
    const { xyz } = this;
    return index < 0 || Number.isNaN(xyz[3 * index])
      ? undefined
      : [xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]];
  }

  /** CP, after GRDSET. */
  positionSystem(index: number): number {
    return this.field(index, CP) ?? gridDefaultsOf(this.deck)?.cp ?? 0;
  }

  /** CD, after GRDSET; -1 marks a fluid grid. */
  displacementSystem(index: number): number {
    return this.field(index, CD) ?? gridDefaultsOf(this.deck)?.cd ?? 0;
  }

  /** PS, after GRDSET, as written: 123456. */
  permanentConstraints(index: number): number {
    return this.isGrid(index) ? (this.field(index, PS) ?? gridDefaultsOf(this.deck)?.ps ?? 0) : 0;
  }

  /** The basic directions of the grid's components 1 to 3, and of 4 to 6. */
  displacementAxes(index: number): Axes | undefined {
    const position = this.position(index);
    const frame = position && systemsOf(this.deck).frame(Math.max(0, this.displacementSystem(index)));
    return position && frame && axesAt(frame, position);
  }

  private field(index: number, slot: number): number | undefined {
    const { first, count, fields } = this.deck.contents.store;
    const card = this.cards[index];
    const given = this.isGrid(index) && slot < count[card] && fields.kinds[first[card] + slot] === INTEGER;
    return given ? fields.value(first[card] + slot) : undefined;
  }

  private place(): Float64Array {
    const { name, first, count, flags, fields } = this.deck.contents.store;
    const { kinds } = fields;
    const { cards, gridName } = this;
    const systems = systemsOf(this.deck);
    const defaultSystem = gridDefaultsOf(this.deck)?.cp ?? 0;
    const xyz = new Float64Array(this.deck.contents.store.memory(24 * cards.length));
    for (let index = 0, at = 0; index < cards.length; index++, at += 3) {
      const card = cards[index];
      if (name[card] !== gridName || flags[card] & FAULTY) {
        xyz.fill(NaN, at, at + 3);
        continue;
      }
      const start = first[card];
      const length = count[card];
      for (let axis = 0; axis < 3 && X1 + axis < length; axis++) xyz[at + axis] = fields.value(start + X1 + axis);
      const cp = length > CP && kinds[start + CP] === INTEGER ? fields.value(start + CP) : defaultSystem;
      if (cp === 0) continue;
      const frame = systems.frame(cp);
      const point = frame ? toBasic(frame, [xyz[at], xyz[at + 1], xyz[at + 2]]) : [NaN, NaN, NaN];
      for (let axis = 0; axis < 3; axis++) xyz[at + axis] = point[axis];
    }
    return xyz;
  }
}

function hasGap(xyz: Float64Array): boolean {
  for (let at = 0; at < xyz.length; at += 3) if (Number.isNaN(xyz[at])) return true;
  return false;
}

/** The box round points given as three coordinates each; NaN is passed over. */
export function boundsOf(xyz: ArrayLike<number>): Bounds | undefined {
  let x0 = Infinity, y0 = Infinity, z0 = Infinity, x1 = -Infinity, y1 = -Infinity, z1 = -Infinity; // prettier-ignore
  for (let at = 0; at < xyz.length; at += 3) {
    const x = xyz[at], y = xyz[at + 1], z = xyz[at + 2]; // prettier-ignore
    if (x < x0) x0 = x;
    if (x > x1) x1 = x;
    if (y < y0) y0 = y;
    if (y > y1) y1 = y;
    if (z < z0) z0 = z;
    if (z > z1) z1 = z;
  }
  return x0 > x1 ? undefined : { min: [x0, y0, z0], max: [x1, y1, z1] };
}

export const gridsOf = derived((deck) => new Grids(deck));
