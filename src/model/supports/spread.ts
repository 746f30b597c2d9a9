/** Follows firmness from block to block: one that its rows fix against those already reached is reached too. */
import { spanPlane } from "./measures";
import { BODY, type Blocks, MOVES, type Rows } from "./blocks";
import { addInto, addSquare, isDefinite } from "./gram";

/** A block with smaller pivots than this is left to the elimination, which can tell how nearly it is free. */
export const FIRM = 1e-5;

export class Spread {
  private round = 0;
  private waiting: number[] = [];
  private next = 0;
  private barred: Uint8Array | undefined;
  /** The round in which each block was reached, its sum was started, and each row was started. */
  private readonly reachedIn: Int32Array;
  private readonly summedIn: Int32Array;
  private readonly openedIn: Int32Array;
  /** How many blocks of each row are still to be reached. */
  private readonly open: Int32Array;
  private readonly offsets: Int32Array;
  private readonly grams: Float64Array;

  constructor(
    private readonly blocks: Blocks,
    private readonly rows: Rows,
    /** For some blocks, a direction that counts as fixed from the start. */
    private readonly given?: ReadonlyMap<number, readonly number[]>,
  ) {
    [this.reachedIn, this.summedIn] = [new Int32Array(blocks.count), new Int32Array(blocks.count)];
    [this.openedIn, this.open] = [new Int32Array(rows.count), new Int32Array(rows.count)];
    this.offsets = new Int32Array(blocks.count + 1);
    for (let block = 0; block < blocks.count; block++)
      this.offsets[block + 1] = this.offsets[block] + (blocks.rootOf(block) === block ? blocks.widthOf(block) ** 2 : 0);
    this.grams = new Float64Array(this.offsets[blocks.count]);
  }

  /** Starts from the ground, which rows with one block lead to. */
  fromGround(): void {
    this.restart(undefined);
    const { start, count } = this.rows;
    for (let row = 0; row < count; row++) if (start[row + 1] - start[row] === 1) this.addTerm(start[row]);
  }

  /** Gives all that is rigid with the seeds, them included. Blocks with a 1 in `barred` are passed over. */
  fromSeeds(seeds: readonly number[], barred: Uint8Array): readonly number[] {
    this.restart(barred);
    for (const seed of seeds) this.reach(seed);
    this.run();
    return this.waiting;
  }

  has(block: number): boolean {
    return this.reachedIn[block] === this.round;
  }

  /** A copy of the sum of what supports and reached blocks hold of a root. */
  heldSoFar(root: number): Float64Array {
    return this.grams.slice(this.sumOf(root), this.offsets[root + 1]);
  }

  hold(block: number): void {
    if (!this.has(block)) this.reach(block);
  }

  support(block: number, gram: Float64Array): void {
    if (this.has(block)) return;
    addInto(this.grams, gram, this.sumOf(block));
    this.test(block);
  }

  run(): void {
    const { rows, open, openedIn, round, barred } = this;
    const { start, blockOf, isInternal } = rows;
    while (this.next < this.waiting.length) {
      const own = rows.at(this.waiting[this.next++]);
      for (let at = 0; at < own.length; at++) {
        const row = own[at];
        if (barred && isInternal[row] === 0) continue;
        open[row] = (openedIn[row] === round ? open[row] : start[row + 1] - start[row]) - 1;
        openedIn[row] = round;
        if (open[row] !== 1) continue;
        for (let term = start[row]; term < start[row + 1]; term++) if (!barred?.[blockOf[term]]) this.addTerm(term);
      }
    }
  }

  private restart(barred: Uint8Array | undefined): void {
    this.round++;
    this.waiting = [];
    this.next = 0;
    this.barred = barred;
  }

  private reach(block: number): void {
    this.reachedIn[block] = this.round;
    this.waiting.push(block);
  }

  private sumOf(block: number): number {
    if (this.summedIn[block] === this.round) return this.offsets[block];
    this.summedIn[block] = this.round;
    this.grams.fill(0, this.offsets[block], this.offsets[block + 1]);
    const direction = this.given?.get(block);
    if (direction) addSquare(this.grams, 3, direction, 0, this.offsets[block]);
    return this.offsets[block];
  }

  private addTerm(term: number): void {
    const block = this.rows.blockOf[term];
    if (this.has(block)) return;
    addSquare(this.grams, this.blocks.widthOf(block), this.rows.values, 6 * term, this.sumOf(block));
    this.test(block);
  }

