import fc from "fast-check";
import { expect, it } from "vitest";
import { CARD_DEFINITIONS } from "../../cards";
import { parseDeck } from "../../src";
import { FieldChecker } from "../../src/deck/field-check";
import { layoutOf } from "../../src/deck/layout";
import { QuickCheck } from "../../src/deck/quick-check";
import { Walker } from "../../src/deck/walker";

const branching = CARD_DEFINITIONS.map(layoutOf).filter(({ prefix, wordless }) => wordless.prefix !== prefix);

/** Mostly of the kind that each slot takes, so that many pass. */
const fieldsFor = ({ prefix, required }) =>
  fc.tuple(
    ...prefix.map(([node], slot) => {
      const fitting = !node ? "" : node.type === "real" ? "1." : node.type === "word" ? "" : "1";
      const others = fc.constantFrom("", "0", "-1", "7", "-2.");
      return fc.oneof({ weight: 30, arbitrary: fc.constantFrom(fitting, required[slot] ? fitting : "") }, others);
    }),
  );

function samplesOf(layout, numRuns) {
  const text = fc
    .sample(fieldsFor(layout.wordless), { seed: 24, numRuns })
    .map((fields) =>
      fields.reduce(
        (all, field, at) => `${all}${at > 0 && at % 8 === 0 ? "\n+," : ","}${field}`,
        layout.definition.name,
      ),
    );
  return { text, store: parseDeck(`BEGIN BULK\n${text.join("\n")}\n`).contents.store };
}

it("reads a card with no word by the table as the walker does, where a word would choose another branch", () => {
  expect(branching.map(({ definition }) => definition.name)).toContain("PLOAD4");
  let passed = 0;
  for (const layout of branching) {
    const { prefix } = layout.wordless;
    const { text, store } = samplesOf(layout, 40);
    const choice = { dialect: layout.definition.solvers?.[0] ?? "msc", chosen: false };
    const quick = new QuickCheck(layout, choice);
    for (let card = 0; card < store.length; card++) {
      const field = (node, slot) => slot < prefix.length && expect(prefix[slot]).toContain(node);
      new Walker(store).walk(card, layout, { field });
      if (!quick.passes(store.fields, store.first[card], store.count[card])) continue;
      expect(new FieldChecker(store, choice).check(card, layout), text[card]).toEqual([]);
      passed++;
    }
  }
  expect(passed).toBeGreaterThan(100);
});

it("finds mixed-up numbers by the table as the walker does, on every layout", () => {
  const kinds = new Set();
  for (const layout of CARD_DEFINITIONS.map(layoutOf).filter(({ wordless }) => wordless.tailOptional)) {
    const { text, store } = samplesOf(layout, 30);
    for (const dialect of ["optistruct", "msc", "nx"]) {
      const choice = { dialect, chosen: dialect !== "nx" };
      const [quick, checker] = [new QuickCheck(layout, choice), new FieldChecker(store, choice)];
      for (let card = 0; card < store.length; card++) {
        const problems = quick.mixedNumbers(store.fields, store.first[card], store.count[card]);
        if (problems) expect(problems, text[card]).toEqual(checker.check(card, layout));
        for (const { kind } of problems ?? []) kinds.add(kind);
      }
    }
  }
  expect(kinds).toEqual(new Set(["type", "integerForReal"]));
});
