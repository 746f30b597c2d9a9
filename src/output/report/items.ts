import type { Deck } from "../../deck/deck";
import { keyAt } from "../../deck/id-spaces";
import { type Placement, placePoint, placementsOf } from "../../mechanics/placements";
import { Omissions } from "../../mechanics/uncounted";
import { BASIC, along } from "../../model/geometry/frame";
import { boundsOf, gridsOf } from "../../model/geometry/grids";
import { type Vector, vectorOf } from "../../support/vector";
import { COLUMNS, type Columns, type Contents, FORMS, type Form, LAYERS, type Layer, MEASURES } from "./format";

/** The layer of an item that is shown only when it is chosen. */
const NO_LAYER = 255;

/** Of one card's text, so that a rigid element with 100,000 legs does not swell the page. */
const MOST_BYTES = 3000;

/** Numbers the cards and the points that go into the page. */
export class Items {
  readonly cards: number[] = [];
  /** These become the columns of the same names. */
  readonly followers: number[] = [];
  readonly offsets: number[] = [];
  readonly arrows: number[] = [];
  readonly arrowVectors: number[] = [];
  private readonly layers: number[] = [];
  private readonly forms: number[] = [];
  private readonly faces: number[] = [];
  private readonly nodeEnds: number[] = [];
  private readonly nodes: number[] = [];
  private readonly xyz: number[] = [];
  private readonly placements = new Map<Deck, Placement>();
  private readonly itemOfCard: Int32Array;
  private readonly pointOfCard: Int32Array;
  private fixedScale: Contents["scale"] | undefined;

  constructor(private readonly deck: Deck) {
    this.itemOfCard = new Int32Array(deck.contents.store.length).fill(-1);
    this.pointOfCard = this.itemOfCard.slice();
    // A superelement's own placement comes before those of its copies.
    for (const placement of placementsOf(deck, new Omissions(deck)).reverse())
      if (placement.part !== deck.parts[0]) this.placements.set(placement.part, placement);
  }

  /** The item of a card, or -1. */
  of(card: number): number {
    return this.itemOfCard[card];
  }

  hasPlace(item: number): boolean {
    return this.nodeEnds[item] > (this.nodeEnds[item - 1] ?? 0);
  }

  get pointCount(): number {
    return this.xyz.length / 3;
  }

  /** The point of a number in the part's `Grids`, or -1 if that has no position. */
  point(part: Deck, grid: number): number {
    const { cards, xyz } = gridsOf(part);
    if (grid < 0 || !Number.isFinite(xyz[3 * grid] + xyz[3 * grid + 1] + xyz[3 * grid + 2])) return -1;
    if (this.pointOfCard[cards[grid]] < 0)
      this.pointOfCard[cards[grid]] = this.pointAt(part, [xyz[3 * grid], xyz[3 * grid + 1], xyz[3 * grid + 2]]);
    return this.pointOfCard[cards[grid]];
  }

  /** Takes a position in the part's basic system. In a deformed shape, the point moves as `leader` does. */
  pointAt(part: Deck, position: Vector, leader = -1): number {
    const placement = this.placements.get(part);
    const point = this.xyz.push(...(placement ? placePoint(placement, position) : position)) / 3 - 1;
    if (leader >= 0) this.followers.push(point, leader);
    return point;
  }

  /** A direction in the part's basic system, as it is drawn. */
  turned(part: Deck, direction: Vector): Vector {
    return along((this.placements.get(part) ?? BASIC).axes, direction);
  }

  add(card: number, layer: Layer | undefined, form: Form, points: readonly number[], faces = 0): number {
    for (const point of points) this.nodes.push(point);
    this.nodeEnds.push(this.nodes.length);
    this.layers.push(layer ? LAYERS.indexOf(layer) : NO_LAYER);
    this.forms.push(FORMS.indexOf(form));
    this.faces.push(faces);
    return (this.itemOfCard[card] = this.cards.push(card) - 1);
  }

  /** The lines of an item's card as they were written. */
  text(item: number): string {
    const spans = this.deck.contents.store.spansOf(this.cards[item]);
    const texts = spans.map(({ source, start, end }) => {
      const text = source.text(start, Math.min(end, start + MOST_BYTES));
      return end - start > MOST_BYTES ? `${text.replace(/[\r\n][^\r\n]*$/, "").trimEnd()}\n…` : text;
    });
    return texts.join("\n");
  }

  /** Set by the points there are when it is first asked for, so that a stray grid added later cannot shrink the model. */
  get scale(): Contents["scale"] {
    if (this.fixedScale) return this.fixedScale;
    const { min, max } = boundsOf(this.xyz) ?? { min: [0, 0, 0], max: [0, 0, 0] };
    const middle = vectorOf(min.map((low, axis) => low / 2 + max[axis] / 2));
    return (this.fixedScale = { middle, reach: Math.max(...middle.map((centre, axis) => max[axis] - centre)) || 1 });
  }

  /** Properties, components, measures and directions are left blank. */
  columns(): Columns {
    const { store } = this.deck.contents;
    const cards = Uint32Array.from(this.cards);
    const gathered = <T extends Uint16Array | Uint32Array>(into: T, from: ArrayLike<number>): T => {
      for (let item = 0; item < cards.length; item++) into[item] = from[cards[item]];
      return into;
    };
    const blank = (): Float32Array<ArrayBuffer> => new Float32Array(cards.length).fill(NaN);
    return {
      layer: new COLUMNS.layer(this.layers),
      form: new COLUMNS.form(this.forms),
      faces: new COLUMNS.faces(this.faces),
      name: gathered(new COLUMNS.name(cards.length), store.name),
      file: gathered(new COLUMNS.file(cards.length), store.file),
      line: gathered(new COLUMNS.line(cards.length), store.line),
      id: new COLUMNS.id(cards).map((card) => keyAt(store, card, 0)),
      property: new COLUMNS.property(cards.length).fill(-1),
      component: new COLUMNS.component(cards.length).fill(-1),
      direction: new COLUMNS.direction(3 * cards.length),
      followers: new COLUMNS.followers(this.followers),
      offsets: new COLUMNS.offsets(this.offsets),
      arrows: new COLUMNS.arrows(this.arrows),
      arrowVectors: new COLUMNS.arrowVectors(this.arrowVectors),
      ...this.gridColumns(),
      nodeEnd: new COLUMNS.nodeEnd(this.nodeEnds),
      nodes: new COLUMNS.nodes(this.nodes),
      xyz: this.scaledPoints(),
      thickness: blank(),
      ...(Object.fromEntries(MEASURES.map((name) => [name, blank()])) as Pick<Columns, (typeof MEASURES)[number]>),
    };
  }

  private gridColumns(): Pick<Columns, "gridId" | "gridFile" | "gridLine"> {
    const { store } = this.deck.contents;
    const count = this.pointCount;
    const [gridId, gridFile, gridLine] = [new Float64Array(count), new Uint16Array(count), new Uint32Array(count)];
    this.pointOfCard.forEach((point, card) => {
      if (point < 0) return;
      gridId[point] = keyAt(store, card, 0);
      gridFile[point] = store.file[card];
      gridLine[point] = store.line[card];
    });
    return { gridId, gridFile, gridLine };
  }

  /** Single precision would blur a small part that lies far from the origin. */
  private scaledPoints(): Float32Array<ArrayBuffer> {
    const { xyz } = this;
    const { middle, reach } = this.scale;
    return new Float32Array(xyz.length).map((_, at) => (xyz[at] - middle[at % 3]) / reach);
  }
}
