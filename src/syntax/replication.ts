/** The codes that make a card from the one before: `=` copies a field, `==` the rest, and `*(x)` adds x. */
import { BLANK, FieldStore, INTEGER, REAL, WORD } from "./field-store";
import { pushNumber } from "./numbers";

export interface Code {
  readonly action: "set" | "copy" | "rest" | "add";
  readonly kind: number;
  readonly value: number;
}

const scratch = new FieldStore();

function codeOf(fields: FieldStore, at: number): Code {
  const [kind, value] = [fields.kinds[at], fields.value(at)];
  const word = kind === WORD ? fields.words.written[value] : "";
  if (word === "=" || word === "==") return { action: word === "=" ? "copy" : "rest", kind, value };
  const increment = /^\*\s*(?:\(\s*(\S+?)\s*\)|(\S+))$/.exec(word);
  if (increment) {
    const bytes = new TextEncoder().encode(increment[1] ?? increment[2]);
    scratch.clear();
    if (pushNumber(scratch, bytes, 0, bytes.length) === bytes.length)
      return { action: "add", kind: scratch.kinds[0], value: scratch.value(0) };
  }
  return { action: "set", kind, value };
}

export function readCodes(fields: FieldStore, from: number, to: number): Code[] {
  return Array.from({ length: to - from }, (_, at) => codeOf(fields, from + at));
}

export const replicates = (codes: readonly Code[]): boolean => codes.some((code) => code.action !== "set");

/** Adds as decimals do, so that 0.1 + 0.2 gives the 0.3 that the user would have typed. */
function decimalSum(a: number, b: number): number {
  const decimals = 14 - Math.ceil(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return decimals >= 0 && decimals <= 100 ? Number((a + b).toFixed(decimals)) + 0 : a + b;
}

/** Appends what the codes make of the `count` fields at `template`. False if a code adds to a word. */
export function applyCodes(fields: FieldStore, codes: readonly Code[], template: number, count: number): boolean {
  fields.reserve(Math.max(codes.length, count) + 8);
  const { kinds } = fields;
  for (let slot = 0; slot < codes.length; slot++) {
    const code = codes[slot];
    const kind = slot < count ? kinds[template + slot] : BLANK;
    const value = kind === BLANK ? 0 : fields.value(template + slot);
    if (code.action === "rest") {
      for (let rest = slot; rest < count; rest++) fields.push(kinds[template + rest], fields.value(template + rest));
      break;
    }
    if (code.action === "set") fields.push(code.kind, code.value);
    else if (code.action === "copy") fields.push(kind, value);
    else if (kind === WORD) return false;
    else if (kind !== REAL && code.kind === INTEGER) fields.push(INTEGER, value + code.value);
    else fields.push(REAL, decimalSum(value, code.value));
  }
  return true;
}
