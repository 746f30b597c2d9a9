/** Changes to the length of a card's lists. They go through card objects, since all that follows in the card moves. */
import type { IdRange } from "../../../cards/define";
import type { FieldPath } from "../../deck/card-types";
import type { Values } from "../../deck/decode";
import { isObject } from "../../support/is-object";

export type ListItem = number | string | IdRange;

export interface EntryChange {
  /** Of the entry, or of the first field of a range. */
  readonly slot: number;
  /** What takes its place. Undefined drops the whole item of the repeat that the field is in. */
  readonly items?: readonly ListItem[];
  /** The field is one of several under its key, as in an array. */
  readonly isInArray?: boolean;
}

class Replacement {
  constructor(readonly items: readonly ListItem[]) {}
}

function flattened(value: unknown): unknown {
  if (Array.isArray(value))
    return value.flatMap<unknown>((item) => (item instanceof Replacement ? item.items : [flattened(item)]));
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, flattened(each)]))
    : value;
}

export function withEntriesChanged(
  card: Values,
  changes: readonly EntryChange[],
  paths: Map<number, FieldPath>,
): Values {
  for (const { slot, items, isInArray } of changes) {
    const whole = paths.get(slot) ?? [];
    const path = !items && isInArray ? whole.slice(0, -1) : whole;
    const depth = path.findLastIndex((key) => typeof key === "number");
    const list = path.slice(0, depth).reduce<unknown>((branch, key) => (branch as Values | undefined)?.[key], card);
    if (depth >= 0 && Array.isArray(list)) list[path[depth] as number] = new Replacement(items ?? []);
  }
  return flattened(card) as Values;
}
