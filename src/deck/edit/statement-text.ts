/** Turns a statement that a user gives into checked lines. */
import { isTitle } from "../../syntax/control/keywords";
import { type ControlStatement, readStatements } from "../../syntax/control/statements";
import { Line } from "../../syntax/line-tokens";
import { SourceFile } from "../../syntax/source-file";
import { InputError, shown } from "./input-error";
import { isObject } from "../../support/is-object";

/** A statement to write: its text, as in `"LOAD = 2"`, or its parts. A changed copy of one that was read will do. */
export type NewStatement =
  | string
  | {
      readonly keyword: string;
      /** What stands in parentheses after the keyword. */
      readonly options?: readonly string[];
      readonly value?: string | number;
    };

/** Nastran reads no further in a control line. */
export const CONTROL_COLUMNS = 72;

const NOT_STATEMENT = /^\s*(INCLUDE|BEGIN|ENDDATA)/i;

const TAKES_NO_EQUALS = /^(SET|SOL|SUBCASE|SUBCOM|SYM|SYMCOM|REPCASE|ID|TIME|DIAG|APP|ASSIGN|NASTRAN|INIT|GEOMCHECK)$/i;

function textOf(statement: NewStatement): string {
  if (typeof statement === "string") return statement.trim();
  if (!isObject(statement) || typeof statement.keyword !== "string")
    throw new InputError([], `a statement is text, or an object with a keyword, not ${shown(statement)}`);
  const { keyword, options = [], value = "" } = statement;
  if (typeof value === "string" ? value.includes("$") : !Number.isFinite(value))
    throw new InputError(["value"], `cannot write ${shown(value)}: give a number, or text without a $`, keyword);
  const head = options.length > 0 ? `${keyword}(${options.join(",")})` : keyword;
  const separator = /^(PARAM|OUTPUT)$/i.test(keyword) ? "," : TAKES_NO_EQUALS.test(keyword) ? " " : " = ";
  return value === "" ? head : `${head}${separator}${value}`;
}

/** Breaks a line that is too long after its commas, which continue it. */
export function wrapped(line: string, indent: string): string[] {
  const [data] = line.split("$", 1);
  if (data.trimEnd().length <= CONTROL_COLUMNS || /['"]/.test(data)) return [line];
  const lines = [""];
  for (const part of data.split(/(?<=,)/)) {
    const last = lines[lines.length - 1];
    if (last === "" || part.trim() === "" || (last + part).trimEnd().length <= CONTROL_COLUMNS)
      lines[lines.length - 1] += part;
    else lines.push(`${indent}  ${part.trimStart()}`);
  }
  lines[lines.length - 1] += line.slice(data.length);
  return lines;
}

/** The statement as it will be read back. */
export function draftOf(statement: NewStatement): ControlStatement {
  const text = textOf(statement);
  const source = new SourceFile(0, { path: "<new>", content: text });
  const lines: Line[] = [];
  for (let at = 0, end; at < source.end; at = source.nextLine(end)) {
    end = source.lineEnd(at);
    lines.push(new Line(source, at, end, lines.length + 1, source.sawTab));
  }
  const isForeign = (line: Line): boolean =>
    NOT_STATEMENT.test(line.text) || source.isComment(line.startOffset, line.end);
  const drafts = readStatements(lines);
  if (drafts.length !== 1 || !/^[A-Z%]/.test(drafts[0].keyword) || lines.some(isForeign))
    throw new InputError([], `${shown(text)} is not one control statement`);
  if (drafts[0].value.endsWith(",") && !isTitle(drafts[0].keyword))
    throw new InputError([], `${shown(text)} ends with a comma, which would join the next line to it`);
  return drafts[0];
}

export function linesOfDraft({ keyword, text }: ControlStatement, indent: string): string[] {
  const lines = text.split("\n").map((line) => indent + line);
  return isTitle(keyword) || keyword === "PARAM" ? lines : lines.flatMap((line) => wrapped(line, indent));
}
