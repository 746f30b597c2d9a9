import type { RawValue } from "../../../cards/define";
import type { Card } from "../../deck/card-types";
import type { Deck } from "../../deck/deck";
import { derived, derivedOnce } from "../../deck/derive";
import type { Subcase } from "../../syntax/control/control";
import type { ControlStatement } from "../../syntax/control/statements";
import { FieldStore } from "../../syntax/field-store";
import { pushNumber } from "../../syntax/numbers";

export interface Param {
  /** A number, a word in upper case, or undefined if it is left blank. */
  readonly value: number | string | undefined;
  readonly source: Card<"PARAM"> | ControlStatement;
}

const plain = (value: RawValue | undefined): Param["value"] => (typeof value === "object" ? value.real : value);

let fields: FieldStore | undefined;

/** A number in any of the forms that a card may hold, such as `1.-3`, or else the text in upper case. */
export function valueOfItem(text: string | undefined): Param["value"] {
  if (!text) return undefined;
  const bytes = new TextEncoder().encode(text);
  (fields ??= new FieldStore()).length = 0;
  return pushNumber(fields, bytes, 0, bytes.length) === bytes.length ? fields.value(0) : text.toUpperCase();
}

const bulkParamsOf = derived(
  (deck) => new Map(Array.from(deck.cards("PARAM"), (card) => [card.n, { value: plain(card.v1), source: card }])),
);

const globalParamsOf = derivedOnce(({ control }) => control.global.filter(({ keyword }) => keyword === "PARAM"));

/** The PARAM that holds in a subcase, or globally. One in the control section overrides one in the bulk section. */
export function paramOf(deck: Deck, name: string, subcase?: Subcase): Param | undefined {
  const source = (subcase?.settings ?? globalParamsOf(deck)).findLast(
    ({ keyword, items }) => keyword === "PARAM" && items[0]?.toUpperCase() === name,
  );
  if (source) return { value: valueOfItem(source.items[1]), source };
  return bulkParamsOf(deck).get(name) ?? (deck.parent && paramOf(deck.parent, name));
}

/** Every PARAM as written: those of the control section, then those of the part. */
export const everyParamOf = derived((deck): readonly (Param & { readonly name: string })[] => [
  ...deck.control.active
    .filter(({ keyword, items }) => keyword === "PARAM" && items.length > 0)
    .map((source) => ({ name: source.items[0].toUpperCase(), value: valueOfItem(source.items[1]), source })),
  ...Array.from(deck.cards("PARAM"), (source) => ({ name: source.n, value: plain(source.v1), source })),
]);
