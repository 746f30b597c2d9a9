import type { PlainMesh } from "../../../src/model/geometry/plain-mesh";
import { needsDistinctGrids } from "../../../src/model/geometry/roles";
import type { Job } from "../../../src/support/jobs";
import { markOf, scrambled } from "./hash-filter";

/** The same for any order of the corners. */
function fingerprint(nodes: Int32Array, first: number, corners: number): number {
  let sum = 0;
  for (let at = first; at < first + corners; at++) sum = (sum + scrambled(nodes[at])) | 0;
  return sum;
}

function coincide({ types, typeIndex, nodes, nodeStart }: PlainMesh, a: number, b: number): boolean {
  const [type, other] = [types[typeIndex[a]], types[typeIndex[b]]];
  if (type.role !== other.role || type.shape !== other.shape) return false;
  const [corners, others] = [a, b].map((each) => nodes.subarray(nodeStart[each], nodeStart[each] + type.corners));
  return others.every((node) => corners.includes(node));
}

function leastOf(nodes: Int32Array, first: number, corners: number): number {
  let least = nodes[first];
  for (let at = first + 1; at < first + corners; at++) if (nodes[at] < least) least = nodes[at];
  return least;
}

/**
 * The few elements that could have a twin. Each leaves a mark of its fingerprint at its lowest grid, which lies near
 * the last one in memory; only those at a grid where a mark came twice need the table, whose every use is a cache miss.
 */
function suspectsAmong(mesh: PlainMesh, cornersOf: readonly number[]): number[] {
  const { count, typeIndex, nodes, nodeStart, placed } = mesh;
  const grids = mesh.xyz.length / 3;
  const marks = new Int32Array(grids);
  let crowded: Uint8Array | undefined;
  for (let element = 0; element < count; element++) {
    const corners = placed[element] ? cornersOf[typeIndex[element]] : 0;
    if (corners === 0) continue;
    const least = leastOf(nodes, nodeStart[element], corners);
    const mark = markOf(fingerprint(nodes, nodeStart[element], corners) >>> 17);
    if ((marks[least] & mark) === mark) (crowded ??= new Uint8Array(grids))[least] = 1;
    marks[least] |= mark;
  }
  const suspects: number[] = [];
  for (let element = 0; crowded && element < count; element++) {
    const corners = placed[element] ? cornersOf[typeIndex[element]] : 0;
    if (corners > 0 && crowded[leastOf(nodes, nodeStart[element], corners)]) suspects.push(element);
  }
  return suspects;
}

/** Each element that lies on an earlier one, and that one, side by side. */
function twinsIn(mesh: PlainMesh): Uint32Array {
  const { types, typeIndex, nodes, nodeStart } = mesh;
  const twins: number[] = [];
  // Two bends between the same grids may be the halves of a ring.
  const cornersOf = types.map((type) => (needsDistinctGrids(type) && type.name !== "CBEND" ? type.corners : 0));
  const suspects = suspectsAmong(mesh, cornersOf);
  const bits = Math.ceil(Math.log2(2 * suspects.length + 2));
  // An element plus one, and its fingerprint, side by side.
  const table = new Int32Array(2 ** (bits + 1));
  for (const element of suspects) {
    const print = fingerprint(nodes, nodeStart[element], cornersOf[typeIndex[element]]);
    let cell = 2 * (print >>> (32 - bits));
    while (table[cell] !== 0 && !(table[cell + 1] === print && coincide(mesh, table[cell] - 1, element)))
      cell = (cell + 2) % table.length;
    if (table[cell] !== 0) twins.push(element, table[cell] - 1);
    table[cell] = element + 1;
    table[cell + 1] = print;
  }
  return Uint32Array.from(twins);
}

export const FIND_TWINS: Job<PlainMesh, Uint32Array> = { name: "find-twins", run: twinsIn };
