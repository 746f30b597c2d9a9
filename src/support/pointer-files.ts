/** Files that version control leaves in place of one whose contents it keeps elsewhere. */

export interface Pointer {
  readonly failure: string;
  readonly help: string;
}

const POINTERS: readonly (readonly [RegExp, Pointer])[] = [
  [
    /^\s*version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//,
    {
      failure: "it is a Git LFS pointer, not the file itself",
      help: "run `git lfs pull`, or have the CI checkout fetch LFS files",
    },
  ],
  [
    /^\s*[./\w]*\/annex\/objects\//,
    { failure: "it is a git-annex pointer, not the file itself", help: "run `git annex get`" },
  ],
];

/** `head` is the start of a file's text. */
export const pointerIn = (head: string): Pointer | undefined => POINTERS.find(([pattern]) => pattern.test(head))?.[1];
