/** Turns the cards of a document into deck text as they arrive. */
import { type CardDefinition, type Dialect, FREE_TEXT } from "../../../cards/define";
import type { FieldPath } from "../../deck/card-types";
import type { Values } from "../../deck/decode";
import { CardEncoder, LABEL_NEEDS_OPTISTRUCT, isSame, layoutMismatch } from "../../deck/edit/encode";
import { InputError } from "../../deck/edit/input-error";
import { isObject } from "../../support/is-object";
import { readWritten } from "../../deck/edit/reread";
import { ByteSink } from "../../deck/write/byte-sink";
import { CardWriter, UNWRITABLE } from "../../deck/write/card-writer";
import { ORPHAN_GUARD, startsAsContinuation } from "../../deck/write/own-text";
import { PLAIN_STYLE, type TextStyle } from "../../deck/write/text-style";
import { linesOf, nameEndOf, splitCard } from "../../syntax/card-lines";
import { BLANK, FieldStore } from "../../syntax/field-store";
import { LIMITS } from "../../syntax/limits";
import { Continuation, Head } from "../../syntax/line-tokens";
import { SourceFile } from "../../syntax/source-file";
import { Splitter } from "../../syntax/splitter";
import { isCommentLine } from "./outline";
import { readMeta } from "./read-header";

/** Makes the error for a fault at a path within one card. */
export type ErrorAtPath = (path: FieldPath, reason: string) => InputError;

/** The text of cards that follow one another in one part. */
export interface Run {
  readonly part: number;
  readonly pieces: Uint8Array[];
  readonly blame: ErrorAtPath;
}

const PIECE_BYTES = 2 ** 20;

/** The cards whose free text the first release kept whole. It split that of every other card, as it did fields. */
const WHOLE_IN_FIRST_RELEASE =
  /^(ADAPT|AMLREG|BCBODY|DEQATN|DRESP3|GROUP|MICPNT|MON(CNCM|DSP1|GRP|PNT[123]|SUM[1T]?)|OUTPUT|OUTRCV|PB[MR]SECT|SELABEL)$/;

/** A piece that leaves a bracket open was cut at a comma, which free field puts back. */
const isCutAtComma = (piece: unknown): boolean => typeof piece === "string" && /\([^)]*$/.test(piece);

export class CardText {
  readonly runs: Run[] = [];
  readonly encoder = new CardEncoder(undefined);
  private readonly sink = new ByteSink();
  style = PLAIN_STYLE;
  private writer = new CardWriter(this.sink, { style: PLAIN_STYLE });
  private readonly split = new FieldStore(this.encoder.fields.words);
  private bytes = 0;
  /** The first use of each layout that only some solvers have, and of a label: the dialect may be stated last. */
  private readonly variants = new Map<CardDefinition, ErrorAtPath>();
  private label: InputError | undefined;

  /** Columns count bytes, so the encoding cannot change once a card is written. */
  useStyle(style: TextStyle): void {
    if (this.runs.length === 0) [this.style, this.writer] = [style, new CardWriter(this.sink, { style })];
  }

  /** The bytes of these lines. Each text may hold several. */
  encoded(texts: readonly string[]): Uint8Array {
    const sink = new ByteSink(256);
    for (const text of texts) this.writeLines(text, sink);
    return sink.written;
  }

  private writeLines(text: string, sink = this.sink): void {
    for (const line of text.split("\n")) sink.raw(`${this.style.encode(line)}\n`);
  }

