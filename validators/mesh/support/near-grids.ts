import type { PlainMesh } from "../../../src/model/geometry/plain-mesh";
import { needsDistinctGrids } from "../../../src/model/geometry/roles";
import type { Job } from "../../../src/support/jobs";
import type { Vector } from "../../../src/support/vector";
import { forEachNearPair } from "./near-points";

/** Marks the structural grids of the elements that are mesh, or of those that join meshes. */
export function gridsUsedBy({ count, types, typeIndex, nodes, nodeStart, placed, xyz }: PlainMesh, mesh: boolean): Uint8Array {
  const used = new Uint8Array(xyz.length / 3);
  const wanted = types.map(
    (type) => type.role !== "plot" && (needsDistinctGrids(type) && type.role !== "interface") === mesh,
  );
  for (let element = 0; element < count; element++)
    if (wanted[typeIndex[element]] && placed[element])
      for (let at = nodeStart[element], end = nodeStart[element + 1]; at < end; at++)
        if (nodes[at] >= 0) used[nodes[at]] = 1;
  return used;
}

/** Gives each grid of the mesh that lies within reach of an earlier one, and that one, side by side. */
export const FIND_NEAR_GRIDS: Job<{ mesh: PlainMesh; origin: Vector; reach: number }, Uint32Array> = {
  name: "find-near-grids",
  run({ mesh, origin, reach }) {
    const pairs: number[] = [];
    forEachNearPair(mesh.xyz, gridsUsedBy(mesh, true), origin, reach, (grid, earlier) => pairs.push(grid, earlier));
    return Uint32Array.from(pairs);
  },
};
