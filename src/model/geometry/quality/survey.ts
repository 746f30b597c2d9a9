import { derived } from "../../../deck/derive";
import { offer } from "../../../support/jobs";
import { DEGREE } from "../../../support/vector";
import { crewOf, plainMeshOf } from "../plain-mesh";
import { Flaw, type ElementMeasurer, skewInDegrees, warpInDegrees } from "./element-measurer";
import {
  BLOCK,
  type QUALITY_MEASURES,
  RECORDED,
  SURVEY_BLOCKS,
  type SurveyArrays,
  type SurveyLists,
  Surveyor,
} from "./surveyor";

export type QualityMeasure = (typeof QUALITY_MEASURES)[number];

export type RecordedMeasure = (typeof RECORDED)[number];

/** A measure as the `ElementMeasurer` gives it, signed so that greater is worse. */
function badness(gauge: ElementMeasurer, measure: RecordedMeasure): number {
  if (measure === "sharpness") return -gauge.leastSineSquared;
  if (measure === "jacobian") return -gauge.jacobian;
  return measure === "skew" ? gauge.skewSineSquared : measure === "warp" ? gauge.warpVersine : gauge[measure];
}

/** The badness of an element that is just at a limit. */
function badnessAt(measure: RecordedMeasure, limit: number): number {
  if (measure === "warp") return 1 - Math.cos(Math.min(limit, 180) * DEGREE);
  const sineSquared = Math.sin(Math.min(limit, 90) * DEGREE) ** 2;
  if (measure === "sharpness") return limit >= 90 ? -Infinity : -sineSquared;
  return measure === "skew" ? sineSquared : measure === "jacobian" ? -limit : limit;
}

/** Few enough that threads finish at about the same time. */
const BLOCKS_PER_JOB = 1024;

interface Surveying {
  readonly arrays: SurveyArrays;
  readonly results: readonly (() => SurveyLists)[];
}

/** Has other threads, if the deck has any, start on what `surveyOf` will need. */
export const surveyAhead = derived((deck): Surveying => {
  const mesh = plainMeshOf(deck);
  const blocks = Math.ceil(mesh.count / BLOCK);
  const arrays = { mesh, worst: new Float32Array(deck.contents.store.memory(4 * RECORDED.length * blocks)) };
  const results = [];
  for (let from = 0; from < blocks; from += BLOCKS_PER_JOB)
    results.push(offer(crewOf(deck), SURVEY_BLOCKS, { arrays, from, to: Math.min(blocks, from + BLOCKS_PER_JOB) }));
  return { arrays, results };
});

/**
 * The shape of every shell, plane element and solid of a part, measured in one pass. Only the worst values of each
 * block of elements are kept, since measuring an element again costs less than storing the values of all.
 */
export class Survey {
  /** The elements with each `Flaw`. */
  readonly flawed: readonly number[][];
  /** The elements that name a grid twice. They are not measured. */
  readonly repeating: readonly number[];
  private readonly arrays: SurveyArrays;
  private readonly surveyor: Surveyor;
  private readonly gauge: ElementMeasurer;
  private gauged = -1;
  private hasValues = false;

  constructor({ arrays, results }: Surveying) {
    const lists = results.map((result) => result());
    this.flawed = Object.values(Flaw).map((flaw) => lists.flatMap(({ flawed }) => flawed[flaw]));
    this.repeating = lists.flatMap(({ repeating }) => repeating);
    this.arrays = arrays;
    this.surveyor = new Surveyor(arrays);
    this.gauge = this.surveyor.gauge;
  }

  /** Skew and warp are in degrees. NaN for an element that is not measured or has a flaw other than being mirrored. */
  value(measure: QualityMeasure, element: number): number {
    if (!this.remeasure(element)) return NaN;
    const raw = Math.abs(badness(this.gauge, measure));
    return measure === "skew" ? skewInDegrees(raw) : measure === "warp" ? warpInDegrees(raw) : raw;
  }

  /**
   * The elements that are worse than the limit of their type, the worst first; a type whose limit is NaN has none. A
   * Jacobian is worse when it is smaller. For `sharpness` these are all that may have an angle so near to 0 or 180.
   */
  beyond(measure: RecordedMeasure, limits: readonly number[]): number[] {
    const bounds = Float32Array.from(limits, (limit) => badnessAt(measure, limit));
    const least = Math.min(...bounds.filter((bound) => !Number.isNaN(bound)));
    const { worst } = this.arrays;
    const { typeIndex } = this.arrays.mesh;
    const found: number[] = [];
    const values: number[] = [];
    for (let at = RECORDED.indexOf(measure), first = 0; at < worst.length; at += RECORDED.length, first += BLOCK)
      for (let element = first; worst[at] > least && element < first + BLOCK; element++) {
        const bound = bounds[typeIndex[element]];
        const value = worst[at] > bound && this.remeasure(element) ? Math.fround(badness(this.gauge, measure)) : NaN;
        if (value > bound) values[found.push(element) - 1] = value;
      }
    return Array.from(found.keys())
      .sort((a, b) => values[b] - values[a])
      .map((at) => found[at]);
  }

  /** Puts the element on the gauge, and says whether it has values. */
  private remeasure(element: number): boolean {
    if (element === this.gauged) return this.hasValues;
    this.gauged = element;
    const { surveyor, arrays } = this;
    const measured = element < arrays.mesh.count && !surveyor.repeatsGrid(element) && surveyor.measure(element);
    return (this.hasValues = measured && (this.gauge.flaw === Flaw.none || this.gauge.flaw === Flaw.mirrored));
  }
}

export const surveyOf = derived((deck) => new Survey(surveyAhead(deck)));
