import path from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseDeck, readDeck } from "../../src";
import { readFromDisk } from "../../src/io/read-deck";
import { linesOf, splitCard } from "../../src/syntax/card-lines";
import { FieldStore } from "../../src/syntax/field-store";
import { Splitter } from "../../src/syntax/splitter";
import { folderWith } from "../support/cli";
import { small } from "../support/decks";

const grids = (from, to) =>
  Array.from(
    { length: to - from + 1 },
    (_, at) => `${small("GRID", from + at, "", `${from + at}.`).padEnd(99)}\n`,
  ).join("");

// 5 MB, which the command leaves on disk.
const [HEAD, TAIL] = [grids(1, 20_000), grids(20_001, 50_000)];

describe("a file of megabytes", () => {
  test.each([
    ["plain", HEAD + TAIL, 50_000],
    ["with an INCLUDE in its middle", `${HEAD}INCLUDE 'more\n.inc'\n${TAIL}`, 50_001],
    ["with a final Ctrl-Z", `${HEAD}${TAIL}\x1a`, 50_000],
    ["in UTF-16", Buffer.from(HEAD + TAIL, "utf16le"), 50_000],
    ["in gzip", gzipSync(HEAD + TAIL, { level: 0 }), 50_000],
    ["that ends early", `${HEAD}ENDDATA\n${TAIL}`, 20_000],
  ])("%s", async (_, content, count) => {
    const deck = await readFromDisk(
      path.join(folderWith({ "a.bdf": content, "more.inc": "GRID,60000,,60000." }), "a.bdf"),
      { inPages: true },
    );
    expect(deck.counts).toEqual({ GRID: count });
    expect([...deck.cards("GRID")].filter(({ id, x1 }) => id !== x1)).toEqual([]);
    expect(deck.contents.store.files[0].bytes.includes(0), "all its bytes are loaded").toBe(false);
  });

  test("is read whole when it takes many slices", async () => {
    const deck = await readDeck(path.join(folderWith({ "a.bdf": grids(1, 200_000) }), "a.bdf"));
    expect([...deck.cards("GRID")].filter(({ id, x1 }, at) => id === at + 1 && x1 === id)).toHaveLength(200_000);
  });

  test("reports its progress, and stops when aborted", async () => {
    const file = path.join(folderWith({ "a.bdf": (HEAD + TAIL).repeat(4) }), "a.bdf");
    const controller = new AbortController();
    const seen = [];
    const onProgress = (progress) => (seen.push(progress), controller.abort(new Error("enough")));
    await expect(readDeck(file, { onProgress, signal: controller.signal })).rejects.toThrow("enough");
    expect(seen).toEqual([{ stage: "read", done: expect.any(Number), total: 20_000_000 }]);
  });
});

test("the quick decoder of plain fields agrees with the general one, which finds columns", () => {
  const piece = fc.constantFrom(
    ..."0123456789-.,  ".split(""),
    "     ",
    "99999999",
    "       7",
    "        ",
    "   12345",
    "12345678",
    "  12  34",
    "    ",
    ":",
    "!",
    "E",
    "+",
    "\n+       ",
    "\n,",
    "\n*",
  );
  const line = fc.tuple(
    fc.constantFrom("FOO     ", "FOO*    ", "FOO,", "FOO*,"),
    fc.array(piece, { maxLength: 60, size: "max" }),
  );
  const property = fc.property(line, ([name, pieces]) => {
    const { store } = parseDeck(`BEGIN BULK\n${name}${pieces.join("")}`).contents;
    const general = new FieldStore(store.fields.words);
    const splitter = new Splitter(general);
    splitter.cells = [];
    splitCard(splitter, "FOO", linesOf(store.spansOf(0)));
    const fieldsOf = (fields, first, count) =>
      Array.from({ length: count }, (_, at) => [fields.kinds[first + at], fields.value(first + at)]);
    expect(fieldsOf(store.fields, store.first[0], store.count[0])).toEqual(fieldsOf(general, 0, general.trim(0)));
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});
