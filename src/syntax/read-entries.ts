import type { Crew } from "../support/jobs";
import type { CodePage } from "./code-pages";
import { caseMends, helpForName } from "./damage/include-names";
import { whyNoDeck } from "./damage/stand-ins";
import { Entries } from "./entries";
import { parseLines } from "./grammar";
import { IncludeGuard, type IncludeRequest, type LoadFailure, type LoadResult } from "./includes";
import { type PendingInclude, Scanner } from "./scanner";
import { SLICE_BYTES } from "./slices/slice-memory";
import { Slicer } from "./slices/slicer";
import { SourceFile } from "./source-file";

export interface ReadProgress {
  /** Bytes read so far, of the files that are known so far. */
  readonly done: number;
  readonly total: number;
}

const PROGRESS_BYTES = 2 ** 22;
/** A smaller deck is checked before another thread would have started. */
const LEAST_SLICES_FOR_CREW = 32;

export interface ReadSettings {
  /** Only a large deck makes use of it. */
  readonly crew?: Crew;
  readonly codePage?: CodePage;
  /** At most `SLICE_BYTES`. */
  readonly sliceBytes?: number;
}

/**
 * Reads a deck. It yields for each file that it needs and now and then with its progress, so that one reader serves
 * the synchronous and the asynchronous entry point.
 */
export function* readEntries(
  path: string,
  main: LoadResult,
  { crew, codePage, sliceBytes = SLICE_BYTES }: ReadSettings = {},
): Generator<IncludeRequest | ReadProgress, Entries, LoadResult | undefined> {
  const entries = new Entries();
  const { store, problems } = entries;
  const scanner = new Scanner(problems);
  const guard = new IncludeGuard();
  const slicer = crew && new Slicer(entries, crew, sliceBytes);
  let total = 0;

  function enter(source: SourceFile): void {
    store.files.push(source);
    total += source.end;
    if (total >= LEAST_SLICES_FOR_CREW * sliceBytes) store.crew = crew;
    store.expect(source.end);
    scanner.enter(source, store.crew && slicer?.enter(source));
  }

  function include({ name, place, passage }: PendingInclude, loaded: LoadResult | undefined): void {
    const refuse = ({ failure, help }: LoadFailure): void =>
      problems.add("include", place, `cannot include ${name}: ${failure}`, help);
    if (!loaded || "failure" in loaded)
      return refuse({ failure: loaded?.failure ?? "no such file", help: helpForName(name, passage) ?? loaded?.help });
    const source = new SourceFile(
      store.files.length,
      { codePage, ...loaded },
      { file: place.source, line: place.line },
    );
    const fault = whyNoDeck(source);
    const failure = fault?.failure ?? guard.refusal(source, scanner.openFiles);
    if (failure) return refuse({ ...fault, failure });
    if (loaded.inOtherCase)
      problems.add(
        "include",
        place,
        `${name} is found only as ${source.path}, in other letter case`,
        "spell it as the file is spelt, so that the deck also runs on Linux",
        { case: "letter-case", mends: caseMends(name, source.path, passage) },
      );
    passage.included = source;
    enter(source);
  }

  const root = new SourceFile(0, "failure" in main ? { path, content: "" } : { codePage, ...main });
  const top = { source: root, lineStart: root.start, line: 1, column: 1, length: 0 };
  const failure = "failure" in main ? main : whyNoDeck(root);
  if (failure) {
    store.files.push(root);
    problems.add("unreadable-file", top, `cannot read the file: ${failure.failure}`, failure.help);
    return entries;
  }
  enter(root);

  let reported = 0;
  for (let found = scanner.next(); found; found = scanner.next()) {
    if (Array.isArray(found)) parseLines(found, entries);
    else if ("pause" in found) slicer?.resume(found, scanner.isBetweenCards);
    else if (!guard.exhausted)
      include(found, yield { name: found.name.replaceAll("\\", "/"), from: found.place.source.path, main: root.path });
    const done = scanner.bytesRead;
    if (done - reported >= PROGRESS_BYTES) yield { done: (reported = done), total };
  }
  entries.finish(scanner.finalPassages);

  if (store.length === 0 && entries.controlLines.length === 0 && problems.kept.length === 0)
    problems.add("unreadable-file", top, root.end === root.start ? "the file is empty" : "the file holds no cards");
  return entries;
}
