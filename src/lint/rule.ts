import type { Dialect } from "../../cards/define";
import type { Card, UntypedCard } from "../deck/card-types";
import type { FieldAddress } from "../deck/contents";
import type { Deck } from "../deck/deck";
import type { ControlStatement } from "../syntax/control/statements";
import type { SourceFile, SourcePlace } from "../syntax/source-file";
import type { Outcomes } from "./outcomes";
import type { FileSuppressions } from "./suppression/file-suppressions";

export type Severity = "error" | "warning" | "info";

/** The published types leave these members out. */
export interface BuiltInSubjects {
  /** @internal */
  readonly place: SourcePlace;
}

/** What a finding points at: a card, a card's `meta.index`, or a control statement. */
export type Subject = Card | UntypedCard | number | ControlStatement | BuiltInSubjects[keyof BuiltInSubjects];

/** Another party to a finding. */
export interface Related {
  readonly at: Subject;
  readonly field?: FieldAddress;
  readonly message: string;
}

/** Puts text in a field and keeps the others in their columns. With no field, it is a card's name or a statement's value. */
export interface SetChange {
  readonly at: Subject;
  readonly field?: FieldAddress;
  readonly text: string;
  /** Another spelling, for a field that has no room for `text`. */
  readonly shorter?: string;
}

/** The published types leave these members out. */
export interface BuiltInChanges {
  /** @internal */
  readonly bytes: { readonly source: SourceFile; readonly start: number; readonly end: number; readonly text: string };
}

export type Change =
  | SetChange
  /** Adds lines above a card or statement. */
  | { readonly above: Subject; readonly text: string }
  /** Removes the lines of a card or statement, and keeps its comments. */
  | { readonly remove: Subject }
  | BuiltInChanges[keyof BuiltInChanges];

/** A cure for a fault. If one of its changes cannot be made in place, none is. */
export interface Fix {
  /** What it does, as a command: "Write CQUAD4". */
  readonly title: string;
  /** It keeps the deck's meaning, so `--fix` makes it. Any other is a suggestion. */
  readonly safe?: boolean;
  readonly changes: readonly Change[];
}

export interface ReportDetails {
  /** In place of the rule's own, unless the configuration sets one. */
  readonly severity?: Severity;
  /** A few words beside the underline. */
  readonly label?: string;
  /** What to do about it. */
  readonly help?: string;
  readonly related?: readonly Related[];
  /**
   * For one finding that sums up separate cases: how many. A baseline then hides it only while that number does not
   * grow. Like `severity`, it is not taken from a function given as the message.
   */
  readonly count?: number;
  /** Reports of one rule and severity that have the same cause become one finding, which counts them. */
  readonly cause?: string | number;
  /** All that the finding is about, where that is more than what it points at. Called only if members are asked for. */
  readonly members?: () => Iterable<Subject>;
  /** Names the entry of the rule's `cases` that holds here, in place of its `outcomes`. */
  readonly case?: string;
  /** Why the fault may be none in this deck, to follow "because". It makes an error a warning. */
  readonly doubt?: string;
  /** A function is called only if fixes are asked for. A report that sums up gives a fix for each of its cases. */
  readonly fix?: Fix | (() => Fix | Iterable<Fix> | undefined);
  /** @internal How many more findings like this one the rule has counted and will not report. */
  readonly omitted?: number;
}

/** A function in place of the message is called only for findings that are shown, which spares work on millions. */
export type Report = (
  at: Subject,
  field: FieldAddress | undefined,
  message: string | (() => ReportDetails & { readonly message: string }),
  details?: ReportDetails,
) => void;

export interface RuleOption {
  readonly default: number;
  readonly description: string;
}

export interface RuleContext<Option extends string = string> {
  /** The part being checked, or the whole deck for a rule of that scope. */
  readonly deck: Deck;
  readonly report: Report;
  readonly options: Readonly<Record<Option, number>>;
  /** @internal For the rules that judge suppression comments. */
  readonly review?: { readonly files: readonly FileSuppressions[]; readonly rules: readonly Rule[] };
}

export interface RuleExamples {
  /** A deck that the rule flags, and a near miss that it passes and that draws no error. */
  readonly faulty: string;
  readonly sound: string;
  /** Given as `--dialect` would be. */
  readonly dialect?: Dialect;
}

export interface Rule<Option extends string = string> {
  /** `family/name`. */
  readonly id: string;
  readonly severity: Severity;
  /** What holds in a sound deck, in one sentence. */
  readonly summary: string;
  /** What goes wrong otherwise, and on whose word. */
  readonly why?: string;
  /** What each solver does with the fault. Where this is given, the severity of each finding follows from it. */
  readonly outcomes?: Outcomes;
  /** Other outcomes, for circumstances that a report names. A name reads as words in the reference: `unused-set`. */
  readonly cases?: Readonly<Record<string, Outcomes>>;
  /** A rule runs once for each part of a deck, unless this is `deck`. */
  readonly scope?: "part" | "deck";
  /** The dialects in which it runs; all when absent. */
  readonly dialects?: readonly Dialect[];
  readonly options?: Readonly<Record<Option, RuleOption>>;
  readonly examples?: RuleExamples;
  /** @internal On a deck that has other threads, this is called before any rule runs, to offer them the slow work. */
  ahead?(part: Deck, options: RuleContext<Option>["options"]): unknown;
  check(context: RuleContext<Option>): void;
}

export const RULE_ID = /^[a-z][a-z0-9-]*\/[a-z0-9][a-z0-9-]*$/;

/** Defines a rule. */
export function rule<Option extends string = never>(definition: Rule<Option>): Rule {
  if (!RULE_ID.test(definition.id))
    throw new RangeError(`the rule ID "${definition.id}" is not of the form family/name, in lower case`);
  return definition;
}

/** An example's text without the indent that it has in the source. */
export function exampleText(example: string): string {
  const lines = example.replace(/^\n/, "").trimEnd().split("\n");
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return `${lines.map((line) => line.slice(indent)).join("\n")}\n`;
}
