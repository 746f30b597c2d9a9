import type { Command } from "commander";
import { named } from "../../deck/card-label";
import type { Deck } from "../../deck/deck";
import { numbersWhere } from "../../mesh/selection";
import { elementsOf } from "../../model/geometry/elements";
import { needsDistinctGrids } from "../../model/geometry/roles";
import { counted, listed } from "../../support/phrases";
import { isStepInput } from "../declare/mesh-step";
import { type MeshFlags, answer, deliver } from "../mesh/deliver";
import { OPERATIONS } from "../mesh/operations";
import { openDeck, reportUnread } from "../open-deck";
import { type ExitStatus, notice } from "../output";

function partOf(deck: Deck, name: string | undefined): Deck {
  if (name === undefined) return deck;
  const others = deck.parts.slice(1);
  const part = others.find((each) => each.part.name.toUpperCase() === name.toUpperCase());
  if (part) return part;
  const names = others.map((each) => each.part.name);
  throw new Error(
    `the deck has no part ${name}; ${names.length > 0 ? `it has ${listed(names)}` : "it has only its main section"}`,
  );
}

/** The operations that take all elements by default pass over these. */
function reportUnplaced(part: Deck): void {
  const elements = elementsOf(part);
  const lost = numbersWhere(
    elements.count,
    (element) => !elements.placed[element] && needsDistinctGrids(elements.type(element)),
  );
  if (lost.length === 0) return;
  const what = counted(lost.length, "element is faulty or lacks", "elements are faulty or lack");
  notice(`${what} a grid's position, and so left out; the first is ${named(part, elements.cards[lost[0]])}`);
}

export const runnerOf =
  (name: string) =>
  async (file: string, flags: MeshFlags, command: Command): Promise<ExitStatus> => {
    if (isStepInput(file, command)) return (await import("../geometry/mesh-step")).runOnStep(name, file, flags);
    const deck = await openDeck(file, flags);
    // First, because what could not be read may be why the operation fails.
    const status = reportUnread(deck);
    const part = partOf(deck, flags.part);
    const outcome = await OPERATIONS[name](part, flags as never);
    if (!("elements" in flags) && !["scale", "rigid-link", "bar3", "match"].includes(name)) reportUnplaced(part);
    await ("edit" in outcome
      ? deliver("base" in outcome ? (outcome.base as Deck) : deck, outcome, flags)
      : answer(deck, outcome, flags));
    return status;
  };
