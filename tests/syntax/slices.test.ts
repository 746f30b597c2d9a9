import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lint } from "../../src";
import { Contents } from "../../src/deck/contents";
import { Deck } from "../../src/deck/deck";
import { Pages } from "../../src/syntax/pages";
import { readEntries } from "../../src/syntax/read-entries";
import { RULES } from "../../validators";
import { exampleText } from "../../src/lint/rule";
import { small } from "../support/decks";

const INCLUDED = { "more.inc": "GRID,9001,,1.5,2.25\n", "rest.inc": "+,7,8\n" };

/** Reads with the settings of a large deck, on slices and pages that are small enough for a test. */
function read(text, { sliceBytes, pageBytes } = {}) {
  const load = (path, content) => {
    const bytes = new TextEncoder().encode(content);
    const copy = (into, at) => into.set(bytes.subarray(at, at + into.length));
    const pages = pageBytes && new Pages(bytes.length, copy, pageBytes);
    return { path, content: pages?.bytes ?? bytes, pages };
  };
  let inSlices = 0;
  const offer = (job, input) => () => {
    const output = job.run(input);
    inSlices += output?.cards ?? 0;
    return output;
  };
  const reader = readEntries("a.bdf", load("a.bdf", text), sliceBytes && { crew: { size: 2, offer }, sliceBytes });
  let step = reader.next();
  while (!step.done) {
    const { name } = step.value;
    step = reader.next(name in INCLUDED ? load(name, INCLUDED[name]) : undefined);
  }
  return { deck: new Deck(new Contents(step.value, undefined)), inSlices };
}

function allOf({ contents: { store, entries } }) {
  const columns = ["name", "file", "part", "start", "end", "line", "first", "count", "flags"];
  const { fields } = store;
  return {
    ...Object.fromEntries(columns.map((column) => [column, store[column].subarray(0, store.length).join()])),
    names: store.names.names,
    words: fields.words.written,
    kinds: fields.kinds.subarray(0, fields.length).join(),
    values: fields.values(0, fields.length).join(),
    doubtful: entries.doubtful,
    landmarks: entries.structure.landmarks.map(({ kind, cards, line }) => [kind, cards, line]),
    problems: entries.problems.kept.map(({ message, place }) => `${place.line} ${message}`).sort(),
  };
}

const PLAIN = [
  small("GRID", 1, "", "1.5", "-2.25", "1.+3"),
  "GRID,12345678901,,0.123456789012,-7",
  "GRID*                  4                             1.5\n*                    2.5",
  `${small("CHEXA", 1, 1, 1, 2, 3, 4, 5, 6, "+A")}\n${small("+A", 7, 8)}`,
  `${small("CHEXA", 2, 1, 1, 2, 3, 4, 5, 6)}\n$ within\n${small("+B", 7, 8)}`,
  "SPC1,1,123,1,THRU,9,\n10,11",
  "PARAM,Flügelspannweite_innen,yes $ a remark",
  "CROD\t1\t1\t1\t2",
  "$ bulkdeck-disable-next-card\nPROD,1,1,${area}",
  "DEQATN  1       F(A,B)=A+\n        B",
  "\n$ a comment",
];

const ODD = [
  "INCLUDE 'more.inc'",
  "INCLUDE 'rest.inc'",
  "INCLUDE 'mo\nre.inc'",
  "INCLUDE 'absent.inc'",
  "=,*1,=,*(1.),==",
  "=(2)",
  "%setrepsym thick=1.5",
  "PSHELL,1,1,%thick%",
  "BEGIN SUPER=2",
  "BEGIN UDS",
  "BEGIN BULK",
  "  GRID,5",
  "? stray",
  "#REF!",
  "$ a comment\r+,1",
  "GRID,3\x1a",
  "GRID,\0\0\0",
  `${small("CBAR", 1, 1, 1, 2, "", "", "", "", "+B")}`,
  "ENDDATA",
];

