import { DOLLAR, find } from "../../syntax/bytes";
import type { Span } from "../../syntax/card-store";
import type { SourceFile } from "../../syntax/source-file";
import type { ByteSink } from "./byte-sink";
import { type TextStyle, copyText } from "./text-style";

/** The start of a suppression that works only at the end of a card's line. Above the card, `next-` must follow it. */
const TRAILING_SUPPRESSION = /^\$[ \t]*bulkdeck-disable-(?=card|line)/;

/** Copies a comment from within a card to a line of its own above it, without the line end. */
export function moveComment(sink: ByteSink, style: TextStyle, source: SourceFile, from: number, to: number): void {
  const start = TRAILING_SUPPRESSION.exec(source.text(from, Math.min(to, from + 80)))?.[0] ?? "";
  if (start) sink.raw(`${start}next-`);
  copyText(sink, style, source, from + start.length, to);
}

/** The lines of a comment that a user gave, each made a comment if it is none. */
export const commentLines = (comment: string): string[] =>
  comment
    .split(/\r\n?|\n/)
    .map((line) =>
      /^\s*(\$|#|\/\/)/.test(line) ? line.replace(TRAILING_SUPPRESSION, "$&next-") : `$ ${line}`.trimEnd(),
    );

/** Where the comments and blank lines just above the line at `lineStart` begin. */
export function startOfCommentsAbove(source: SourceFile, lineStart: number): number {
  let start = lineStart;
  for (let at = source.previousLine(start); at >= 0; at = source.previousLine(at)) {
    if (!source.isComment(at, source.lineEnd(at))) break;
    start = at;
  }
  return start;
}

/** Calls `found` with the bytes of each comment between the lines of a span, and at their ends if `trailing`. */
export function commentsWithin(
  { source, start, end }: Span,
  trailing: boolean,
  found: (from: number, to: number) => void,
): void {
  for (let at = start, lineEnd; at < end; at = source.nextLine(lineEnd)) {
    lineEnd = source.lineEnd(at);
    const whole = source.isComment(at, lineEnd);
    const from = whole ? at : trailing ? find(source.bytes, DOLLAR, at, lineEnd) : lineEnd;
    if (from < lineEnd) found(from, lineEnd);
  }
}
