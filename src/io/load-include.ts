import { accessSync, promises as fs } from "node:fs";
import path from "node:path";
import type { IncludeRequest, LoadFailure, LoadResult } from "../syntax/includes";
import { type LoadOptions, causeOf, codeOf, loadFile } from "./load-file";
import { isWithin } from "./paths";

export interface IncludeOptions {
  /** Folders to search after those of the including file and the main file. */
  readonly includePaths?: readonly string[];
  /** The folders that `symbol:file` names stand for. Symbols match in any letter case. */
  readonly symbols?: Readonly<Record<string, string>>;
  /** Variables, such as `process.env`, that give the symbols which `symbols` lacks. None is read unless given here. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** Refuses any include outside this folder, symbolic links followed. */
  readonly root?: string;
}

/** `NAME:file`, `$NAME/file` or `${NAME}/file`. */
function symbolIn(name: string): { symbol: string; rest: string } | undefined {
  const match = /^(?:(\w+):\/?|\$(\w+)\/|\$\{(\w+)\}\/)(.*)$/.exec(name);
  return match ? { symbol: match[1] ?? match[2] ?? match[3], rest: match[4] } : undefined;
}

function folderOf(symbol: string, { symbols = {}, environment = {} }: IncludeOptions): string | undefined {
  const inAnyCase = (table: IncludeOptions["environment"] & object, name: string): string | undefined =>
    Object.entries(table).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
  // The second is OptiStruct's way to place a Windows drive on another system.
  return inAnyCase(symbols, symbol) ?? inAnyCase(environment, symbol) ?? inAnyCase(environment, `DOS_DRIVE_${symbol}`);
}

/** Solvers seek a bare name beside the including file first, and a name with a folder from the main file first. */
function candidatesFor({ name, from, main }: IncludeRequest, options: IncludeOptions): string[] {
  const symbolic = symbolIn(name);
  const folder = symbolic && folderOf(symbolic.symbol, options);
  if (folder !== undefined) return [path.join(folder, symbolic?.rest ?? "")];
  if (path.isAbsolute(name)) return [path.normalize(name)];
  const beside = (name.includes("/") ? [main, from] : [from, main]).map((file) => path.dirname(file));
  return [...new Set([...beside, ...(options.includePaths ?? [])].map((each) => path.join(each, name)))];
}

/** Judges the path as written first, so that the answer says nothing of what exists outside. */
async function leavesRoot(root: string, file: string): Promise<boolean> {
  const realRoot = await fs.realpath(root);
  return !(isWithin(root, file) || isWithin(realRoot, file)) || !isWithin(realRoot, await fs.realpath(file));
}

const exists = (file: string): Promise<boolean> =>
  fs.access(file).then(
    () => true,
    () => false,
  );

/** The one path that Windows would take for this one. Accents may be composed otherwise too, as macOS leaves them. */
async function inOtherCase(file: string): Promise<string | undefined> {
  if (await exists(file)) return file;
  const folder = path.dirname(file) === file ? undefined : await inOtherCase(path.dirname(file));
  if (folder === undefined) return undefined;
  const [name, names] = [path.basename(file), await fs.readdir(folder).catch((): string[] => [])];
  const folded = (each: string): string => each.normalize().toUpperCase();
  const matches = names.includes(name) ? [name] : names.filter((each) => folded(each) === folded(name));
  return matches.length === 1 ? path.join(folder, matches[0]) : undefined;
}

function helpFor(name: string, candidates: readonly string[], options: IncludeOptions): string {
  const { symbol = "" } = symbolIn(name) ?? {};
  if (!symbol || folderOf(symbol, options) !== undefined) return `looked for ${candidates.join(" and ")}`;
  if (/^[a-z]:/i.test(name))
    return `${symbol}: is a Windows drive; write the path from the deck's folder, or map the drive with --symbol ${symbol}=FOLDER`;
  return `give the symbol ${symbol} a folder, with --symbol or --symbols-from-env`;
}

export interface FoundInclude {
  readonly file: string;
  /** The name as written leads to it only where letter case does not count. */
  readonly inOtherCase: boolean;
}

/** The file that an INCLUDE means. */
export async function findInclude(
  request: IncludeRequest,
  options: IncludeOptions,
): Promise<FoundInclude | LoadFailure> {
  const { root } = options;
  const candidates = candidatesFor(request, options);
  const spellings = [...candidates, ...candidates.map((each) => `${each}.gz`)];
  let outside = false;
  for (const anyCase of [false, true])
    for (const written of spellings)
      try {
        const file = anyCase ? await inOtherCase(written) : written;
        if (file === undefined) continue;
        if (root !== undefined && (await leavesRoot(root, file))) outside = true;
        else {
          accessSync(file);
          return { file, inOtherCase: anyCase };
        }
      } catch (error) {
        if (!["ENOENT", "ENOTDIR"].includes(codeOf(error))) return { failure: causeOf(error) };
      }
  if (outside) return { failure: `it lies outside the root folder ${root}` };
  return { failure: "no such file", help: helpFor(request.name, candidates, options) };
}

export async function loadInclude(request: IncludeRequest, options: IncludeOptions & LoadOptions): Promise<LoadResult> {
  const found = await findInclude(request, options);
  if ("failure" in found) return found;
  const loaded = await loadFile(found.file, options).catch((error: unknown) => ({ failure: causeOf(error) }));
  return "failure" in loaded ? loaded : { ...loaded, inOtherCase: found.inOtherCase };
}
