/** Quick looks at a file, for choosing which files of a folder to read in full. */
import { isLetter } from "./bytes";
import { knownCardNames } from "./known-cards";
import { isSurelyBulk, opensBulk } from "./classify";
import { asMeant } from "./damage/characters";
import { isPointer } from "./damage/stand-ins";
import { linesWithWord } from "./find-word";
import { readInclude } from "./include-statement";
import type { SourceFile } from "./source-file";

/** The names in the file's INCLUDE statements, with forward slashes. */
export function includeNamesIn(source: SourceFile): string[] {
  return linesWithWord(source, "include").flatMap(
    (start) => readInclude(source, start, source.lineEnd(start))?.name?.replaceAll("\\", "/") || [],
  );
}

const SAMPLE_LINES = 2000;
const SAMPLE_WIDTH = 200;
const ONLY_IN_DECKS = /^\s*((CEND|ENDDATA|SOL\s+\w+|SUBCASE\s+\d+)\s*(\$|$)|INCLUDE\s*['"]|INCLUDE\s+\S+\.\w+\s*$)/i;

/** A card's name, and then a number that stands as a field of its own, or a parameter's name. */
function isCardLike(text: string): boolean {
  const name = /^\w{1,8}/.exec(text)?.[0].toUpperCase() ?? "";
  const hasData = name === "PARAM" ? /^\w+[\s,*]+\w+[\s,]/.test(text) : /[\s,][-+.]?\d[\d.e+-]*([\s,]|$)/i.test(text);
  return knownCardNames().has(name) && (hasData ? !/[=;"]/.test(text.split("$", 1)[0]) : isSurelyBulk(text));
}

/** Other programs use the extensions of decks too: for tables of numbers, their own input, and bitmap fonts. */
export function looksLikeDeck(source: SourceFile): boolean {
  if (source.isBinary) return false;
  // It may stand for a deck, and must not pass unseen.
  if (isPointer(source)) return true;
  let [heads, cards] = [0, 0];
  for (let at = source.start, lines = 0, end; at < source.end && lines < SAMPLE_LINES; at = source.nextLine(end)) {
    end = source.lineEnd(at);
    if (source.isComment(at, end)) continue;
    lines++;
    const text = asMeant(source.text(at, Math.min(end, at + SAMPLE_WIDTH)));
    if (opensBulk(text) || ONLY_IN_DECKS.test(text)) return true;
    if (!isLetter(source.bytes[at])) continue;
    heads++;
    if (isCardLike(text)) cards++;
  }
  return cards > heads / 4;
}
