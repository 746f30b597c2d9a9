import { describe, expect, test, vi } from "vitest";
import { deckChunks, editDeck, formatDeck, fromJson, lint, parseDeck, toJson } from "../../src";
import { cardsIn } from "../support/decks";

const right =
  (width) =>
  (head, ...fields) =>
    (head.padEnd(8) + fields.map((field) => String(field).padStart(width)).join("")).trimEnd();
const [small, large] = [right(8), right(16)];

function format(text, field, { dialect, ...options } = {}) {
  const warnings = [];
  const deck = parseDeck(text, { dialect });
  const written = formatDeck(deck, { field, ...options, onWarning: (warning) => warnings.push(warning) });
  return {
    lines: written
      .split("\n")
      .slice(0, -1)
      .filter((line) => !line.startsWith("$ bulkdeck")),
    warnings,
  };
}

describe("cards", () => {
  test.each([
    ["small", [small("GRID", 1, "", "1.", "-.5", "2.1+5", "", 123)]],
    ["large", [large("GRID*", 1, "", "1.", "-.5"), large("*", "2.1+5", "", 123)]],
    ["free", ["GRID,1,,1.,-.5,2.1+5,,123"]],
  ])("in %s field, a real always has its point", (field, lines) => {
    expect(format("GRID,1,,1,-0.50,2.1E5,,123", field).lines).toEqual(lines);
  });

  test.each([
    ["small", [small("FOO", 1), "+", small("+", "2.")]],
    ["large", [large("FOO*", 1), "*", "*", "*", large("*", "2."), "*"]],
    ["free", ["FOO,1", "+,", "+,2."]],
  ])("in %s field, an all-blank continuation stays", (field, lines) => {
    expect(format("FOO,1\n+\n+,2.", field).lines).toEqual(lines);
  });

  test("a value that does not fit widens its card alone", () => {
    expect(format("GRID,1,,1.23456789\nGRID,2,,1.5", "small")).toEqual({
      lines: [large("GRID*", 1, "", "1.23456789"), "*", small("GRID", 2, "", "1.5")],
      warnings: [],
    });
  });

  test("past 16 characters, OptiStruct gets free field and Nastran a rounded value with a warning", () => {
    const text = "GRID,7,,0.30000000000000004";
    expect(format(text, "small", { dialect: "optistruct" })).toEqual({
      lines: ["GRID,7,,.30000000000000004"],
      warnings: [],
    });
    const { lines, warnings } = format(text, "small");
    expect(lines).toEqual([small("GRID", 7, "", ".3")]);
    expect(warnings).toEqual([
      { kind: "rounded", count: 1, message: expect.stringContaining("0.30000000000000004 to 0.3 on GRID 7") },
    ]);
  });

  test("with no listener, a warning goes to the console", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    formatDeck(parseDeck("GRID,7,,0.30000000000000004"));
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("rounded"));
    warn.mockRestore();
  });

  test("round keeps a card in its format", () => {
    const { lines, warnings } = format("GRID,1,,1.23456789,-9.87654321", "small", { round: 8 });
    expect(lines).toEqual([small("GRID", 1, "", "1.234568", "-9.87654")]);
    expect(warnings).toMatchObject([{ kind: "rounded", count: 2 }]);
  });

  test("a free line that would pass 80 columns is split in large free field", () => {
    const x = "1.23456789012345";
    expect(format(`FOO,${Array(5).fill(x)}`, "free").lines).toEqual([`FOO*,${x},${x},${x},${x},`, `*,${x}`]);
  });

  test("Simcenter gets no free field of more than eight characters", () => {
    expect(format("GRID,1,,1.23456789", "free", { dialect: "nx" }).lines).toEqual([
      large("GRID*", 1, "", "1.23456789"),
      "*",
    ]);
  });

  test("a word is never cut", () => {
    const text = "PSHELL,upper_skin_of_the_wing,1,.1";
    expect(format(text, "small", { dialect: "optistruct" })).toEqual({ lines: [text], warnings: [] });
    expect(format("FOO,upper_skin_of_the_wing", "small")).toMatchObject({
      lines: ["FOO,upper_skin_of_the_wing"],
      warnings: [{ kind: "too-long" }],
    });
  });

  test("a name of eight letters has no room for a star", () => {
    expect(format("ABCDEFGH,1,2.", "large").lines).toEqual([small("ABCDEFGH", 1, "2.")]);
    expect(format("ABCDEFGH,1,1.23456789", "large")).toEqual({ lines: ["ABCDEFGH,1,1.23456789"], warnings: [] });
  });

  test("a name that looks like a number keeps its spelling", () => {
    expect(format("DESVAR,1,007,1.", "free").lines).toEqual(["DESVAR,1,007,1."]);
  });

  test("equations stay in their columns in every format", () => {
    const lines = ["DEQATN  1       F(A,B) = A + B", "+       + 2.0*A"];
    expect(format(lines.join("\n"), "free").lines).toEqual(lines);
  });

  test.each([
    [
      ["DRESP3,1,L,G,T", "+       USRDATA 1.50 007, as typed", "+               and 1.0E+00 more", ",SLAVE,4"],
      {
        arguments: [
          { type: "USRDATA", text: ["1.50 007, as typed", "and 1.0E+00 more"] },
          { type: "SLAVE", values: [4] },
        ],
      },
    ],
    [
      ["BCBODY,1,3D,RIGID", "+       RIGID   7       1       020 upper punch, left", ",PATCH3D,1"],
      {
        lines: [
          { keyword: "RIGID", cgid: 7, nent: 1, name: "020 upper punch, left" },
          { keyword: "PATCH3D", values: [1] },
        ],
      },
    ],
  ])("the text within %s stays as typed", (lines, card) => {
    for (const field of ["small", "large", "free"]) {
      const written = format(lines.join("\n"), field).lines;
      expect(written).toEqual(expect.arrayContaining(lines.slice(1, -1)));
      expect(cardsIn(written.join("\n"))).toMatchObject([card]);
    }
  });

  test("text on a large line leaves the lines below in their places", () => {
    const lines = ["BCBODY,1,3D,RIGID", large("*", "RIGID", 7, 1, "upper punch"), "*", large("*", "PATCH3D", 1)];
    expect(cardsIn(lines.join("\n"))[0].lines).toMatchObject([{ name: "upper punch" }, { keyword: "PATCH3D" }]);
  });

  test("the terms of a double-precision matrix get a D exponent, wherever its header is", () => {
    const text = "DMIG,K,1,1,,1,1,2.5\nDMIG,K,0,6,2\nDMIG,M,0,6,1\nDMIG,M,1,1,,1,1,2.5";
    expect(format(text, "free").lines).toEqual(text.replace("2.5", "2.5D0").split("\n"));
  });

  test("faulty cards, stray text and unknown cards that hold prose stay as written", () => {
    const lines = ["GRID    1       x       0.", "?? what", "MYNOTE  1       a long remark here"];
    expect(format(`BEGIN BULK\n${lines.join("\n")}`, "large").lines.slice(1)).toEqual(lines);
  });

  test("replication is spelled out, unless the cards are kept", () => {
    const text = "GRID,1,,0.\n=,*1,=,*1.\n=2";
    expect(format(text, "free").lines).toEqual(["GRID,1,,0.", "GRID,2,,1.", "GRID,3,,2.", "GRID,4,,3."]);
    expect(format(text, "keep").lines).toEqual(text.split("\n"));
  });
});

