import { solverRule } from "../../src/lint/solver-rule";
import { clipped } from "../../src/support/phrases";
import { SPACE } from "../../src/syntax/bytes";
import { linesOf } from "../../src/syntax/card-lines";
import { type Span, TABBED } from "../../src/syntax/card-store";

/** Two numbers that touch, as they do in full fields, are no single value. */
const ONE_VALUE = /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:[ED]?[-+]?\d+)?|[A-Z]\w*)$/i;

/** Whether eight characters stand with no tab or blank among them. It spares most cards the making of their lines. */
function hasFullCell({ source, start, end }: Span): boolean {
  const bytes = source.bytesAround(start, end);
  let run = 0;
  for (let at = start; at < end && run < 8; at++) run = bytes[at] > SPACE ? run + 1 : 0;
  return run === 8;
}

export default solverRule({
  id: "syntax/shifted-by-tab",
  scope: "deck",
  outcomes: {},
  summary: "On a line whose values are set off by tabs, no value fills its field.",
  why: "Tabs stop every eight columns. After a value of eight characters, a tab passes over a whole field, and a longer value is cut in two. A block that was pasted from a spreadsheet then has its later values in the wrong fields.",
  examples: { faulty: "GRID\t1\t\t100.0000\t5.0", sound: "GRID\t1\t\t100.0\t5.0" },
  check({ deck, report }) {
    const { store } = deck.contents;
    for (const card of store.flagged(TABBED))
      for (const line of store.spansOf(card).some(hasFullCell) ? linesOf(store.spansOf(card)) : []) {
        const data = line.text.split("$", 1)[0].trimEnd().slice(0, 1000);
        if (line.free || line.large || data.includes(" ")) continue;
        const cells = data.split("\t");
        const at = cells.findIndex((cell, place) => cell.length > (place < cells.length - 1 ? 7 : 8));
        if (at < 0 || at > 8 || cells.length < 3 || !ONE_VALUE.test(cells[at].slice(0, 40))) continue;
        const value = clipped(cells[at]);
        const message =
          value.length > 8
            ? `${value} is too long for the field between two tabs, and runs on into the next`
            : `${value} fills its field, so the tab after it moves all later values one field to the right`;
        const help = "separate the values with commas instead of tabs";
        report({ ...line.place, column: 8 * at + 1, length: cells[at].length }, undefined, message, {
          help,
          cause: "tabs",
        });
      }
  },
});
