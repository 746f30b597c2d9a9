/** The small sparse system that joins the bodies and the loose grids of a model, under one set of MPCs. */
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { groupBy } from "../../support/grouping";
import { type Vector, add, distance, norm, scale, vectorOf } from "../../support/vector";
import { ROTATIONS } from "../constraints/components";
import { fixedIn, forEachFixed } from "../constraints/fixed";
import { rigidsOf } from "../constraints/links";
import { constraintCasesOf } from "../constraints/selected";
import { elementsOf } from "../geometry/elements";
import { BASIC } from "../geometry/frame";
import { gridsOf } from "../geometry/grids";
import { Fields } from "../geometry/line-elements";
import { type BlindSpot, blindSpotsOf } from "./blind-spots";
import { BODY, Blocks, MOVES, RowList, Rows, SCALAR, TURNS } from "./blocks";
import { type Bodies, bodiesOf } from "./bodies";
import type { Share } from "./body-growth";
import { drillingOf, hasK6rot, platesAt } from "./drilling";
import { residualOf } from "./equations";
import { addSquare, isDefinite, nullsOf } from "./gram";
import type { Linkage } from "./linkage";
import { type Measure, axesAlong } from "./measures";
import { mergeRigidBlocks, mergeSheets } from "./spread";
import { FRAME, PARTIAL, PLATE, UNKNOWN } from "./classes";
import { classesOf } from "./stiffness";
import { gridsOfElement, spanBetween, strainsOf } from "./strains";
import { tiesOf } from "./ties";

/** Merging stops after so many rounds, or once a round merges less than a tenth of the blocks. */
const MOST_ROUNDS = 4;

/** Fewer grids of flat membranes than this are left to the elimination. */
const FEWEST_IN_SHEETS = 300;

/** The median edge of some elements, by which the rotations of loose grids are scaled. */
export const typicalLengthOf = derived((deck): number => {
  const [{ count, placed }, { bounds }] = [elementsOf(deck), gridsOf(deck)];
  const extent = (bounds && distance(bounds.min, bounds.max)) || 1;
  const lengths: number[] = [];
  for (let element = 0; element < count; element += Math.ceil(count / 200)) {
    const [first, second] = placed[element] ? gridsOfElement(deck, element) : [];
    if (second !== undefined) lengths.push(norm(spanBetween(deck, first, second)));
  }
  const sound = lengths.filter((length) => length > 1e-5 * extent).sort((a, b) => a - b);
  return sound[sound.length >> 1] ?? extent;
});

/** 1 for each grid that some selected SPC set names. */
const everFixedOf = derived((deck) => {
  const marks = new Uint8Array(gridsOf(deck).count);
  for (const key of new Set(constraintCasesOf(deck).flatMap(({ spc }) => spc.members)))
    forEachFixed(deck, fixedIn(deck, key), (grid) => (marks[grid] = 1));
  return marks;
});

export class System {
  readonly blocks = new Blocks();
  readonly rows: Rows;
  readonly bodies: Bodies;
  /** The cards that could not be followed, whose grids count as held. */
  readonly blindSpots: BlindSpot[];
  /** The links that only move a grid on which nothing else acts, and so have no rows. */
  readonly idleLinks: number[] = [];
  /** The sums of the squares of each loose block's own terms, before any was merged; nine places a block. */
  readonly ownGrams: Float64Array;
  /** The grids at which drilling stiffness may have been relied on. */
  readonly drilledGrids = new Set<number>();
  /** The bodies that are rigid only in their plane. */
  readonly sheets: ReadonlySet<number>;
  /** The block of each triple that is not simply that of its grid's first body, or 0. */
  private readonly blockOfTriple: Int32Array;
  private readonly sharesByGrid: Map<number, Share[]>;
  private readonly list = new RowList();

