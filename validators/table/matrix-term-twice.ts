import { named } from "../../src/deck/card-label";
import type { Deck } from "../../src/deck/deck";
import { forbids } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { entryOf } from "../../src/support/grouping";
import { counted } from "../../src/support/phrases";
import { BLANK } from "../../src/syntax/field-store";
import { matricesOf } from "./support/matrices";

const [SQUARE, SYMMETRIC] = [1, 6];
const PLACES = 2 ** 26;

/** Visits each term of a matrix, with a number that stands for its row and column. */
function forEachTerm(
  deck: Deck,
  columns: readonly number[],
  isSymmetric: boolean,
  visit: (place: number, card: number, slot: number) => void,
): void {
  const { first, count, fields } = deck.contents.store;
  const numbers = new Map<number, number>();
  const next = (): number => numbers.size;
  for (const card of columns) {
    const valueAt = (slot: number): number =>
      slot < count[card] && fields.kinds[first[card] + slot] !== BLANK ? fields.value(first[card] + slot) : 0;
    const freedomAt = (slot: number): number => entryOf(numbers, 8 * valueAt(slot) + valueAt(slot + 1), next);
    const column = freedomAt(1);
    for (let slot = 4; slot < count[card]; slot += 4) {
      if (valueAt(slot) === 0) continue;
      const row = freedomAt(slot);
      visit(isSymmetric && row < column ? column * PLACES + row : row * PLACES + column, card, slot);
    }
  }
}

const TRIANGLE = "SPOINT,7,8\nDMIG,KAX,0,6,1\nDMIG,KAX,7,0,,7,0,500.\n,8,0,-500.\nDMIG,KAX,8,0,,8,0,500.\n";

export default solverRule({
  id: "table/matrix-term-twice",
  dialects: ["msc", "nx", "nastran"],
  summary: "A DMIG gives each term of a square matrix once, and a symmetric one on one side of its diagonal.",
  why: "The solver mirrors the terms of a symmetric matrix. An exporter that writes both triangles gives each of them twice.",
  outcomes: {
    msc: forbids("the remarks on DMIG in MSC Nastran 2022.4's Quick Reference Guide, which name a fatal message"),
  },
  examples: { faulty: `${TRIANGLE},7,0,-500.`, sound: TRIANGLE },
  check({ deck, report }) {
    const { contents } = deck;
    for (const { card: name, headers, columns } of matricesOf(deck)) {
      const form = name === "DMIG" && headers.length === 1 ? contents.values(headers[0]).ifo : undefined;
      if (form !== SQUARE && form !== SYMMETRIC) continue;
      const typed = columns.filter((card) => contents.typedLayout(card));
      const places = new Float64Array(typed.reduce((sum, card) => sum + Math.ceil(contents.store.count[card] / 4), 0));
      let length = 0;
      forEachTerm(deck, typed, form === SYMMETRIC, (place) => (places[length++] = place));
      const repeats = places
        .subarray(0, length)
        .sort()
        .filter((place, at, all) => at > 0 && place === all[at - 1]);
      if (repeats.length === 0) continue;
      const parties: { at: number; field: number }[] = [];
      forEachTerm(deck, typed, form === SYMMETRIC, (place, at, field) => {
        if (place === repeats[0] && parties.length < 2) parties.push({ at, field });
      });
      const [earlier, { at, field }] = parties;
      report(at, field, `${named(deck, at)} gives ${counted(repeats.length, "term")} a second time`, {
        count: repeats.length,
        related: [{ ...earlier, message: "this term is first given here" }],
        help: form === SYMMETRIC ? "give one triangle only, or make IFO 1" : "add the two values into one term",
      });
    }
  },
});
