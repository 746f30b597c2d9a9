/** What each type of field takes from a card object. */
import type { FieldNode } from "../../../cards/define";
import { FieldStore, INTEGER, REAL, WORD } from "../../syntax/field-store";
import { pushNumber } from "../../syntax/numbers";
import { isObject } from "../../support/is-object";

export const UNFIT = -1;

const scratch = new FieldStore();

function readsAsNumber(word: string): boolean {
  if (!/^[-+.\d]/.test(word)) return false;
  const bytes = new TextEncoder().encode(word);
  scratch.clear();
  return pushNumber(scratch, bytes, 0, bytes.length) === bytes.length;
}

/** Text that stays on its line and in its field. */
const isWritable = (text: string): boolean => text !== "" && !/[$\r\n\t]|^ | $/.test(text);

function takesWord(node: FieldNode, word: string): boolean {
  if (!isWritable(word)) return false;
  if (node.type === "name" || node.type === "text") return true;
  const upper = word.toUpperCase();
  if (node.words?.includes(upper)) return true;
  if (node.type === "value" || (node.type === "word" && !node.words)) return !readsAsNumber(word);
  return (node.labels === true && /^[A-Z_]\S*$/.test(upper)) || (node.open === true && /^[A-Z]/.test(upper));
}

/** The kind of field that holds the value, or `UNFIT`. Ranges are the linter's business, and are not checked. */
export function kindFor(node: FieldNode, value: unknown): number {
  const { type } = node;
  if (typeof value === "string") return takesWord(node, value) ? WORD : UNFIT;
  if (typeof value !== "number") {
    const wrapped = type === "value" && isObject(value) && Object.keys(value).length === 1;
    return wrapped && Number.isFinite(value.real) ? REAL : UNFIT;
  }
  if (!Number.isFinite(value)) return UNFIT;
  if (type === "real") return REAL;
  if (type === "value") return Number.isSafeInteger(value) ? INTEGER : REAL;
  return (type === "integer" || type === "components") && Number.isSafeInteger(value) ? INTEGER : UNFIT;
}

const TEXT = "without $, tabs, line ends or outer blanks";

const EXPECTED: Record<FieldNode["type"], string> = {
  integer: "an integer",
  components: "an integer such as 123456",
  real: "a number",
  word: `a word ${TEXT}`,
  name: `a string ${TEXT}`,
  text: `a string ${TEXT}`,
  value: 'a number, { "real": number } or a word',
};

/** What the field takes, for a message. */
export function expectedBy({ type, words, labels }: FieldNode): string {
  const choices = words && (words.length > 1 ? `one of ${words.join(", ")}` : words[0]);
  if (type === "word" && choices) return choices;
  return [EXPECTED[type], choices, labels && "a label"].filter(Boolean).join(" or ");
}

/** Stands for any field of an untyped card. */
export const RAW_FIELD: FieldNode = { kind: "field", name: "fields", type: "value", required: false };
