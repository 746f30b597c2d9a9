import type { Deck } from "../../src/deck/deck";
import { changes, forbids, runs } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { linesOf } from "../../src/syntax/card-lines";
import type { CardStore } from "../../src/syntax/card-store";
import { Line } from "../../src/syntax/line-tokens";
import { withControl } from "../shared/examples/control";
import { BULK_GUIDELINES } from "./support/syntax-rule";

const OPTIONAL = "MSC QRG, ENDDATA, remark 1";
const REQUIRED = forbids(`${BULK_GUIDELINES}, in an early edition`);
const RUN = withControl("SOL 103", "CEND", "METHOD = 4");
const AGAIN = "if a copy or an export broke off, do it again";

/** The line runs to the very end of a stored file. A string often has no last line end. */
const endsItsFile = ({ source, end }: Line): boolean => end === source.size && !source.isString;

const lastLineOfCard = (store: CardStore, card: number): Line | undefined => linesOf(store.spansOf(card)).at(-1);

/** The three cards above it have its name and one length, as a program writes them, and it is shorter. */
function isShorterThanItsLike(store: CardStore, card: number): boolean {
  const length = (each: number): number => store.end[each] - store.start[each];
  const isLike = (each: number): boolean =>
    each >= 0 &&
    store.file[each] === store.file[card] &&
    store.name[each] === store.name[card] &&
    length(each) === length(card - 1);
  const [head] = linesOf(store.spansOf(card));
  return [1, 2, 3].every((back) => isLike(card - back)) && !head.free && length(card) < length(card - 1) - 1;
}

function lastLineOf({ contents: { store, entries } }: Deck): Line | undefined {
  if (store.length > 0) return lastLineOfCard(store, store.length - 1);
  const begin = entries.structure.landmarks.findLast(({ kind }) => kind === "begin");
  return begin ? new Line(begin.source, begin.start, begin.end, begin.line, true) : entries.controlLines.at(-1);
}

export default solverRule({
  id: "syntax/cut-off",
  scope: "deck",
  outcomes: { msc: runs("runs without ENDDATA", "manual", OPTIONAL), optistruct: REQUIRED },
  cases: {
    "mid-line": { msc: changes("runs on what is left of the model", "manual", OPTIONAL), optistruct: REQUIRED },
    "no-main-file": {},
  },
  summary: "A deck ends in ENDDATA, and no file ends in the middle of a card.",
  why: "A file that was cut off can still be read, and its last number may only have lost digits. ENDDATA is the one sign that a deck is whole.",
  examples: { faulty: RUN, sound: `${RUN}\nENDDATA` },
  check({ deck, report }) {
    const { store, entries } = deck.contents;
    const { landmarks } = entries.structure;
    // A fragment is meant to be included, where an ENDDATA would end the whole deck.
    const isOpen = !deck.isFragment && !entries.problems.cardsLost && !landmarks.some(({ kind }) => kind === "enddata");
    const last = isOpen ? store.length - 1 : -1;
    for (const { kind, cards, source } of landmarks) {
      const card = cards - 1;
      if (kind !== "eof" || card < 0 || card === last || store.file[card] !== source.index) continue;
      const line = lastLineOfCard(store, card);
      if (line && endsItsFile(line) && isShorterThanItsLike(store, card))
        report(line.place, undefined, "the file seems cut off in the middle of this card", {
          help: AGAIN,
          case: "no-main-file",
        });
    }
    const line = isOpen ? lastLineOf(deck) : undefined;
    if (!line) return;
    const help = `${AGAIN}; if the deck is whole, end it with ENDDATA`;
    if (endsItsFile(line))
      report(line.place, undefined, "the deck breaks off within this line, and has no ENDDATA", {
        help,
        case: "mid-line",
      });
    // A file of control statements alone may be meant to be included too.
    else if (last >= 0 || landmarks.some(({ kind }) => kind === "begin"))
      report(line.place, undefined, "the deck has no ENDDATA after this line, so it may be cut off", {
        help,
        doubt: deck.dialect === "optistruct" ? "later releases may do without it" : undefined,
      });
  },
});
