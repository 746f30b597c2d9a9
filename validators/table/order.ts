import { named } from "../../src/deck/card-label";
import { forbids, stops } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import type { CardStore } from "../../src/syntax/card-store";
import { BLANK, WORD } from "../../src/syntax/field-store";

const CURVES = ["TABLED1", "TABLED2", "TABLED3", "TABLEM1", "TABLEM2", "TABLEM3", "TABDMP1", "TABRND1"];

/** The slot of the first x that turns back. A measured signal is too long to make objects of. */
function turnOf({ first, count, fields }: CardStore, card: number): number | undefined {
  const { kinds, words } = fields;
  let [last, sense] = [NaN, 0];
  for (let slot = 8; slot + 1 < count[card]; slot += 2) {
    const at = first[card] + slot;
    if (kinds[at] === WORD && words.upper[fields.value(at)] === "ENDT") break;
    if (kinds[at] === BLANK || kinds[at] === WORD || kinds[at + 1] === WORD) continue;
    const step = Math.sign(fields.value(at) - last);
    if (step * sense < 0) return slot;
    if (step) sense = step;
    last = fields.value(at);
  }
  return undefined;
}

const IN_NASTRAN = stops("related-solver", "NASTRAN-95's manual and its reader of tables, IFS2P", 316);

export default solverRule({
  id: "table/order",
  summary: "The x values of a TABLED, TABLEM, TABDMP1 or TABRND1 all rise, or all fall.",
  why: "A curve that turns back has two values at one x, so it cannot be interpolated. Usually a value is lost, and the pairs after it are out of step. An x may repeat, to make a jump.",
  outcomes: { nastran: IN_NASTRAN },
  cases: {
    tabled1: { nastran: IN_NASTRAN, optistruct: forbids("the page of TABLED1 in OptiStruct 2021's Reference Guide") },
  },
  examples: { faulty: "TABLED1,1\n,0.,0.,2.,1.,1.,5.,ENDT", sound: "TABLED1,1\n,0.,0.,2.,1.,3.,5.,ENDT" },
  check({ deck, report }) {
    for (const name of CURVES)
      for (const card of deck.indicesOf(name)) {
        const slot = turnOf(deck.contents.store, card);
        if (slot !== undefined && deck.contents.typedLayout(card))
          report(card, slot, `the x values of ${named(deck, card)} turn back`, {
            case: name === "TABLED1" ? "tabled1" : undefined,
            help: "sort the points, and check that each x has its y",
          });
      }
  },
});
