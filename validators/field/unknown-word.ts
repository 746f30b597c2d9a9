import { limitText } from "../../cards/define";
import { named } from "../../src/deck/card-label";
import type { FieldProblem } from "../../src/deck/field-check";
import { forbids, stops } from "../../src/lint/outcomes";
import { solverRule } from "../../src/lint/solver-rule";
import { listed, nearest } from "../../src/support/phrases";
import { expected, fieldName, forEachProblem, written } from "../shared/field-problems";
import { respelling } from "../shared/fixes";
import { doubtingUntried } from "../shared/untried-layout";
import { DEMAND_CASES, MSC_PAGE, OPTISTRUCT_PAGE, caseOf, forEachBrokenLimit, mustOrShould } from "./support/demands";

export default solverRule({
  id: "field/unknown-word",
  scope: "deck",
  summary: "A keyword field holds one of its documented words.",
  why: "A word that the solver does not know is usually a slip. Where the list differs between releases, this is a warning. So it is for a longer word, such as UNIVERSAL, whose first eight letters are a documented one: bulkdeck reads it as that, but the solver may not.",
  outcomes: {
    msc: forbids(MSC_PAGE),
    nx: stops("related-solver", "NASTRAN-95's message on illegal data on a bulk data card", 316),
    optistruct: forbids(OPTISTRUCT_PAGE),
  },
  cases: DEMAND_CASES,
  examples: { faulty: "JOINTG,1,,BAL,1,,2", sound: "JOINTG,1,,BALL,1,,2" },
  check({ deck, report: plainly }) {
    const report = doubtingUntried(deck, plainly);
    const causeOf = (card: number, { node, slot }: FieldProblem): string => {
      const { store } = deck.contents;
      return `${store.nameOf(card)} ${node?.name} ${store.fields.value(store.first[card] + slot)}`;
    };
    const openCaseOf = (card: number, { limit }: FieldProblem) => {
      const definition = deck.contents.typedLayout(card)?.definition;
      return limit && definition ? caseOf(limit, definition, deck.dialect) : "advice-or-another-manual";
    };
    const spelling = (card: number, { slot }: FieldProblem): string => written(deck, card, slot).toUpperCase();
    for (const kind of ["word", "openWord"] as const)
      forEachProblem(deck, kind, (card, problem) => {
        const meant = () => nearest(spelling(card, problem), problem.node?.words ?? [], 1);
        const describe = (): { message: string; help: string } => {
          const text = written(deck, card, problem.slot);
          const likely = meant();
          return {
            message: `"${text}" is no known ${fieldName(problem)} of ${named(deck, card)}`,
            help: likely ? `did you mean ${likely}?` : `use ${expected(problem.node)}`,
          };
        };
        report(card, problem.slot, describe, {
          case: kind === "word" ? undefined : openCaseOf(card, problem),
          cause: causeOf(card, problem),
          fix: () => respelling(card, problem.slot, meant()),
        });
      });
    forEachProblem(deck, "longWord", (card, problem) => {
      const describe = () => {
        const text = written(deck, card, problem.slot);
        return {
          message: `"${text}" is longer than the documented ${fieldName(problem)} of ${named(deck, card)}`,
          help: `write ${text.slice(0, 8).toUpperCase()}, which is how bulkdeck reads it`,
        };
      };
      report(card, problem.slot, describe, {
        case: "advice-or-another-manual",
        cause: causeOf(card, problem),
        fix: () => respelling(card, problem.slot, spelling(card, problem).slice(0, 8)),
      });
    });
    forEachBrokenLimit(deck, "word", (card, problem, details) => {
      const { words = [] } = problem.limit;
      const meant = (text = spelling(card, problem)) => nearest(text, words, text.length > 5 ? 2 : 1);
      const describe = () => {
        const text = written(deck, card, problem.slot);
        const likely = meant();
        const choices = words.length > 12 ? listed(words, "or", 12) : limitText(problem.limit);
        return {
          message: `"${text}" is no known ${fieldName(problem)} of ${named(deck, card)}`,
          help: likely ? `did you mean ${likely}?` : `it ${mustOrShould(details.case)} be ${choices}`,
        };
      };
      report(card, problem.slot, describe, { ...details, fix: () => respelling(card, problem.slot, meant()) });
    });
  },
});
