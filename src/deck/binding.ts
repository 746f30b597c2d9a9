import type { CardDefinition } from "../../cards/define";
import { append } from "../support/grouping";
import { type CardStore, FAULTY, NOTED } from "../syntax/card-store";
import { candidatesFor } from "./catalogue";
import {
  type DialectChoice,
  FieldChecker,
  type FieldProblem,
  type FieldProblemKind,
  preventsTyping,
} from "./field-check";
import { type CompiledLayout, layoutOf } from "./layout";
import { QuickCheck } from "./quick-check";

const UNTYPED = 0;

/** Limits weigh nothing, so that they never decide which layout reads a card. */
const weightOf = (problems: readonly FieldProblem[]): number =>
  problems.reduce((sum, problem) => sum + (preventsTyping(problem) ? 1000 : problem.kind === "limit" ? 0 : 1), 0);

/** Gives each card the definition that reads it, and marks the cards whose fields do not fit. */
export class Binding {
  /** The layouts that the deck uses. The first entry stands for none. */
  readonly layouts: (CompiledLayout | undefined)[] = [undefined];
  /** Each card's place in `layouts`. */
  readonly layoutIndex: Uint16Array;
  /** The cards with a field problem, ascending. */
  readonly noted: number[] = [];
  /** Those with each kind of problem. The problems themselves are not kept, since there may be millions. */
  readonly notedByKind = new Map<FieldProblemKind, number[]>();
  private readonly checker: FieldChecker;
  /** One for each of `layouts`. */
  private readonly quick: readonly (QuickCheck | undefined)[];

  constructor(
    private readonly store: CardStore,
    choice: DialectChoice,
  ) {
    this.layoutIndex = new Uint16Array(store.length);
    this.checker = new FieldChecker(store, choice);
    const add = (definition: CardDefinition): number => this.layouts.push(layoutOf(definition)) - 1;
    const candidates = store.names.names.map((name) => candidatesFor(name, choice).map(add));
    this.quick = this.layouts.map((layout) => layout && new QuickCheck(layout, choice));
    this.bindAll(candidates);
  }

  layoutOf(card: number): CompiledLayout | undefined {
    return this.layouts[this.layoutIndex[card]];
  }

  problemsOf(card: number): readonly FieldProblem[] {
    return this.store.flags[card] & NOTED ? this.check(card, this.layoutIndex[card]) : [];
  }

  private check(card: number, index: number): readonly FieldProblem[] {
    const { fields, first, count } = this.store;
    return (
      this.quick[index]?.mixedNumbers(fields, first[card], count[card]) ??
      this.checker.check(card, this.layouts[index] as CompiledLayout)
    );
  }

  private bindAll(candidates: readonly (readonly number[])[]): void {
    const { name, first, count, length, fields } = this.store;
    const { layoutIndex, quick } = this;
    const preferred = Uint16Array.from(candidates, (indexes) => indexes[0] ?? UNTYPED);
    for (let card = 0; card < length; card++) {
      const index = (layoutIndex[card] = preferred[name[card]]);
      if (quick[index]?.passes(fields, first[card], count[card]) === false)
        this.bindClosely(card, candidates[name[card]]);
    }
  }

  /** Takes the candidate that leaves the least to report. */
  private bindClosely(card: number, candidates: readonly number[]): void {
    let least = Infinity;
    let left: readonly FieldProblem[] = [];
    for (const index of candidates) {
      const problems = this.check(card, index);
      const weight = weightOf(problems);
      if (weight >= least) continue;
      this.layoutIndex[card] = index;
      if (problems.length === 0) return;
      least = weight;
      left = problems;
    }
    this.store.flags[card] |= left.some(preventsTyping) ? NOTED | FAULTY : NOTED;
    this.noted.push(card);
    for (const { kind } of left) if (this.notedByKind.get(kind)?.at(-1) !== card) append(this.notedByKind, kind, card);
  }
}
