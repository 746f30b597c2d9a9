/** Checks what the reader takes from the part of a document that is not its cards. */
import type { Dialect } from "../../../cards/define";
import type { FieldPath } from "../../deck/card-types";
import type { Values } from "../../deck/decode";
import { DIALECTS } from "../../deck/dialect";
import { InputError, isAbsent, shown } from "../../deck/edit/input-error";
import { isObject } from "../../support/is-object";
import { commentLines } from "../../deck/write/comments";
import { PLAIN_STYLE, type TextStyle, legacyStyle } from "../../deck/write/text-style";
import { opensBulk } from "../../syntax/classify";
import { codePageCalled, encodingCalled } from "../../syntax/code-pages";
import { FORMAT_VERSION, type JsonPart } from "./document";

export interface Frame {
  readonly dialect?: Dialect;
  /** The lines above the bulk section. */
  readonly control: readonly string[];
  readonly parts: readonly JsonPart[];
  readonly ending?: string;
}

export const BARE_FRAME: Frame = { control: [], parts: [{ kind: "BULK", name: "" }] };

const KEYS = [
  "$schema",
  "formatVersion",
  "dialect",
  "dialectGiven",
  "encoding",
  "sol",
  "control",
  "subcases",
  "parts",
  "names",
  "ending",
  "cards",
];

function unexpected(expected: string, value: unknown, path: FieldPath): never {
  throw new InputError(path, value === undefined ? "is required" : `expected ${expected}, found ${shown(value)}`);
}

const objectAt = (value: unknown, path: FieldPath): Values =>
  isObject(value) ? value : unexpected("an object", value, path);

const arrayAt = (value: unknown, path: FieldPath): unknown[] =>
  Array.isArray(value) ? value : unexpected("an array", value, path);

const stringAt = (value: unknown, path: FieldPath): string =>
  typeof value === "string" ? value : unexpected("a string", value, path);

const optionalString = (value: unknown, path: FieldPath): string | undefined =>
  isAbsent(value) ? undefined : stringAt(value, path);

function partAt(value: unknown, path: FieldPath): number | undefined {
  if (isAbsent(value)) return undefined;
  return Number.isInteger(value) && (value as number) >= 0
    ? (value as number)
    : unexpected("a place in parts", value, path);
}

/** What the reader takes from the `meta` of a card or statement. `lines` go above it. */
export function readMeta(value: unknown, path: FieldPath): { lines: string[]; part: number; text?: string } {
  const meta = objectAt(value ?? {}, path);
  const [before, comment, text] = ["before", "comment", "text"].map((key) => optionalString(meta[key], [...path, key]));
  const lines = [...(before ? [before] : []), ...(comment ? commentLines(comment) : [])];
  return { lines, part: partAt(meta.part, [...path, "part"]) ?? 0, text };
}

export function checkVersion(version: unknown): void {
  if (!Number.isInteger(version) || (version as number) < 1) unexpected("a version number", version, ["formatVersion"]);
  if ((version as number) > FORMAT_VERSION)
    throw new InputError(
      ["formatVersion"],
      `version ${shown(version)} is newer than this release reads, which is ${FORMAT_VERSION}; update bulkdeck`,
    );
}

export function readDialect(dialect: unknown): Dialect | undefined {
  if (dialect === undefined || DIALECTS.includes(dialect as Dialect)) return dialect as Dialect | undefined;
  return unexpected(`one of ${DIALECTS.join(", ")}`, dialect, ["dialect"]);
}

/** How the text of the deck is to be stored. */
export function readEncoding(value: unknown): TextStyle {
  const label = optionalString(value, ["encoding"]);
  if (label === undefined) return PLAIN_STYLE;
  try {
    return encodingCalled(label).startsWith("utf-") ? PLAIN_STYLE : legacyStyle(codePageCalled(label));
  } catch {
    return unexpected('an encoding such as "shift_jis"', label, ["encoding"]);
  }
}

function readPart(value: unknown, index: number): JsonPart {
  const at = (...keys: string[]): FieldPath => ["parts", index, ...keys];
  const part = objectAt(value, at());
  const [kind, name] = [stringAt(part.kind, at("kind")), optionalString(part.name, at("name")) ?? ""];
  const [opening, closing] = ["opening", "closing"].map((key) => optionalString(part[key], at(key)));
  const parent = partAt(part.parent, at("parent"));
  if ((kind === "BULK") !== (index === 0))
    throw new InputError(at("kind"), 'the first part, and no other, is of kind "BULK"');
  if (!/^[^\s,=$]+$/.test(kind)) unexpected("one word", kind, at("kind"));
  if (!/^[^\s,=$]*$/.test(name)) unexpected("one word", name, at("name"));
  if (parent !== undefined && parent >= index) unexpected("the place of an earlier part", parent, at("parent"));
  const last = opening?.slice(opening.lastIndexOf("\n") + 1);
  if (last !== undefined && !opensBulk(last) && !/^\s*BEGIN\b/i.test(last))
    unexpected("text that ends in a BEGIN line", opening, at("opening"));
  return { kind, name, parent, opening, closing };
}

export function readHeader(header: Values): Frame {
  checkVersion(header.formatVersion);
  const stray = Object.keys(header).find((key) => !KEYS.includes(key));
  if (stray !== undefined) throw new InputError([stray], `no such key; there are ${KEYS.slice(1).join(", ")}`);
  if (header.cards !== undefined) arrayAt(header.cards, ["cards"]);
  const control = arrayAt(header.control ?? [], ["control"]).flatMap((value, index) => {
    const { text, meta } = objectAt(value, ["control", index]);
    return [...readMeta(meta, ["control", index, "meta"]).lines, stringAt(text, ["control", index, "text"])];
  });
  const parts = arrayAt(header.parts ?? [], ["parts"]).map(readPart);
  const ending = optionalString(header.ending, ["ending"]);
  return { dialect: readDialect(header.dialect), control, parts: parts.length > 0 ? parts : BARE_FRAME.parts, ending };
}
