import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { runCli } from "../support/cli";
import { small } from "../support/decks";
import { duplicateGrid, workspace } from "../support/lint-cli";

function withBaseline(files) {
  const space = workspace({ "bulkdeck.config.json": { baseline: "known.json" }, ...files });
  expect(space.lint(["--update-baseline"])).toMatchObject({ status: 0, found: [] });
  const file = (name) => path.join(space.cwd, name);
  const labels = () => readFileSync(file("known.json"), "utf8").match(/(?<=").*(?= [0-9a-f]{13}")/g) ?? [];
  return { ...space, file, labels, write: (name, text) => writeFileSync(file(name), text) };
}

test("hides today's findings when lines move or are reformatted, and shows a new one above them", () => {
  const { lint, write, file } = withBaseline({ "m/a.bdf": `${duplicateGrid(1)}!junk\n` });
  const reformatted = `${small("grid", 1, "", "0.", "0.", "0.")}\n${small("GRID", 1, "", ".5+1", "0.0", "0.")} $ note\n`;
  write("m/a.bdf", `$ heading\n!  JUNK\n${duplicateGrid(2)}${reformatted}`.replaceAll("\n", "\r\n"));
  expect(lint()).toMatchObject({ status: 1, found: ["m/a.bdf:4 id/duplicate"] });
  expect(lint([], { cwd: file("m") }).found).toEqual(["a.bdf:4 id/duplicate"]);
  expect(lint(["--no-baseline"]).totals.error).toBe(3);
});

test("shows a finding whose card has changed, and one more copy of a known one", () => {
  const { lint, write } = withBaseline({ "a.bdf": `${duplicateGrid(1)}!junk\n` });
  write("a.bdf", "GRID,1,,0.,0.,0.\nGRID,1,,6.,0.,0.\n!junk\nGRID,2\n!junk\n");
  expect(lint().found).toEqual(["a.bdf:2 id/duplicate", "a.bdf:5 syntax/stray-text"]);
});

test("a finding that sums up cases stays hidden while their number does not grow", () => {
  // In a fragment, all the undefined materials are one warning.
  const shells = (...ids) => ids.map((id) => `PSHELL,${id},${id},1.\n`).join("");
  const { lint, write } = withBaseline({ "a.bdf": shells(1, 2, 3) });
  const foundWith = (ids, ...args) => (write("a.bdf", shells(...ids)), lint(args).found);
  expect(foundWith([1, 2, 3, 4])).toEqual(["a.bdf:1 reference/missing"]);
  expect(foundWith([2, 3], "--prune-baseline")).toEqual([]);
  expect(foundWith([2, 3])).toEqual([]);
  expect(foundWith([1, 2, 3])).toEqual(["a.bdf:1 reference/missing"]);
  expect(foundWith([1, 2, 3], "--update-baseline")).toEqual([]);
  expect(lint()).toMatchObject({ found: [], stderr: "bulkdeck: known.json hides 1 finding\n" });
});

test("pruning drops what is mended and adds nothing; updating adds", () => {
  const { lint, write, labels } = withBaseline({ "a.bdf": duplicateGrid(1) + duplicateGrid(2) });
  write("a.bdf", duplicateGrid(2) + duplicateGrid(3));
  expect(lint().stderr).toBe(
    "bulkdeck: known.json hides 1 finding; --prune-baseline drops the 1 that no longer occur\n",
  );
  expect(labels()).toEqual(["GRID 1", "GRID 2"]);
  expect(lint(["--prune-baseline"]).found).toEqual(["a.bdf:4 id/duplicate"]);
  expect(labels()).toEqual(["GRID 2"]);
  lint(["--update-baseline"]);
  expect(labels()).toEqual(["GRID 2", "GRID 3"]);
});

test("updating keeps the entries of files and rules that were not checked, and drops those of deleted files", () => {
  const { lint, labels, file } = withBaseline({
    "a.bdf": duplicateGrid(1),
    "b.bdf": duplicateGrid(2),
    "c.bdf": duplicateGrid(3),
  });
  rmSync(file("c.bdf"));
  lint(["a.bdf", "--update-baseline", "--rule", "id/*=off"]);
  expect(labels()).toEqual(["GRID 1", "GRID 2"]);
});

test("a shared include's finding is listed once and hidden in each deck", () => {
  const { lint, labels } = withBaseline({
    "a.bdf": "INCLUDE 'm.inc'",
    "b.bdf": "INCLUDE 'm.inc'",
    "m.inc": duplicateGrid(1),
  });
  expect(labels()).toEqual(["GRID 1"]);
  expect(lint()).toMatchObject({ found: [], stderr: "bulkdeck: known.json hides 1 finding\n" });
});

