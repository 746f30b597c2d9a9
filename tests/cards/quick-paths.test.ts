import fc from "fast-check";
import { expect, it } from "vitest";
import { CARD_DEFINITIONS } from "../../cards";
import { parseDeck } from "../../src";
import { FieldChecker, QuickCheck } from "../../src/deck/field-check";
import { layoutOf } from "../../src/deck/layout";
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

it("reads a card with no word by the table as the walker does, where a word would choose another branch", () => {
  expect(branching.map(({ definition }) => definition.name)).toContain("PLOAD4");
  let passed = 0;
  for (const layout of branching) {
    const { prefix } = layout.wordless;
    const samples = fc.sample(fieldsFor(layout.wordless), { seed: 24, numRuns: 40 });
    const text = samples.map((fields) =>
      fields.reduce(
        (all, field, at) => `${all}${at > 0 && at % 8 === 0 ? "\n+," : ","}${field}`,
        layout.definition.name,
      ),
    );
    const { store } = parseDeck(`BEGIN BULK\n${text.join("\n")}\n`).contents;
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
