import type { Dialect, Solver } from "../../cards/define";
import type { Control } from "../syntax/control/control";
import type { Entries } from "../syntax/entries";
import type { SourceFile } from "../syntax/source-file";
import { definitionsOf, untypedIn } from "./catalogue";

const HEADER_LINES = 60;

const HEADERS: readonly (readonly [RegExp, Dialect])[] = [
  [/optistruct input deck|template\s*:\s*optistruct|output format\s*:\s*optistruct/i, "optistruct"],
  [/\b(NX|simcenter)[ ._]?nastran/i, "nx"],
  [/\b(MSC|MD)[ ./_]?nastran/i, "msc"],
];

/** A comment that settles the dialect. The writer adds it to a deck that would otherwise be taken for another. */
export const dialectComment = (dialect: Dialect): string => `$ bulkdeck dialect: ${dialect}`;

const STATED = /^\$ *bulkdeck dialect: *(optistruct|msc|nx|nastran)\b/im;

const OPTISTRUCT_STATEMENTS = ["SYSSETTING", "SCREEN", "MOTNJG", "LOADJG", "CNTNLSUB", "PRETENSION", "TSTEPE"];

function headerOf(source: SourceFile): string {
  const comments: string[] = [];
  for (let at = source.start, lines = 0; at < source.end && lines < HEADER_LINES; lines++) {
    const end = source.lineEnd(at);
    if (source.isComment(at, end)) comments.push(source.text(at, Math.min(end, at + 200)));
    at = source.nextLine(end);
  }
  return comments.join("\n");
}

/** The solvers that are known to have a card. */
export function solversOf(name: string): readonly Solver[] {
  const all: Solver[] = ["optistruct", "msc", "nx"];
  const definitions = definitionsOf(name);
  return all.filter(
    (solver) =>
      definitions.some((definition) => definition.solvers?.includes(solver) ?? true) ||
      untypedIn(name).includes(solver),
  );
}

/** Goes by the control section, which differs most, then by the file's name and header, then by its cards. */
export function detectDialect({ store, structure }: Entries, control: Control, main = store.files[0]): Dialect {
  const header = headerOf(main);
  const stated = STATED.exec(header)?.[1];
  if (stated) return stated.toLowerCase() as Dialect;
  const claimed = HEADERS.find(([pattern]) => pattern.test(header))?.[1];
  const has = (keywords: readonly string[]): boolean =>
    control.statements.some((each) => keywords.includes(each.keyword));
  if (claimed === "optistruct" || has(["SYSSETTING"])) return "optistruct";

  const onlyIn = new Set(store.names.names.map(solversOf).flatMap((solvers) => (solvers.length === 1 ? solvers : [])));
  // Nastran cannot run without SOL; NX also gives its model files the extension .fem, but those are binary.
  if (control.sol === undefined) {
    const blocks = structure.parts.some(({ kind }) => kind === "HYPRBEAM" || kind === "FEMODEL");
    const solves = has(["SUBCASE", "ANALYSIS"]) && control.executive.length === 0;
    if (onlyIn.has("optistruct") || blocks || solves || has(OPTISTRUCT_STATEMENTS)) return "optistruct";
  }
  if (/\.(fem|parm)(\.gz)?$/i.test(main.path) && !claimed) return "optistruct";

  const [msc, nx] = [onlyIn.has("msc") || control.sol === "400", onlyIn.has("nx") || /^40[12]/.test(control.sol ?? "")];
  // NX takes more of MSC's cards than are listed for it, so such a card does not outweigh its header.
  if (msc && claimed === "nx" && control.sol !== "400") return "nastran";
  if (msc !== nx) return msc ? "msc" : "nx";
  if (msc) return "nastran";
  return claimed ?? (onlyIn.has("optistruct") ? "optistruct" : "nastran");
}
