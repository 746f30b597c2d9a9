/** Which cards may have the same ID. */
import type { Space } from "../../cards/define";
import type { Deck } from "../../src/deck/deck";
import { derived } from "../../src/deck/derive";
import { spaceOf } from "../../src/deck/id-spaces";
import type { CompiledLayout } from "../../src/deck/layout";
import type { CardStore } from "../../src/syntax/card-store";
import { INTEGER, WORD } from "../../src/syntax/field-store";

/**
 * Solvers keep these groups in tables of their own, so a member's ID need only differ from those of its group.
 * A name in no group stands alone, except in the spaces of `ONE_REMAINDER`.
 */
const GROUPS: Partial<Record<Space, readonly RegExp[]>> = {
  element: [/^CHBDY/, /^PLOT/, /^(RB|RROD|RTRPLT|RSPLINE|RSSCON|RJOINT)/, /^(CONM|CMASS)/, /^JOINTG$/],
  property: [/^(PSHELL|PCOMPG?|PCOMPP)$/, /^PBARL?$/, /^(PBEAML?|PBCOMP)$/],
  material: [/^MAT[45]$/, /^MAT(1|2|3|8|9|9ORT?|11|ORT)$/],
  table: [/^TABLED/, /^TABLEM[1-4]/, /^TABRND/],
};

const ONE_REMAINDER: readonly Space[] = ["grid", "system", "element", "sectionElement", "response"];

function groupOf(space: Space, name: string): string {
  const group = GROUPS[space]?.findIndex((pattern) => pattern.test(name)) ?? -1;
  if (group >= 0) return String(group);
  return ONE_REMAINDER.includes(space) ? "" : name;
}

/** Whether two cards hold the same values, however they are spelled. A blank counts as zero. */
function sameValues({ first, count, fields, name }: CardStore, a: number, b: number): boolean {
  const valueAt = (card: number, slot: number): number | string => {
    const value = slot < count[card] ? fields.value(first[card] + slot) : 0;
    return slot < count[card] && fields.kinds[first[card] + slot] === WORD ? fields.words.upper[value] : value;
  };
  for (let slot = Math.max(count[a], count[b]) - 1; slot >= 0; slot--)
    if (valueAt(a, slot) !== valueAt(b, slot)) return false;
  return name[a] === name[b];
}

export interface Clash {
  readonly space: Space;
  readonly key: number;
  readonly card: number;
  readonly earlier: number;
  /** `copy`: the same card again. `duplicate`: another card where the ID must be unique. `shared`: one of another group. */
  readonly kind: "copy" | "duplicate" | "shared";
}

const isSetMember = (layout: CompiledLayout | undefined, space: Space): boolean =>
  layout?.fields.some((node) => node.defines?.shared && spaceOf(layout, node) === space) ?? false;

export const clashesOf = derived((deck: Deck): Clash[] => {
  const { store, binding } = deck.contents;
  const clashes: Clash[] = [];
  for (const [space, index] of deck.idSpaces.all) {
    if (index.repeats.length === 0 && index.ranges.length === 0) continue;
    const inSet = binding.layouts.map((layout) => isSetMember(layout, space));
    const groups = store.names.names.map((name) => groupOf(space, name));
    const isShared = (card: number): boolean => inSet[binding.layoutIndex[card]];
    const isRepeat = new Uint8Array(index.length);
    for (const entry of index.repeats) isRepeat[entry] = 1;
    for (let head = 0; head < index.length; head++) {
      if (isRepeat[head]) continue;
      const key = index.keys[head];
      const range = isShared(index.cards[head]) ? undefined : index.rangeOver(key, key);
      if (range) clashes.push({ space, key, card: index.cards[head], earlier: range.card, kind: "duplicate" });
      if (index.next[head] === 0) continue;
      const firsts = [index.cards[head]];
      for (let entry = index.next[head]; entry !== 0; entry = index.next[entry]) {
        const card = index.cards[entry];
        const earlier = firsts.find((other) => groups[store.name[other]] === groups[store.name[card]]);
        if (earlier === undefined) firsts.push(card);
        if (isShared(card) && isShared(earlier ?? firsts[0])) continue;
        if (earlier === undefined) clashes.push({ space, key, card, earlier: firsts[0], kind: "shared" });
        else
          clashes.push({
            space,
            key,
            card,
            earlier,
            kind: card !== earlier && sameValues(store, card, earlier) ? "copy" : "duplicate",
          });
      }
    }
  }
  return clashes;
});

/** The slot that holds the ID; some cards define several. */
export function slotOfKey({ first, count, fields }: CardStore, card: number, key: number): number {
  const values = fields.values(first[card], first[card] + count[card]);
  return Math.max(
    0,
    values.findIndex((value, slot) => value === key && fields.kinds[first[card] + slot] === INTEGER),
  );
}
