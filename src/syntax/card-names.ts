import { SPACE, STAR, blankedAfter, decodeText, isDigit, isLetter } from "./bytes";
import { LIMITS } from "./limits";
import type { Line } from "./line-tokens";

/** Stands for text that is no card. */
export const NO_NAME = 0;

/** A card of such a name would be read as the keyword once it was written anew. */
const KEYWORD = /^(BEGIN|END|INCLUDE)$/;

const RECENT_BITS = 8;

/** Numbers the card names of a deck. */
export class CardNames {
  readonly names: string[] = [""];
  /** Where the name that `read` last found ends. */
  nameEnd = 0;
  private readonly numbers = new Map<string, number>();
  /** Lately read names, at a hash of their field: its two words, the name's number and its length. */
  private readonly recent = new Int32Array(4 << RECENT_BITS);

  numberOf(name: string): number | undefined {
    return this.numbers.get(name);
  }

  /** The number of the name at `from`, or `NO_NAME` if something else than a blank or `*` follows it in field 1. */
  read({ bytes, words, headEnd }: Line, from: number): number {
    if (headEnd > from + 8 || from + 8 > bytes.length) return this.readLetters(bytes, from, headEnd);
    const { recent } = this;
    const left = blankedAfter(words.getInt32(from, true), headEnd - from);
    const right = blankedAfter(words.getInt32(from + 4, true), headEnd - from - 4);
    const at = 4 * (Math.imul(left ^ Math.imul(right, 0x85ebca6b), 0x9e3779b1) >>> (32 - RECENT_BITS));
    if (recent[at] !== left || recent[at + 1] !== right)
      recent.set([left, right, this.readLetters(bytes, from, headEnd), this.nameEnd - from], at);
    this.nameEnd = from + recent[at + 3];
    return recent[at + 2];
  }

  /** Gives `NO_NAME` for a keyword, and once there are too many names. */
  add(name: string): number {
    if (!this.numbers.has(name) && !KEYWORD.test(name) && this.names.length < LIMITS.cardNames)
      this.numbers.set(name, this.names.push(name) - 1);
    return this.numbers.get(name) ?? NO_NAME;
  }

  private readLetters(bytes: Uint8Array, from: number, to: number): number {
    let at = from;
    while (at < to && (isLetter(bytes[at]) || isDigit(bytes[at]) || bytes[at] === 95)) at++;
    this.nameEnd = at;
    if (at - from > 8 || (at < to && bytes[at] !== SPACE && bytes[at] !== STAR)) return NO_NAME;
    return this.add(decodeText(bytes, from, at).toUpperCase());
  }
}
