/** Holds typed cards against the requirements of their definitions. Only the cards that have some are visited. */
import {
  type CardDefinition,
  type CardView,
  type Fault,
  type Item,
  type RequirementNode,
  type Space,
  entriesOf,
} from "../../cards/define";
import { entryOf } from "../support/grouping";
import { linesOf } from "../syntax/card-lines";
import { BLANK, WORD } from "../syntax/field-store";
import { binds } from "./authority";
import type { Deck } from "./deck";
import { derived } from "./derive";

export interface Breach {
  readonly card: number;
  readonly definition: CardDefinition;
  readonly requirement: RequirementNode;
  /** Its path starts at the card. */
  readonly fault: Fault;
  /** The values of the requirement's keys. */
  readonly values: readonly unknown[];
  /** For a card that may come only once, the first of them. */
  readonly first?: number;
}

/** Many cards may ask about the same others. */
const lookedUp = derived(() => ({ cards: new Map<number, Item>(), values: new Map<string, Set<unknown>>() }));

class View implements CardView {
  private decoded: Item | undefined;

  constructor(
    private readonly deck: Deck,
    private readonly card: number,
  ) {}

  get values(): Item {
    return (this.decoded ??= this.deck.contents.values(this.card));
  }

  isContinued(): boolean {
    const { store } = this.deck.contents;
    if (store.count[this.card] > 8) return true;
    // The store drops trailing blanks, so only the text shows a blank continuation. A replicated card has none.
    const lines = linesOf(store.spansOf(this.card));
    return lines.length > (/^\s*\w+\s*\*/.test(lines[0]?.text ?? "") ? 2 : 1) || !/^\s*\w/.test(lines[0]?.text ?? "");
  }

  get length(): number {
    return this.deck.contents.store.count[this.card];
  }

  fieldAt(slot: number): number | string | undefined {
    const { first, fields } = this.deck.contents.store;
    const at = first[this.card] + slot;
    if (slot >= this.length || fields.kinds[at] === BLANK) return undefined;
    return fields.kinds[at] === WORD ? fields.words.upper[fields.value(at)] : fields.value(at);
  }

  valuesOn(names: readonly string[], key: string, inner?: string): ReadonlySet<unknown> {
    const { deck } = this;
    return entryOf(lookedUp(deck).values, `${names.join()} ${key} ${inner}`, () => {
      const values = names.flatMap((name) =>
        Array.from(deck.indicesOf(name), (card) => deck.contents.values(card)[key]),
      );
      const leaves = inner
        ? values.flatMap((items) => (entriesOf(items) as Item[]).map((item) => item[inner]))
        : values;
      return new Set(leaves.map((value) => (typeof value === "string" ? value.toUpperCase() : value)));
    });
  }

  defines(space: Space, id: number | string): boolean {
    return this.deck.indicesById(space, id).length > 0;
  }

  find(space: Space, id: unknown): Item | undefined {
    if (typeof id !== "number" && typeof id !== "string") return undefined;
    const { contents } = this.deck;
    const cards = this.deck.indicesById(space, id);
    // Where several cards have the ID, it is not known which is meant.
    if (cards.length !== 1 || !contents.typedLayout(cards[0])) return undefined;
    return entryOf(lookedUp(this.deck).cards, cards[0], () => contents.values(cards[0]));
  }
}

/** The objects that a requirement judges, each with its path. */
function itemsOf({ within, valueless }: RequirementNode, view: View): [item: Item, path: (string | number)[]][] {
  if (within === undefined) return [[valueless ? {} : view.values, []]];
  const inner = view.values[within];
  if (Array.isArray(inner)) return inner.map((item: Item, index) => [item, [within, index]]);
  return inner ? [[inner as Item, [within]]] : [];
}

function firstBreach(requirement: RequirementNode, view: View): Pick<Breach, "fault" | "values"> | undefined {
  const { guards = [], keys } = requirement;
  for (const [item, path] of itemsOf(requirement, view)) {
    if (!guards.every(({ holds }) => holds(requirement.valueless ? view.values : item))) continue;
    const fault = requirement.judge(item, view);
    if (fault !== undefined)
      return { fault: typeof fault === "number" ? fault : [...path, ...fault], values: keys.map((key) => item[key]) };
  }
  return undefined;
}

function repeatOf(
  { keys }: RequirementNode,
  view: View,
  card: number,
  firsts: Map<string, number>,
): Pick<Breach, "fault" | "values" | "first"> | undefined {
  const values = keys.map((key) => view.values[key]);
  const first = entryOf(firsts, values.join().toUpperCase(), () => card);
  return first === card ? undefined : { fault: keys, values, first };
}

export const breachesOf = derived((deck): Breach[] => {
  const { contents } = deck;
  const breaches: Breach[] = [];
  for (const layout of contents.binding.layouts) {
    if (!layout) continue;
    const { definition } = layout;
    const requirements = definition.requirements().filter((each) => binds(each, definition, deck.dialect));
    if (requirements.length === 0) continue;
    const cards = deck.indicesOf(definition.name).filter((card) => contents.typedLayout(card) === layout);
    const firsts = new Map<string, number>();
    for (const card of cards) {
      const view = new View(deck, card);
      for (const requirement of requirements) {
        const breach =
          requirement.kind === "single" ? repeatOf(requirement, view, card, firsts) : firstBreach(requirement, view);
        if (breach) breaches.push({ card, definition, requirement, ...breach });
      }
    }
  }
  return breaches;
});
