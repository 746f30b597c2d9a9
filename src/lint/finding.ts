import type { Position } from "../deck/deck";
import type { SourcePlace } from "../syntax/source-file";
import { columnAfter } from "../syntax/tabs";
import type { FindingOutcome } from "./outcomes";
import type { Severity } from "./rule";

/** The source line of a finding, cut to a window if it is long. `offset` and `length` count characters of `text`. */
export interface Excerpt {
  readonly text: string;
  readonly offset: number;
  readonly length: number;
}

export interface Location extends Position {
  readonly excerpt: Excerpt;
  /** The place as an editor counts it, in UTF-16 units. Present where tabs or wide characters make that differ. */
  readonly characters?: Pick<Position, "column" | "length">;
}

export interface RelatedLocation extends Location {
  readonly message: string;
}

/** One of the cards or statements that a finding is about. A card has a name, such as `CQUAD4 17`, and its `meta.index`. */
export interface FindingMember {
  readonly file: string;
  readonly line: number;
  readonly name?: string;
  readonly index?: number;
}

/** Both count from 1, and columns count UTF-16 units. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** Puts `text` in place of all from `start` up to, but without, `end`. */
export interface TextEdit {
  readonly file: string;
  readonly start: TextPosition;
  readonly end: TextPosition;
  readonly text: string;
}

export interface FindingFix {
  readonly title: string;
  /** It keeps the deck's meaning. Any other fix guesses at what was meant. */
  readonly safe: boolean;
  /** In the order of the text, which all of them see unchanged. */
  readonly edits: readonly TextEdit[];
  /** The finding stands for more cases than these edits mend. */
  readonly partial?: true;
}

export interface Finding extends Location {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** A few words about the underlined place. */
  readonly label?: string;
  readonly help?: string;
  readonly related: readonly RelatedLocation[];
  /** The HyperMesh component of the element that it points at. */
  readonly component?: { readonly id: number; readonly name?: string };
  /** What the solver will do, and how we know. */
  readonly outcome?: FindingOutcome;
  /** How many cases the finding sums up, if more than one. */
  readonly count?: number;
  /** All that it is about. Present if the option `members` was given. */
  readonly members?: readonly FindingMember[];
  /** Present if the option `fixes` was given and the rule has one. */
  readonly fix?: FindingFix;
  /** A hash of the card's values and the field, or of the line. It stays the same when lines move. */
  readonly fingerprint: string;
  /** How many more findings of this rule and severity there are, beyond those listed. */
  readonly omitted?: number;
}

export type FindingTotals = Record<Severity, number>;

/** The true number of findings of each severity, those left out of the list included. */
export function countFindings(findings: readonly Finding[]): FindingTotals {
  const totals = { error: 0, warning: 0, info: 0 };
  for (const { severity, omitted = 0 } of findings) totals[severity] += 1 + omitted;
  return totals;
}

const EXCERPT_BYTES = 140;

/** How many UTF-16 units of the line stand before this many of the solver's columns. */
function charactersBefore({ source, lineStart }: SourcePlace, columns: number): number {
  const end = source.lineEnd(lineStart);
  const bytes = source.bytesAround(lineStart, end);
  let [at, column] = [lineStart, 0];
  for (; at < end && column < columns; at++) column = columnAfter(column, bytes[at]);
  return source.text(lineStart, at).length + Math.max(0, columns - column);
}

export function locationOf(place: SourcePlace): Location {
  const { source, lineStart, line, column, length } = place;
  const bytes = source.isBinary ? new Uint8Array(0) : source.columns(lineStart);
  const from = column > EXCERPT_BYTES - 20 ? column - 41 : 0;
  const to = Math.min(bytes.length, from + EXCERPT_BYTES);
  const width = (start: number, end: number): number =>
    source.decode(bytes, Math.min(start, to), Math.min(end, to)).length +
    Math.max(0, end - Math.max(start, bytes.length));
  const marked = Math.min(column - 1 + length, from + EXCERPT_BYTES);
  const excerpt = {
    text: source.decode(bytes, from, to).trimEnd(),
    offset: width(from, column - 1),
    length: width(column - 1, marked),
  };
  const [before, through] = [column - 1, column - 1 + length].map((columns) => charactersBefore(place, columns));
  const characters = { column: before + 1, length: through - before };
  const differs = characters.column !== column || characters.length !== length;
  return { file: source.path, line, column, length, excerpt, ...(differs && { characters }) };
}
