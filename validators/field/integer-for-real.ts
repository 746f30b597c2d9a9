import { named } from "../../src/deck/card-label";
import type { Deck } from "../../src/deck/deck";
import { spellReal } from "../../src/deck/write/reals";
import type { Fix } from "../../src/lint/rule";
import { runs, stops } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { counted } from "../../src/support/phrases";
import { spellingOf } from "../../src/syntax/card-lines";
import { FAULTY } from "../../src/syntax/card-store";
import { fieldName, repeatedProblemsOf, written } from "../shared/field-problems";
import { splitNumbersOf } from "../shared/split-numbers";
import { doubtingUntried } from "../shared/untried-layout";
import { readerSetting, whyReaderMayDiffer } from "./support/system-cell";

const RUN = "a published run of MSC Nastran 2024";

/** The digits may be a piece of a number that has run over the edge of its field, which a point would hide. */
function touchesNeighbour(deck: Deck, card: number, slot: number): boolean {
  const { source, lineStart, column, length } = deck.contents.locate(card, slot);
  const line = source.columns(lineStart);
  const isPiece = (at: number): boolean => at >= 8 && at < 72 && /[\d.E]/i.test(String.fromCharCode(line[at] ?? 0));
  return length < 8 && (isPiece(column - 2) || isPiece(column - 1 + length));
}

/** A fix for each such field on the cards that have the name of this one. */
function* decimalPoints(deck: Deck, first: number): Generator<Fix> {
  const { store, binding } = deck.contents;
  // There, an integer is likely to be half of a number.
  const withCommas = new Set(splitNumbersOf(deck).map(({ card }) => store.file[card]));
  for (const card of binding.noted)
    for (const { kind, slot } of store.name[card] === store.name[first] ? binding.problemsOf(card) : []) {
      if (kind !== "integerForReal" || withCommas.has(store.file[card])) continue;
      const text = spellingOf(store, card, slot).replace(/^[-+]?\d+/, "$&.");
      const shorter = spellReal(store.fields.value(store.first[card] + slot));
      const safe = !(store.flags[card] & FAULTY) && !touchesNeighbour(deck, card, slot);
      yield { title: "Add the decimal point", safe, changes: [{ at: card, field: slot, text, shorter }] };
    }
}

export default solverRule({
  id: "field/integer-for-real",
  scope: "deck",
  summary: "In a Nastran deck, a real has a decimal point.",
  why: "The manuals ask for the point. MSC converts an integer only under `NASTRAN SYSTEM(444)=9`, and OptiStruct does so by default. This is an error only in a whole deck that is known to be for MSC.",
  outcomes: { msc: stops("run", RUN, 9994) },
  cases: { "system-cell-444-is-9": { msc: runs("converts it", "run", RUN) } },
  examples: { faulty: "GRID,1,,10,0.,0.", sound: "GRID,1,,10.,0.,0." },
  check({ deck, report: plainly }) {
    const report = doubtingUntried(deck, plainly);
    const isConverted = readerSetting(deck) === "9";
    for (const { card, problem, count } of repeatedProblemsOf(deck, "integerForReal", () => undefined)) {
      const others = count > 1 ? ` (${counted(count, "such card")})` : "";
      report(
        card,
        problem.slot,
        `${fieldName(problem)} of ${named(deck, card)} is a real with no decimal point${others}`,
        {
          count,
          ...(isConverted ? { case: "system-cell-444-is-9" } : { doubt: whyReaderMayDiffer(deck) }),
          help: `write ${written(deck, card, problem.slot)}.`,
          fix: () => decimalPoints(deck, card),
        },
      );
    }
  },
});
