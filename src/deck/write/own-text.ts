import { linesOf } from "../../syntax/card-lines";
import { NO_NAME } from "../../syntax/card-names";
import { DAMAGED, FAULTY, REPLICATED } from "../../syntax/card-store";
import { WORD } from "../../syntax/field-store";
import { Continuation } from "../../syntax/line-tokens";
import { SourceFile } from "../../syntax/source-file";
import type { Contents } from "../contents";

/**
 * Whether a card is safer left as it was written: it is no card, or a faulty or damaged one, whose columns may be the fault, or it
 * has no definition and seems to hold text that runs over its fields.
 */
export function keepsOwnText({ store, binding }: Contents, card: number): boolean {
  if (store.flags[card] & REPLICATED) return false;
  if (store.name[card] === NO_NAME || store.flags[card] & (FAULTY | DAMAGED)) return true;
  if (binding.layoutOf(card)) return false;
  const { fields } = store;
  const { kinds, words } = fields;
  for (let at = store.first[card], end = at + store.count[card]; at < end; at++) {
    const word = kinds[at] === WORD ? words.written[fields.value(at)] : "";
    if (/[\s,]/.test(word) || (word.length === 8 && at + 1 < end && kinds[at + 1] === WORD)) return true;
  }
  return false;
}

/** This repeats nothing. It keeps a continuation that had no card from becoming part of the card written above it. */
export const ORPHAN_GUARD = "=(0)";

export function startsAsContinuation(text: string): boolean {
  const source = new SourceFile(0, { path: "", content: text });
  return linesOf([{ source, start: 0, end: source.end, line: 1 }])[0]?.tokenType === Continuation;
}

/** Whether writing the card from its values would lose a `%symbol%`. */
export function usesSymbol({ store, entries: { symbols } }: Contents, card: number): boolean {
  if (symbols.known.size === 0) return false;
  const names = linesOf(store.spansOf(card)).flatMap(
    ({ text }) => text.split("$", 1)[0].match(/(?<=%)\w+(?=%)/g) ?? [],
  );
  return names.some((name) => symbols.known.has(name.toUpperCase()));
}
