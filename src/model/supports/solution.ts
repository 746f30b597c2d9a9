/** The motions that one set of supports leaves to a system. */
import { entryOf, groupBy } from "../../support/grouping";
import { norm } from "../../support/vector";
import type { Datum, Motions } from "../constraints/motions";
import { elementsOf } from "../geometry/elements";
import type { AutoSpc, FixedAt, LimpDirection } from "./autospc";
import { BODY } from "./blocks";
import { crossBridges } from "./bridges";
import { Groups } from "./connections";
import { type BlockMotion, type Budget, nullSpaceOf } from "./elimination";
import { nullsOf, squaresAt, traceOf } from "./gram";
import { Holds, columnsOf } from "./holds";
import { UNSTRAINED, allowedMotions, datumOf, feltMotions, asRigidMotions, unknownsIn } from "./rigid-motions";
import type { Spread } from "./spread";
import type { System } from "./system";

/** A block moves if some unknown is above this share of the motion's largest. */
export const MOVING = 1e-5;

/** A part with more separate loose regions than this is not tried as a whole. */
const MOST_REGIONS = 16;

/** Motions that share blocks. */
export interface Looseness {
  /** For a whole connected part that is free: its rigid motions. Otherwise the same, if all its blocks move as one. */
  readonly rigid?: { readonly motions: Motions; readonly datum: Datum };
  /** The blocks of a free part that stand still, such as the far ends of its springs. */
  readonly anchors?: readonly number[];
  readonly isFreePart: boolean;
  /** Its part has no support and no more than six motions, though springs or MPCs keep these from being exactly rigid. */
  isAmongSix?: boolean;
  /** The motions strain something, though too little to be trusted. */
  readonly isNearly: boolean;
  readonly blocks: readonly number[];
  /** How many motions there are, which may be more than `motions` gives. */
  readonly count: number;
  readonly motions: () => readonly BlockMotion[];
}

export class Solution {
  readonly loose: Looseness[] = [];
  /** What AUTOSPC fixes, among the triples that have a block. */
  readonly limp: LimpDirection[] = [];
  /** The blocks of each region that the budget did not reach. */
  readonly unjudged: (readonly number[])[] = [];
  private readonly automatic: Holds;
  /** The roots that follow a limp direction of some linked grid. */
  private readonly dragged = new Set<number>();

  constructor(
    readonly system: System,
    readonly autoSpc: AutoSpc,
    private readonly spread: Spread,
    readonly holds: Holds,
    readonly fixedAt: FixedAt,
    private readonly budget: Budget,
  ) {
    const { blocks } = system;
    this.automatic = new Holds(system);
    spread.fromGround();
    for (const [root, gram] of holds.grams) spread.support(root, gram);
    for (const direction of autoSpc.plain(fixedAt)) this.fixAutomatically(direction);
    spread.run();
    const roots = blocks.kinds.map((_, block) => block).filter((block) => block > 0 && blocks.rootOf(block) === block);
    crossBridges(blocks, system.rows, spread, roots);
    if (roots.every((root) => spread.has(root))) return;
    this.fixLinked();
    const open = roots.filter((root) => !spread.has(root));
    for (const part of this.regionsOf(open, () => true)) this.judge(part);
  }

  /** The connected groups of some roots, through those that pass the test, each in the order of a search by breadth. */
  private regionsOf(roots: readonly number[], passes: (root: number) => boolean): number[][] {
    const { rows } = this.system;
    const [seen, seenRows, regions] = [new Set<number>(), new Set<number>(), [] as number[][]];
    for (const root of roots) {
      if (!passes(root) || seen.size === seen.add(root).size) continue;
      const region = [root];
      for (const block of region)
        for (const row of rows.at(block)) {
          const [from, to] = [rows.start[row], rows.start[row + 1]];
          if (to - from > 8 && seenRows.size === seenRows.add(row).size) continue;
          for (let term = from; term < to; term++) {
            const other = rows.blockOf[term];
            if (passes(other) && seen.size < seen.add(other).size) region.push(other);
          }
        }
      regions.push(region);
    }
    return regions;
  }

  private support(root: number, columns: ArrayLike<number>): void {
    const one = new Holds(this.system);
    one.addColumns(root, columns);
    this.spread.support(root, one.grams.get(root) as Float64Array);
    this.automatic.addAll(one);
  }

  private fixAutomatically(direction: LimpDirection): void {
    const { system } = this;
    const root = system.blocks.rootOf(system.blockAt(direction.triple));
    this.limp.push(direction);
    this.support(root, columnsOf(system, root, direction));
  }

  /** A block that is held has stiffness in every direction, so only the others need the closer look. */
  private fixLinked(): void {
    const { system, spread } = this;
    const rootAt = (triple: number): number => system.blocks.rootOf(system.blockAt(triple));
    const triples = [...system.linkage.byGrid.keys()].flatMap((grid) => [2 * grid, 2 * grid + 1]);
    const open = triples.filter((each) => rootAt(each) !== 0 && !spread.has(rootAt(each)));
    for (const triple of open)
      for (const direction of this.autoSpc.linked(triple, this.fixedAt)) {
        this.fixAutomatically(direction);
        for (const [moved, motion] of direction.moves)
          if (moved !== triple && norm(motion) > 0) this.dragged.add(rootAt(moved));
      }
    const unknown = [...new Set(open.filter((triple) => this.autoSpc.isSpentAt(triple)).map(rootAt))];
    if (unknown.length > 0) this.unjudged.push(unknown);
    for (const root of unknown) spread.hold(root);
    spread.run();
  }

