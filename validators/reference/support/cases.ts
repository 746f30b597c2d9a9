/** Which outcome a broken reference has. That depends on who refers, and on whether the run needs that card. */
import type { Target } from "../../../cards/define";
import type { Deck } from "../../../src/deck/deck";
import { derived } from "../../../src/deck/derive";
import { keyAt } from "../../../src/deck/id-spaces";
import { isError, outcomesIn } from "../../../src/lint/outcomes";
import type { BrokenReference } from "../../../src/model/ids/broken-references";
import { referencesOf } from "../../../src/model/ids/references";
import { unionsByKey } from "../../../src/model/ids/unions";
import { analysisOf } from "../../../src/model/run/analysis";
import { selectedKeysOf } from "../../../src/model/run/selected-sets";
import { selectionIn } from "../../../src/model/run/selections";
import { entryOf } from "../../../src/support/grouping";
import { type UnmetReference, needsOf, unselectedActors } from "../../shared/needed-cards";
import { hasSuperelements } from "../../shared/superelements";
import { listsNothing } from "../../shared/unions";
import { REFERENCE_CASES, type ReferenceCase } from "./outcomes";
import { isLeftFree } from "./unheld";

/** Each pattern is tried on the name of the card and the space that it refers to, and the first that fits holds. */
type CaseTable = readonly (readonly [RegExp, ReferenceCase])[];

const REQUIRED: CaseTable = [
  [/^BSURF element/, "member-of-a-bsurf"],
  [/^(BSURFS|BEDGE|BCSURF|BLSEG|ELIST|TEMP(P1|RB|B3)|ACCEL1|BOLT) (element|grid)/, "member-of-a-list"],
  [/^R(BAR|BE|JOINT|ROD|SPLINE|TRPLT)\w* grid/, "grid-of-a-rigid-element"],
  [/^CORD\w* grid/, "grid-of-a-system"],
  [/^(FORCE|MOMENT|PLOAD|SLOAD|RFORCE|SPCD)\w* grid/, "grid-of-a-load"],
  [/^SPC1? grid/, "grid-of-an-spc"],
  [/^MPC grid/, "grid-of-an-mpc"],
  [/^(OMIT|SUPORT)1? grid/, "grid-of-an-omit-or-suport"],
  [/^(DAREA|DELAY|DPHASE|NOLIN\d|TF) grid/, "grid-of-dynamic-input"],
  [/^(C\w*|GENEL) grid/, "grid-of-an-element"],
  [/^PLOAD2 element/, "element-of-a-pload2"],
  [/ system$/, "coordinate-system"],
  [/ property$/, "property"],
  [/ material$/, "material"],
  [/ table$/, "table"],
];

/** References that the solver follows only from a card that it needs. */
const FOLLOWED: CaseTable = [
  [/^FLUTTER FLFACT/, "flutter-factors"],
  [/^DEFORM element/, "element-of-a-deform"],
  [/^TIC grid/, "grid-of-an-initial-condition"],
  [/^MATS1 table/, "table-of-a-mats1"],
  [/^[RT]LOAD[12] (DELAY|DPHASE)/, "delay-or-phase"],
  [/^(DLOAD|GUST) dload/, "dynamic-load"],
  [/^CAERO\d aeroProperty/, "aerodynamic-property"],
  [/^CAERO\d system/, "coordinate-system"],
  [/^CAERO1 AEFACT/, "divisions-of-a-panel"],
  [/^SPLINE[123] aero$/, "panel-of-a-spline"],
  [/^SPLINE\d set/, "grids-of-a-spline"],
  [/^(DV[PMC]REL\d|DLINK|DRESP2|DCONSTR) (DESVAR|DEQATN|response)$/, "design-input"],
  [/^LOAD(ADD)? load/, "member-of-a-load"],
  [/^SPCADD/, "spc-set"],
  [/^MPCADD/, "mpc-set"],
];

const DISPENSABLE: readonly ReferenceCase[] = ["delay-or-phase", "grid-of-an-initial-condition", "element-of-a-deform"];

const UNKNOWN = "card-that-the-run-may-not-need";

/** The slots of a CAERO1 with the equal divisions, which take the place of a list. */
const EQUAL_DIVISIONS: Readonly<Record<string, number | undefined>> = { lspan: 3, lchord: 4 };

/** A union that is left with nothing is worse than one that lacks a member. */
function caseOfEmptyUnion(deck: Deck, card: number, space: "spc" | "load"): ReferenceCase | undefined {
  const key = keyAt(deck.contents.store, card, 0);
  if (
    !unionsByKey(deck, space)
      .get(key)
      ?.every((union) => listsNothing(deck, union))
  )
    return undefined;
  if (space === "spc") {
    const users = deck.subcases.filter((subcase) => selectionIn(subcase, "SPC") === key);
    return isLeftFree(deck, users) ? "only-support-of-a-static-subcase" : undefined;
  }
  const isOnlyLoad =
    selectedKeysOf(deck).get("load")?.size === 1 &&
    selectedKeysOf(deck).get("load")?.has(key) &&
    deck.ids("load").cardsOf(key).length === 1 &&
    (["temperature", "LSEQ", "BOLTLD"] as const).every((other) => deck.ids(other).length === 0);
  return isOnlyLoad && !hasSuperelements(deck) ? "every-member-of-the-only-load" : undefined;
}

