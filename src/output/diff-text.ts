/** The difference between two models, for the terminal. */
import picocolors from "picocolors";
import { pathText } from "../deck/edit/input-error";
import { isObject } from "../support/is-object";
import { figure } from "../support/numbers";
import { counted, listed } from "../support/phrases";
import type { ControlChange, DeckDiff, DiffEntry, ListedCard } from "../transform";
import { printable } from "./terminal-text";

const LONGEST_VALUE = 200;

function valueText(value: unknown): string {
  if (value === undefined || value === null) return "blank";
  if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (!isObject(value)) return JSON.stringify(value);
  if ("from" in value) return [value.from, "THRU", value.to, ...(value.by ? ["BY", value.by] : [])].join(" ");
  return `{${keysText(value)}}`;
}

const keysText = (values: object): string =>
  Object.entries(values)
    .map(([key, value]) => `${key}=${valueText(value)}`)
    .join(" ");

const cut = (text: string): string => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 3)}...` : text);

const title = ({ card, id, part }: DiffEntry): string =>
  [card || "text", id, part && `(${part})`].filter((each) => each !== undefined).join(" ");

function listedText(entry: ListedCard): string {
  const rest = Object.entries(entry.values).slice(entry.id === undefined ? 0 : 1);
  return `${title(entry)}  ${cut(keysText(Object.fromEntries(rest)))}  (${entry.file}:${entry.line})`;
}

function controlText({ subcases, before, after }: ControlChange): string {
  const where = subcases.length === 0 ? "" : `  (in subcase${subcases.length > 1 ? "s" : ""} ${listed(subcases)})`;
  const [old, fresh] = [cut(before ?? ""), cut(after ?? "")];
  return `${before && after ? `~ ${old} -> ${fresh}` : before ? `- ${old}` : `+ ${fresh}`}${where}`;
}

function massText({ before, after }: { before: number; after: number }): string {
  const change = after - before;
  if (Math.abs(change) <= 1e-12 * Math.abs(before)) return `Mass: ${figure(before, 7)}, unchanged`;
  const signed = (value: number): string => `${value > 0 ? "+" : ""}${figure(value)}`;
  const share = before === 0 ? "" : `, ${signed((100 * change) / before)}%`;
  return `Mass: ${figure(before, 7)} -> ${figure(after, 7)} (${signed(change)}${share})`;
}

/** Lists at most `most` cards of each name among the removed, the added and the changed. Gives nothing for equal models. */
export function* diffText(diff: DeckDiff, most: number, colour: boolean): Generator<string> {
  if (diff.same) return;
  const { red, green, yellow } = picocolors.createColors(colour);
  const paints: Readonly<Record<string, typeof red | undefined>> = { "-": red, "+": green, "~": yellow };
  const line = (text: string): string => `${(paints[text[0]] ?? String)(printable(text))}\n`;
  function* group<Entry extends DiffEntry>(
    sign: string,
    entries: readonly Entry[],
    textOf: (entry: Entry) => string[],
  ) {
    const counts = new Map<string, number>();
    for (const entry of entries) {
      const count = (counts.get(entry.card) ?? 0) + 1;
      counts.set(entry.card, count);
      if (count <= most)
        yield textOf(entry)
          .map((text, at) => line(at === 0 ? `${sign} ${text}` : `    ${text}`))
          .join("");
    }
    for (const [name, count] of counts)
      if (count > most) yield line(`${sign} ${counted(count - most, "more", "more")} ${name}`);
  }
  for (const change of diff.control) yield line(controlText(change));
  yield* group("-", diff.removed, (entry) => [listedText(entry)]);
  yield* group("+", diff.added, (entry) => [listedText(entry)]);
  yield* group("~", diff.changed, (entry) => [
    `${title(entry)}  (${entry.file}:${entry.line})`,
    ...entry.fields.map(
      ({ field, before, after }) => `${pathText(field)}: ${cut(valueText(before))} -> ${cut(valueText(after))}`,
    ),
  ]);
  const { added, removed, changed, control, mass } = diff;
  yield `\n${counted(added.length, "card")} added, ${removed.length} removed, ${changed.length} changed; ${counted(control.length, "control change")}\n`;
  if (mass) yield `${massText(mass)}\n`;
}
