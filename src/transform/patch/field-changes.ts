import { entryOf } from "../../support/grouping";
import type { CardStore } from "../../syntax/card-store";
import { BLANK, INTEGER, REAL } from "../../syntax/field-store";

/** New numbers and blanks for the fields of a deck, laid over its store. Reading goes through them. */
export class FieldChanges {
  /** 1 for each card that has a change. */
  readonly touched: Uint8Array;
  /** For each field of the store: its new kind plus 1, or 0 if it stays. */
  readonly marks: Uint8Array;
  readonly values: Float64Array;
  /** The changes past the end of a card, by card and slot. */
  readonly beyond = new Map<number, Map<number, readonly [kind: number, value: number]>>();

  constructor(private readonly store: CardStore) {
    this.touched = new Uint8Array(store.length);
    this.marks = new Uint8Array(store.fields.length);
    this.values = new Float64Array(store.fields.length);
  }

  kind(card: number, slot: number): number {
    const { first, count, fields } = this.store;
    if (slot >= count[card]) return this.beyond.get(card)?.get(slot)?.[0] ?? BLANK;
    const at = first[card] + slot;
    return this.marks[at] > 0 ? this.marks[at] - 1 : fields.kinds[at];
  }

  /** 0 for a blank or a word. */
  number(card: number, slot: number): number {
    const { first, count, fields } = this.store;
    const kind = this.kind(card, slot);
    if (kind !== INTEGER && kind !== REAL) return 0;
    if (slot >= count[card]) return this.beyond.get(card)?.get(slot)?.[1] ?? 0;
    const at = first[card] + slot;
    return this.marks[at] > 0 ? this.values[at] : fields.value(at);
  }

  set(card: number, slot: number, kind: number, value: number): void {
    const { first, count, fields } = this.store;
    if (slot >= count[card]) {
      if (kind === BLANK) return void this.beyond.get(card)?.delete(slot);
      entryOf(this.beyond, card, () => new Map()).set(slot, [kind, value]);
    } else {
      const at = first[card] + slot;
      const stays = fields.kinds[at] === kind && (kind === BLANK || fields.value(at) === value);
      this.marks[at] = stays ? 0 : kind + 1;
      this.values[at] = value;
      if (stays) return;
    }
    this.touched[card] = 1;
  }

  /** A field that keeps its value keeps its spelling too, also if that lacks a point. */
  setReal(card: number, slot: number, value: number): void {
    if (value !== this.number(card, slot)) this.set(card, slot, REAL, value + 0);
  }

  negate(card: number, slot: number): void {
    this.setReal(card, slot, -this.number(card, slot));
  }

  /** Both fields hold numbers or blanks. */
  swap(card: number, a: number, b: number): void {
    const kind = this.kind(card, a);
    const value = this.number(card, a);
    this.set(card, a, this.kind(card, b), this.number(card, b));
    this.set(card, b, kind, value);
  }

  /** The changes of one card. */
  forEach(card: number, visit: (slot: number, kind: number, value: number) => void): void {
    const first = this.store.first[card];
    for (let slot = 0; slot < this.store.count[card]; slot++)
      if (this.marks[first + slot] > 0) visit(slot, this.marks[first + slot] - 1, this.values[first + slot]);
    if (this.beyond.size > 0) for (const [slot, [kind, value]] of this.beyond.get(card) ?? []) visit(slot, kind, value);
  }
}
