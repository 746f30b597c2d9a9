/** Turns card objects into fields, and refuses those that would not read back as they were given. */
import type { CardDefinition, Dialect } from "../../../cards/define";
import type { FieldStore } from "../../syntax/field-store";
import type { FieldPath } from "../card-types";
import { candidatesFor, definitionsOf } from "../catalogue";
import { Decoder, type Values, rawFields } from "../decode";
import { SOLVER_NAMES } from "../dialect";
import type { DialectChoice } from "../field-check";
import { type CompiledLayout, layoutOf } from "../layout";
import { InputError, isAbsent, shown } from "./input-error";
import { isObject } from "../../support/is-object";
import { LayoutEncoder } from "./layout-encoder";
import type { Spelling } from "./slot-writer";

const OTHER_KEYS = ["card", "dialect", "surplus", "meta"];
const UNTYPED_KEYS = ["card", "fields", "meta"];
const NOT_CARDS = /^(ENDDATA.?|END|BEGIN|INCLUDE)$/;
const MOST_SURPLUS_POSITION = 2 ** 20;

/** A default that one solver lacks the field for stays blank. */
const EVERY_DEFAULT: Spelling = (_slot, node) => !node.solvers;

const unwrapped = (value: unknown): unknown => (isObject(value) && "real" in value ? value.real : value);

/** The path of the first value given that is not among those read. */
function firstLost(given: unknown, read: unknown): FieldPath | undefined {
  if (given === read || isAbsent(given)) return undefined;
  if (typeof given === "string")
    return typeof read === "string" && given.toUpperCase() === read.toUpperCase() ? undefined : [];
  if (typeof unwrapped(given) === "number") return unwrapped(given) === unwrapped(read) ? undefined : [];
  const inner = (typeof read === "object" && read ? read : undefined) as Values | undefined;
  if (!inner && !Array.isArray(given)) return [];
  for (const key of Array.isArray(given) ? given.keys() : Object.keys(given)) {
    const lost = key === "meta" ? undefined : firstLost((given as Values)[key], inner?.[key]);
    if (lost) return [key, ...lost];
  }
  return undefined;
}

/** Whether two cards have equal values, in any order of keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame((a as Values)[key], (b as Values)[key]));
}

/** Says why a deck of this dialect would read the card by another layout, if it would. */
export function layoutMismatch(definition: CardDefinition, choice: DialectChoice): string | undefined {
  const candidates = candidatesFor(definition.name, choice);
  if (candidates.includes(definition)) return undefined;
  return `a deck for ${SOLVER_NAMES[choice.dialect]} needs ${candidates.map(({ variant }) => `"${variant}"`).join(" or ")} here`;
}

export const LABEL_NEEDS_OPTISTRUCT = "expected an integer; only OptiStruct takes a label for an ID";

export class CardEncoder {
  /** The card last encoded; its fields are the first `count` of `fields`. */
  name = "";
  count = 0;
  definition: CardDefinition | undefined;
  private readonly slots = new LayoutEncoder();
  private readonly decoder = new Decoder(this.slots.store);
  readonly fields: FieldStore = this.slots.store.fields;

  /** While the dialect is unknown, the caller checks `definition` and `label` against it later. */
  constructor(
    public dialect: Dialect | undefined,
    /** The user gave the dialect, so that no card is read by the layout of a kindred solver. */
    public chosen = false,
  ) {}

  get label(): FieldPath | undefined {
    return this.slots.label;
  }

  /** Whether other fields could give the same values. */
  private get intricate(): boolean {
    return this.slots.intricate || this.slots.hasWords;
  }

  /** Takes fields as the card at hand. */
  load(definition: CardDefinition, from: FieldStore, first: number, count: number): void {
    this.definition = definition;
    this.slots.start();
    this.fields.append(from, first, count);
    this.count = this.slots.finish();
  }

  /** The values of the card at hand, as a reader would find them. */
  decode(): Values {
    if (this.definition) return this.decoder.decode(0, layoutOf(this.definition));
    return { card: this.name, fields: rawFields(this.slots.store, 0) };
  }

