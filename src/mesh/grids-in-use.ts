import type { Deck } from "../deck/deck";
import { keyAt } from "../deck/id-spaces";
import { elementsOf } from "../model/geometry/elements";
import { gridsOf } from "../model/geometry/grids";
import { opaqueNamesIn } from "../model/ids/completeness";
import { walkReferences } from "../model/ids/reference-walk";
import { setMembers } from "../model/ids/sets";
import { INTEGER } from "../syntax/field-store";

/** Sorted by their starts, so that overlapping ranges mark each grid once. */
function markRanges(deck: Deck, ranges: [number, number][], used: Uint8Array): void {
  let reached = 0;
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    for (const grid of deck.ids("grid").entriesBetween(Math.max(from, reached + 1), to)) used[grid] = 1;
    reached = Math.max(reached, to);
  }
}

/** On a card that is opaque or has no definition, any integer after its own ID could be a grid. */
function markUntyped(deck: Deck, used: Uint8Array): void {
  const { first, count, fields } = deck.contents.store;
  for (const { cards } of opaqueNamesIn(deck.scope))
    for (const card of cards)
      for (let slot = 1; slot < count[card]; slot++)
        if (fields.kinds[first[card] + slot] === INTEGER)
          used[gridsOf(deck).indexOf(fields.value(first[card] + slot))] = 1;
}

/**
 * 1 for each grid that a card names, other than these elements: directly, by THRU, or in a set of grids. A SET1 does not
 * say what it holds, and counts as grids when a card other than a ply refers to it.
 */
export function gridsInUse(deck: Deck, ignored: Iterable<number>): Uint8Array {
  const { store } = deck.contents;
  const grids = gridsOf(deck);
  const skipped = new Uint8Array(store.length);
  for (const element of ignored) skipped[elementsOf(deck).cards[element]] = 1;
  const used = new Uint8Array(grids.count);
  const ranges: [number, number][] = [];
  const sets = new Set(
    [...deck.scope.indicesOf("SET"), ...deck.scope.indicesOf("SET3")].map((card) => keyAt(store, card, 0)),
  );
  walkReferences(deck, {
    one(card, _slot, _node, { target }, key) {
      if (skipped[card]) return;
      if (target.spaces.includes("grid")) used[grids.indexOf(key)] = 1;
      else if (target.spaces.includes("set") && store.nameOf(card) !== "PLY") sets.add(key);
    },
    range(_card, _slot, _node, { target }, from, to) {
      if (target.spaces.includes("grid")) ranges.push([from, to]);
    },
  });
  markRanges(deck, ranges, used);
  for (const key of sets)
    for (const grid of setMembers(deck, store.fields.words.idOf(key), "grid") ?? []) used[grid] = 1;
  markUntyped(deck, used);
  return used;
}
