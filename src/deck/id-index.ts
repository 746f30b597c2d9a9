import type { CardStore } from "../syntax/card-store";
import { INTEGER, WORD, resized } from "../syntax/field-store";
import { sequence } from "./card-groups";

export type Keys = Int32Array | Float64Array;

/** The key of the ID or label in a slot; 0 for anything else. */
export function keyAt(store: CardStore, card: number, slot: number): number {
  if (slot >= store.count[card]) return 0;
  const { fields } = store;
  const at = store.first[card] + slot;
  const kind = fields.kinds[at];
  return kind === INTEGER ? fields.value(at) : kind === WORD ? fields.words.keys[fields.codes[at]] : 0;
}

export interface DefinedRange {
  readonly from: number;
  readonly to: number;
  readonly card: number;
}

/** A range of fewer IDs than this is not worth sorting all the entries for. */
const SHORT_RANGE = 2048;

/**
 * The IDs of one space. An entry is one definition of an ID, and entries count up in the order read. Several may
 * have one key: the cards of a set do, and so do duplicates. A Map would hold only 16 million.
 */
export class IdIndex {
  length = 0;
  /** Each entry's ID, or the key of its label. Widened only if an ID passes 32 bits, as NX allows. */
  keys: Keys = new Int32Array(16);
  cards: Uint32Array = new Uint32Array(16);
  /** Each entry's next one with the same key, or 0 for none. */
  next = new Uint32Array(0);
  /** The entries that are not the first of their key. */
  readonly repeats: number[] = [];
  /** IDs defined by THRU, which have no entries. */
  readonly ranges: DefinedRange[] = [];

  /**
   * Entry plus one, at the key less `base` when the keys are dense. When not, it is at twice a hash, and is followed by
   * the key's low 32 bits, which spares each look-up a second miss of the processor's cache.
   */
  private table = new Int32Array(0);
  private base = 0;
  /** The keys count up by one from `base`, as in a renumbered mesh, so there is no table. */
  private consecutive = false;
  /** While `cards` is a view of the list that `addRun` gets, the place in that list where it would go on. */
  private viewEnd = -1;
  private shift = 0;
  private ascending: Uint32Array | undefined;
  /** For each range in order, the one so far that reaches furthest. */
  private furthest: DefinedRange[] = [];

  reserve(entries: number): void {
    if (entries <= this.keys.length) return;
    this.keys = resized(this.keys, entries, this.length);
    if (this.viewEnd < 0) this.cards = resized(this.cards, entries, this.length);
  }

  /** Adds the cards of `list` from `from` on while they have one layout and a key in their first field. Gives the end. */
  addRun(store: CardStore, layouts: Uint16Array, list: Uint32Array, from: number): number {
    if (this.length === 0) [this.cards, this.viewEnd] = [list.subarray(from), from];
    if (this.viewEnd !== from) this.ownCards();
    const layout = layouts[list[from]];
    let at = this.viewEnd < 0 ? from : this.addPlainKeys(store, layouts, list, from);
    for (let key; at < list.length && layouts[list[at]] === layout && (key = keyAt(store, list[at], 0)) !== 0; at++) {
      if (this.viewEnd < 0) this.add(key, list[at]);
      else this.addKey(key);
    }
    if (this.viewEnd >= 0) this.viewEnd = at;
    return at;
  }

  /** The start of `addRun`, for as long as the keys are short positive integers and there is room. */
  private addPlainKeys(
    { first, count, fields }: CardStore,
    layouts: Uint16Array,
    list: Uint32Array,
    from: number,
  ): number {
    const { kinds, codes } = fields;
    const { keys } = this;
    const layout = layouts[list[from]];
    const shift = this.length - from;
    let at = from;
    for (const end = Math.min(list.length, keys.length - shift); at < end; at++) {
      const card = list[at];
      const field = first[card];
      if (layouts[card] !== layout || count[card] === 0 || kinds[field] !== INTEGER || codes[field] <= 0) break;
      keys[at + shift] = codes[field];
    }
    this.length = at + shift;
    return at;
  }

  add(key: number, card: number): void {
    this.ownCards();
    this.addKey(key);
    this.cards[this.length - 1] = card;
  }

  private addKey(key: number): void {
    if (this.length === this.keys.length) this.reserve(2 * this.length);
    if ((key | 0) !== key && this.keys instanceof Int32Array) this.keys = Float64Array.from(this.keys);
    this.keys[this.length++] = key;
  }

  private ownCards(): void {
    if (this.viewEnd >= 0) [this.cards, this.viewEnd] = [resized(this.cards, this.keys.length, this.length), -1];
  }

  /** Builds the look-up, once all is added. */
  seal(): void {
    this.next = new Uint32Array(this.length);
    this.base = this.keys[0];
    this.consecutive = countsUp(this.keys, this.length);
    if (!this.consecutive) this.fillTable();
    this.ranges.sort((a, b) => a.from - b.from);
    for (const range of this.ranges) {
      const last = this.furthest.at(-1);
      this.furthest.push(last && last.to >= range.to ? last : range);
    }
  }

