import type { FieldNode, SectionNode, ValueKind } from "../../cards/define";
import type { CardStore } from "../syntax/card-store";
import { BLANK, INTEGER, REAL, WORD } from "../syntax/field-store";
import type { CompiledLayout } from "./layout";

/** The listed word that a longer one begins with, as UNIVERSAL does with UNIVERSA. Else the word itself. */
export const asListed = ({ words }: FieldNode, word: string): string =>
  word.length > 8 && !words?.includes(word) && words?.includes(word.slice(0, 8)) ? word.slice(0, 8) : word;

export const KINDS: Readonly<Record<ValueKind, number>> = { blank: BLANK, integer: INTEGER, real: REAL, word: WORD };

/** Hears of each part of a card as a walk meets it. Slots count data fields from 0. */
export interface CardVisitor {
  /** A field with a key of its own, or an entry of the list that is open. It may be blank. */
  field(node: FieldNode, slot: number, required: boolean): void;
  /** `from THRU to` in the open list; `by` is -1 without a BY. */
  range?(node: FieldNode, from: number, to: number, by: number): void;
  openList?(name: string): void;
  /** `sparse` lists lose their trailing blanks; `optional` ones vanish when empty. */
  closeList?(sparse: boolean, optional: boolean): void;
  /** An item of the open list, or a section whose keyword is at `slot`. */
  openObject?(section: SectionNode | undefined, slot: number): void;
  closeObject?(): void;
  /** A value where the layout has no field. */
  surplus?(slot: number): void;
  /** A fixed word, or an item that must occur, is not there. */
  lacks?(what: string, slot: number): void;
  /** A list lacks the word that closes it. */
  unclosed?(word: string, slot: number): void;
}

/** A place in the fields of one card. All from `limit` on, where the next section or the card's end is, reads as blank. */
export class Cursor {
  card = 0;
  protected first = 0;
  protected count = 0;
  protected at = 0;
  protected limit = 0;
  protected readonly seen = new Map<string, number | string | undefined>();

  constructor(readonly store: CardStore) {}

  kind(slot: number): number {
    return slot < this.limit ? this.store.fields.kinds[this.first + slot] : BLANK;
  }

  /** The number in a slot that is not blank. */
  number(slot: number): number {
    return this.store.fields.value(this.first + slot);
  }

  /** The word in a slot in upper case, or "" if it holds none. */
  word(slot: number): string {
    return this.kind(slot) === WORD ? this.store.fields.words.upper[this.number(slot)] : "";
  }

  /** The value of an earlier field that the layout watches, after its default. */
  readonly earlier = (name: string): number | string | undefined => this.seen.get(name);

  protected remember(node: FieldNode, slot: number): void {
    const kind = this.kind(slot);
    this.seen.set(
      node.name,
      kind === BLANK ? node.fallback : kind === WORD ? asListed(node, this.word(slot)) : this.number(slot),
    );
  }

  isBlank(from: number, count: number): boolean {
    for (let slot = from; slot < from + count && slot < this.limit; slot++) if (this.kind(slot) !== BLANK) return false;
    return true;
  }

  /** The first slot from `from` on that is not blank, or `limit`. */
  protected nextFilled(from: number): number {
    while (from < this.limit && this.kind(from) === BLANK) from++;
    return from;
  }
}

/** The first slot from `from` on whose word opens a section, or the card's length. */
export function nextSection(store: CardStore, card: number, layout: CompiledLayout, from: number): number {
  const count = store.count[card];
  if (layout.keywords.size === 0) return count;
  const { fields } = store;
  const { kinds, words } = fields;
  const first = store.first[card];
  for (let slot = from; slot < count; slot++)
    if (
      kinds[first + slot] === WORD &&
      layout.keywords.get(words.upper[fields.value(first + slot)])?.includes(slot % 8)
    )
      return slot;
  return count;
}
