/**
 * Merges elements into rigid bodies wherever the grids that they share make them mutually rigid. A body grows from one
 * element over its neighbours, so the cost is linear, and nearly every real mesh ends as a few bodies.
 */
import { type Job, isShared, memoryOf } from "../../support/jobs";
import type { PlainMesh } from "../geometry/plain-mesh";
import { FRAME, PLATE, SLACK, SOLID } from "./classes";

/** Three grids fix a body if the square of the sine of their angle is above this. Others are left to the equations. */
const LEAST_SINE_SQUARED = 1e-4;

/** A grid in a body other than its first. */
export interface Share {
  readonly grid: number;
  readonly body: number;
  /** `SOLID`, `PLATE` or `FRAME`: how many of its components follow the body. */
  readonly grip: number;
}

/** Pieces are the elements and then the others. */
export interface Pieces {
  readonly mesh: PlainMesh;
  /** Of each element. */
  readonly classes: Uint8Array;
  /** The grids of each piece that is no element, which it holds as a frame does. */
  readonly others: readonly (readonly number[])[];
}

/** Bodies count from 1. */
export interface GrownBodies {
  readonly count: number;
  /** Each grid's first body, or 0, and that body's grip on it. */
  readonly ofGrid: Int32Array;
  readonly grip: Uint8Array;
  readonly shares: readonly Share[];
  readonly ofPiece: Int32Array;
  /** The least and then the greatest coordinates of each body. */
  readonly boxes: readonly number[];
  /** The pieces with stiffness at grid `g` are `pieces` from `pieceStart[g]` to `pieceStart[g + 1]`. */
  readonly pieceStart: Uint32Array;
  readonly pieces: Uint32Array;
}

/** How many elements in a row the pass in order may leave: at its start, and once it has taken many. */
const FIRST_CREDIT = 6;
const MOST_CREDIT = 32;

/** Turns counts into running totals, and gives the last. */
function accumulate(counts: Uint32Array): number {
  let total = 0;
  for (let at = 0; at < counts.length; at++) counts[at] = total += counts[at];
  return total;
}

class Growth implements GrownBodies {
  count = 0;
  readonly ofGrid: Int32Array;
  readonly grip: Uint8Array;
  readonly shares: Share[] = [];
  readonly ofPiece: Int32Array;
  readonly boxes: number[] = [0, 0, 0, 0, 0, 0];
  readonly pieceStart: Uint32Array;
  readonly pieces: Uint32Array;
  private readonly elementCount: number;
  private readonly classes: Uint8Array;
  private readonly nodes: Int32Array;
  private readonly nodeStart: Uint32Array;
  private readonly others: Pieces["others"];
  private readonly xyz: Float64Array;
  /** Four times the last body that reached each grid, plus its grip. */
  private readonly marks: Int32Array;
  /** The grids that the growing body has reached, whose pieces it tries in turn. A grid comes again only with a firmer grip. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;

  constructor({ mesh, classes, others }: Pieces) {
    ({ nodes: this.nodes, nodeStart: this.nodeStart, count: this.elementCount, xyz: this.xyz } = mesh);
    [this.classes, this.others] = [classes, others];
    const grids = mesh.xyz.length / 3;
    this.ofGrid = new Int32Array(this.memory(4 * grids));
    this.grip = new Uint8Array(this.memory(grids));
    this.marks = new Int32Array(grids);
    this.ofPiece = new Int32Array(this.memory(4 * (mesh.count + others.length)));
    this.pieceStart = new Uint32Array(this.memory(4 * (grids + 2)));
    this.pieces = this.indexPieces();
    this.waiting = new Int32Array(FRAME * grids);
    this.growAll();
  }

  private memory(bytes: number): ArrayBufferLike {
    return memoryOf(bytes, isShared(this.nodes));
  }

  private growAll(): void {
    const { ofPiece } = this;
    for (let piece = 0; piece < ofPiece.length; piece++)
      if (ofPiece[piece] === 0 && this.gripOf(piece) > 0) this.grow(piece);
  }

  private gridsOfOther(piece: number): readonly number[] {
    return this.others[piece - this.elementCount];
  }

  /** 0 for a piece that is not rigid by itself. */
  private gripOf(piece: number): number {
    if (piece >= this.elementCount) return this.gridsOfOther(piece).length > 0 ? FRAME : 0;
    return this.classes[piece] <= FRAME ? this.classes[piece] : 0;
  }

  private indexPieces(): Uint32Array {
    const { elementCount, pieceStart, others } = this;
    this.countElements();
    for (const grids of others) for (const grid of grids) pieceStart[grid + 2]++;
    const pieces = new Uint32Array(this.memory(4 * accumulate(pieceStart)));
    this.fileElements(pieces);
    others.forEach((grids, at) => grids.forEach((grid) => (pieces[pieceStart[grid + 1]++] = elementCount + at)));
    return pieces;
  }

  private countElements(): void {
    const { nodes, nodeStart, classes, elementCount, pieceStart } = this;
    for (let element = 0; element < elementCount; element++)
      if (classes[element] !== SLACK)
        for (let at = nodeStart[element], end = nodeStart[element + 1]; at < end; at++)
          if (nodes[at] >= 0) pieceStart[nodes[at] + 2]++;
  }

  private fileElements(pieces: Uint32Array): void {
    const { nodes, nodeStart, classes, elementCount, pieceStart } = this;
    for (let element = 0; element < elementCount; element++)
      if (classes[element] !== SLACK)
        for (let at = nodeStart[element], end = nodeStart[element + 1]; at < end; at++)
          if (nodes[at] >= 0) pieces[pieceStart[nodes[at] + 1]++] = element;
  }

