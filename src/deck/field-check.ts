/** Holds a card's fields against its definition. */
import {
  type CardDefinition,
  type Dialect,
  type FieldNode,
  type Limit,
  type SectionNode,
  type Solver,
  allows,
} from "../../cards/define";
import type { CardStore } from "../syntax/card-store";
import { BLANK, type FieldStore, INTEGER, REAL, WORD } from "../syntax/field-store";
import { binds } from "./authority";
import { type CardVisitor, asListed } from "./cursor";
import { accepts } from "./dialect";
import type { CompiledLayout } from "./layout";
import { Walker, meaningOf } from "./walker";

export type FieldProblemKind =
  | "blank" // a required field is empty
  | "lacks" // a fixed word or an item is absent
  | "type"
  | "word" // outside a closed list
  | "partReference" // OptiStruct's PartName.number, which is legal but has no typed form
  | "range"
  | "limit" // one of the field's `limits` is broken
  | "backwards" // a THRU range that runs down
  | "openWord"
  | "longWord" // a listed word of eight letters, with more after them
  | "integerForReal"
  | "surplus"
  | "unclosed"
  | "foreign"; // a field, section or label that the chosen solver lacks

export interface FieldProblem {
  readonly kind: FieldProblemKind;
  readonly slot: number;
  readonly node?: FieldNode;
  /** What is absent or foreign, where no field says so. */
  readonly what?: string;
  readonly limit?: Limit;
}

const UNTYPABLE: readonly FieldProblemKind[] = ["blank", "lacks", "type", "word", "partReference"];

export const preventsTyping = (problem: FieldProblem): boolean => UNTYPABLE.includes(problem.kind);

export function isComponents(value: number): boolean {
  if (value === 0) return true;
  let seen = 0;
  for (; value > 0; value = Math.floor(value / 10)) {
    const digit = value % 10;
    if (digit < 1 || digit > 6 || seen & (1 << digit)) return false;
    seen |= 1 << digit;
  }
  return seen !== 0;
}

function inRange(node: FieldNode, value: number): boolean {
  if (node.type === "components") return isComponents(value);
  if (value < (node.min ?? -Infinity) || value > (node.max ?? Infinity)) return false;
  return value > (node.above ?? -Infinity) && !(node.nonZero && value === 0);
}

/** Solvers read 0 as a blank in a reference that may be left out, such as an edge grid. */
const takesZero = (node: FieldNode, required: boolean): boolean => !required && node.min === 1 && !!node.refers;

export interface DialectChoice {
  readonly dialect: Dialect;
  /** The user named it, so that what this solver lacks is worth reporting. */
  readonly chosen: boolean;
}

export class FieldChecker implements CardVisitor {
  private readonly walker: Walker;
  private problems: FieldProblem[] = [];
  private definition!: CardDefinition;

  constructor(
    store: CardStore,
    private readonly choice: DialectChoice,
  ) {
    this.walker = new Walker(store);
  }

  check(card: number, layout: CompiledLayout): FieldProblem[] {
    if (this.problems.length > 0) this.problems = [];
    this.definition = layout.definition;
    this.walker.walk(card, layout, this);
    return this.problems;
  }

  field(node: FieldNode, slot: number, required: boolean): void {
    const kind = this.walker.kind(slot);
    if (kind === INTEGER && takesZero(node, required) && this.walker.number(slot) === 0) return;
    const problem = kind === BLANK ? required && "blank" : this.problemOf(node, slot, kind);
    if (problem === "openWord")
      this.problems.push({ kind: problem, slot, node, limit: this.brokenLimit(node, slot, kind) });
    else if (problem) this.problems.push({ kind: problem, slot, node });
    else if (kind !== BLANK && this.isForeign(node.solvers)) this.problems.push({ kind: "foreign", slot, node });
    else if (kind === WORD && this.isForeign(node.wordSolvers))
      this.problems.push({ kind: "foreign", slot, what: `word ${this.walker.word(slot)}` });
    const limit = node.limits && (!problem || problem === "integerForReal") && this.brokenLimit(node, slot, kind);
    if (limit) this.problems.push({ kind: "limit", slot, node, limit });
  }

  range(node: FieldNode, from: number, to: number, by: number): void {
    const { walker } = this;
    this.field(node, from, true);
    this.field(node, to, true);
    const descends = !node.eitherWay && Math.abs(walker.number(to)) < Math.abs(walker.number(from));
    if (descends && !(by >= 0 && walker.number(by) < 0)) this.problems.push({ kind: "backwards", slot: to, node });
  }

  openObject(section: SectionNode | undefined, slot: number): void {
    if (this.isForeign(section?.solvers))
      this.problems.push({ kind: "foreign", slot, what: `${section?.keyword} line` });
  }

  surplus(slot: number): void {
    this.problems.push({ kind: "surplus", slot });
  }

  lacks(what: string, slot: number): void {
    this.problems.push({ kind: "lacks", slot, what });
  }

  unclosed(what: string, slot: number): void {
    if (this.choice.dialect !== "optistruct") this.problems.push({ kind: "unclosed", slot, what });
  }

