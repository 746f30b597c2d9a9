import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CARD_DEFINITIONS } from "../../cards";
import { UNTYPED_NAMES } from "../../cards/known-names";
import { lint, parseDeck } from "../../src";
import { opaqueNamesIn } from "../../src/model/ids/completeness";
import { knownCardNames } from "../../src/syntax/known-cards";
import { isMisspelling, likelyName } from "../../validators/card/support/likely-name";
import { nearest } from "../../src/support/phrases";
import { findingsOf } from "../support/decks";

const ROD = "GRID,1,,0.,0.,0.\nGRID,2,,9.,0.,0.,,23456\nCROD,1,1,1,2\nPROD,1,1,5.\nMAT1,1,7.+4,,.3\nSPC1,1,123456,1";

const whole = (cards, selections = "LOAD = 2") =>
  `SOL 101\nCEND\nSPC = 1\n${selections}\nBEGIN BULK\n${ROD}\nFORCE,2,2,,10.,1.,0.,0.\n${cards}\nENDDATA`;

const severities = (rule, text, dialect?) => findingsOf(rule, text, { dialect }).map(({ severity }) => severity);

test("no name is listed as untyped for a solver that has a definition of it", () => {
  const both = CARD_DEFINITIONS.flatMap(({ name, solvers = Object.keys(UNTYPED_NAMES) }) =>
    solvers.filter((solver) => UNTYPED_NAMES[solver].split(" ").includes(name)).map((solver) => `${name} ${solver}`),
  );
  expect(both).toEqual([]);
});

test("a card is not read by another solver's layout where its own solver has a different one", () => {
  const text = "BEGIN BULK\nMATSMA,1,7.+4,3.+4,.3";
  expect(lint(parseDeck(text, { dialect: "nx" })).map(({ rule }) => rule)).toEqual(["card/unchecked"]);
  expect(severities("field/", text, "msc")).toContain("error");
});

test("MYSTRAN's DEBUG draws nothing", () => {
  expect(lint(parseDeck(whole("DEBUG,200,1")))).toEqual([]);
});

describe("a card defines the IDs that others select", () => {
  test.each([
    ["LOAD = 7", "SPCR,7,1,1,.1"],
    ["LOAD = 7", "HYDROS,7,1.,1."],
    ["LOAD = 7", "LOADCYN,7,1.,1,,1.,2"],
    ["LOAD = 2\nMPC = 7", "MPCY,7,2,1,1.,.5\n,,1,1,-1."],
    ["LOAD = 2\nTEMP(LOAD) = 7", "TEMPN1,7,1,1,20."],
  ])("%s finds %s", (selection, card) => {
    const missing = (cards) =>
      lint(parseDeck(whole(cards, selection), { dialect: "msc" })).filter(
        ({ line, severity }) => line <= 5 && severity !== "info",
      );
    expect(missing(card)).toEqual([]);
    expect(missing(card.replace(",7,", ",8,"))).not.toEqual([]);
  });
});

test("a typed card's references are followed", () => {
  expect(severities("reference/", whole("CAXISYM,9,9,1,77\nPAXISYM,9,1,,.1"), "msc")).toEqual(["error"]);
  expect(severities("reference/", whole("CAXISYM,9,9,1,2\nPAXISYM,9,1,,.1"), "msc")).toEqual([]);
});

describe("cards that the model does not follow", () => {
  test("are those with no definition and those marked opaque", () => {
    const deck = parseDeck(whole("CYSYM,6,ROT\nDAMPING,1,.02\nEOSGAM,1,1.4"));
    expect(opaqueNamesIn(deck).map(({ name }) => name)).toEqual(["CYSYM", "EOSGAM"]);
  });

  test("include every element that has no shape", () => {
    const isElement = ({ layout }) =>
      layout()[0]?.defines?.space === "element" || layout()[0]?.nodes?.[0]?.defines?.space === "element";
    const shapeless = CARD_DEFINITIONS.filter((each) => each.name.startsWith("C") && isElement(each) && !each.element);
    expect(shapeless.length).toBeGreaterThan(20);
    expect(shapeless.filter(({ opaque, generates }) => !opaque && !generates).map(({ name }) => name)).toEqual([
      "CCONEAX",
      "CSEAM",
      "CHBDYE",
      "CHBDYG",
      "CHBDYP",
    ]);
  });
});

