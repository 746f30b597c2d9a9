/** What each element resists, going by its card, its property and its material. */
import type { Card } from "../../deck/card-types";
import type { Deck } from "../../deck/deck";
import { rawValue } from "../../deck/decode";
import { derived } from "../../deck/derive";
import { entryOf } from "../../support/grouping";
import { ALL_COMPONENTS } from "../constraints/components";
import { type ElementType, NO_NODE, elementsOf } from "../geometry/elements";
import { gridsOf } from "../geometry/grids";
import { Fields } from "../geometry/line-elements";
import { isotropicOf, materialOf } from "../materials/constants";
import { ownerAt } from "../materials/uses";
import { CONNECTOR, FRAME, PARTIAL, PLATE, SLACK, SOLID, UNKNOWN } from "./classes";

/** The bits of a beam's section. */
export const [AXIAL, PLANE_1, PLANE_2, TORSION] = [1, 2, 4, 8];
export const WHOLE_SECTION = 15;
/** The bits of a shell's. */
export const [MEMBRANE, BENDING] = [1, 2];

const names = (list: string): string[] => list.split(" ");

/** Each kind of element, with the cards that are known to be of it. Any other card with stiffness is `UNKNOWN`. */
const KINDS = {
  solid: names("CHEXA CPENTA CTETRA CPYRA CPYRAM"),
  shell: names("CQUAD4 CTRIA3 CQUAD8 CTRIA6 CQUADR CTRIAR"),
  plane: names("CPLSTN3 CPLSTN4 CPLSTN6 CPLSTN8 CPLSTS3 CPLSTS4 CPLSTS6 CPLSTS8 CQPSTN CQPSTS CTPSTN CTPSTS"),
  shear: names("CSHEAR"),
  rod: names("CROD CONROD CTUBE"),
  beam: names("CBAR CBEAM CBEND"),
  bush: names("CBUSH"),
  axialBush: names("CBUSH1D"),
  spring: names("CELAS1 CELAS2 CELAS3 CELAS4"),
  gap: names("CGAP"),
  joint: names("JOINTG"),
  connector: names("CWELD CFAST CGAPG"),
};

export type ElementKind = keyof typeof KINDS;

export const isSlack = ({ role }: ElementType): boolean => ["damper", "mass", "boundary", "plot"].includes(role);

const kindsOf = derived((deck) =>
  elementsOf(deck).types.map(({ name }) =>
    (Object.keys(KINDS) as ElementKind[]).find((kind) => KINDS[kind].includes(name)),
  ),
);

export const kindOf = (deck: Deck, element: number): ElementKind | undefined =>
  kindsOf(deck)[elementsOf(deck).typeIndex[element]];

const STRUCTURAL_MATERIALS = /^MAT([12389]|11|9ORT?|ORT|H[EP])$/;

/** Whether a material is stiff in tension and in shear; undefined for a fluid, or one that is missing or unusual. */
function moduliOf(deck: Deck, mid: number | string | undefined): { e: boolean; g: boolean } | undefined {
  const card = materialOf(deck, mid);
  if (!card || !STRUCTURAL_MATERIALS.test(card.card)) return undefined;
  const { e, g } = card.card === "MAT1" ? isotropicOf(card) : { e: 1, g: 1 };
  return { e: e !== 0, g: g !== 0 };
}

const bit = (isSet: unknown, value: number): number => (isSet ? value : 0);

function rodSection(deck: Deck, mid: number | string, a: unknown, j: unknown): number | undefined {
  const moduli = moduliOf(deck, mid);
  return moduli && bit(moduli.e && a, AXIAL) | bit(moduli.g && j, TORSION);
}

function beamSection(deck: Deck, card: Card<"PBAR" | "PBEAM">): number | undefined {
  const moduli = moduliOf(deck, card.mid);
  const stations = card.card === "PBEAM" ? [card, ...(card.stations ?? [])] : [card];
  const has = (field: "a" | "i1" | "i2" | "j" | "i12"): boolean => stations.some((station) => station[field]);
  // With no shear modulus, a section that is flexible in shear may have no stiffness across it.
  if (!moduli?.e || (!moduli.g && (card.k1 ?? card.k2))) return undefined;
  const section =
    bit(has("a"), AXIAL) | bit(has("i1"), PLANE_1) | bit(has("i2"), PLANE_2) | bit(moduli.g && has("j"), TORSION);
  const isCoupled =
    has("i12") || (card.card === "PBEAM" && [card.cwa, card.cwb, card.n1a, card.n2a, card.n1b, card.n2b].some(Boolean));
  return section === WHOLE_SECTION || !isCoupled ? section : undefined;
}

