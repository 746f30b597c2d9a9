import { named } from "../../src/deck/card-label";
import type { Card, FieldPath } from "../../src/deck/card-types";
import type { Deck } from "../../src/deck/deck";
import type { SolverReport } from "../../src/lint/solver-rule";

/** What a set says that it holds, if that is plainly not elements. */
function otherContentsOf(set: Card | undefined): string | undefined {
  const type = set?.card === "SET" ? set.type : set?.card === "SET3" ? set.des : undefined;
  return type === undefined || type === "ELEM" || type === "PROP" ? undefined : type;
}

export interface ElementSetUse {
  readonly card: Card;
  readonly field: string | FieldPath;
  readonly set: Card | undefined;
}

export function demandElementSet(
  deck: Deck,
  report: SolverReport,
  { card, field, set }: ElementSetUse,
  help: string,
): void {
  const contents = otherContentsOf(set);
  if (set && contents)
    report(
      card,
      field,
      `${named(deck, card)} needs a set of elements, and ${named(deck, set)} is of type ${contents}`,
      {
        related: [{ at: set, message: "the set" }],
        help,
      },
    );
}
