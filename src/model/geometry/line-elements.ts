/** The axis and orientation of bars, beams, bushes and gaps. */
import type { Deck } from "../../deck/deck";
import { rawValue } from "../../deck/decode";
import type { CompiledLayout } from "../../deck/layout";
import { type Vector, add, norm, subtract, vectorOf } from "../../support/vector";
import { BLANK, INTEGER } from "../../syntax/field-store";
import { cornersOf } from "./element-geometry";
import { defaultsCardOf, elementsOf } from "./elements";
import { type Axes, along } from "./frame";
import { gridsOf } from "./grids";

/** Reads a card's fields by name without making an object of it, since a frame may have millions of bars. */
export class Fields {
  private readonly layout: CompiledLayout | undefined;

  constructor(
    private readonly deck: Deck,
    private readonly card: number,
  ) {
    this.layout = deck.contents.binding.layoutOf(card);
  }

  private position(name: string): number {
    const { first, count } = this.deck.contents.store;
    const slot = this.layout?.slots.get(name)?.[0] ?? Infinity;
    return slot < count[this.card] ? first[this.card] + slot : -1;
  }

  kind(name: string): number {
    const at = this.position(name);
    return at < 0 ? BLANK : this.deck.contents.store.fields.kinds[at];
  }

  number(name: string): number {
    const at = this.position(name);
    return at < 0 ? 0 : this.deck.contents.store.fields.value(at);
  }

  vector(x: string, y: string, z: string): Vector {
    return [this.number(x), this.number(y), this.number(z)];
  }

  get offsetFlags(): string | undefined {
    const value = rawValue(this.deck.contents.store, this.card, this.layout?.slots.get("offt")?.[0] ?? Infinity);
    return typeof value === "string" ? value.toUpperCase() : undefined;
  }

  get isOriented(): boolean {
    return this.kind("x1") !== BLANK || this.kind("x2") !== BLANK || this.kind("x3") !== BLANK;
  }
}

export interface LineGeometry {
  /** From end A to end B, offsets included where they are given in the grids' systems. */
  readonly axis: Vector;
  /** OFFT, after BAROR or BEAMOR. */
  readonly flags: string;
  /** Where `axis` starts. */
  readonly start: Vector;
  /** Some offset is given in the element's own system, so `axis` runs between the grids. */
  readonly approximate: boolean;
  /** In basic; `blank` if the card and its defaults give none, undefined if it cannot be resolved. */
  readonly orientation: Vector | "blank" | undefined;
  /** The grid that the orientation points to, if a grid gives it. */
  readonly g0?: number;
  /** A coordinate system gives the element's axes instead. */
  readonly hasSystem: boolean;
}

/** Of a placed element with two corners. */
export function lineGeometryOf(deck: Deck, element: number): LineGeometry {
  const [elements, grids] = [elementsOf(deck), gridsOf(deck)];
  const own = new Fields(deck, elements.cards[element]);
  const defaultsCard = defaultsCardOf(deck, elements.type(element).name);
  const defaults = defaultsCard === undefined ? own : new Fields(deck, defaultsCard);
  const flags = own.offsetFlags ?? defaults.offsetFlags ?? "GGG";
  const nodes = elements.nodesOf(element);
  const inBasic = (end: number, vector: Vector): Vector | undefined => {
    if (grids.displacementSystem(nodes[end]) === 0) return vector;
    const axes: Axes | undefined = grids.displacementAxes(nodes[end]);
    return axes && along(axes, vector);
  };

  const corners = cornersOf(deck, element);
  let approximate = false;
  const [a, b] = [own.vector("w1a", "w2a", "w3a"), own.vector("w1b", "w2b", "w3b")].map((offset, end) => {
    const shift = norm(offset) === 0 ? offset : flags[end + 1] === "G" ? inBasic(end, offset) : undefined;
    approximate ||= !shift;
    return add(corners[end], vectorOf(shift));
  });
  const line = { axis: subtract(b, a), flags, start: a, approximate, hasSystem: own.kind("cid") !== BLANK };

  const source = own.isOriented ? own : defaults;
  if (!source.isOriented) return { ...line, orientation: "blank" };
  const vector = source.vector("x1", "x2", "x3");
  // An integer with values beside it is a component that lacks its point.
  if (source.kind("x1") !== INTEGER || vector[0] <= 0 || vector[1] !== 0 || vector[2] !== 0)
    return { ...line, orientation: flags[0] === "B" ? vector : inBasic(0, vector) };
  const target = grids.position(grids.indexOf(vector[0]));
  return { ...line, g0: vector[0], orientation: target && subtract(target, corners[0]) };
}
