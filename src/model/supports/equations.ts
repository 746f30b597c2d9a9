/** The equations of rigid elements and MPCs, each solved for its dependent component. */
import type { Deck } from "../../deck/deck";
import { type Vector, centroidOf, distance, dot, scale, unit } from "../../support/vector";
import { ALL_COMPONENTS, ROTATIONS } from "../constraints/components";
import { type Links, mpcsOf, rigidsOf } from "../constraints/links";
import { Datum, type RigidMotion } from "../constraints/motions";
import { gridsOf } from "../geometry/grids";
import { addSquare, inner, invert, traceOf } from "./gram";
import { axesOfPoint } from "./line-strains";
import { type Measure, type Term, atArm, bitsIn, component, difference, times, translation } from "./measures";
import { spanBetween } from "./strains";

/** The dependent component, a unit vector, equals the measure. */
export interface Equation {
  readonly dependent: Term;
  readonly equals: Measure;
}

/** One component that a link names. */
interface Freedom {
  readonly grid: number;
  readonly bit: number;
  readonly term: Term;
  readonly weight: number;
  readonly isDependent: boolean;
}

export function gridsOfLink(deck: Deck, { ids, start }: Links, link: number): number[] {
  const grids = gridsOf(deck);
  return ids.slice(start[link], start[link + 1]).map((id) => grids.indexOf(id));
}

const freedomsOf = (deck: Deck, links: Links, terms: readonly number[]): Freedom[] =>
  terms.flatMap((at) => {
    const grid = gridsOf(deck).indexOf(links.ids[at]);
    const [axes, weight, isDependent] = [axesOfPoint(deck, grid), links.factors[at], links.dependent[at]];
    return bitsIn(links.masks[at]).map((bit) => ({ grid, bit, term: component(grid, axes, bit), weight, isDependent }));
  });

/**
 * The rigid motion that fits some components best, by weighted least squares. The result gives any measure of that
 * motion about `datum` as a measure of the components, or undefined if they leave it open.
 */
export function bestFit(
  deck: Deck,
  datum: Datum,
  given: readonly { term: Term; weight: number }[],
): (wanted: RigidMotion) => Measure | undefined {
  const rows = given.map(({ term }) => rigidRow(deck, datum, term));
  // Rotations weigh as much as translations at a distance of `size`.
  const weights = given.map(({ term, weight }) => (term.triple & 1 ? weight * datum.size ** 2 : weight));
  const gram = new Float64Array(36);
  rows.forEach((row, at) =>
    addSquare(
      gram,
      6,
      row.map((value) => value * Math.sqrt(weights[at])),
    ),
  );
  const { inverse, nulls } = invert(gram, 6, 1e-10 * traceOf(gram, 6));
  return (wanted) => {
    if (nulls.some((motion) => Math.abs(inner(motion, wanted)) > 1e-9 * Math.hypot(...wanted))) return undefined;
    const forces = wanted.map((_, row) => wanted.reduce((sum, value, at) => sum + inverse[6 * row + at] * value, 0));
    return given.flatMap(({ term }, at) => {
      const factor = weights[at] * inner(rows[at], forces);
      return factor === 0 ? [] : [{ triple: term.triple, along: scale(term.along, factor) }];
    });
  };
}

/** What a term measures of a rigid motion about `datum`. */
export function rigidRow(deck: Deck, datum: Datum, { triple, along }: Term): RigidMotion {
  if (triple & 1) return [0, 0, 0, ...scale(along, 1 / datum.size)];
  return datum.along(gridsOf(deck).position(triple >> 1) as Vector, along);
}

function fitted(deck: Deck, given: Freedom[], wanted: Freedom[], centre?: Vector): Equation[] | undefined {
  const points = [...new Set(given.map(({ grid }) => grid))].map((grid) => gridsOf(deck).position(grid) as Vector);
  if (points.length === 0 || given.some(({ weight }) => weight < 0)) return undefined;
  const origin = centroidOf(points);
  const datum = new Datum(
    origin,
    points.reduce((sum, at) => sum + distance(at, centre ?? origin), 0) / points.length || 1,
  );
  const fit = bestFit(deck, datum, given);
  const equations = wanted.map(({ term }) => ({ dependent: term, equals: fit(rigidRow(deck, datum, term)) }));
  return equations.every((each): each is Equation => each.equals !== undefined) ? equations : undefined;
}

export const residualOf = ({ dependent, equals }: Equation): Measure => difference([dependent], equals);

