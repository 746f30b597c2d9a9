import { promises as fs, statSync } from "node:fs";
import { resolve } from "node:path";
import { setImmediate } from "node:timers";
import type { Deck } from "../deck/deck";
import { type DeckOptions, deckReader } from "../deck/parse-deck";
import type { LoadResult } from "../syntax/includes";
import { type LoadOptions, causeOf, loadFile } from "./load-file";
import { type IncludeOptions, loadInclude } from "./load-include";
import { refuseLinkOutOf } from "./paths";
import { ThreadCrew } from "./threads/thread-crew";

export interface ReadOptions extends DeckOptions, IncludeOptions {}

/** What the command may choose beside them. */
export interface Resources extends LoadOptions {
  /** The most that may work on the deck. One for each core unless given. */
  readonly threads?: number;
}

async function checkRoot(root: string | undefined): Promise<void> {
  if (root !== undefined && !(await fs.stat(root).catch(() => undefined))?.isDirectory())
    throw new Error(`the root ${root} is not a folder`);
}

/** Reads on from a main file that is already loaded, with includes from disk. */
export async function readLoaded(path: string, main: LoadResult, options: ReadOptions & Resources): Promise<Deck> {
  await checkRoot(options.root);
  const reader = deckReader(path, main, { ...options, crew: new ThreadCrew(options.threads) });
  // A turn of the event loop lets an abort arrive.
  const pause = (): Promise<undefined> => new Promise((resume) => setImmediate(resume, undefined));
  let step = reader.next();
  while (!step.done) step = reader.next(await (step.value ? loadInclude(step.value, options) : pause()));
  return step.value;
}

export async function readFromDisk(path: string, options: ReadOptions & Resources): Promise<Deck> {
  options.signal?.throwIfAborted();
  await checkRoot(options.root);
  refuseLinkOutOf(options.root, path);
  let main: LoadResult;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    main = await loadFile(path, options);
  } catch (error) {
    throw new Error(`cannot read ${path}: ${causeOf(error)}`, { cause: error });
  }
  if ("content" in main && main.disk && options.root !== undefined) main.disk.root = resolve(options.root);
  return readLoaded(path, main, options);
}

/** Reads a deck and its includes. It rejects only if the main file cannot be opened; `lint` reports all else. */
export function readDeck(path: string, options: ReadOptions = {}): Promise<Deck> {
  return readFromDisk(path, options);
}
