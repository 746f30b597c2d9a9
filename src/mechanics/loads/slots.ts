import type { Deck } from "../../deck/deck";
import type { Vector } from "../../support/vector";
import type { CardStore } from "../../syntax/card-store";
import { BLANK, WORD } from "../../syntax/field-store";

/** Reads a card's data fields by place, from 0, without making an object of it: a deck may have millions of loads. */
export class SlotReader {
  readonly length: number;
  private readonly store: CardStore;
  private readonly first: number;

  constructor(
    deck: Deck,
    private readonly card: number,
  ) {
    this.store = deck.contents.store;
    this.first = this.store.first[card];
    this.length = this.store.count[card];
  }

  get name(): string {
    return this.store.nameOf(this.card);
  }

  isBlank(slot: number): boolean {
    return slot >= this.length || this.store.fields.kinds[this.first + slot] === BLANK;
  }

  number(slot: number, blank = 0): number {
    return this.isBlank(slot) ? blank : this.store.fields.value(this.first + slot);
  }

  vector(slot: number): Vector {
    return [this.number(slot), this.number(slot + 1), this.number(slot + 2)];
  }

  /** In upper case; undefined for a blank or a number. */
  word(slot: number): string | undefined {
    const { fields } = this.store;
    const { kinds, words } = fields;
    return slot < this.length && kinds[this.first + slot] === WORD
      ? words.upper[fields.value(this.first + slot)]
      : undefined;
  }
}
