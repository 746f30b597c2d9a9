import type { Job } from "../../../src/support/jobs";
import { HashFilter } from "./hash-filter";

/** Cells are this many tolerances wide, so that few points lie near a wall and need a second cell searched. */
const CELL = 64;
const MARGIN = 1 / CELL;
/** Points in one cell beyond this many are not compared, which keeps a heap of them linear. */
const MOST_COMPARED = 32;

function hash(i: number, j: number, k: number): number {
  let mixed = (Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca6b) + Math.imul(k, 0xc2b2ae35)) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f);
  return mixed ^ (mixed >>> 16);
}

/** Cuts space into cubic cells, each known by a hash. */
class Lattice {
  /** What `cellsNear` found. */
  readonly cells = new Int32Array(8);
  private readonly perCell: number;
  private readonly origin: Float64Array;
  private readonly xyz: Float64Array;

  constructor({ xyz, origin, tolerance }: NearSearch) {
    this.xyz = xyz;
    this.perCell = 1 / (CELL * tolerance);
    // The odd start keeps round coordinates off the walls.
    this.origin = Float64Array.from(origin, (value) => value - 1.371 / this.perCell);
  }

  cellOf(point: number): number {
    return hash(this.along(point, 0) | 0, this.along(point, 1) | 0, this.along(point, 2) | 0);
  }

  /** Finds the cells within the tolerance of the point, and gives how many they are. */
  cellsNear(point: number): number {
    const u = this.along(point, 0);
    const v = this.along(point, 1);
    const w = this.along(point, 2);
    let count = 0;
    for (let i = (u - MARGIN) | 0, lastI = (u + MARGIN) | 0; i <= lastI; i++)
      for (let j = (v - MARGIN) | 0, lastJ = (v + MARGIN) | 0; j <= lastJ; j++)
        for (let k = (w - MARGIN) | 0, lastK = (w + MARGIN) | 0; k <= lastK; k++) this.cells[count++] = hash(i, j, k);
    return count;
  }

  private along(point: number, axis: number): number {
    return (this.xyz[3 * point + axis] - this.origin[axis]) * this.perCell;
  }
}

export interface NearSearch {
  readonly xyz: Float64Array;
  /** No point has a lesser coordinate. */
  readonly origin: readonly number[];
  readonly tolerance: number;
}

/** The few points that may share a cell with another. A filter that fits the cache finds them faster than a table. */
function crowdedPoints(search: NearSearch): Uint32Array {
  const ownCells = new Int32Array(search.xyz.length / 3);
  const shared = sharedCells(search, ownCells);
  const sought = new HashFilter(4 * shared.length);
  for (const cell of shared) sought.add(cell);
  return Uint32Array.from(shared.length > 0 ? pointsIn(sought, ownCells, search.xyz) : []);
}

function sharedCells(search: NearSearch, ownCells: Int32Array): number[] {
  const lattice = new Lattice(search);
  const { cells } = lattice;
  const { xyz } = search;
  const occupied = new HashFilter(ownCells.length);
  const shared: number[] = [];
  for (let point = 0; point < ownCells.length; point++) {
    if (Number.isNaN(xyz[3 * point])) continue;
    const count = lattice.cellsNear(point);
    const own = count === 1 ? cells[0] : lattice.cellOf(point);
    for (let at = 0; at < count; at++) if (occupied.has(cells[at])) shared.push(cells[at], own);
    occupied.add((ownCells[point] = own));
  }
  return shared;
}

function pointsIn(cells: HashFilter, ownCells: Int32Array, xyz: Float64Array): number[] {
  const points: number[] = [];
  for (let point = 0; point < ownCells.length; point++)
    if (cells.has(ownCells[point]) && !Number.isNaN(xyz[3 * point])) points.push(point);
  return points;
}

export const FIND_CROWDED_POINTS: Job<NearSearch, Uint32Array> = { name: "find-crowded-points", run: crowdedPoints };

/** Calls back with each of the points that lies within the tolerance of an earlier one. */
export function forEachNearPair(
  search: NearSearch,
  points: Uint32Array,
  visit: (point: number, earlier: number) => void,
): void {
  const { xyz, tolerance } = search;
  const lattice = new Lattice(search);
  const shift = 32 - Math.ceil(Math.log2(2 * points.length + 2));
  // Places in `points`, plus one.
  const [heads, next] = [new Int32Array(2 ** (32 - shift)), new Int32Array(points.length)];
  const isNear = (a: number, b: number): boolean =>
    (xyz[a] - xyz[b]) ** 2 + (xyz[a + 1] - xyz[b + 1]) ** 2 + (xyz[a + 2] - xyz[b + 2]) ** 2 <= tolerance ** 2;

  function nearIn(cell: number, point: number): number {
    for (let at = heads[cell >>> shift] - 1, left = MOST_COMPARED; at >= 0 && left > 0; at = next[at] - 1, left--)
      if (isNear(3 * points[at], 3 * point)) return points[at];
    return -1;
  }

  points.forEach((point, place) => {
    let found = -1;
    for (let at = lattice.cellsNear(point) - 1; at >= 0 && found < 0; at--) found = nearIn(lattice.cells[at], point);
    if (found >= 0) visit(point, found);
    const cell = lattice.cellOf(point) >>> shift;
    next[place] = heads[cell];
    heads[cell] = place + 1;
  });
}
