import { forbids } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { NSM_CARDS } from "../../src/model/mass/nsm-sets";
import { platePair } from "../shared/examples/plate";
import { namedSingly } from "../shared/nsm-ids";
import { demandElementSet } from "../shared/set-contents";
import { optistructHelp } from "../shared/sources";

const onSet = (type: string): string => `NSML1,10,ELSET,0.5,7\nSET,7,${type},LIST\n,1`;

export default solverRule({
  id: "mass/not-an-element-set",
  dialects: ["optistruct"],
  summary: "With TYPE ELSET, a non-structural mass card names sets of elements.",
  why: "The mass is spread over elements, and cannot be given to grids or anything else that a set may hold.",
  outcomes: { optistruct: forbids(optistructHelp("NSML1, TYPE")) },
  examples: platePair(onSet("GRID"), onSet("ELEM")),
  check({ deck, report }) {
    for (const card of deck.cards(...NSM_CARDS))
      for (const { id, field } of card.type === "ELSET" ? namedSingly(card) : [])
        demandElementSet(deck, report, { card, field, set: deck.get("set", id) }, "name a set of type ELEM");
  },
});
