import { type IToken, type TokenType, createToken } from "chevrotain";
import { COMMA, DOLLAR, FOUR_BLANKS, SPACE, STAR, skipBlanks } from "./bytes";
import type { SourceFile, SourcePlace } from "./source-file";
import { expandLine } from "./tabs";

/** The first line of a card, or a replication statement. */
export const Head = createToken({ name: "Head" });
export const Continuation = createToken({ name: "Continuation" });
/** A line above the bulk section. */
export const Control = createToken({ name: "Control" });
export const Begin = createToken({ name: "Begin" });
export const End = createToken({ name: "End" });
export const EndData = createToken({ name: "EndData" });
/** A line in the bulk section that is meant for something else than the card reader, such as `%setrepsym`. */
export const Directive = createToken({ name: "Directive" });
/** A line that can be none of the others. */
export const Stray = createToken({ name: "Stray" });

export const LINE_TOKENS = [Head, Continuation, Control, Begin, End, EndData, Directive, Stray];

/** What the scanner saw between two tokens, which the grammar need not know about. */
export interface Passage {
  readonly kind: "include" | "eof";
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** The name in the INCLUDE statement, and the file that it gave. */
  readonly name?: string;
  included?: SourceFile;
}

/** Not 0 if one of four characters is `,`, `$` or `*`. It is 0 for letters, digits, signs and blanks. */
const punctuationIn = (word: number): number =>
  ((word >> 2) | (word >> 3)) & ~(word | (word >> 4) | (word >> 6)) & 0x01010101;

/** One line of a deck, as a Chevrotain token. */
export class Line implements IToken {
  readonly image = "";
  tokenType: TokenType = Stray;
  tokenTypeIdx = 0;
  /** Comment or blank lines stand just above it. */
  afterComment = false;
  passages: Passage[] | undefined = undefined;

  /** Its text with tabs expanded is `bytes` from `from` to `to`. */
  bytes!: Uint8Array;
  /** A view of `bytes`, for reading four at a time. */
  words!: DataView;
  from = 0;
  to = 0;
  /** Where field 1 stops: at the comma of a free-field line, else at column 8 or a `$`. */
  headEnd = 0;
  free = false;
  large = false;
  /** It has no field 1, and goes on where a free-field line that ended in a comma stopped. */
  flows = false;

  constructor(
    public source: SourceFile,
    public startOffset: number,
    public end: number,
    public line: number,
    public hasTab: boolean,
  ) {
    this.moveTo(source, startOffset, end, line, hasTab);
  }

  /** Makes the token stand for another line, which spares the collector millions of them. */
  moveTo(source: SourceFile, start: number, end: number, line: number, hasTab: boolean): this {
    const text = source.bytesAround(start, end);
    if (this.source !== source) this.source = source;
    this.startOffset = start;
    this.end = end;
    this.line = line;
    this.hasTab = hasTab;
    if (hasTab) expandLine(text, start, end, this);
    else {
      if (this.bytes !== text) {
        this.bytes = text;
        this.words = source.words;
      }
      this.from = start;
      this.to = end;
    }
    this.flows = false;
    return this;
  }

  as(type: TokenType): this {
    if (this.tokenType !== type) this.tokenType = type;
    this.tokenTypeIdx = type.tokenTypeIdx as number;
    return this;
  }

  get text(): string {
    return this.source.text(this.startOffset, this.end);
  }

  /** The whole line, without its indent. */
  get place(): SourcePlace {
    const first = skipBlanks(this.bytes, this.from, this.to);
    let last = this.to;
    while (last > first && this.bytes[last - 1] === SPACE) last--;
    const { source, startOffset: lineStart, line } = this;
    return { source, lineStart, line, column: first - this.from + 1, length: last - first };
  }

  /** Finds the field format. A comma in the first ten columns, or before any other text, makes the line free. */
  measureHead(): void {
    const { words, from } = this;
    if (from + 16 <= this.to) {
      const third = words.getInt32(from + 8, true);
      const fourth = words.getInt32(from + 12, true);
      const marks = punctuationIn(words.getInt32(from, true)) | punctuationIn(words.getInt32(from + 4, true));
      if (
        (marks | punctuationIn(third) | punctuationIn(fourth)) === 0 &&
        (third !== FOUR_BLANKS || fourth !== FOUR_BLANKS)
      ) {
        this.free = this.large = false;
        this.headEnd = from + 8;
        return;
      }
    }
    this.measureClosely();
  }

  private measureClosely(): void {
    const { bytes, from, to } = this;
    const tenth = Math.min(to, from + 10);
    let at = from;
    let large = false;
    for (; at < tenth; at++) {
      const byte = bytes[at];
      if (byte > COMMA || byte === SPACE) continue;
      if (byte === COMMA || byte === DOLLAR) break;
      if (byte === STAR && at < from + 8) large = true;
    }
    if (at === tenth && bytes[at - 1] === SPACE && bytes[from + 8] === SPACE) {
      const next = skipBlanks(bytes, at, to);
      if (next < to && bytes[next] === COMMA) at = next;
    }
    this.free = at < to && bytes[at] === COMMA && (at < tenth || bytes[at - 1] === SPACE);
    this.headEnd = this.free ? at : Math.min(at, from + 8);
    this.large = large;
  }
}