test("holds all of a great many findings, and picks out the new ones among them", () => {
  const faults = (id) => `${duplicateGrid(id)}!junk ${id}\n`;
  const many = Array.from({ length: 15_000 }, (_, at) => faults(at + 1));
  const { lint, write } = withBaseline({ "a.bdf": many.join("") });
  write("a.bdf", many.toSpliced(14_000, 0, faults(99_999)).join(""));
  expect(lint()).toMatchObject({
    found: ["a.bdf:42002 id/duplicate", "a.bdf:42003 syntax/stray-text"],
    totals: { error: 2 },
  });
});

test.each([
  [["--baseline", "absent.json"], "there is no baseline absent.json"],
  [["--update-baseline"], "no baseline is named"],
  [["--baseline", "package.json", "--update-baseline"], "package.json:1:1: this is no baseline"],
  [["--baseline", "later.json"], "a baseline of format version 2 needs a newer bulkdeck"],
  [
    ["--baseline", "edited.json"],
    'edited.json:2:1: an item of "id/duplicate" must be a label and 13 hexadecimal digits',
  ],
])("%j is refused", (args, message) => {
  const { lint, cwd } = workspace({
    "a.bdf": duplicateGrid(1),
    "package.json": "{}",
    "later.json": { formatVersion: 2 },
    "edited.json": '{"formatVersion":1,"findings":{"a.bdf":{"id/duplicate":[\n"GRID 1"]}}}',
  });
  expect(lint(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readFileSync(path.join(cwd, "package.json"), "utf8")).toBe("{}");
});

describe("the files that users stored under the first release", () => {
  const lint = (...args) => runCli(["lint", "--format", "json", ...args], { cwd: "fixtures/stored/v1" });

  test("the configuration means the same", () => {
    const { diagnostics } = JSON.parse(lint("--no-baseline").stdout);
    expect(diagnostics.map(({ file, line, severity, rule }) => `${file}:${line} ${severity} ${rule}`)).toEqual([
      "legacy/frame.bdf:2 info id/duplicate",
      "legacy/frame.bdf:4 info id/repeated-card",
      "models/panel.bdf:3 warning reference/missing-set",
      "models/panel.bdf:7 warning quality/skew",
      "models/panel.bdf:9 error field/required",
      "models/panel.bdf:10 error syntax/stray-text",
      "library/steel.inc:2 error field/wrong-type",
    ]);
  });

  test("the baseline hides the same", () => {
    const { stdout, stderr } = lint();
    expect([JSON.parse(stdout).diagnostics, stderr]).toEqual([
      [],
      "bulkdeck: bulkdeck.baseline.json hides 7 findings\n",
    ]);
  });

  test("the baseline hides damage that it lists as a fault of a field", () => {
    const cards = ["GRID           1\u00a0            0.      0.      0.", "GRID,2,,#REF!,0.,0.", "GRID,3,,{x},0.,0."];
    const deck = [...cards, "GRID,4,,1,5,2,5,0.", "RBE3,9,,1,,1.,123,2,3", ",4", ""].join("\n");
    // As that release wrote them for this deck.
    const findings = {
      "field/integer-for-real": ["GRID cc09802fdc77c"],
      "field/required": ["RBE3 9 079d259c8c2d2"],
      "field/wrong-type": [
        "GRID 1 dfa059cc0bd15",
        "GRID 2 38bd8526e0d0e",
        "GRID 3 aff2e63a78b0f",
        "GRID 4 bda44fb106ab6",
      ],
      "reference/missing": ["GRID cc09802fdc77c"],
    };
    const space = workspace({ "a.bdf": deck, "known.json": { formatVersion: 1, findings: { "a.bdf": findings } } });
    const found = (...args) => space.lint(["--baseline", "known.json", ...args]).found;
    expect(found()).toEqual([]);
    writeFileSync(path.join(space.cwd, "a.bdf"), `${deck}GRID,6,,{y},0.,0.\n`);
    expect(found()).toEqual(["a.bdf:7 syntax/placeholder"]);
    expect([found("--update-baseline"), found("--prune-baseline"), found()]).toEqual([[], [], []]);
    expect(readFileSync(path.join(space.cwd, "known.json"), "utf8")).toContain("syntax/character");
  });
});
