/** The loads that act in directions which AUTOSPC fixes. */
import type { Deck } from "../../../src/deck/deck";
import { derived } from "../../../src/deck/derive";
import { keyAt } from "../../../src/deck/id-spaces";
import { cornersOf, normalOf } from "../../../src/model/geometry/element-geometry";
import { elementsOf } from "../../../src/model/geometry/elements";
import type { LimpDirection } from "../../../src/model/supports/autospc";
import type { Term } from "../../../src/model/supports/measures";
import { forEachReached } from "../../../src/model/supports/reach";
import type { Solution } from "../../../src/model/supports/solution";
import { PARTIAL } from "../../../src/model/supports/classes";
import { classesOf, kindOf } from "../../../src/model/supports/stiffness";
import { gridsOfElement } from "../../../src/model/supports/strains";
import { surveyOf } from "../../../src/model/supports/survey";
import { append, entryOf, groupBy } from "../../../src/support/grouping";
import { dot, norm } from "../../../src/support/vector";
import type { Subcase } from "../../../src/syntax/control/control";
import { isOnlyOnSolids, isUnreached } from "./bare-grids";
import { FORCES, MOMENTS, forEachPointLoad, usersOfLoads, vectorOfLoad } from "./point-loads";

/** A load is lost if this share of it is. Less is taken for the rounding of its direction. */
const LEAST_SHARE = 0.01;

export const solutionsOf = derived(
  (deck) =>
    new Map(
      surveyOf(deck).cases.flatMap(({ subcases, solution }) => subcases.map((each) => [each, solution] as const)),
    ),
);

const indexes = new WeakMap<Solution, Map<number, LimpDirection[]>>();

/** The directions that AUTOSPC fixes and that would move a triple. */
export function limpAt(solution: Solution, triple: number): readonly LimpDirection[] {
  let index = indexes.get(solution);
  if (!index) {
    indexes.set(solution, (index = new Map<number, LimpDirection[]>()));
    for (const direction of solution.limp) for (const moved of direction.moves.keys()) append(index, moved, direction);
  }
  return index.get(triple) ?? solution.autoSpc.untouched(triple, solution.fixedAt);
}

export interface LimpLoad {
  readonly card: number;
  readonly grid: number;
  readonly direction: LimpDirection;
  readonly subcases: readonly Subcase[];
}

/** The work that the loads of one set do in one direction, and the most that they could do. */
interface Work extends LimpLoad {
  sum: number;
  most: number;
}

class Tally {
  private readonly bySet = new Map<readonly Subcase[], Map<LimpDirection, Work>>();
  private readonly groups = new Map<readonly Subcase[], Map<Solution | undefined, Subcase[]>>();

  constructor(private readonly deck: Deck) {}

  /** The load is worked out only where its triple lacks stiffness. */
  add(card: number, triple: number, users: readonly Subcase[], load: () => Term["along"] | undefined): void {
    const bySolution = entryOf(this.groups, users, () => groupBy(users, (each) => solutionsOf(this.deck).get(each)));
    for (const [solution, subcases] of bySolution)
      for (const direction of solution ? limpAt(solution, triple) : []) {
        const [vector, motion] = [load(), direction.moves.get(triple)];
        if (!vector || !motion) continue;
        const works = entryOf(this.bySet, subcases, () => new Map());
        const work = entryOf(works, direction, () => ({
          card,
          grid: triple >> 1,
          direction,
          subcases,
          sum: 0,
          most: 0,
        }));
        work.sum += dot(vector, motion);
        work.most += norm(vector) * norm(motion);
      }
  }

  /** One for each card. */
  get lost(): LimpLoad[] {
    const all = [...this.bySet.values()].flatMap((works) => [...works.values()]);
    const lost = all.filter(({ sum, most }) => Math.abs(sum) > LEAST_SHARE * most && most > 1e-30);
    return Array.from(groupBy(lost, ({ card }) => card).values(), ([first]) => first);
  }
}

function addPressures(deck: Deck, tally: Tally): void {
  const [{ store }, elements, classes] = [deck.contents, elementsOf(deck), classesOf(deck)];
  const usersOf = (card: number): Subcase[] | undefined => usersOfLoads(deck).get(keyAt(store, card, 0));
  // A second line may give PLOAD4 a direction of its own.
  const isNormal = (card: number): boolean => store.nameOf(card) === "PLOAD2" || store.count[card] <= 8;
  const cards = [...deck.indicesOf("PLOAD2"), ...deck.indicesOf("PLOAD4")].filter(
    (card) => usersOf(card) && isNormal(card),
  );
  forEachReached(deck, cards, (from, space, card) => {
    const element = space === "element" ? elements.indexOfCard(card) : -1;
    if (classes[element] !== PARTIAL || kindOf(deck, element) !== "shell") return;
    for (const grid of gridsOfElement(deck, element))
      tally.add(from, 2 * grid, usersOf(from) ?? [], () => normalOf(cornersOf(deck, element)));
  });
}

/** Loads that `singularity/unreached-load` and `singularity/moment-on-solid` report are left out. */
export function limpLoadsOf(deck: Deck): LimpLoad[] {
  const [tally, { cases }] = [new Tally(deck), surveyOf(deck)];
  if (cases.length === 0) return [];
  for (const [turns, names] of [FORCES, MOMENTS].entries())
    forEachPointLoad(deck, names, (card, grid, subcases) => {
      if (isUnreached(deck, grid) || (turns && isOnlyOnSolids(deck, grid))) return;
      tally.add(card, 2 * grid + turns, subcases, () => vectorOfLoad(deck, card, grid));
    });
  if (cases.some(({ solution }) => solution.limp.some(({ triple }) => (triple & 1) === 0))) addPressures(deck, tally);
  return tally.lost;
}
