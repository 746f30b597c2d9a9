import type { Deck } from "../../deck/deck";
import { startOfCommentsAbove } from "../../deck/write/comments";
import { linesBetween } from "../../deck/write/reading-order";
import { COMMENTED } from "../../syntax/card-store";
import type { SourceFile } from "../../syntax/source-file";

export interface CommentLine {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Comment lines that follow one another. */
export interface CommentBlock {
  readonly source: SourceFile;
  readonly from: number;
  readonly to: number;
  /** How many cards were read before it. */
  readonly cards: number;
  /** The card of that number stands just below it. */
  readonly isOnCard: boolean;
  readonly part: number;
}

/** The comments above each control statement, card and landmark, and the text after ENDDATA, in the order read. */
export function* commentBlocksOf({ contents: { store, entries } }: Deck): Generator<CommentBlock> {
  function* above(source: SourceFile, to: number, cards: number, part: number, isOnCard = false) {
    const from = startOfCommentsAbove(source, to);
    if (from < to) yield { source, from, to, cards, part, isOnCard };
  }
  for (const { source, startOffset } of entries.controlLines) yield* above(source, startOffset, 0, 0);
  let [card, part] = [0, 0];
  for (const landmark of [...entries.structure.landmarks, undefined]) {
    const last = landmark?.cards ?? store.length;
    for (; (card = nextCommented(store.flags, card, last)) < last; card++)
      if (card === 0 || store.line[card] !== store.line[card - 1] || store.file[card] !== store.file[card - 1])
        yield* above(store.files[store.file[card]], store.start[card], card, store.part[card], true);
    if (!landmark) return;
    const { kind, source, start, end } = landmark;
    yield* above(source, start, card, part);
    const from = source.nextLine(end);
    if (kind === "enddata") yield { source, from, to: source.end, cards: card, part: 0, isOnCard: false };
    part = landmark.part;
  }
}

function nextCommented(flags: Uint16Array, from: number, to: number): number {
  while (from < to && !(flags[from] & COMMENTED)) from++;
  return from;
}

export const linesOfBlock = ({ source, from, to }: CommentBlock): CommentLine[] =>
  Array.from(linesBetween(source, from, to), ([start, end]) => ({ start, end, text: source.text(start, end) }));
