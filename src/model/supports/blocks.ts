/** The unknowns that are left once elements are merged, in blocks, and the rows that join them. */
import { type Vector, distance, vectorOf } from "../../support/vector";
import { rootIn } from "../../support/disjoint-sets";
import { resized } from "../../syntax/field-store";

/** A rigid body has six unknowns. The translations of a loose grid are three, and so are its rotations. */
export const [BODY, MOVES, TURNS, SCALAR] = [0, 1, 2, 3];

/** Rotations are multiplied by their block's size, so that all unknowns are lengths. */
export class Blocks {
  readonly kinds: number[] = [];
  readonly origins: number[] = [];
  readonly sizes: number[] = [];
  /** The triple that a loose block stands for. */
  readonly triples: number[] = [];
  private readonly parents: number[] = [];

  get count(): number {
    return this.kinds.length;
  }

  add(kind: number, origin: Vector, size: number, triple = -1): number {
    this.origins.push(origin[0], origin[1], origin[2]);
    this.sizes.push(size);
    this.triples.push(triple);
    this.parents.push(this.kinds.length);
    return this.kinds.push(kind) - 1;
  }

  widthOf(block: number): number {
    return this.kinds[block] === BODY ? 6 : 3;
  }

  originOf(block: number): Vector {
    return vectorOf(this.origins, 3 * block);
  }

  /** The body that a block was merged into, or the block itself. */
  rootOf(block: number): number {
    return rootIn(this.parents, block);
  }

  merge(body: number, other: number): void {
    let [root, joined] = [this.rootOf(body), this.rootOf(other)];
    if (root === joined) return;
    if (this.kinds[joined] === BODY && this.sizes[joined] > this.sizes[root]) [root, joined] = [joined, root];
    this.parents[joined] = root;
    const own = this.kinds[joined] === BODY ? this.sizes[joined] : 0;
    this.sizes[root] = Math.max(this.sizes[root], distance(this.originOf(root), this.originOf(joined)) + own);
  }

  /** Adds what a force and moment about `point` measure to the unknowns of a root, which start at `to`. */
  project(
    root: number,
    point: Float64Array,
    at: number,
    wrench: Float64Array,
    from: number,
    out: Float64Array,
    to: number,
  ): void {
    const kind = this.kinds[root];
    const size = this.sizes[root];
    for (let axis = 0; axis < 3; axis++)
      out[to + axis] += kind === TURNS ? wrench[from + 3 + axis] / size : wrench[from + axis];
    if (kind !== BODY) return;
    const x = point[at] - this.origins[3 * root];
    const y = point[at + 1] - this.origins[3 * root + 1];
    const z = point[at + 2] - this.origins[3 * root + 2];
    out[to + 3] += (wrench[from + 3] + y * wrench[from + 2] - z * wrench[from + 1]) / size;
    out[to + 4] += (wrench[from + 4] + z * wrench[from] - x * wrench[from + 2]) / size;
    out[to + 5] += (wrench[from + 5] + x * wrench[from + 1] - y * wrench[from]) / size;
  }
}

/** A term that is this small beside the largest of its row is rounding. */
const ROUNDING = 1e-10;

/** Rows as they are written. A term is a force and a moment at a grid, on the block that holds that grid. */
export class RowList {
  readonly start = [0];
  readonly blocks: number[] = [];
  readonly grids: number[] = [];
  wrenches: Float64Array = new Float64Array(96);
  /** The card behind each row, or `~grid` for a grid that two bodies share. */
  readonly sources: number[] = [];

  put(block: number, grid: number, isRotation: boolean, along: Vector): void {
    const first = 6 * this.blocks.length;
    if (first === this.wrenches.length) this.wrenches = resized(this.wrenches, 4 * first);
    for (let axis = 0; axis < 3; axis++) this.wrenches[first + (isRotation ? 3 : 0) + axis] = along[axis];
    this.blocks.push(block);
    this.grids.push(grid);
  }

  close(source: number): void {
    this.start.push(this.blocks.length);
    this.sources.push(source);
  }
}

/** The rows over the blocks as they are merged now, each scaled to about unit length. */
export class Rows {
  count = 0;
  /** Row `r` has the terms from `start[r]` to `start[r + 1]`, each with a block and six places in `values`. */
  readonly start: Int32Array;
  readonly blockOf: Int32Array;
  readonly values: Float64Array;
  readonly sources: Int32Array;
  /** 1 for a row that no rigid motion of all its blocks strains. */
  readonly isInternal: Uint8Array;
  private readonly rowStart: Int32Array;
  private readonly rowsByBlock: Int32Array;

