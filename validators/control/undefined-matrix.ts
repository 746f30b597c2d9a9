import type { Deck } from "../../src/deck/deck";
import { solverRule } from "../../src/lint/solver-rule";
import { lostCards, whyPartial } from "../../src/model/ids/completeness";
import { subcaseOfType } from "../../src/model/run/analysis";
import { matrixTermsOf } from "../../src/model/run/typed-statements";
import { clipped, nearest } from "../../src/support/phrases";
import { WORD } from "../../src/syntax/field-store";
import { hasDmap } from "../shared/control-language";
import { oldFatal } from "../shared/control-sources";
import { definedStatementsOf, isNastran, staticRun } from "./support/statements";

const NAME_LENGTH = 8;

function matrixNamesIn(deck: Deck): string[] {
  const { first, fields } = deck.contents.store;
  const names = new Set<string>();
  for (const cards of deck.parts.flatMap((part) => [part.indicesOf("DMIG"), part.indicesOf("DMIAX")]))
    for (const card of cards)
      if (fields.kinds[first[card]] === WORD)
        names.add(fields.words.upper[fields.value(first[card])].slice(0, NAME_LENGTH));
  return [...names];
}

/** Mass and damping matrices are sought only by the solutions that need them. */
function isRead(deck: Deck, keyword: string): boolean {
  if (keyword === "K2GG" || (keyword === "M2GG" && subcaseOfType(deck, "modes"))) return true;
  return !!(keyword === "P2G"
    ? subcaseOfType(deck, "static")
    : subcaseOfType(deck, "frequency", "transient", "complex-modes"));
}

const MATRIX = "\nDMIG,KADD,0,6,1\nDMIG,KADD,1,1,,1,1,50.";

export default solverRule({
  id: "control/undefined-matrix",
  scope: "deck",
  summary: "Each matrix that K2GG, M2GG, P2G or their like names is a DMIG of the bulk data.",
  why: "The solver cannot add a matrix that it does not find. The punch file that holds it is often not included.",
  outcomes: { nastran: oldFatal(2070) },
  examples: { faulty: staticRun("K2GG = KAD") + MATRIX, sound: staticRun("K2GG = KADD") + MATRIX },
  check({ deck, report }) {
    const selections = definedStatementsOf(deck).filter(({ definition }) => definition.value === "matrices");
    const readsFiles = deck.control.active.some(({ keyword, value }) => keyword === "ASSIGN" && !/^OUT/i.test(value));
    if (selections.length === 0 || lostCards(deck) || (readsFiles && !isNastran(deck))) return;
    const names = matrixNamesIn(deck);
    const known = new Set(names);
    const sets = new Map(deck.control.sets.map(({ id, statement }) => [String(id), statement]));
    const supplied = whyPartial(deck) ?? (readsFiles || hasDmap(deck) ? "a file or DMAP may supply it" : undefined);
    const read = new Set(
      [...new Set(selections.map(({ definition }) => definition.keyword))].filter((each) => isRead(deck, each)),
    );
    for (const { statement, doubt } of selections)
      for (const { name } of matrixTermsOf((sets.get(statement.value) ?? statement).value)) {
        if (known.has(name.slice(0, NAME_LENGTH)) || name === "NONE" || !/^\w+$/.test(name)) continue;
        const meant = nearest(name, names);
        report(statement, undefined, `${statement.keyword} names the matrix ${clipped(name)}, which no DMIG defines`, {
          help: meant ? `did you mean ${meant}?` : "include the file that holds it",
          doubt: doubt ?? supplied ?? (read.has(statement.keyword) ? undefined : "this run may not read it"),
          cause: name,
        });
      }
  },
});