function shellSection(deck: Deck, { mid1, mid2, mid4, t, zoffs }: Card<"PSHELL">): number | undefined {
  const used = [mid1, mid2].filter((mid) => mid && mid !== -1);
  if (t === 0 || used.some((mid) => !moduliOf(deck, mid)?.e)) return undefined;
  const section = bit(mid1, MEMBRANE) | bit(mid2 && mid2 !== -1, BENDING);
  return used.length === 2 || !(mid4 ?? zoffs) ? section : undefined;
}

function sectionOfProperty(deck: Deck, card: Card): number | undefined {
  switch (card.card) {
    case "PSOLID":
      return card.fctn === "SMECH" && moduliOf(deck, card.mid)?.e ? 1 : undefined;
    case "PSHELL":
      return shellSection(deck, card);
    case "PCOMP":
    case "PCOMPG":
      return /BEND/.test(card.lam ?? "") ? BENDING : /MEM/.test(card.lam ?? "") ? MEMBRANE : MEMBRANE | BENDING;
    case "PCOMPP":
      return [...deck.cards("STACK")].some(({ lam }) => /MEM|BEND/.test(lam ?? "")) ? undefined : MEMBRANE | BENDING;
    case "PROD":
      return rodSection(deck, card.mid, card.a, card.j);
    case "PTUBE":
      return rodSection(deck, card.mid, true, true);
    case "PBAR":
    case "PBEAM":
      return beamSection(deck, card);
    case "PBARL":
    case "PBEAML":
    case "PBEND":
    case "PBRSECT":
    case "PBMSECT":
    case "PBCOMP": {
      const moduli = moduliOf(deck, card.mid);
      return moduli?.e && moduli.g ? WHOLE_SECTION : undefined;
    }
    case "PBUSH":
    case "PBUSHFX": {
      const mask = (card.k?.k ?? []).reduce<number>((sum, k, at) => sum | bit(k, 1 << at), 0);
      const varies = (card.card === "PBUSH" && card.kmag) || deck.get("PBUSHT", card.pid);
      return mask === ALL_COMPONENTS || !varies ? mask : undefined;
    }
    case "PBUSH1D":
      return card.k ? 1 : (card.spring ?? card.gener) ? undefined : 0;
    case "PSHEAR":
      return card.t && moduliOf(deck, card.mid)?.g ? 1 | bit(card.f1, 2) | bit(card.f2, 4) : undefined;
    default:
      return ["PLSOLID", "PCOMPLS", "PCOMPS", "PPLANE", "PLPLANE"].includes(card.card) ? 1 : undefined;
  }
}

/** The property cards in which an optimisation may give a value to a field that is blank. */
const designedBlanksOf = derived((deck) => {
  const cards = new Set<number>();
  for (const relation of deck.cards("DVPREL1", "DVPREL2")) {
    const property = deck.get("property", relation.pid);
    if (!property) continue;
    // FID counts ten fields to a line, of which the first is the card's name.
    const { pname, fid = 0 } = relation;
    const { index } = property.meta;
    const slot = 8 * Math.floor(fid / 10) + (fid % 10) - 2;
    const value = pname
      ? new Fields(deck, index).number(pname.toLowerCase())
      : slot >= 0 && rawValue(deck.contents.store, index, slot);
    if (!value) cards.add(index);
  }
  return cards;
});

function sectionOfCard(deck: Deck, property: number): number | undefined {
  const card = ownerAt(deck, property)?.card;
  if (!card) return undefined;
  const section = sectionOfProperty(deck, card);
  const whole = { PROD: AXIAL | TORSION, PBAR: WHOLE_SECTION, PBEAM: WHOLE_SECTION, PBUSH: ALL_COMPONENTS }[
    card.card as string
  ];
  return whole && section !== whole && designedBlanksOf(deck).has(property) ? undefined : section;
}

