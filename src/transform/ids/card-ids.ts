/** Carries a renumbering through the cards. A card or entry that names something removed is removed with it. */
import type { FieldNode, IdRange, LayoutNode } from "../../../cards/define";
import type { Deck } from "../../deck/deck";
import type { Values } from "../../deck/decode";
import { keyAt } from "../../deck/id-spaces";
import { type CompiledLayout, childrenOf } from "../../deck/layout";
import { defaultPropertyOf } from "../../model/geometry/elements";
import { type IdRole, type IdVisitor, IdWalker, isFixedRange } from "../../model/ids/id-walk";
import { resolverFor } from "../../model/ids/resolver";
import { setUsesOf } from "../../model/ids/set-kinds";
import { selectedSetIds } from "./control-ids";
import { entryOf } from "../../support/grouping";
import { listed } from "../../support/phrases";
import { INTEGER, WORD } from "../../syntax/field-store";
import type { EditRun } from "../edit-run";
import type { ListItem } from "../patch/list-changes";
import type { Patch } from "../patch/patch";
import { GONE, sortedUnique, spanIn } from "./id-maps";
import type { Renumbering } from "./renumbering";

/** Solvers take ranges among single IDs on these. Elsewhere a THRU must be the card's whole list. */
const MIXES_RANGES = /^(SET\d?|GROUP|BSURF|BCPROPS?|BLSEG|BOUTPUT|ELIST|NSML?1|ACCEL1|SURF|TEMP\w+)$/;
/** The most single IDs that these cards take, with the key of their list. */
const ONE_LINE: Readonly<Record<string, readonly [key: string, most: number] | undefined>> = {
  PLOAD2: ["eid", 6],
  SPOINT: ["id", 8],
  EPOINT: ["id", 8],
};
/** These would mean something else with an entry less. */
const INDIVISIBLE =
  /^(MPC|MPCAX|R[BST]\w+|GENEL|TF|SPLINE3|DLINK\d?|DRESP[23]|DV[PMCL]REL\d|PCOMP\w*|CORD\w+|SECONCT)$/;

type Place = "list" | "item" | "item-array";

/** The fields that stand in a list or in an item of a repeat. */
function placesIn(
  nodes: readonly LayoutNode[],
  inItem = false,
  places = new Map<FieldNode, Place>(),
): Map<FieldNode, Place> {
  for (const node of nodes) {
    if (node.kind === "list" && node.form !== "positions") places.set(node.field, "list");
    else if (node.kind === "array" || node.kind === "list") {
      if (inItem) places.set(node.field, "item-array");
    } else if (node.kind !== "field") placesIn(childrenOf(node), inItem || node.kind === "repeat", places);
    else if (inItem) places.set(node, "item");
  }
  return places;
}

function inLines(card: Values, key: string, most: number): Values[] {
  const list = card[key] as ListItem[];
  const singles = list.filter((item) => typeof item !== "object");
  const lines = Array.from({ length: Math.ceil(singles.length / most) }, (_, at) =>
    singles.slice(most * at, most * (at + 1)),
  );
  return [...lines, ...list.flatMap((item) => (typeof item === "object" ? [[item]] : []))].map((ids) => ({
    ...card,
    [key]: ids,
  }));
}

export class CardIdRewriter implements IdVisitor {
  private readonly deck: Deck;
  private readonly walker: IdWalker;
  private readonly places = new Map<CompiledLayout, Map<FieldNode, Place>>();
  /** The entries of the card at hand that stay, and those that go. */
  private kept = 0;
  private dropped = 0;
  private isLost = false;
  /** The card at hand has EXCEPT, so its list is mapped as a whole. */
  private wholeList: IdRole | undefined;
  private hasExcept = false;
  private newProperties: Float64Array | undefined;

  constructor(
    private readonly patch: Patch,
    private readonly renumbering: Renumbering,
    private readonly run: EditRun,
  ) {
    this.deck = patch.deck;
    this.walker = new IdWalker(this.deck, this);
  }

  rewriteAll(): void {
    for (let card = 0; card < this.patch.removed.length; card++) if (!this.patch.removed[card]) this.rewrite(card);
  }

