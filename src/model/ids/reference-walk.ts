import type { FieldNode, Target } from "../../../cards/define";
import type { CardVisitor } from "../../deck/cursor";
import type { Deck } from "../../deck/deck";
import { keyAt } from "../../deck/id-spaces";
import type { CompiledLayout } from "../../deck/layout";
import { Walker } from "../../deck/walker";
import { BLANK, FIRST_LABEL_KEY, INTEGER, WORD } from "../../syntax/field-store";
import { defaultPropertyOf } from "../geometry/elements";
import { type Resolver, resolverFor } from "./resolver";

export interface ReferenceVisitor {
  /** `slot` is blank where the key comes from another field, as an element's PID may. */
  one(card: number, slot: number, node: FieldNode, resolver: Resolver, key: number): void;
  range(card: number, slot: number, node: FieldNode, resolver: Resolver, from: number, to: number): void;
}

/** The references of a layout's prefix, where each is an integer in a slot of its own. */
interface PlainReferences {
  readonly length: number;
  /** A word in any field could change what the others are. */
  readonly heedsWords: boolean;
  readonly references: readonly { slot: number; node: FieldNode; resolver: Resolver }[];
}

function plainReferences(deck: Deck, layout: CompiledLayout): PlainReferences | undefined {
  const { prefix } = layout.wordless;
  const references: PlainReferences["references"][number][] = [];
  for (const [slot, meanings] of prefix.entries())
    for (const node of meanings) {
      if (node.refers?.by ?? node.refers?.signed) return undefined;
      if (node.refers?.target) references.push({ slot, node, resolver: resolverFor(deck, node.refers.target) });
    }
  return { length: prefix.length, heedsWords: layout.keywords.size > 0 || prefix !== layout.prefix, references };
}

/**
 * Tells the visitor of every reference that the cards of a part make. IDs below 1 refer to nothing.
 * Cards that have a 1 in `skipped` are passed over.
 */
export function walkReferences(part: Deck, visitor: ReferenceVisitor, skipped?: Uint8Array): void {
  const deck = part.scope;
  const { store, binding } = deck.contents;
  const walker = new Walker(store);
  const targetOf = ({ refers }: FieldNode): Target | undefined =>
    refers?.target ?? (refers?.by && refers.by.targets[String(walker.earlier(refers.by.field))]);

  function keyIn(node: FieldNode, slot: number): number {
    const kind = walker.kind(slot);
    if (kind === WORD)
      return node.labels && !node.words?.includes(walker.word(slot)) ? keyAt(store, walker.card, slot) : 0;
    const key = kind === INTEGER ? walker.number(slot) : 0;
    if (key !== 0 || !node.sameAs || (kind !== BLANK && kind !== INTEGER))
      return node.refers?.signed ? Math.abs(key) : Math.max(0, key);
    return defaultPropertyOf(deck, store.nameOf(walker.card)) || Number(walker.earlier(node.sameAs)) || 0;
  }

  const closely: CardVisitor = {
    field(node, slot) {
      const target = node.refers && targetOf(node);
      const key = target ? keyIn(node, slot) : 0;
      if (target && (key > 0 || key <= FIRST_LABEL_KEY))
        visitor.one(walker.card, slot, node, resolverFor(deck, target), key);
    },
    range(node, from, to) {
      const target = targetOf(node);
      const ends = [Math.abs(walker.number(from)), Math.abs(walker.number(to))];
      if (target)
        visitor.range(walker.card, from, node, resolverFor(deck, target), Math.min(...ends), Math.max(...ends));
    },
  };

  const refers = binding.layouts.map((layout) => layout?.fields.some((node) => node.refers) ?? false);
  const plain = binding.layouts.map((layout) => layout && plainReferences(deck, layout));
  const { members } = deck;
  const { layoutIndex } = binding;
  const { fields } = store;
  const { kinds } = fields;

  /** Whether the table covers the card: it ends within the prefix, holds no word that matters, and leaves no PID to its default. */
  function isPlain({ length, heedsWords, references }: PlainReferences, first: number, count: number): boolean {
    if (count > length) return false;
    if (heedsWords) for (let at = first; at < first + count; at++) if (kinds[at] === WORD) return false;
    for (let each = 0; each < references.length; each++) {
      const { slot, node } = references[each];
      if (slot < count && kinds[first + slot] === WORD) return false;
      if (each === 0 && node.sameAs && (slot >= count || fields.value(first + slot) === 0)) return false;
    }
    return true;
  }

  for (let at = 0; at < members.length; at++) {
    const card = members[at];
    const index = layoutIndex[card];
    if (!refers[index] || skipped?.[card] === 1) continue;
    const table = plain[index];
    const first = store.first[card];
    const count = store.count[card];
    if (!table || !isPlain(table, first, count)) {
      walker.walk(card, binding.layouts[index] as CompiledLayout, closely);
      continue;
    }
    const { references } = table;
    for (let each = 0; each < references.length; each++) {
      const { slot, node, resolver } = references[each];
      if (slot >= count) break;
      if (kinds[first + slot] === INTEGER && fields.value(first + slot) > 0)
        visitor.one(card, slot, node, resolver, fields.value(first + slot));
    }
  }
}
