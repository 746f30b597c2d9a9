/** The strains of elements between two points. Each function gives undefined where they cannot be told. */
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { keyAt } from "../../deck/id-spaces";
import { type Vector, add, cross, norm, scale, subtract, unit } from "../../support/vector";
import { BLANK } from "../../syntax/field-store";
import { ROTATIONS, TRANSLATIONS, maskOf } from "../constraints/components";
import { isAxial, jointsOf, spanOf } from "../constraints/joints";
import { cornersOf } from "../geometry/element-geometry";
import { elementsOf } from "../geometry/elements";
import { type Axes, BASIC, along, axesAt } from "../geometry/frame";
import { gridsOf } from "../geometry/grids";
import { Fields, lineGeometryOf } from "../geometry/line-elements";
import { systemsOf } from "../geometry/systems";
import { type Measure, atArm, axesAlong, bitsIn, component, difference, rotation, stretch, times } from "./measures";
import { AXIAL, PLANE_1, PLANE_2, TORSION, sectionOf } from "./stiffness";

/** Given `moves`, they may leave out the measures that name no triple for which it holds. */
export type Strains = (deck: Deck, element: number, moves?: (triple: number) => boolean) => Measure[] | undefined;

/** How grid `b` moves against grid `a` in some components, at a point that these arms reach from each. */
export const relative = (a: number, armA: Vector, b: number, armB: Vector, axes: Axes, mask: number): Measure[] =>
  bitsIn(mask).map((bit) => difference(b < 0 ? [] : atArm(b, armB, axes, bit), atArm(a, armA, axes, bit)));

export const NO_ARM: Vector = [0, 0, 0];

export const rodStrains: Strains = (deck, element) => {
  const { nodes, nodeStart } = elementsOf(deck);
  const [grids, section] = [gridsOf(deck), sectionOf(deck, element)];
  const [a, b] = [nodes[nodeStart[element]], nodes[nodeStart[element] + 1]];
  const span = subtract(grids.position(b) as Vector, grids.position(a) as Vector);
  if (section === undefined || norm(span) === 0) return undefined;
  const strains = section & AXIAL ? stretch(a, b, span) : [];
  if (section & TORSION) strains.push(difference([rotation(b, unit(span))], [rotation(a, unit(span))]));
  return strains;
};

/** Stretch, twist and the turn of each end against the chord, over the twelve components at the ends of a beam. */
function beamRows(section: number, length: number): number[][] {
  const row = (terms: Record<number, number>): number[] => Array.from({ length: 12 }, (_, at) => terms[at] ?? 0);
  return [
    ...(section & AXIAL ? [row({ 0: -1, 6: 1 })] : []),
    ...(section & TORSION ? [row({ 3: -1, 9: 1 })] : []),
    ...(section & PLANE_1 ? [5, 11].map((end) => row({ [end]: length, 1: 1, 7: -1 })) : []),
    ...(section & PLANE_2 ? [4, 10].map((end) => row({ [end]: length, 2: -1, 8: 1 })) : []),
  ];
}

/** A released component takes whatever value clears one of the rows that it is in. */
function released(rows: number[][], at: number): number[][] {
  const pivot = rows.find((row) => row[at] !== 0);
  if (!pivot) return rows;
  const others = rows.filter((row) => row !== pivot);
  return others.map((row) => row.map((value, each) => value - (row[at] / pivot[at]) * pivot[each]));
}

/** The element's axes, if its orientation vector gives them. */
function orientedAxes(axis: Vector, orientation: Vector | "blank" | undefined): Axes | undefined {
  const isSound = typeof orientation === "object" && norm(cross(axis, orientation)) > 0;
  return isSound ? axesAlong(axis, orientation) : undefined;
}

export const beamStrains: Strains = (deck, element) => {
  const elements = elementsOf(deck);
  const { axis, start, approximate, orientation } = lineGeometryOf(deck, element);
  const [section, axes] = [sectionOf(deck, element), orientedAxes(axis, orientation)];
  if (section === undefined || !axes || approximate) return undefined;
  const [fields, nodes] = [new Fields(deck, elements.cards[element]), elements.nodesOf(element)];
  const pins = [...bitsIn(maskOf(fields.number("pa"))), ...bitsIn(maskOf(fields.number("pb"))).map((bit) => bit + 6)];
  const [from, to] = cornersOf(deck, element);
  const arms = [subtract(start, from), subtract(add(start, axis), to)].map((arm) =>
    norm(arm) > 1e-9 * norm(axis) ? arm : NO_ARM,
  );
  return pins
    .reduce(released, beamRows(section, norm(axis)))
    .map((row) =>
      row.flatMap((factor, at) =>
        factor === 0 ? [] : times(atArm(nodes[Number(at > 5)], arms[Number(at > 5)], axes, at % 6), factor),
      ),
    );
};

function axesOfSystem(deck: Deck, id: number, point: Vector): Axes | undefined {
  const frame = systemsOf(deck).frame(id);
  return frame && axesAt(frame, point);
}

/** Whether the directions across a bush or fastener are alike, so that it does not matter which way they point. */
const isRound = (mask: number): boolean => ((mask >> 1) & 0b1001) === ((mask >> 2) & 0b1001);

