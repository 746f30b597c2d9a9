/** Goes back from a stored card to its text. Columns and comments are found again here, so the store need not keep them. */
import { FREE_TEXT } from "../../cards/define";
import { DOLLAR, EQUALS, decodeText, find, isComment, skipBlanks } from "./bytes";
import { NO_NAME } from "./card-names";
import { COMMENTED, type CardStore, REPLICATED, type Span, TABBED } from "./card-store";
import { classifyBulk } from "./classify";
import { FieldStore } from "./field-store";
import { Line } from "./line-tokens";
import type { SourceFile, SourcePlace } from "./source-file";
import { type Cell, Splitter } from "./splitter";

function* allLines(spans: readonly Span[]): Generator<Line> {
  for (const { source, start, end, line } of spans)
    for (let at = start, number = line; at < end || at === start; number++) {
      const lineEnd = Math.min(end, source.lineEnd(at));
      yield new Line(source, at, lineEnd, number, source.sawTab);
      if (lineEnd >= end) break;
      at = source.nextLine(lineEnd);
    }
}

/** The lines that hold data. */
export function linesOf(spans: readonly Span[]): Line[] {
  const lines: Line[] = [];
  for (const line of allLines(spans))
    if (!isComment(line.bytes, line.from, line.to)) lines.push(classifyBulk(line, lines.at(-1)));
  return lines;
}

/** Groups lines into runs that no INCLUDE boundary cuts. */
export function spansOf(lines: readonly Line[]): Span[] {
  const spans: { -readonly [K in keyof Span]: Span[K] }[] = [];
  for (const { source, startOffset: start, end, line, passages } of lines) {
    const last = spans.at(-1);
    if (last?.source === source && !passages) last.end = end;
    else spans.push({ source, start, end, line });
  }
  return spans;
}

/** Where the name, or the `=` that stands for it, ends on a card's first line. */
export function nameEndOf({ bytes, from, headEnd }: Line): number {
  const at = skipBlanks(bytes, from, headEnd);
  // A leading `==` copies the name and is a code for the fields as well.
  if (bytes[at] === EQUALS) return bytes[at + 1] === EQUALS ? at : at + 1;
  return at + (/^\w*/.exec(decodeText(bytes, at, headEnd))?.[0].length ?? 0);
}

export function splitCard(splitter: Splitter, name: string, lines: readonly Line[]): void {
  splitter.head(lines[0], nameEndOf(lines[0]), FREE_TEXT[name], lines.length > 1);
  for (let at = 1; at < lines.length; at++) splitter.continuation(lines[at], at + 1 < lines.length);
}

interface Traced {
  readonly card: number;
  readonly lines: readonly Line[];
  readonly cells: readonly (Cell | undefined)[];
}

// Findings on one long card come in a row, so its trace is kept.
const lastTraced = new WeakMap<CardStore, Traced>();

function trace(store: CardStore, card: number): Traced {
  let traced = lastTraced.get(store);
  if (traced?.card === card) return traced;
  const lines = linesOf(store.spansOf(card));
  const splitter = new Splitter(new FieldStore());
  const cells = (splitter.cells = []);
  if (lines.length > 0 && store.count[card] > 0) splitCard(splitter, store.nameOf(card), lines);
  lastTraced.set(store, (traced = { card, lines, cells }));
  return traced;
}

function placeOf({ line, from, to }: Cell): SourcePlace {
  const { source, startOffset: lineStart } = line;
  return { source, lineStart, line: line.line, column: from - line.from + 1, length: Math.max(1, to - from) };
}

/** Where a data field stands, counting from 0. Gives the card's name for no field, or for one that is not on any line. */
export function locateField(store: CardStore, card: number, slot?: number): SourcePlace {
  const { lines, cells } = trace(store, card);
  const cell = slot === undefined ? undefined : cells[slot];
  if (cell) return placeOf(cell);
  const [head] = lines;
  if (head) return placeOf({ line: head, from: skipBlanks(head.bytes, head.from, head.to), to: nameEndOf(head) });
  const { source, start: lineStart, line } = store.spansOf(card)[0];
  return { source, lineStart, line, column: 1, length: 1 };
}

/** The text of a data field as it was written; empty if a replication code stands for it. */
export function spellingOf(store: CardStore, card: number, slot: number): string {
  const cell = trace(store, card).cells[slot];
  const spelling = cell ? cell.line.source.decode(cell.line.bytes, cell.from, cell.to).trim() : "";
  return store.flags[card] & REPLICATED && /^[=*]/.test(spelling) ? "" : spelling;
}

/** The card's lines as they were written. */
export function textOf(store: CardStore, card: number): string {
  return Array.from(allLines(store.spansOf(card)), (line) => line.text).join("\n");
}

/** The comment lines just above the line at `lineStart`, each with its `$`, `#` or `//`. */
export function commentsAbove(source: SourceFile, lineStart: number): string[] {
  const comments: string[] = [];
  for (let at = source.previousLine(lineStart); at >= 0; at = source.previousLine(at)) {
    const end = source.lineEnd(at);
    if (!source.isComment(at, end)) break;
    const text = source.text(at, end).trim();
    if (text) comments.push(text);
  }
  return comments.reverse();
}

/** The notes that stand beyond the fields of a card's lines, each made a comment so that it can stand elsewhere. */
export function notesOf(store: CardStore, card: number): string[] {
  const spans = store.spansOf(card);
  const mayHave = store.flags[card] & TABBED || spans.some(({ start, end }) => end - start > 72);
  if (!(store.flags[card] & COMMENTED) || store.name[card] === NO_NAME || !mayHave) return [];
  const lines = linesOf(spans);
  if (lines.every(({ from, to }) => to - from <= 72)) return [];
  const splitter = new Splitter(new FieldStore());
  const notes: Cell[] = (splitter.notes = []);
  splitCard(splitter, store.nameOf(card), lines);
  return notes.map(({ line, from, to }) => `$ ${line.source.decode(line.bytes, from, to)}`.trimEnd());
}

/** The comments above a card, between its lines and at their ends, and unless told otherwise its notes. */
export function commentsOf(store: CardStore, card: number, withNotes = true): string[] {
  if (!(store.flags[card] & COMMENTED)) return [];
  const spans = store.spansOf(card);
  const comments = commentsAbove(spans[0].source, spans[0].start);
  for (const span of spans.slice(1)) for (const text of commentsAbove(span.source, span.start)) comments.push(text);
  for (const { source, startOffset, end } of allLines(spans)) {
    const from = source.isComment(startOffset, end)
      ? startOffset
      : find(source.bytesAround(startOffset, end), DOLLAR, startOffset, end);
    const text = source.text(from, end).trim();
    if (text) comments.push(text);
  }
  return withNotes ? comments.concat(notesOf(store, card)) : comments;
}
