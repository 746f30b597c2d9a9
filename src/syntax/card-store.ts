import { type Crew, memoryOf } from "../support/jobs";
import { CardNames } from "./card-names";
import { FieldStore, grown, resized } from "./field-store";
import type { Line } from "./line-tokens";
import type { SourceFile } from "./source-file";

/** Comments stand above or within the card. */
export const COMMENTED = 1;
/** A replication statement made or filled the card, so its text is not its own. */
export const REPLICATED = 2;
/** Its last line ends in a named marker. */
export const MARKED = 4;
/** Its fields do not fit its definition, so it cannot be given as a typed object. */
export const FAULTY = 8;
/** Checking its fields found something to report. */
export const NOTED = 16;
/** Its text shows damage, which rewriting it would hide. */
export const DAMAGED = 32;
/** Its first line has no comma, and a value starts within the name's field. */
export const BLANK_SEPARATED = 64;
/** One of its fixed-field lines has a tab. */
export const TABBED = 128;
/** One of its lines has a comment and a brace, as a placeholder such as `${name}` gives. */
export const BRACED = 256;

/** Consecutive lines of one file, from the start of the first to the end of the last. */
export interface Span {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

const COLUMNS = ["name", "file", "part", "start", "end", "line", "first", "count", "flags"] as const;

/** All cards in the order read, a typed array for each thing known about a card. */
export class CardStore {
  readonly fields = new FieldStore();
  readonly names = new CardNames();
  readonly files: SourceFile[] = [];
  /** The text of cards that are not one run of lines in one file. */
  readonly scattered = new Map<number, readonly Span[]>();
  length = 0;
  /** No card was added with a flag that this lacks. */
  addedFlags = 0;
  /** Set for a deck that is worth more threads. */
  crew: Crew | undefined;

  name: Uint16Array = new Uint16Array(0);
  file: Uint16Array = new Uint16Array(0);
  part: Uint16Array = new Uint16Array(0);
  /** Byte offsets of the card's text in its file. */
  start: Uint32Array = new Uint32Array(0);
  end: Uint32Array = new Uint32Array(0);
  line: Uint32Array = new Uint32Array(0);
  /** Its data fields in `fields`, eight to a line, without trailing blanks. */
  first: Uint32Array = new Uint32Array(0);
  count: Uint32Array = new Uint32Array(0);
  flags: Uint16Array = new Uint16Array(0);

  /** Makes room for a file of this size in one step. Pages that are never written cost no memory. */
  expect(bytes: number): void {
    this.reserve(Math.ceil(bytes / 32));
    this.fields.reserve(Math.ceil(bytes / 5));
    this.fields.reserveWide(Math.ceil(bytes / 16));
  }

  /** Adds the card on the lines from `head` to `last`, whose fields are the store's from `first` on. */
  add(name: number, part: number, head: Line, last: Line, first: number, flags: number): number {
    if (this.length === this.name.length) this.reserve(1);
    const card = this.length++;
    this.name[card] = name;
    // A column that holds only zeros stays unwritten, and takes no memory.
    if (head.source.index !== 0) this.file[card] = head.source.index;
    if (part !== 0) this.part[card] = part;
    this.start[card] = head.startOffset;
    this.end[card] = last.end;
    this.line[card] = head.line;
    this.first[card] = first;
    this.count[card] = this.fields.trim(first);
    // The memory of a slice may hold the flags of an earlier one.
    if (flags !== 0 || this.flags[card] !== 0) this.flags[card] = flags;
    this.addedFlags |= flags;
    return card;
  }

  /** The cards with one of the flags that the splitter gives, ascending. */
  flagged(flag: number): number[] {
    const { flags, length } = this;
    const cards: number[] = [];
    if (this.addedFlags & flag) for (let card = 0; card < length; card++) if (flags[card] & flag) cards.push(card);
    return cards;
  }

  /** Drops cards, which are given ascending. Gives how many are left before each old number, and before the old length. */
  remove(cards: readonly number[]): Uint32Array {
    const renumbered = new Uint32Array(this.length + 1);
    for (let [card, gone] = [0, 0]; card <= this.length; card++) {
      renumbered[card] = card - gone;
      if (cards[gone] === card) gone++;
    }
    cards.forEach((card, earlier) => {
      const next = cards[earlier + 1] ?? this.length;
      for (const column of COLUMNS) this[column].copyWithin(card - earlier, card + 1, next);
    });
    this.length -= cards.length;
    const scattered = [...this.scattered].filter(([card]) => renumbered[card + 1] > renumbered[card]);
    this.scattered.clear();
    for (const [card, spans] of scattered) this.scattered.set(renumbered[card], spans);
    return renumbered;
  }

  /** For an array that other threads may need. */
  memory(bytes: number): ArrayBufferLike {
    return memoryOf(bytes, this.crew !== undefined);
  }

  nameOf(card: number): string {
    return this.names.names[this.name[card]];
  }

  spansOf(card: number): readonly Span[] {
    const source = this.files[this.file[card]];
    return (
      this.scattered.get(card) ?? [{ source, start: this.start[card], end: this.end[card], line: this.line[card] }]
    );
  }

  reserve(more: number): void {
    if (this.length + more <= this.name.length) return;
    const capacity = grown(this.name.length, this.length + more);
    for (const column of COLUMNS) Object.assign(this, { [column]: resized(this[column], capacity, this.length) });
  }
}
