/** Measures elements from plain arrays, so that other threads can take a share. */
import type { Job } from "../../../support/jobs";
import type { PlainMesh } from "../plain-mesh";
import { isContinuum, needsDistinctGrids } from "../roles";
import { Flaw, ElementMeasurer } from "./element-measurer";

export const QUALITY_MEASURES = ["aspect", "skew", "warp", "taper", "jacobian"] as const;

/** What each block records. `sharpness` only bounds the angles, and tells which elements to measure in full. */
export const RECORDED = [...QUALITY_MEASURES, "sharpness"] as const;

/** How many elements share one record of their worst values. */
export const BLOCK = 16;

export interface SurveyArrays {
  readonly mesh: PlainMesh;
  /** For each block, the greatest badness in each of `RECORDED`. */
  readonly worst: Float32Array;
}

export interface SurveyLists {
  /** The elements with each `Flaw`. */
  readonly flawed: readonly number[][];
  /** The elements that name a grid twice. They are not measured. */
  readonly repeating: number[];
}

/** The place of the first node that an earlier one equals, or -1. */
export function repeatAmong(nodes: Int32Array, from: number, to: number): number {
  for (let a = from + 1; a < to; a++) {
    const node = nodes[a];
    for (let b = from; b < a; b++) if (nodes[b] === node && node >= 0) return a;
  }
  return -1;
}

export class Surveyor {
  readonly gauge = new ElementMeasurer();
  private readonly mesh: PlainMesh;
  private readonly worst: Float32Array;
  /** By type. */
  private readonly continua: readonly boolean[];
  private readonly distinct: readonly boolean[];

  constructor({ mesh, worst }: SurveyArrays) {
    [this.mesh, this.worst] = [mesh, worst];
    [this.continua, this.distinct] = [mesh.types.map(isContinuum), mesh.types.map(needsDistinctGrids)];
  }

  surveyBlock(block: number, { flawed, repeating }: SurveyLists): void {
    const { gauge, worst } = this;
    let aspect = -Infinity, skew = -Infinity, warp = -Infinity, taper = -Infinity, jacobian = -Infinity; // prettier-ignore
    let sharpness = -Infinity;
    for (let element = block * BLOCK, end = Math.min(this.mesh.count, element + BLOCK); element < end; element++) {
      if (this.repeatsGrid(element)) repeating.push(element);
      else if (this.measure(element)) {
        if (gauge.flaw !== Flaw.none) {
          flawed[gauge.flaw].push(element);
          if (gauge.flaw !== Flaw.mirrored) continue;
        }
        if (gauge.aspect > aspect) aspect = gauge.aspect;
        if (gauge.skewSineSquared > skew) skew = gauge.skewSineSquared;
        if (gauge.warpVersine > warp) warp = gauge.warpVersine;
        if (gauge.taper > taper) taper = gauge.taper;
        if (-gauge.jacobian > jacobian) jacobian = -gauge.jacobian;
        if (-gauge.leastSineSquared > sharpness) sharpness = -gauge.leastSineSquared;
      }
    }
    const at = RECORDED.length * block;
    worst[at] = aspect;
    worst[at + 1] = skew;
    worst[at + 2] = warp;
    worst[at + 3] = taper;
    worst[at + 4] = jacobian;
    worst[at + 5] = sharpness;
  }

  repeatsGrid(element: number): boolean {
    const { typeIndex, nodes, nodeStart } = this.mesh;
    return this.distinct[typeIndex[element]] && repeatAmong(nodes, nodeStart[element], nodeStart[element + 1]) >= 0;
  }

  /** Puts the element on the gauge, if it has a shape to measure. */
  measure(element: number): boolean {
    const { types, typeIndex, nodeStart, nodes, placed, xyz } = this.mesh;
    const { corners, shape } = types[typeIndex[element]];
    if (!placed[element] || !this.continua[typeIndex[element]]) return false;
    this.gauge.load(xyz, nodes, nodeStart[element], corners);
    this.gauge.measure(shape);
    return true;
  }
}

export const SURVEY_BLOCKS: Job<{ arrays: SurveyArrays; from: number; to: number }, SurveyLists> = {
  name: "survey-blocks",
  run({ arrays, from, to }) {
    const surveyor = new Surveyor(arrays);
    const lists = { flawed: Object.values(Flaw).map(() => []), repeating: [] };
    for (let block = from; block < to; block++) surveyor.surveyBlock(block, lists);
    return lists;
  },
};
