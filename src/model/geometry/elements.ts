import type { ElementRole, ElementShape, ElementTraits } from "../../../cards/define";
import { nextSection } from "../../deck/cursor";
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { keyAt } from "../../deck/id-spaces";
import type { CompiledLayout } from "../../deck/layout";
import { FAULTY } from "../../syntax/card-store";
import { INTEGER } from "../../syntax/field-store";
import { type Resolver, resolverFor } from "../ids/resolver";
import { gridsOf } from "./grids";
import { SHAPES } from "./shapes";

/** The field is blank or 0, as for an omitted edge grid or a spring to ground. */
export const NO_NODE = -1;
/** The field names a point that no card lists singly: a missing grid, or a scalar point made by THRU or by use. */
export const UNKNOWN_NODE = -2;

/** What the elements of one card definition have in common. */
export interface ElementType {
  readonly name: string;
  readonly shape: ElementShape;
  readonly role: ElementRole;
  readonly corners: number;
  /** The slot of each node's field, corners first. */
  readonly nodeSlots: readonly number[];
  readonly layout: CompiledLayout;
  /** The slot of PID, or -1. */
  readonly propertySlot: number;
}

/** Cards that fill the blank fields of all elements of one name. */
const DEFAULT_CARDS: Readonly<Record<string, string | undefined>> = { CBAR: "BAROR", CBEAM: "BEAMOR" };

function typeOf(deck: Deck, layout: CompiledLayout, { shape, role, nodes, alternating }: ElementTraits): ElementType {
  const { name } = layout.definition;
  const slots = nodes.flatMap((field) => layout.slots.get(field) ?? []);
  const cornersFirst =
    name !== "CTRIAX6" && deck.control.statements.some(({ text }) => /SYSSETTING.*AXEGORD\W+1/i.test(text));
  const everyOther = (start: number): number[] => slots.filter((_, at) => at % 2 === start);
  const nodeSlots = alternating && !cornersFirst ? [...everyOther(0), ...everyOther(1)] : slots;
  const propertySlot = layout.slots.get("pid")?.[0] ?? -1;
  return { name, shape, role, corners: SHAPES[shape].corners, nodeSlots, layout, propertySlot };
}

/** The cards whose layout has a type. Where they stand together, they need no copy. */
function cardsWhere(members: Uint32Array, layoutIndex: Uint16Array, typeOfLayout: Int16Array): Uint32Array {
  const isElement = (at: number): boolean => typeOfLayout[layoutIndex[members[at]]] >= 0;
  let [from, to] = [0, members.length];
  while (from < to && !isElement(from)) from++;
  while (to > from && !isElement(to - 1)) to--;
  let gap = from;
  while (gap < to && isElement(gap)) gap++;
  if (gap === to) return members.subarray(from, to);
  const cards = new Uint32Array(to - from);
  let count = 0;
  for (let at = from; at < to; at++) if (isElement(at)) cards[count++] = members[at];
  return cards.subarray(0, count);
}

/** The elements of one part, numbered from 0 in the order read. Rigid elements and MPCs are not among them. */
export class Elements {
  readonly count: number;
  readonly types: readonly ElementType[];
  /** Each element's place in `types`. */
  readonly typeIndex: Uint8Array;
  readonly cards: Uint32Array;
  /** Element `e` has `nodes` from `nodeStart[e]` to `nodeStart[e + 1]`: all its corners, then edge grids up to the last given. */
  readonly nodeStart: Uint32Array;
  /** Numbers in `Grids`, `NO_NODE` or `UNKNOWN_NODE`. */
  readonly nodes: Int32Array;
  /** The property's card; negative if it has none, or that is missing or of the wrong kind. */
  readonly property: Int32Array;
  /** 1 if its card is sound, every corner is given and every node that is given has a position. */
  readonly placed: Uint8Array;
  /** Some element has an edge grid. */
  hasSecondOrder = false;

  constructor(private readonly deck: Deck) {
    const { members, contents } = deck;
    const { store } = contents;
    const { layouts, layoutIndex } = contents.binding;
    const types: ElementType[] = [];
    const typeOfLayout = Int16Array.from(layouts, (layout) => {
      const traits = layout?.definition.element;
      return traits ? types.push(typeOf(deck, layout, traits)) - 1 : -1;
    });
    this.types = types;
    this.cards = cardsWhere(members, layoutIndex, typeOfLayout);
    const count = (this.count = this.cards.length);
    this.typeIndex = new Uint8Array(store.memory(count));
    this.nodeStart = new Uint32Array(store.memory(4 * (count + 1)));
    this.property = new Int32Array(count);
    this.placed = new Uint8Array(store.memory(count));
    this.nodes = this.connect(new Int32Array(store.memory(4 * this.assignTypes(typeOfLayout))));
    this.assignProperties();
  }

  type(element: number): ElementType {
    return this.types[this.typeIndex[element]];
  }

  id(element: number): number {
    return keyAt(this.deck.contents.store, this.cards[element], 0);
  }

  nodesOf(element: number): Int32Array {
    return this.nodes.subarray(this.nodeStart[element], this.nodeStart[element + 1]);
  }

  /** Whether any edge grid is given. */
  isSecondOrder(element: number): boolean {
    return this.nodeStart[element + 1] - this.nodeStart[element] > this.type(element).corners;
  }

  /** The number of the element that a card defines, or -1. */
  indexOfCard(card: number): number {
    const { cards } = this;
    let [low, high] = [0, cards.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (cards[middle] < card) low = middle + 1;
      else high = middle;
    }
    return cards[low] === card ? low : -1;
  }

