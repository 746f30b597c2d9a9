/** What could hold or join a model in ways that bulkdeck cannot follow. */
import { CARD_FAMILIES } from "../../../cards";
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import type { CompiledLayout } from "../../deck/layout";
import { entryOf } from "../../support/grouping";
import { distance } from "../../support/vector";
import { FAULTY } from "../../syntax/card-store";
import type { ControlStatement } from "../../syntax/control/statements";
import { INTEGER, WORD } from "../../syntax/field-store";
import { gridsOf } from "../geometry/grids";
import { systemsOf } from "../geometry/systems";
import { whyPartial } from "../ids/completeness";
import { referencesOf } from "../ids/references";
import { paramOf } from "../run/params";
import { STRUCTURAL_SPACES, forEachReached, gridsUnder } from "./reach";
import { TIE_CARDS, tiesOf } from "./ties";

/** Generated meshes, harmonic and p-element models, cards that move grids, and ties that search the whole model. */
const OPAQUE_CARDS =
  /^(DMIAX|AXIC|AXIF|GRID[BG]|EGRID|CGEN|SPCG|GM(BC|SPC|CONV)|FE(EDGE|FACE)|RBE2GS|CY.*|ACTRAD|B.*AUTO.*|GRNDSPR|CNTSTB|MODCHG|INSTNCE|LOCATE|RELOC|DLATTICE|CONNECT|PERBC)$/;

/** Cards that neither join nor hold, whatever is in them. */
const INERT =
  /^(MAT|TAB|NL(?!RSFD|BSH)|FAT|FTG|PFAT|DV|DRESP|DCON|DES|MON[PDGSC]|FORCE|MOMENT|PLOAD|EIG|FREQ|UNITS$|METADATA$|HDF5OUT$)/;

/** Families whose cards add no stiffness, but for those that `ACTS` matches. A family that is not listed may. */
const INERT_FAMILIES =
  "properties materials composites mass sets loads tables dynamics thermal control fatigue optimization aero".split(
    " ",
  );
const ACTS = /BOLT|PRETENS|SPC|MPC|BC$|^ROTORB|^TF$|^RBE|^C[A-Z]*(ELAS|BUSH|BEAR)/;

/** Cards of the other families that are either followed exactly, or known to add no stiffness. */
const FOLLOWED =
  /^(GRID|GRDSET|[SE]?POINT|CORD.*|SNORM|SEQGP|BAROR|BEAMOR|CBARAO|CSEC\d|DIM|GRIDS|SPC([1D]|ADD|OFF1?)?|MPC(ADD)?|SUPORT1?|RBAR1?|RBE[123]|RJOINT|RROD|RSPLINE|RTRPLT1?|[ABCQU]SET1?|OMIT1?|BNDF.*|LOADJG|MOTNJG|PJOINTG|BCRPARA|BOUTPUT|TEMPBC|RADBC)$/;

/** A card of these families may name grids in fields that its definition does not describe. */
const CONNECTING_FAMILIES = ["elements", "constraints", "joints"];

const OPAQUE_STATEMENTS = /^(EXTSEOUT|CMSMETH|ALTER|MALTER|COMPILE|AXISYMMETRIC|HARMONICS|DSYM|CYCSET|RESTART)$/;

const OPAQUE_TEXT =
  /H3D(DMIG|CDS)|^\s*(SUPE|SEAL)\w*\s*=?\s*\d|^\s*BCONTACT\s*=\s*[A-Z]|^\s*NASTRAN.*(HEAT|SYSTEM\s*\(56\))/i;

/** Runs that reduce the model, check it only, or reuse the structure for heat. */
const OPAQUE_PARAMS = ["EXTOUT", "CHECKOUT", "HEATSTAT"];

export interface BlindSpot {
  /** The card or statement behind it. There is none where another rule reports the cause. */
  readonly at?: number | ControlStatement;
  /** The grids that it may hold; undefined if it may hold any. */
  readonly grids?: readonly number[];
}

function hasUnreadableCard({ members, contents: { store, binding } }: Deck): boolean {
  if (binding.noted.length === 0) return false;
  const { flags } = store;
  for (let at = 0; at < members.length; at++)
    if (flags[members[at]] & FAULTY && !INERT.test(store.nameOf(members[at]))) return true;
  return false;
}

function isBroken(deck: Deck): boolean {
  const { cycles, degenerate } = systemsOf(deck);
  return (
    whyPartial(deck) !== undefined ||
    cycles.length + degenerate.length > 0 ||
    hasUnreadableCard(deck) ||
    // A mistyped grid is the cause of whatever comes loose with it.
    referencesOf(deck).missing.some(({ target }) => target.spaces.includes("grid"))
  );
}

function addsUnseenMatrix(deck: Deck, { keyword, text }: ControlStatement): boolean {
  if (!/^(K2GG|K2PP|A2GG)$/.test(keyword)) return false;
  const { store } = deck.contents;
  const { fields } = store;
  const { kinds, words } = fields;
  const own = Array.from(deck.indicesOf("DMIG"), (card) => store.first[card]).filter((at) => kinds[at] === WORD);
  const known = new Set(own.map((at) => words.upper[fields.value(at)]));
  const names = text.replace(/^[^=]*=|\$.*/g, "").match(/\b[A-Z]\w*/gi) ?? [""];
  return names.some((name) => !known.has(name.toUpperCase()));
}

