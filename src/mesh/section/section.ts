import type { Deck } from "../../deck/deck";
import { elementsOf } from "../../model/geometry/elements";
import { isContinuum } from "../../model/geometry/roles";
import { type Vector, angleBetween, distance, subtract } from "../../support/vector";
import { ANGLE_TOLERANCE, chainsOf } from "../../support/chains";
import { requireAngle } from "../mesh-error";
import { selectElements } from "../selection";
import type { Selection } from "../selection-terms";
import { Cut, between } from "./cut";
import { CuttingPlane, type Plane } from "./plane";

export interface SectionOptions {
  readonly plane: Plane;
  /** All shells and solids unless given. */
  readonly elements?: Selection;
  /** A polyline ends where it would turn by more than this many degrees; 30 unless given. */
  readonly breakAngle?: number;
}

export interface Polyline {
  /** In the basic system. Those of a loop end with the first again. */
  readonly points: Vector[];
  /** The ID of the element that each segment lies on. */
  readonly elements: number[];
  readonly closed: boolean;
  readonly length: number;
}

export interface Section {
  /** `u` and `v` lie in the plane, and are a drawing's right and up. */
  readonly plane: { readonly origin: Vector; readonly normal: Vector; readonly u: Vector; readonly v: Vector };
  readonly polylines: Polyline[];
  readonly length: number;
}

/** Cuts shells, and the outer faces of solids, with a plane. A plane that misses them gives no polylines. */
export function section(deck: Deck, options: SectionOptions): Section {
  const breakAngle = requireAngle(options.breakAngle ?? 30, "break angle");
  const plane = new CuttingPlane(options.plane);
  const cut = new Cut(
    deck,
    selectElements(deck, options.elements, { noun: "shells or solids", includes: isContinuum }),
    plane,
  );
  const { points } = cut;
  const [ends, owners]: number[][] = [[], []];
  for (const segment of cut.segments) {
    const [from, to] = segment.ends.map((place) => points[place]);
    for (const stretch of plane.stretchesOf(from, to, cut.tolerance)) {
      owners.push(elementsOf(deck).id(segment.element));
      for (const share of stretch) ends.push(segment.ends[share] ?? points.push(between(from, to, share)) - 1);
    }
  }

  const inward = (end: number): Vector => subtract(points[ends[end]], points[ends[end ^ 1]]);
  const turns = (end: number, other: number): boolean =>
    angleBetween(inward(end), inward(other ^ 1)) > breakAngle + ANGLE_TOLERANCE;
  const polylines = chainsOf(ends, points.length, turns).map(({ links, vertices }) => ({
    points: vertices.map((place) => points[place]),
    elements: links.map((link) => owners[link]),
    closed: vertices[0] === vertices.at(-1),
    length: links.reduce((sum, link) => sum + distance(points[ends[2 * link]], points[ends[2 * link + 1]]), 0),
  }));
  const [u, v, normal] = plane.axes;
  const length = polylines.reduce((sum, polyline) => sum + polyline.length, 0);
  return { plane: { origin: plane.origin, normal, u, v }, polylines, length };
}
