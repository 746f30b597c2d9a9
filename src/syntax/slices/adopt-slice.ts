import { NO_NAME } from "../card-names";
import { COMMENTED, type CardStore } from "../card-store";
import type { Entries } from "../entries";
import type { OpenFile } from "../scanner";
import type { SliceCards } from "./read-slice";
import { sliceArrays } from "./slice-memory";

type Arrays = ReturnType<typeof sliceArrays>;

function appendColumns(
  store: CardStore,
  own: Arrays["cards"],
  cards: number,
  names: Uint16Array,
  file: OpenFile,
): void {
  const { name, start, end, line, first, flags, length } = store;
  const [bytesBefore, linesBefore, fieldsBefore] = [file.at, file.line, store.fields.length];
  for (let card = 0, at = length; card < cards; card++, at++) {
    name[at] = names[own.name[card]];
    start[at] = own.start[card] + bytesBefore;
    end[at] = own.end[card] + bytesBefore;
    line[at] = own.line[card] + linesBefore;
    first[at] = own.first[card] + fieldsBefore;
    if (own.flags[card] !== 0) flags[at] = own.flags[card];
  }
  store.count.set(own.count.subarray(0, cards), length);
}

/** Adds the cards of a slice that starts where `file` stands, just as reading on would have, and moves `file` past them. */
export function adoptSlice(entries: Entries, file: OpenFile, memory: ArrayBufferLike, found: SliceCards): void {
  const { store, structure } = entries;
  const { source } = file;
  const { cards } = found;
  const names = Uint16Array.from(found.names, (name, number) => (number === NO_NAME ? NO_NAME : store.names.add(name)));
  if (names.includes(NO_NAME, 1)) return;
  const own = sliceArrays(memory);
  const from = store.length;
  store.reserve(cards);
  appendColumns(store, own.cards, cards, names, file);
  const { kinds, codes, wide } = own.fields;
  const count = own.cards.first[cards - 1] + own.cards.count[cards - 1];
  const filled = {
    kinds: kinds.subarray(0, count),
    codes: codes.subarray(0, count),
    wide: wide.subarray(0, found.wide),
  };
  store.fields.appendAll(filled, found.words);
  store.length += cards;
  if (source.index !== 0) store.file.fill(source.index, from, store.length);
  if (structure.current !== 0) store.part.fill(structure.current, from, store.length);
  for (const card of found.doubtful) entries.doubtful.push(from + card);
  store.addedFlags |= found.addedFlags;
  if (!(found.addedFlags & COMMENTED)) source.uncommented.push({ from: file.at, to: file.at + found.bytes });
  file.at += found.bytes;
  file.line += found.lines;
}
