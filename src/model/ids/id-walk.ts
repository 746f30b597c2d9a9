/** Every field that holds an ID, whether it defines that ID or refers to it. */
import type { FieldNode, Space } from "../../../cards/define";
import type { CardVisitor } from "../../deck/cursor";
import type { Deck } from "../../deck/deck";
import { spaceOf } from "../../deck/id-spaces";
import type { CompiledLayout } from "../../deck/layout";
import { Walker } from "../../deck/walker";
import { INTEGER, WORD } from "../../syntax/field-store";
import { unmarkedIdsOf } from "./unmarked-ids";

/** What a field's ID stands for. */
export interface IdRole {
  readonly node: FieldNode;
  /** The ID lies in one of these. */
  readonly spaces: readonly Space[];
  readonly defines: boolean;
  /** The field may hold an ID of these spaces, or something else. */
  readonly isDoubtful: boolean;
}

export interface IdVisitor {
  /** `id` has the sign that the card gives it. */
  id(card: number, slot: number, role: IdRole, id: number): void;
  /** `from`, `to` and `by` are slots; `by` is -1 where there is no step. */
  range(card: number, role: IdRole, from: number, to: number, by: number): void;
  /** A string label, by its key. */
  label?(card: number, slot: number, role: IdRole, key: number): void;
}

/** Fields on either side of a fixed word THRU, which the layout gives as two IDs. */
const RANGE_ENDS: Readonly<Record<string, readonly [from: string, to: string] | undefined>> = {
  PLOAD4: ["eid", "eid2"],
};

/** Whether an ID field is the first of a pair round a fixed THRU. Such a pair is told as a range. */
export const isFixedRange = (name: string, { node }: IdRole): boolean => RANGE_ENDS[name]?.[0] === node.name;

function markedRole(layout: CompiledLayout, node: FieldNode): IdRole | undefined {
  const spaces = node.defines ? [spaceOf(layout, node)] : node.refers?.target?.spaces;
  return spaces && { node, spaces, defines: node.defines !== undefined, isDoubtful: false };
}

/** For each slot of the prefix, the role of an integer in it. Undefined where that takes a closer look. */
function plainRoles(layout: CompiledLayout): (IdRole | undefined)[] | undefined {
  if (unmarkedIdsOf(layout.definition.name) || layout.prefix.flat().some((node) => node.refers?.by)) return undefined;
  return layout.prefix.map((meanings) => {
    const node = meanings.find(({ type }) => type === "integer");
    return node && markedRole(layout, node);
  });
}

/** Walks cards of one part, in time that suits millions. Cards that have no definition are passed over. */
export class IdWalker implements CardVisitor {
  private readonly walker: Walker;
  private readonly plain: readonly ((IdRole | undefined)[] | undefined)[];
  private readonly roles = new Map<FieldNode, IdRole | undefined>();
  private layout!: CompiledLayout;
  private skipped = -1;

  constructor(
    private readonly deck: Deck,
    private readonly visitor: IdVisitor,
  ) {
    this.walker = new Walker(deck.contents.store);
    this.plain = deck.contents.binding.layouts.map((layout) => layout && plainRoles(layout));
  }

  walkAll(cards: ArrayLike<number> = this.deck.members): void {
    for (let at = 0; at < cards.length; at++) this.walk(cards[at]);
  }

  walk(card: number): void {
    const { store, binding } = this.deck.contents;
    const { fields } = store;
    const { kinds } = fields;
    const roles = this.plain[binding.layoutIndex[card]];
    const first = store.first[card];
    const count = store.count[card];
    let isPlain = roles !== undefined && count <= roles.length;
    for (let slot = 0; isPlain && slot < count; slot++) isPlain = kinds[first + slot] !== WORD;
    if (roles && isPlain) {
      for (let slot = 0; slot < count; slot++) {
        const role = roles[slot];
        if (role && kinds[first + slot] === INTEGER) this.integer(card, slot, role, fields.value(first + slot));
      }
      return;
    }
    const layout = binding.layoutOf(card);
    this.skipped = -1;
    if (layout) this.walker.walk(card, (this.layout = layout), this);
  }

  field(node: FieldNode, slot: number): void {
    const { walker, visitor } = this;
    const kind = walker.kind(slot);
    const isLabel = kind === WORD && node.labels && !node.words?.includes(walker.word(slot));
    const role = (kind === INTEGER || isLabel) && slot !== this.skipped ? this.roleOf(node, slot) : undefined;
    if (!role) return;
    if (isLabel) return visitor.label?.(walker.card, slot, role, walker.store.fields.words.keys[walker.number(slot)]);
    if (!isFixedRange(this.layout.definition.name, role) || walker.word(slot + 5) !== "THRU")
      return this.integer(walker.card, slot, role, walker.number(slot));
    this.skipped = slot + 6;
    if (walker.kind(this.skipped) === INTEGER) visitor.range(walker.card, role, slot, this.skipped, -1);
  }

  range(node: FieldNode, from: number, to: number, by: number): void {
    const role = this.roleOf(node, from);
    if (role) this.visitor.range(this.walker.card, role, from, to, by);
  }

  private integer(card: number, slot: number, role: IdRole, id: number): void {
    if (id > 0 || (id < 0 && role.node.refers?.signed)) this.visitor.id(card, slot, role, id);
  }

  private roleOf(node: FieldNode, slot: number): IdRole | undefined {
    const { layout, walker, roles } = this;
    const by = node.refers?.by;
    const target = by?.targets[String(walker.earlier(by.field))];
    if (target) return { node, spaces: target.spaces, defines: false, isDoubtful: false };
    const marked = node.defines ?? node.refers?.target;
    if (marked && !roles.has(node)) roles.set(node, markedRole(layout, node));
    if (marked) return roles.get(node);
    const meaning = unmarkedIdsOf(layout.definition.name)?.[node.name];
    const found = typeof meaning === "function" ? meaning({ deck: this.deck, walker, slot }) : meaning;
    return found && { node, defines: false, ...found };
  }
}
