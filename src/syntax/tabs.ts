/** Tabs stop every eight columns. */
import { LF, SPACE, TAB } from "./bytes";

/** Where the text stands after a byte at this column, counted from 0. */
export const columnAfter = (column: number, byte: number): number => (byte === TAB ? (column | 7) + 1 : column + 1);

/** How many columns the text takes. */
export function widthOf(bytes: Uint8Array, from: number, to: number): number {
  let width = 0;
  for (let at = from; at < to; at++) width = columnAfter(width, bytes[at]);
  return width;
}

/** `into` holds blanks from `start` on. Gives where the text ends there. */
function copyToColumns(bytes: Uint8Array, from: number, to: number, into: Uint8Array, start: number): number {
  let column = 0;
  for (let at = from; at < to; at++) {
    if (bytes[at] === TAB) column = columnAfter(column, TAB);
    else into[start + column++] = bytes[at];
  }
  return start + column;
}

export function expandTabs(bytes: Uint8Array, from: number, to: number): Uint8Array {
  const expanded = new Uint8Array(widthOf(bytes, from, to)).fill(SPACE);
  copyToColumns(bytes, from, to, expanded, 0);
  return expanded;
}

/** Text that stands from `from` to `to` in `bytes`, of which `words` is a view. */
interface Stretch {
  bytes: Uint8Array;
  words: DataView;
  from: number;
  to: number;
}

const SHEET_BYTES = 2 ** 15;

/** Expanded lines share an array until it is full, since making one takes longer than reading a line. */
let sheet = new Uint8Array(0);
let sheetWords = new DataView(sheet.buffer);
let used = 0;

/** Points `line` at a copy of the text with its tabs expanded, which a line end follows. */
export function expandLine(bytes: Uint8Array, from: number, to: number, line: Stretch): void {
  if (used + 8 * (to - from) >= sheet.length) {
    sheet = new Uint8Array(Math.max(SHEET_BYTES, widthOf(bytes, from, to) + 1)).fill(SPACE);
    sheetWords = new DataView(sheet.buffer);
    used = 0;
  }
  line.bytes = sheet;
  line.words = sheetWords;
  line.from = used;
  line.to = copyToColumns(bytes, from, to, sheet, used);
  sheet[line.to] = LF;
  used = line.to + 1;
}
