import { expect, test } from "vitest";
import { lint, mechanismsOf, parseDeck } from "../../src";
import { BEAM } from "../../validators/shared/examples/beam";
import { gridsAt, hexaWith } from "../../validators/shared/examples/shapes";
import { findingsOf } from "../support/decks";

const run = (bulk, control = "SPC = 1", sol = "101") =>
  `SOL ${sol}\nCEND\nSUBCASE 1\nLOAD = 2\n${control}\nBEGIN BULK\n${bulk}\nENDDATA`;

const found = (text, dialect = "msc") => findingsOf("singularity/", text, { dialect });
const verdicts = (text, dialect?) =>
  found(text, dialect)
    .map(({ severity, rule }) => `${severity} ${rule.split("/")[1]}`)
    .join(", ");
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

const MATERIAL = "MAT1,1,70000.,,0.3";
const CLAMPED = `${BEAM}\nSPC1,1,123456,1`;
const OUTER = "GRID,5,,20.,10.,0.\nGRID,6,,30.,10.,0.\nCBAR,9,1,5,6,0.,0.,1.";
const HINGED = `${OUTER}\nRBE2,8,4,12345,5`;
const CUBE = `${hexaWith("10 10 10")}\nPSOLID,1,1\n${MATERIAL}\nSPC1,1,123,1,THRU,4`;
const PLATE = `${gridsAt("0 0 0", "10 0 0", "10 10 0", "0 10 0")}${MATERIAL}\nCQUAD4,1,1,1,2,3,4\nSPC1,1,123456,1,4\nPSHELL,1,1,1.`;
const MAST = `${PLATE},1\nGRID,5,,10.,0.,10.\nGRID,6,,20.,0.,10.\nCBAR,2,2,2,5,1.,0.,0.\nCBAR,3,2,5,6,0.,0.,1.\nPBAR,2,1,4.,1.,1.,2.`;
const LAP = `${PLATE},1\nGRID,5,,0.,0.,1.\nGRID,6,,10.,0.,1.\nGRID,7,,10.,10.,1.\nGRID,8,,0.,10.,1.\nCQUAD4,2,3,5,6,7,8\nPSHELL,3,1,1.,1\nPFAST,9,1.,,,1.,1.,1.`;
const fastener = (id, x, y, patches = "ELEM,1,2") => `\nCFAST,${id},9,${patches}\n,${x}.,${y}.,0.`;

test.each([
  ["a rigid hinge", `${CLAMPED}\n${HINGED}`, "RBE2", "CBAR 9 can turn about Z at grid 5"],
  ["pin flags", `${CLAMPED.replace("3,4,0.,0.,1.", "$&\n,5")}`, "CBAR,3", "CBAR 3 can turn about Z at grid 3"],
  [
    "pin flags beside the clamp",
    `${CLAMPED.replace("1,2,0.,0.,1.", "$&\n,6")}`,
    "CBAR,1",
    "CBAR 1, 2 and 3 can turn about Y at grid 1",
  ],
  [
    "a bush",
    `${CLAMPED}\n${OUTER}\nCBUSH,8,8,4,5,,,,0\nPBUSH,8,K,,1.,1.,1.,1.,1.`,
    "CBUSH",
    "CBAR 9 can move in translation along X",
  ],
  [
    "a bar on a solid",
    `${CUBE}\nGRID,9,,20.,20.,20.\nCBAR,2,2,7,9,0.,0.,1.\nPBAR,2,1,4.,1.,1.,2.`,
    "CBAR",
    "CBAR 2 can turn about grid 7, which is all that it shares with the rest",
  ],
  [
    "two fasteners",
    LAP + fastener(5, 2, 5) + fastener(6, 8, 5, "PROP,1,3"),
    "CFAST,5",
    "CQUAD4 2 can move in rotation about X",
  ],
])("the finding for %s says what moves and points at the hinge", (_, bulk, card, sentence) => {
  const [text, [finding, ...others]] = [run(bulk), found(run(bulk))];
  expect([finding.message, finding.severity, others]).toEqual([`in subcase 1, ${sentence}`, "error", []]);
  expect(
    text
      .split("\n")
      .slice(0, finding.line)
      .findLast((line) => line[0] !== ","),
  ).toMatch(new RegExp(`^${card}`));
});

