/** Turns the broken limits and requirements of definitions into reports, and says what solvers do with them. */
import { type Authority, type CardDefinition, type Dialect, type Limit, requirementText } from "../../../cards/define";
import { manualsOf } from "../../../src/deck/authority";
import { named } from "../../../src/deck/card-label";
import type { Deck } from "../../../src/deck/deck";
import type { FieldProblem } from "../../../src/deck/field-check";
import { type Breach, breachesOf } from "../../../src/deck/requirement-check";
import { type Outcomes, forbids, stops } from "../../../src/lint/outcomes";
import type { SolverReport } from "../../../src/lint/solver-rule";
import { listed } from "../../../src/support/phrases";
import { BLANK, WORD } from "../../../src/syntax/field-store";
import { forEachProblem } from "../../shared/field-problems";
import { needsOf } from "../../shared/needed-cards";

export const MSC_PAGE = "the card's page in MSC Nastran 2022.4's Quick Reference Guide";
export const OPTISTRUCT_PAGE = "the card's page in OptiStruct's Reference Guide";

/** The cases of every rule that reports a definition's demands. `bulkdeck explain CARD` says which manual states each. */
export const DEMAND_CASES = {
  "stated-by-msc": { msc: forbids(MSC_PAGE) },
  "stated-by-optistruct": { optistruct: forbids(OPTISTRUCT_PAGE) },
  "seen-in-msc": { msc: stops("run", "published MSC runs with a faulty AERO, EIGRL or MKAERO1", 9994) },
  "seen-in-nx": { nx: stops("run", "published NX runs with a faulty MATS1 or SET3", 316) },
  "advice-or-another-manual": {},
} satisfies Record<string, Outcomes>;

export type DemandCase = keyof typeof DEMAND_CASES;

export function caseOf(authority: Authority, definition: CardDefinition, dialect: Dialect): DemandCase {
  const solver = dialect === "nastran" ? "msc" : dialect;
  if (authority.advice) return "advice-or-another-manual";
  if (authority.stopped === solver) return `seen-in-${authority.stopped}`;
  const isStated = solver !== "nx" && manualsOf(authority, definition).includes(solver);
  return isStated ? `stated-by-${solver}` : "advice-or-another-manual";
}

export const mustOrShould = (demandCase: DemandCase): string =>
  demandCase === "advice-or-another-manual" ? "should" : "must";

export interface BrokenLimit extends FieldProblem {
  readonly limit: Limit;
}

/** Visits the broken limits of the fields that are blank, or hold a word, or hold a number. */
export function forEachBrokenLimit(
  deck: Deck,
  held: "blank" | "word" | "number",
  visit: (card: number, problem: BrokenLimit, details: { case: DemandCase; cause: string }) => void,
): void {
  const { store } = deck.contents;
  forEachProblem(deck, "limit", (card, problem) => {
    // A card that does not fit its layout is often shifted, and is reported for that.
    const definition = deck.contents.typedLayout(card)?.definition;
    const { slot, node, limit } = problem;
    const at = store.first[card] + slot;
    const kind = slot < store.count[card] ? store.fields.kinds[at] : BLANK;
    if (!definition || !limit || held !== (kind === BLANK ? "blank" : kind === WORD ? "word" : "number")) return;
    const cause = `${definition.name} ${node?.name} ${kind === WORD ? store.fields.value(at) : node?.limits?.indexOf(limit)}`;
    visit(card, { ...problem, limit }, { case: caseOf(limit, definition, deck.dialect), cause });
  });
}

export const breachesIn = (deck: Deck, kind: Breach["requirement"]["kind"]): Breach[] =>
  deck.parts.flatMap((part) => breachesOf(part).filter(({ requirement }) => requirement.kind === kind));

function valuesText({ requirement, values }: Breach): string {
  const shown = requirement.keys.flatMap((key, at) => {
    const value = (values[at] as { real?: number } | undefined)?.real ?? values[at];
    return typeof value === "number" || typeof value === "string" ? `${key.toUpperCase()} is ${value}` : [];
  });
  return shown.length > 0 && requirement.kind === "relation" ? `, but ${listed(shown)}` : "";
}

/** What these need of other cards is looked up only by a run that uses them. */
const LOOKED_UP = /^(FLUTTER|AEROS?|CAERO[45])$/;

function whyNotLookedUp(deck: Deck, { card, definition, requirement }: Breach): string | undefined {
  if (!LOOKED_UP.test(definition.name) || requirement.kind !== "relation" || deck.isFragment) return undefined;
  return deck.parts.some((part) => needsOf(part).needed[card]) ? undefined : "this run may not use the card";
}

export function reportBreaches(deck: Deck, kind: "absent" | "relation", report: SolverReport<DemandCase>): void {
  for (const breach of breachesIn(deck, kind)) {
    const { card, definition, requirement, fault } = breach;
    const text = requirementText(requirement);
    report(
      card,
      typeof fault === "number" || fault.length > 0 ? fault : undefined,
      () => ({
        message: `${named(deck, card)} needs ${text}${valuesText(breach)}`,
        help: `compare it with \`bulkdeck explain ${definition.name}\``,
      }),
      {
        case: caseOf(requirement, definition, deck.dialect),
        cause: `${definition.name} ${text}`,
        doubt: whyNotLookedUp(deck, breach),
      },
    );
  }
}
