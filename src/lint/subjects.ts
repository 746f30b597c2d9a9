import { groupCards, sequence } from "../deck/card-groups";
import { named } from "../deck/card-label";
import type { FieldAddress } from "../deck/contents";
import type { Deck } from "../deck/deck";
import { firstWhere } from "../deck/id-index";
import { clipped } from "../support/phrases";
import { placeOfStatement } from "../syntax/control/statements";
import type { SourcePlace } from "../syntax/source-file";
import type { Candidate } from "./finding-filter";
import { CardHashes, hashOfLine } from "./fingerprint";
import type { Subject } from "./rule";

/** A card's index, or a place that is on no card. House rules may be untyped, so nothing is taken on trust. */
export function targetOf({ contents }: Deck, at: Subject): number | SourcePlace {
  let target: number | SourcePlace | undefined;
  if (typeof at !== "object" || at === null) target = at;
  else if ("meta" in at) target = at.meta.index;
  else target = "lineStart" in at ? at : placeOfStatement(at);
  if (typeof target === "number" ? target >= 0 && target < contents.store.length : target?.source)
    return target as number | SourcePlace;
  throw new TypeError("a finding must point at a card or statement of the deck");
}

export function placeOf(deck: Deck, at: Subject, field?: FieldAddress): SourcePlace {
  const target = targetOf(deck, at);
  return typeof target === "number" ? deck.contents.locate(target, field) : target;
}

/** Describes what findings point at, without the cost of finding their columns. */
export function candidatesIn(deck: Deck): (at: Subject, field: FieldAddress | undefined) => Candidate {
  const { contents } = deck;
  const { store } = contents;
  const hashes = new CardHashes(contents);
  let cardsByFile: Uint32Array[] | undefined;

  function cardAt({ source, lineStart }: SourcePlace): number | undefined {
    const cards = (cardsByFile ??= groupCards(sequence(store.length), store.file, store.files.length))[source.index];
    const card = cards[firstWhere(cards.length, (at) => store.end[cards[at]] >= lineStart)];
    return store.start[card] <= lineStart ? card : undefined;
  }

  // A field that is lacking may stand up to a line past the last one given.
  const fieldHashesOf = (card: number | undefined): number[] =>
    card === undefined ? [] : Array.from({ length: store.count[card] + 9 }, (_, at) => hashes.of(card, at - 1));

  return (at, field) => {
    const target = targetOf(deck, at);
    if (typeof target === "number")
      return {
        source: store.files[store.file[target]],
        offset: store.start[target],
        hash: () => hashes.of(target, field === undefined ? undefined : contents.slotOf(target, field)),
        fieldHashes: () => fieldHashesOf(target),
        label: () => named(deck, target),
        kind: store.nameOf(target),
      };
    const { source, lineStart } = target;
    const text = (): string => source.text(lineStart, Math.min(source.lineEnd(lineStart), lineStart + 100));
    const label = (): string => clipped(text().trim().replace(/\s+/g, " "));
    return {
      source,
      offset: lineStart,
      hash: () => hashOfLine(target),
      fieldHashes: () => fieldHashesOf(cardAt(target)),
      label,
      kind: "line",
    };
  };
}
