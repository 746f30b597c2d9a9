/** Makes plain objects of stored cards. */
import type { FieldNode, RawValue, SectionNode, SurplusValue } from "../../cards/define";
import { spellingOf } from "../syntax/card-lines";
import type { CardStore } from "../syntax/card-store";
import { BLANK, REAL, WORD } from "../syntax/field-store";
import { type CardVisitor, asListed } from "./cursor";
import type { CompiledLayout } from "./layout";
import { Walker } from "./walker";
import { spellReal } from "./write/reals";

export function rawValue(store: CardStore, card: number, slot: number): RawValue | null {
  if (slot >= store.count[card]) return null;
  const at = store.first[card] + slot;
  const [kind, value] = [store.fields.kinds[at], store.fields.value(at)];
  if (kind === BLANK) return null;
  if (kind === WORD) return store.fields.words.written[value];
  return kind === REAL && Number.isInteger(value) ? { real: value } : value;
}

export function rawFields(store: CardStore, card: number): (RawValue | null)[] {
  return Array.from({ length: store.count[card] }, (_, slot) => rawValue(store, card, slot));
}

/** What a card object holds for a field of the card that is being walked. */
export function valueAt(walker: Walker, node: FieldNode, slot: number): unknown {
  const kind = walker.kind(slot);
  if (kind === BLANK) return node.fallback;
  const { type } = node;
  const { store, card } = walker;
  const verbatim = type === "name" || type === "text";
  if (kind !== WORD) {
    // A number that replication made has no spelling, and takes the one that it would be written in.
    if (verbatim) return spellingOf(store, card, slot) || (kind === REAL ? spellReal : String)(walker.number(slot));
    return type === "value" ? rawValue(store, card, slot) : walker.number(slot);
  }
  const word = walker.word(slot);
  return verbatim || (node.labels && !node.words?.includes(word)) ? rawValue(store, card, slot) : asListed(node, word);
}

export type Values = Record<string, unknown>;

/** Builds the tree of objects and lists that a layout describes; `leaf` says what stands at a field. */
export abstract class TreeBuilder implements CardVisitor {
  protected readonly walker: Walker;
  private object: Values = {};
  private list: unknown[] | undefined;
  private listName = "";
  private readonly outer: { object: Values; list: unknown[] | undefined; listName: string }[] = [];

  constructor(store: CardStore) {
    this.walker = new Walker(store);
  }

  protected abstract leaf(node: FieldNode, slot: number): unknown;

  protected build(card: number, layout: CompiledLayout, root: Values): void {
    this.object = root;
    this.walker.walk(card, layout, this);
  }

  field(node: FieldNode, slot: number): void {
    const value = this.leaf(node, slot);
    if (this.list) this.list.push(value ?? null);
    else if (value !== undefined) this.object[node.name] = value;
  }

  range(node: FieldNode, from: number, to: number, by: number): void {
    const ends = { from: this.leaf(node, from), to: this.leaf(node, to) };
    this.list?.push(by < 0 ? ends : { ...ends, by: this.leaf(node, by) });
  }

  openList(name: string): void {
    this.list = [];
    this.listName = name;
  }

  closeList(sparse: boolean, optional: boolean): void {
    const list = this.list ?? [];
    if (sparse) while (list.length > 0 && list[list.length - 1] === null) list.pop();
    if (list.length > 0 || !optional) this.object[this.listName] = list;
    this.list = undefined;
  }

  openObject(section: SectionNode | undefined): void {
    const { object, list, listName } = this;
    const inner: Values = {};
    if (!section) list?.push(inner);
    else if (section.many) ((object[section.name] ??= []) as Values[]).push(inner);
    else object[section.name] = inner;
    this.outer.push({ object, list, listName });
    this.object = inner;
    this.list = undefined;
  }

  closeObject(): void {
    Object.assign(this, this.outer.pop());
  }
}

export class Decoder extends TreeBuilder {
  private extra: SurplusValue[] | undefined;

  /** The card's values, without `meta`. The card fits its layout. */
  decode(card: number, layout: CompiledLayout): Values {
    const { name, variant } = layout.definition;
    const values: Values = variant ? { card: name, dialect: variant } : { card: name };
    this.build(card, layout, values);
    if (this.extra) values.surplus = this.extra;
    this.extra = undefined;
    return values;
  }

  surplus(position: number): void {
    (this.extra ??= []).push({ position, value: rawValue(this.walker.store, this.walker.card, position) ?? 0 });
  }

  protected leaf(node: FieldNode, slot: number): unknown {
    return valueAt(this.walker, node, slot);
  }
}
