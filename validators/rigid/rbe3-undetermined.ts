import { named } from "../../src/deck/card-label";
import type { Deck } from "../../src/deck/deck";
import { stops } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { TRANSLATIONS, componentsIn, componentsPhrase, maskOf } from "../../src/model/constraints/components";
import { rigidsOf } from "../../src/model/constraints/links";
import { gridsOf } from "../../src/model/geometry/grids";
import { motionPhrase } from "../shared/motion-phrase";
import { whyRigidsDiffer } from "../shared/repairs";
import { withGrids } from "./support/examples";
import { IN_LINE, type Rbe3Fit, doubtfulRbe3sOf } from "./support/rbe3-fits";
import { unseenMotions } from "./support/terms";

/** A reference component that moves less than this under the missed motion is taken not to move. */
const STILL = 1e-3;

const averagesTranslations = (deck: Deck, { terms }: Rbe3Fit): boolean =>
  terms.every((term) => rigidsOf(deck).masks[term] === TRANSLATIONS);

/** Whether it averages all three translations, and nothing else, of grids that lie on one line or in one place. */
const isInLine = (deck: Deck, fit: Rbe3Fit): boolean =>
  (fit.line?.grids ?? 0) < IN_LINE && averagesTranslations(deck, fit);

/** Those of grids that are clear of one line show every motion, with no need to try each. */
const isPlainlySound = (deck: Deck, fit: Rbe3Fit): boolean =>
  (fit.line?.grids ?? 0) > 100 * IN_LINE && averagesTranslations(deck, fit);

export default solverRule({
  id: "rigid/rbe3-undetermined",
  summary: "The components that an RBE3 averages determine every component in its REFC.",
  why: "If a rigid motion moves the reference grid and none of the averaged components, the element is singular. For OptiStruct, grids in line are left to `rigid/rbe3-collinear`.",
  outcomes: {},
  cases: {
    "grids-in-line": {
      msc: stops("run", "A user's published notes on a run of MSC Nastran 2026.1", 2038),
      nx: stops("necessity", "The element's equations are singular"),
    },
  },
  examples: {
    faulty: withGrids("RBE3,11,,2,123456,1.,123,1,3"),
    sound: withGrids("RBE3,11,,2,12356,1.,123,1,3"),
  },
  check({ deck, report }) {
    const { cards, start, ids, masks } = rigidsOf(deck);
    for (const fit of doubtfulRbe3sOf(deck)) {
      const { link, terms, line } = fit;
      if (deck.dialect === "optistruct" && line && line.grids < IN_LINE) continue;
      const unseen = isPlainlySound(deck, fit) ? undefined : unseenMotions(deck, terms);
      if (!unseen?.motions.count) continue;
      const [grids, id, mask] = [gridsOf(deck), ids[start[link]], masks[start[link]]];
      const rows = unseen.datum.components(grids, grids.indexOf(id), mask) ?? [];
      const loose = componentsIn(mask).filter((_, at) => at < rows.length && unseen.motions.reach(rows[at]) > STILL);
      if (loose.length === 0) continue;
      report(
        cards[link],
        "refc",
        () => ({
          message: `${named(deck, cards[link])} cannot determine ${componentsPhrase(maskOf(Number(loose.join(""))))} of reference grid ${id}`,
          label: `the averaged components miss ${motionPhrase(unseen.motions)}`,
          help: "average more grids or more components, or take these out of REFC",
        }),
        {
          case: isInLine(deck, fit) ? "grids-in-line" : undefined,
          doubt: whyRigidsDiffer(deck),
          cause: loose.join(""),
        },
      );
    }
  },
});
