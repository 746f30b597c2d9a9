/** What the rest of the deck asks of the old shells and their grids. */
import { named } from "../../../deck/card-label";
import type { Deck } from "../../../deck/deck";
import { gridsOf } from "../../../model/geometry/grids";
import { opaqueNamesIn } from "../../../model/ids/completeness";
import { walkReferences } from "../../../model/ids/reference-walk";
import { INTEGER } from "../../../syntax/field-store";
import type { Patch } from "../../patch";
import { flagsOf } from "../../selection";
import { refusal } from "./refusal";

/** A set that only these cards use may gain and lose grids. On a FORCE, that would change the load. */
const TAKE_ANY_GRIDS = /^(SPC|SPCD|TEMP|SET)$/;

/** The keys of the sets whose grids must stay as they are. */
export function exactSetsOf(deck: Deck): Set<number> {
  const keys = new Set<number>();
  walkReferences(deck, {
    one: (card, _slot, _node, { target }, key) =>
      void (target.spaces.includes("set") && !TAKE_ANY_GRIDS.test(deck.contents.store.nameOf(card)) && keys.add(key)),
    range: () => undefined,
  });
  return keys;
}

export interface Uses {
  /** 1 for each grid that a card names, other than a shell, a solid or a card that is mended. */
  readonly grids: Uint8Array;
  /** 1 for each element that a card names. */
  readonly elements: Uint8Array;
}

/** Refuses if a card that is not among the mended ones names an old shell. */
export function usesOf({ deck, elements, has }: Patch, mended: readonly number[]): Uses {
  const [grids, { store }] = [gridsOf(deck), deck.contents];
  const uses = { grids: new Uint8Array(grids.count), elements: new Uint8Array(elements.count) };
  const skipped = flagsOf(store.length, mended);
  for (let element = 0; element < elements.count; element++)
    if (has[element] || elements.type(element).corners > 2) skipped[elements.cards[element]] = 1;
  const useElement = (card: number, target: number, verb = "refers to"): void => {
    const element = target < 0 ? -1 : elements.indexOfCard(target);
    uses.elements[element] = 1;
    if (has[element]) throw refusal(deck, card, `${verb} ${named(deck, target)}, which would go`);
  };
  walkReferences(
    deck,
    {
      one(card, _slot, _node, resolver, key) {
        if (resolver.target.spaces.includes("grid")) uses.grids[grids.indexOf(key)] = 1;
        if (resolver.target.spaces.includes("element")) useElement(card, resolver.resolve(key));
      },
      range(card, _slot, _node, { target }, from, to) {
        if (target.spaces.includes("grid"))
          for (const grid of deck.ids("grid").entriesBetween(from, to)) uses.grids[grid] = 1;
        const index = deck.ids("element");
        if (target.spaces.includes("element"))
          for (const entry of index.entriesBetween(from, to)) useElement(card, index.cards[entry]);
      },
    },
    skipped,
  );
  for (const card of opaqueNamesIn(deck.scope).flatMap(({ cards }) => [...cards]))
    for (let at = store.first[card] + 1; at < store.first[card] + store.count[card]; at++) {
      if (store.fields.kinds[at] !== INTEGER) continue;
      uses.grids[grids.indexOf(store.fields.value(at))] = 1;
      useElement(card, deck.ids("element").cardOf(store.fields.value(at)), "is not checked, and may refer to");
    }
  return uses;
}
