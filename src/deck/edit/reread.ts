import type { Dialect } from "../../../cards/define";
import type { Crew } from "../../support/jobs";
import type { LoadResult } from "../../syntax/includes";
import type { FileContent, SourceFile } from "../../syntax/source-file";
import type { Contents } from "../contents";
import type { Deck } from "../deck";
import { deckReader } from "../parse-deck";
import { storedAs } from "../write/text-style";

/** Reads text that was written here. `includes` answer the INCLUDE statements in turn. */
export function readWritten(
  main: FileContent,
  { dialect, chosen, crew }: { dialect?: Dialect; chosen: boolean; crew?: Crew },
  includes: readonly LoadResult[] = [],
): Deck {
  const reader = deckReader(main.path, main, { dialect, crew }, chosen);
  let next = 0;
  let step = reader.next();
  while (!step.done)
    step = reader.next(step.value && (includes[next++] ?? { failure: "the deck was made without that file" }));
  return step.value;
}

/** Reads a deck again from memory, with new text for some of its files. */
export function reread({ store, entries, choice }: Contents, texts: ReadonlyMap<SourceFile, Uint8Array>): Deck {
  const revised = new Map<string, FileContent>();
  for (const [{ file, identity, encoding }, bytes] of texts)
    revised.set(identity, { ...file, content: storedAs(encoding, bytes), packed: undefined, revision: Symbol() });
  const contentOf = ({ file, identity, path }: SourceFile): FileContent => ({
    ...(revised.get(identity) ?? file),
    pages: undefined,
    inOtherCase: file.inOtherCase,
    path,
  });

  const failures = entries.problems.kept.filter(({ kind }) => kind === "include");
  const statements = entries.structure.landmarks.filter(({ kind, name }) => kind === "include" && name);
  const includes = statements.map(({ included, source, line, name }): LoadResult => {
    if (included) return contentOf(included);
    const problem = failures.find(({ place }) => place.source === source && place.line === line);
    return { failure: problem?.message.replace(`cannot include ${name}: `, "") ?? "no such file", help: problem?.help };
  });
  return readWritten(contentOf(store.files[0]), { ...choice, crew: store.crew }, includes);
}
