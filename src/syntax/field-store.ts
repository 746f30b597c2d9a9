export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export const BLANK = 0;
export const INTEGER = 1;
export const REAL = 2;
export const WORD = 3;

export type NumberArray = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

export function resized<T extends NumberArray>(array: T, capacity: number, used = array.length): T {
  const larger = new (array.constructor as new (length: number) => T)(capacity);
  larger.set(array.subarray(0, used));
  return larger;
}

/** Copying is dear and pages that are never written cost nothing, so an array grows eightfold until it is large. */
export const grown = (capacity: number, needed: number): number =>
  Math.max(needed, Math.min(8 * capacity, capacity + 2 ** 25), Math.ceil(1.5 * capacity));

/** A Map holds about 16 million entries. */
const MOST_INDEXED_WORDS = 8_000_000;

/** The keys of string labels lie at or below this, apart from every integer that a deck uses as an ID. */
export const FIRST_LABEL_KEY = -1_000_000_000;

/** Every distinct word of a deck, so that a field needs to hold only a number. */
export class WordTable {
  readonly written: string[] = [];
  readonly upper: string[] = [];
  /** The number that stands for a word used as an ID; all its spellings share it. */
  readonly keys: number[] = [];
  private readonly indexes = new Map<string, number>();

  add(word: string): number {
    let index = this.indexes.get(word);
    if (index !== undefined) return index;
    const upper = word.toUpperCase();
    const key = upper === word ? FIRST_LABEL_KEY - this.keys.length : this.keys[this.add(upper)];
    index = this.written.push(word) - 1;
    this.upper.push(upper);
    this.keys.push(key);
    if (this.indexes.size < MOST_INDEXED_WORDS) this.indexes.set(word, index);
    return index;
  }

  /** The key of an ID or label. A label that the deck never spells gets one that nothing has. */
  keyOf(id: number | string): number {
    if (typeof id === "number") return id;
    const index = this.indexes.get(id.toUpperCase());
    return index === undefined ? FIRST_LABEL_KEY + 1 : this.keys[index];
  }

  idOf(key: number): number | string {
    return key <= FIRST_LABEL_KEY ? this.upper[FIRST_LABEL_KEY - key] : key;
  }
}

/**
 * A field's number takes four bytes. A code of 0 or more is the number itself, which covers IDs. Any other is the complement
 * of a short decimal, as a small field holds, or else of `FIRST_WIDE` plus a place among the numbers that need eight bytes.
 */
const FIRST_WIDE = 2 ** 28;
const DIVISORS = Float64Array.from({ length: 16 }, (_, tag) => (tag & 8 ? -1 : 1) * POWERS_OF_TEN[tag & 7]);

/** With a number below 2^24, `^` makes the code of that number over ten to a power of up to 7. */
export const decimalTag = (isNegative: boolean, power: number): number => ~(((isNegative ? 8 : 0) | power) << 24);

/** The data fields of all cards, end to end: a kind and a number each. A word's number is its place in `words`. */
export class FieldStore {
  kinds: Uint8Array = new Uint8Array(1024);
  /** Loops that want only positive integers may read these; all others call `value`. */
  codes: Int32Array = new Int32Array(1024);
  length = 0;
  wide: Float64Array = new Float64Array(8);
  wideLength = 0;

  constructor(readonly words = new WordTable()) {}

  value(at: number): number {
    const code = this.codes[at];
    return code >= 0 ? code : this.decode(~code);
  }

  values(from: number, to: number): number[] {
    return Array.from({ length: to - from }, (_, at) => this.value(from + at));
  }

  private decode(packed: number): number {
    // Both numbers are exact, so the quotient is correctly rounded. Adding 0 turns -0 into 0.
    return packed < FIRST_WIDE ? (packed & 0xffffff) / DIVISORS[packed >> 24] + 0 : this.wide[packed - FIRST_WIDE];
  }

  setValue(at: number, value: number): void {
    this.codes[at] = (value | 0) === value && (value > 0 || Object.is(value, 0)) ? value : this.widen(value);
  }

  private widen(value: number): number {
    if (this.wideLength === this.wide.length) this.reserveWide(1);
    this.wide[this.wideLength] = value;
    return ~(FIRST_WIDE + this.wideLength++);
  }

  reserve(more: number): void {
    if (this.length + more <= this.kinds.length) return;
    const capacity = grown(this.kinds.length, this.length + more);
    this.kinds = resized(this.kinds, capacity, this.length);
    this.codes = resized(this.codes, capacity, this.length);
  }

  reserveWide(more: number): void {
    if (this.wideLength + more > this.wide.length)
      this.wide = resized(this.wide, grown(this.wide.length, this.wideLength + more), this.wideLength);
  }

  clear(): void {
    this.length = this.wideLength = 0;
  }

  /** The caller has reserved the room. */
  push(kind: number, value: number): void {
    this.kinds[this.length] = kind;
    this.setValue(this.length++, value);
  }

  /** Adds fields of a store that has other words. */
  append(from: FieldStore, first: number, count: number): void {
    this.reserve(count);
    for (let at = first; at < first + count; at++) {
      const kind = from.kinds[at];
      this.push(kind, kind === WORD ? this.words.add(from.words.written[from.value(at)]) : from.value(at));
    }
  }

  /** Adds all the fields of another store, given as its filled arrays and its words. */
  appendAll(from: Pick<FieldStore, "kinds" | "codes" | "wide">, words: readonly string[]): void {
    this.reserve(from.kinds.length);
    this.reserveWide(from.wide.length);
    const { kinds, codes, length, wideLength } = this;
    kinds.set(from.kinds, length);
    codes.set(from.codes, length);
    this.wide.set(from.wide, wideLength);
    this.wideLength += from.wide.length;
    const end = (this.length += from.kinds.length);
    const numbers = words.map((word) => this.words.add(word));
    if (numbers.length > 0)
      for (let at = length; at < end; at++) if (kinds[at] === WORD) codes[at] = numbers[codes[at]];
    if (from.wide.length > 0)
      for (let at = length; at < end; at++) if (codes[at] < -FIRST_WIDE) codes[at] -= wideLength;
  }

  /** Adds blanks until the card that starts at `first` has a multiple of `width` fields, which is 4 or 8. */
  pad(first: number, width: number): void {
    while (((this.length - first) & (width - 1)) !== 0) this.push(BLANK, 0);
  }

  /** Drops the trailing blanks of the card that starts at `first`, and gives its length. */
  trim(first: number): number {
    const { kinds } = this;
    let { length } = this;
    while (length > first && kinds[length - 1] === BLANK) length--;
    this.length = length;
    return length - first;
  }
}
