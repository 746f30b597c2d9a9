/** The mesh of one part as plain data, for the jobs that other threads can take. */
import type { ElementRole, ElementShape } from "../../../cards/define";
import type { Deck } from "../../deck/deck";
import { derived } from "../../deck/derive";
import type { Crew } from "../../support/jobs";
import { type Elements, elementsOf } from "./elements";
import { gridsOf } from "./grids";

export interface PlainType {
  readonly name: string;
  readonly shape: ElementShape;
  readonly role: ElementRole;
  readonly corners: number;
}

export interface PlainMesh extends Pick<Elements, "count" | "typeIndex" | "nodeStart" | "nodes" | "placed"> {
  readonly types: readonly PlainType[];
  readonly xyz: Float64Array;
}

export const plainMeshOf = derived((deck): PlainMesh => {
  const { count, types, typeIndex, nodeStart, nodes, placed } = elementsOf(deck);
  const plainTypes = types.map(({ name, shape, role, corners }) => ({ name, shape, role, corners }));
  return { count, types: plainTypes, typeIndex, nodeStart, nodes, placed, xyz: gridsOf(deck).xyz };
});

/** A part with fewer cards is checked before another thread could answer. */
const LEAST_CARDS_FOR_CREW = 50_000;

export const crewOf = ({ scope, contents }: Deck): Crew | undefined =>
  scope.members.length >= LEAST_CARDS_FOR_CREW ? contents.store.crew : undefined;
