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
import { BLANK, INTEGER, REAL, WORD } from "../syntax/field-store";
import { binds } from "./authority";
import { type CardVisitor, asListed } from "./cursor";
import { accepts } from "./dialect";
import type { CompiledLayout } from "./layout";
import { Walker } from "./walker";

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
export const takesZero = (node: FieldNode, required: boolean): boolean => !required && node.min === 1 && !!node.refers;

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
