import { CR, LF } from "./bytes";
import type { SourceFile } from "./source-file";

/**
 * The starts of the lines from `start` to `end` that hold a word, in any letter case. This is Horspool's search: in numeric
 * data it looks at only one byte for each length of the word.
 */
export function linesWithWord(source: SourceFile, lowerCase: string, start = source.start, end = source.end): number[] {
  const bytes = source.bytesAround(start, end);
  const word = new TextEncoder().encode(lowerCase);
  const last = word.length - 1;
  const skips = new Uint8Array(256).fill(word.length);
  word.forEach((letter, at) => (skips[letter] = skips[letter & ~32] = last - at));
  const lines: number[] = [];
  for (let at = nextCandidate(bytes, start + last, end, skips, word.length); at < end;) {
    let from = at - last;
    const found = word.every((letter, nth) => (bytes[from + nth] | 32) === letter);
    if (found) {
      while (from > start && bytes[from - 1] !== LF && bytes[from - 1] !== CR) from--;
      lines.push(from);
    }
    at = nextCandidate(bytes, found ? source.lineEnd(at) : at + 1, end, skips, word.length);
  }
  return lines;
}

/** The same for a word that matters only in comments. */
export function commentLinesWithWord(source: SourceFile, lowerCase: string): number[] {
  const { start, end, uncommented } = source;
  return [...uncommented, { from: end }].flatMap(({ from }, at) => {
    const after = uncommented[at - 1]?.to ?? start;
    return after < from ? linesWithWord(source, lowerCase, after, from) : [];
  });
}

/** The next place where the word's last letter stands and the word could end. */
function nextCandidate(bytes: Uint8Array, at: number, end: number, skips: Uint8Array, length: number): number {
  while (at < end) {
    const skip = skips[bytes[at]];
    // A constant step lets the processor run ahead of the loads.
    if (skip === length) at += length;
    else if (skip === 0) break;
    else at += skip;
  }
  return at;
}