describe("a file that is read in slices", () => {
  test("gives what reading in order gives", () => {
    const run = (texts, most) => fc.tuple(fc.constantFrom(...texts), fc.integer({ min: 1, max: most }));
    const runs = fc.array(fc.oneof({ arbitrary: run(PLAIN, 150), weight: 4 }, run(ODD, 1)), {
      minLength: 20,
      maxLength: 50,
    });
    const head = fc.constantFrom("", "BEGIN BULK\n", `SOL 101\nCEND\n${"TITLE = GRID\n".repeat(80)}BEGIN BULK\n`);
    let inSlices = 0;
    const property = fc.property(
      head,
      runs,
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.nat(99),
      (head, runs, end, share) => {
        const text = (head + runs.map(([each, times]) => `${each}\n`.repeat(times)).join("")).replaceAll("\n", end);
        const sliced = read(text, { sliceBytes: Math.ceil(text.length / (33 + share)), pageBytes: 5 + share });
        const { deck } = read(text);
        inSlices += sliced.inSlices;
        expect(allOf(sliced.deck)).toEqual(allOf(deck));
        if (share < 20) expect(lint(sliced.deck)).toEqual(lint(deck));
      },
    );
    fc.assert(property, { seed: 24, numRuns: 120 });
    expect(inSlices).toBeGreaterThan(30_000);
  });

  test.each(ODD)("keeps the cards that stand before %j in their slice", (odd) => {
    const grids = (count) => "GRID,1,,1.\n".repeat(count);
    const text = `BEGIN BULK\n${grids(950)}${odd}\n${grids(40_000)}`;
    const { deck, inSlices } = read(text, { sliceBytes: 13_000 });
    expect(allOf(deck)).toEqual(allOf(read(text).deck));
    expect(inSlices).toBeGreaterThanOrEqual(800);
  });

  test("does not take a stray number for more of a card that was read before its slice", () => {
    // One of these puts the number just where the adopted cards end.
    for (let count = 395; count < 405; count++) {
      const text = `BEGIN BULK\n${"SET1,1,2,\n".repeat(40)}${"GRID,1,,1.\n".repeat(count)}5,6\nGRID,2\nGRID,3\n${"$ ballast\n".repeat(45_000)}`;
      expect(allOf(read(text, { sliceBytes: 13_000 }).deck)).toEqual(allOf(read(text).deck));
    }
  });

  test("may have a card that is longer than a slice", () => {
    const text = `BEGIN BULK\n${`GRID,1\nSET1,1\n${",1,2,3\n".repeat(100)}${"GRID,2\n".repeat(100)}`.repeat(10)}`;
    expect(read(text, { sliceBytes: 200 }).deck.counts).toEqual({ GRID: 1010, SET1: 10 });
  });

  test("may have slices with more fields or cards than there is room for", () => {
    const text = `BEGIN BULK\n${"A\n".repeat(300_000)}${"B\n,\n,\n,\n,1\n".repeat(80_000)}${`$${" ".repeat(998)}\n`.repeat(17_000)}`;
    const { deck } = read(text, { sliceBytes: 2 ** 19 });
    expect(deck.counts).toEqual({ A: 300_000, B: 80_000 });
    expect(deck.contents.store.fields.length).toBe(80_000 * 33);
  });
});

describe("a file in pages", () => {
  test("gives the findings of the whole text for the example of every rule", () => {
    for (const { examples } of RULES.filter((rule) => rule.examples)) {
      const text = exampleText(examples.faulty);
      const options = { fixes: true, members: true };
      expect(lint(read(text, { pageBytes: 3 }).deck, options)).toEqual(lint(read(text).deck, options));
    }
  });

  test("is loaded only round the places that are asked for, each page once", () => {
    const reads = [];
    const pages = new Pages(95, (into, at) => (reads.push([at, into.length]), into.fill(1)), 10);
    pages.load(25, 31);
    pages.load(15, 200);
    pages.load(30, 50);
    expect(reads).toEqual([[20, 20], [10, 10], [40, 55]]); // prettier-ignore
    expect(pages.bytes.indexOf(1)).toBe(10);
  });
});
