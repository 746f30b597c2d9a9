import type { Dialect } from "../../cards/define";
import type { Crew } from "../support/jobs";
import { codePageCalled } from "../syntax/code-pages";
import type { IncludeRequest, LoadResult } from "../syntax/includes";
import { readEntries } from "../syntax/read-entries";
import { Contents } from "./contents";
import { Deck } from "./deck";
import { DIALECTS } from "./dialect";

/** How far a long piece of work has come. While reading, the unit is bytes and `total` grows as includes are found. */
export interface Progress {
  readonly stage: "read" | "lint";
  readonly done: number;
  readonly total: number;
}

export interface DeckOptions {
  /** Detected when absent. When given, what this solver lacks is reported. */
  readonly dialect?: Dialect;
  /** That of files which are not UTF-8 or UTF-16, such as `shift_jis`, `gbk`, `euc-kr` or `windows-1251`. Windows-1252 unless given. */
  readonly encoding?: string;
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

/** An included file's text or bytes, alone or with the path that findings and nested includes should know it by. */
export type IncludedFile = string | Uint8Array | { readonly path: string; readonly content: string | Uint8Array };

export interface ParseOptions extends DeckOptions {
  /** The name that findings give the text. Its extension helps to detect the dialect. */
  readonly file?: string;
  /** Supplies the file that an INCLUDE names, or undefined if there is none. */
  readonly include?: (request: IncludeRequest) => IncludedFile | undefined;
}

/** Reads a deck, yielding for each file that it needs, and with nothing whenever other work may have a turn. */
export function* deckReader(
  path: string,
  main: LoadResult,
  { dialect, encoding, onProgress, signal, crew }: DeckOptions & { readonly crew?: Crew },
  /** False where the dialect is carried over from a detection, and not the user's word. */
  chosen?: boolean,
): Generator<IncludeRequest | undefined, Deck, LoadResult | undefined> {
  if (dialect !== undefined && !DIALECTS.includes(dialect))
    throw new RangeError(`unknown dialect "${dialect}"; choose one of ${DIALECTS.join(", ")}`);
  const reader = readEntries(path, main, { crew, codePage: codePageCalled(encoding) });
  for (let loaded: LoadResult | undefined; ;) {
    signal?.throwIfAborted();
    const step = reader.next(loaded);
    if (step.done) return new Deck(new Contents(step.value, dialect, chosen));
    if ("done" in step.value) onProgress?.({ stage: "read", ...step.value });
    loaded = yield "done" in step.value ? undefined : step.value;
  }
}

function supplied(request: IncludeRequest, { include }: ParseOptions): LoadResult | undefined {
  if (!include) return { failure: "the deck was read from memory", help: "pass parseDeck an `include` callback" };
  const file = include(request);
  return typeof file === "string" || ArrayBuffer.isView(file) ? { path: request.name, content: file } : file;
}

/** Reads a deck from memory. What is wrong with the text never throws: `lint` reports it. */
export function parseDeck(content: string | Uint8Array, options: ParseOptions = {}): Deck {
  const path = options.file ?? "<text>";
  const reader = deckReader(path, { path, content }, options);
  let step = reader.next();
  while (!step.done) step = reader.next(step.value && supplied(step.value, options));
  return step.value;
}
