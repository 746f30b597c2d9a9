import { named } from "../../src/deck/card-label";
import { solverRule } from "../../src/lint/solver-rule";
import { likeMore } from "../../src/support/phrases";
import { PAINT, platePair } from "../shared/examples/plate";

/** The slots of a CONM2 that hold its mass and the diagonal of its inertia. */
const DIAGONAL = [
  [3, "M"],
  [8, "I11"],
  [10, "I22"],
  [13, "I33"],
] as const;

export default solverRule({
  id: "mass/negative",
  summary: "The mass and the moments of inertia of a CONM2 are not negative.",
  why: "A negative value is sometimes used to trim a model to its weighed mass. If it outweighs the structure at its grid, the mass matrix is indefinite, and modes or dynamic responses are wrong or cannot be found.",
  outcomes: {},
  examples: platePair(`${PAINT}\nCONM2,3,3,,-0.1`, `${PAINT}\nCONM2,3,3,,0.1`),
  check({ deck, report }) {
    const { first, count, fields } = deck.contents.store;
    const negativeOf = (card: number) =>
      DIAGONAL.find(([slot]) => slot < count[card] && fields.value(first[card] + slot) < 0);
    const cards = deck.indicesOf("CONM2").filter((card) => negativeOf(card) && deck.contents.typedLayout(card));
    const field = cards.length > 0 ? negativeOf(cards[0]) : undefined;
    if (field)
      report(cards[0], field[0], `${named(deck, cards[0])}${likeMore(cards.length)} has a negative ${field[1]}`, {
        count: cards.length,
        members: () => cards,
        help: "correct the sign, or take the mass off the structure itself",
      });
  },
});
