import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDeck } from "../../src";
import { FieldStore, INTEGER, REAL, WORD } from "../../src/syntax/field-store";

test("a store gives back every number that it was given", () => {
  const edges = fc.constantFrom(0, -0, -1, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 28, Number.MAX_SAFE_INTEGER);
  const property = fc.property(fc.array(fc.oneof(edges, fc.integer(), fc.double()), { maxLength: 40 }), (numbers) => {
    const fields = new FieldStore();
    for (const number of numbers) fields.push(REAL, number);
    expect(fields.values(0, fields.length)).toEqual(numbers);
  });
  fc.assert(property, { seed: 24 });
});

test("fields keep their numbers and words when they join another store", () => {
  const [fields, other] = [new FieldStore(), new FieldStore()];
  fields.push(REAL, 0.1);
  fields.push(WORD, fields.words.add("BY"));
  other.push(WORD, other.words.add("THRU"));
  other.push(REAL, 0.2);
  other.push(INTEGER, 7);
  const filled = {
    kinds: other.kinds.subarray(0, 3),
    codes: other.codes.subarray(0, 3),
    wide: other.wide.subarray(0, 1),
  };
  fields.appendAll(filled, other.words.written);
  expect(fields.values(0, fields.length)).toEqual([0.1, 0, 1, 0.2, 7]);
  expect(fields.words.written).toEqual(["BY", "THRU"]);
});

test("a small field of any shape has the value that the runtime reads in its text", () => {
  const texts = [];
  for (const digits of ["99999999", "10203040", "00000000", "16777217"])
    for (const sign of ["", "-"])
      for (let whole = 0; whole <= 8; whole++)
        for (let decimals = -1; decimals <= 7; decimals++) {
          const text = sign + digits.slice(0, whole) + (decimals < 0 ? "" : `.${digits.slice(8 - decimals)}`);
          for (let indent = 0; /\d/.test(text) && indent + text.length <= 8; indent++)
            texts.push(" ".repeat(indent) + text);
        }
  // Each stands once within its line, and once where the line ends before the field does.
  const { store } = parseDeck(
    `BEGIN BULK\n${texts.map((text) => `FOO     ${text.padEnd(8)}${text}\n`).join("")}ENDDATA`,
  ).contents;
  const twice = (value) => [value, value];
  expect(store.fields.values(0, store.fields.length)).toEqual(texts.flatMap((text) => twice(Number(text) + 0)));
  expect([...store.fields.kinds.subarray(0, store.fields.length)]).toEqual(
    texts.flatMap((text) => twice(text.includes(".") ? REAL : INTEGER)),
  );
});
