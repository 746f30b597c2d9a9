import { CARD_DEFINITIONS } from "../../../cards";
import { definitionsOf } from "../../../src/deck/catalogue";
import { nearest } from "../../../src/support/phrases";
import { knownCardNames } from "../../../src/syntax/known-cards";

const MOST_NAMES_TRIED = 1000;

/** The defined card that an unknown name is one typo away from: a letter added, dropped or changed, or two swapped. */
export function likelyName(name: string, rank: number): string | undefined {
  if (rank >= MOST_NAMES_TRIED || knownCardNames().has(name)) return undefined;
  const names = CARD_DEFINITIONS.map((definition) => definition.name);
  const swaps = Array.from(name.slice(1), (letter, at) => name.slice(0, at) + letter + name[at] + name.slice(at + 2));
  return swaps.find((swapped) => names.includes(swapped)) ?? nearest(name, names, 1);
}

/**
 * Whether a name that is one typo from a card's cannot be a new card. Solvers make new names by changing, adding or
 * dropping letters, as in MATT1, but not by swapping two, nor by doubling or dropping one within an element's name.
 */
export function isMisspelling(name: string, likely: string): boolean {
  const at = [...name].findIndex((letter, index) => letter !== likely[index]);
  if (at < 0) return false;
  const [longer, shorter] = name.length > likely.length ? [name, likely] : [likely, name];
  if (!/^\D\D/.test(longer.slice(at))) return false;
  if (name.length === likely.length) return name[at] === likely[at + 1] && name[at + 1] === likely[at];
  const isElement = definitionsOf(likely).some(({ element }) => element);
  // A long name may be abbreviated, as CTRIAX6 is to NX's CTRAX6.
  return isElement && at > 1 && (name === shorter ? likely.length < 7 : name[at] === name[at - 1]);
}