/** The card or statement that keeps the whole model from being judged. */
function opaqueSource(deck: Deck): BlindSpot["at"] {
  const { names } = deck.contents.store.names;
  const partitions = [...CARD_FAMILIES.superelements, ...CARD_FAMILIES.modules]
    .map(({ name }) => name)
    .filter((name) => name !== "SEQGP");
  const param = OPAQUE_PARAMS.map((name) => paramOf(deck, name)).find((each) => (each?.value ?? "NO") !== "NO")?.source;
  const opaque = names.filter((name) => OPAQUE_CARDS.test(name) || partitions.includes(name));
  return (
    opaque.map((name) => deck.indicesOf(name).at(0)).find((card) => card !== undefined) ??
    deck.control.active.find(
      (each) => OPAQUE_STATEMENTS.test(each.keyword) || OPAQUE_TEXT.test(each.text) || addsUnseenMatrix(deck, each),
    ) ??
    (param && ("meta" in param ? param.meta.index : param)) ??
    [...deck.cards("BCBODY", "BCBODY1")].find(({ behav }) => behav !== "DEFORM")?.meta.index ??
    deck.parts.find(({ part }, at) => at > 0 && !["HYPRBEAM", "SUPER"].includes(part.kind))?.members[0] ??
    tiesOf(deck).unbounded
  );
}

/** A superelement that has a section of its own joins the grids that coincide with its own, so those within its box. */
function superelementSpot(deck: Deck, part: Deck): BlindSpot {
  const [grids, { bounds }] = [gridsOf(deck), gridsOf(part)];
  if (!bounds) return { at: part.members[0] };
  const { min, max } = bounds;
  const margin = 1e-3 * distance(min, max) + 1e-3;
  const isWithin = (grid: number): boolean =>
    grids.position(grid)?.every((value, axis) => value >= min[axis] - margin && value <= max[axis] + margin) ?? true;
  return { at: part.members[0], grids: Array.from(grids.ids.keys()).filter(isWithin) };
}

/** Any integer of a card that is not understood may name a grid, an element, a property or a set, or end a range of them. */
function guessReach(deck: Deck, card: number, visit: Parameters<typeof forEachReached>[2]): void {
  const { first, count, fields } = deck.contents.store;
  const { kinds, words } = fields;
  for (let at = first[card]; at < first[card] + count[card]; at++) {
    if (kinds[at] !== INTEGER) continue;
    const isRange = kinds[at - 1] === WORD && words.upper[fields.value(at - 1)] === "THRU" && kinds[at - 2] === INTEGER;
    for (const space of STRUCTURAL_SPACES) {
      const index = deck.ids(space);
      const entries = isRange
        ? index.entriesBetween(fields.value(at - 2), fields.value(at))
        : [index.entryOf(fields.value(at))];
      for (const entry of entries)
        if (entry >= 0 && index.cards[entry] !== card) visit(card, space, index.cards[entry], index.keys[entry]);
    }
  }
}

/** How to find what the cards of one name may hold. Elements are left to `classesOf`. */
function searchFor(name: string, layout: CompiledLayout | undefined): "references" | "integers" | undefined {
  if (name === "" || INERT.test(name) || layout?.definition.element) return undefined;
  if (!layout || layout.definition.opaque) return "integers";
  if (FOLLOWED.test(name) || TIE_CARDS.includes(name)) return undefined;
  const family = Object.keys(CARD_FAMILIES).find((each) => CARD_FAMILIES[each].includes(layout.definition)) ?? "";
  if (INERT_FAMILIES.includes(family) && !ACTS.test(name)) return undefined;
  const targets = layout.fields.flatMap(({ refers }) => [refers?.target, ...Object.values(refers?.by?.targets ?? {})]);
  if (targets.some((target) => target?.spaces.some((space) => STRUCTURAL_SPACES.includes(space)))) return "references";
  return CONNECTING_FAMILIES.includes(family) ? "integers" : undefined;
}

/** One for each name of card that may hold grids and is not followed. */
function unfollowedCards(deck: Deck): BlindSpot[] {
  const { store, binding } = deck.contents;
  return store.names.names.flatMap((name): BlindSpot[] => {
    const cards = deck.indicesOf(name);
    const search = cards.length > 0 && searchFor(name, binding.layoutOf(cards[0]));
    if (!search) return [];
    const reached = new Map<number, number[] | undefined>();
    const visit: Parameters<typeof forEachReached>[2] = (_, space, card, key) =>
      void entryOf(reached, card, () => gridsUnder(deck, space, card, key));
    forEachReached(deck, cards, visit);
    if (search === "integers") for (const card of cards) guessReach(deck, card, visit);
    const lists = [...reached.values()];
    // A card that is not understood and names nothing may be one that acts on everything.
    if (lists.includes(undefined) || (lists.length === 0 && search === "integers")) return [{ at: cards[0] }];
    return lists.length > 0 ? [{ at: cards[0], grids: lists.flatMap((grids) => grids ?? []) }] : [];
  });
}

export const blindSpotsOf = derived((deck): readonly BlindSpot[] => {
  if (deck.part.kind !== "BULK" || isBroken(deck)) return [{}];
  const at = opaqueSource(deck);
  if (at !== undefined) return [{ at }];
  const superelements = deck.parts.filter(({ part }) => part.kind === "SUPER");
  const spots = [...superelements.map((part) => superelementSpot(deck, part)), ...unfollowedCards(deck)];
  const whole = spots.find(({ grids }) => !grids);
  return whole ? [whole] : spots;
});

/** Whether any of the model can be judged. */
export const isInView = (deck: Deck): boolean => blindSpotsOf(deck).every(({ grids }) => grids);

/** Whether all that joins and holds the grids of this part is in view. */
export const seesAllConnections = (deck: Deck): boolean => blindSpotsOf(deck).length === 0;
