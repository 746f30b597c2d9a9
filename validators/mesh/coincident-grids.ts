import type { Deck } from "../../src/deck/deck";
import { derived } from "../../src/deck/derive";
import { runs } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { elementsOf } from "../../src/model/geometry/elements";
import { gridsOf } from "../../src/model/geometry/grids";
import { crewOf } from "../../src/model/geometry/plain-mesh";
import { needsDistinctGrids } from "../../src/model/geometry/roles";
import { entryOf } from "../../src/support/grouping";
import { offer } from "../../src/support/jobs";
import { counted } from "../../src/support/phrases";
import { distance } from "../../src/support/vector";
import { gridsAt } from "../shared/examples/shapes";
import { GRID_TIES, markGridsNamedBy } from "../shared/named-grids";
import { FIND_CROWDED_POINTS, type NearSearch, forEachNearPair } from "./support/near-points";

/** With these, meshes that touch without sharing grids are meant to. */
const SURFACE_TIES =
  /^(CONTACT|TIE|BC(TSET|TABLE|TABL1|ONECT|BODY1?|ONP)|BGSET|ACMODL|CWELD|CFAST|CSEAM|CINTC|GMINT\w)$/;

const RODS = `${gridsAt("0 0 0", "10 0 0", "10 0 0", "20 0 0")}CROD,1,1,1,2\nCROD,2,1,3,4`;

interface Search extends NearSearch {
  readonly crowded: () => Uint32Array;
}

/** By the tolerance. */
const searchesOf = derived(() => new Map<number, Search | undefined>());

/** Undefined for a deck in which coincident grids say nothing. */
const searchIn = (deck: Deck, { tolerance }: { readonly tolerance: number }): Search | undefined =>
  entryOf(searchesOf(deck), tolerance, () => {
    const { bounds, xyz } = gridsOf(deck);
    const size = bounds ? distance(bounds.min, bounds.max) : 0;
    if (!bounds || !(size > 0 && size < Infinity) || Object.keys(deck.counts).some((name) => SURFACE_TIES.test(name)))
      return undefined;
    const search = { xyz, origin: bounds.min, tolerance: Math.max(1e-10, tolerance) * size };
    return { ...search, crowded: offer(crewOf(deck), FIND_CROWDED_POINTS, search) };
  });

/** Marks the structural grids of the elements that are mesh, or of those that join meshes. */
function gridsUsedBy(deck: Deck, mesh: boolean): Uint8Array {
  const { count, types, typeIndex, nodes, nodeStart, placed } = elementsOf(deck);
  const used = new Uint8Array(gridsOf(deck).count);
  const wanted = types.map(
    (type) => type.role !== "plot" && (needsDistinctGrids(type) && type.role !== "interface") === mesh,
  );
  for (let element = 0; element < count; element++)
    if (wanted[typeIndex[element]] && placed[element])
      for (let at = nodeStart[element]; at < nodeStart[element + 1]; at++) if (nodes[at] >= 0) used[nodes[at]] = 1;
  return used;
}

/** A bar between coincident grids joins them; its offsets may give it a length. */
function markShortBars(deck: Deck, reach: number, tied: Uint8Array): void {
  const [{ count, types, typeIndex, nodes, nodeStart, placed }, { xyz }] = [elementsOf(deck), gridsOf(deck)];
  for (let element = 0; element < count; element++) {
    if (types[typeIndex[element]].role !== "beam" || !placed[element]) continue;
    const [a, b] = [nodes[nodeStart[element]], nodes[nodeStart[element] + 1]];
    const gap = (axis: number): number => xyz[3 * a + axis] - xyz[3 * b + axis];
    if (Math.hypot(gap(0), gap(1), gap(2)) <= reach) tied[a] = tied[b] = 1;
  }
}

function tiedGrids(deck: Deck, reach: number): Uint8Array {
  const tied = gridsUsedBy(deck, false);
  markShortBars(deck, reach, tied);
  markGridsNamedBy(deck, (name) => GRID_TIES.test(name), tied);
  return tied;
}

export default solverRule({
  id: "mesh/coincident-grids",
  summary: "Two grids of the mesh at one place are joined by something.",
  why: "Meshes that were never merged look whole and behave as if cracked. Grids with a spring, joint, rigid element or MPC pass, as do decks with contact, glue, welds or an acoustic interface.",
  outcomes: { msc: runs("leaves them apart", "run", "the published results of pyNastran's model freedlm") },
  options: {
    tolerance: {
      default: 1e-6,
      description: "The distance within which grids coincide, as a share of the model's diagonal",
    },
  },
  examples: { faulty: RODS, sound: `${RODS}\nRBE2,3,2,123456,3` },
  ahead: searchIn,
  check({ deck, report, options }) {
    const search = searchIn(deck, options);
    if (!search) return;
    let anyNear = false;
    forEachNearPair(search, search.crowded(), () => (anyNear = true));
    if (!anyNear) return;
    const [grids, inMesh] = [gridsOf(deck), gridsUsedBy(deck, true)];
    let tied: Uint8Array | undefined;
    const { cards, ids } = grids;
    const isLoose = (grid: number): boolean =>
      !(tied ??= tiedGrids(deck, search.tolerance))[grid] && grids.displacementSystem(grid) >= 0;
    // The later and the earlier grid of each pair, side by side.
    const pairs: number[] = [];
    const points = search.crowded().filter((grid) => inMesh[grid]);
    forEachNearPair(search, points, (grid, earlier) => isLoose(grid) && isLoose(earlier) && pairs.push(grid, earlier));
    if (pairs.length === 0) return;
    const [[grid, earlier], count] = [pairs, pairs.length / 2];
    const others = count > 1 ? ` (${counted(count, "such pair")})` : "";
    report(cards[grid], "x1", `grids ${ids[earlier]} and ${ids[grid]} coincide, and nothing joins them${others}`, {
      related: [{ at: cards[earlier], field: "x1", message: "at the same place" }],
      count,
      members: () => Array.from(new Set(pairs), (each) => cards[each]),
      help: "merge them, unless a gap or crack is meant",
    });
  },
});