export const bushStrains: Strains = (deck, element) => {
  const [elements, grids] = [elementsOf(deck), gridsOf(deck)];
  const [fields, mask] = [new Fields(deck, elements.cards[element]), sectionOf(deck, element)];
  const [a, b] = elements.nodesOf(element);
  const from = grids.position(a) as Vector;
  const span = subtract(grids.position(b) ?? from, from);
  if (mask === undefined) return undefined;
  let axes: Axes | undefined;
  if (fields.kind("cid") !== BLANK) axes = axesOfSystem(deck, fields.number("cid"), from);
  else if (norm(span) > 0)
    axes = isRound(mask) ? axesAlong(span) : orientedAxes(span, lineGeometryOf(deck, element).orientation);
  let arm: Vector | undefined = scale(span, fields.kind("s") === BLANK ? 0.5 : fields.number("s"));
  if (fields.kind("ocid") !== BLANK && fields.number("ocid") >= 0) {
    const offsetAxes = axesOfSystem(deck, fields.number("ocid"), from);
    arm = offsetAxes && along(offsetAxes, fields.vector("s1", "s2", "s3"));
  }
  return axes && arm && relative(a, arm, b, subtract(arm, span), axes, mask);
};

export const axialBushStrains: Strains = (deck, element) => {
  const [elements, grids] = [elementsOf(deck), gridsOf(deck)];
  const [fields, [a, b]] = [new Fields(deck, elements.cards[element]), elements.nodesOf(element)];
  const [from, mask] = [grids.position(a) as Vector, sectionOf(deck, element)];
  const span = subtract(grids.position(b) ?? from, from);
  const ofLine = norm(span) > 0 ? axesAlong(span) : undefined;
  const axes = fields.kind("cid") === BLANK ? ofLine : axesOfSystem(deck, fields.number("cid"), from);
  return axes && mask !== undefined ? relative(a, NO_ARM, b, NO_ARM, axes, mask) : undefined;
};

/** A gap counts as closed and sticking. */
export const gapStrains: Strains = (deck, element) => {
  const [a, b] = elementsOf(deck).nodesOf(element);
  return relative(a, NO_ARM, b, NO_ARM, BASIC.axes, TRANSLATIONS);
};

/** The stiffness of each PELAS by its key; NaN where a PELAST may give another. */
const springRatesOf = derived((deck) => {
  const { words } = deck.contents.store.fields;
  const springs = [...deck.cards("PELAS")].flatMap(({ properties }) => properties);
  return new Map(springs.map(({ pid, k }) => [words.keyOf(pid), k || (deck.get("PELAST", pid) ? NaN : 0)]));
});

/** Of a scalar spring; NaN if it cannot be told. */
export function springRateOf(deck: Deck, element: number): number {
  const [elements, { store }] = [elementsOf(deck), deck.contents];
  const card = elements.cards[element];
  if (elements.type(element).propertySlot < 0) return new Fields(deck, card).number("k");
  return springRatesOf(deck).get(keyAt(store, card, 1) || keyAt(store, card, 0)) ?? NaN;
}

/** A scalar point's one freedom is taken as a translation along X. */
export const axesOfPoint = (deck: Deck, point: number): Axes => gridsOf(deck).displacementAxes(point) ?? BASIC.axes;

/** A scalar point that no card lists singly is taken not to move, which can only hold more. */
export const springStrains: Strains = (deck, element) => {
  const [elements, rate] = [elementsOf(deck), springRateOf(deck, element)];
  if (!rate) return rate === 0 ? [] : undefined;
  const fields = new Fields(deck, elements.cards[element]);
  const bits = ["c1", "c2"].map((name) => (fields.number(name) || 1) - 1);
  // A component out of range is reported on its field.
  if (bits.some((bit) => bit < 0 || bit > 5)) return undefined;
  const [first, second = []] = Array.from(elements.nodesOf(element), (point, end) =>
    point < 0 ? [] : [component(point, axesOfPoint(deck, point), bits[end])],
  );
  return [difference(first, second)];
};

const drivenOf = derived((deck) => {
  const driven = new Map<number, number>();
  for (const { joints } of deck.cards("MOTNJG"))
    for (const { jid, dof } of joints) driven.set(jid, (driven.get(jid) ?? 0) | maskOf(dof));
  return driven;
});

export const jointStrains: Strains = (deck, element) => {
  const joint = jointsOf(deck).get(elementsOf(deck).id(element));
  const span = joint && spanOf(joint);
  if (!joint || !span) return undefined;
  const { traits, property, ends } = joint;
  const { jid, jpid, jtype } = joint.card;
  const lacksAxes = ends.some(({ axes }, at) => !axes && traits.systems[at] === "required");
  if (lacksAxes || jtype === "SLIPRING" || (jpid && !property)) return undefined;
  // Any property may stiffen or limit all that the type leaves free.
  let mask = traits.held | (drivenOf(deck).get(jid) ?? 0) | (jpid ? traits.free : 0);
  const [a, b] = [ends[0].grid, ends[1].grid];
  // BALL and RLINK work in basic directions, with no arm between their grids.
  const inBasic = (components: number): Measure[] => relative(a, NO_ARM, b, NO_ARM, BASIC.axes, components);
  if (jtype === "BALL") return inBasic(TRANSLATIONS);
  const strains: Measure[] = [];
  const isLink = jtype.startsWith("RLIN");
  if ((isAxial(joint) || isLink) && mask & 1) {
    strains.push(...stretch(a, b, span), ...inBasic(isLink ? 1 : norm(span) > 0 ? 0 : TRANSLATIONS));
    mask &= ROTATIONS;
  }
  const [first, second] = [ends[0].axes ?? BASIC.axes, ends[1].axes ?? BASIC.axes];
  if (traits.axes === "cross" && (mask & ROTATIONS) !== ROTATIONS) {
    const twist = cross(second[2], first[0]);
    strains.push(difference([rotation(b, twist)], [rotation(a, twist)]));
    mask &= TRANSLATIONS;
  }
  return [...strains, ...relative(a, span, b, NO_ARM, first, mask)];
};
