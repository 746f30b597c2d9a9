import type { FieldNode, Target } from "../../../cards/define";
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import type { IdIndex } from "../../deck/id-index";
import { keyAt } from "../../deck/id-spaces";
import { type BrokenReference, BrokenReferences } from "./broken-references";
import { settleElements } from "./element-references";
import { type ReferenceVisitor, walkReferences } from "./reference-walk";
import { MISSING, type Resolver } from "./resolver";

export interface EmptyRange {
  readonly card: number;
  readonly slot: number;
  readonly target: Target;
  readonly from: number;
  readonly to: number;
}

/** What comes of resolving every reference in one part. */
export class References {
  /** 1 for each card of the store that a card of this part refers to. Of a set, only the first card is marked. */
  readonly used: Uint8Array;
  readonly missing: readonly BrokenReference[];
  readonly wrongKind: readonly BrokenReference[];
  /** For each card name, the elements with a blank PID and no fitting property of their own ID. */
  readonly unassigned: readonly BrokenReference[];
  /** THRU ranges within which nothing is defined. */
  readonly emptyRanges: EmptyRange[] = [];
  /** Scalar points that no card lists, and that a scalar element creates by naming them. */
  readonly impliedScalarPoints = new Set<number>();

  constructor(private readonly deck: Deck) {
    const { store } = deck.contents;
    const used = (this.used = new Uint8Array(store.length));
    const [missing, wrongKind, unassigned] = [new BrokenReferences(), new BrokenReferences(), new BrokenReferences()];
    const ranges: (EmptyRange & { resolver: Resolver })[] = [];
    const visitor: ReferenceVisitor = {
      one: (card, slot, node, resolver, key) => {
        const found = resolver.resolve(key);
        if (found >= 0) used[found] = 1;
        else if (node.sameAs && key === keyAt(store, card, 0) && keyAt(store, card, slot) === 0)
          unassigned.add("", store.name[card], card, slot, node, resolver.target);
        else if (found !== MISSING) {
          wrongKind.add(
            `${resolver.spaceNames} ${resolver.target.kinds?.join()}`,
            key,
            card,
            slot,
            node,
            resolver.target,
          );
        } else if (this.createsScalar(card, node)) this.impliedScalarPoints.add(key);
        else missing.add(resolver.spaceNames, key, card, slot, node, resolver.target);
      },
      range: (card, slot, _node, resolver, from, to) =>
        ranges.push({ card, slot, resolver, target: resolver.target, from, to }),
    };
    walkReferences(deck, visitor, settleElements(deck, used));
    this.missing = missing
      .gather()
      .filter(({ key, target }) => !(takesScalars(target) && this.impliedScalarPoints.has(key)));
    this.wrongKind = wrongKind.gather();
    this.unassigned = unassigned.gather();
    this.markRanges(ranges);
  }

  private createsScalar(card: number, node: FieldNode): boolean {
    const creates = node.refers?.createsScalar;
    if (!creates) return false;
    const { store, binding } = this.deck.contents;
    const slot =
      creates.component === undefined ? undefined : binding.layoutOf(card)?.slots.get(creates.component)?.[0];
    return slot === undefined || keyAt(store, card, slot) === 0;
  }

  /** In order of their starts, so that overlapping ranges mark each entity once. */
  private markRanges(ranges: (EmptyRange & { resolver: Resolver })[]): void {
    const reached = new Map<IdIndex, number>();
    for (const range of ranges.sort((a, b) => a.from - b.from)) {
      const { from, to, resolver, target } = range;
      let empty = !(takesScalars(target) && this.impliedScalarPoints.size > 0) && !this.deck.parent;
      for (const index of resolver.indexes) {
        if (index.rangeOver(from, to) ?? index.entriesBetween(from, to).length > 0) empty = false;
        const done = reached.get(index) ?? 0;
        for (const entry of index.entriesBetween(Math.max(from, done + 1), to)) this.used[index.cards[entry]] = 1;
        reached.set(index, Math.max(done, to));
      }
      if (empty) this.emptyRanges.push(range);
    }
  }
}

const takesScalars = ({ spaces, kinds }: Target): boolean =>
  spaces.includes("grid") && (kinds?.includes("SPOINT") ?? true);

export const referencesOf = derived((deck) => new References(deck));
