import type { Deck } from "../../../src/deck/deck";
import { elementsOf } from "../../../src/model/geometry/elements";
import { isContinuum } from "../../../src/model/geometry/roles";
import { nastranLimits, testsAreOff } from "./geomcheck";
import { type Check, type Limit, isFatal } from "./limits";
import { VALIDITY, checksAreOff, optistructLimits } from "./optistruct-limits";

/** A rule's own limits. They fill in where the solver has no warning limit, and replace its one if they are configured. */
export interface OwnLimits {
  readonly limits: readonly Limit[];
  readonly isConfigured: boolean;
}

/** For each type of element, the limits in the first order and in the second, with the fatal ones first. */
export function limitsInForce(deck: Deck, check: Check, own?: OwnLimits): (readonly Limit[])[][] {
  const isOptistruct = deck.dialect === "optistruct";
  const isOff = isOptistruct ? checksAreOff(deck) : testsAreOff(deck);
  return elementsOf(deck).types.map((type) =>
    [false, true].map((secondOrder) => {
      if (!isContinuum(type)) return [];
      const all = isOptistruct ? optistructLimits(deck, type, secondOrder, check) : nastranLimits(deck, type, check);
      const active = isOff ? all.filter(({ name }) => name === VALIDITY) : all;
      const [fatal, others] = [active.filter(isFatal), active.filter((limit) => !isFatal(limit))];
      const fillsIn = !isOff && (isOptistruct ? others : active).length === 0;
      return [...fatal, ...(own && (own.isConfigured || fillsIn) ? own.limits : others)];
    }),
  );
}
