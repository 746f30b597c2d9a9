/** Baselines keep hiding a fault that a later rule names more exactly than the `field/` rule that first reported it. */

const SUCCESSORS = [
  "syntax/character",
  "syntax/placeholder",
  "syntax/spreadsheet",
  "syntax/decimal-comma",
  "syntax/blank-separated",
  "syntax/shifted-by-tab",
  "rigid/nothing-dependent",
];

/** Whether the faults that the rule finds were once reported on a field of the same card. */
export const supersedesFieldRules = (rule: string): boolean => SUCCESSORS.includes(rule);