  private fillTable(): void {
    const { keys, length, next } = this;
    let [least, most] = [Infinity, -Infinity];
    for (let entry = 0; entry < length; entry++) {
      if (keys[entry] < least) least = keys[entry];
      if (keys[entry] > most) most = keys[entry];
    }
    const dense = most - least <= 4 * length + 1024;
    const bits = Math.ceil(Math.log2(2 * length + 2));
    this.base = least;
    this.shift = dense ? 0 : 32 - bits;
    const table = (this.table = new Int32Array(dense ? Math.max(0, most - least + 1) : 2 ** (bits + 1)));
    // Backwards, so that each key's chain runs in the order read.
    for (let entry = length - 1; entry >= 0; entry--) {
      const cell = dense ? keys[entry] - least : this.cellOf(keys[entry]);
      if (table[cell] !== 0) this.repeats.push((next[entry] = table[cell] - 1));
      table[cell] = entry + 1;
      if (!dense) table[cell + 1] = keys[entry];
    }
    this.repeats.sort((a, b) => a - b);
  }

  /** The first entry with this key, or -1. */
  entryOf(key: number): number {
    if (this.shift !== 0) return this.table[this.cellOf(key)] - 1;
    const cell = key - this.base;
    if (cell < 0 || (cell | 0) !== cell) return -1;
    if (this.consecutive) return cell < this.length ? cell | 0 : -1;
    return cell < this.table.length ? this.table[cell] - 1 : -1;
  }

  /**
   * Puts the first entry of each positive key in its place, or else `absent`, and says whether all have one. Look-ups that
   * follow one another with nothing between can wait for memory together.
   */
  replaceKeys(keys: Int32Array, absent: number): boolean {
    const { base, length } = this;
    const isRange = this.consecutive && (base | 0) === base && base > 0;
    let allFound = true;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      if (key <= 0) continue;
      const entry = isRange ? key - (base | 0) : this.entryOf(key);
      const isFound = entry >= 0 && entry < length;
      keys[at] = isFound ? entry : absent;
      allFound &&= isFound;
    }
    return allFound;
  }

  /** The first card that defines the key, or -1. */
  cardOf(key: number): number {
    const entry = this.entryOf(key);
    return entry >= 0 ? this.cards[entry] : (this.rangeOver(key, key)?.card ?? -1);
  }

  /** Every card that defines the key, in the order read. */
  cardsOf(key: number): number[] {
    let entry = this.entryOf(key);
    if (entry < 0) return this.rangeOver(key, key) ? [this.cardOf(key)] : [];
    const cards = [this.cards[entry]];
    while ((entry = this.next[entry]) !== 0) if (cards.at(-1) !== this.cards[entry]) cards.push(this.cards[entry]);
    return cards;
  }

  /** A THRU definition that overlaps these keys. */
  rangeOver(from: number, to: number): DefinedRange | undefined {
    if (this.ranges.length === 0) return undefined;
    const range = this.furthest[firstWhere(this.ranges.length, (at) => this.ranges[at].from > to) - 1];
    return range && range.to >= from ? range : undefined;
  }

  /** The entries with keys from `from` to `to`, by key, in time that does not depend on the width of the range. */
  entriesBetween(from: number, to: number): Uint32Array {
    const { keys } = this;
    // Past the safe integers, counting up by one gets nowhere.
    if (!this.ascending && to - from < SHORT_RANGE && Number.isSafeInteger(to)) return this.lookUpEach(from, to);
    const order = (this.ascending ??= this.sortEntries());
    const start = firstWhere(order.length, (at) => keys[order[at]] >= from);
    return order.subarray(
      start,
      Math.max(
        start,
        firstWhere(order.length, (at) => keys[order[at]] > to),
      ),
    );
  }

  private lookUpEach(from: number, to: number): Uint32Array {
    const entries: number[] = [];
    for (let key = Math.ceil(from); key <= to; key++)
      for (let entry = this.entryOf(key); entry >= 0; entry = this.next[entry] || -1) entries.push(entry);
    return Uint32Array.from(entries);
  }

  private sortEntries(): Uint32Array {
    const { keys, next, length } = this;
    if (this.consecutive) return sequence(length);
    const order = new Uint32Array(length);
    let filled = 0;
    const append = (first: number): void => {
      for (let entry = first; (order[filled++] = entry), (entry = next[entry]) !== 0;);
    };
    if (this.shift === 0) {
      const { table } = this;
      for (let cell = 0; cell < table.length; cell++) if (table[cell] !== 0) append(table[cell] - 1);
    } else
      for (let at = 0, sorted = keys.slice(0, length).sort(); at < length; at++)
        if (at === 0 || sorted[at - 1] !== sorted[at]) append(this.entryOf(sorted[at]));
    return order;
  }

  private cellOf(key: number): number {
    const { table, keys } = this;
    const low = key | 0;
    const isWhole = low === key && keys instanceof Int32Array;
    let cell = 2 * (Math.imul(low === key ? low : low ^ (key / 2 ** 32), 0x9e3779b1) >>> this.shift);
    while (table[cell] !== 0 && !(table[cell + 1] === low && (isWhole || keys[table[cell] - 1] === key)))
      cell = (cell + 2) & (table.length - 1);
    return cell;
  }
}

function countsUp(keys: Keys, length: number): boolean {
  for (let entry = 1; entry < length; entry++) if (keys[entry] !== keys[0] + entry) return false;
  return true;
}

/** The first index at which a test that turns true once holds, or `length`. */
export function firstWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
