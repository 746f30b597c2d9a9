/** The rigid elements and one set of MPCs, numbered together, by the grids that they name. */
import type { Deck } from "../../deck/deck";
import { append, entryOf } from "../../support/grouping";
import { type Links, mpcsOf, rigidsOf } from "../constraints/links";
import { gridsOf } from "../geometry/grids";
import { type Equation, equationsOfMpc, equationsOfRigid, gridsOfLink } from "./equations";
import type { Term } from "./measures";

/** A dependent component, and the term by which it follows some triple. */
export interface Follower {
  readonly dependent: Term;
  readonly term: Term;
}

export class Linkage {
  readonly count: number;
  private readonly rigids: Links;
  private index: { links: Map<number, number[]>; dependent: Uint8Array } | undefined;
  private readonly followers = new Map<number, Map<number, Follower[]> | undefined>();

  /** `mpcs` are numbers in `mpcsOf`. */
  constructor(
    private readonly deck: Deck,
    private readonly mpcs: readonly number[],
  ) {
    this.rigids = rigidsOf(deck);
    this.count = this.rigids.count + mpcs.length;
  }

  /** The list that a link is in, and its number there. */
  placeOf(link: number): [Links, number] {
    const { rigids } = this;
    return link < rigids.count ? [rigids, link] : [mpcsOf(this.deck), this.mpcs[link - rigids.count]];
  }

  cardOf(link: number): number {
    const [{ cards }, at] = this.placeOf(link);
    return cards[at];
  }

  gridsOf(link: number): number[] {
    return gridsOfLink(this.deck, ...this.placeOf(link)).filter((grid) => grid >= 0);
  }

  equationsOf(link: number): Equation[] | undefined {
    const { deck, rigids } = this;
    return link < rigids.count ? equationsOfRigid(deck, link) : equationsOfMpc(deck, this.mpcs[link - rigids.count]);
  }

  /** The links that name each grid. */
  get byGrid(): ReadonlyMap<number, readonly number[]> {
    return this.indexed().links;
  }

  /** The mask of a grid's dependent components. */
  dependentAt(grid: number): number {
    return this.count > 0 ? this.indexed().dependent[grid] : 0;
  }

  /** What follows a triple directly; undefined if the equations of some link there cannot be told. */
  followersOf(triple: number): Follower[] | undefined {
    const found: Follower[] = [];
    for (const link of this.byGrid.get(triple >> 1) ?? []) {
      const byTriple = entryOf(this.followers, link, () => this.followersIn(link));
      if (!byTriple) return undefined;
      for (const follower of byTriple.get(triple) ?? []) found.push(follower);
    }
    return found;
  }

  private followersIn(link: number): Map<number, Follower[]> | undefined {
    const [equations, byTriple] = [this.equationsOf(link), new Map<number, Follower[]>()];
    for (const { dependent, equals } of equations ?? [])
      for (const term of equals) append(byTriple, term.triple, { dependent, term });
    return equations && byTriple;
  }

  private indexed(): NonNullable<Linkage["index"]> {
    if (this.index) return this.index;
    const grids = gridsOf(this.deck);
    const [links, dependent] = [new Map<number, number[]>(), new Uint8Array(grids.count)];
    for (let link = 0; link < this.count; link++) {
      const [list, at] = this.placeOf(link);
      for (let term = list.start[at]; term < list.start[at + 1]; term++) {
        const grid = grids.indexOf(list.ids[term]);
        if (grid < 0) continue;
        if (links.get(grid)?.at(-1) !== link) append(links, grid, link);
        if (list.dependent[term]) dependent[grid] |= list.masks[term];
      }
    }
    return (this.index = { links, dependent });
  }
}