  constructor(
    private readonly blocks: Blocks,
    private readonly list: RowList,
    private readonly xyz: Float64Array,
  ) {
    this.start = new Int32Array(list.start.length);
    this.sources = new Int32Array(list.sources.length);
    this.isInternal = new Uint8Array(list.sources.length);
    this.blockOf = new Int32Array(list.blocks.length);
    this.values = new Float64Array(6 * list.blocks.length);
    const places = new Int32Array(blocks.count).fill(-1);
    for (let row = 0; row < list.sources.length; row++) this.append(row, places);
    const { start, blockOf } = this;
    const rowStart = (this.rowStart = new Int32Array(blocks.count + 2));
    for (let term = 0; term < start[this.count]; term++) rowStart[blockOf[term] + 2]++;
    for (let at = 2; at < rowStart.length; at++) rowStart[at] += rowStart[at - 1];
    this.rowsByBlock = new Int32Array(start[this.count]);
    for (let row = 0; row < this.count; row++)
      for (let term = start[row]; term < start[row + 1]; term++) this.rowsByBlock[rowStart[blockOf[term] + 1]++] = row;
  }

  at(block: number): Int32Array {
    return this.rowsByBlock.subarray(this.rowStart[block], this.rowStart[block + 1]);
  }

  blocksOf(row: number): Int32Array {
    return this.blockOf.subarray(this.start[row], this.start[row + 1]);
  }

  private append(row: number, places: Int32Array): void {
    const { blocks, list, xyz, values, blockOf } = this;
    const { wrenches } = list;
    const first = this.start[this.count];
    let end = first;
    let force = 0;
    let moment = 0;
    let smallest = Infinity;
    let largest = 0;
    for (let term = list.start[row]; term < list.start[row + 1]; term++) {
      const root = blocks.rootOf(list.blocks[term]);
      if (places[root] < 0) blockOf[(places[root] = end++)] = root;
      blocks.project(root, xyz, 3 * list.grids[term], wrenches, 6 * term, values, 6 * places[root]);
      force = Math.max(force, lengthAt(wrenches, 6 * term));
      moment = Math.max(moment, lengthAt(wrenches, 6 * term + 3));
      smallest = Math.min(smallest, blocks.sizes[root]);
      largest = Math.max(largest, blocks.sizes[root]);
    }
    // A row of rotations between a large and a small body must not vanish on either.
    const unit = force > ROUNDING * (moment / largest) ? force : moment / Math.sqrt(smallest * largest);
    let kept = first;
    for (let term = first; term < end; term++) {
      places[blockOf[term]] = -1;
      if (!(lengthAt(values, 6 * term) + lengthAt(values, 6 * term + 3) > ROUNDING * unit)) continue;
      for (let at = 0; at < 6; at++) values[6 * kept + at] = values[6 * term + at] / unit;
      blockOf[kept++] = blockOf[term];
    }
    values.fill(0, 6 * kept, 6 * end);
    if (kept === first) return;
    this.sources[this.count] = list.sources[row];
    this.isInternal[this.count] = Number(this.isBalanced(row, force, moment));
    this.start[++this.count] = kept;
  }

  /** Its forces and moments are in equilibrium. A scalar point has no position, and so fails the test. */
  private isBalanced(row: number, force: number, moment: number): boolean {
    const { start, grids, wrenches } = this.list;
    const { xyz } = this;
    const origin = 3 * grids[start[row]];
    let arm = 0;
    SUM.fill(0);
    for (let term = start[row]; term < start[row + 1]; term++) {
      const x = xyz[3 * grids[term]] - xyz[origin];
      const y = xyz[3 * grids[term] + 1] - xyz[origin + 1];
      const z = xyz[3 * grids[term] + 2] - xyz[origin + 2];
      const at = 6 * term;
      for (let each = 0; each < 6; each++) SUM[each] += wrenches[at + each];
      SUM[3] += y * wrenches[at + 2] - z * wrenches[at + 1];
      SUM[4] += z * wrenches[at] - x * wrenches[at + 2];
      SUM[5] += x * wrenches[at + 1] - y * wrenches[at];
      arm = Math.max(arm, Math.abs(x) + Math.abs(y) + Math.abs(z));
    }
    return lengthAt(SUM, 0) <= 1e-9 * force && lengthAt(SUM, 3) <= 1e-9 * (force * arm + moment);
  }
}

const SUM = new Float64Array(6);

const lengthAt = (values: Float64Array, at: number): number =>
  Math.sqrt(values[at] * values[at] + values[at + 1] * values[at + 1] + values[at + 2] * values[at + 2]);
