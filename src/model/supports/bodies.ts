/** The rigid bodies of a part. Its pieces are the elements, then the rigid elements that are frames, then the groups of `Ties`. */
import { derived } from "../../deck/derive";
import { offer } from "../../support/jobs";
import { rigidsOf } from "../constraints/links";
import { crewOf, plainMeshOf } from "../geometry/plain-mesh";
import { GROW_BODIES, type GrownBodies } from "./body-growth";
import { gridsOfLink, isFrame } from "./equations";
import { classesOf } from "./stiffness";
import { tiesOf } from "./ties";

export interface Bodies extends GrownBodies {
  /** The numbers in `rigidsOf` of the frames. */
  readonly frames: readonly number[];
  readonly firstTie: number;
  piecesAt(grid: number): Uint32Array;
}

/** Has another thread, if the deck has one, start on what `bodiesOf` will need. */
export const bodiesAhead = derived((deck) => {
  const [mesh, rigids] = [plainMeshOf(deck), rigidsOf(deck)];
  const isPlaced = (grid: number): boolean => grid >= 0 && !Number.isNaN(mesh.xyz[3 * grid]);
  const frames: number[] = [];
  const others: number[][] = [];
  for (let link = 0; link < rigids.count; link++) {
    const own = isFrame(deck, link) ? gridsOfLink(deck, rigids, link) : [];
    if (own.length === 0 || !own.every(isPlaced)) continue;
    frames.push(link);
    others.push(own);
  }
  for (const group of tiesOf(deck).groups) others.push(group.filter(isPlaced));
  const result = offer(crewOf(deck), GROW_BODIES, { mesh, classes: classesOf(deck), others });
  return { frames, firstTie: mesh.count + frames.length, result };
});

export const bodiesOf = derived((deck): Bodies => {
  const { frames, firstTie, result } = bodiesAhead(deck);
  const { pieces, pieceStart } = result();
  return { ...result(), frames, firstTie, piecesAt: (grid) => pieces.subarray(pieceStart[grid], pieceStart[grid + 1]) };
});
