import { named } from "../../src/deck/card-label";
import { forbids } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import type { CardStore } from "../../src/syntax/card-store";
import { INTEGER, REAL } from "../../src/syntax/field-store";
import { matricesOf } from "./support/matrices";

/** The slot of the first index of a DMI column that lies outside the matrix. Every integer after J is a row. */
function indexOutside(
  { first, count, fields }: CardStore,
  card: number,
  rows: number,
  columns: number,
): number | undefined {
  for (let slot = 1; slot < count[card]; slot++) {
    const at = first[card] + slot;
    if (fields.kinds[at] === INTEGER && fields.value(at) > (slot === 1 ? columns : rows)) return slot;
  }
  return undefined;
}

/** The slot of the first imaginary part of a DMIG column that is not 0. */
function imaginaryPart({ first, count, fields }: CardStore, card: number): number | undefined {
  for (let slot = 7; slot < count[card]; slot += 4)
    if (fields.kinds[first[card] + slot] === REAL && fields.value(first[card] + slot) !== 0) return slot;
  return undefined;
}

export default solverRule({
  id: "table/matrix-shape",
  summary: "The terms of a matrix fit its header: a DMI's lie within its size, and a real DMIG has no imaginary parts.",
  why: "A term that does not fit usually shows a header that was not updated, or a value in the wrong field.",
  outcomes: {},
  cases: { "imaginary-part": { msc: forbids("the page of DMIG in MSC Nastran 2022.4's Quick Reference Guide") } },
  examples: { faulty: "DMI,W2GJ,0,2,1,,,4,1\nDMI,W2GJ,1,5,.1", sound: "DMI,W2GJ,0,2,1,,,4,1\nDMI,W2GJ,1,4,.1" },
  check({ deck, report }) {
    const { contents } = deck;
    for (const { card: name, headers, columns } of matricesOf(deck)) {
      if (headers.length !== 1) continue;
      const { m, n, tin } = contents.values(headers[0]);
      const details = { cause: headers[0], related: [{ at: headers[0], message: "its header is here" }] };
      for (const card of columns.filter((each) => contents.typedLayout(each))) {
        const isSized = name === "DMI" && typeof m === "number" && typeof n === "number";
        const outside = isSized ? indexOutside(contents.store, card, m, n) : undefined;
        if (outside !== undefined)
          report(
            card,
            outside,
            `${named(deck, card)} has a term outside its ${String(m)} x ${String(n)} size`,
            details,
          );
        const imaginary = name === "DMIG" && (tin === 1 || tin === 2) ? imaginaryPart(contents.store, card) : undefined;
        if (imaginary !== undefined)
          report(card, imaginary, `${named(deck, card)} is real, but has an imaginary part`, {
            ...details,
            case: "imaginary-part",
          });
      }
    }
  },
});
