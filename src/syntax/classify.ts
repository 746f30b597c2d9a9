/** Decides what kind of token a line is. */
import type { TokenType } from "chevrotain";
import { COMMA, EQUALS, MINUS, PERCENT, PLUS, POINT, SPACE, STAR, isDigit, isLetter, skipBlanks } from "./bytes";
import { knownCardNames } from "./known-cards";
import { Begin, Continuation, Directive, End, EndData, Head, type Line, Stray } from "./line-tokens";

const KEYWORDS: readonly (readonly [RegExp, TokenType])[] = [
  [/^\s*ENDDATA/i, EndData],
  [/^\s*BEGIN([\s,*$]|$)/i, Begin],
  [/^ {0,7}END(MODULE)?([\s,*$]|$)/i, End],
];

/** Whether the line could be a keyword, at no cost to the cards that are not. */
function mayBeKeyword(bytes: Uint8Array, at: number): boolean {
  const first = bytes[at] | 32;
  const second = bytes[at + 1] | 32;
  return (first === 101 && second === 110) || (first === 98 && second === 101);
}

function keywordOf(line: Line): TokenType | undefined {
  const { text } = line;
  return KEYWORDS.find(([pattern]) => pattern.test(text))?.[1];
}

function endsInComma({ bytes, from, to, free }: Line): boolean {
  if (!free) return false;
  while (to > from && bytes[to - 1] === SPACE) to--;
  return bytes[to - 1] === COMMA;
}

function isIndentedName(line: Line): boolean {
  const name = /^\s*(\w+)/.exec(line.text)?.[1] ?? "";
  return knownCardNames().has(name.slice(0, 8).toUpperCase());
}

/** Any other word in the first field of an indented line is the name of a marker, or the start of an equation. */
const INDENTED_STATEMENT = /^\s*(SUBCASE\s+\d+\s*$|[A-Z]{4,}\w*\s*(\([^()]*\)\s*)?=\s*\w+\s*$|(\w*TITLE|LABEL)\s*=)/i;

/** Whether a line that starts like a card is a statement such as `SPC = 1`, whose `=` is no replication code. */
export function isAssignment(text: string): boolean {
  const [, name, id, value] = /^\s*(\w+)\s+(\d+\s*)?=\s*([^\s=*,$][^$]*)/.exec(text) ?? [];
  if (!name || name.toUpperCase() === "SET") return name !== undefined;
  return !id && (/^\w+\s*$/.test(value) || /^(\w*TITLE|LABEL|ECHO)$/i.test(name));
}

/** Types a line of the bulk section. `previous` is the token before it. */
export function classifyBulk(line: Line, previous: Line | undefined): Line {
  const { bytes, from, to } = line;
  const at = bytes[from] === SPACE ? skipBlanks(bytes, from, to) : from;
  const first = bytes[at];
  line.measureHead();
  if (isLetter(first)) {
    const keyword = at < from + 8 && mayBeKeyword(bytes, at) ? keywordOf(line) : undefined;
    if (keyword) return line.as(keyword);
    if (at === from || (at < from + 8 && isIndentedName(line))) return line.as(Head);
    if (at < from + 8 && INDENTED_STATEMENT.test(line.text)) return line.as(Stray);
  }
  // No replication code has three, as a conflict's marker or a ruled line has.
  if (first === EQUALS && at < from + 8)
    return line.as(bytes[at + 1] === EQUALS && bytes[at + 2] === EQUALS ? Stray : Head);
  if (at === from && first === PERCENT) return line.as(Directive);
  const numeric = isDigit(first) || first === MINUS || first === POINT;
  if (numeric && (at === from || (line.free && at < line.headEnd)) && previous && endsInComma(previous)) {
    line.free = line.flows = true;
    line.large = previous.large;
    return line.as(Continuation);
  }
  // An indented value before the first comma is data, not the name of a marker.
  if (line.free && at > from && at < line.headEnd && first !== PLUS && first !== STAR) line.headEnd = at - 1;
  line.large = at === from && first === STAR;
  return line.as(at > from || first === PLUS || first === STAR || first === COMMA ? Continuation : Stray);
}

const OPENS_BULK = /^\s*BEGIN[\s,*]*(BULK|SUPER|AUXMODEL|AFPM|ARBMODEL|MODULE|MASSID|FLXBDY|TRMC|FEMODEL|HYPRBEAM)/i;

export const opensBulk = (text: string): boolean => OPENS_BULK.test(text);

const CONTROL_WORD = /^\s*(SOL|CEND|SUBC\w*|NASTRAN|ASSIGN|INIT|ANAL\w*|TITLE|SYSSETTING|SCREEN)([\s,=($]|$)/i;
const ASSIGNMENT = /^\s*[A-Z]\w*\s*(\([^)]*\)\s*|\d+\s*)?=/i;

/** Whether the line could stand nowhere but in a control section. */
export const isSurelyControl = (text: string): boolean => CONTROL_WORD.test(text) || ASSIGNMENT.test(text);

/** These names are control statements too, in forms that a card's first line could have. */
const ALSO_CONTROL = ["PARAM", "OUTPUT", "ECHOON", "ECHOOFF", "SET", "INCLUDE", "GROUP", "MDLPRM", "VIEW"];

/** Whether the line could be nothing but a bulk card: a card's name with two values or more, and no `=`. */
export function isSurelyBulk(text: string): boolean {
  const data = text.split("$", 1)[0];
  const [, name = "", rest = ""] = /^(\w{1,8})(.*)$/s.exec(data) ?? [];
  if (!knownCardNames().has(name.toUpperCase()) || ALSO_CONTROL.includes(name.toUpperCase())) return false;
  return /^(GRID|DEQATN)$/i.test(name) || (!/[=(]/.test(rest) && /^[\s,*]*\d+([\s,]+[^\s,]|\d\S{8})/.test(rest));
}