  /** Throws an `InputError` whose path starts at the card. */
  add(card: unknown, blame: ErrorAtPath): void {
    const { encoder, sink } = this;
    const meta = isObject(card) && card.meta !== undefined ? readMeta(card.meta, ["meta"]) : undefined;
    const part = meta?.part ?? 0;
    const followsCard = part === this.runs.at(-1)?.part;
    if (!followsCard) {
      this.flush();
      this.runs.push({ part, pieces: [], blame });
    } else if (sink.length >= PIECE_BYTES) this.flush();
    for (const line of meta?.lines ?? []) this.writeLines(line);

    if (isObject(card) && card.card === "") {
      if (meta?.text === undefined) throw new InputError(["meta", "text"], "is required where the card has no name");
      const isAdjacent = followsCard && meta.lines.flatMap((each) => each.split("\n")).every(isCommentLine);
      if (isAdjacent && startsAsContinuation(meta.text)) this.writeLines(ORPHAN_GUARD);
      return this.writeLines(meta.text);
    }
    try {
      encoder.encode(card);
    } catch (error) {
      if (meta?.text === undefined || !this.readsAs(meta.text, card as Values)) throw error;
      return this.writeLines(meta.text);
    }
    const { name, fields, count, definition, label } = encoder;
    if (definition?.variant && !this.variants.has(definition)) this.variants.set(definition, blame);
    if (label) this.label ??= blame(label, LABEL_NEEDS_OPTISTRUCT);
    // JSON from before a card had a definition holds its free text in pieces, as fields.
    const mayBeInPieces = !definition && FREE_TEXT[name] !== undefined && !WHOLE_IN_FIRST_RELEASE.test(name);
    const { text } = meta ?? {};
    if (text !== undefined && (this.spells(text, name) || (mayBeInPieces && this.spells(text, ""))))
      return this.writeLines(text);
    if (text !== undefined && definition && this.readsAs(text, card as Values)) return this.writeLines(text);
    if (this.writer.write(name, fields, 0, count, "small")) return;
    const pieces = (card as Values).fields;
    const format = Array.isArray(pieces) && pieces.some(isCutAtComma) ? "free" : "small";
    if (!mayBeInPieces || !this.writer.writeFields(name, fields, 0, count, format))
      throw new InputError([], UNWRITABLE);
  }

  flush(): void {
    this.bytes += this.sink.length;
    if (this.bytes > LIMITS.fileBytes - 2 ** 28)
      throw new InputError([], "the cards make a deck of more than 3.75 GiB");
    if (this.sink.length > 0) this.runs.at(-1)?.pieces.push(this.sink.take());
  }

  /** The dialect that the cards leave no doubt about. */
  get impliedDialect(): Dialect | undefined {
    const forOptistruct = this.label || [...this.variants.keys()].some(({ variant }) => variant === "optistruct");
    return forOptistruct ? "optistruct" : undefined;
  }

  checkAgainst(dialect: Dialect, chosen: boolean): void {
    if (this.label && dialect !== "optistruct") throw this.label;
    for (const [definition, blame] of this.variants) {
      const mismatch = layoutMismatch(definition, { dialect, chosen });
      if (mismatch) throw blame(["dialect"], mismatch);
    }
  }

  /** Surplus values have fixed places, which only the card's own arrangement of its lines may leave free. */
  private readsAs(text: string, card: Values): boolean {
    const dialect = this.encoder.definition?.variant ?? this.encoder.dialect ?? "optistruct";
    const main = { path: "", content: this.encoded(["BEGIN BULK", text]), codePage: this.style.codePage };
    const { contents } = readWritten(main, { dialect, chosen: true });
    return contents.store.length === 1 && isSame({ ...contents.values(0), meta: card.meta }, card);
  }

  /** Whether the text is still the card just encoded, whose values the user may have changed since. */
  private spells(text: string, splitAs: string): boolean {
    const { split, encoder } = this;
    const source = new SourceFile(0, { path: "", content: this.encoded([text]), codePage: this.style.codePage });
    const lines = linesOf([{ source, start: 0, end: source.end, line: 1 }]);
    if (lines.length === 0 || lines.some(({ tokenType }, at) => tokenType !== (at === 0 ? Head : Continuation)))
      return false;
    const [head] = lines;
    if (
      String.fromCharCode(...head.bytes.subarray(head.from, nameEndOf(head)))
        .trim()
        .toUpperCase() !== encoder.name
    )
      return false;
    split.clear();
    splitCard(new Splitter(split), splitAs, lines);
    const { fields } = encoder;
    const { kinds } = fields;
    const same = (kind: number, at: number): boolean =>
      kind === kinds[at] && (kind === BLANK || split.value(at) === fields.value(at));
    return split.trim(0) === encoder.count && split.kinds.subarray(0, split.length).every(same);
  }
}
