import { type FreeText, holdsText } from "../../cards/define";
import {
  COMMA,
  DOLLAR,
  EQUALS,
  OPEN_BRACE,
  PERCENT,
  PLUS,
  POINT,
  SPACE,
  STAR,
  decodeText,
  find,
  skipBlanks,
  trimEnd,
} from "./bytes";
import { BLANK_SEPARATED, BRACED, COMMENTED, TABBED } from "./card-store";
import { BLANK, type FieldStore, WORD } from "./field-store";
import type { Line } from "./line-tokens";
import { pushNumber } from "./numbers";
import { FREE, pushPlainFields } from "./plain-fields";
import { pushSmallFields } from "./small-fields";
import type { SymbolTable } from "./symbol-table";

/** Where a field stands: `from` to `to` in the bytes of its line. A blank one has its whole cell. */
export interface Cell {
  readonly line: Line;
  readonly from: number;
  readonly to: number;
}

const INCREMENT = /^\*\(?[-+]?[\d.]/;

/**
 * Solvers also read a line as free field when a comma ends its first value, past column 10. Any other comma in a fixed
 * field is more likely a decimal one, and is left to be reported.
 */
function turnsFree(line: Line, from: number, to: number, isHead: boolean): boolean {
  if (isHead && /^\s*PARAM/i.test(line.text)) return true;
  if (from >= line.from + 16 && (isHead || skipBlanks(line.bytes, line.from + 8, from) < from)) return false;
  return isHead || !/^[-+]?\d*,\d[^,]*$/.test(decodeText(line.bytes, from, to));
}

/** Cuts the lines of a card into fields, and decodes them straight into a store. */
export class Splitter {
  /** Set to learn where each field stands. Padding has no cell. */
  cells: (Cell | undefined)[] | undefined;
  /** Set to learn of the notes that fixed-field lines have beyond their fields. */
  notes: Cell[] | undefined;
  symbols: SymbolTable | undefined;

  /** What the card's lines so far show: `COMMENTED`, `BRACED`, `BLANK_SEPARATED` and `TABBED`. */
  flags = 0;
  /** The card so far has a field that could be a replication code. */
  hasCodes = false;
  /** The continuation marker that ends the last line, without its first character, in that line's bytes. */
  markerFrom = 0;
  markerTo = 0;

  private first = 0;
  private freeText: FreeText | undefined;
  /** The last line held a card's keyed text. */
  private inText = false;
  /** How many fields the card had before the last free-field line was padded. */
  private unpadded = 0;

  constructor(private readonly fields: FieldStore) {}

  /** Splits a card's first line, whose name ends at `nameEnd`. `continued` says that a continuation follows. */
  head(line: Line, nameEnd: number, freeText: FreeText | undefined, continued: boolean): void {
    this.first = this.fields.length;
    this.freeText = freeText;
    this.flags = 0;
    this.hasCodes = this.inText = false;
    if (freeText?.afterFields !== undefined) return this.withText(line, freeText.afterFields, continued);
    const { bytes, headEnd } = line;
    let at = nameEnd;
    while (at < headEnd && (bytes[at] === SPACE || bytes[at] === STAR)) at++;
    // Data that starts within the name's field can only be read as separated by blanks and commas.
    if (at < headEnd) {
      if (!line.free) this.flags |= BLANK_SEPARATED;
      this.free(line, at, continued);
    } else if (line.free) this.free(line, headEnd + 1, continued);
    else this.fixed(line, line.to, continued, true);
  }

  continuation(line: Line, continued: boolean): void {
    const { fields } = this;
    if (line.flows) {
      fields.length = this.unpadded;
      return this.free(line, line.from, continued);
    }
    fields.reserve(8);
    if (!line.large) fields.pad(this.first, 8);
    const lead = this.freeText && this.fieldsBeforeText(line, this.freeText);
    if (lead !== undefined) this.withText(line, lead, continued);
    else if (line.free) this.free(line, line.headEnd + 1, continued);
    else this.fixed(line, line.to, continued, false);
  }

  private fixed(line: Line, end: number, continued: boolean, isHead: boolean): void {
    const { fields } = this;
    const { from } = line;
    const start = fields.length;
    const stop = from + 72;
    fields.reserve(8);
    if (line.hasTab) this.flags |= TABBED;
    if (line.headEnd < from + 8 && line.headEnd < end) {
      end = line.headEnd;
      this.noteComment(line);
    }
    let cell = from + 8;
    while (cell < stop) {
      if (!this.cells) {
        cell = line.large
          ? pushPlainFields(fields, line.bytes, cell, end, 16, (stop - cell) >> 4)
          : pushSmallFields(fields, line.words, cell, end < stop ? end : stop);
        // The blanks that end a card are not stored.
        if (cell >= stop || (cell >= end && !continued)) break;
      }
      const next = cell + (line.large ? 16 : 8);
      if (!this.fixedField(line, cell, next, end, isHead)) {
        fields.length = start;
        const comment = find(line.bytes, DOLLAR, cell, Math.min(next, end));
        if (comment === Math.min(next, end)) return this.free(line, from + 8, continued);
        this.noteComment(line);
        return this.fixed(line, comment, continued, isHead);
      }
      cell = next;
    }
    this.markerFrom = this.markerTo = 0;
    if (end > stop) this.fixedMarker(line, end, continued);
  }

  /** False where the field starts a comment or turns the line free, so that the line must be split anew. */
  private fixedField(line: Line, cell: number, next: number, end: number, isHead: boolean): boolean {
    const { fields } = this;
    const { bytes } = line;
    const to = next < end ? next : end;
    let at = cell;
    while (at < to && bytes[at] === SPACE) at++;
    if (at >= to) {
      fields.push(BLANK, 0);
      this.trace(line, cell, next);
      return true;
    }
    const numberEnd = pushNumber(fields, bytes, at, to);
    let rest = numberEnd;
    if (numberEnd >= 0) while (rest < to && bytes[rest] === SPACE) rest++;
    if (rest === to) {
      this.trace(line, at, numberEnd);
      return true;
    }
    if (numberEnd >= 0) fields.length--;
    if (find(bytes, DOLLAR, at, to) < to || (find(bytes, COMMA, at, to) < to && turnsFree(line, at, to, isHead)))
      return false;
    this.word(line, at, trimEnd(bytes, at, to));
    return true;
  }

  private fixedMarker(line: Line, end: number, continued: boolean): void {
    const { bytes, from } = line;
    const comment = find(bytes, DOLLAR, from + 72, end);
    if (comment < end) this.noteComment(line);
    this.markerFrom = from + 73;
    this.markerTo = trimEnd(bytes, from + 73, Math.min(comment, from + 80));
    // Solvers pass over what stands past column 80, and over a field 10 that is no marker.
    const first = skipBlanks(bytes, from + 72, comment);
    const isMarker = bytes[first] === PLUS || bytes[first] === STAR || (continued && comment <= from + 80);
    const note = isMarker && first < from + 80 ? skipBlanks(bytes, from + 80, comment) : first;
    if (note >= comment) return;
    this.noteComment(line);
    this.notes?.push({ line, from: note, to: trimEnd(bytes, note, comment) });
  }

  private free(line: Line, from: number, continued: boolean): void {
    const { fields } = this;
    const { bytes, to } = line;
    const width = line.large ? 4 : 8;
    const start = fields.length;
    fields.reserve(to - from + 9);
    // The last item that is neither blank nor plain: it may turn out to be a marker.
    let lastFrom = 0;
    let lastTo = 0;
    let lastSlot = -1;
    for (let at = this.cells ? from : pushPlainFields(fields, bytes, from, to, FREE, width); ;) {
      while (at < to && bytes[at] === SPACE) at++;
      if (at >= to) break;
      if (bytes[at] === DOLLAR) {
        this.noteComment(line);
        break;
      }
      if (bytes[at] === COMMA) {
        fields.push(BLANK, 0);
        if (this.cells) this.trace(line, at, at + 1);
        at++;
        continue;
      }
      lastSlot = fields.length;
      lastFrom = at;
      at = lastTo = this.freeItem(line, at);
      while (at < to && bytes[at] === SPACE) at++;
      if (at < to && bytes[at] === COMMA) at++;
    }
    this.unpadded = fields.length;
    this.markerFrom = this.markerTo = 0;
    if (lastSlot >= 0 && this.isMarker(bytes, lastFrom, lastTo, lastSlot, lastSlot - start === width, continued)) {
      this.markerFrom = bytes[lastFrom] === PLUS || bytes[lastFrom] === STAR ? lastFrom + 1 : lastFrom;
      this.markerTo = lastTo;
      this.cells?.splice(lastSlot - this.first);
      fields.length = lastSlot;
    }
    if (!continued && !this.cells) return;
    fields.trim(start);
    if (fields.length === start && !line.flows) fields.push(BLANK, 0);
    fields.pad(this.first, width);
  }

  /** Pushes the value at `from` and gives where it ends. */
  private freeItem(line: Line, from: number): number {
    const { bytes, to } = line;
    let end = pushNumber(this.fields, bytes, from, to);
    if (end >= 0) {
      if (end >= to || bytes[end] === COMMA || bytes[end] === SPACE || bytes[end] === DOLLAR) {
        if (this.cells) this.trace(line, from, end);
        return end;
      }
      this.fields.length--;
    }
    end = from;
    while (end < to && bytes[end] !== COMMA && bytes[end] !== SPACE && bytes[end] !== DOLLAR) end++;
    this.word(line, from, end);
    return end;
  }

  /** Tells a marker from a value that flows over into the next line's fields. */
  private isMarker(
    bytes: Uint8Array,
    from: number,
    to: number,
    slot: number,
    tenth: boolean,
    continued: boolean,
  ): boolean {
    if (tenth && continued) return true;
    if (bytes[from] === PLUS) return this.fields.kinds[slot] === WORD || (tenth && find(bytes, POINT, from, to) === to);
    return bytes[from] === STAR && (tenth || !INCREMENT.test(decodeText(bytes, from, to)));
  }

  /** A line whose first `count` fields are followed by text up to column 72. */
  private withText(line: Line, count: number, continued: boolean): void {
    const { fields } = this;
    const { bytes, from } = line;
    const end = find(bytes, DOLLAR, from, line.to);
    if (end < line.to) this.noteComment(line);
    fields.reserve(16);
    // An equation's own commas may fall within the first ten columns.
    const free = line.free && line.headEnd < from + 8 + count * 2;
    let at = free ? line.headEnd + 1 : from + 8;
    for (let field = 0; field < count; field++) {
      const to = free ? find(bytes, COMMA, at, end) : Math.min(at + (line.large ? 16 : 8), end);
      const valueFrom = skipBlanks(bytes, at, to);
      this.value(line, valueFrom, trimEnd(bytes, valueFrom, to));
      at = free ? to + 1 : to;
    }
    const textEnd = free ? end : Math.min(end, from + 72);
    const textFrom = skipBlanks(bytes, at, textEnd);
    if (textFrom < textEnd) this.text(line, textFrom, trimEnd(bytes, textFrom, textEnd));
    else fields.push(BLANK, 0);
    fields.pad(this.first, this.inText && line.large ? 4 : 8);
    this.fixedMarker(line, free ? from : end, continued);
  }

  /** How many fields stand before the text on this continuation, if it is a line of text. */
  private fieldsBeforeText({ bytes, from, headEnd, free, large, to }: Line, text: FreeText): number | undefined {
    const { continuations, keyed } = text;
    if (continuations) return 0;
    // The second half of a large line has no field 2.
    if (!keyed || (this.fields.length - this.first) % 8 !== 0) return undefined;
    const end = free ? find(bytes, COMMA, headEnd + 1, to) : Math.min(to, from + (large ? 24 : 16));
    const second = decodeText(bytes, Math.min(end, free ? headEnd + 1 : from + 8), end).trim();
    this.inText = holdsText(keyed, second.toUpperCase(), this.inText);
    return this.inText ? keyed.afterFields : undefined;
  }

  private value(line: Line, from: number, to: number): void {
    if (from >= to) return this.fields.push(BLANK, 0);
    const end = pushNumber(this.fields, line.bytes, from, to);
    if (end === to) return this.trace(line, from, to);
    if (end >= 0) this.fields.length--;
    this.word(line, from, to);
  }

  private word(line: Line, from: number, to: number): void {
    const first = line.bytes[from];
    if (first === EQUALS || first === STAR) this.hasCodes = true;
    if (first !== PERCENT || !this.substitute(decodeText(line.bytes, from, to))) return this.text(line, from, to);
    this.trace(line, from, to);
  }

  private substitute(symbol: string): boolean {
    const replacement = symbol.endsWith("%") ? this.symbols?.get(symbol.slice(1, -1)) : undefined;
    if (replacement === undefined) return false;
    const bytes = new TextEncoder().encode(replacement);
    const end = pushNumber(this.fields, bytes, 0, bytes.length);
    if (end === bytes.length) return true;
    if (end >= 0) this.fields.length--;
    this.fields.push(WORD, this.fields.words.add(replacement));
    return true;
  }

  private text(line: Line, from: number, to: number): void {
    this.fields.push(WORD, this.fields.words.add(line.source.decode(line.bytes, from, to)));
    this.trace(line, from, to);
  }

  private noteComment({ bytes, from, to }: Line): void {
    this.flags |= find(bytes, OPEN_BRACE, from, to) < to ? COMMENTED | BRACED : COMMENTED;
  }

  private trace(line: Line, from: number, to: number): void {
    if (this.cells) this.cells[this.fields.length - 1 - this.first] = { line, from, to };
  }
}
