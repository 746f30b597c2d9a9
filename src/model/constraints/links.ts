/** Rigid elements and MPC equations, as flat lists of terms. */
import type { CardVisitor } from "../../deck/cursor";
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { Walker } from "../../deck/walker";
import { BLANK, INTEGER, REAL } from "../../syntax/field-store";
import { ALL_COMPONENTS, TRANSLATIONS, maskOf } from "./components";

/**
 * Link `n` is the card `cards[n]` and has the terms from `start[n]` to `start[n + 1]`. A term is some components of one
 * point. The first term is GN of an RBE2, the reference grid of an RBE3 and the dependent one of an MPC.
 */
export class Links {
  readonly cards: number[] = [];
  readonly start: number[] = [0];
  readonly ids: number[] = [];
  readonly masks: number[] = [];
  readonly dependent: boolean[] = [];
  /** The slot of the field that names the point. */
  readonly slots: number[] = [];
  /** An MPC's coefficient or an RBE3's weight; otherwise 1. */
  readonly factors: number[] = [];
  /** The ALPHA fields that are negative. */
  readonly contracting: { card: number; slot: number }[] = [];

  get count(): number {
    return this.cards.length;
  }

  termsOf(link: number): number[] {
    const terms: number[] = [];
    for (let term = this.start[link]; term < this.start[link + 1]; term++) terms.push(term);
    return terms;
  }

  add(id: number, mask: number, dependent: boolean, slot: number, factor = 1): void {
    this.ids.push(id);
    this.masks.push(mask);
    this.dependent.push(dependent);
    this.slots.push(slot);
    this.factors.push(factor);
  }

  close(card: number): void {
    this.cards.push(card);
    this.start.push(this.ids.length);
  }
}

/** The numeric fields of one card in order, with 0 for a blank and each THRU spread over the grids that exist. */
class FlatCard implements CardVisitor {
  readonly names: string[] = [];
  readonly values: number[] = [];
  readonly slots: number[] = [];
  length = 0;
  private readonly walker: Walker;

  constructor(private readonly deck: Deck) {
    this.walker = new Walker(deck.contents.store);
  }

  /** False for a card that does not fit its definition. */
  read(card: number): boolean {
    const layout = this.deck.contents.typedLayout(card);
    this.length = 0;
    if (layout) this.walker.walk(card, layout, this);
    return layout !== undefined;
  }

  field({ name }: { name: string }, slot: number): void {
    const kind = this.walker.kind(slot);
    this.push(name, kind === INTEGER || kind === REAL ? this.walker.number(slot) : 0, slot);
  }

  range({ name }: { name: string }, from: number, to: number, by: number): void {
    const points = this.deck.ids("grid");
    const [first, step] = [this.walker.number(from), by < 0 ? 1 : this.walker.number(by) || 1];
    for (const entry of points.entriesBetween(first, this.walker.number(to)))
      if ((points.keys[entry] - first) % step === 0 && points.entryOf(points.keys[entry]) === entry)
        this.push(name, points.keys[entry], from);
  }

  mask(name: string): number {
    const at = this.names.indexOf(name);
    return at >= 0 && at < this.length ? maskOf(this.values[at]) : 0;
  }

  private push(name: string, value: number, slot: number): void {
    this.names[this.length] = name;
    this.values[this.length] = value;
    this.slots[this.length++] = slot;
  }
}

type Reader = (card: FlatCard, links: Links) => void;

/** For cards whose grids follow the ID: the independent and the dependent components of each. */
function addCorners(card: FlatCard, links: Links, independent: number[], dependent: number[]): void {
  for (const masks of [independent, dependent])
    masks.forEach((mask, at) => mask && links.add(card.values[at + 1], mask, masks === dependent, card.slots[at + 1]));
}

/** With no dependent component given, all that are not independent are dependent. */
const body =
  (...corners: string[]): Reader =>
  (card, links) => {
    const independent = corners.map((corner) => card.mask(`cn${corner}`));
    const dependent = corners.map((corner) => card.mask(`cm${corner}`));
    // MSC's Lagrange form leaves the independent fields blank, which means all six at the first grid.
    if (!independent.some(Boolean) && !dependent[0]) independent[0] = ALL_COMPONENTS;
    const rest = independent.map((mask) => ALL_COMPONENTS & ~mask);
    addCorners(card, links, independent, dependent.some(Boolean) ? dependent : rest);
  };

const ledByFirst =
  (...fields: string[]): Reader =>
  (card, links) => {
    const given = fields.map((field) => card.mask(field));
    addCorners(card, links, [ALL_COMPONENTS], [0, ...(given.some(Boolean) ? given : given.map(() => ALL_COMPONENTS))]);
  };