  private judge(part: readonly number[]): void {
    const { spread } = this;
    const { blocks } = this.system;
    const open = (): number[][] => this.regionsOf(part, (root) => !spread.has(root));
    const first = this.loose.length;
    const isFree = this.anchorIfFree(part, []);
    spread.run();
    let regions = open();
    // A part on springs, or on a hinge beside its supports, moves as one body while some grids stand.
    const standing = isFree ? [] : part.filter((root) => spread.has(root));
    if (
      standing.length > 0 &&
      regions.length <= MOST_REGIONS &&
      standing.every((root) => blocks.kinds[root] !== BODY)
    ) {
      for (const region of regions) this.anchorIfFree(region, standing);
      spread.run();
      regions = open();
    }
    for (const region of regions) this.eliminate(region);
    const found = this.loose.slice(first);
    if (found.reduce((sum, { count }) => sum + count, 0) <= 6 && !part.some((root) => this.holds.grams.has(root)))
      for (const looseness of found) looseness.isAmongSix = true;
  }

  /** Reports the rigid motions of a part, and takes them away so that what is left are its mechanisms. */
  private anchorIfFree(region: readonly number[], standing: readonly number[]): boolean {
    const { system, automatic } = this;
    const { blocks, rows } = system;
    const sizeOf = (block: number): number => (blocks.kinds[block] === BODY ? blocks.sizes[block] : 0);
    const members = region.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    const datum = datumOf(blocks, members);
    const allowed = allowedMotions(system, members, datum, this.holds);
    const { motions, anchors } = feltMotions(blocks, members, datum, allowed, (block) => {
      const [width, fixed] = [blocks.widthOf(block), automatic.grams.get(block)];
      if (system.sheets.has(block) && fixed && !this.dragged.has(block)) return nullsOf(fixed, width, 1e-9);
      const isUnclear = this.dragged.has(block) || (fixed && width === 6);
      return isUnclear ? [] : nullsOf(fixed ?? new Float64Array(width * width), width, 0.1);
    });
    if (motions.count === 0) return false;
    // A free part may leave behind only the far ends of its springs.
    const elements = elementsOf(system.deck);
    const isSpring = (row: number): boolean => {
      const element = elements.indexOfCard(rows.sources[row]);
      return element >= 0 && elements.type(element).role === "spring";
    };
    const isLeftBehind = (block: number): boolean =>
      motions.basis.some((motion) => Math.hypot(...unknownsIn(blocks, block, datum, motion)) > MOVING) &&
      !rows.at(block).every(isSpring);
    const ofBlocks = (): BlockMotion[] =>
      motions.basis.map((motion) => new Map(members.map((block) => [block, unknownsIn(blocks, block, datum, motion)])));
    const rigid = { motions, datum };
    this.loose.push({
      rigid,
      anchors: standing,
      isFreePart: !standing.some(isLeftBehind),
      isNearly: false,
      blocks: members,
      count: motions.count,
      motions: ofBlocks,
    });
    for (const { block, columns } of anchors) this.support(block, columns);
    return true;
  }

  private supportOf(root: number): Float64Array | undefined {
    const [given, added] = [this.holds.grams.get(root), this.automatic.grams.get(root)];
    return given && added ? given.map((value, at) => value + added[at]) : (given ?? added);
  }

  private isStrained(motion: BlockMotion): boolean {
    const { rows, blocks } = this.system;
    const seen = new Set<number>();
    for (const [block, unknowns] of motion) {
      const support = this.supportOf(block);
      const weight = support ? Math.max(1, traceOf(support, blocks.widthOf(block)) / 10) : 0;
      if (support && squaresAt(support, unknowns) > weight * UNSTRAINED) return true;
      for (const row of rows.at(block)) {
        if (seen.size === seen.add(row).size) continue;
        let strain = 0;
        for (let term = rows.start[row]; term < rows.start[row + 1]; term++)
          motion.get(rows.blockOf[term])?.forEach((value, at) => (strain += value * rows.values[6 * term + at]));
        if (strain * strain > UNSTRAINED) return true;
      }
    }
    return false;
  }

  private eliminate(region: readonly number[]): void {
    const { blocks, rows } = this.system;
    const found = nullSpaceOf(blocks, rows, region, (root) => this.supportOf(root), this.budget);
    if (!found) return void this.unjudged.push(region);
    const moving = found.motions.map((motion) =>
      [...motion].filter(([, values]) => values.some((value) => Math.abs(value) > MOVING)).map(([block]) => block),
    );
    const [overlaps, firstMover] = [new Groups(moving.length), new Map<number, number>()];
    moving.forEach((members, at) =>
      members.forEach((block) => overlaps.join([at, entryOf(firstMover, block, () => at)])),
    );
    const groups = groupBy(moving.keys(), (at) => overlaps.of(at));
    let uncounted = found.count - found.motions.length;
    for (const group of groups.values()) {
      const motions = group.map((at) => found.motions[at]);
      const members = [...new Set(group.flatMap((at) => moving[at]))];
      const rigid = asRigidMotions(blocks, members, motions);
      const isNearly = motions.every((motion) => this.isStrained(motion));
      const count = motions.length + uncounted;
      this.loose.push({ rigid, isFreePart: false, isNearly, blocks: members, count, motions: () => motions });
      uncounted = 0;
    }
  }
}
