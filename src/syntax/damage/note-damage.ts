/** Turns damage into a problem with its place and, where the cure is certain, the bytes to change. */
import { widthOf } from "../tabs";
import type { Line } from "../line-tokens";
import type { Mend, SyntaxProblems } from "../problems";
import { meantBy, oddCharactersIn } from "./characters";
import { type Damage, damageInData, dataIn, foreignLine, strictPartOf } from "./diagnose";

/** Where the character at this index of the line's text starts in the file. */
function offsetOf({ source, startOffset, end }: Line, text: string, index: number): number {
  const before = text.slice(0, index);
  if (text.length === end - startOffset) return startOffset + index;
  return startOffset + (source.codePage?.encode(before) ?? new TextEncoder().encode(before)).length;
}

/** The changes that make a line's invisible and look-alike characters plain. */
export function characterMends(line: Line): Mend[] {
  const { text } = line;
  return Array.from(oddCharactersIn(strictPartOf(text)), (at) => ({
    start: offsetOf(line, text, at),
    end: offsetOf(line, text, at + 1),
    text: meantBy(text[at]) ?? "",
  }));
}

/** Gives true if no solver can read the line. Other rules then say nothing of it. */
export function noteDamage(problems: SyntaxProblems, line: Line, damage: Damage, doubt?: string): boolean {
  const { source, startOffset: lineStart, text } = line;
  const { cause, message, help } = damage;
  const [from, to] = [damage.from, damage.to].map((at) =>
    widthOf(source.bytesAround(lineStart, line.end), lineStart, offsetOf(line, text, at)),
  );
  const place = { source, lineStart, line: line.line, column: from + 1, length: to - from };
  const isFatal = damage.case === undefined && doubt === undefined;
  // Where it has made whole lines unreadable, the rest joins that finding.
  const kind = isFatal && problems.strayCauses.has(cause) ? "stray-text" : damage.kind;
  const mends = damage.kind === "character" && cause !== "NUL" && !doubt ? characterMends(line) : undefined;
  problems.add(kind, place, message, help, { cause, case: damage.case, doubt, mends });
  if (isFatal) problems.explain(source, lineStart);
  return isFatal;
}

const STATEMENT = /^\s*(?:[A-Z]\w*\s*(?:\([^()]*\)\s*|\d+\s*)?=|SUBCASE\b)/i;

/** For a line of the bulk section that is no card. */
export function noteStray(problems: SyntaxProblems, line: Line): void {
  const { text, place } = line;
  const damage = foreignLine(text) ?? damageInData(text, dataIn(text));
  if (damage && !damage.case) {
    problems.strayCauses.add(damage.cause);
    problems.cardsLost ||= damage.cause !== "fence";
    noteDamage(problems, line, damage);
  } else if (STATEMENT.test(text))
    problems.add("stray-text", place, "this control statement stands among the bulk data", "move it above BEGIN BULK", {
      cause: "statement",
    });
  else
    problems.add(
      "stray-text",
      place,
      "this line is no card, continuation or comment",
      "start a card with its name in column 1, a continuation with + or a blank field, and a comment with $",
    );
}
