/** Compares control sections by what holds in each subcase, wherever and however it is written. */
import type { Deck } from "../../deck/deck";
import { entryOf, groupBy } from "../../support/grouping";
import type { Control } from "../../syntax/control/control";
import type { ControlStatement } from "../../syntax/control/statements";
import { FieldStore } from "../../syntax/field-store";
import { pushNumber } from "../../syntax/numbers";
import { canonicalList } from "./records";

export interface ControlChange {
  /** The subcases in which the statement changes. Empty for one that belongs to none, or that opens a subcase. */
  readonly subcases: readonly number[];
  /** The statements as written. One of them is absent where a statement is added or removed. */
  readonly before?: string;
  readonly after?: string;
}

interface Setting {
  readonly slot: string;
  readonly meaning: string;
  readonly text: string;
}

function itemOf(item: string): string {
  const [fields, bytes] = [new FieldStore(), new TextEncoder().encode(item)];
  return pushNumber(fields, bytes, 0, bytes.length) === bytes.length ? String(fields.value(0)) : item.toUpperCase();
}

function settingOf({ sets }: Control, statement: ControlStatement): Setting {
  const { keyword, options, items, value } = statement;
  const set = keyword === "SET" ? sets.find((each) => each.statement === statement) : undefined;
  const isProse = /TITLE$|^LABEL$|^$/.test(keyword) || items.length === 0;
  const content = set ? canonicalList(set.members) : isProse ? value.toUpperCase().split(/\s+/) : items.map(itemOf);
  const slot = keyword === "PARAM" || keyword === "SET" ? `${keyword} ${itemOf(items[0] ?? "")}` : keyword;
  const text = statement.text.replace(/\$.*/g, "").replace(/\s+/g, " ").trim();
  return { slot, meaning: JSON.stringify([slot, options.toSorted(), content]), text };
}

function changesIn(before: readonly Setting[], after: readonly Setting[]): Omit<ControlChange, "subcases">[] {
  const only = (own: readonly Setting[], others: readonly Setting[]): Map<string, Setting[]> => {
    const known = new Set(others.map(({ meaning }) => meaning));
    return groupBy(
      own.filter(({ meaning }) => !known.has(meaning)),
      ({ slot }) => slot,
    );
  };
  const [gone, come] = [only(before, after), only(after, before)];
  return [...new Set([...gone.keys(), ...come.keys()])].flatMap((slot) => {
    const [old, fresh] = [gone.get(slot) ?? [], come.get(slot) ?? []];
    return Array.from({ length: Math.max(old.length, fresh.length) }, (_, at) => ({
      ...(old[at] && { before: old[at].text }),
      ...(fresh[at] && { after: fresh[at].text }),
    }));
  });
}

/** The settings of each subcase by its ID, and those that belong to no subcase. */
function settingsOf({ control }: Deck): { apart: Setting[]; bySubcase: Map<number, Setting[]> } {
  const known = new Map<ControlStatement, Setting>();
  const of = (statement: ControlStatement): Setting => entryOf(known, statement, () => settingOf(control, statement));
  const { subcases, global, statements } = control;
  const placed = new Set(
    subcases.length > 0 ? [...global, ...subcases.flatMap(({ own, opening }) => [...own, opening])] : [],
  );
  const openings = subcases.map(({ kind, id }) => `${kind} ${id}`).map((text) => ({ slot: text, meaning: text, text }));
  return {
    apart: [...statements.filter((statement) => !placed.has(statement)).map(of), ...openings],
    bySubcase: new Map(subcases.map(({ id, statements: own }) => [id, own.map(of)])),
  };
}

export function controlChanges(before: Deck, after: Deck): ControlChange[] {
  const [old, fresh] = [settingsOf(before), settingsOf(after)];
  const inSubcases = new Map<string, ControlChange & { subcases: number[] }>();
  for (const id of new Set([...old.bySubcase.keys(), ...fresh.bySubcase.keys()]))
    for (const change of changesIn(old.bySubcase.get(id) ?? [], fresh.bySubcase.get(id) ?? []))
      entryOf(inSubcases, JSON.stringify(change), () => ({ subcases: [], ...change })).subcases.push(id);
  return [...changesIn(old.apart, fresh.apart).map((change) => ({ subcases: [], ...change })), ...inSubcases.values()];
}
