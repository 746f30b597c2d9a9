import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import { type Elements, elementsOf } from "./elements";
import { gridsOf } from "./grids";
import { shellSidesOf } from "./roles";

/** No other shell has the edge. */
export const FREE_EDGE = -1;
/** Three shells or more meet at the edge. */
export const JUNCTION = -2;

/** A grid with more edges than this has them sorted, so that a hub stays linear. */
const FEW = 24;

const sidesOf = ({ types }: Elements): number[] => types.map(shellSidesOf);

/** Every side of every shell, grouped by its lower grid: its number, and its higher grid. */
function sidesByGrid(elements: Elements, grids: number): { starts: Uint32Array; sides: Int32Array; ends: Int32Array } {
  const { count, typeIndex, nodeStart, nodes, placed } = elements;
  const sideCounts = sidesOf(elements);
  const starts = new Uint32Array(grids + 2);
  for (let element = 0; element < count; element++) {
    const corners = placed[element] ? sideCounts[typeIndex[element]] : 0;
    const first = nodeStart[element];
    for (let to = 0, from = corners - 1; to < corners; from = to++)
      starts[Math.min(nodes[first + from], nodes[first + to]) + 2]++;
  }
  for (let grid = 0; grid < grids; grid++) starts[grid + 2] += starts[grid + 1];
  const [sides, ends] = [new Int32Array(starts[grids + 1]), new Int32Array(starts[grids + 1])];
  for (let element = 0; element < count; element++) {
    const corners = placed[element] ? sideCounts[typeIndex[element]] : 0;
    const first = nodeStart[element];
    for (let to = 0, from = corners - 1; to < corners; from = to++) {
      const a = nodes[first + from];
      const b = nodes[first + to];
      const at = starts[Math.min(a, b) + 1]++;
      sides[at] = 4 * element + from;
      ends[at] = Math.max(a, b);
    }
  }
  return { starts, sides, ends };
}

function sortByEnd(sides: Int32Array, ends: Int32Array): void {
  const pairs = Array.from(sides, (side, at) => [ends[at], side]).sort((a, b) => a[0] - b[0]);
  pairs.forEach(([end, side], at) => ([ends[at], sides[at]] = [end, side]));
}

/**
 * The neighbour across each side of each shell. Side `4 * element + n` runs from corner `n` to the next, and holds the
 * number of the one other side on that edge, `FREE_EDGE` or `JUNCTION`. Empty in a deck with no shells.
 */
export const shellMatesOf = derived((deck: Deck): Int32Array => {
  const elements = elementsOf(deck);
  if (!sidesOf(elements).some(Boolean)) return new Int32Array(0);
  const grids = gridsOf(deck).count;
  const { starts, sides, ends } = sidesByGrid(elements, grids);
  const mates = new Int32Array(4 * elements.count).fill(FREE_EDGE);
  for (let grid = 0; grid < grids; grid++) {
    const from = starts[grid];
    const to = starts[grid + 1];
    const sorted = to - from > FEW;
    if (sorted) sortByEnd(sides.subarray(from, to), ends.subarray(from, to));
    for (let a = from + 1; a < to; a++)
      for (let b = a - 1; b >= (sorted ? a - 1 : from); b--) {
        if (ends[b] !== ends[a]) continue;
        const taken = mates[sides[b]];
        mates[sides[a]] = taken === FREE_EDGE ? sides[b] : JUNCTION;
        mates[sides[b]] = taken === FREE_EDGE ? sides[a] : JUNCTION;
        if (taken >= 0) mates[taken] = JUNCTION;
        break;
      }
  }
  return mates;
});
