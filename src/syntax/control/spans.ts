/** Where the words of a statement stand in its file. */
import { widthOf } from "../tabs";
import type { SourcePlace } from "../source-file";
import type { Piece } from "./statement-grammar";
import { type ControlStatement, dataOf, syntaxOf } from "./statements";

/** A place, with its bytes in `source.bytes`. */
export interface PieceSpan extends SourcePlace {
  readonly start: number;
  readonly end: number;
}

const lineOffsets = new WeakMap<ControlStatement, number[]>();

/** The last line that starts at or before the offset, and where that starts. */
function lineAt(statement: ControlStatement, offset: number): [index: number, start: number] {
  let starts = lineOffsets.get(statement);
  if (!starts) {
    lineOffsets.set(statement, (starts = [0]));
    for (const line of syntaxOf(statement).lines) starts.push(starts[starts.length - 1] + dataOf(line).length + 1);
  }
  let [low, high] = [0, starts.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return [low, starts[low]];
}

/** Undefined in a statement whose symbols were replaced. */
export function spanOf(statement: ControlStatement, piece: Piece): PieceSpan | undefined {
  const { lines, hasSymbols } = syntaxOf(statement);
  if (hasSymbols) return undefined;
  const [index, lineOffset] = lineAt(statement, piece.at);
  const { source, startOffset, end: lineEnd, line, hasTab } = lines[index];
  const text = index === 0 && lines.length === 1 ? statement.text : lines[index].text;
  const isSingleBytes = text.length === lineEnd - startOffset;
  const byteAt = (at: number): number =>
    startOffset + (isSingleBytes ? at : new TextEncoder().encode(text.slice(0, at)).length);
  const [start, end] = [byteAt(piece.at - lineOffset), byteAt(piece.at - lineOffset + piece.text.length)];
  const before = hasTab ? widthOf(source.bytesAround(startOffset, start), startOffset, start) : start - startOffset;
  return { source, lineStart: startOffset, line, column: before + 1, length: end - start, start, end };
}

/** What a finding on one word of a statement points at. */
export const placeOfPiece = (statement: ControlStatement, piece: Piece | undefined): SourcePlace =>
  (piece && spanOf(statement, piece)) ?? syntaxOf(statement).lines[0].place;
