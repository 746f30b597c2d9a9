import type { Deck } from "../deck/deck";
import { deckReader } from "../deck/parse-deck";
import type { IncludeRequest, LoadResult } from "../syntax/includes";
import { causeOf, loadFile } from "./load-file";
import { findInclude } from "./load-include";
import { realPathOf, refuseLinkOutOf } from "./paths";
import type { ReadOptions } from "./read-deck";

/** Gives the text that stands in for a file, such as an editor's unsaved one. It is asked by the file's real path. */
export type Overlay = (identity: string) => Uint8Array | undefined;

/** Reads a deck as `readDeck` does, with other text in place of some of its files. */
export async function readOverlaid(main: string, options: ReadOptions, overlay: Overlay): Promise<Deck> {
  async function load(path: string): Promise<LoadResult> {
    const identity = realPathOf(path);
    const content = overlay(identity);
    if (content) return { path, identity, content };
    return loadFile(path).catch((error: unknown) => ({ failure: causeOf(error) }));
  }

  async function include(request: IncludeRequest): Promise<LoadResult> {
    const found = await findInclude(request, options);
    return "failure" in found ? found : { ...(await load(found.file)), inOtherCase: found.inOtherCase };
  }

  refuseLinkOutOf(options.root, main);
  const reader = deckReader(main, await load(main), options);
  let step = reader.next();
  while (!step.done) step = reader.next(step.value && (await include(step.value)));
  return step.value;
}
