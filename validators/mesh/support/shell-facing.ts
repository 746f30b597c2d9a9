import type { PlainMesh } from "../../../src/model/geometry/plain-mesh";
import { shellSidesOf } from "../../../src/model/geometry/roles";
import type { Job } from "../../../src/support/jobs";
import { scrambled } from "./hash-filter";

const MOST_EDGES_COMPARED = 500_000;

/** For each grid, a hash of the edges that leave it less that of those that come in. */
function balanceOf(
  { count, typeIndex, nodeStart, nodes, placed }: PlainMesh,
  sideCounts: readonly number[],
  grids: number,
): Int32Array {
  const balance = new Int32Array(grids);
  for (let element = 0; element < count; element++) {
    const first = nodeStart[element];
    const end = placed[element] ? first + sideCounts[typeIndex[element]] : first;
    for (let to = first, from = end - 1; to < end; from = to++) {
      const a = nodes[from];
      const b = nodes[to];
      balance[a] = (balance[a] + scrambled(b)) | 0;
      balance[b] = (balance[b] - scrambled(a)) | 0;
    }
  }
  return balance;
}

/**
 * False if no two neighbouring shells run the same way along their common edge; far cheaper than finding the mates.
 * At a grid within a surface that faces one way, each edge comes in once and goes out once, so only edges between
 * the other grids need comparing.
 */
function shellsMayDisagree(mesh: PlainMesh): boolean {
  const { count, typeIndex, nodeStart, nodes, placed } = mesh;
  const sideCounts = mesh.types.map(shellSidesOf);
  if (!sideCounts.some(Boolean)) return false;
  const balance = balanceOf(mesh, sideCounts, mesh.xyz.length / 3);
  // For each edge, the sides that run up it, plus 1024 times those that run down.
  const runs = new Map<number, number>();
  for (let element = 0; element < count; element++) {
    const first = nodeStart[element];
    const end = placed[element] ? first + sideCounts[typeIndex[element]] : first;
    for (let to = first, from = end - 1; to < end; from = to++) {
      const a = nodes[from];
      const b = nodes[to];
      if (balance[a] !== 0 && balance[b] !== 0) {
        const edge = Math.min(a, b) * balance.length + Math.max(a, b);
        if (runs.set(edge, (runs.get(edge) ?? 0) + (a < b ? 1 : 1024)).size > MOST_EDGES_COMPARED) return true;
      }
    }
  }
  for (const sides of runs.values()) if (sides === 2 || sides === 2048) return true;
  return false;
}

export const SCREEN_SHELLS: Job<PlainMesh, boolean> = { name: "screen-shells", run: shellsMayDisagree };