describe("a name that no solver has", () => {
  test.each(["GIRD", "CQUD4", "CHEEXA"])("%s is a misspelling, which stops Nastran", (name) => {
    const [finding] = findingsOf("card/unknown", whole(`${name},9`), { dialect: "msc" });
    expect(finding).toMatchObject({ severity: "error", outcome: { text: "MSC stops with fatal 307" } });
    expect(severities("card/unknown", `${name},9`, "msc")).toEqual(["warning"]);
  });

  test.each(["MAT12F", "MATTT1", "RBE4", "PSHELL9", "XGRID", "MYCARD"])("%s may be a newer card", (name) => {
    expect(severities("card/unknown", whole(`${name},9`), "msc")).toEqual(["warning"]);
  });

  test("no real name would pass for a misspelling of another, were it not listed", () => {
    const names = CARD_DEFINITIONS.map(({ name }) => name);
    const mistaken = [...knownCardNames()].filter((name) =>
      names.some(
        (other) => other !== name && other[0] === name[0] && nearest(name, [other], 1) && isMisspelling(name, other),
      ),
    );
    expect(mistaken).toEqual([]);
    expect(likelyName("GIRD", 0)).toBe("GRID");
  });
});

test.each([
  ["msc", "JOINTG,9,,BALL,1,,2", "error"],
  ["nx", "JOINTG,9,,BALL,1,,2", "error"],
  ["nx", "RVDOF,1,3", "warning"],
  ["optistruct", "DAMPING,1,.02", "warning"],
  ["msc", "BOLTLD,9,1.,1.,8", "error"],
])("in %s, another solver's %s is a(n) %s", (dialect, card, severity) => {
  expect(severities("dialect/unsupported-card", whole(card), dialect)).toEqual([severity]);
});

test.each([
  ["AXSLOT,1.,1.,0\nAXSLOT,1.,1.,1", "AXSLOT,1.,1.,0"],
  ["BOLT1,9,1,1\n,ELEM,1\n,GRID,2", "BOLT1,9,1,1,1.\n,ELEM,1\n,GRID,2"],
  ["BOLT1,9,1,1,1.\n,ELEM,1", "BOLT1,9,1\n,ELEM,1"],
  ["TOMVAR,9,PROD,1,A,5.,1.,4.", "TOMVAR,9,PROD,1,A,5.,1.,6."],
  ["CYJOIN,3,R,1", "CYJOIN,2,R,1"],
])("%s breaks what its manual page requires", (faulty, sound) => {
  const faults = (cards) =>
    lint(parseDeck(whole(cards), { dialect: "msc" })).filter(({ severity }) => severity !== "info");
  expect(faults(faulty)).toHaveLength(1);
  expect(faults(sound)).toEqual([]);
});

test("TypeScript can still join the type of all cards with others", () => {
  const types = readFileSync("src/deck/card-types.generated.ts", "utf8");
  // It gives up at 1,000 members, and an entity's cards may come on top.
  expect(types.match(/^type \w+Card\w* = \{/gm)?.length).toBeLessThan(900);
});

test("a card with no definition supplies a reference that asks for its kind", () => {
  const ring = (property) =>
    `SUBCASE 1\nBEGIN BULK\nGRID,1\nGRID,2\nGRID,3\nCTAXIG,1,2\n,1,2,3\n${property},2,1\nENDDATA`;
  expect(severities("reference/missing", ring("PAXIG"), "optistruct")).toEqual([]);
  expect(severities("reference/missing", ring("PGAPEC"), "optistruct")).toEqual(["warning"]);
});
