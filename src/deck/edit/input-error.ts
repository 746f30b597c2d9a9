import type { FieldPath } from "../card-types";

/** `["plies", 2, "mid"]` gives `plies[2].mid`. */
export const pathText = (path: FieldPath): string =>
  path.map((key, at) => (typeof key === "number" ? `[${key}]` : at === 0 ? key : `.${key}`)).join("");

/** A card object or JSON document that cannot be made into a deck. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    /** Leads to the faulty value, from the card or from the root of the document. */
    readonly path: FieldPath,
    /** What is wrong with it. */
    readonly reason: string,
    /** The card, or the file and line. */
    where = "",
  ) {
    super([where, pathText(path), reason].filter(Boolean).join(": "));
  }
}

/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  return typeof value === "object" && value ? "an object" : String(value);
}

/** Tools that hold cards in a table write null for each key that a card lacks. */
export const isAbsent = (value: unknown): value is undefined | null => value === undefined || value === null;
