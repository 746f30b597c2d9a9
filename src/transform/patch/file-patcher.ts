/** Makes the new text of one file. A value that fits takes the place of the old one, and all other bytes are copied. */
import type { Contents } from "../../deck/contents";
import { ByteSink } from "../../deck/write/byte-sink";
import { CardWriter, type WriterSettings } from "../../deck/write/card-writer";
import { LINE_COLUMNS } from "../../deck/write/lines";
import { spellDouble, spellReal } from "../../deck/write/reals";
import { FieldCopier } from "../../deck/write/stored-fields";
import { styleOf } from "../../deck/write/text-style";
import type { WriteWarnings } from "../../deck/write/warnings";
import { COMMA, CR, DOLLAR, LF, SPACE, STAR, TAB, find } from "../../syntax/bytes";
import { linesOf, splitCard } from "../../syntax/card-lines";
import { COMMENTED } from "../../syntax/card-store";
import { BLANK, FieldStore, INTEGER } from "../../syntax/field-store";
import { Line } from "../../syntax/line-tokens";
import type { SourceFile } from "../../syntax/source-file";
import { type Cell, Splitter } from "../../syntax/splitter";
import type { FieldChanges } from "./field-changes";

/** Bytes to put in the place of others. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly pieces: readonly Uint8Array[];
}

export class FilePatcher {
  private readonly sink: ByteSink;
  private readonly writer: CardWriter;
  private readonly scratch = new FieldStore();
  private readonly copier: FieldCopier;
  private readonly splitter = new Splitter(this.scratch);
  /** Where each line of the card at hand starts and ends. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private lines = 0;
  private copied = 0;
  private spell = spellReal;

  constructor(
    private readonly contents: Contents,
    private readonly source: SourceFile,
    private readonly changes: FieldChanges,
    /** The last to apply comes first. */
    private readonly splices: Splice[],
    private readonly settings: Pick<WriterSettings, "round" | "doubles">,
    warnings: WriteWarnings,
  ) {
    this.sink = new ByteSink(source.bytes.length + 4096);
    const { dialect } = contents.choice;
    this.writer = new CardWriter(this.sink, { ...settings, dialect, style: styleOf(source) }, warnings);
    this.copier = new FieldCopier(contents, this.scratch);
  }

  /** Cards come in the order of their lines. Gives false, and leaves the card as it is, if it needs the editor. */
  patch(card: number): boolean {
    const { store, choice } = this.contents;
    this.spliceTo(store.start[card]);
    const [length, copied] = [this.sink.length, this.copied];
    const isDouble = this.settings.doubles?.has(store.nameOf(card), store.fields, store.first[card]);
    this.spell = isDouble && choice.dialect !== "optistruct" ? spellDouble : spellReal;
    const width = this.plainWidth(card);
    if (!this.changes.beyond.has(card) && (width > 0 ? this.patchPlain(card, width) : this.patchCells(card)))
      return true;
    [this.sink.length, this.copied] = [length, copied];
    if (this.rewrite(card, width)) return true;
    [this.sink.length, this.copied] = [length, copied];
    return false;
  }

  finish(): Uint8Array {
    this.spliceTo(Infinity);
    this.copyTo(this.source.bytes.length);
    return this.sink.written;
  }

  private spliceTo(offset: number): void {
    const { splices } = this;
    while (splices.length > 0 && splices[splices.length - 1].start <= offset) {
      const { start, end, pieces } = splices.pop() as Splice;
      this.copyTo(start);
      for (const piece of pieces) this.sink.copy(piece);
      this.copied = Math.max(this.copied, end);
    }
  }

  private copyTo(offset: number): void {
    if (offset <= this.copied) return;
    this.sink.copy(this.source.bytes, this.copied, offset);
    this.copied = offset;
  }

  /** 8 or 16 for a card whose lines are all fixed and of that width, with no comment, comma or tab. Else 0. */
  private plainWidth(card: number): number {
    const { store } = this.contents;
    const { bytes } = this.source;
    const end = store.end[card];
    let [lines, stars] = [0, 0];
    for (let at = store.start[card]; at < end; lines++) {
      const start = (this.starts[lines] = at);
      for (; at < end; at++) {
        const byte = bytes[at];
        if (byte > COMMA || byte === SPACE) continue;
        if (byte === LF || byte === CR) break;
        if (byte === COMMA || byte === DOLLAR || byte === TAB) return 0;
        if (byte === STAR && at < start + 8) stars++;
      }
      this.ends[lines] = at;
      at = this.source.nextLine(at);
    }
    this.lines = lines;
    if (lines > 1 && store.flags[card] & COMMENTED) return 0;
    // Data that starts within the field of the name is not in columns.
    for (let at = this.starts[0] + store.nameOf(card).length; at < Math.min(this.starts[0] + 8, this.ends[0]); at++)
      if (bytes[at] !== SPACE && bytes[at] !== STAR) return 0;
    return stars === 0 ? 8 : stars === lines ? 16 : 0;
  }

  private textOf(kind: number, value: number): string {
    return kind === BLANK ? "" : kind === INTEGER ? String(value) : this.spell(value);
  }

  private patchPlain(card: number, width: number): boolean {
    const { first, count } = this.contents.store;
    const { marks, values } = this.changes;
    const perLine = 64 / width;
    for (let slot = 0, at = first[card]; slot < count[card]; slot++, at++) {
      if (marks[at] === 0) continue;
      const line = (slot / perLine) | 0;
      const cell = this.starts[line] + 8 + width * (slot % perLine);
      if (line >= this.lines || !this.fillCell(cell, width, this.ends[line], this.textOf(marks[at] - 1, values[at])))
        return false;
    }
    return true;
  }

  /** The new text keeps to the side of its field that the old one did. */
  private fillCell(cell: number, width: number, lineEnd: number, text: string): boolean {
    const { bytes } = this.source;
    const end = Math.min(cell + width, lineEnd);
    // A line that is left with no value could pass for a comment.
    if (text.length > width || text === "" || cell >= end) return false;
    let indent = 0;
    while (cell + indent < end && bytes[cell + indent] === SPACE) indent++;
    const isRight = indent > 0 && end === cell + width && bytes[end - 1] !== SPACE;
    const used = isRight ? width : Math.min(width, indent + text.length);
    this.copyTo(cell);
    this.sink.raw(text, used);
    if (end < lineEnd || bytes[end - 1] === SPACE) this.sink.raw("", end - cell - used);
    this.copied = end;
    return true;
  }

  /** Has the reader's own splitter say where each field stands. */
  private patchCells(card: number): boolean {
    const { store, choice } = this.contents;
    const cells: (Cell | undefined)[] = (this.splitter.cells = []);
    this.scratch.clear();
    splitCard(this.splitter, store.nameOf(card), linesOf(store.spansOf(card)));
    let [fits, growth, last]: [boolean, number, Line?] = [true, 0];
    this.changes.forEach(card, (slot, kind, value) => {
      const [cell, text] = [cells[slot], this.textOf(kind, value)];
      if (!fits || !cell || cell.line.bytes !== this.source.bytes) return void (fits = false);
      const { line, from, to } = cell;
      const data = find(line.bytes, DOLLAR, line.from, line.to);
      if (!line.free && !line.flows) {
        const width = line.large ? 16 : 8;
        const start = from - ((from - line.from - 8) % width);
        const isInColumns =
          from >= line.from + 8 && to <= start + width && find(line.bytes, COMMA, line.from, data) === data;
        fits = isInColumns && (data === line.to || start + width <= data);
        return void (fits &&= this.fillCell(start, width, line.to, text));
      }
      growth = (line === last ? growth : 0) + text.length - (to - from);
      last = line;
      const widest = Math.max(to - from, this.settings.round ?? (choice.dialect === "nx" ? 8 : 16));
      fits = text !== "" && line.bytes[from] !== COMMA && text.length <= widest;
      fits &&= growth <= 0 || data - line.from + growth <= LINE_COLUMNS;
      this.copyTo(from);
      this.sink.raw(text);
      this.copied = to;
    });
    return fits;
  }

  /** Writes the card anew, in a wider format if need be. Comments within a card are the editor's to move. */
  private rewrite(card: number, width: number): boolean {
    const { source, scratch } = this;
    const { store } = this.contents;
    const [start, end] = [store.start[card], store.end[card]];
    if (width === 0 && store.flags[card] & COMMENTED) return false;
    scratch.clear();
    let count = this.copier.copy(card);
    this.changes.forEach(card, (slot, kind, value) => {
      scratch.reserve(slot + 1);
      for (; count <= slot; count++) scratch.push(BLANK, 0);
      scratch.kinds[slot] = kind;
      scratch.setValue(slot, value);
    });
    const head = width > 0 ? undefined : new Line(source, start, source.lineEnd(start), 0, source.sawTab);
    head?.measureHead();
    this.copyTo(start);
    this.copied = source.nextLine(end);
    const format = head?.free ? "free" : width === 16 || head?.large ? "large" : "small";
    return this.writer.write(store.nameOf(card), scratch, 0, scratch.trim(0), format);
  }
}