describe("all else", () => {
  test("control, comments, blank lines, parts and the text after ENDDATA stay", () => {
    const lines = [
      "$ top",
      "SOL 101",
      "CEND",
      "  DISP = ALL $ why",
      "BEGIN BULK",
      "",
      "$ grids",
      "GRID,1",
      "BEGIN SUPER=2",
      "GRID,1",
      "$ last",
      "ENDDATA",
      "notes",
    ];
    expect(format(lines.join("\n"), "free").lines).toEqual(lines);
  });

  test("comments within a card move above it", () => {
    expect(format("FOO,1 $ one\n$ two\n+,2 $ three", "free").lines).toEqual([
      "$ one",
      "$ two",
      "$ three",
      "FOO,1",
      "+,2",
    ]);
  });

  test("a suppression at the end of a line still works from above its card", () => {
    const text = "SOL 101\nCEND\nBEGIN BULK\nMAT1,1,7.";
    const rules = (each) =>
      lint(each)
        .map(({ rule }) => rule)
        .filter((rule) => /unused\/material|invalid/.test(rule));
    const whole = parseDeck(`${text} $ bulkdeck-disable-card unused/material`, { dialect: "msc" });
    expect(rules(parseDeck(text))).toEqual(["unused/material"]);
    const edited = editDeck(whole).update(whole.get("MAT1", 1), { e: 8 }).apply();
    for (const each of [parseDeck(formatDeck(whole)), fromJson(toJson(whole)), edited]) expect(rules(each)).toEqual([]);
  });

  test("Nastran gets a $ before a # comment, and the BEGIN BULK that was left out", () => {
    expect(format("SOL 101\nCEND\n# note\nGRID,1,,0.", "free").lines).toEqual([
      "SOL 101",
      "CEND",
      "BEGIN BULK",
      "$ # note",
      "GRID,1,,0.",
    ]);
  });

  test("includes are flattened, and one that cannot be read stays", () => {
    const include = ({ name }) => (name === "a.inc" ? "$ in a\nGRID,2" : undefined);
    const deck = parseDeck("GRID,1\nINCLUDE 'a.inc' $ mesh\nINCLUDE 'b.inc'\nGRID,3", { include });
    expect(formatDeck(deck, { field: "free" })).toBe("GRID,1\n$ mesh\n$ in a\nGRID,2\nINCLUDE 'b.inc'\nGRID,3\n");
  });

  test.each(["optistruct", "msc", "nx"])("a comment keeps the dialect %s where nothing else shows it", (dialect) => {
    const text = formatDeck(parseDeck("GRID,1", { dialect }));
    expect(parseDeck(text).dialect).toBe(dialect);
    expect(formatDeck(parseDeck(text))).toBe(text);
  });

  test("no such comment is added where the file's name shows the dialect", () => {
    expect(formatDeck(parseDeck("GRID,1", { file: "a.fem" }), { field: "free", file: "b.fem" })).toBe("GRID,1\n");
  });

  test("a Femap checksum draws a warning", () => {
    expect(format("GRID,1\nENDDATA 0a1b2c3d", "small").warnings).toMatchObject([{ kind: "checksum" }]);
    expect(format("GRID,1\nENDDATA", "small").warnings).toEqual([]);
  });

  test("the bytes keep the deck's character set and line ends", () => {
    const bytes = Buffer.from("$ Träger\r\nFOO,Träger\r\n", "latin1");
    expect(Buffer.concat([...deckChunks(parseDeck(bytes), { field: "free" })])).toEqual(bytes);
    expect(cardsIn(formatDeck(parseDeck(bytes)))).toEqual(cardsIn(bytes));
  });

  test("an unknown format is refused", () => {
    expect(() => formatDeck(parseDeck("GRID,1"), { field: "wide" })).toThrow(/choose one of small, large, free/);
  });
});

test("a real that replication puts in a field of names keeps its point", () => {
  const deck = parseDeck("BEGIN BULK\nFOO\nAELISTC,1,*1.\n");
  const names = (each) => [...each.cards("AELISTC")][0].c;
  expect([names(deck), names(parseDeck(formatDeck(deck)))]).toEqual([["1."], ["1."]]);
});

test("a warning names a card as it is spelt", () => {
  const messages = [];
  formatDeck(parseDeck("BEGIN BULK\nFOO,Flügelspannweite_innen\n"), {
    onWarning: ({ message }) => messages.push(message),
  });
  expect(messages).toEqual([expect.stringMatching(/^FOO Flügelspannweite_innen holds/)]);
});
