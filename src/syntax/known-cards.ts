import { CARD_DEFINITIONS } from "../../cards";
import { UNTYPED_NAMES } from "../../cards/known-names";

let known: Set<string> | undefined;

/** The name of every bulk card that some solver has, defined here or not. */
export function knownCardNames(): ReadonlySet<string> {
  return (known ??= new Set([
    ...CARD_DEFINITIONS.map((definition) => definition.name),
    ...Object.values(UNTYPED_NAMES).flatMap((names) => names.split(/\s+/).filter(Boolean)),
  ]));
}