test.each([
  ["three fasteners", run(LAP + fastener(5, 2, 5) + fastener(6, 8, 5) + fastener(7, 5, 9)), ""],
  ["rigid links between single grids of solids", run(`${CUBE}\nGRID,9,,10.,10.,10.\nRBE2,9,7,123456,9`), ""],
  ["an RBE1 that is rigid", run(`${CLAMPED}\n${OUTER}\nRBE1,8,4,123456\n,UM,5,123456`), ""],
  ["an RBE3 that UM turns round", run(`${CUBE}\nGRID,9,,5.,5.,10.\nRBE3,9,,9,123,1.,123,5,6\n,7,8\n,UM,5,123`), ""],
  ["a mast on K6ROT", run(MAST), "warning drilling"],
  ["a mast with no K6ROT", run(`${MAST}\nPARAM,K6ROT,0.`), "error mechanism"],
  ["a mast on CQUADR", run(MAST.replace("CQUAD4", "CQUADR")), ""],
  ["a mast that only spins", run(MAST.replace(/CBAR,3.*/, "")), ""],
  ["a drilling moment", run(`${PLATE},1\nMOMENT,2,2,,1.,0.,0.,1.`), "warning drilling"],
  ["a bending moment", run(`${PLATE},1\nMOMENT,2,2,,1.,0.,1.,0.`), ""],
  ["pressure on a membrane", run(`${PLATE}\nPLOAD4,2,1,1.`), "warning lost-load"],
  ["a force in the plane of a membrane", run(`${PLATE}\nFORCE1,2,2,1.,1,3`), ""],
  [
    "a force on a rigid arm from a solid",
    run(`${CUBE}\nGRID,9,,10.,10.,20.\nRBE2,9,7,123456,9\nFORCE,2,9,,1.,1.`),
    "warning lost-load",
  ],
  ["a force along that arm", run(`${CUBE}\nGRID,9,,10.,10.,20.\nRBE2,9,7,123456,9\nFORCE,2,9,,1.,0.,0.,1.`), ""],
  ["a membrane with AUTOSPC off", run(PLATE, "SPC = 1\nAUTOSPC = NO"), "warning no-stiffness"],
  [
    "pins that are almost in line",
    run(`${BEAM.replace("2,,10.,0.", "2,,10.,.001")}\nSPC1,1,123,1,2,3`),
    "warning mechanism",
  ],
  ["pins that are well out of line", run(`${BEAM.replace("2,,10.,0.", "2,,10.,.1")}\nSPC1,1,123,1,2,3`), ""],
  [
    "a free model with a spring to a point beside it",
    run(
      `${BEAM}\nGRID,5,,5.,5.\nGRID,6,,5.,5.\nMPC,1,6,4,1.,5,4,-1.\nCELAS2,9,1.,5,1,4,1`,
      "METHOD = 3\nMPC = 1",
      "103",
    ),
    "",
  ],
  [
    "a superelement round the hinged bar",
    run(`${CLAMPED}\n${HINGED}\nBEGIN SUPER=1\nGRID,1,,30.,10.,0.\nGRID,2,,40.,10.,0.`),
    "info not-judged",
  ],
  [
    "a superelement elsewhere",
    run(`${CLAMPED}\n${HINGED}\nBEGIN SUPER=1\nGRID,1,,10.,0.,0.\nGRID,2,,10.,-9.,0.`),
    "error mechanism, info not-judged",
  ],
  ["a hinge in normal modes", run(`${BEAM}\n${HINGED}`, "METHOD = 3", "103"), "warning mechanism"],
  ["a hinge under BAILOUT", run(`${CLAMPED}\n${HINGED}\nPARAM,BAILOUT,-1`), "warning mechanism"],
  [
    "a hinge under an iterative solver",
    run(`${CLAMPED}\n${HINGED}`, "SPC = 1\nSMETHOD = ELEMENT"),
    "warning mechanism",
  ],
  ["a hinge on a bar of faint stiffness", run(`${CLAMPED.replace("2.2", "1.-9")}\n${HINGED}`), "warning mechanism"],
  ["a hinge in static aeroelasticity", run(`${CLAMPED}\n${HINGED}`, "SPC = 1", "144"), "error mechanism"],
  ["a hinge with a SUPORT", run(`${CLAMPED}\n${HINGED}\nSUPORT,5,6`, "SPC = 1", "144"), ""],
  [
    "a hinge in buckling",
    run(`${CLAMPED}\n${HINGED}`, "SPC = 1\nSUBCASE 2\nSPC = 1\nMETHOD = 3", "105"),
    "error mechanism",
  ],
  ["automatic inertia relief", run(`${BEAM}\nPARAM,INREL,-2`, ""), ""],
  ["automatic inertia relief with a hinge", run(`${BEAM}\n${HINGED}\nPARAM,INREL,-2`, ""), "error mechanism"],
  ["automatic inertia relief with two parts", run(`${BEAM}\n${OUTER}\nPARAM,INREL,-2`, ""), "error free-part"],
  ["automatic inertia relief with a pin", run(`${BEAM}\nSPC1,1,123,1\nPARAM,INREL,-2`), "warning inertia-relief"],
  ["too short a SUPORT", run(`${BEAM}\nSUPORT,1,123\nPARAM,INREL,-1`, ""), "error free-part"],
  [
    "a matrix on the hinged bar",
    run(`${CLAMPED}\n${HINGED}\nDMIG,K,0,6,1\nDMIG,K,6,2,,6,2,1.`, "SPC = 1\nK2GG = K"),
    "info not-judged",
  ],
  [
    "a matrix elsewhere",
    run(`${CLAMPED}\n${HINGED}\nDMIG,K,0,6,1\nDMIG,K,2,2,,2,2,1.`, "SPC = 1\nK2GG = K"),
    "error mechanism, info not-judged",
  ],
  ["a matrix from another file", run(`${CLAMPED}\n${HINGED}`, "SPC = 1\nK2GG = K"), "info not-judged"],
  ["an unchecked card on the hinged bar", run(`${CLAMPED}\n${HINGED}\nXYZZY,700,6`), "info not-judged"],
  ["an unchecked card elsewhere", run(`${CLAMPED}\n${HINGED}\nXYZZY,700,2`), "error mechanism, info not-judged"],
  ["a typed card that is not modelled", run(`${CLAMPED}\n${HINGED}\nMPCY,7,6,2,1.,0.`), "info not-judged"],
])("%s", (_, text, expected) => expect(verdicts(text)).toBe(expected));

