/** The components into which HyperMesh sorts elements, and the assemblies into which it sorts those. */
import type { IdRange } from "../../../cards/define";
import type { Deck } from "../../deck/deck";
import { derived, derivedOnce } from "../../deck/derive";
import { keyAt } from "../../deck/id-spaces";
import { append, entryOf } from "../../support/grouping";
import { elementsOf } from "../geometry/elements";
import { type CommentBlock, commentBlocksOf, linesOfBlock } from "./comment-blocks";
import { readIdListing } from "./hypermesh-lists";
import { listHas } from "./ranges";

export interface NamedGroup {
  readonly id: number;
  /** Absent if no comment names it. */
  readonly name?: string;
}

export interface AssemblyGroup extends NamedGroup {
  /** The assemblies that it lists. */
  readonly assemblies: readonly number[];
  /** Its own components and those of all the assemblies within it, ascending. */
  readonly components: readonly number[];
}

type Ids = (number | IdRange)[];

const OPENING = /^\$ ?HMCOMP ID\s+(\d+)/;
const COMPONENT_NAME = /^\$HMNAME\s+COMPS?\s*(\d+)\s*"([^"]*)"(?:\s*(\d+)\s*")?/;
const ASSEMBLY_NAME = /^\$HMNAME\s+ASSEMS?\s*(\d+)\s*"([^"]*)"/;

/** Spares a deck with a comment on every card the decoding of them all. */
function mentionsHyperMesh({ source, from, to }: CommentBlock): boolean {
  const bytes = source.bytesAround(from, to);
  for (let at = from; at < to; at++) if (bytes[at] === 72 && bytes[at + 1] === 77) return true;
  return false;
}

const blocksByPart = derivedOnce((deck) => {
  const byPart = new Map<Deck, CommentBlock[]>();
  for (const block of commentBlocksOf(deck))
    if (mentionsHyperMesh(block)) append(byPart, deck.parts[block.part], block);
  return byPart;
});

/** What the comments of one part say. */
class GroupComments {
  readonly names = new Map<number, string | undefined>();
  readonly assemblies = new Map<number, { name?: string; components: Ids; assemblies: Ids }>();
  readonly openings: { card: number; id: number }[] = [];
  readonly moves: { id: number; members: readonly (number | IdRange)[] }[] = [];
  /** The component that each property's card is assigned to. */
  readonly byProperty = new Map<number, number>();
  private assembly = 0;

  constructor(private readonly deck: Deck) {
    for (const block of blocksByPart(deck).get(deck) ?? []) this.read(block);
  }

  private read(block: CommentBlock): void {
    const lines = linesOfBlock(block);
    for (const [at, { text }] of lines.entries()) {
      const [opening, named, assembly] = [OPENING, COMPONENT_NAME, ASSEMBLY_NAME].map((form) => form.exec(text));
      if (opening) this.openings.push({ card: block.cards, id: this.component(Number(opening[1])) });
      if (named) this.name(Number(named[1]), named[2].trim(), named[3], block);
      if (assembly) this.assemblyAt(Number(assembly[1])).name = assembly[2].trim();
      const listing = readIdListing(lines, at);
      if (!listing || listing.kind === "direct-properties") continue;
      const { kind, id, name, members } = listing;
      if (kind === "move") this.moves.push({ id: this.component(id), members });
      if (kind === "assembly") this.assemblyAt((this.assembly = id)).name ??= name || undefined;
      if (kind === "move" || this.assembly === 0) continue;
      const list = this.assemblyAt(this.assembly)[kind === "assembly-assemblies" ? "assemblies" : "components"];
      for (const member of members) list.push(member);
    }
  }

  /** Early releases name no property, and write the comment above the property that has the component's ID. */
  private name(id: number, name: string, property: string | undefined, { cards, isOnCard }: CommentBlock): void {
    this.names.set(id, this.names.get(id) ?? (name || undefined));
    const card = this.deck.ids("property").cardOf(Number(property ?? id));
    const isAssigned = card >= 0 && (property !== undefined || (isOnCard && card === cards));
    if (isAssigned && !this.byProperty.has(card)) this.byProperty.set(card, id);
  }

  private component(id: number): number {
    entryOf(this.names, id, () => undefined);
    return id;
  }