  /** Throws an `InputError` whose path starts at the card. */
  encode(card: unknown, spells?: Spelling): void {
    if (!isObject(card)) throw new InputError([], `expected a card object, found ${shown(card)}`);
    const name = card.card;
    if (
      typeof name !== "string" ||
      (name !== this.name && (!/^[A-Z]\w{0,7}$/.test(name) || /[a-z]/.test(name) || NOT_CARDS.test(name))) ||
      name === ""
    )
      throw new InputError(["card"], `expected a card's name in upper case, found ${shown(name)}`);
    this.name = name;
    this.definition = isAbsent(card.fields) ? this.definitionFor(name, card.dialect ?? undefined) : undefined;
    if (this.definition) this.typed(card, layoutOf(this.definition), spells);
    else this.untyped(card);
    if (this.label && this.dialect && this.dialect !== "optistruct")
      throw new InputError(this.label, LABEL_NEEDS_OPTISTRUCT);
  }

  private definitionFor(name: string, variant: unknown): CardDefinition {
    const { dialect, chosen } = this;
    const all = definitionsOf(name);
    if (all.length === 0)
      throw new InputError(["card"], `${name} has no definition, so it needs its values in "fields"`);
    if (variant === undefined && all.length === 1) return all[0];
    if (variant === undefined && dialect) return candidatesFor(name, { dialect, chosen })[0];
    const definition = all.find((each) => each.variant === variant);
    const variants = all.flatMap((each) => (each.variant ? `"${each.variant}"` : []));
    const expected =
      variants.length > 0
        ? `expected ${variants.join(" or ")}, found ${shown(variant)}`
        : `${name} has one layout for all solvers`;
    const fault = definition ? dialect && layoutMismatch(definition, { dialect, chosen }) : expected;
    if (fault || !definition) throw new InputError(["dialect"], fault ?? expected);
    return definition;
  }

  private untyped(card: Values): void {
    const { slots } = this;
    slots.start();
    const stray = Object.keys(card).find((key) => !UNTYPED_KEYS.includes(key) && !isAbsent(card[key]));
    if (stray !== undefined) slots.fail('a card that has "fields" has no other values', stray);
    slots.arrayAt(card.fields, "fields").forEach((value, slot) => {
      if (!isAbsent(value)) slots.putRaw(slot, value, "fields", slot);
    });
    this.count = slots.finish();
  }

  private typed(card: Values, layout: CompiledLayout, spells?: Spelling): void {
    // A blank default can change what later fields mean, or leave an entry with nothing to show for it.
    if (!this.attempt(card, layout, spells)) return;
    const lost = this.attempt(card, layout, EVERY_DEFAULT);
    if (lost)
      throw new InputError(
        lost,
        "would not read back as given; it may be empty, or need a value that stands before it",
      );
  }

  /** Gives the path of a value that does not read back. */
  private attempt(card: Values, layout: CompiledLayout, spells?: Spelling): FieldPath | undefined {
    const { slots } = this;
    const surplus = isAbsent(card.surplus) ? undefined : this.surplusOf(card.surplus);
    slots.start(
      spells,
      surplus?.map(({ position }) => position),
    );
    slots.lay(card, layout, OTHER_KEYS);
    surplus?.forEach(({ position, value }, index) => slots.putRaw(position, value, "surplus", index, "value"));
    this.count = slots.finish();
    // A surplus value is in its slot either way, though the card may have gained a field there since it was read.
    return this.intricate || surplus ? firstLost({ ...card, surplus: undefined }, this.decode()) : undefined;
  }

  private surplusOf(surplus: unknown): { position: number; value: unknown }[] {
    this.slots.start();
    return this.slots.arrayAt(surplus, "surplus").map((each, index) => {
      const { position, value } = isObject(each) ? each : ({} as Values);
      if (
        typeof position === "number" &&
        Number.isInteger(position) &&
        position >= 0 &&
        position < MOST_SURPLUS_POSITION
      )
        return { position, value };
      return this.slots.fail(`expected the number of a field, found ${shown(position)}`, "surplus", index, "position");
    });
  }
}