/** Solves measures that are zero for other components than before, as UM asks. */
function solvedFor(measures: Measure[], dependents: readonly Term[]): Equation[] | undefined {
  const shareIn = (measure: Measure, { triple, along }: Term): number =>
    measure.reduce((sum, term) => sum + (term.triple === triple ? dot(term.along, along) : 0), 0);
  const compact = (measure: Measure): Measure => {
    const sums = new Map<number, Vector>();
    for (const { triple, along } of measure) {
      const [x, y, z] = sums.get(triple) ?? [0, 0, 0];
      sums.set(triple, [x + along[0], y + along[1], z + along[2]]);
    }
    return Array.from(sums, ([triple, along]) => ({ triple, along }));
  };
  if (measures.length !== dependents.length) return undefined;
  for (const [step, dependent] of dependents.entries()) {
    const shares = measures.map((measure, at) => (at < step ? 0 : Math.abs(shareIn(measure, dependent))));
    const best = shares.indexOf(Math.max(...shares));
    if (!(shares[best] > 1e-9)) return undefined;
    const pivot = times(measures[best], 1 / shareIn(measures[best], dependent));
    measures[best] = measures[step];
    measures = measures.map((measure, at) =>
      at === step ? pivot : compact(difference(measure, times(pivot, shareIn(measure, dependent)))),
    );
  }
  return dependents.map((dependent, at) => ({ dependent, equals: compact(difference([dependent], measures[at])) }));
}

function rbe3Equations(deck: Deck, links: Links, link: number): Equation[] | undefined {
  const [reference, ...others] = links.termsOf(link);
  const freedoms = freedomsOf(deck, links, others);
  const given = freedoms.filter(({ isDependent }) => !isDependent);
  const centre = gridsOf(deck).position(gridsOf(deck).indexOf(links.ids[reference]));
  const equations = fitted(deck, given, freedomsOf(deck, links, [reference]), centre);
  const chosen = freedoms.filter(({ isDependent }) => isDependent).map(({ term }) => term);
  return equations && chosen.length > 0 ? solvedFor(equations.map(residualOf), chosen) : equations;
}

/** Whether a rigid element ties all six components of all its grids, which makes one body of them. */
export function isFrame(deck: Deck, link: number): boolean {
  const { cards, start, masks } = rigidsOf(deck);
  for (let term = start[link]; term < start[link + 1]; term++) if (masks[term] !== ALL_COMPONENTS) return false;
  return !["RBE3", "RSPLINE", "RROD"].includes(deck.contents.store.nameOf(cards[link]));
}

/** Whether the first term has all six components and is the only independent one, as in an RBE2. */
function isLedByFirst({ start, masks, dependent }: Links, link: number): boolean {
  for (let term = start[link] + 1; term < start[link + 1]; term++) if (!dependent[term]) return false;
  return masks[start[link]] === ALL_COMPONENTS && !dependent[start[link]];
}

/** These come by the hundred thousand, so they take the shortest way. `own` has the grid of each term. */
function ledEquations(deck: Deck, { start, masks }: Links, link: number, own: readonly number[]): Equation[] {
  const equations: Equation[] = [];
  for (let at = 1; at < own.length; at++) {
    const axes = axesOfPoint(deck, own[at]);
    const arm = spanBetween(deck, own[0], own[at]);
    for (let bit = 0; bit < 6; bit++)
      if (masks[start[link] + at] & (1 << bit))
        equations.push({ dependent: component(own[at], axes, bit), equals: atArm(own[0], arm, axes, bit) });
  }
  return equations;
}

/** Undefined if they cannot be told, as for RSPLINE, or for a card that another rule finds at fault. */
export function equationsOfRigid(deck: Deck, link: number): Equation[] | undefined {
  const links = rigidsOf(deck);
  const name = deck.contents.store.nameOf(links.cards[link]);
  const own = gridsOfLink(deck, links, link);
  if (name === "RSPLINE" || own.length === 0 || own.some((grid) => !gridsOf(deck).position(grid))) return undefined;
  if (name === "RBE3") return rbe3Equations(deck, links, link);
  if (name !== "RROD" && isLedByFirst(links, link)) return ledEquations(deck, links, link, own);
  const freedoms = freedomsOf(deck, links, links.termsOf(link));
  const given = freedoms.filter(({ isDependent }) => !isDependent);
  const wanted = freedoms.filter(({ isDependent }) => isDependent);
  if (name === "RROD") {
    const other = own.find((grid) => grid !== own[0]);
    if (other === undefined || wanted.length !== 1 || (1 << wanted[0].bit) & ROTATIONS) return undefined;
    const axis = unit(spanBetween(deck, own[0], other));
    return solvedFor([difference([translation(other, axis)], [translation(own[0], axis)])], [wanted[0].term]);
  }
  if (given.length !== 6) return undefined;
  const lead = given[0].grid;
  if (given.some(({ grid }) => grid !== lead)) return fitted(deck, given, wanted);
  return wanted.map(({ grid, bit, term }) => ({
    dependent: term,
    equals: atArm(lead, spanBetween(deck, lead, grid), axesOfPoint(deck, grid), bit),
  }));
}

/** A scalar point that no card lists singly is taken not to move, unless it is the dependent one. */
export function equationsOfMpc(deck: Deck, link: number): Equation[] | undefined {
  const links = mpcsOf(deck);
  const [first, ...others] = freedomsOf(deck, links, links.termsOf(link));
  if (!first?.weight || first.grid < 0) return undefined;
  const moving = others.filter(({ grid, weight }) => grid >= 0 && weight !== 0);
  return [
    { dependent: first.term, equals: moving.flatMap(({ term, weight }) => times([term], -weight / first.weight)) },
  ];
}
