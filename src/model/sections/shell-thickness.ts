/** The thickness and offset of each shell, shear panel and plane element. */
import type { Card } from "../../deck/card-types";
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { BLANK, WORD } from "../../syntax/field-store";
import { type ElementType, type Elements, elementsOf } from "../geometry/elements";
import { layupOf, plyZonesOf } from "./layups";

type Offset = number | "TOP" | "BOTTOM";

interface Nominal {
  /** NaN if the property gives none. */
  readonly thickness: number;
  /** The element's own thicknesses take its place. */
  readonly yields: boolean;
  readonly offset?: Offset;
}

const UNKNOWN: Nominal = { thickness: NaN, yields: false };
const ZONED: Nominal = { thickness: NaN, yields: false };

export const isSheet = ({ role }: ElementType): boolean => role === "shell" || role === "shear" || role === "plane";

function nominalOf(card: Card, { name }: ElementType): Nominal {
  switch (card.card) {
    case "PSHELL":
      return { thickness: card.t ?? (card.mid2 === -1 ? 1 : NaN), yields: true, offset: card.zoffs };
    case "PSHEAR":
      return { thickness: card.t, yields: false };
    case "PPLANE":
    case "PLPLANE":
      // A plane strain element stands for a slice of unit thickness.
      return { thickness: name.startsWith("CPLSTN") ? 1 : (card.t ?? 1), yields: true };
    case "PCOMP":
    case "PCOMPG":
      return { thickness: layupOf(card).thickness, yields: false };
    default:
      return card.card === "PCOMPP" ? ZONED : UNKNOWN;
  }
}

/** Takes numbers in `Elements`. What cannot be told, or is asked of another kind of element, is NaN. */
export class ShellThicknesses {
  private readonly elements: Elements;
  private readonly slots: readonly { thicknesses: readonly number[]; flag: number; offset: number }[];
  private readonly nominals = new Map<number, Nominal>();
  private readonly scratch = new Float64Array(4);
  private lastKey = -1;
  private last = UNKNOWN;

  constructor(private readonly deck: Deck) {
    this.elements = elementsOf(deck);
    this.slots = this.elements.types.map(({ layout: { slots } }) => ({
      thicknesses: slots.get("t") ?? [],
      flag: slots.get("tflag")?.[0] ?? Infinity,
      offset: slots.get("zoffs")?.[0] ?? Infinity,
    }));
  }

  /** The mean over its corners, after T1 to T4, TFLAG and the plies that cover it. */
  mean(element: number): number {
    const { scratch } = this;
    if (!this.atCorners(element, scratch)) return scratch[0];
    const { corners } = this.elements.type(element);
    return (scratch[0] + scratch[1] + scratch[2] + (corners > 3 ? scratch[3] : 0)) / corners;
  }

  /** Fills four places, and tells whether the element gives thicknesses of its own. */
  atCorners(element: number, into: Float64Array): boolean {
    const nominal = this.nominal(element);
    const thickness = nominal === ZONED ? this.ofZone(element) : nominal.thickness;
    into[0] = into[1] = into[2] = into[3] = thickness;
    const { thicknesses, flag } = this.slots[this.elements.typeIndex[element]];
    const card = this.elements.cards[element];
    if (!nominal.yields || thicknesses.length === 0 || this.deck.contents.store.count[card] <= thicknesses[0])
      return false;
    // Pre-processors write zeros for "none", but beside another thickness a zero is a sharp edge.
    if (!thicknesses.some((slot) => this.number(card, slot) > 0)) return false;
    const unit = this.number(card, flag) === 1 ? thickness : 1;
    for (let corner = 0; corner < thicknesses.length; corner++) {
      const value = this.number(card, thicknesses[corner]);
      if (value >= 0) into[corner] = value * unit;
    }
    return true;
  }

  /** ZOFFS as a length: from the grids to the reference plane, along the normal. */
  offset(element: number): number {
    const { first, count, fields } = this.deck.contents.store;
    const card = this.elements.cards[element];
    const slot = this.slots[this.elements.typeIndex[element]].offset;
    let offset = this.nominal(element).offset ?? 0;
    if (slot < count[card] && fields.kinds[first[card] + slot] !== BLANK) {
      const value = fields.value(first[card] + slot);
      offset = fields.kinds[first[card] + slot] === WORD ? (fields.words.upper[value] as Offset) : value;
    }
    // The word names the face of the shell on which its grids lie.
    return typeof offset === "number" ? offset : this.mean(element) * (offset === "TOP" ? -0.5 : 0.5);
  }

  /** NaN for a blank. */
  private number(card: number, slot: number): number {
    const { first, count, fields } = this.deck.contents.store;
    return slot < count[card] && fields.kinds[first[card] + slot] !== BLANK ? fields.value(first[card] + slot) : NaN;
  }

  private ofZone(element: number): number {
    const { zones, zoneOf } = plyZonesOf(this.deck);
    return zoneOf[element] >= 0 ? zones[zoneOf[element]].layup.thickness : NaN;
  }

  private nominal(element: number): Nominal {
    const { elements } = this;
    const property = elements.property[element];
    if (property < 0) return UNKNOWN;
    const key = property * 256 + elements.typeIndex[element];
    if (key === this.lastKey) return this.last;
    let nominal = this.nominals.get(key);
    if (!nominal) {
      const { contents } = this.deck;
      const known = isSheet(elements.type(element)) && contents.typedLayout(property);
      nominal = known ? nominalOf(contents.card(property) as Card, elements.type(element)) : UNKNOWN;
      this.nominals.set(key, nominal);
    }
    this.lastKey = key;
    return (this.last = nominal);
  }
}

export const shellThicknessesOf = derived((deck) => new ShellThicknesses(deck));
