/** Cards of one layout that have the same kinds of number in the same fields differ in nothing but those numbers. */
import type { ByteSink } from "../../deck/write/byte-sink";
import { type FieldStore, WORD } from "../../syntax/field-store";
import { MOST_NUMBER_BYTES, putNumber } from "./numbers";

/** With three kinds for each, a key stays within 31 bits, and is quick to look up. */
const MOST_FIELDS = 18;

/** What cards with one pattern have in common, or -1 for a card that is too long or holds a word. */
export function patternKey(kinds: Uint8Array, first: number, count: number): number {
  if (count > MOST_FIELDS) return -1;
  let key = 1;
  for (let at = first; at < first + count; at++) {
    if (kinds[at] === WORD) return -1;
    key = (3 * key + kinds[at]) | 0;
  }
  return key;
}

/** Where a field's number stands in the text of a card. */
export interface Gap {
  readonly slot: number;
  readonly from: number;
  readonly to: number;
}

/** The text of one card with its numbers cut out. */
export class CardPattern {
  /** The text before each number and after the last, four bytes to a word; each piece starts a word. */
  private readonly words: Int32Array;
  private readonly lengths: Int32Array;
  private readonly slots: Int32Array;
  private readonly mostBytes: number;

  constructor(bytes: Uint8Array, start: number, gaps: readonly Gap[]) {
    const pieces = [...gaps, undefined].map((gap, at) => bytes.subarray(gaps[at - 1]?.to ?? start, gap?.from));
    const words: number[] = [];
    for (const piece of pieces)
      for (let at = 0; at < piece.length; at += 4)
        words.push(piece.subarray(at, at + 4).reduceRight((word, byte) => (word << 8) | byte, 0));
    this.words = Int32Array.from(words);
    this.lengths = Int32Array.from(pieces, ({ length }) => length);
    this.slots = Int32Array.from(gaps, ({ slot }) => slot);
    this.mostBytes = 4 * words.length + MOST_NUMBER_BYTES * gaps.length;
  }

  /** Writes the card whose fields start at `first`. */
  write(sink: ByteSink, fields: FieldStore, first: number): void {
    sink.reserve(this.mostBytes);
    const { words, lengths, slots } = this;
    const { bytes, view } = sink;
    let end = sink.length;
    for (let piece = 0, word = 0; piece < lengths.length; piece++) {
      const from = end;
      end += lengths[piece];
      for (let at = from; at < end; at += 4) view.setInt32(at, words[word++], true);
      if (piece < slots.length) end = putNumber(bytes, end, fields.value(first + slots[piece]));
    }
    sink.length = end;
  }
}