  /** With `drills`, the weak stiffness of plates about their normal holds like any other. */
  constructor(
    readonly deck: Deck,
    readonly linkage: Linkage,
    readonly drills: boolean,
  ) {
    const { blocks, list } = this;
    const { count, xyz } = gridsOf(deck);
    this.bodies = bodiesOf(deck);
    this.blindSpots = [...blindSpotsOf(deck)];
    this.blockOfTriple = new Int32Array(2 * count);
    this.sharesByGrid = groupBy(this.bodies.shares, ({ grid }) => grid);
    this.addBodies();
    this.addElements();
    this.addLinks();
    let rows = new Rows(blocks, list, xyz);
    this.ownGrams = new Float64Array(9 * blocks.count);
    for (let term = 0; term < rows.start[rows.count]; term++)
      if (blocks.kinds[rows.blockOf[term]] !== BODY)
        addSquare(this.ownGrams, 3, rows.values, 6 * term, 9 * rows.blockOf[term]);
    const normals = this.flatGrids();
    this.sheets = new Set(normals.size > FEWEST_IN_SHEETS ? mergeSheets(blocks, rows, normals) : []);
    if (this.sheets.size > 0) rows = new Rows(blocks, list, xyz);
    for (let round = 0, left = blocks.count; round < MOST_ROUNDS && rows.count > 0; round++) {
      const merged = mergeRigidBlocks(blocks, rows);
      if (merged > 0) rows = new Rows(blocks, list, xyz);
      if (merged < 0.1 * left) break;
      left -= merged;
    }
    this.rows = rows;
  }

  /**
   * The block that a triple is or moves with, before merging. It is 0 for a triple that nothing acts on, and for the
   * rotations of a grid that only one body's plates reach, which `plateNormalAt` describes.
   */
  blockAt(triple: number): number {
    const grid = triple >> 1;
    const follows = (triple & 1) === 0 || this.bodies.grip[grid] === FRAME;
    return this.blockOfTriple[triple] || (follows ? this.bodies.ofGrid[grid] : 0);
  }

  /** The bodies that act on a grid's rotations. */
  turnersAt(grid: number): Share[] {
    const own = { grid, body: this.bodies.ofGrid[grid], grip: this.bodies.grip[grid] };
    return [own].concat(this.sharesByGrid.get(grid) ?? []).filter(({ grip }) => grip >= PLATE);
  }

  /** The axis about which a grid does not follow a body that acts on its rotations, if there is one. */
  plateNormalAt({ grid, body, grip }: Share): Vector | undefined {
    if (grip === FRAME) return undefined;
    const plates = platesAt(this.deck, body, grid);
    const quick = this.drills && plates.some((plate) => hasK6rot(this.deck, plate));
    const drilling = quick ? undefined : drillingOf(this.deck, plates);
    if (drilling?.stiffness === "firm") return undefined;
    if (drilling && (drilling.stiffness === "none" || !this.drills)) return drilling.normal;
    this.drilledGrids.add(grid);
    return undefined;
  }

  /** The normal of each loose grid that has stiffness in just one plane. */
  private flatGrids(): Map<number, number[]> {
    const { blocks, ownGrams } = this;
    const normals = new Map<number, number[]>();
    for (let block = 0; block < blocks.count; block++) {
      if (blocks.kinds[block] !== MOVES || isDefinite(ownGrams, 3, 1e-12, 9 * block)) continue;
      const nulls = nullsOf(ownGrams.slice(9 * block, 9 * block + 9), 3, 1e-14);
      if (nulls.length === 1) normals.set(block, nulls[0]);
    }
    return normals;
  }

  private addBodies(): void {
    const { blocks, bodies } = this;
    const typical = typicalLengthOf(this.deck);
    for (let body = 0; body <= bodies.count; body++) {
      const [min, max] = [vectorOf(bodies.boxes, 6 * body), vectorOf(bodies.boxes, 6 * body + 3)];
      const size = distance(min, max) / 2;
      blocks.add(BODY, scale(add(min, max), 0.5), size > 1e-3 * typical ? size : typical);
    }
    for (const grid of this.sharesByGrid.keys()) {
      const turners = this.turnersAt(grid);
      if (turners.length > 1 || turners[0]?.grip === FRAME) this.makeTurning(grid);
    }
    for (const { grid, body } of bodies.shares)
      if (blocks.rootOf(body) !== blocks.rootOf(bodies.ofGrid[grid]))
        for (const axis of BASIC.axes) this.addShared(grid, bodies.ofGrid[grid], body, false, axis);
  }

  private addShared(grid: number, first: number, second: number, isRotation: boolean, axis: Vector): void {
    this.list.put(first, grid, isRotation, axis);
    this.list.put(second, grid, isRotation, scale(axis, -1));
    this.list.close(~grid);
  }

  private makeLoose(triple: number): number {
    const position = gridsOf(this.deck).position(triple >> 1);
    const kind = triple & 1 ? TURNS : position ? MOVES : SCALAR;
    return (this.blockOfTriple[triple] = this.blocks.add(kind, vectorOf(position), typicalLengthOf(this.deck), triple));
  }

