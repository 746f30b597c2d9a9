/** How a grid of plates follows their rotation about the normal. */
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { type Vector, cross, dot, norm } from "../../support/vector";
import { cornersOf, normalOf } from "../geometry/element-geometry";
import { elementsOf } from "../geometry/elements";
import { paramOf } from "../run/params";
import { bodiesOf } from "./bodies";
import { PLATE } from "./classes";
import { classesOf } from "./stiffness";
import { gridsOfElement, spanBetween } from "./strains";

/** Plates that meet at an angle whose sine is above this hold the rotation by bending. */
const FOLDED = 0.05;
/** Below this they are flat. */
const FLAT = 1e-4;

/** Nastran gives CQUAD4 and CTRIA3 a small stiffness about their normal, unless PARAM,K6ROT is 0. */
const usesK6rot = derived((deck) => deck.dialect !== "optistruct" && paramOf(deck, "K6ROT")?.value !== 0);

export const hasK6rot = (deck: Deck, plate: number): boolean =>
  usesK6rot(deck) && /[34]$/.test(elementsOf(deck).type(plate).name);

export function platesAt(deck: Deck, body: number, grid: number): number[] {
  const { pieces, pieceStart, ofPiece } = bodiesOf(deck);
  const classes = classesOf(deck);
  const plates: number[] = [];
  for (let at = pieceStart[grid]; at < pieceStart[grid + 1]; at++)
    if (classes[pieces[at]] === PLATE && ofPiece[pieces[at]] === body) plates.push(pieces[at]);
  return plates;
}

/** An edge grid off the plane of the corners makes a shell curved. */
function curvatureOf(deck: Deck, plate: number, normal: Vector): number {
  const [first, ...others] = gridsOfElement(deck, plate);
  const spans = elementsOf(deck).isSecondOrder(plate) ? others.map((grid) => spanBetween(deck, first, grid)) : [];
  return Math.max(0, ...spans.map((span) => Math.abs(dot(span, normal)) / norm(span) || 0));
}

export interface Drilling {
  readonly normal: Vector;
  /** `weak` is K6ROT, or plates that are only slightly curved. */
  readonly stiffness: "none" | "weak" | "firm";
}

export function drillingOf(deck: Deck, plates: readonly number[]): Drilling {
  const normals = plates.map((plate) => normalOf(cornersOf(deck, plate)));
  const normal = normals[0];
  const fold = normals.reduce((most, each) => Math.max(most, norm(cross(normal, each))), 0);
  if (!(fold <= FOLDED)) return { normal, stiffness: "firm" };
  const isWeak =
    fold > FLAT || plates.some((plate) => hasK6rot(deck, plate) || curvatureOf(deck, plate, normal) > FLAT);
  return { normal, stiffness: isWeak ? "weak" : "none" };
}