  /** The number of the first element with this ID, or -1. */
  indexOf(id: number): number {
    const { cards, next } = this.deck.ids("element");
    for (let entry = this.deck.ids("element").entryOf(id); entry >= 0; entry = next[entry] || -1) {
      const element = this.indexOfCard(cards[entry]);
      if (element >= 0) return element;
    }
    return -1;
  }

  /** Gives the most nodes that the elements can have. */
  private assignTypes(typeOfLayout: Int16Array): number {
    const { cards, typeIndex } = this;
    const { layoutIndex } = this.deck.contents.binding;
    const nodeCounts = Int32Array.from(this.types, ({ nodeSlots }) => nodeSlots.length);
    let mostNodes = 0;
    for (let element = 0; element < cards.length; element++)
      mostNodes += nodeCounts[(typeIndex[element] = typeOfLayout[layoutIndex[cards[element]]])];
    return mostNodes;
  }

  private connect(nodes: Int32Array): Int32Array {
    const points = this.deck.ids("grid");
    const { xyz, allPlaced } = gridsOf(this.deck);
    const longIds = this.listGridIds(nodes);
    const listed = nodes.subarray(0, this.nodeStart[this.count]);
    const allKnown = points.replaceKeys(listed, UNKNOWN_NODE);
    for (let at = 0; at < longIds.length; at += 2) {
      const entry = points.entryOf(longIds[at + 1]);
      listed[longIds[at]] = entry < 0 ? UNKNOWN_NODE : entry;
    }
    if (!allKnown || !allPlaced || longIds.length > 0) this.markUnplaced(listed, xyz);
    return listed;
  }

  /** Lists IDs where the nodes will be. Gives the place and the value of each that is too long for that. */
  private listGridIds(nodes: Int32Array): number[] {
    const { store } = this.deck.contents;
    const { fields, flags, first: firsts, count: counts } = store;
    const { kinds, codes } = fields;
    const { types, typeIndex, cards, nodeStart, placed } = this;
    const slotsOfType = types.map(({ nodeSlots }) => Int32Array.from(nodeSlots));
    const longIds: number[] = [];
    let filled = 0;
    for (let element = 0; element < cards.length; element++) {
      const card = cards[element];
      const { corners, layout } = types[typeIndex[element]];
      const nodeSlots = slotsOfType[typeIndex[element]];
      const first = firsts[card];
      const length = counts[card] > 10 ? nextSection(store, card, layout, 8) : counts[card];
      let sound = (flags[card] & FAULTY) === 0 && nodeSlots.length >= corners;
      let end = filled + Math.min(corners, nodeSlots.length);
      for (let at = 0; at < nodeSlots.length; at++) {
        const slot = nodeSlots[at];
        if (slot >= length && at >= corners && slot > nodeSlots[corners - 1]) break;
        const code = slot < length && kinds[first + slot] === INTEGER ? codes[first + slot] : 0;
        nodes[filled + at] = code > 0 ? code : NO_NODE;
        if (code > 0 || (code < 0 && fields.value(first + slot) > 0)) {
          if (code < 0) longIds.push(filled + at, fields.value(first + slot));
          if (at >= corners) end = filled + at + 1;
        } else if (at < corners) sound = false;
      }
      if (end > filled + corners) this.hasSecondOrder = true;
      placed[element] = sound ? 1 : 0;
      nodeStart[element + 1] = filled = end;
    }
    return longIds;
  }

  private markUnplaced(nodes: Int32Array, xyz: Float64Array): void {
    const { count, nodeStart, placed } = this;
    for (let element = 0; element < count; element++)
      for (let at = nodeStart[element], end = nodeStart[element + 1]; at < end; at++)
        if (nodes[at] === UNKNOWN_NODE || (nodes[at] >= 0 && Number.isNaN(xyz[3 * nodes[at]]))) {
          placed[element] = 0;
          break;
        }
  }

  private assignProperties(): void {
    const { store } = this.deck.contents;
    const { types, typeIndex, cards, property } = this;
    const resolvers = types.map(({ layout, propertySlot }): Resolver | undefined => {
      const target = layout.prefix[propertySlot]?.find((node) => node.name === "pid")?.refers?.target;
      return target && resolverFor(this.deck, target);
    });
    const defaults = types.map(({ name }) => defaultPropertyOf(this.deck, name));
    let [lastType, lastKey, found] = [-1, 0, -1];
    for (let element = 0; element < cards.length; element++) {
      const type = typeIndex[element];
      const card = cards[element];
      const resolver = resolvers[type];
      const key = resolver
        ? keyAt(store, card, types[type].propertySlot) || defaults[type] || keyAt(store, card, 0)
        : 0;
      if (type !== lastType || key !== lastKey) found = resolver ? resolver.resolve(key) : -1;
      lastType = type;
      lastKey = key;
      property[element] = found;
    }
  }
}

/** The BAROR or BEAMOR that applies to elements of this name. */
export const defaultsCardOf = (deck: Deck, name: string): number | undefined =>
  deck.scope.indicesOf(DEFAULT_CARDS[name] ?? "?")[0];

/** The key of the property that BAROR or BEAMOR gives elements of this name, or 0. */
export function defaultPropertyOf(deck: Deck, name: string): number {
  const card = defaultsCardOf(deck, name);
  return card === undefined ? 0 : keyAt(deck.contents.store, card, 1);
}

export const elementsOf = derived((deck) => new Elements(deck));