  private grow(seed: number): void {
    const body = ++this.count;
    const firstShare = this.shares.length;
    this.boxes.push(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity);
    this.waitingCount = 0;
    this.take(seed, body);
    this.takeNeighbours(body, seed, this.takeInOrder(body, seed + 1));
    for (let at = firstShare; at < this.shares.length; at++)
      this.shares[at] = { ...this.shares[at], grip: this.marks[this.shares[at].grid] & 3 };
  }

  /**
   * A mesher writes elements near one another, so most are taken in order, with no search. The pass goes on only while it
   * takes about as many as it leaves, which keeps it linear. Gives the first that it left.
   */
  private takeInOrder(body: number, from: number): number {
    const { elementCount, ofPiece } = this;
    let firstLeft = elementCount;
    for (let next = from, credit = FIRST_CREDIT; next < elementCount && credit > 0; next++) {
      const grip = ofPiece[next] === 0 ? this.gripOf(next) : 0;
      if (grip !== 0 && this.follows(next, grip, body)) {
        this.take(next, body);
        credit = Math.min(MOST_CREDIT, credit + 2);
      } else {
        firstLeft = Math.min(firstLeft, next);
        credit--;
      }
    }
    return firstLeft;
  }

  /** The pieces from `from` to `to` are taken already. */
  private takeNeighbours(body: number, from: number, to: number): void {
    const { pieces, pieceStart, ofPiece, marks, waiting } = this;
    for (let next = 0; next < this.waitingCount; next++) {
      const grid = waiting[next];
      // A grid's pieces are in order.
      if (pieces[pieceStart[grid]] >= from && pieces[pieceStart[grid + 1] - 1] < to) continue;
      const isClamped = (marks[grid] & 3) === FRAME;
      for (let at = pieceStart[grid], end = pieceStart[grid + 1]; at < end; at++) {
        const piece = pieces[at];
        if (ofPiece[piece] !== 0) continue;
        const grip = this.gripOf(piece);
        if (grip > 0 && ((isClamped && grip === FRAME) || this.follows(piece, grip, body))) this.take(piece, body);
      }
    }
  }

  private take(piece: number, body: number): void {
    const grip = this.gripOf(piece);
    this.ofPiece[piece] = body;
    if (piece >= this.elementCount) for (const grid of this.gridsOfOther(piece)) this.reach(grid, body, grip);
    else
      for (let at = this.nodeStart[piece], end = this.nodeStart[piece + 1]; at < end; at++) {
        const grid = this.nodes[at];
        if (grid >= 0 && this.marks[grid] < 4 * body + grip) this.reach(grid, body, grip);
      }
  }

  private reach(grid: number, body: number, grip: number): void {
    const { marks, ofGrid, boxes, xyz } = this;
    if (marks[grid] >= 4 * body + grip) return;
    if (marks[grid] >> 2 !== body) {
      if (ofGrid[grid] === 0) ofGrid[grid] = body;
      else this.shares.push({ grid, body, grip });
      for (let axis = 0; axis < 3; axis++) {
        const value = xyz[3 * grid + axis];
        if (value < boxes[6 * body + axis]) boxes[6 * body + axis] = value;
        if (value > boxes[6 * body + 3 + axis]) boxes[6 * body + 3 + axis] = value;
      }
    }
    if (ofGrid[grid] === body) this.grip[grid] = grip;
    marks[grid] = 4 * body + grip;
    this.waiting[this.waitingCount++] = grid;
  }

  /** A piece is rigid with a body through three grids that are not in line, or through two that pass on bending. */
  private follows(piece: number, grip: number, body: number): boolean {
    const { marks, xyz } = this;
    const isElement = piece < this.elementCount;
    const grids = isElement ? this.nodes : this.gridsOfOther(piece);
    const end = isElement ? this.nodeStart[piece + 1] : grids.length;
    let first = -1;
    let bends = false;
    let ux = 0;
    let uy = 0;
    let uz = 0;
    let uu = 0;
    for (let at = isElement ? this.nodeStart[piece] : 0; at < end; at++) {
      const grid = grids[at];
      if (grid < 0 || marks[grid] >> 2 !== body) continue;
      const passesBending = grip !== SOLID && (marks[grid] & 3) >= PLATE;
      if (first < 0) {
        first = 3 * grid;
        bends = passesBending;
        continue;
      }
      const x = xyz[3 * grid] - xyz[first];
      const y = xyz[3 * grid + 1] - xyz[first + 1];
      const z = xyz[3 * grid + 2] - xyz[first + 2];
      const squared = x * x + y * y + z * z;
      if (squared === 0) continue;
      if (bends && passesBending) return true;
      if (uu === 0) {
        ux = x;
        uy = y;
        uz = z;
        uu = squared;
      } else if ((ux * x + uy * y + uz * z) ** 2 < (1 - LEAST_SINE_SQUARED) * uu * squared) return true;
    }
    return false;
  }
}

export const GROW_BODIES: Job<Pieces, GrownBodies> = {
  name: "grow-bodies",
  run(given) {
    const { count, ofGrid, grip, shares, ofPiece, boxes, pieceStart, pieces } = new Growth(given);
    return { count, ofGrid, grip, shares, ofPiece, boxes, pieceStart, pieces };
  },
};
