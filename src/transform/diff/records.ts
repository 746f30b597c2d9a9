/** Puts what cards say into one form, so that two spellings of a thing compare as equal. */
import type { FieldNode, IdRange } from "../../../cards/define";
import type { Deck } from "../../deck/deck";
import type { Values } from "../../deck/decode";
import { isObject } from "../../support/is-object";
import type { CompiledLayout } from "../../deck/layout";
import { defaultPropertyOf } from "../../model/geometry/elements";
import { gridDefaultsOf } from "../../model/geometry/systems";
import { withoutExcept } from "../../model/ids/except";
import { definedIn } from "../../model/ids/ranges";
import { entryOf } from "../../support/grouping";

/** One statement about the model: a card, one entry of a card that holds several, or several cards of one list. */
export interface CardRecord {
  readonly name: string;
  /** The card that it comes from, or the first of them. */
  readonly card: number;
  /** Its first value, which is nearly always its ID. */
  readonly id: number | string | undefined;
  /** No other card may have its name and ID. */
  readonly isUnique: boolean;
  readonly values: Values;
  /** Whether the values under a key are reals, to which a tolerance applies. */
  readonly isReal: (key: string) => boolean;
}

/** Cards whose entries mean the same on one card as on several. */
const ENTRY_BY_ENTRY =
  /^(SPCD?|TEMPD?|DAREA|DELAY|DPHASE|SLOAD|DEFORM|PELAS|PDAMP|PMASS|PVISC|CORD1.|[ABCQU]SET|OMIT|SUPORT1?|BNDFIX|BNDFREE)$/;
/** Cards whose lists add up where their other fields agree. */
const LISTS_ADD_UP = /^(SPC1|[ABCQU]SET1|OMIT1|[SE]POINT|BNDFIX1|BNDFRE1|SPCOFF1|SESET|PLOAD2)$/;
/** Cards whose lists with THRU have an order that matters. */
const ORDERED = /^(STACK|BLSEG|CSUPER|CSUPEXT|SEQSEP|AELIST|DRESP1)$/;
const MOST_STEPS = 100_000;

type Item = number | string | IdRange;

/** A list of IDs with its runs as ranges, and ascending unless its order matters. Words keep it as written. */
export function canonicalList(list: readonly Item[], isOrdered = false): readonly Item[] {
  const runs: IdRange[] = [];
  for (const item of withoutExcept(list)) {
    if (typeof item === "string") return list;
    const { from, to, by = 1 } = typeof item === "number" ? { from: item, to: item } : item;
    if (by === 1 || by === 0 || Math.abs((to - from) / by) > MOST_STEPS) runs.push({ from, to, ...(by > 1 && { by }) });
    else for (let id = from; (to - id) * by >= 0; id += by) runs.push({ from: id, to: id });
  }
  const joined: IdRange[] = [];
  for (const run of isOrdered ? runs : runs.sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && !last.by && !run.by && run.from === last.to + 1 && run.to >= run.from) last.to = run.to;
    else if (run.to !== 0) joined.push(run);
  }
  return joined.map((run) => (run.from === run.to ? run.from : run));
}

function rangeKeys(nodes: CompiledLayout["nodes"]): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === "list") return node.form === "ranges" ? [node.field.name] : [];
    return node.kind === "when"
      ? rangeKeys([...node.then, ...node.otherwise])
      : "nodes" in node
        ? rangeKeys(node.nodes)
        : [];
  });
}

/** What is known of the keys of one layout. */
class Spellings {
  private readonly nodes: ReadonlyMap<string, FieldNode>;
  private readonly lists: readonly string[];
  private readonly reals: ReadonlySet<string>;

  constructor(
    private readonly deck: Deck,
    private readonly layout: CompiledLayout,
  ) {
    this.nodes = new Map(layout.fields.map((node) => [node.name, node]));
    this.lists = rangeKeys(layout.nodes);
    this.reals = new Set(layout.fields.flatMap(({ name, type }) => (type === "real" || type === "value" ? name : [])));
  }

  readonly isReal = (key: string): boolean => this.reals.has(key);

  canonical(values: Values): Values {
    const { name } = this.layout.definition;
    const result = this.object(values);
    for (const { name: key, sameAs } of this.layout.fields) {
      if (sameAs === undefined || key in result || !(sameAs in result)) continue;
      result[key] = (key === "pid" && defaultPropertyOf(this.deck, name)) || result[sameAs];
    }
    // A blank pressure at a corner is that at the first.
    const { p } = result;
    if (name === "PLOAD4" && Array.isArray(p) && p.slice(1).every((each) => (each ?? p[0]) === p[0])) p.length = 1;
    else if (name === "PLOAD4" && Array.isArray(p)) result.p = [0, 1, 2, 3].map((at): unknown => p[at] ?? p[0]);
    return result;
  }

