import { named } from "../../src/deck/card-label";
import type { Card } from "../../src/deck/card-types";
import type { Deck } from "../../src/deck/deck";
import { keyAt } from "../../src/deck/id-spaces";
import { type SolverReport, solverRule } from "../../src/lint/solver-rule";
import { generatorOf, lostCards, whyPartial } from "../../src/model/ids/completeness";
import type { BrokenReference } from "../../src/model/ids/broken-references";
import { referencesOf } from "../../src/model/ids/references";
import { unionsByKey } from "../../src/model/ids/unions";
import { isInIdleSet } from "../../src/model/run/selected-sets";
import { groupBy } from "../../src/support/grouping";
import { counted, listed } from "../../src/support/phrases";
import { listsNothing } from "../shared/unions";
import { MAY_BE_SUPPLIED, isOfOwnSpace, nounOf, possibleSupplier, whyAllMayBeMisread } from "./support/absence";
import { whyMayBePassedOver, worstCaseOf } from "./support/cases";
import { REFERENCE_CASES, UNBUILDABLE } from "./support/outcomes";

/** What a fragment leaves undefined is one fact for each kind of entity. */
function reportByKind(deck: Deck, report: SolverReport, missing: readonly BrokenReference[], reason: string): void {
  const byNoun = groupBy(missing, (broken) => nounOf({ spaces: broken.target.spaces }));
  for (const [noun, all] of byNoun) {
    const ids = listed(
      all.map(({ key }) => deck.contents.store.fields.words.idOf(key)),
      "and",
      6,
    );
    const message =
      all.length > 1 ? `the ${noun} IDs ${ids} are not defined here` : `${noun} ${ids} is not defined here`;
    report(all[0].card, all[0].slot, message, {
      doubt: reason,
      count: all.length,
      members: () => all.flatMap(({ referrers }) => referrers),
      help: "the whole model must define it",
    });
  }
}

/** More undefined IDs than this come of one cause, such as a file that is not included. */
const MOST_APART = 20;

/** Whether the ID is in order after all, or another rule reports the cause. */
function isNoReference(
  deck: Deck,
  { card, node, target, count }: BrokenReference,
  supplier: number | undefined,
): boolean {
  const { store } = deck.contents;
  const name = store.nameOf(card);
  if (supplier !== undefined) return isOfOwnSpace(deck, target, supplier);
  if (deck.dialect !== "optistruct") return false;
  // Joule heating takes its load from an electrical subcase.
  if (node.name === "exciteid") {
    const { type } = deck.contents.card(card) as Card<"TLOAD1">;
    return typeof type === "string" && type.startsWith("J");
  }
  if (count > 1 || !/^[SM]PCADD$/.test(name) || isInIdleSet(deck, card)) return false;
  const unions = unionsByKey(deck, name === "SPCADD" ? "spc" : "mpc").get(keyAt(store, card, 0));
  return unions?.every((union) => listsNothing(deck, union)) ?? false;
}

export default solverRule({
  id: "reference/missing",
  summary: "Every ID that a card refers to is defined.",
  why: "The solver cannot build a card without the grid, system, property or material that it names. Nastran looks only at the cards that the run needs, so there an unused property or an unselected set draws a warning. So does a member of a list that solvers pass over, an ID in a fragment, and one that an unchecked card could supply.",
  outcomes: { all: UNBUILDABLE },
  cases: REFERENCE_CASES,
  examples: { faulty: "PSHELL,1,7,2.\nMAT1,1,70000.,,0.3", sound: "PSHELL,1,1,2.\nMAT1,1,70000.,,0.3" },
  check({ deck, report }) {
    if (lostCards(deck)) return;
    const { missing } = referencesOf(deck);
    const partial = whyPartial(deck);
    if (partial) return reportByKind(deck, report, missing, partial);
    const { store } = deck.contents;
    const assigned = deck.control.active.some(({ text }) => /H3D(DMIG|CDS)/i.test(text))
      ? "an assigned superelement may bring the grid"
      : undefined;
    for (const broken of missing) {
      const { key, card, slot, node, target, count } = broken;
      if (generatorOf(deck, target.spaces[0], key) !== undefined) continue;
      const supplier = possibleSupplier(deck, target, key);
      if (isNoReference(deck, broken, supplier)) continue;
      const describe = () => {
        const entity = `${nounOf(target)} ${store.fields.words.idOf(key)}`;
        const others = count > 1 ? ` (${counted(count, "reference")})` : "";
        return {
          message: `${named(deck, card)} refers to ${entity}, which is not defined${others}`,
          related:
            supplier === undefined ? [] : [{ at: supplier, message: "this card may supply it, which is not checked" }],
          help: `define ${entity}, or correct ${node.name.toUpperCase()}`,
        };
      };
      const worst = worstCaseOf(deck, broken);
      report(card, slot, describe, {
        case: worst,
        doubt:
          (supplier !== undefined ? MAY_BE_SUPPLIED : target.spaces[0] === "grid" ? assigned : undefined) ??
          whyMayBePassedOver(deck, card, worst) ??
          whyAllMayBeMisread(deck, broken),
        cause: `${target.spaces[0]} ${missing.length > MOST_APART ? store.nameOf(card) : named(deck, card)}`,
        members: () => broken.referrers,
      });
    }
  },
});
