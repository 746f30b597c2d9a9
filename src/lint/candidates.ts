import { groupCards, sequence } from "../deck/card-groups";
import { named } from "../deck/card-label";
import type { FieldAddress } from "../deck/contents";
import type { Deck } from "../deck/deck";
import { derivedOnce } from "../deck/derive";
import { firstWhere } from "../deck/id-index";
import { clipped } from "../support/phrases";
import type { SourceFile, SourcePlace } from "../syntax/source-file";
import { CardHashes, hashOfLine } from "./fingerprint";

const hashesOf = derivedOnce(({ contents }) => new CardHashes(contents));

const cardsByFile = derivedOnce(({ contents: { store } }) =>
  groupCards(sequence(store.length), store.file, store.files.length),
);

function cardAt(deck: Deck, { source, lineStart }: SourcePlace): number | undefined {
  const { start, end } = deck.contents.store;
  const cards = cardsByFile(deck)[source.index];
  const card = cards[firstWhere(cards.length, (at) => end[cards[at]] >= lineStart)];
  return start[card] <= lineStart ? card : undefined;
}

/** What the filter needs to know of a finding. Most are only counted, so nothing is worked out until it is asked for. */
export class Candidate {
  readonly source: SourceFile;
  /** Where its card or line starts in the file. */
  readonly offset: number;

  constructor(
    private readonly deck: Deck,
    /** A card's index, or a place that is given by its line. */
    private readonly target: number | SourcePlace,
    private readonly field: FieldAddress | undefined,
  ) {
    const { files, file, start } = deck.contents.store;
    this.source = typeof target === "number" ? files[file[target]] : target.source;
    this.offset = typeof target === "number" ? start[target] : target.lineStart;
  }

  /** The name of its card. */
  kind(): string {
    return typeof this.target === "number" ? this.deck.contents.store.nameOf(this.target) : "line";
  }

  label(): string {
    const { deck, target, source, offset } = this;
    if (typeof target === "number") return named(deck, target);
    return clipped(
      source
        .text(offset, Math.min(source.lineEnd(offset), offset + 100))
        .trim()
        .replace(/\s+/g, " "),
    );
  }

  hash(): number {
    const { deck, target, field } = this;
    if (typeof target !== "number") return hashOfLine(target);
    return hashesOf(deck).of(target, field === undefined ? undefined : deck.contents.slotOf(target, field));
  }

  /** The hashes that findings on its card could have. A field that is lacking may stand up to a line past the last. */
  fieldHashes(): number[] {
    const { deck, target } = this;
    const card = typeof target === "number" ? target : cardAt(deck, target);
    if (card === undefined) return [];
    return Array.from({ length: deck.contents.store.count[card] + 9 }, (_, at) => hashesOf(deck).of(card, at - 1));
  }
}