  private object(values: Values): Values {
    const result: Values = {};
    for (const [key, value] of Object.entries(values)) {
      const spelled = key === "card" || key === "dialect" ? undefined : this.value(key, value);
      if (spelled !== undefined) result[key] = spelled;
    }
    return result;
  }

  private value(key: string, value: unknown): unknown {
    if (typeof value === "string") return value.toUpperCase().replace(/\s+/g, "");
    if (value === 0) return this.isBlankAtZero(key) ? undefined : 0;
    if (isObject(value)) return "real" in value ? value.real : "from" in value ? value : this.object(value);
    if (!Array.isArray(value)) return value;
    const items = value.map((item) => this.value(key, item) ?? null);
    while (items.at(-1) === null) items.pop();
    if (!this.lists.includes(key)) return items.length > 0 ? items : undefined;
    // A range stands for the IDs in it that are defined.
    const [space, ...others] = this.nodes.get(key)?.refers?.target?.spaces ?? [];
    const listed = items.flatMap((item): unknown[] => {
      const ids =
        space && others.length === 0 && isObject(item)
          ? definedIn(this.deck.ids(space), item as unknown as IdRange)
          : [];
      return ids.length > 0 && !this.deck.isFragment ? ids : item === null ? [] : [item];
    });
    return canonicalList(listed as Item[], ORDERED.test(this.layout.definition.name));
  }

  /** System 0 is the basic one, which a blank need not mean. */
  private isBlankAtZero(key: string): boolean {
    const node = this.nodes.get(key);
    if (this.layout.definition.name === "GRID" && node?.type !== "real")
      return !(gridDefaultsOf(this.deck) as Values | undefined)?.[key];
    if (!node || node.fallback !== undefined) return false;
    const isReference = node.refers !== undefined && !node.refers.target?.spaces.includes("system");
    return isReference || key === "zoffs" || key === "tflag" || node.type === "components";
  }
}

const leadOf = (values: Values): CardRecord["id"] => {
  const [first] = Object.values(values);
  return typeof first === "number" || typeof first === "string" ? first : undefined;
};

function untypedRecord(name: string, card: number, fields: readonly unknown[]): CardRecord {
  const entries = fields.flatMap((value, slot): [string, unknown][] =>
    value === null ? [] : [[`field ${slot + 1}`, typeof value === "string" ? value.toUpperCase() : value]],
  );
  const isReal = (value: unknown): boolean => isObject(value) || (typeof value === "number" && value % 1 !== 0);
  const reals = new Set(entries.flatMap(([key, value]) => (isReal(value) ? key : [])));
  const values = Object.fromEntries(entries.map(([key, value]) => [key, isObject(value) ? value.real : value]));
  return { name, card, id: leadOf(values), isUnique: false, values, isReal: (key) => reals.has(key) };
}

/** The records of some cards of one part. */
export function recordsOf(deck: Deck, cards: readonly number[]): CardRecord[] {
  const { contents } = deck;
  const spellings = new Map<CompiledLayout, Spellings>();
  const lists = new Map<string, { values: Values; key: string; items: Item[] }>();
  const records: CardRecord[] = [];
  for (const card of cards) {
    const [name, layout, read] = [contents.store.nameOf(card), contents.typedLayout(card), contents.values(card)];
    if (!layout) {
      const text = (): string =>
        contents.store.files[contents.store.file[card]].text(contents.store.start[card], contents.store.end[card]);
      records.push(untypedRecord(name, card, name === "" ? [text().trim()] : (read.fields as unknown[])));
      continue;
    }
    const spelling = entryOf(spellings, layout, () => new Spellings(deck, layout));
    const isUnique = layout.fields[0]?.defines?.shared === false;
    const add = (values: Values): number =>
      records.push({ name, card, id: leadOf(values), isUnique, values, isReal: spelling.isReal });
    const values = spelling.canonical(read);
    const key = Object.keys(values).find((each) => Array.isArray(values[each])) ?? "";
    const { [key]: list, ...rest } = values;
    if (key && ENTRY_BY_ENTRY.test(name)) for (const entry of list as Values[]) add({ ...rest, ...entry });
    else if (key && LISTS_ADD_UP.test(name)) {
      const { items } = entryOf(lists, name + JSON.stringify(rest), () => (add(values), { values, key, items: [] }));
      for (const item of list as Item[]) items.push(item);
    } else add(values);
  }
  for (const { values, key, items } of lists.values()) values[key] = canonicalList(items);
  return records;
}