  rewrite(card: number): void {
    const { store, binding } = this.deck.contents;
    const layout = binding.layoutOf(card);
    if (!layout) return;
    this.kept = this.dropped = 0;
    this.isLost = false;
    this.wholeList = undefined;
    this.hasExcept = layout.definition.name.startsWith("SET") && this.holdsExcept(card);
    this.walker.walk(card);
    if (this.wholeList) this.mapWholeList(card, this.wholeList);
    if (layout.prefix[1]?.[0]?.sameAs && keyAt(store, card, 1) === 0) this.spellProperty(card, layout.prefix[1][0]);
    if (this.isLost && this.kept > 0 && layout.definition.name.startsWith("TEMP"))
      this.run.stopAtCard(
        this.deck,
        card,
        "loses its first element, and would take the temperatures of the others with it",
      );
    if (this.isLost || (this.dropped > 0 && (this.kept === 0 || INDIVISIBLE.test(layout.definition.name))))
      this.patch.removed[card] = 1;
  }

  id(card: number, slot: number, role: IdRole, id: number): void {
    const old = Math.abs(id);
    if (role.isDoubtful) return this.doubt(card, slot, role, old, old);
    if (this.hasExcept && role.node.name === "ids") return void (this.wholeList = role);
    const mapped = this.renumbering.id(role.spaces, old) ?? this.ambiguous(card, slot, role, old);
    if (mapped === GONE) return this.lose(card, slot, role);
    if (slot > 0 && !this.deck.contents.binding.layoutOf(card)?.definition.element && this.placeOf(card, role))
      this.kept++;
    if (mapped === old) return;
    this.patch.fields.set(card, slot, INTEGER, id < 0 ? -mapped : mapped);
    if (!role.node.refers && !role.defines && this.isBesideThru(card, slot) && !this.renumbering.isShift(role.spaces))
      this.run.stopAtCard(this.deck, card, "has a THRU that the new numbers may break up", slot);
  }

  range(card: number, role: IdRole, fromSlot: number, toSlot: number, bySlot: number): void {
    const { patch } = this;
    const { store } = this.deck.contents;
    const [from, to] = [keyAt(store, card, fromSlot), keyAt(store, card, toSlot)];
    const sign = from < 0 && role.node.refers?.signed ? -1 : 1;
    const range: IdRange = { from: sign * from, to: sign * to, ...(bySlot >= 0 && { by: keyAt(store, card, bySlot) }) };
    if (role.isDoubtful) return this.doubt(card, fromSlot, role, range.from, range.to);
    if (this.hasExcept && role.node.name === "ids") return void (this.wholeList = role);
    const name = store.nameOf(card);
    const isFixed = isFixedRange(name, role);
    const singly = !MIXES_RANGES.test(name) && !isFixed && !ONE_LINE[name];
    const pieces = this.renumbering.range(role.spaces, range, singly) ?? [this.ambiguous(card, fromSlot, role, range)];
    const [first] = pieces;
    if (pieces.length === 0) this.dropped++;
    else this.kept++;
    if (pieces.length === 1 && typeof first === "object") {
      patch.fields.set(card, fromSlot, INTEGER, sign * first.from);
      patch.fields.set(card, toSlot, INTEGER, sign * first.to);
    } else if (isFixed)
      patch.reshape(card, (values) =>
        pieces.map((piece) => ({
          ...values,
          ...(typeof piece === "number" ? { eid: piece, eid2: undefined } : { eid: piece.from, eid2: piece.to }),
        })),
      );
    else {
      const items = pieces.map((piece) =>
        typeof piece === "number" ? sign * piece : { from: sign * piece.from, to: sign * piece.to },
      );
      patch.changeEntry(card, { slot: fromSlot, items });
      const line = ONE_LINE[name];
      if (line) patch.reshape(card, (values) => inLines(values, ...line));
    }
  }

  label(card: number, slot: number, role: IdRole, key: number): void {
    const [target] = role.defines
      ? []
      : this.deck.parts[this.deck.contents.store.part[card]].indicesById(role.spaces[0], key);
    const isGone = target !== undefined && this.patch.removed[target] === 1 && this.renumbering.isCut;
    if (isGone) this.lose(card, slot, role);
    else if (this.placeOf(card, role)) this.kept++;
  }

