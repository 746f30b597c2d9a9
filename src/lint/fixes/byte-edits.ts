/** Turns the changes that a rule asks for into bytes to replace, so that all else stays in its columns. */
import type { Deck } from "../../deck/deck";
import { type TextStyle, styleOf } from "../../deck/write/text-style";
import { COMMA, DOLLAR, STAR, TAB, find, skipBlanks, trimEnd } from "../../syntax/bytes";
import { linesOf, notesOf, spellingOf } from "../../syntax/card-lines";
import { BLANK_SEPARATED, REPLICATED } from "../../syntax/card-store";
import { syntaxOf } from "../../syntax/control/statements";
import type { Line } from "../../syntax/line-tokens";
import type { SourceFile, SourcePlace } from "../../syntax/source-file";
import { columnAfter } from "../../syntax/tabs";
import type { Change, Fix, ReportDetails, SetChange, Subject } from "../rule";
import { placeOf, targetOf } from "../subjects";

/** Puts `text` in place of these bytes of `source.bytes`. */
export interface ByteEdit {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A fix whose edits are known. They are made all together or not at all. */
export interface PlacedFix {
  readonly title: string;
  readonly safe: boolean;
  readonly edits: readonly ByteEdit[];
}

const styles = new WeakMap<SourceFile, TextStyle>();

export function styleOfFile(source: SourceFile): TextStyle {
  let style = styles.get(source);
  if (!style) styles.set(source, (style = styleOf(source)));
  return style;
}

/** Where so many of the solver's columns end, in the line that starts at `lineStart`. It stops at the line's end. */
export function offsetOfColumn(source: SourceFile, lineStart: number, columns: number): number {
  const end = source.lineEnd(lineStart);
  if (!source.sawTab) return Math.min(end, lineStart + columns);
  let at = lineStart;
  for (let column = 0; at < end && column < columns; at++) column = columnAfter(column, source.bytes[at]);
  return at;
}

export function overPlace({ source, lineStart, column, length }: SourcePlace, text: string): ByteEdit {
  const [start, end] = [column - 1, column - 1 + length].map((each) => offsetOfColumn(source, lineStart, each));
  return { source, start, end, text };
}

/** Fills the fixed field that holds the place. The text keeps to the side of the field that the old one did. */
export function overCell(
  { source, lineStart, column }: SourcePlace,
  width: number,
  text: string,
): ByteEdit | undefined {
  const { bytes } = source;
  const size = styleOfFile(source).encode(text).length;
  const first = column <= 8 ? 0 : column - 1 - ((column - 9) % width);
  const lineEnd = source.lineEnd(lineStart);
  const dataEnd = find(bytes, DOLLAR, lineStart, lineEnd);
  const start = offsetOfColumn(source, lineStart, first);
  const end = Math.min(dataEnd, offsetOfColumn(source, lineStart, first + width));
  const lacking = first - Math.min(first, source.columns(lineStart).length);
  if (size > width || start > dataEnd || (dataEnd < lineEnd && start === dataEnd)) return undefined;
  if (find(bytes, TAB, start, end) < end)
    return { source, start, end, text: text + "\t".repeat(Math.ceil((width - size) / 8)) };
  const indent = first === 0 ? 0 : (skipBlanks(bytes, start, end) - start) % Math.max(1, end - start);
  const isRight = indent > 0 && end - start === width && trimEnd(bytes, start, end) === end;
  const before = isRight ? width - size : Math.min(indent, width - size);
  const isPadded = end < lineEnd || trimEnd(bytes, start, end) < end;
  const after = isPadded ? Math.max(0, end - start - before - size) : 0;
  return { source, start, end, text: " ".repeat(lacking + before) + text + " ".repeat(after) };
}

const isFree = ({ free, bytes, from, to }: Line): boolean => {
  const data = find(bytes, DOLLAR, from, to);
  return free || find(bytes, COMMA, from, Math.min(data, from + 72)) < Math.min(data, from + 72);
};

// The fixes of one long card come in a row.
const lastLines = new WeakMap<object, { card: number; lines: Map<number, Line> }>();

function lineOfCard({ contents: { store } }: Deck, card: number, { lineStart }: SourcePlace): Line | undefined {
  let last = lastLines.get(store);
  if (last?.card !== card) {
    const lines = new Map(linesOf(store.spansOf(card)).map((line) => [line.startOffset, line]));
    lastLines.set(store, (last = { card, lines }));
  }
  return last.lines.get(lineStart);
}

function overField(deck: Deck, card: number, { field, text, shorter = text }: SetChange): ByteEdit | undefined {
  const { contents } = deck;
  const { store } = contents;
  const slot = field === undefined ? undefined : contents.slotOf(card, field);
  const [place, name] = [contents.locate(card, slot), contents.locate(card)];
  const isName = place.lineStart === name.lineStart && place.column === name.column;
  const line = lineOfCard(deck, card, place);
  // The text of a replicated card or of a symbol stands for more than this field.
  if (!line || isName !== (field === undefined) || store.flags[card] & REPLICATED) return undefined;
  const old = slot === undefined ? store.nameOf(card) : spellingOf(store, card, slot);
  if (old.startsWith("%")) return undefined;
  const isSpaced = store.flags[card] & BLANK_SEPARATED && place.lineStart === name.lineStart;
  if (isFree(line) || isSpaced) {
    const room = Math.max(old.length, deck.dialect === "nx" ? 8 : 16);
    const fitting = text.length > room ? shorter : text;
    if (/[\s,$]/.test(fitting) || (fitting === "" && !line.free)) return undefined;
    return overPlace(old === "," ? { ...place, length: 0 } : place, fitting);
  }
  if (text.includes("$")) return undefined;
  const star = isName && find(line.bytes, STAR, line.from, line.headEnd) < line.headEnd ? "*" : "";
  const width = line.large && !isName ? 16 : 8;
  return overCell(place, width, text + star) ?? overCell(place, width, shorter + star);
}

/** A comment at the end of the line stays, on a line of its own. */
function withoutLine({ source, startOffset: start }: Line): ByteEdit {
  const end = source.lineEnd(start);
  const comment = find(source.bytes, DOLLAR, start, end);
  return { source, start, end: comment < end ? comment : source.nextLine(end), text: "" };
}

function without(deck: Deck, subject: Subject): ByteEdit[] | undefined {
  const { store } = deck.contents;
  const card = targetOf(deck, subject);
  if (typeof card !== "number")
    return typeof subject === "object" && "keyword" in subject ? syntaxOf(subject).lines.map(withoutLine) : undefined;
  // A replication statement below it would copy another card.
  const isReplicated = (store.flags[card] | (card + 1 < store.length ? store.flags[card + 1] : 0)) & REPLICATED;
  return isReplicated || notesOf(store, card).length > 0 ? undefined : linesOf(store.spansOf(card)).map(withoutLine);
}

function editsOfChange(deck: Deck, change: Change): ByteEdit | ByteEdit[] | undefined {
  if ("source" in change) return change;
  if ("remove" in change) return without(deck, change.remove);
  if (typeof change.text !== "string" || !("at" in change || "above" in change))
    throw new TypeError("a change of a fix is { at, field, text }, { above, text } or { remove }");
  if ("above" in change) {
    const { source, lineStart } = placeOf(deck, change.above);
    const text = `${change.text}\n`.replace(/\r\n?|\n/g, styleOfFile(source).lineEnd);
    return { source, start: lineStart, end: lineStart, text };
  }
  if (/[\r\n]/.test(change.text)) throw new TypeError("the text of a field must be one line");
  const target = targetOf(deck, change.at);
  return typeof target === "number" ? overField(deck, target, change) : overPlace(target, change.text);
}

/** Undefined if one of the changes cannot be made in place, as when a value is too long for its field. */
export function editsOf(deck: Deck, changes: Iterable<Change>): ByteEdit[] | undefined {
  const edits: ByteEdit[] = [];
  for (const change of changes) {
    const made = editsOfChange(deck, change);
    if (!made) return undefined;
    for (const edit of Array.isArray(made) ? made : [made])
      if (edit.source.text(edit.start, edit.end) !== edit.text) edits.push(edit);
  }
  edits.sort((a, b) => a.source.index - b.source.index || a.start - b.start);
  const overlaps = edits.some((edit, at) => edits[at - 1]?.source === edit.source && edits[at - 1].end > edit.start);
  return overlaps ? undefined : edits;
}

/** Works out the fixes of one report, as far as they are asked for. */
export function* placedFixes(deck: Deck, offer: ReportDetails["fix"]): Generator<PlacedFix> {
  const offered = typeof offer === "function" ? offer() : offer;
  const fixes: Iterable<Fix> = !offered ? [] : Symbol.iterator in offered ? offered : [offered];
  for (const { title, safe = false, changes } of fixes) {
    if (typeof title !== "string" || !Array.isArray(changes))
      throw new TypeError("a fix has a title and a list of changes");
    const edits = editsOf(deck, changes as readonly Change[]);
    if (edits?.length) yield { title, safe, edits };
  }
}