  private brokenLimit({ limits }: FieldNode, slot: number, kind: number): Limit | undefined {
    const value = kind === BLANK ? undefined : kind === WORD ? this.walker.word(slot) : this.walker.number(slot);
    return limits?.find(
      (each) => !allows(each, value, kind === REAL) && binds(each, this.definition, this.choice.dialect),
    );
  }

  private isForeign(solvers: readonly Solver[] | undefined): boolean {
    return this.choice.chosen && !accepts(this.choice.dialect, solvers);
  }

  private problemOf(node: FieldNode, slot: number, kind: number): FieldProblemKind | undefined {
    const { type } = node;
    if (type === "name" || type === "value" || type === "text") return undefined;
    if (kind === WORD) return this.wordProblem(node, this.walker.word(slot));
    if (type === "word" || (kind === REAL && type !== "real")) return "type";
    if (!inRange(node, this.walker.number(slot))) return "range";
    return kind === INTEGER && type === "real" && this.choice.dialect !== "optistruct" ? "integerForReal" : undefined;
  }

  private wordProblem(node: FieldNode, word: string): FieldProblemKind | undefined {
    if (node.words ? node.words.includes(word) : node.type === "word") return undefined;
    const optistruct = this.choice.dialect === "optistruct";
    if (optistruct && node.refers && /^[A-Z]\w*\.\d+$/.test(word)) return "partReference";
    if (node.labels && /^[A-Z_]\S*$/.test(word)) return optistruct ? undefined : "type";
    if (asListed(node, word) !== word) return "longWord";
    return node.open && /^[A-Z]/.test(word) ? "openWord" : node.type === "word" ? "word" : "type";
  }
}

const justPast = (bound: number, sense: 1 | -1): number => bound + sense * Math.max(1e-300, Math.abs(bound) * 1e-15);

/** An interval in which every number meets all the limits. It need not hold every such number. */
function safeInterval(limits: readonly Limit[]): [least: number, greatest: number] {
  let [least, greatest] = [-Infinity, Infinity];
  for (const { min = least, max = greatest, above, below, nonZero, oneOf, kind } of limits) {
    if (oneOf ?? kind) return [NaN, NaN];
    least = Math.max(least, min, above === undefined ? min : justPast(above, 1), nonZero ? justPast(0, 1) : min);
    greatest = Math.min(greatest, max, below === undefined ? max : justPast(below, -1));
  }
  return [least, greatest];
}

/** Passes most sound cards on a table of bounds alone. What it does not pass goes to the `FieldChecker`. */
export class QuickCheck {
  /** The least and greatest value for each slot and kind; empty where the kind needs a closer look. */
  private readonly bounds: Float64Array;
  private readonly componentSlots: readonly number[];
  private readonly longest: number;
  private readonly shortest: number;

  constructor(layout: CompiledLayout, { dialect, chosen }: DialectChoice) {
    const { definition, wordless } = layout;
    const { prefix } = wordless;
    const limitsOf = (node: FieldNode): Limit[] =>
      node.limits?.filter((each) => binds(each, definition, dialect)) ?? [];
    const isNeeded = (node: FieldNode): boolean => limitsOf(node).some(({ given }) => given);
    const required = wordless.required.map((each, slot) => each || prefix[slot].some(isNeeded));
    const needsTail = layout.fields.some((node) => isNeeded(node) && !layout.slots.has(node.name));
    this.bounds = new Float64Array(prefix.length * 8).fill(NaN);
    this.componentSlots = prefix.flatMap((meanings, slot) =>
      meanings.some((node) => node.type === "components") ? slot : [],
    );
    this.longest = wordless.tailOptional && !needsTail ? prefix.length : -1;
    this.shortest = required.lastIndexOf(true) + 1;
    prefix.forEach((meanings, slot) => {
      if (!required[slot]) this.bounds.set([0, 0], slot * 8 + 2 * BLANK);
      for (const kind of meanings.length > 0 ? [INTEGER, REAL] : []) {
        const node = meaningOf(meanings, kind);
        const numeric = node.type === "real" ? kind === REAL || dialect === "optistruct" : kind === INTEGER;
        if (!numeric || node.type === "word" || (chosen && !accepts(dialect, node.solvers))) continue;
        const { above, max, nonZero } = node;
        const own = { min: takesZero(node, wordless.required[slot]) ? 0 : node.min, above, max, nonZero };
        this.bounds.set(safeInterval([own, ...limitsOf(node)]), slot * 8 + 2 * kind);
      }
    });
  }

  passes(fields: FieldStore, first: number, count: number): boolean {
    if (count > this.longest || count < this.shortest) return false;
    const { bounds, componentSlots } = this;
    const { kinds, codes } = fields;
    for (let slot = 0; slot < count; slot++) {
      const at = slot * 8 + 2 * kinds[first + slot];
      const code = codes[first + slot];
      if (code < 0 && bounds[at] === -Infinity && bounds[at + 1] === Infinity) continue;
      const value = code < 0 ? fields.value(first + slot) : code;
      if (!(value >= bounds[at] && value <= bounds[at + 1])) return false;
    }
    for (let at = 0; at < componentSlots.length && componentSlots[at] < count; at++)
      if (!isComponents(fields.value(first + componentSlots[at]))) return false;
    return true;
  }
}
