import type { Dialect } from "../../cards/define";
import type { Deck } from "../deck/deck";
import { type ConfigSearch, Configurations } from "../io/configuration";
import { noteRead } from "../io/current-run";
import { unpack } from "../io/load-file";
import { localPath } from "../io/paths";
import { type ReadOptions, type Resources, readFromDisk, readLoaded } from "../io/read-deck";
import { counted } from "../support/phrases";
import { FAULTY } from "../syntax/card-store";
import { isHarmless } from "../syntax/problems";
import { EXIT, type ExitStatus, notice } from "./output";
import { progressBar } from "./progress";

/** The flags of every command that reads a deck. */
export interface DeckFlags extends ConfigSearch {
  readonly dialect?: Dialect;
  readonly includePath?: string[];
  readonly symbol?: Readonly<Record<string, string>>;
  readonly symbolsFromEnv?: boolean;
  readonly encoding?: string;
  readonly stdinFilename?: string;
}

export const STANDARD_INPUT = "-";

/** The path by which findings and the configuration know the file. */
export const nameOf = (file: string, { stdinFilename = "<stdin>" }: DeckFlags): string =>
  localPath(file === STANDARD_INPUT ? stdinFilename : file);

/** How the configuration and, above it, the flags say that this deck is to be read. */
export async function readOptionsFor(
  file: string,
  flags: DeckFlags,
  configurations = new Configurations(flags),
): Promise<ReadOptions> {
  const name = nameOf(file, flags);
  const { dialect, encoding, includePaths = [], symbols } = (await configurations.forFile(name)).readOptionsFor(name);
  return {
    dialect: flags.dialect ?? dialect,
    includePaths: [...(flags.includePath ?? []).map(localPath), ...includePaths],
    symbols: { ...symbols, ...flags.symbol },
    environment: flags.symbolsFromEnv ? process.env : undefined,
    encoding: flags.encoding ?? encoding,
    root: flags.root,
  };
}

/** Keeps outputs off the file that the shell may have opened as standard input, and off the one that it stands for. */
export function noteStandardInput({ stdinFilename }: DeckFlags): void {
  for (const file of ["/dev/stdin", stdinFilename]) if (file !== undefined) noteRead(file);
}

export async function standardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

/** Reads the file, or standard input for `-`. */
export async function openDeck(
  file: string,
  flags: DeckFlags,
  configurations?: Configurations,
  resources?: Resources,
): Promise<Deck> {
  const bar = progressBar();
  const options = { ...(await readOptionsFor(file, flags, configurations)), ...resources, onProgress: bar.update };
  try {
    if (file !== STANDARD_INPUT) return await readFromDisk(file, options);
    const name = nameOf(file, flags);
    noteStandardInput(flags);
    return await readLoaded(name, await unpack(name, await standardInput()), options);
  } finally {
    bar.clear();
  }
}

const MOST_NOTICES = 10;

/** For the commands that run no rules: says what could not be read, and gives the exit status for that. */
export function reportUnread(deck: Deck): ExitStatus {
  const { store, binding, entries } = deck.contents;
  const problems = entries.problems.kept.filter((problem) => !isHarmless(problem));
  for (const { place, message } of problems.slice(0, MOST_NOTICES))
    notice(`${place.source.path}:${place.line}: ${message}`);
  const faulty = binding.noted.filter((card) => store.flags[card] & FAULTY);
  if (faulty.length > 0) {
    const { source, line } = deck.contents.locate(faulty[0]);
    const what = counted(
      faulty.length,
      "card does not fit its layout and is",
      "cards do not fit their layouts and are",
    );
    notice(`${source.path}:${line}: ${what} kept as raw fields`);
  }
  if (problems.length + faulty.length === 0) return EXIT.clean;
  notice("part of the deck could not be read; `bulkdeck lint` explains each place");
  return EXIT.errors;
}
