import { skipBlanks } from "./bytes";
import type { SourceFile } from "./source-file";

export interface IncludeStatement {
  /** Undefined when a quote is never closed. */
  readonly name: string | undefined;
  /** Where its last line ends. */
  readonly end: number;
  readonly lines: number;
}

const MOST_NAME_LINES = 50;

/** A comment, card or statement is no piece of a name, so a quote that was left open must not swallow it. */
const isOwnLine = (text: string, quote: string): boolean =>
  /^(\$(\s|['"]|$)|\w{1,8}\*?(\s*,|\s{2})|[+*,]|(INCLUDE|BEGIN)\s|ENDDATA$|(#|\/\/)\s)/i.test(text) ||
  (/^(\$|#|\/\/)/.test(text) && !text.endsWith(quote));

/** Reads the INCLUDE statement on the line at `start`, if there is one. A quoted name may run over lines. */
export function readInclude(source: SourceFile, start: number, lineEnd: number): IncludeStatement | undefined {
  const bytes = source.bytesAround(start, lineEnd);
  const first = skipBlanks(bytes, start, lineEnd);
  if ((bytes[first] | 32) !== 105 || (bytes[first + 1] | 32) !== 110) return undefined;
  const match = /^INCLUDE(?=[\s='",$‘’“”]|$)[\s=,]*(.*)$/is.exec(source.text(first, lineEnd));
  if (!match) return undefined;

  let [piece, end, lines] = [match[1], lineEnd, 1];
  const nextPiece = (): string => {
    const from = source.nextLine(end);
    end = source.lineEnd(from);
    lines++;
    return source.text(from, end).trim();
  };
  if (piece === "" && /^\s*['"]/.test(source.text(source.nextLine(end), source.lineEnd(source.nextLine(end)))))
    piece = nextPiece();

  const quote = piece[0];
  if (quote !== "'" && quote !== '"') return { name: piece.replace(/(^|\s)\$.*/s, "").trim(), end, lines };
  const unclosed = { name: undefined, end: lineEnd, lines: 1 };
  let name = "";
  for (piece = piece.slice(1); !piece.includes(quote); piece = nextPiece()) {
    if (lines >= MOST_NAME_LINES || source.nextLine(end) >= source.end || (lines > 1 && isOwnLine(piece, quote)))
      return unclosed;
    name += piece.trim();
  }
  if (lines > 1 && isOwnLine(piece, quote)) return unclosed;
  return { name: name + piece.slice(0, piece.indexOf(quote)).trim(), end, lines };
}
