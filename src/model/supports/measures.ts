/** Linear measures of how grids move. An element is known by the measures that it keeps at zero when unstrained. */
import { type Vector, cross, norm, scale, subtract, unit } from "../../support/vector";
import type { Axes } from "../geometry/frame";

/** The three translations of grid `g` are triple `2g`, and its rotations are triple `2g + 1`. */
export interface Term {
  readonly triple: number;
  /** In basic. */
  readonly along: Vector;
}

/** The sum of its terms. */
export type Measure = readonly Term[];

export const translation = (grid: number, along: Vector): Term => ({ triple: 2 * grid, along });

export const rotation = (grid: number, along: Vector): Term => ({ triple: 2 * grid + 1, along });

/** Components count from 0 here. */
export const component = (grid: number, axes: Axes, bit: number): Term =>
  bit < 3 ? translation(grid, axes[bit]) : rotation(grid, axes[bit - 3]);

export const times = (measure: Measure, factor: number): Term[] =>
  measure.map(({ triple, along }) => ({ triple, along: scale(along, factor) }));

export const difference = (first: Measure, second: Measure): Term[] => first.concat(times(second, -1));

/** One component at the end of a rigid arm from a grid. */
export function atArm(grid: number, arm: Vector, axes: Axes, bit: number): Term[] {
  const own = component(grid, axes, bit);
  const moment = bit < 3 ? cross(arm, own.along) : undefined;
  return moment && norm(moment) > 1e-12 * norm(arm) ? [own, rotation(grid, moment)] : [own];
}

/** The change of the distance between two grids; nothing if they coincide. */
export function stretch(a: number, b: number, span: Vector): Measure[] {
  const length = norm(span);
  return length > 0 ? [[translation(a, scale(span, -1 / length)), translation(b, scale(span, 1 / length))]] : [];
}

/** Axes whose first lies along `x`, and whose second leans to `towards`, or else to the basic axis most square to `x`. */
export function axesAlong(x: Vector, towards?: Vector): Axes {
  const sizes = x.map(Math.abs);
  const least = sizes.indexOf(Math.min(...sizes));
  const z = unit(cross(x, towards ?? [Number(least === 0), Number(least === 1), Number(least === 2)]));
  return [unit(x), cross(z, unit(x)), z];
}

export const bitsIn = (mask: number): number[] => [0, 1, 2, 3, 4, 5].filter((bit) => mask & (1 << bit));

/** The sine of the angle that three points make at the first is above `least`. */
export function spanPlane(a: Vector, b: Vector, c: Vector, least = 1e-2): boolean {
  const [u, v] = [subtract(b, a), subtract(c, a)];
  return norm(cross(u, v)) > least * norm(u) * norm(v);
}