const readRod: Reader = (card, links) => {
  const dependent = [card.mask("cma"), card.mask("cmb")];
  const independent = dependent.map((mask) => TRANSLATIONS & ~mask);
  addCorners(card, links, independent, dependent);
};

const readRbe1: Reader = ({ names, values, slots, length }, links) => {
  for (let at = 1; at < length; at++)
    if (names[at] === "gn" || names[at] === "gm")
      links.add(values[at], maskOf(values[at + 1]), names[at] === "gm", slots[at]);
};

const readRbe2: Reader = ({ names, values, slots, length }, links) => {
  const mask = maskOf(values[2]);
  links.add(values[1], ALL_COMPONENTS, false, slots[1]);
  for (let at = 3; at < length; at++)
    if (names[at] === "gm" && values[at] > 0) links.add(values[at], mask, true, slots[at]);
};

/** UM replaces the reference components as the dependent ones. Its terms come last, and repeat earlier ones. */
const readRbe3: Reader = ({ names, values, slots, length }, links) => {
  const reference = links.ids.length;
  links.add(values[1], maskOf(values[2]), true, slots[1]);
  let [weight, mask] = [1, 0];
  for (let at = 3; at < length; at++)
    if (names[at] === "wt") [weight, mask] = [values[at], maskOf(values[at + 1])];
    else if (names[at] === "g" && values[at] > 0) links.add(values[at], mask, false, slots[at], weight);
    else if (names[at] === "gm") {
      links.dependent[reference] = false;
      links.add(values[at], maskOf(values[at + 1]), true, slots[at]);
    }
};

const readSpline: Reader = ({ names, values, slots, length }, links) => {
  for (let at = 2; at < length; at++) {
    const mask = names[at] === "g" ? maskOf(values[at + 1]) : 0;
    if (names[at] !== "c") links.add(values[at], mask || ALL_COMPONENTS, mask !== 0, slots[at]);
  }
};

const readMpc: Reader = ({ values, slots, length }, links) => {
  for (let at = 1; at + 2 < length; at += 3)
    links.add(values[at], maskOf(values[at + 1] || 1), at === 1, slots[at], values[at + 2]);
};

const RIGID_READERS: Readonly<Record<string, Reader>> = {
  RBAR: body("a", "b"),
  RBAR1: ledByFirst("cb"),
  RBE1: readRbe1,
  RBE2: readRbe2,
  RBE3: readRbe3,
  RJOINT: ledByFirst("cb"),
  RROD: readRod,
  RSPLINE: readSpline,
  RTRPLT: body("a", "b", "c"),
  RTRPLT1: ledByFirst("cmb", "cmc"),
};

/** Takes an RBE2 that holds only integers straight from the store, since they come by the hundred thousand. */
function readPlainRbe2({ contents }: Deck, card: number, links: Links): boolean {
  const { first, count, fields } = contents.store;
  const { kinds } = fields;
  const [start, length] = [first[card], count[card]];
  if (contents.typedLayout(card)?.definition.name !== "RBE2") return false;
  for (let at = start; at < start + length; at++) if (kinds[at] !== INTEGER && kinds[at] !== BLANK) return false;
  const mask = maskOf(fields.value(start + 2));
  links.add(fields.value(start + 1), ALL_COMPONENTS, false, 1);
  for (let slot = 3; slot < length; slot++)
    if (kinds[start + slot] === INTEGER && fields.value(start + slot) > 0)
      links.add(fields.value(start + slot), mask, true, slot);
  links.close(card);
  return true;
}

function linksOf(deck: Deck, readers: Readonly<Record<string, Reader>>): Links {
  const [links, flat] = [new Links(), new FlatCard(deck)];
  const cards = Uint32Array.from(Object.keys(readers).flatMap((name) => Array.from(deck.indicesOf(name)))).sort();
  for (const card of cards) {
    if (readPlainRbe2(deck, card, links) || !flat.read(card)) continue;
    readers[deck.contents.store.nameOf(card)](flat, links);
    links.close(card);
    for (let at = Math.max(0, flat.length - 2); at < flat.length; at++)
      if (flat.names[at] === "alpha" && flat.values[at] < 0) links.contracting.push({ card, slot: flat.slots[at] });
  }
  return links;
}

/** The rigid elements of one part in the order read, less those whose cards are faulty. */
export const rigidsOf = derived((deck) => linksOf(deck, RIGID_READERS));

/** The MPC equations of one part, selected or not. */
export const mpcsOf = derived((deck) => linksOf(deck, { MPC: readMpc }));