  private placeOf(card: number, { node }: IdRole): Place | undefined {
    const layout = this.deck.contents.binding.layoutOf(card) as CompiledLayout;
    return entryOf(this.places, layout, () => placesIn(layout.nodes)).get(node);
  }

  private lose(card: number, slot: number, role: IdRole): void {
    const place = this.placeOf(card, role);
    // The parameter keeps its other effects, about the basic origin.
    if (this.deck.contents.store.nameOf(card) === "PARAM") return this.patch.fields.set(card, slot, INTEGER, 0);
    if (!place) return void (this.isLost = true);
    this.dropped++;
    this.patch.changeEntry(card, place === "list" ? { slot, items: [] } : { slot, isInArray: place === "item-array" });
    if (place !== "list")
      this.patch.reshape(card, (values) =>
        Object.values(values).some((each) => Array.isArray(each) && each.length > 0) ? [values] : [],
      );
  }

  private wordAt(card: number, slot: number): string {
    const { first, count, fields } = this.deck.contents.store;
    const isWord = slot >= 0 && slot < count[card] && fields.kinds[first[card] + slot] === WORD;
    return isWord ? fields.words.upper[fields.value(first[card] + slot)] : "";
  }

  private isBesideThru(card: number, slot: number): boolean {
    return this.wordAt(card, slot + 1) === "THRU" || this.wordAt(card, slot - 1) === "THRU";
  }

  private holdsExcept(card: number): boolean {
    for (let slot = 1; slot < this.deck.contents.store.count[card]; slot++)
      if (this.wordAt(card, slot) === "EXCEPT") return true;
    return false;
  }

  private mapWholeList(card: number, role: IdRole): void {
    const list = this.deck.contents.values(card).ids as ListItem[] | undefined;
    const ids = list && (this.renumbering.list(role.spaces, list) ?? this.ambiguous(card, 1, role, list));
    if (ids?.length === 0) this.isLost = true;
    else if (ids !== list) this.patch.reshape(card, (values) => [{ ...values, ids }]);
  }

  /** A blank PID stands for the element's own ID, which it can no longer do if the two part ways. */
  private spellProperty(card: number, node: FieldNode): void {
    const { store } = this.deck.contents;
    if (!node.refers || defaultPropertyOf(this.deck.parts[store.part[card]], store.nameOf(card))) return;
    const id = keyAt(store, card, 0);
    const [element, property] = [this.renumbering.id(["element"], id), this.renumbering.id(["property"], id)];
    if (element === property || !element || !property) return;
    const { census } = this.renumbering;
    const { target } = node.refers;
    if (target && resolverFor(this.deck.parts[store.part[card]], target).resolve(id) >= 0)
      return this.patch.fields.set(card, 1, INTEGER, property);
    // An element that has no property must not come upon one.
    const taken = (this.newProperties ??= sortedUnique(
      census.defined("property").map((each) => this.renumbering.id(["property"], each) ?? each),
    ));
    const [start, end] = spanIn(taken, element, element);
    if (end > start && !census.has("property", id))
      this.patch.fields.set(card, 1, INTEGER, taken[taken.length - 1] + 1);
  }

  private doubt(card: number, slot: number, { spaces, node }: IdRole, from: number, to: number): void {
    if (!this.renumbering.changes(from, to, spaces)) return;
    if (this.renumbering.isCut) return void (this.isLost = true);
    const fault = `has ${from} in ${node.name.toUpperCase()}, which may be an ID that changes`;
    this.run.stopAtCard(this.deck, card, fault, slot, "doubt");
  }

  /** Gives back what it gets, which stays as it is. */
  private ambiguous<Item>(card: number, slot: number, { spaces }: IdRole, item: Item): Item {
    const { deck } = this;
    const { store } = deck.contents;
    const id = keyAt(store, card, 0);
    const isIdle =
      store.nameOf(card) === "SET1" &&
      !setUsesOf(deck.parts[store.part[card]]).has(id) &&
      !selectedSetIds(deck).has(id);
    const kinds = listed(
      spaces.map((space) => `${space} IDs`),
      "or",
    );
    if (isIdle) this.run.note(`a SET1 that nothing uses may list ${kinds}, and keeps those that could be either`);
    else this.run.stopAtCard(deck, card, `lists what may be ${kinds}, which change in different ways`, slot);
    return item;
  }
}
