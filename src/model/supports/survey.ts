/** Solves each distinct set of supports that the subcases select, within a budget. */
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { entryOf, groupBy } from "../../support/grouping";
import type { Subcase } from "../../syntax/control/control";
import { ALL_COMPONENTS, maskOf } from "../constraints/components";
import { equationsIn } from "../constraints/dependents";
import { type FixedList, fixedBy, fixedIn, forEachFixed } from "../constraints/fixed";
import { type ConstraintCase, type ConstraintSet, constraintCasesOf } from "../constraints/selected";
import { elementsOf } from "../geometry/elements";
import { gridsOf } from "../geometry/grids";
import { whyPartial } from "../ids/completeness";
import { analysisOf } from "../run/analysis";
import { paramOf } from "../run/params";
import { statementIn } from "../run/selections";
import { AutoSpc } from "./autospc";
import { type BlindSpot, blindSpotsOf, isInView } from "./blind-spots";
import { bodiesAhead } from "./bodies";
import { Budget } from "./elimination";
import { Holds } from "./holds";
import { Linkage } from "./linkage";
import { Solution } from "./solution";
import { Spread } from "./spread";
import { System } from "./system";

/** In multiplications, for the whole deck. docs/mechanisms.md states these. */
const BUDGET = 150_000_000;
const DRILLING_BUDGET = 30_000_000;
const MOST_DRILLED_GRIDS = 5000;

/** What it costs to follow one row, or to look at one block, under one more set of supports. */
const ROW_STEPS = 50;

export const isStatic = (deck: Deck, subcase: Subcase): boolean =>
  analysisOf(deck, subcase).type === "static" || analysisOf(deck, subcase).type === "nonlinear-static";

/** Whether a subcase needs the model held, lets the solver find the rigid motions, or takes modes. */
export type Purpose = "held" | "relief" | "modes";

export function purposeOf(deck: Deck, subcase: Subcase): Purpose | undefined {
  const [{ type }, relief] = [analysisOf(deck, subcase), paramOf(deck, "INREL", subcase)?.value];
  const has = (keyword: string): boolean => statementIn(subcase, keyword) !== undefined;
  if (type === "static-aeroelastic") return relief === -2 ? "relief" : "held";
  if (type === "buckling") return relief ? undefined : "held";
  // A preload can stiffen a mechanism.
  if (has("STATSUB")) return undefined;
  if (type === "modes") return "modes";
  if (!isStatic(deck, subcase)) return undefined;
  if (has("INREL") || has("IRLOAD")) return "relief";
  const hasReferences = deck.indicesOf("SUPORT").length + deck.indicesOf("SUPORT1").length > 0;
  return !relief || (hasReferences && (relief === -1 || relief === -4)) ? "held" : "relief";
}

/** One system, with what each list of fixed components holds of it. */
class Solver {
  readonly system: System;
  private readonly autoSpc: AutoSpc;
  private readonly spread: Spread;
  private readonly standing: Holds;
  private readonly holds = new Map<FixedList, Holds>();
  private readonly masks = new Map<FixedList, Map<number, number>>();
  /** Some solutions let an SPCD hold by itself. */
  private readonly references: FixedList;
  private readonly unseen: Set<number>;

  constructor(
    private readonly deck: Deck,
    linkage: Linkage,
    drills: boolean,
  ) {
    const system = (this.system = new System(deck, linkage, drills));
    [this.autoSpc, this.spread] = [new AutoSpc(system), new Spread(system.blocks, system.rows)];
    this.references = fixedBy(
      deck,
      ["SUPORT", "SUPORT1", "SPCD"].flatMap((name) => Array.from(deck.indicesOf(name))),
    );
    this.unseen = new Set(system.blindSpots.flatMap(({ grids }) => grids ?? []));
    this.standing = new Holds(system);
    for (const grid of this.unseen) this.standing.addWhole(grid);
    this.standing.addFixed(this.references);
    this.standing.addPermanent();
  }

  get cost(): number {
    return ROW_STEPS * (this.system.rows.count + this.system.blocks.count);
  }

  solve(keys: readonly number[], budget: Budget): Solution {
    const { deck, system } = this;
    const [lists, holds] = [keys.map((key) => fixedIn(deck, key)), new Holds(system)];
    for (const list of lists) holds.addAll(entryOf(this.holds, list, () => this.holdsOf(list)));
    holds.addAll(this.standing);
    const all = [...lists, this.references];
    const fixedAt = (grid: number): number =>
      this.unseen.has(grid)
        ? ALL_COMPONENTS
        : all.reduce(
            (mask, list) => mask | (this.masksOf(list).get(grid) ?? 0),
            maskOf(gridsOf(deck).permanentConstraints(grid)),
          );
    return new Solution(system, this.autoSpc, this.spread, holds, fixedAt, budget);
  }

