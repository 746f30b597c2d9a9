/** Writes the stretches of a deck: cards from their fields, and all else as it stands. */
import type { Contents } from "../../deck/contents";
import { ByteSink } from "../../deck/write/byte-sink";
import { CardWriter } from "../../deck/write/card-writer";
import { commentsWithin, moveComment, startOfCommentsAbove } from "../../deck/write/comments";
import type { DoubleMatrices } from "../../deck/write/double-matrices";
import { commentOnInclude, includeLines } from "../../deck/write/include-statement";
import type { FieldFormat } from "../../deck/write/lines";
import { ORPHAN_GUARD, keepsOwnText, startsAsContinuation, usesSymbol } from "../../deck/write/own-text";
import { type Stretch, linesBetween } from "../../deck/write/reading-order";
import { FieldCopier } from "../../deck/write/stored-fields";
import { type TextStyle, copyText } from "../../deck/write/text-style";
import { type WriteWarnings, hasChecksum } from "../../deck/write/warnings";
import { HASH, SLASH, skipBlanks, trimEnd } from "../../syntax/bytes";
import { notesOf, textOf } from "../../syntax/card-lines";
import { NO_NAME } from "../../syntax/card-names";
import { COMMENTED, REPLICATED } from "../../syntax/card-store";
import { FieldStore } from "../../syntax/field-store";
import type { SourceFile } from "../../syntax/source-file";
import type { Landmark } from "../../syntax/structure";

export interface FormatterSettings {
  readonly field: FieldFormat | "keep";
  readonly round?: 8 | 16;
  readonly style: TextStyle;
  readonly doubles: DoubleMatrices;
  /** Keeps the INCLUDE statements, with these names changed. Without it, those that were read are left out. */
  readonly renamed?: ReadonlyMap<Landmark, string>;
}

const CHUNK_BYTES = 2 ** 18;

export class DeckFormatter {
  private readonly sink = new ByteSink();
  private readonly fields = new FieldStore();
  private readonly copier: FieldCopier;
  private readonly writer: CardWriter;

  constructor(
    private readonly contents: Contents,
    private readonly settings: FormatterSettings,
    private readonly warnings: WriteWarnings,
  ) {
    this.copier = new FieldCopier(contents, this.fields);
    this.writer = new CardWriter(this.sink, { ...settings, dialect: contents.choice.dialect }, warnings);
  }

  /** `tails` is the text that follows ENDDATA. */
  *chunks(
    stretches: Iterable<Stretch>,
    tails: readonly { source: SourceFile; start: number }[],
  ): Generator<Uint8Array> {
    const { sink } = this;
    for (const stretch of stretches) {
      if (stretch.kind === "control") this.withComments(stretch.source, stretch.line.startOffset, stretch.line.end);
      else if (stretch.kind === "landmark") this.landmark(stretch.landmark);
      else
        for (let card = stretch.from; card < stretch.to; card++) {
          this.card(card);
          if (sink.length >= CHUNK_BYTES) yield sink.take();
        }
    }
    for (const tail of tails)
      for (const [from, to] of linesBetween(tail.source, tail.start, tail.source.end)) {
        // The ENDDATA of an included file has taken the place of this one.
        const isSecondEnd = tail !== tails[0] && to - from < 100 && /^ENDDATA\s*$/i.test(tail.source.text(from, to));
        if (!isSecondEnd) this.line(tail.source, from, to);
        if (sink.length >= CHUNK_BYTES) yield sink.take();
      }
    yield sink.take();
  }

  private landmark(landmark: Landmark): void {
    const { kind, source, start, end, included } = landmark;
    const { renamed, field } = this.settings;
    const name = renamed?.get(landmark);
    if (kind === "enddata" && field !== "keep") this.warnings.checksumVoided = hasChecksum(source.text(start, end));
    if (!included || (renamed && name === undefined)) return this.withComments(source, start, end);
    this.commentsAbove(source, start);
    for (const text of [...commentOnInclude(landmark), ...(name === undefined ? [] : includeLines(name))])
      this.text(text);
  }

  private card(card: number): void {
    const { contents, fields, sink } = this;
    const { store, entries } = contents;
    const { field } = this.settings;
    // Without it, a solver or a later reading could take the first cards for control.
    if (card === 0 && entries.controlLines.length > 0 && !entries.structure.landmarks.some(opensBulk))
      this.text("BEGIN BULK");
    const start = sink.length;
    if (field !== "keep" && !keepsOwnText(contents, card)) {
      if (store.flags[card] & COMMENTED) this.commentsOf(card);
      if (usesSymbol(contents, card)) this.warnings.spelledOut++;
      fields.clear();
      if (this.writer.write(store.nameOf(card), fields, 0, this.copier.copy(card), field)) return;
    }
    sink.length = start;
    const sharesLine = store.flags[card] & REPLICATED && card > 0 && store.start[card] === store.start[card - 1];
    if (sharesLine && store.file[card] === store.file[card - 1]) return;
    const followsExpanded = field !== "keep" && store.name[card] === NO_NAME && store.flags[card - 1] & REPLICATED;
    if (followsExpanded && startsAsContinuation(textOf(store, card))) this.text(ORPHAN_GUARD);
    for (const { source, start: from, end } of store.spansOf(card))
      this.withComments(source, from, source.lineEnd(end));
  }

  /** The comments between a card's lines and at their ends move above it, since its lines may now be others. */
  private commentsOf(card: number): void {
    for (const span of this.contents.store.spansOf(card)) {
      this.commentsAbove(span.source, span.start);
      commentsWithin(span, true, (from, to) => {
        if (skipBlanks(span.source.bytes, from, to) < to) this.comment(span.source, from, to, true);
      });
    }
    for (const note of notesOf(this.contents.store, card)) this.text(note);
  }

  private withComments(source: SourceFile, start: number, end: number): void {
    this.commentsAbove(source, start);
    for (const [from, to] of linesBetween(source, start, end)) this.line(source, from, to);
  }

  private commentsAbove(source: SourceFile, start: number): void {
    for (const [from, to] of linesBetween(source, startOfCommentsAbove(source, start), start))
      this.comment(source, from, to);
  }

  private comment(source: SourceFile, from: number, to: number, moved = false): void {
    const mark = source.bytes[skipBlanks(source.bytes, from, to)];
    // Only OptiStruct's manual knows comments that start with # or //.
    if ((mark === HASH || mark === SLASH) && this.contents.choice.dialect !== "optistruct") this.sink.raw("$ ");
    if (!moved) return this.line(source, from, to);
    moveComment(this.sink, this.settings.style, source, from, trimEnd(source.bytes, from, to));
    this.text("");
  }

  private line(source: SourceFile, from: number, to: number): void {
    copyText(this.sink, this.settings.style, source, from, trimEnd(source.bytes, from, to));
    this.sink.raw(this.settings.style.lineEnd);
  }

  private text(text: string): void {
    const { encode, lineEnd } = this.settings.style;
    this.sink.raw(encode(text) + lineEnd);
  }
}

const opensBulk = ({ kind, cards }: Landmark): boolean => kind === "begin" && cards === 0;