  /** Gives the rotations of a grid a block. Bodies that share all of them become one. */
  private makeTurning(grid: number): number {
    const turners = this.turnersAt(grid);
    const normals = turners.map((turner) => this.plateNormalAt(turner));
    const block = turners[normals.indexOf(undefined)]?.body ?? this.makeLoose(2 * grid + 1);
    turners.forEach(({ body }, at) => {
      const normal = normals[at];
      if (!normal) this.blocks.merge(block, body);
      else for (const axis of axesAlong(normal).slice(1)) this.addShared(grid, block, body, true, axis);
    });
    return (this.blockOfTriple[2 * grid + 1] = block);
  }

  private ensure(triple: number): number {
    return this.blockAt(triple) || (triple & 1 ? this.makeTurning(triple >> 1) : this.makeLoose(triple));
  }

  private addMeasures(measures: readonly Measure[], card: number): void {
    for (let row = 0; row < measures.length; row++) {
      const measure = measures[row];
      // Making a block may write rows of its own.
      for (let at = 0; at < measure.length; at++) this.ensure(measure[at].triple);
      for (let at = 0; at < measure.length; at++) {
        const { triple, along } = measure[at];
        this.list.put(this.blockAt(triple), triple >> 1, (triple & 1) === 1, along);
      }
      this.list.close(card);
    }
  }

  private addElements(): void {
    const { deck } = this;
    const [classes, { cards }, grids] = [classesOf(deck), elementsOf(deck), gridsOf(deck)];
    const count = classes.includes(PARTIAL) || classes.includes(UNKNOWN) ? classes.length : 0;
    for (let element = 0; element < count; element++) {
      if (classes[element] !== PARTIAL && classes[element] !== UNKNOWN) continue;
      const strains = classes[element] === PARTIAL ? strainsOf(deck, element) : undefined;
      if (strains) this.addMeasures(strains, cards[element]);
      else this.blindSpots.push({ at: cards[element], grids: gridsOfElement(deck, element) });
    }
    for (const [card, strains] of tiesOf(deck).fasteners) this.addMeasures(strains, card);
    // Warping is not followed, so its scalar points count as held.
    for (const card of deck.indicesOf("CBEAM")) {
      if (deck.contents.store.count[card] <= 16) continue;
      const points = ["sa", "sb"].map((field) => grids.indexOf(new Fields(deck, card).number(field)));
      this.blindSpots.push({ grids: points.filter((point) => point >= 0) });
    }
  }

  private addLinks(): void {
    const { linkage } = this;
    const frames = new Set(this.bodies.frames);
    for (let link = 0; link < linkage.count; link++) {
      if (frames.has(link)) continue;
      const isRigid = link < rigidsOf(this.deck).count;
      if (isRigid && this.isIdle(link)) this.idleLinks.push(link);
      else if (!isRigid || !this.isWithinBody(link)) {
        const equations = linkage.equationsOf(link);
        if (equations) this.addMeasures(equations.map(residualOf), linkage.cardOf(link));
        else this.blindSpots.push({ at: linkage.cardOf(link), grids: linkage.gridsOf(link) });
      }
    }
  }

  /** An RBE3 that spreads a load or a mass over bodies. */
  private isIdle(link: number): boolean {
    const { deck, bodies, linkage } = this;
    const { start, dependent, cards } = rigidsOf(deck);
    if (!dependent[start[link]] || deck.contents.store.nameOf(cards[link]) !== "RBE3") return false;
    const [reference, ...others] = linkage.gridsOf(link);
    return (
      others.length > 0 &&
      others.every((grid) => bodies.ofGrid[grid] !== 0) &&
      bodies.piecesAt(reference).length === 0 &&
      linkage.byGrid.get(reference)?.length === 1 &&
      this.blindSpots.length === 0 &&
      !everFixedOf(deck)[reference] &&
      !gridsOf(deck).permanentConstraints(reference) &&
      ["SPCD", "SUPORT", "SUPORT1"].every((name) => deck.indicesOf(name).length === 0)
    );
  }

  private isWithinBody(link: number): boolean {
    const { start, ids, masks } = rigidsOf(this.deck);
    const grids = gridsOf(this.deck);
    const { blocks, bodies } = this;
    let body = 0;
    for (let term = start[link]; term < start[link + 1]; term++) {
      const grid = grids.indexOf(ids[term]);
      const own = grid < 0 ? 0 : blocks.rootOf(bodies.ofGrid[grid]);
      if (own === 0 || own !== (body ||= own)) return false;
      if (masks[term] & ROTATIONS && blocks.rootOf(this.ensure(2 * grid + 1)) !== body) return false;
    }
    return true;
  }
}
