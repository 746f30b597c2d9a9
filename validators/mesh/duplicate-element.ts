import { named } from "../../src/deck/card-label";
import type { Deck } from "../../src/deck/deck";
import { rawFields } from "../../src/deck/decode";
import { derived } from "../../src/deck/derive";
import { runs } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { elementsOf } from "../../src/model/geometry/elements";
import { crewOf, plainMeshOf } from "../../src/model/geometry/plain-mesh";
import { offer } from "../../src/support/jobs";
import { quadWith } from "../shared/examples/shapes";
import { FIND_TWINS } from "./support/twin-elements";

const search = derived((deck) => offer(crewOf(deck), FIND_TWINS, plainMeshOf(deck)));

/** The fields that make a second element on the same grids a different layer: its property or material, and offsets. */
function settingsOf(deck: Deck, element: number): string {
  const elements = elementsOf(deck);
  const fields = rawFields(deck.contents.store, elements.cards[element]);
  const { name, role, layout } = elements.type(element);
  const slots = [...layout.slots].flatMap(([key, at]) => (/^(pid|mid|zoffs|w[123][ab])$/.test(key) ? at : []));
  return JSON.stringify([role === "solid" ? role : [name, slots.map((slot) => fields[slot] ?? null)]]);
}

export default solverRule({
  id: "mesh/duplicate-element",
  summary: "No two solids, and no two shells or beams with one property, lie on the same grids.",
  why: "Both elements count, so the stiffness and mass are doubled there. Shells and beams with different properties or offsets are a usual way to model, and pass.",
  outcomes: { msc: runs("adds both", "run", "the published results of pyNastran's model freedlm") },
  examples: {
    faulty: `${quadWith("10 10 0")}\nCQUAD4,2,1,2,3,4,1`,
    sound: `${quadWith("10 10 0")}\nCQUAD4,2,2,2,3,4,1`,
  },
  ahead: search,
  check({ deck, report }) {
    const elements = elementsOf(deck);
    const { cards } = elements;
    const twins = search(deck)();
    for (let at = 0; at < twins.length; at += 2) {
      const [element, earlier] = [twins[at], twins[at + 1]];
      if (elements.id(element) === elements.id(earlier) || settingsOf(deck, element) !== settingsOf(deck, earlier))
        continue;
      report(
        cards[element],
        0,
        () => ({
          message: `${named(deck, cards[element])} lies on the same grids as ${named(deck, cards[earlier])}`,
          related: [{ at: cards[earlier], field: 0, message: "the other one" }],
          help: "delete one of them",
        }),
        { cause: "duplicate" },
      );
    }
  },
});