const sectionsOf = derived(() => new Map<number, number | undefined>());

/** The bits of an element's section, or the components of a bush; undefined if they cannot be told. */
export function sectionOf(deck: Deck, element: number): number | undefined {
  const elements = elementsOf(deck);
  const property = elements.property[element];
  if (property >= 0) return entryOf(sectionsOf(deck), property, () => sectionOfCard(deck, property));
  if (elements.type(element).name !== "CONROD") return undefined;
  const fields = new Fields(deck, elements.cards[element]);
  return rodSection(deck, fields.number("mid"), fields.number("a"), fields.number("j"));
}

/** The class that all placed elements of one type and property have, pin flags aside. */
function classOf(deck: Deck, element: number): number {
  const [type, kind] = [elementsOf(deck).type(element), kindOf(deck, element)];
  if (!kind) return isSlack(type) ? SLACK : UNKNOWN;
  if (kind === "connector") return CONNECTOR;
  if (kind === "spring" || kind === "gap" || kind === "joint" || type.name === "CONROD") return PARTIAL;
  const section = sectionOf(deck, element);
  if (section === undefined) return UNKNOWN;
  if (kind === "solid") return SOLID;
  if (kind === "shell" && section === (MEMBRANE | BENDING)) {
    const drills = type.name.endsWith("R") || (deck.dialect === "optistruct" && /[34]$/.test(type.name));
    return drills ? FRAME : PLATE;
  }
  return section === (kind === "beam" ? WHOLE_SECTION : kind === "bush" ? ALL_COMPONENTS : -1) ? FRAME : PARTIAL;
}

/** AUTOSPC fixes a direction whose stiffness is this small beside another of the same grid. */
const FAINT = 1e-7;

/** Whether a beam's or bush's property has a value so small beside its others that AUTOSPC may take it for none. */
export function hasFaintStiffness(deck: Deck, property: number): boolean {
  const card = deck.contents.card(property) as Card;
  const hasFaint = (values: readonly unknown[]): boolean => {
    const sizes = values
      .filter((value) => typeof value === "number" && value !== 0)
      .map((value) => Math.abs(Number(value)));
    return Math.min(...sizes) < FAINT * Math.max(...sizes);
  };
  if (!deck.contents.typedLayout(property)) return false;
  if (card.card === "PBAR" || card.card === "PBEAM") return hasFaint([card.i1, card.i2, card.j, card.a ** 2]);
  const rates = card.card === "PBUSH" ? (card.k?.k ?? []) : [];
  return hasFaint(rates.slice(0, 3)) || hasFaint(rates.slice(3));
}

export function hasPins(deck: Deck, element: number): boolean {
  const fields = new Fields(deck, elementsOf(deck).cards[element]);
  return fields.number("pa") !== 0 || fields.number("pb") !== 0;
}

/** The class of each element. */
export const classesOf = derived((deck): Uint8Array => {
  const { count, typeIndex, property, placed, nodes, nodeStart, cards } = elementsOf(deck);
  const [kinds, fieldCounts, grids] = [kindsOf(deck), deck.contents.store.count, gridsOf(deck)];
  const classes = new Uint8Array(deck.contents.store.memory(count));
  const known = new Map<number, number>();
  let [lastKey, shared] = [NaN, SLACK];
  for (let element = 0; element < count; element++) {
    const key = property[element] * 256 + typeIndex[element];
    if (key !== lastKey) {
      lastKey = key;
      shared = known.get(key) ?? classOf(deck, element);
      known.set(key, shared);
    }
    let own = shared;
    if (placed[element] === 0 && own !== SLACK && own !== CONNECTOR) {
      const kind = kinds[typeIndex[element]];
      const start = nodeStart[element];
      const isGrounded = nodes[start + 1] === NO_NODE && grids.position(nodes[start]) !== undefined;
      own = kind === "spring" || (isGrounded && (kind === "bush" || kind === "axialBush")) ? PARTIAL : UNKNOWN;
    } else if (own === FRAME && fieldCounts[cards[element]] > 8 && hasPins(deck, element)) own = PARTIAL;
    classes[element] = own;
  }
  return classes;
});
