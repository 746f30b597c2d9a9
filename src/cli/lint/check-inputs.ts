import type { CheckedDeck } from "../../output/reporters/lint-report";
import { listed } from "../../support/phrases";
import type { CheckFlags, Checker } from "../check-deck";
import { STANDARD_INPUT, nameOf, readOptionsFor } from "../open-deck";
import { messageOf, notice } from "../output";
import { type DeckOptions, type DeckResult, checkOne } from "./check-group";
import type { Candidate } from "./choose-decks";
import { groupsOf } from "./deck-groups";
import type { InputFixer } from "./fix-inputs";
import { DECK_EXTENSIONS, type FoundFile, findFiles } from "./find-files";
import { checkGroups } from "./group-threads";

export interface InputFlags extends CheckFlags {
  readonly errorOnUnmatchedPattern?: boolean;
  readonly format?: string;
}

/** Lints all that the arguments stand for. A deck that cannot be read does not keep the others from being checked. */
export class InputCheck {
  readonly decks: CheckedDeck[] = [];
  /** The identities of all the files that were read. */
  readonly read = new Set<string>();
  failed = false;

  constructor(
    private readonly checker: Checker,
    private readonly flags: InputFlags,
    private readonly maxPerRule: number,
    private readonly fixer?: InputFixer,
  ) {}

  async run(inputs: readonly string[]): Promise<void> {
    const found: FoundFile[] = [];
    for (const input of new Set(inputs)) for (const file of await this.filesFor(input)) found.push(file);
    if (inputs.length === 1 && found[0]?.named) {
      await this.fix([{ path: found[0].path, reads: new Set() }]);
      return this.check(found[0].path);
    }

    const { chooseDecks } = await import("./choose-decks");
    const optionsFor = (file: string) => readOptionsFor(file, this.flags, this.checker.configurations);
    const onDisk = found.filter(({ path }) => path !== STANDARD_INPUT);
    if (onDisk.length < found.length) await this.check(STANDARD_INPUT);
    await this.checkEach(await chooseDecks(onDisk, this.flags.root, optionsFor));
    if (found.length > 0 && this.decks.length === 0 && !this.failed) this.unmatched("none of the files is a deck");
  }

  private async checkEach(candidates: readonly Candidate[]): Promise<void> {
    const decks = candidates.filter(({ objection }) => !objection);
    const mains = decks.filter(({ isIncluded }) => !isIncluded);
    await this.fix(mains);
    const results = await checkGroups(this.checker, groupsOf(decks), this.flags, this.options);
    const byPath = new Map(results.map((result) => [result.path, result]));
    for (const { path } of mains) this.take(byPath.get(path));
    for (const { path, identity, isIncluded, objection } of candidates)
      if (!objection && isIncluded) this.take(byPath.get(path));
      else if (objection && !this.read.has(identity)) notice(`skipped ${path}: ${objection}`);
  }

  private get options(): DeckOptions {
    return { maxPerRule: this.maxPerRule, fixes: this.flags.format === "json" || this.flags.format === "sarif" };
  }

  private async fix(decks: readonly Pick<Candidate, "path" | "reads">[]): Promise<void> {
    await this.fixer?.fix(decks, (error) => this.fail(messageOf(error)));
  }

  private async filesFor(input: string): Promise<FoundFile[]> {
    const isIgnored = (file: string): Promise<boolean> => this.checker.isIgnored(nameOf(file, this.flags));
    const found =
      input === STANDARD_INPUT
        ? [{ path: input, named: true }]
        : await findFiles(input, { isIgnored, fail: (message) => this.fail(message) });
    const wanted: FoundFile[] = [];
    for (const file of found)
      if (!(await isIgnored(file.path))) wanted.push(file);
      else if (file.named) notice(`skipped ${nameOf(file.path, this.flags)}: it matches an ignore pattern`);
    const extensions = listed(
      DECK_EXTENSIONS.map((each) => `.${each}`),
      "or",
    );
    if (wanted.length === 0 && !found[0]?.named)
      this.unmatched(`no deck found for ${input}; decks end in ${extensions}, and ignored ones do not count`);
    return wanted;
  }

  private async check(file: string): Promise<void> {
    this.take(await checkOne(this.checker, file, this.options));
  }

  private take({ read = [], checked, failure }: Partial<DeckResult> = {}): void {
    for (const identity of read) this.read.add(identity);
    if (checked) this.decks.push(checked);
    if (failure !== undefined) this.fail(failure);
  }

  /** A mistyped path must not pass for a clean run. */
  private unmatched(message: string): void {
    if (this.flags.errorOnUnmatchedPattern !== false) this.fail(message);
  }

  private fail(message: string): undefined {
    notice(message);
    this.failed = true;
  }
}