  private test(block: number): void {
    if (isDefinite(this.grams, this.blocks.widthOf(block), FIRM, this.offsets[block])) this.reach(block);
  }
}

/** Grids with more rows than this start no triangle, since every try would read them all. */
export const MOST_SPOKES = 64;

/** Three loose grids, of which this is one, whose distances are all held. */
function triangleAt(blocks: Blocks, rows: Rows, first: number, taken: Uint8Array): number[] | undefined {
  const neighbours = (block: number): number[] => {
    const [own, found] = [rows.at(block), [] as number[]];
    for (let at = 0; at < own.length && own.length <= MOST_SPOKES; at++) {
      const term = rows.start[own[at]];
      if (rows.start[own[at] + 1] - term !== 2 || !rows.isInternal[own[at]]) continue;
      const other = rows.blockOf[term] + rows.blockOf[term + 1] - block;
      const isApart = [0, 1, 2].some((axis) => blocks.origins[3 * other + axis] !== blocks.origins[3 * block + axis]);
      if (blocks.kinds[other] === MOVES && !taken[other] && rows.at(other).length <= MOST_SPOKES && isApart)
        found.push(other);
    }
    return found;
  };
  const near = neighbours(first);
  for (const second of near)
    for (const third of neighbours(second))
      if (near.includes(third) && spanPlane(blocks.originOf(first), blocks.originOf(second), blocks.originOf(third)))
        return [first, second, third];
  return undefined;
}

/** After so many triangles in a row that grow no further, the grids are taken to lie in a plane, and few more are tried. */
const MOST_BARREN = 200;

/** Merges the blocks that rows make mutually rigid, growing from each body and from triangles of rods. Counts the merges. */
export function mergeRigidBlocks(blocks: Blocks, rows: Rows): number {
  const [spread, taken] = [new Spread(blocks, rows), new Uint8Array(blocks.count)];
  const roots = blocks.kinds.map((_, block) => block).filter((block) => rows.at(block).length > 0);
  const clusters: (readonly number[])[] = [];
  const grow = (seeds: number[]): boolean => {
    const members = spread.fromSeeds(seeds, taken);
    if (members.length === seeds.length) return false;
    for (const member of members) taken[member] = 1;
    return clusters.push(members) > 0;
  };
  const bodies = roots.filter((block) => blocks.kinds[block] === BODY);
  for (const body of bodies.sort((a, b) => blocks.sizes[b] - blocks.sizes[a])) if (!taken[body]) grow([body]);
  let barren = 0;
  for (const block of roots) {
    if (blocks.kinds[block] !== MOVES || taken[block] || (++barren > MOST_BARREN && barren % MOST_BARREN > 0)) continue;
    const triangle = triangleAt(blocks, rows, block, taken);
    if (triangle && grow(triangle)) barren = 0;
  }
  for (const members of clusters) {
    const [seed] = members;
    const body = blocks.kinds[seed] === BODY ? seed : blocks.add(BODY, blocks.originOf(seed), 0);
    for (const member of members) blocks.merge(body, member);
  }
  return clusters.reduce((sum, members) => sum + members.length - 1, 0);
}

/**
 * Merges the grids of flat membranes and plane trusses that are rigid in their plane, and gives the new bodies.
 * `normals` has the one direction of each such grid that nothing acts on. AUTOSPC fixes those, and with them the body's
 * motions out of its plane.
 */
export function mergeSheets(blocks: Blocks, rows: Rows, normals: ReadonlyMap<number, readonly number[]>): number[] {
  const spread = new Spread(blocks, rows, normals);
  const taken = Uint8Array.from(blocks.kinds, (_, block) => Number(!normals.has(block)));
  const sheets: (readonly number[])[] = [];
  for (const block of normals.keys()) {
    const triangle = taken[block] ? undefined : triangleAt(blocks, rows, block, taken);
    const members = triangle ? spread.fromSeeds(triangle, taken) : [];
    for (const member of members) taken[member] = 1;
    if (members.length > 0) sheets.push(members);
  }
  return sheets.map((members) => {
    const body = blocks.add(BODY, blocks.originOf(members[0]), 0);
    for (const member of members) blocks.merge(body, member);
    return body;
  });
}
