import { realPathOf } from "../../io/paths";
import type { RunOptions } from "../../lint/run-rules";
import { SharedFiles } from "../../lint/shared-files";
import type { CheckedDeck } from "../../output/reporters/lint-report";
import { LostText } from "../../syntax/pages";
import type { Checker } from "../check-deck";
import { STANDARD_INPUT } from "../open-deck";
import { messageOf } from "../output";
import type { Candidate } from "./choose-decks";

export type DeckOptions = Pick<RunOptions, "maxPerRule" | "fixes">;

/** What came of one deck, as plain data that a thread can send. */
export interface DeckResult {
  readonly path: string;
  /** The identities of the files that were read. */
  readonly read: readonly string[];
  readonly checked?: CheckedDeck;
  /** Why it could not be read. */
  readonly failure?: string;
}

export async function checkOne(
  checker: Checker,
  path: string,
  options: DeckOptions & Pick<RunOptions, "shared">,
): Promise<DeckResult> {
  const read = path === STANDARD_INPUT ? [] : [realPathOf(path)];
  const deck = await checker.open(path, { inPages: true }).catch(messageOf);
  if (typeof deck === "string") return { path, read, failure: deck };
  for (const { identity } of deck.contents.store.files) read.push(identity);
  try {
    return { path, read, checked: { file: deck.files[0], findings: await checker.lint(deck, options) } };
  } catch (error) {
    if (error instanceof LostText) return { path, read, failure: error.message };
    throw error;
  }
}

/** Checks decks that share files, in order, so that a fault in a shared file is told once. No other group bears on them. */
export async function checkGroup(
  checker: Checker,
  group: readonly Candidate[],
  options: DeckOptions,
): Promise<DeckResult[]> {
  const mains = group.filter(({ isIncluded }) => !isIncluded);
  const shared = new SharedFiles(mains.map(({ reads }) => reads));
  const results: DeckResult[] = [];
  const read = new Set<string>();
  // After the mains, includes that form a circle or stand below an ENDDATA are still unread.
  for (const { path, identity, isIncluded } of [...mains, ...group.filter(({ isIncluded }) => isIncluded)]) {
    if (isIncluded && read.has(identity)) continue;
    const result = await checkOne(checker, path, { ...options, shared });
    for (const each of result.read) read.add(each);
    results.push(result);
  }
  return results;
}
