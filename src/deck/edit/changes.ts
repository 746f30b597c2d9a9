/** The edits of a deck that are not yet applied, as compact as the deck's own store. */
import { BLANK, FieldStore } from "../../syntax/field-store";
import type { SourceFile } from "../../syntax/source-file";
import type { Contents } from "../contents";
import type { FieldFormat } from "../write/lines";
import { FieldCopier } from "../write/stored-fields";
import type { CardEncoder } from "./encode";

export const KEPT = 0;
export const REMOVED = -1;

/** New cards that go to one place: above or below a card, or at a line that closes a part. */
export interface Insertion {
  readonly place:
    { card: number; below: boolean } | { source: SourceFile; offset: number; opensBulk: boolean; cards: number };
  readonly drafts: number[];
}

/** A draft is the name and fields of a card to write. Drafts are numbered from 1. */
export class Changes {
  readonly fields = new FieldStore();
  readonly names = [""];
  readonly first = [0];
  readonly count = [0];
  readonly comments = new Map<number, string>();
  readonly formats = new Map<number, FieldFormat>();
  /** For each card of the deck: `KEPT`, `REMOVED` or the draft that replaces it. */
  readonly fate: Int32Array;
  readonly insertions = new Map<number, Insertion>();
  private readonly copier: FieldCopier;

  constructor(private readonly contents: Contents) {
    this.fate = new Int32Array(contents.store.length);
    this.copier = new FieldCopier(contents, this.fields);
  }

  /** How many of the deck's first cards keep their index. */
  get unmoved(): number {
    const removed = this.fate.indexOf(REMOVED);
    let count = removed < 0 ? this.fate.length : removed;
    for (const { place } of this.insertions.values())
      count = Math.min(count, "card" in place ? place.card + Number(place.below) : place.cards);
    return count;
  }

  /** Drafts the card that the encoder holds. */
  draftEncoded({ name, fields: from, count }: CardEncoder): number {
    this.fields.append(from, 0, count);
    return this.draft(name, count);
  }

  /** Drafts a card of the deck as it is. */
  draftStored(card: number): number {
    return this.draft(this.contents.store.nameOf(card), this.copier.copy(card));
  }

  /** Sets one slot of a draft; a word's value is its number in `fields.words`. */
  set(draft: number, slot: number, kind: number, value: number): void {
    const { fields, first, count } = this;
    if (slot >= count[draft]) {
      if (kind === BLANK) return;
      // The draft moves to the end, where it has room to grow.
      fields.reserve(slot + 1);
      const from = first[draft];
      if (from + count[draft] < fields.length) {
        first[draft] = fields.length;
        for (let at = from; at < from + count[draft]; at++) fields.push(fields.kinds[at], fields.value(at));
      }
      for (; count[draft] <= slot; count[draft]++) fields.push(BLANK, 0);
    }
    fields.kinds[first[draft] + slot] = kind;
    fields.setValue(first[draft] + slot, value);
    while (count[draft] > 0 && fields.kinds[first[draft] + count[draft] - 1] === BLANK) count[draft]--;
  }

  /** Whether the draft says just what the card does. */
  matches(draft: number, card: number): boolean {
    const { fields } = this;
    const { store } = this.contents;
    if (this.count[draft] !== store.count[card] || this.names[draft] !== store.nameOf(card)) return false;
    const [first, copy] = [this.first[draft], fields.length];
    const count = this.copier.copy(card);
    fields.length = copy;
    const { kinds } = fields;
    for (let slot = 0; slot < count; slot++) {
      const kind = kinds[first + slot];
      if (kind !== kinds[copy + slot] || (kind !== BLANK && fields.value(first + slot) !== fields.value(copy + slot)))
        return false;
    }
    return true;
  }

  private draft(name: string, count: number): number {
    this.first.push(this.fields.length - count);
    this.count.push(count);
    return this.names.push(name) - 1;
  }
}