test("a finding leads to its elements and its motion, which a grid on an RBE3 follows", () => {
  const bulk = `${CLAMPED}\n${HINGED}\nGRID,7,,30.,20.,0.\nCBAR,10,1,6,7,0.,0.,1.\nGRID,8,,25.,10.,0.\nRBE3,11,,8,123,1.,123,5,6\n,7`;
  const deck = parseDeck(run(bulk));
  const finding = lint(deck, { members: true }).find(({ rule }) => rule === "singularity/mechanism");
  expect(finding.members.map(({ name }) => name)).toEqual(["CBAR 9", "CBAR 10"]);
  const [{ grids, translations, rotations }] = mechanismsOf(deck, finding)[0].motions();
  const turn = rotations[3 * grids.indexOf(6) + 2];
  expect(Math.abs(turn)).toBeCloseTo(1 / Math.hypot(10, 10));
  expect(translations[3 * grids.indexOf(6) + 1]).toBeCloseTo(10 * turn);
  expect(translations[3 * grids.indexOf(8) + 1]).toBeCloseTo(5 * turn);
  expect(mechanismsOf(deck, { ...finding, line: 1 })).toEqual([]);
});

test("unreached loads in many sets make one finding", () => {
  const bulk = `${CLAMPED}\nGRID,5\n${lines(20, (at) => `FORCE,${at + 2},5,,1.,1.`)}`;
  const control = `SPC = 1\n${lines(19, (at) => `SUBCASE ${at + 2}\nSPC = 1\nLOAD = ${at + 3}`)}`;
  expect(found(run(bulk, control)).map(({ rule, count }) => [rule, count])).toEqual([
    ["singularity/unreached-load", 20],
  ]);
});

test("a long chain of links stops at the budget and says so", () => {
  const chain = lines(600, (at) => `GRID,${at + 5},,${at}.,${at % 2}.,1.\nRBE2,${at + 5},${at + 4},12345,${at + 5}`);
  expect(verdicts(run(`${CLAMPED}\n${chain}`))).toBe("info not-judged");
});

test.each([
  ["SPC1,1,12,1,20", []],
  ["SPC1,1,12,1", ["in subcase 1, the model is free in rotation about Z"]],
  ["SPC1,1,2,1,THRU,20", ["in subcase 1, the model is free in translation along X"]],
])("a flat membrane of many grids on %s", (supports, expected) => {
  const grids = lines(400, (at) => `GRID,${at + 1},,${at % 20}.,${Math.floor(at / 20)}.`);
  const quads = lines(380, (at) =>
    at % 20 === 19 ? "$" : `CQUAD4,${at + 1},1,${at + 1},${at + 2},${at + 22},${at + 21}`,
  );
  const bulk = `${grids}\n${quads}\nPSHELL,1,1,1.\n${MATERIAL}\n${supports}`;
  expect(found(run(bulk)).map(({ message }) => message)).toEqual(expected);
});

test.each([7, 9, -1, 123])("a spring on component %i is left to the rule on its field", (component) => {
  const text = run(`${CLAMPED}\nCELAS2,9,5.,2,${component}`);
  expect(findingsOf("field/out-of-range", text)).toHaveLength(1);
  expect(found(text).filter(({ severity }) => severity === "error")).toEqual([]);
});

// Each tie is an oblique arm that can swing about the plate's normal, and so takes two of the block's six motions.
test.each([
  [2, 2],
  [4, 0],
])("a block on %i ties from a plate with no drilling stiffness has %i motions", (ties, motions) => {
  const plate = `${gridsAt("0 0 0", "10 0 0", "10 10 0", "0 10 0")}CQUAD4,1,1,1,2,3,4\nPSHELL,1,1,1.,1\nSPC1,1,123,1,THRU,4`;
  const corners = ["2.,1.", "9.,3.", "7.,9.", "1.,6."];
  const block = lines(8, (at) => `GRID,${11 + at},,${corners[at % 4]},${at < 4 ? "2." : "9."}`);
  const solid = `${block}\nCHEXA,2,2,11,12,13,14,15,16\n,17,18\nPSOLID,2,1\n${MATERIAL}\nPARAM,K6ROT,0.`;
  const deck = parseDeck(run(`${plate}\n${solid}\n${lines(ties, (at) => `RBE2,${5 + at},${1 + at},123,${11 + at}`)}`));
  expect(mechanismsOf(deck).reduce((sum, { count }) => sum + count, 0)).toBe(motions);
});
