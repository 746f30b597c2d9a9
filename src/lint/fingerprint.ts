/**
 * What a finding is known by when lines move. Users' baselines hold these numbers, so the arithmetic here must never
 * change within a format version.
 */
import type { Contents } from "../deck/contents";
import { SPACE, isLetter } from "../syntax/bytes";
import { BLANK, WORD } from "../syntax/field-store";
import type { SourcePlace } from "../syntax/source-file";

const bits = new DataView(new ArrayBuffer(8));

function avalanche(lane: number): number {
  lane = Math.imul(lane ^ (lane >>> 16), 0x85ebca6b);
  lane = Math.imul(lane ^ (lane >>> 13), 0xc2b2ae35);
  return (lane ^ (lane >>> 16)) >>> 0;
}

/** A 52-bit hash, which a number holds exactly. It is quick rather than proof against forgery. */
export class Hash {
  private low = 0x243f6a88;
  private high = 0x13198a2e;

  integer(value: number): this {
    this.low = avalanche(this.low ^ value) | 0;
    this.high = Math.imul(((this.high << 13) | (this.high >>> 19)) + value + this.low, 0x9e3779b1);
    return this;
  }

  number(value: number): this {
    // Adding 0 turns -0 into 0.
    bits.setFloat64(0, value + 0);
    return this.integer(bits.getInt32(0)).integer(bits.getInt32(4));
  }

  text(text: string): this {
    for (let at = 0; at < text.length; at++) this.integer(text.charCodeAt(at));
    return this.integer(-1);
  }

  get value(): number {
    return (avalanche(this.high) >>> 12) * 2 ** 32 + (this.low >>> 0);
  }
}

export const HASH_DIGITS = 13;

export const hexOf = (hash: number): string => hash.toString(16).padStart(HASH_DIGITS, "0");

const LINE_BYTES = 400;

/** A line that is no card goes by its text, blanks and letter case aside. */
export function hashOfLine({ source, lineStart }: SourcePlace): number {
  const hash = new Hash();
  const end = Math.min(source.lineEnd(lineStart), lineStart + LINE_BYTES);
  for (const byte of source.bytesAround(lineStart, end).subarray(lineStart, end))
    if (byte > SPACE && byte < 128) hash.integer(isLetter(byte) ? byte | 32 : byte);
  return hash.value;
}

const LONG_CARD = 64;

/** A card goes by its name and values, so that its field format and comments do not count. */
export class CardHashes {
  /** A long card may draw a finding for each of its fields. */
  private readonly long = new Map<number, number>();

  constructor(private readonly contents: Contents) {}

  of(card: number, slot: number | undefined): number {
    const ofValues = this.long.get(card) ?? this.ofValues(card);
    return new Hash().number(ofValues).integer(slot ?? -1).value;
  }

  private ofValues(card: number): number {
    const { store } = this.contents;
    const { fields } = store;
    const { kinds, words } = fields;
    const [first, count] = [store.first[card], store.count[card]];
    const hash = new Hash().text(store.nameOf(card));
    for (let at = first; at < first + count; at++)
      if (kinds[at] === WORD) hash.integer(at - first).text(words.upper[fields.value(at)]);
      else if (kinds[at] !== BLANK) hash.integer(at - first).number(fields.value(at));
    if (count > LONG_CARD) this.long.set(card, hash.value);
    return hash.value;
  }
}
