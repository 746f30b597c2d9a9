import type { Columns, FieldNode } from "../../../cards/define";
import { CardStore } from "../../syntax/card-store";
import { BLANK, INTEGER, WORD } from "../../syntax/field-store";
import type { FieldPath } from "../card-types";
import type { Values } from "../decode";
import { fitted } from "../placement";
import { RAW_FIELD, UNFIT, expectedBy, kindFor } from "./field-values";
import { InputError, shown } from "./input-error";
import { isObject } from "../../support/is-object";

/** Whether a value that equals its field's default is written out, given its slot. */
export type Spelling = (slot: number, node: FieldNode) => boolean;

const MOST_SLOTS = 2 ** 26;
const WHOLE_LINE: Columns = [2, 9];
const RANGE_KEYS = ["from", "to", "by"];

/** Checks values and puts them in the slots of one card, which is card 0 of `store`. */
export class SlotWriter {
  readonly store = new CardStore();
  /** A word has been put in a slot. */
  hasWords = false;
  /** The first place where an OptiStruct label stands for an ID. */
  label: FieldPath | undefined;
  protected at = 0;
  /** Leads to the object or array at hand. */
  protected readonly path: (string | number)[] = [];
  private spells: Spelling | undefined;
  /** Slots that surplus values will take. */
  protected reserved: readonly number[] = [];

  constructor() {
    this.store.first = new Uint32Array(1);
    this.store.count = new Uint32Array(1);
  }

  start(spells?: Spelling, reserved: readonly number[] = []): void {
    this.store.fields.clear();
    this.at = this.path.length = 0;
    this.hasWords = false;
    this.label = undefined;
    this.spells = spells;
    this.reserved = reserved;
  }

  /** Gives the number of slots. */
  finish(): number {
    return (this.store.count[0] = this.store.fields.length);
  }

  /** Puts a value of no set type in a slot, which must be blank. */
  putRaw(slot: number, value: unknown, ...path: FieldPath): void {
    const { fields } = this.store;
    if (slot < fields.length && fields.kinds[slot] !== BLANK) this.fail("lies on a field that the card uses", ...path);
    const kind = kindFor(RAW_FIELD, value);
    if (kind === UNFIT) this.fail(`expected ${expectedBy(RAW_FIELD)}, found ${shown(value)}`, ...path);
    this.at = slot;
    this.put(kind, value);
  }

  fail(reason: string, ...keys: FieldPath): never {
    throw new InputError([...this.path, ...keys], reason);
  }

  arrayAt(value: unknown, key: string): readonly unknown[] {
    if (value === undefined) return [];
    return Array.isArray(value) ? value : this.fail(`expected an array, found ${shown(value)}`, key);
  }

  protected objectAt(value: unknown): Values {
    return isObject(value) ? value : this.fail(`expected an object, found ${shown(value)}`);
  }

  /** The end of what is not blank so far. */
  protected get filled(): number {
    return this.reserved.reduce(
      (end, slot) => (slot < this.at ? Math.max(end, slot + 1) : end),
      this.store.fields.length,
    );
  }

  /** Undefined leaves the slot blank, and so does the default where `mayBlank`. */
  protected putField(node: FieldNode, value: unknown, key: string | number, mayBlank: boolean): void {
    if (value === undefined || (mayBlank && value === node.fallback)) {
      const spelled = mayBlank && node.fallback !== undefined && (node.spelled ?? this.spells?.(this.at, node));
      if (!spelled) return void this.at++;
      value = node.fallback;
    }
    const kind = kindFor(node, value);
    if (kind === UNFIT) this.fail(`expected ${expectedBy(node)}, found ${shown(value)}`, key);
    if (kind === WORD && node.labels && !node.words?.includes((value as string).toUpperCase()))
      this.label ??= [...this.path, key];
    this.put(kind, value);
  }

  /** A range stays on one line, since solvers refuse a THRU in the first or last field. */
  protected putRange(value: object, index: number, columns = WHOLE_LINE): void {
    const range = value as Values;
    const keys = range.by === undefined ? RANGE_KEYS.slice(0, 2) : RANGE_KEYS;
    for (const key of Object.keys(range))
      if (!RANGE_KEYS.includes(key)) this.fail("no such key; a range has from, to and by", index, key);
    this.at = fitted(this.at, columns, 2 * keys.length - 1);
    for (const key of keys) {
      if (!Number.isSafeInteger(range[key])) this.fail(`expected an integer, found ${shown(range[key])}`, index, key);
      if (key !== "from") this.putWord(key === "to" ? "THRU" : "BY");
      this.put(INTEGER, range[key]);
    }
  }

  protected putWord(word: string): void {
    this.put(WORD, word);
  }

  private put(kind: number, value: unknown): void {
    const { fields } = this.store;
    const slot = this.at++;
    if (slot >= MOST_SLOTS) this.fail(`a card has at most ${MOST_SLOTS} fields`);
    fields.reserve(slot + 1 - fields.length);
    while (fields.length <= slot) fields.push(BLANK, 0);
    fields.kinds[slot] = kind;
    this.hasWords ||= kind === WORD;
    if (typeof value === "number") fields.setValue(slot, value);
    else fields.setValue(slot, kind === WORD ? fields.words.add(value as string) : (value as { real: number }).real);
  }
}
