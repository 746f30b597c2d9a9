/** Files that have a deck's name and something else in them. */
import { pointerIn } from "../../support/pointer-files";
import type { LoadFailure } from "../includes";
import type { SourceFile } from "../source-file";

const DOCUMENTS: readonly (readonly [RegExp, LoadFailure])[] = [
  [
    /^\s*<(!DOCTYPE html|html)\b/i,
    { failure: "it is a web page, not a deck", help: "download the raw file instead of the page that shows it" },
  ],
  [/^\{\\rtf/, { failure: "it is a rich text document, not a deck", help: "save it as plain text" }],
  [
    /^\0+$/,
    {
      failure: "it starts with nothing but NUL bytes",
      help: "a crash or a broken transfer left them; copy the file again",
    },
  ],
];

const headOf = (source: SourceFile): string => source.text(source.start, Math.min(source.end, source.start + 200));

/** Version control keeps the file's real contents elsewhere. */
export const isPointer = (source: SourceFile): boolean => pointerIn(headOf(source)) !== undefined;

/** Why the file is no deck at all, if it is none. */
export function whyNoDeck(source: SourceFile): LoadFailure | undefined {
  const head = headOf(source);
  const known = pointerIn(head) ?? DOCUMENTS.find(([pattern]) => pattern.test(head))?.[1];
  return known ?? (source.isBinary ? { failure: "it is a binary file, not a deck" } : undefined);
}