  private assemblyAt(id: number): { name?: string; components: Ids; assemblies: Ids } {
    return entryOf(this.assemblies, id, () => ({ components: [], assemblies: [] }));
  }
}

const withName = (id: number, name: string | undefined): NamedGroup => (name === undefined ? { id } : { id, name });
const ascending = (ids: Iterable<number>): number[] => [...ids].sort((a, b) => a - b);

function assembliesOf({ assemblies, names }: GroupComments): AssemblyGroup[] {
  const [all, components] = [ascending(assemblies.keys()), ascending(names.keys())];
  const among = (ids: number[], list: Ids = []): number[] => (list.length ? ids.filter((id) => listHas(list, id)) : []);
  const children = new Map(all.map((id) => [id, among(all, assemblies.get(id)?.assemblies)]));
  const own = new Map(all.map((id) => [id, among(components, assemblies.get(id)?.components)]));
  return all.map((id) => {
    const reached = new Set([id]);
    for (const each of reached) for (const child of children.get(each) ?? []) reached.add(child);
    return {
      ...withName(id, assemblies.get(id)?.name),
      assemblies: children.get(id) ?? [],
      components: ascending(new Set([...reached].flatMap((each) => own.get(each) ?? []))),
    };
  });
}

/**
 * The groups of one part. An element belongs to the component of the last `$HMMOVE` that lists it, or else to that of
 * the `$HMCOMP` above its run of elements, or else to the component that has its property.
 */
export class HyperMeshGroups {
  /** By ascending ID. */
  readonly components: readonly NamedGroup[];
  readonly assemblies: readonly AssemblyGroup[];
  /** For each card of the store, its component's place in `components` plus 1. Empty if there are no components. */
  private readonly places: Uint32Array;

  constructor(private readonly deck: Deck) {
    const comments = new GroupComments(deck);
    this.components = ascending(comments.names.keys()).map((id) => withName(id, comments.names.get(id)));
    this.assemblies = assembliesOf(comments);
    this.places = new Uint32Array(this.components.length > 0 ? deck.contents.store.length : 0);
    if (this.components.length > 0) this.assign(comments);
  }

  /** The component of an element or rigid element, given its card. */
  componentOf(card: number): NamedGroup | undefined {
    return card < this.places.length && this.places[card] > 0 ? this.components[this.places[card] - 1] : undefined;
  }

  /** The cards of the elements and rigid elements in these components, ascending. */
  cardsIn(ids: Iterable<number>): Uint32Array {
    const wanted = new Set(ids);
    const isWanted = [false, ...this.components.map(({ id }) => wanted.has(id))];
    return this.deck.members.filter((card) => isWanted[this.places[card] ?? 0]);
  }

  private assign({ byProperty, openings, moves }: GroupComments): void {
    const { deck, places } = this;
    const { store } = deck.contents;
    const placeOf = new Map(this.components.map(({ id }, at) => [id, at + 1]));
    const index = deck.ids("element");
    const { cards, property, count } = elementsOf(deck);
    for (let element = 0; byProperty.size > 0 && element < count; element++)
      places[cards[element]] = placeOf.get(byProperty.get(property[element]) ?? -1) ?? 0;
    const isElement = (card: number): boolean => index.cardsOf(keyAt(store, card, 0)).includes(card);
    openings.forEach(({ card: first, id }, at) => {
      const [end, place] = [openings[at + 1]?.card ?? store.length, placeOf.get(id) ?? 0];
      for (let card = first; card < end && store.file[card] === store.file[first]; card++) {
        const isNewName = card === first || store.name[card] !== store.name[card - 1];
        if (isNewName && deck.contents.binding.layoutOf(card) && !isElement(card)) break;
        places[card] = place;
      }
    });
    for (const { id, members } of moves)
      for (const member of members) {
        const { from, to } = typeof member === "number" ? { from: member, to: member } : member;
        for (const entry of index.entriesBetween(from, to)) places[index.cards[entry]] = placeOf.get(id) ?? 0;
      }
  }
}

export const hyperMeshGroupsOf = derived((deck) => new HyperMeshGroups(deck));

/** The component of a card of any part. */
export const componentOfCard = (deck: Deck, card: number): NamedGroup | undefined =>
  hyperMeshGroupsOf(deck.parts[deck.contents.store.part[card]]).componentOf(card);