/** NASTRAN-95 also refused an undefined SPC set and an undefined member of a LOAD, which today's solvers pass over. */
export function whyMayBePassedOver(deck: Deck, card: number, name: ReferenceCase | undefined): string | undefined {
  if (deck.dialect === "optistruct") return undefined;
  const { store } = deck.contents;
  const unions = store.nameOf(card) === "DLOAD" ? unionsByKey(deck, "dload").get(keyAt(store, card, 0)) : undefined;
  const leavesRest =
    name === "dynamic-load" ? unions?.some((union) => !listsNothing(deck, union)) : name && DISPENSABLE.includes(name);
  return leavesRest ? "today's solvers pass over several such references, and the run can do without it" : undefined;
}

const isPartOfMesh = (deck: Deck, card: number): boolean =>
  ["grid", "element", "property", "system"].includes(
    deck.contents.binding.layoutOf(card)?.fields[0]?.defines?.space ?? "",
  );

/** What the tables say, by target and by twice the number of the card's name, plus 1 for a weak reference. */
const tabledCasesOf = derived(() => new Map<Target, Map<number, ReferenceCase | undefined>>());

const fatalCasesOf = derived(({ dialect }) => {
  const fatal = Object.entries(REFERENCE_CASES).filter(([, outcomes]) => isError(outcomesIn(outcomes, dialect)));
  return new Set(fatal.map(([name]) => name));
});

function caseOf(deck: Deck, { card, node, target, key }: UnmetReference): ReferenceCase | undefined {
  const { store } = deck.contents;
  const name = store.nameOf(card);
  const space = target.spaces[0];
  const isWeak = Boolean(node.refers?.weak);
  const found = entryOf(
    entryOf(tabledCasesOf(deck), target, () => new Map()),
    2 * store.name[card] + Number(isWeak),
    () => (isWeak ? FOLLOWED : REQUIRED).find(([pattern]) => pattern.test(`${name} ${space}`))?.[1],
  );
  if (found === "spc-set") return caseOfEmptyUnion(deck, card, "spc") ?? found;
  if (found === "member-of-a-load") return caseOfEmptyUnion(deck, card, "load") ?? found;
  if (found === "divisions-of-a-panel" && keyAt(store, card, EQUAL_DIVISIONS[node.name] ?? 0) > 0) return UNKNOWN;
  // In a modal solution, a TIC may name a mode.
  if (name === "TIC" && deck.subcases.some((subcase) => analysisOf(deck, subcase).modal)) return UNKNOWN;
  // Sets that serve all superelements may name what only one of them has.
  const isOpen = (): boolean =>
    space === "element" ||
    space === "dload" ||
    deck.parts.some((part) => part.ids(space).cardOf(key) >= 0 && part.scope !== deck.scope);
  if (hasSuperelements(deck) && isOpen() && !isPartOfMesh(deck, card)) return UNKNOWN;
  return found ?? (node.refers?.weak ? UNKNOWN : undefined);
}

/** Every run reads the mesh, so where only one kind of its cards refers, there is no need to trace what the run needs. */
function isOfMeshAlone(deck: Deck, { card, node, referrers }: BrokenReference): boolean {
  const { name } = deck.contents.store;
  const { unassigned, impliedScalarPoints } = referencesOf(deck);
  if (node.refers?.weak || unassigned.length > 0 || impliedScalarPoints.size > 0) return false;
  return (
    unselectedActors(deck)[name[card]] &&
    isPartOfMesh(deck, card) &&
    referrers.every((each) => name[each] === name[card])
  );
}

/** The worst case among the references to one entity. Undefined stands for the rule's own outcomes. */
export function worstCaseOf(deck: Deck, broken: BrokenReference, isWrongKind = false): ReferenceCase | undefined {
  const { key, target, node } = broken;
  // OptiStruct checks every card, and any card of a fragment may be needed.
  if ((deck.dialect === "optistruct" || deck.isFragment) && !node.refers?.weak) return caseOf(deck, broken);
  if (!isWrongKind && isOfMeshAlone(deck, broken)) {
    const own = caseOf(deck, broken);
    if (!own || fatalCasesOf(deck).has(own)) return own;
  }
  const cases = (needsOf(deck).unmet.get(key) ?? [])
    .filter((each) => each.target === target || each.target.spaces.join() === target.spaces.join())
    .filter((each) => !isWrongKind || each.target.kinds?.join() === target.kinds?.join())
    .map((each) => caseOf(deck, each));
  const fatal = cases.findIndex((name) => !name || fatalCasesOf(deck).has(name));
  return fatal >= 0 ? cases[fatal] : (cases.find((name) => name !== UNKNOWN) ?? UNKNOWN);
}
