import type { Deck } from "../deck/deck";
import type { DeckEditor } from "../deck/edit/editor";
import { type Frame, fromBasic, toBasic } from "../model/geometry/frame";
import { gridsOf } from "../model/geometry/grids";
import { SYSTEMS_BY_GRIDS, type SystemCard, frameOf, systemsOf } from "../model/geometry/systems";
import { groupBy } from "../support/grouping";
import { type Vector, norm, vectorOf } from "../support/vector";
import { tidy } from "./edit";
import { MeshError } from "./mesh-error";

const X1 = 2;
/** A coordinate that differs by less than this share of the position is the same, and keeps its spelling. */
const SAME = 1e-13;

/** The systems that move with the grids: a CORD1 or CORD3R on a moved grid, and each CORD2 that is defined in one that moves. */
function movedFrames(deck: Deck, xyz: Float64Array, hasMoved: (grid: number) => boolean): Map<number, Frame> {
  const [grids, systems] = [gridsOf(deck), systemsOf(deck)];
  const frames = new Map<number, Frame>();
  const place = (card: SystemCard, cid: number | string, [a, b, c]: Vector[]): void => {
    // No grid can name a labelled system.
    if (typeof cid === "string") return;
    const old = systems.frame(cid);
    const frame = old && frameOf(card, a, b, c);
    if (old && !frame) throw new MeshError(`the points that define coordinate system ${cid} would fall in line`);
    if (frame && !frames.has(cid)) frames.set(cid, frame);
  };
  for (const card of deck.scope.cards(...SYSTEMS_BY_GRIDS))
    for (const { cid, g1, g2, g3 } of card.systems) {
      const anchors = [g1, g2, g3].map((id) => grids.indexOf(id));
      if (anchors.some((grid) => grid >= 0 && hasMoved(grid)))
        place(
          card,
          cid,
          anchors.map((grid) => vectorOf(xyz, 3 * grid)),
        );
    }
  const within = groupBy(frames.size > 0 ? deck.scope.cards("CORD2R", "CORD2C", "CORD2S") : [], (card) => card.rid);
  // A Map's iteration reaches what is added on the way.
  for (const [rid, frame] of frames)
    for (const card of within.get(rid) ?? [])
      place(
        card,
        card.cid,
        [card.a, card.b, card.c].map((point) => toBasic(frame, vectorOf(point))),
      );
  return frames;
}

/** The azimuth stays in the turn in which it was written, so that 270 does not become -90. On the axis it stays as it was. */
function coordinatesIn(frame: Frame, point: Vector, old: Vector, noise: number): number[] {
  const local = [...fromBasic(frame, point)];
  if (frame.kind === "rectangular") return local;
  const azimuth = frame.kind === "cylindrical" ? 1 : 2;
  const isOnAxis = local[0] <= noise || (frame.kind === "spherical" && local[1] % 180 === 0);
  local[azimuth] = isOnAxis ? old[azimuth] : local[azimuth] + 360 * Math.round((old[azimuth] - local[azimuth]) / 360);
  return local;
}

/**
 * Puts every grid of a part at its basic position in `xyz`, written in its own system. One that stays put is rewritten
 * only if its system moves. Gives the number of grids that moved.
 */
export function moveGrids(deck: Deck, editor: DeckEditor, xyz: Float64Array): number {
  const [grids, systems] = [gridsOf(deck), systemsOf(deck)];
  const { first, count, fields } = deck.contents.store;
  const hasMoved = (grid: number): boolean =>
    [0, 1, 2].some((axis) => Math.abs(xyz[3 * grid + axis] - grids.xyz[3 * grid + axis]) > 0);
  const frames = movedFrames(deck, xyz, hasMoved);
  let moved = 0;
  for (let grid = 0; grid < grids.count; grid++) {
    const [card, cp] = [grids.cards[grid], grids.positionSystem(grid)];
    if (!hasMoved(grid) && !(frames.has(cp) && grids.position(grid))) continue;
    const frame = (frames.get(cp) ?? systems.frame(cp)) as Frame;
    const point = vectorOf(xyz, 3 * grid);
    const size = norm(point) + norm(frame.origin);
    if (!Number.isFinite(size)) throw new MeshError(`the coordinates of grid ${grids.ids[grid]} would overflow`);
    const old = vectorOf(fields.values(first[card] + X1, first[card] + count[card]));
    let changed = false;
    (cp === 0 ? point : coordinatesIn(frame, point, old, SAME * size)).forEach((value, axis) => {
      const isAngle = axis > 0 && frame.kind !== "rectangular" && (axis === 1 || frame.kind === "spherical");
      const scale = isAngle ? 360 : cp === 0 ? Math.max(Math.abs(value), Math.abs(old[axis])) : size;
      if (Math.abs(value - old[axis]) <= SAME * scale) return;
      editor.setField(card, X1 + axis, tidy(value, isAngle || cp !== 0 ? scale : undefined), true);
      changed = true;
    });
    if (hasMoved(grid) && (changed || frames.has(cp))) moved++;
  }
  return moved;
}