  private holdsOf(list: FixedList): Holds {
    const holds = new Holds(this.system);
    holds.addFixed(list);
    return holds;
  }

  private masksOf(list: FixedList): Map<number, number> {
    return entryOf(this.masks, list, () => {
      const masks = new Map<number, number>();
      forEachFixed(this.deck, list, (grid, at) => masks.set(grid, (masks.get(grid) ?? 0) | list.mask(at)));
      return masks;
    });
  }
}

export interface SolvedCase {
  readonly subcases: readonly Subcase[];
  readonly solution: Solution;
  /** The same with no drilling stiffness, where that was relied on and all else is held. */
  withoutDrilling?: Solution;
}

const casesOf = derived((deck): ConstraintCase[] =>
  constraintCasesOf(deck)
    .map((each) => ({ ...each, subcases: each.subcases.filter((subcase) => purposeOf(deck, subcase)) }))
    .filter(({ spc, mpc, subcases }) => subcases.length > 0 && spc.isWhole && mpc.isWhole),
);

/** Has another thread start on the longest step, if the survey is likely to take it. Making sure would keep that thread waiting. */
export function surveyAhead(deck: Deck): void {
  if (casesOf(deck).length > 0 && !whyPartial(deck)) bodiesAhead(deck);
}

export class Survey {
  readonly cases: SolvedCase[] = [];
  readonly blindSpots = new Map<BlindSpot["at"], BlindSpot>();
  /** The subcases that the budget did not reach at all, and those in which it did not reach drilling. */
  readonly skipped: Subcase[] = [];
  readonly undrilled: Subcase[] = [];
  private readonly budget = new Budget(BUDGET);
  private readonly drillingBudget = new Budget(DRILLING_BUDGET);

  constructor(private readonly deck: Deck) {
    const cases = casesOf(deck);
    if (cases.length === 0) return;
    for (const spot of blindSpotsOf(deck)) this.blindSpots.set(spot.at, spot);
    if (!isInView(deck)) return;
    const whole = cases.filter(({ spc }) => spc.members.every((key) => fixedIn(deck, key).isWhole));
    for (const [mpc, alike] of groupBy(whole, (each) => each.mpc)) this.add(mpc, alike);
  }

  /** The first case is always solved, since its cost is linear in the size of the deck. */
  private affords(steps: number, cases: readonly ConstraintCase[]): boolean {
    if (this.cases.length === 0 || this.budget.spend(steps)) return true;
    for (const { subcases } of cases) for (const subcase of subcases) this.skipped.push(subcase);
    return false;
  }

  private add(mpc: ConstraintSet, cases: readonly ConstraintCase[]): void {
    const { deck } = this;
    if (!this.affords(4 * elementsOf(deck).count, cases)) return;
    const solver = new Solver(deck, new Linkage(deck, equationsIn(deck, mpc)), true);
    for (const spot of solver.system.blindSpots) this.blindSpots.set(spot.at, spot);
    if (this.cases.length > 0) this.budget.spend(20 * solver.cost);
    const sound: [SolvedCase, readonly number[]][] = [];
    for (const each of cases) {
      if (!this.affords(solver.cost, [each])) continue;
      const solved = { subcases: each.subcases, solution: solver.solve(each.spc.members, this.budget) };
      this.cases.push(solved);
      const isHeld = solved.solution.loose.length + solved.solution.unjudged.length === 0;
      if (isHeld && each.subcases.some((subcase) => purposeOf(deck, subcase) === "held"))
        sound.push([solved, each.spc.members]);
    }
    if (sound.length > 0 && solver.system.drilledGrids.size > 0) this.addWithoutDrilling(solver.system, sound);
  }

  private addWithoutDrilling(
    { linkage, drilledGrids }: System,
    cases: readonly [SolvedCase, readonly number[]][],
  ): void {
    const budget = this.drillingBudget;
    const isAffordable = drilledGrids.size <= MOST_DRILLED_GRIDS && budget.spend(20 * ROW_STEPS * drilledGrids.size);
    const solver = isAffordable ? new Solver(this.deck, linkage, false) : undefined;
    // What the sets that all cases share hold, each case holds.
    const shared = cases[0][1].filter((key) => cases.every(([, keys]) => keys.includes(key)));
    const common = cases.length > 2 ? solver?.solve(shared, budget) : undefined;
    if (common?.loose.length === 0 && common.unjudged.length === 0) return;
    for (const [solved, keys] of cases) {
      solved.withoutDrilling = solver && budget.spend(solver.cost) ? solver.solve(keys, budget) : undefined;
      if (solved.withoutDrilling?.unjudged.length !== 0)
        for (const subcase of solved.subcases) this.undrilled.push(subcase);
    }
  }
}

export const surveyOf = derived((deck) => new Survey(deck));
