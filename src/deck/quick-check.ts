import type { FieldNode, Limit } from "../../cards/define";
import { BLANK, type FieldStore, INTEGER, REAL } from "../syntax/field-store";
import { binds } from "./authority";
import { accepts } from "./dialect";
import { type DialectChoice, type FieldProblem, isComponents, takesZero } from "./field-check";
import type { CompiledLayout } from "./layout";
import { meaningOf } from "./walker";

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
  private readonly prefix: CompiledLayout["prefix"];

  constructor(layout: CompiledLayout, { dialect, chosen }: DialectChoice) {
    const { definition, wordless } = layout;
    const { prefix } = wordless;
    this.prefix = prefix;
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
    const { bounds } = this;
    const { kinds, codes } = fields;
    for (let slot = 0; slot < count; slot++) {
      const at = slot * 8 + 2 * kinds[first + slot];
      const code = codes[first + slot];
      if (code < 0 && bounds[at] === -Infinity && bounds[at + 1] === Infinity) continue;
      const value = code < 0 ? fields.value(first + slot) : code;
      if (!(value >= bounds[at] && value <= bounds[at + 1])) return false;
    }
    return this.hasSoundComponents(fields, first, count);
  }

  /**
   * What the `FieldChecker` finds on a card whose only faults are integers for reals and reals for integers, which a bad
   * export puts on every card. Undefined for any other card.
   */
  mixedNumbers(fields: FieldStore, first: number, count: number): FieldProblem[] | undefined {
    if (count > this.longest || count < this.shortest || !this.hasSoundComponents(fields, first, count))
      return undefined;
    const problems: FieldProblem[] = [];
    for (let slot = 0; slot < count; slot++) {
      const kind = fields.kinds[first + slot];
      const value = fields.value(first + slot);
      if (this.isWithin(slot, kind, value)) continue;
      const node = this.prefix[slot].length === 1 ? this.prefix[slot][0] : undefined;
      if (kind === REAL && node?.type === "integer") problems.push({ kind: "type", slot, node });
      else if (kind === INTEGER && node?.type === "real" && this.isWithin(slot, REAL, value))
        problems.push({ kind: "integerForReal", slot, node });
      else return undefined;
    }
    return problems;
  }

  private isWithin(slot: number, kind: number, value: number): boolean {
    return value >= this.bounds[slot * 8 + 2 * kind] && value <= this.bounds[slot * 8 + 2 * kind + 1];
  }

  private hasSoundComponents(fields: FieldStore, first: number, count: number): boolean {
    const { componentSlots } = this;
    for (let at = 0; at < componentSlots.length && componentSlots[at] < count; at++)
      if (!isComponents(fields.value(first + componentSlots[at]))) return false;
    return true;
  }
}
