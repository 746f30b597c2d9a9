/** Pairs the records of two decks, and finds the fields in which each pair differs. */
import type { FieldPath } from "../../deck/card-types";
import type { Values } from "../../deck/decode";
import { isObject } from "../../support/is-object";
import { groupBy } from "../../support/grouping";
import type { CardRecord } from "./records";

export interface FieldChange {
  readonly field: FieldPath;
  /** Absent where the field is blank. */
  readonly before?: unknown;
  readonly after?: unknown;
}

export type IsClose = (a: number, b: number) => boolean;

const isBranch = (value: unknown): value is Values => isObject(value) && !("from" in value);

export function changesBetween(before: CardRecord, after: CardRecord, isClose: IsClose): FieldChange[] {
  const changes: FieldChange[] = [];
  const compare = (a: unknown, b: unknown, field: FieldPath, key: string): void => {
    if (a === b) return;
    if (isBranch(a) && isBranch(b))
      for (const each of new Set([...Object.keys(a), ...Object.keys(b)]))
        compare(a[each], b[each], [...field, each], each);
    else if (Array.isArray(a) && Array.isArray(b) && (a.length === b.length || isBranch(a[0])))
      for (let at = 0; at < Math.max(a.length, b.length); at++) compare(a[at], b[at], [...field, at], key);
    else if (typeof a === "number" && typeof b === "number" && before.isReal(key) && isClose(a, b)) return;
    else if (JSON.stringify(a) !== JSON.stringify(b))
      changes.push({ field, ...(a !== undefined && { before: a }), ...(b !== undefined && { after: b }) });
  };
  compare(before.values, after.values, [], "");
  return changes;
}

const withoutReals = ({ name, values, isReal }: CardRecord): string =>
  name + JSON.stringify(values, (key, value: unknown) => (isReal(key) && !isObject(value) ? undefined : value));

const byId = ({ name, id }: CardRecord): string => `${name} ${id}`;

/** Puts like records side by side, whatever order the decks have them in. */
function byReals(records: CardRecord[]): CardRecord[] {
  const numbersIn = (value: unknown): number[] =>
    typeof value === "number"
      ? [value]
      : typeof value === "object" && value
        ? Object.values(value).flatMap(numbersIn)
        : [];
  const keyed = records.map((record) => ({ record, numbers: records.length > 1 ? numbersIn(record.values) : [] }));
  keyed.sort((a, b) => a.numbers.map((value, at) => value - b.numbers[at]).find(Boolean) ?? 0);
  return keyed.map(({ record }) => record);
}

export interface Pairing {
  readonly pairs: [before: CardRecord, after: CardRecord][];
  readonly removed: CardRecord[];
  readonly added: CardRecord[];
}

/**
 * Records pair up by their unique IDs. The others pair up with their equals, then with those that differ only in reals,
 * as a force that has grown does, and last by their first value where just one on each side has it.
 */
export function pairRecords(before: CardRecord[], after: CardRecord[]): Pairing {
  const paired = new Set<CardRecord>();
  const pairs: Pairing["pairs"] = [];
  const left = (records: CardRecord[]): CardRecord[] => records.filter((record) => !paired.has(record));
  const round = (
    keyOf: (record: CardRecord) => string,
    fits: (record: CardRecord) => boolean,
    isAlone: boolean,
  ): void => {
    const others = groupBy(left(after).filter(fits), keyOf);
    for (const [key, own] of others.size > 0 ? groupBy(left(before).filter(fits), keyOf) : []) {
      const partners = byReals(others.get(key) ?? []);
      if (isAlone && (own.length > 1 || partners.length > 1)) continue;
      for (const [at, record] of byReals(own).slice(0, partners.length).entries()) {
        pairs.push([record, partners[at]]);
        paired.add(record).add(partners[at]);
      }
    }
  };
  round(byId, ({ isUnique }) => isUnique, true);
  round(
    ({ name, values }) => name + JSON.stringify(values),
    () => true,
    false,
  );
  round(withoutReals, () => true, false);
  round(byId, () => true, true);
  return { pairs, removed: left(before), added: left(after) };
}
