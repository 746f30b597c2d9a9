export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const HASH = 35;
export const DOLLAR = 36;
export const PERCENT = 37;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const SLASH = 47;
export const EQUALS = 61;
export const OPEN_BRACE = 123;

export const FOUR_BLANKS = 0x20202020;

/** A mask of the first so many bytes of a word. */
export const firstBytes = (count: number): number => (count <= 0 ? 0 : count >= 4 ? -1 : ~(-1 << (8 * count)));

/** The word with blanks in place of all but its first so many characters. */
export const blankedAfter = (word: number, count: number): number =>
  ((word ^ FOUR_BLANKS) & firstBytes(count)) ^ FOUR_BLANKS;

export const isBlank = (byte: number): boolean => byte === SPACE || byte === TAB;
export const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
export const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;

export function skipBlanks(bytes: Uint8Array, from: number, to: number): number {
  while (from < to && isBlank(bytes[from])) from++;
  return from;
}

export function trimEnd(bytes: Uint8Array, from: number, to: number): number {
  while (to > from && isBlank(bytes[to - 1])) to--;
  return to;
}

/** Whether the line holds nothing for the solver: it is blank, or starts with `$`, `#` or `//`. */
export function isComment(bytes: Uint8Array, from: number, to: number): boolean {
  let first = bytes[from];
  if (first > SLASH && from < to) return false;
  while (from < to && (isBlank(first) || (first > TAB && first < SPACE))) first = bytes[++from];
  return from >= to || first === DOLLAR || first === HASH || (first === SLASH && bytes[from + 1] === SLASH);
}

/** Position of the first `byte` in the range, or `to`. */
export function find(bytes: Uint8Array, byte: number, from: number, to: number): number {
  while (from < to && bytes[from] !== byte) from++;
  return from;
}

/** Position of the first tab, line end or lower byte in the range, or `to`. `words` is a view of the same bytes. */
export function findControl(bytes: Uint8Array, words: DataView, from: number, to: number): number {
  // Eight bytes at a time. The lowest bit that is set marks the first byte below 14.
  for (; from + 8 <= to; from += 8) {
    const left = words.getInt32(from, true);
    const right = words.getInt32(from + 4, true);
    const inLeft = (left - 0x0e0e0e0e) & ~left & 0x80808080;
    const inRight = (right - 0x0e0e0e0e) & ~right & 0x80808080;
    if ((inLeft | inRight) === 0) continue;
    const marks = inLeft === 0 ? inRight : inLeft;
    return from + (inLeft === 0 ? 7 : 3) - (Math.clz32(marks & (~marks + 1)) >> 3);
  }
  while (from < to && bytes[from] > CR) from++;
  return from;
}

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

// Some runtimes decode "windows-1252" as Latin-1, so the 32 characters that differ are listed here.
export const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Reads UTF-8, or Windows-1252 where the bytes are not valid UTF-8. */
export function decodeText(bytes: Uint8Array, from: number, to: number): string {
  let text = "";
  if (to - from <= 16) {
    let at = from;
    for (; at < to && bytes[at] < 128; at++) text += String.fromCharCode(bytes[at]);
    if (at >= to) return text;
  }
  const part = bytes.subarray(from, to);
  try {
    return utf8.decode(part);
  } catch {
    return Array.from(part, (byte) => WINDOWS_1252_HIGH[byte - 128] ?? String.fromCharCode(byte)).join("");
  }
}

const PIECE_BYTES = 2 ** 24;

/** In pieces, because a whole file may be longer than a string can be. Throws unless the bytes are UTF-8. */
export function* utf8Pieces(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    yield decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: at + PIECE_BYTES < bytes.length });
}

function isAscii(bytes: Uint8Array): boolean {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8)
    if (((words.getInt32(at, true) | words.getInt32(at + 4, true)) & 0x80808080) !== 0) return false;
  return bytes.subarray(at).every((byte) => byte < 128);
}

export function textKindOf(bytes: Uint8Array): "ascii" | "utf-8" | "other" {
  if (isAscii(bytes)) return "ascii";
  try {
    for (const pieces = utf8Pieces(bytes); !pieces.next().done;);
    return "utf-8";
  } catch {
    return "other";
  }
}
