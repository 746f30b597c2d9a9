import path from "node:path";
import type { Deck } from "../deck/deck";
import type { BaselineFile } from "../io/baseline-file";
import { Configurations } from "../io/configuration";
import type { LoadOptions } from "../io/load-file";
import { type PathTest, pathTest } from "../io/path-patterns";
import { localPath, refuseLinkOutOf } from "../io/paths";
import type { Finding } from "../lint/finding";
import type { Rule } from "../lint/rule";
import { type RunOptions, runRules } from "../lint/run-rules";
import type { RuleSettings } from "../lint/settings";
import { type RuleFlags, layersOf, rulesFor } from "./lint/rule-flags";
import { type DeckFlags, openDeck } from "./open-deck";
import { progressBar } from "./progress";

/** The flags of every command that runs the rules. */
export interface CheckFlags extends DeckFlags, RuleFlags {
  readonly ignorePattern?: string[];
  readonly strict?: boolean;
  readonly members?: boolean;
  readonly inlineConfig?: boolean;
  readonly baseline?: string | false;
  readonly updateBaseline?: boolean;
  readonly threads?: number;
}

const ALL_OFF: RuleSettings = { "*": "off" };

/** Lints decks under the user's configuration, flags, house rules, suppressions and baseline. */
export class Checker {
  readonly configurations: Configurations;
  /** Those opened so far, by their absolute paths. */
  readonly baselines = new Map<string, BaselineFile>();
  private readonly flagLayers: readonly RuleSettings[];

  private constructor(
    private readonly flags: CheckFlags,
    readonly rules: readonly Rule[],
    private readonly isIgnoredByFlag: PathTest,
  ) {
    this.configurations = new Configurations(flags, rules);
    this.flagLayers = layersOf(flags, rules);
  }

  static async start(flags: CheckFlags): Promise<Checker> {
    return new Checker(flags, await rulesFor(flags), pathTest(".", flags.ignorePattern ?? []));
  }

  async isIgnored(file: string): Promise<boolean> {
    return this.isIgnoredByFlag(file) || (await this.configurations.forFile(file)).ignores(file);
  }

  open(file: string, loading?: LoadOptions): Promise<Deck> {
    return openDeck(file, this.flags, this.configurations, { ...loading, threads: this.flags.threads });
  }

  async lint(
    deck: Deck,
    options: Pick<RunOptions, "maxPerRule" | "members" | "shared" | "fixes" | "onReport" | "signal"> = {},
  ): Promise<Finding[]> {
    const main = localPath(deck.files[0]);
    const configuration = await this.configurations.forFile(main);
    const layersFor = (file: string): RuleSettings[] =>
      this.isIgnoredByFlag(file) || configuration.ignores(file)
        ? [ALL_OFF]
        : [...configuration.layersFor([main, file]), ...this.flagLayers];
    const baseline = await this.baselineAt(this.flags.baseline ?? configuration.baseline);
    const bar = progressBar();
    try {
      const { inlineConfig: suppressions, members, strict = configuration.isStrictFor(main) } = this.flags;
      return runRules(deck, this.rules, {
        members,
        ...options,
        strict,
        layersFor,
        baseline,
        suppressions,
        onProgress: bar.update,
      });
    } finally {
      bar.clear();
    }
  }

  async baselineAt(file: string | false | undefined): Promise<BaselineFile | undefined> {
    if (!file) return undefined;
    const key = path.resolve(file);
    if (!this.baselines.has(key)) {
      refuseLinkOutOf(this.flags.root, file);
      const { BaselineFile } = await import("../io/baseline-file");
      this.baselines.set(key, await BaselineFile.open(localPath(file), this.flags.updateBaseline ?? false));
    }
    return this.baselines.get(key);
  }
}

/** Reads one deck, or standard input for `-`, and lints it as `bulkdeck lint` would. */
export async function checkDeck(
  file: string,
  flags: CheckFlags,
  options: Pick<RunOptions, "maxPerRule" | "members"> = {},
): Promise<{ deck: Deck; findings: Finding[]; rules: readonly Rule[] }> {
  const checker = await Checker.start(flags);
  const deck = await checker.open(file);
  return { deck, findings: await checker.lint(deck, options), rules: checker.rules };
}
