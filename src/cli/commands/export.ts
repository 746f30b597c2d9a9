import { elementsOf } from "../../model/geometry/elements";
import { gridsOf } from "../../model/geometry/grids";
import { needsDistinctGrids } from "../../model/geometry/roles";
import { numbersWhere } from "../../mesh/selection";
import { counted } from "../../support/phrases";
import { vtuChunks } from "../../transform/vtu/vtu";
import { type DeckFlags, reportUnread } from "../open-deck";
import { openDeckOrJson, refuseUnreadable } from "../open-input";
import { type ExitStatus, emit, notice } from "../output";

export async function run(file: string, flags: DeckFlags & { readonly output?: string }): Promise<ExitStatus> {
  const { output = "-" } = flags;
  if (/\.(?!vtu$)\w+$/i.test(output)) throw new Error(`export writes VTU, so ${output} should end in .vtu`);
  const deck = await openDeckOrJson(file, flags);
  refuseUnreadable(deck, output);
  await emit(vtuChunks(deck), output);
  for (const part of deck.parts) {
    const [grids, elements] = [gridsOf(part), elementsOf(part)];
    const isLost = (grid: number): boolean => grids.isGrid(grid) && !grids.position(grids.indexOf(grids.ids[grid]));
    const points = grids.allPlaced ? 0 : numbersWhere(grids.count, isLost).length;
    const cells = numbersWhere(elements.count, (at) => !elements.placed[at] && needsDistinctGrids(elements.type(at)));
    if (points > 0)
      notice(
        `${counted(points, "grid has no known position, and stands", "grids have no known position, and stand")} at the origin`,
      );
    if (cells.length > 0)
      notice(
        `${counted(cells.length, "element is", "elements are")} left out, being faulty or lacking a grid's position`,
      );
  }
  return reportUnread(deck);
}
