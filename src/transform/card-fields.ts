import type { FieldNode } from "../../cards/define";
import type { CardVisitor } from "../deck/cursor";
import type { Deck } from "../deck/deck";
import { rawFields } from "../deck/decode";
import type { CompiledLayout } from "../deck/layout";
import { Walker } from "../deck/walker";
import { append } from "../support/grouping";
import { INTEGER, REAL, WORD } from "../syntax/field-store";

/** Reads the fields of one typed card at a time by name, as the deck has them. The same object serves for the next. */
export class CardFields implements CardVisitor {
  card = 0;
  layout!: CompiledLayout;
  private readonly walker: Walker;
  private walked: Map<string, number[]> | undefined;

  constructor(private readonly deck: Deck) {
    this.walker = new Walker(deck.contents.store);
  }

  get name(): string {
    return this.layout.definition.name;
  }

  /** The part that the card is in. */
  get part(): Deck {
    return this.deck.parts[this.deck.contents.store.part[this.card]];
  }

  moveTo(card: number, layout: CompiledLayout): this {
    this.card = card;
    this.layout = layout;
    this.walked = undefined;
    return this;
  }

  /** The slots of a name, blank or not. An array or a repeat has several. */
  slots(name: string): readonly number[] {
    const { prefix, slots } = this.layout;
    const isInPrefix = slots.has(name) && this.deck.contents.store.count[this.card] <= prefix.length;
    if (!isInPrefix && !this.walked) {
      this.walked = new Map();
      this.walker.walk(this.card, this.layout, this);
    }
    return (isInPrefix ? slots.get(name) : (this.walked?.get(name) ?? slots.get(name))) ?? [];
  }

  kindAt(slot: number | undefined): number {
    const { first, count, fields } = this.deck.contents.store;
    return slot !== undefined && slot >= 0 && slot < count[this.card] ? fields.kinds[first[this.card] + slot] : 0;
  }

  /** 0 for a blank or a word. */
  numberAt(slot: number | undefined): number {
    const { first, fields } = this.deck.contents.store;
    const kind = this.kindAt(slot);
    return kind === INTEGER || kind === REAL ? fields.value(first[this.card] + (slot as number)) : 0;
  }

  /** In upper case; empty for anything but a word. */
  wordAt(slot: number | undefined): string {
    const { first, fields } = this.deck.contents.store;
    return this.kindAt(slot) === WORD ? fields.words.upper[fields.value(first[this.card] + (slot as number))] : "";
  }

  number(name: string): number {
    return this.numberAt(this.slots(name)[0]);
  }

  word(name: string): string {
    return this.wordAt(this.slots(name)[0]);
  }

  isGiven(name: string): boolean {
    return this.kindAt(this.slots(name)[0]) !== 0;
  }

  field(node: FieldNode, slot: number): void {
    // A row that is left out reads as blank, although its slots hold the row that follows.
    if (this.walked && this.walker.kind(slot) === this.kindAt(slot)) append(this.walked, node.name, slot);
  }
}

/** The slot of a card's first real other than zero, or -1. */
export const firstRealOf = ({ contents: { store } }: Deck, card: number): number =>
  rawFields(store, card).findIndex((value) =>
    typeof value === "number"
      ? !Number.isInteger(value)
      : typeof value === "object" && value !== null && value.real !== 0,
  );

/** Why the meaning of a card's fields is unknown, to follow its name. */
export const whyUntyped = ({ contents }: Deck, card: number): string =>
  contents.typedLayout(card)
    ? "has fields whose meaning is not followed"
    : contents.binding.layoutOf(card)
      ? "does not fit its layout"
      : "has no definition here";
